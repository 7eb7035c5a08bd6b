import { bool, float, int, make, nullValue, str } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Span, Value } from '../../value/model.ts';
import type { Bracket } from '../brackets/frame.ts';

/** Every pattern here is sticky, except those that say otherwise. */
interface Row {
  pattern: RegExp;
  /** None of the syntaxes has this, so a text that does is in this language. */
  isTelltale?: true;
}

/** What opens a container, up to its first item. */
export interface Opener extends Row {
  bracket: Bracket;
  /** With `either`, keys make it a map. A `wrapper` stands for its only item. */
  makes: 'list' | 'map' | 'either' | 'wrapper';
  /** It names a class, which JSON has no place for. */
  isClass?: true;
}

export interface Term extends Row {
  /** `text` is the pattern's first group, or else all that it matched. */
  value(text: string, at: Span): Value;
}

/** How a language prints its maps and lists. Of each list of rows, the first that matches counts. */
export interface Language {
  name: string;
  /** What it calls such a value, with its article. */
  noun: string;
  /** A sentence on how to get JSON from it. */
  advice: string;
  /** Not sticky: a quick look at the start of a text, before it is parsed. */
  sign: RegExp;
  /** What may stand between tokens. */
  aside?: RegExp;
  openers: Opener[];
  /** A key without quotes, as the first group, and the mark after it. */
  key?: Row;
  /** The mark that makes a key of the term before it. */
  arrows?: Row[];
  terms: Term[];
  /** Its strings have no quotes, so an item runs to the next key or closing bracket. */
  hasBareText?: true;
  /** Items without a key are numbered, and a map whose keys count from 0 is a list. */
  numbersItems?: true;
}

export function asNumber(text: string, at: Span): Value {
  if (text.length > LIMITS.digits) throw new LimitError('digits', 'This number', at);
  const digits = text.replaceAll('_', '');
  return /^-?\d+$/.test(digits) ? int(digits, at) : float(digits, at);
}

export const asText = str;
export const asNull = (_: string, at: Span): Value => nullValue(at);
export const asFlag = (text: string, at: Span): Value => bool(text.toLowerCase() === 'true', at);
export const asNonFinite = (text: string, at: Span): Value =>
  float(/nan/i.test(text) ? NaN : text.startsWith('-') ? -Infinity : Infinity, at);
/** For an object that was printed without its contents. */
export const asUnknown = (text: string, at: Span): Value => make('opaque', { text, name: 'object' }, at);

const SHORT_ESCAPES: Partial<Record<string, string>> = {
  ...{ a: '\x07', b: '\b', e: '\x1b', f: '\f' },
  ...{ n: '\n', r: '\r', t: '\t', v: '\v' },
};

function unescape(escape: string): string {
  const rest = escape.slice(1);
  if (rest.length === 1 && !/[0-7]/.test(rest)) return SHORT_ESCAPES[rest] ?? rest;
  const code = /^[ux]/.test(rest) ? parseInt(rest.replace(/[ux{}]/g, ''), 16) : parseInt(rest, 8);
  return code > 0x10ffff ? escape : String.fromCodePoint(code);
}

/** Strings as Ruby and PHP write them. `escape` is global, and matches each escape that double quotes have. */
export const quotedTerms = (escape: RegExp): Term[] => [
  { pattern: /"([^"\\]*(?:\\[^][^"\\]*)*)"/y, value: (text, at) => str(text.replace(escape, unescape), at) },
  {
    pattern: /'([^'\\]*(?:\\[^][^'\\]*)*)'/y,
    value: (text, at) => str(text.replace(/\\([\\'])/g, '$1'), at),
  },
];
