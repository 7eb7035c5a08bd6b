import { Joiner } from '../../value/strings.ts';
import { BACKSLASH, LINE_FEED, RETURN } from './characters.ts';
import type { Scanner } from './scanner.ts';
import {
  AFTER_CODE_STRING,
  curlyStringEnd,
  cutShort,
  straightStringEnd,
  STRING_FAULTS,
  type StringEnd,
} from './string-ends.ts';

/** Gives the text of the escape whose backslash is at the scanner, and moves past it. */
export type Unescape = (scanner: Scanner) => string;

export const CURLY_QUOTE = /[‘’“”„]/y;
const WORD_CHARACTER = /[\p{L}\p{N}_]/uy;

const spansLines = (quote: string): boolean => quote.length > 1 || quote === '`';

/** The end of a string that has nothing wrong with it. */
function soundEnd(scanner: Scanner, from: number, quote: string): StringEnd | undefined {
  const { text } = scanner;
  const closer = quote.charCodeAt(0);
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at += text.startsWith('\r\n', at + 1) ? 2 : 1;
    else if ((code === LINE_FEED || code === RETURN) && !spansLines(quote)) return undefined;
    else if (code === closer && text.startsWith(quote, at)) {
      const end = at + quote.length;
      return !spansLines(quote) && scanner.sees(WORD_CHARACTER, end) ? undefined : { contentEnd: at, end };
    }
  }
  return spansLines(quote) ? cutShort(text, from) : undefined;
}

function decode(scanner: Scanner, from: number, to: number, unescape: Unescape): string {
  const content = scanner.text.slice(from, to);
  let value: Joiner | undefined;
  let copied = 0;
  for (let at = 0; at < content.length; at++) {
    const code = content.charCodeAt(at);
    if (code !== BACKSLASH && code !== RETURN) continue;
    scanner.at = from + at;
    (value ??= new Joiner()).add(content.slice(copied, at) + (code === BACKSLASH ? unescape(scanner) : '\n'));
    copied = code === BACKSLASH ? scanner.at - from : at + (content[at + 1] === '\n' ? 2 : 1);
    at = copied - 1;
  }
  return value ? value.text + content.slice(copied) : content;
}

/** Reads a string of Python or JavaScript, whose `opening` quote (one character or three) is at the scanner. */
export function readQuoted(scanner: Scanner, opening: string, unescape: Unescape, isKey: boolean): string {
  const { text, at: start } = scanner;
  const from = start + opening.length;
  const isCurly = opening > '~';
  const quote = isCurly ? ('‘’'.includes(opening) ? "'" : '"') : opening;
  const sound = isCurly ? undefined : soundEnd(scanner, from, quote);
  const ending =
    sound ??
    (isCurly
      ? curlyStringEnd(text, from, opening, AFTER_CODE_STRING)
      : straightStringEnd(text, from, quote, isKey, AFTER_CODE_STRING));
  const value = decode(scanner, from, ending.contentEnd, unescape);
  scanner.at = ending.end;
  if (sound && !sound.fault) return value;

  const content = text.slice(from, ending.contentEnd);
  const escape = (found: string): string =>
    found === quote ? `\\${quote}` : /^[\r\n]/.test(found) ? '\\n' : found;
  const mended = sound ? content : content.replace(/\\\r\n|\\[^]|\r\n?|['"\n]/g, escape);
  const rewrite = { start, end: ending.end, text: quote + mended + quote };
  const fault =
    ending.fault ?? (isCurly ? 'curly-quotes' : mended === content ? undefined : 'raw-line-break');
  if (fault === 'truncated') scanner.cut = { inside: 'a string', edits: [rewrite] };
  else if (fault) scanner.repair(fault, STRING_FAULTS[fault], rewrite, [rewrite]);
  return value;
}
