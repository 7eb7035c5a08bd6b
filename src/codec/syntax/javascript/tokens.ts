// JavaScript's literals, as source, consoles and the Mongo shells all spell them.

import { CURLY_QUOTE, readQuoted, type Unescape } from '../scanning/quoted.ts';
import { asides, type Scanner } from '../scanning/scanner.ts';

export const IDENTIFIER = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
export const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))/y;
export const ASIDES = asides(/\//, (scanner) => scanner.skip(COMMENT) || scanner.skip(/[\f\v]/y));
export const REGEX = /\/((?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.){0,999}\]){1,9999})\/([a-z]*)/y;

const digits = (digit: string): string => `${digit}+(?:_${digit}+)*`;
const DECIMAL = digits('\\d');
const IN_RADIX = `0[xX]${digits('[\\da-fA-F]')}|0[oO]${digits('[0-7]')}|0[bB]${digits('[01]')}`;

/** Every spelling of a number or a BigInt, without a sign. */
export const NUMERAL = new RegExp(
  String.raw`(?:(?:${IN_RADIX}|${DECIMAL})n|${IN_RADIX}|(?:${DECIMAL}(?:\.(?:${DECIMAL})?)?|\.${DECIMAL})(?:[eE][+-]?${DECIMAL})?)(?![\w$])`,
  'y',
);

const CODE_ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{(0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4})\})/y;
const OCTAL_ESCAPE = /\\(?:[0-3][0-7]{0,2}|[4-7][0-7]?)/y;
const LINE_CONTINUATION = /\\(?:\r\n?|[\n\u2028\u2029])/y;
const SHORT_ESCAPES = new Map(Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', v: '\v' }));

export const unescape: Unescape = (scanner) => {
  const match = scanner.take(CODE_ESCAPE);
  if (match) return String.fromCodePoint(parseInt(match[1] ?? match[2] ?? match[3], 16));
  const octal = scanner.takeText(OCTAL_ESCAPE);
  if (octal) return String.fromCharCode(parseInt(octal.slice(1), 8));
  if (scanner.skip(LINE_CONTINUATION)) return '';
  const start = scanner.at;
  const letter = scanner.text.charAt(start + 1);
  scanner.at += 1 + letter.length;
  if (letter !== 'x' && letter !== 'u') return SHORT_ESCAPES.get(letter) ?? letter;
  const message = `Expected ${letter === 'x' ? 'two' : 'four'} hex digits after \\${letter}.`;
  scanner.findings.error('bad-escape', message, scanner.spanFrom(start));
  return `\\${letter}`;
};

export function startsString(scanner: Scanner, code: number): boolean {
  return code === 0x22 || code === 0x27 || code === 0x60 || (code > 0x7f && scanner.sees(CURLY_QUOTE));
}

/** Reads a string in any quotes. Backticks are only quotes here, as they are in what a console prints. */
export function readString(scanner: Scanner, isKey = false): string {
  return readQuoted(scanner, scanner.next, unescape, isKey);
}
