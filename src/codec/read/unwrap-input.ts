import { opensAsJavaScript } from '../syntax/javascript/signs.ts';
import { parseValidJson } from '../syntax/json/strict-parser.ts';
import { yamlSigns } from '../syntax/yaml/signs.ts';
import type { Layer } from '../unwrap/layer.ts';
import { openBytes } from '../unwrap/open-bytes.ts';
import { peel } from '../unwrap/peel.ts';
import { WRAPPERS } from '../unwrap/registry.ts';
import type { Rewritten, Surrounded, Wrapper } from '../unwrap/wrapper.ts';
import { LIMITS, LimitError } from '../value/limits.ts';
import { Findings } from '../value/problems.ts';
import type { ReadOptions } from './options.ts';
import { opensAsProgram } from '../syntax/python/program/signs.ts';
import { isProgramSession } from '../unwrap/console.ts';
import { SAMPLE_LENGTH } from './limits.ts';
import { otherFormatOf } from './other-formats.ts';
import { STRING_LITERALS } from './string-literals.ts';

export type DocumentText = Layer & { isKeptString?: true };

/** Whether a script only gives a name to valid JSON, which then keeps its digits and order. */
function namesJson(text: string, { parts: [{ start, end }] }: Surrounded): boolean {
  const isAlone = /^[^\n]*(?:=|default)\s*$/.test(text.slice(0, start)) && /^[;\s]*$/.test(text.slice(end));
  return isAlone && parseValidJson(text.slice(start, end)) !== undefined;
}

/** `const a = {…}` and `Object.freeze({…})` look like a prefix and a callback, but mean something. */
function unlessJavaScript(wrapper: Wrapper): Wrapper {
  if (!('find' in wrapper) || (wrapper.id !== 'jsonp' && wrapper.id !== 'log-prefix')) return wrapper;
  const find = (text: string): Surrounded | Rewritten | undefined => {
    const found = wrapper.find(text);
    return found && opensAsJavaScript(text) && !('parts' in found && namesJson(text, found))
      ? undefined
      : found;
  };
  return { ...wrapper, find };
}

/** Takes a step inwards. Past a limit, the outer layer stays and says why it is not read. */
function inwards(outer: Layer, step: () => Layer): Layer {
  const passed = new Findings();
  return (
    passed.withinLimits(step) ?? {
      ...outer,
      findings: [...passed.all, ...outer.findings],
      isUnreadable: true,
    }
  );
}

/** The input as text: the string given, or the bytes after decompression and decoding. */
export function openInput(input: string | Uint8Array, options: ReadOptions): Layer {
  const given = { text: typeof input === 'string' ? input : '', steps: [], findings: [], isRewritten: false };
  return inwards(given, () => {
    if (input.length > LIMITS.inputBytes) throw new LimitError('inputBytes', 'This input');
    if (typeof input === 'string') return given;
    return openBytes(input, { ...options, requiresUnicode: options.syntax === 'json' });
  });
}

/** A Mongo shell's session, whose prompts that syntax knows. */
const SHELL_QUERY = /^[\w:[\] .-]{0,99}> db\./m;

function isOwnFormat(text: string): boolean {
  const format = otherFormatOf(text);
  return (
    (format !== undefined && !format.isShared) ||
    yamlSigns(text) !== undefined ||
    SHELL_QUERY.test(text.slice(0, SAMPLE_LENGTH)) ||
    isProgramSession(text) ||
    opensAsProgram(text)
  );
}

/**
 * The texts that may be the document, likeliest first: what is inside every wrapper and then, if one of those
 * was a string literal, that string, which is a valid document whatever it holds.
 */
export function* documentsIn(opened: Layer, options: ReadOptions): Generator<DocumentText> {
  if (opened.isUnreadable) return yield opened;
  // A string keeps its file's byte order mark. A space in its place keeps offsets, but would indent a line.
  const text = opened.text.replace(/^\ufeff(?=[\s[{"])/, ' ').replace(/^\ufeff/, '');
  const unmarked = { ...opened, text, isRewritten: text.length !== opened.text.length };
  if ((options.syntax ?? 'auto') !== 'auto') return yield unmarked;

  const wrappers = [...STRING_LITERALS, ...WRAPPERS.map(unlessJavaScript)].filter(
    ({ id }) => !options.keepWrappers?.includes(id),
  );
  const document = inwards(opened, () => peel(unmarked, { ...options, wrappers, isOwnFormat }));
  yield document;
  const literal = document.steps.find((step) => STRING_LITERALS.some(({ id }) => id === step.id));
  if (!literal || options.unwrapStrings?.includes('$')) return;
  const others = wrappers.filter(({ id }) => id !== literal.id);
  yield {
    ...inwards(opened, () => peel(unmarked, { ...options, wrappers: others, isOwnFormat })),
    isKeptString: true,
  };
}
