import { compare } from '../../../src/codec/diff/compare.ts';
import { readDocument } from '../../../src/codec/read/pipeline.ts';
import type { EncodingId } from '../../../src/codec/value/ids.ts';
import type { Value } from '../../../src/codec/value/model.ts';
import { plural } from '../../../src/codec/value/strings.ts';
import { write } from '../../../src/codec/write.ts';
import type { Input } from '../../input.ts';
import type { Extract } from '../protocol.ts';
import { jsonText } from './json.ts';

/** Between them, these have a tag for nearly every type. */
const TAGGED: readonly EncodingId[] = ['jsonplus', 'jsonpickle', 'superjson-js'];

/** The value as the input spells it, moved to the left margin. */
function ownText({ reading }: Input, { start, end }: Value): string | undefined {
  if (start < 0) return undefined;
  const { text, base } = reading.sources.fileAt(start);
  const lineStart = text.lastIndexOf('\n', start - base) + 1;
  const margin = /^[ \t]*/.exec(text.slice(lineStart, start - base))?.[0] ?? '';
  return text.slice(start - base, end - base).replaceAll(`\n${margin}`, '\n');
}

function* spellings(input: Input, value: Value): Generator<string | undefined> {
  yield ownText(input, value);
  yield jsonText(value, 'indented');
  const { encoding } = input.reading;
  for (const id of new Set(encoding === 'none' ? TAGGED : [encoding, ...TAGGED]))
    yield write(value, id, { indent: 2, releases: 'current' }).text;
}

/**
 * A text that reads as this value on its own. The input's own spelling may lean on what surrounds it, such as
 * a variable or a table of types, so each spelling is read back before it is trusted.
 */
export function documentFor(input: Input, value: Value): Extract {
  const { classes, customTypes, numbers } = input.options;
  let best: { text: string; changes: number } | undefined;
  for (const text of spellings(input, value)) {
    if (text === undefined) continue;
    const back = readDocument(text, { classes, customTypes, numbers });
    if (!back.value || back.partial) continue;
    const changes = compare(value, back.value, true).length;
    if (changes === 0) return { text };
    if (!best || changes < best.changes) best = { text, changes };
  }
  return best
    ? { text: best.text, caveat: `On its own it reads differently in ${plural(best.changes, 'place')}.` }
    : { fault: 'This value has no text that can be read on its own.' };
}
