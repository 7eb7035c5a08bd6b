// The two wrappers that only a syntax can open, which is why they are not in `unwrap/`.

import { parseValidJson } from '../syntax/json/strict-parser.ts';
import { python } from '../syntax/python/python.ts';
import { OPENING_LENGTH } from '../unwrap/limits.ts';
import type { Rewritten, Wrapper } from '../unwrap/wrapper.ts';
import type { Value } from '../value/model.ts';
import { attempt, isClean } from './detection/candidate.ts';

/** A bracket, an escape, or how base64 begins for a bracket, gzip, zlib or a byte order mark. */
const PROMISING = /[[{%]|\\x|^\w?["'](?:e[wyAFJN3]|W[01-3mwyz]|H4sI|77u|\/[/v][458])/;

export const mayHoldDocument = (literal: string): boolean => PROMISING.test(literal.slice(0, OPENING_LENGTH));

function parsePython(text: string): Value | undefined {
  const result = attempt(python, { text, options: {} });
  return isClean(result) ? result.value : undefined;
}

function literal(opening: RegExp, parse: (text: string) => Value | undefined, name: string) {
  return (text: string): Rewritten | undefined => {
    const value = opening.test(text) && mayHoldDocument(text) ? parse(text) : undefined;
    const evidence = { reason: `The input is one ${name} that holds a document.`, isString: true };
    if (value?.kind === 'str') return { content: value.value, ...evidence };
    return value?.kind === 'bytes' || value?.kind === 'bytearray'
      ? { content: value.data, ...evidence }
      : undefined;
  };
}

const pythonLiteral = literal(
  /^(?:(?:bytearray\()?[bur]['"]|')/,
  parsePython,
  'Python string or bytes literal',
);

export const STRING_LITERALS: readonly Wrapper[] = [
  { id: 'json-string', label: 'JSON string', decode: literal(/^"/, parseValidJson, 'JSON string') },
  { id: 'python-string', label: 'Python string', decode: pythonLiteral },
];
