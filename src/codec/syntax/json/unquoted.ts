import { bool, float, int, nullValue, str } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Span, StrValue, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { matchEnd, skipSpace } from '../scanning/characters.ts';
import type { JsonScanner } from './scanner.ts';

const WORD = /[\w.+\-−]+/y;
/** Makes the word before it part of some longer text, such as `12:30`, `1/2` or `true()`. */
const WORD_GOES_ON = /[:(%@&=*'\p{L}]|\/(?![/*])/uy;
const BARE_TEXT = /[^][\w.+\-−]*(?:\([^()\n\r]{0,500}\)|(?! \/[/*]| #)[^,\]}"\n\r]){0,2000}/y;
const BARE_KEY = /[^][^:=,{}[\]"\n\r]{0,200}(?=[:=])|[^][^\s:=,{}[\]"]*/y;

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const SCRIPT_NUMBER = /^(?=\.?\d)(0|[1-9]\d*)?(\.\d*)?([eE][+-]?\d+)?$/;
const HEX_NUMBER = /^0x[\da-f]+$/i;
const UNFINISHED_NUMBER = /^-?(?:\d+(?:\.|(?:\.\d+)?[eE][+-]?))?$/;
const IDENTIFIER = /^[\p{L}\p{Nl}$_][\p{L}\p{Nl}$_\p{Mn}\p{Mc}\p{Nd}\p{Pc}\u200c\u200d]*$/u;
const IDENTIFIER_TEXT = /[^\s:=/,{}[\]"']+/y;

/** By lower-case spelling, in JSON and in the languages that people paste from. */
const LITERALS = new Map<string, boolean | null>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['none', null],
  ['nil', null],
  ['undefined', null],
]);

function readLiteral(scanner: JsonScanner, word: string, at: Span): Value | undefined {
  const meaning = word.length < 10 ? LITERALS.get(word.toLowerCase()) : undefined;
  if (meaning === undefined) return undefined;
  if (word !== String(meaning))
    scanner.replace('foreign-literal', `JSON has no ${word}. Write ${meaning}.`, at, String(meaning));
  return meaning === null ? nullValue(at) : bool(meaning, at);
}

function readNonFinite(scanner: JsonScanner, word: string, at: Span): Value | undefined {
  if (!/^[+-]?(?:nan|inf|infinity)$/i.test(word)) return undefined;
  const text = /nan/i.test(word) ? 'NaN' : word[0] === '-' ? '-Infinity' : 'Infinity';
  if (!scanner.accepts('nonFinite')) {
    // No fix: null or a string in its place would be different data.
    const message = `Strict JSON has no ${word}. Read the text as JSONC to keep it, or put null or a string in its place.`;
    scanner.repair('non-finite', message, at, []).offer = { action: 'use-syntax', syntax: 'jsonc' };
  } else if (word !== text && !(/^[+-](?:NaN|Infinity)$/.test(word) && scanner.accepts('ecmascript'))) {
    scanner.replace('number-spelling', `${word} is spelled ${text} here.`, at, text);
  }
  return float(text, at);
}

/** JSON's spelling of a number as JavaScript may write it. */
function jsonSpelling(word: string): string | undefined {
  const sign = /^[-−]/.test(word) ? '-' : '';
  const magnitude = word.replace(/^[+\-−]/, '');
  if (HEX_NUMBER.test(magnitude)) return sign + String(BigInt(magnitude));
  const match = SCRIPT_NUMBER.exec(magnitude);
  if (!match) return undefined;
  const [, whole = '0', fraction = '', exponent = ''] = match;
  return sign + whole + (fraction === '.' ? '.0' : fraction) + exponent;
}

function readNumber(scanner: JsonScanner, word: string, at: Span): Value | undefined {
  if (word.length > LIMITS.digits && /^[+\-−]?(?:0x[\da-f]+|[\d.][\d.e+-]*)$/i.test(word))
    throw new LimitError('digits', 'This number', at);
  const text = JSON_NUMBER.test(word) ? word : jsonSpelling(word);
  if (text === undefined) return undefined;
  if (text !== word && (word[0] === '−' || !scanner.accepts('ecmascript')))
    scanner.replace(
      'number-spelling',
      `JSON spells the number ${shorten(word)} as ${shorten(text)}.`,
      at,
      text,
    );
  return /[.eE]/.test(text) ? float(text, at) : int(text, at);
}

/** Whether the text ends in the middle of this word, so that what it was going to be is unknown. */
function isCutShort(scanner: JsonScanner, word: string): boolean {
  if (skipSpace(scanner.text, scanner.at) < scanner.text.length) return false;
  const literals = ['true', 'false', 'null', 'NaN', 'Infinity', '-Infinity'];
  return (
    UNFINISHED_NUMBER.test(word) || literals.some((literal) => literal !== word && literal.startsWith(word))
  );
}

/** Takes what the pattern matches, less the white space at its end. Both patterns match any character. */
function takeText(scanner: JsonScanner, pattern: RegExp): StrValue {
  const start = scanner.at;
  scanner.skip(pattern);
  const text = scanner.text.slice(start, scanner.at).trimEnd() || scanner.text[start];
  scanner.at = start + text.length;
  return str(text, { start, end: scanner.at });
}

/** Reads a value that has no quotes or brackets. Gives nothing for one that the end of the text cut short. */
export function readWord(scanner: JsonScanner, isNested: boolean): Value | undefined {
  const start = scanner.at;
  const span = scanner.takeSpan(WORD);
  if (span && matchEnd(WORD_GOES_ON, scanner.text, span.end) < 0) {
    const word = scanner.text.slice(start, span.end);
    if (isNested && isCutShort(scanner, word)) {
      scanner.cut = { inside: `the value ${shorten(word)}`, edits: [] };
      return undefined;
    }
    const value =
      readNumber(scanner, word, span) ??
      readLiteral(scanner, word, span) ??
      readNonFinite(scanner, word, span);
    if (value) return value;
  }
  scanner.at = start;
  const text = takeText(scanner, BARE_TEXT);
  const message = /^-?0\d+$/.test(text.value)
    ? `A JSON number cannot start with 0. Quote ${shorten(text.value)} to keep every digit, or remove the zeros.`
    : `Expected a value, but found ${shorten(text.value, 40)}. If it is text, put it in double quotes.`;
  scanner.replace('bare-text', message, text, JSON.stringify(text.value));
  return text;
}

export function readBareKey(scanner: JsonScanner): StrValue {
  const start = scanner.at;
  const span = scanner.takeSpan(IDENTIFIER_TEXT);
  const name = scanner.text
    .slice(start, scanner.at)
    .replace(/\\u([\da-fA-F]{4})/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
  if (span && IDENTIFIER.test(name) && scanner.accepts('ecmascript')) return str(name, span);
  scanner.at = start;
  const key = takeText(scanner, BARE_KEY);
  const message = `The key ${shorten(key.value, 40)} needs double quotes.`;
  scanner.replace('bare-key', message, key, JSON.stringify(key.value));
  return key;
}
