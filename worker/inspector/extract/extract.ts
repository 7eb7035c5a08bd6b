import { sourceFor } from '../../../src/codec/code/generate.ts';
import { pathOfMatch, type Match } from '../../../src/codec/query/matches.ts';
import { list } from '../../../src/codec/value/build.ts';
import { LimitError, LIMITS } from '../../../src/codec/value/limits.ts';
import { dereference } from '../../../src/codec/value/members.ts';
import type { Value } from '../../../src/codec/value/model.ts';
import type { Language } from '../../../src/codec/value/type-names.ts';
import type { Input } from '../../input.ts';
import type { Extract, MatchesForm, ValueForm } from '../protocol.ts';
import { documentFor } from './document.ts';
import { jsonText, roundingOf } from './json.ts';

/** Turns a passed limit into the reason why there is no text. */
export function withinLimits<Text>(make: () => Extract<Text>): Extract<Text> {
  try {
    return make();
  } catch (error) {
    if (error instanceof LimitError) return { fault: error.message };
    throw error;
  }
}

/** Matches can lie inside each other, so their lines can be far longer than the document. */
function linesOf<T>(items: readonly T[], lineOf: (item: T) => string): string {
  let length = 0;
  const lines = items.map((item) => {
    const line = `${lineOf(item)}\n`;
    length += line.length;
    if (length > LIMITS.outputLength) throw new LimitError('outputLength', 'This text');
    return line;
  });
  return lines.join('');
}

export function extractValue(input: Input, value: Value, form: ValueForm): Extract {
  if (form === 'json')
    return { text: jsonText(value, 'indented'), caveat: roundingOf([value], input.language) };
  if (form === 'document') return documentFor(input, value);
  const text = sourceFor(value, form, input.types);
  return text === undefined
    ? { fault: 'This value would take more than 1 MB of code. Take it as JSON instead.' }
    : { text };
}

export function jsonFile(value: Value, language?: Language): Extract<Blob> {
  return { text: new Blob([jsonText(value, 'indented')]), caveat: roundingOf([value], language) };
}

export function extractMatches(matches: readonly Match[], form: MatchesForm, language?: Language): Extract {
  if (form === 'paths') return { text: linesOf(matches, pathOfMatch) };
  const values = matches.map(({ value }) => dereference(value));
  return {
    text:
      form === 'json'
        ? jsonText(list(values), 'indented')
        : linesOf(values, (value) => jsonText(value, 'compact')),
    caveat: roundingOf(values, language),
  };
}
