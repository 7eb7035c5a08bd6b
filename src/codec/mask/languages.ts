import type { SyntaxId } from '../value/ids.ts';
import { CONFIG_WORDS, JAVASCRIPT_WORDS, PRINTED_WORDS, PYTHON_WORDS } from './vocabulary.ts';

/** What masking needs to know of a syntax. Every pattern is sticky. */
export interface Language {
  /** Whether a value can be an expression, whose span is then no single piece of text. */
  isCode?: true;
  words: ReadonlySet<string>;
  comment?: RegExp;
  /** Whether a comment is an error or the sign of a dialect, so that an empty one must stay. */
  marksComments?: true;
  /** Text that stays whole although it has digits or unlisted words: sizes, positions, zones and tags. */
  phrases?: RegExp;
  /** Whether it refers to keys, which then stand with no colon after them. */
  namesKeys?: true;
  /** The name of a file that is imported. */
  fileName?: RegExp;
}

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'y');

const SLASH_COMMENT = /(?<!:)\/\/.*|\/\*[^]*?(?:\*\/|$)/;
const SUBSCRIPT = /(?<=[\w\])])\[(?:-?\d{1,2}|-?\d{0,2}:-?\d{0,2})\]/;

const json: Language = {
  words: new Set(),
  comment: anyOf(SLASH_COMMENT, /#(?!<).*/),
  marksComments: true,
  // How Ruby, PHP, Java and Dart open an object or number an item.
  phrases: anyOf(
    /#?<(?:struct |data )?[A-Z][\w:]*/,
    /(?:[a-z]\w*\.){0,9}[A-Z][\w$.]*(?= ?[({[](?:\w+(?:=|: )|[)}\]]))|Optional\w{0,6}(?=\[)|Set(?=\[)/,
    /array(?= ?\()|<\?php|\(object\)|::__set_state|\d{1,4}(?= =>)/,
  ),
};

const python: Language = {
  isCode: true,
  words: PYTHON_WORDS,
  comment: /#.*/y,
  phrases: anyOf(
    SUBSCRIPT,
    /(?:In |Out)\[\d+\]/,
    /(?:reshape|zeros|ones|empty|eye)\(\(?-?\d{1,3}(?:, ?-?\d{1,3}){0,5}\b|a?range\(\d{1,2}(?=\)|, dtype)/,
    /<class '[\w.]+'>|'\.\.\.\(remaining elements truncated\)\.\.\.'|(?<=closed=)'(?:left|right|both|neither)'/,
    /(?:shape=\([\d, ]*\)|(?:maxlen|indent|fold|axis|ndigits|length)=-?\d{1,6}\b)/,
    /(?:timezone\(|FixedOffset\(|offset=)(?:datetime\.)?timedelta\((?:(?:days=|hours=|minutes=|seconds=)?-?\d{1,5}(?:, )?){1,3}\)(?:, '[A-Z]{2,5}')?/,
    /(?:TzInfo|FixedOffset)\((?:UTC|[+-]?[\d:]{1,8})\)|tzoffset\((?:None|'[A-Z]{1,5}'), -?\d{1,5}\)/,
    /<(?:Dst|Static)TzInfo '[\w/+-]+'(?: [\w+-]+(?: day, |:)[\d:]+ (?:DST|STD))?>/,
    /(?<=dtype[=(])'(?:(?:u?int|float|complex)\d{1,3}|(?:datetime|timedelta)64\[\w{1,2}\]|object|bool|str)'/,
    /(?<=\b(?:order|freq|unit)=)'\w{1,3}'|(?<=(?:Period|64)\([^()]{1,40}, ?)'[A-Za-z]{1,2}'/,
    /(?<=(?:Binary\(.{1,200}|subtype=?), ?)\d{1,3}(?=\))/,
    /\*\* ?\d{1,3}\b|<< ?\d{1,3}\b/,
  ),
};

const javascript: Language = {
  isCode: true,
  words: JAVASCRIPT_WORDS,
  comment: anyOf(SLASH_COMMENT),
  phrases: anyOf(
    SUBSCRIPT,
    /(?:Set|Map|Array|ArrayBuffer)\(\d{1,6}\)|(?:byteLength|byteOffset)\]?: \d{1,6}|(?<=(?:BinData|HexData)\()\d{1,3}/,
    /<\d+ empty items?>|\.\.\. \d+ more (?:items?|characters?|bytes?)|<ref \*\d+>|\[Circular \*\d+\]/,
    /\[Object: null prototype\]|<(?:pending|rejected|items unknown)>|['"]use strict['"]/,
    /(?<=RegExp\(.{1,200}, ?)['"][dgimsuvxy]{1,6}['"]|(?<=createFromBase64\(.{1,200}, ?)\d{1,3}(?=\))/,
    /\*\* ?\d{1,3}n?\b/,
  ),
};

const rson: Language = { words: new Set(), comment: /(?<=^|\s)#.*/y };

export const LANGUAGES: Record<SyntaxId, Language> = {
  json,
  jsonc: json,
  json5: json,
  jsonl: json,
  srjson: json,
  python,
  javascript,
  'mongo-shell': javascript,
  yaml: { ...rson, phrases: /!!?[A-Za-z][\w/.:]*|%YAML 1\.\d/y },
  jsn: {
    words: CONFIG_WORDS,
    comment: anyOf(SLASH_COMMENT),
    fileName: /(?<=\bimport[ \t]+)(?:"[^"\n]*"|\S+)/y,
  },
  rson,
  'rson-ejson': rson,
  'rson-draft': rson,
};

/** For an object's own account of itself, such as `<User: max>`, of which only the class is known. */
export const PRINTED: Language = {
  words: PRINTED_WORDS,
  phrases:
    /(?<=^#?<|^\[|^)(?:[a-z_]\w*\.){0,9}(?:(?<=[<[.])[A-Z_]|(?=\w*Error\b)[A-Z])\w*(?=[:(]|>\n| [['"{]| @?\w+[=:])|[\w.]+(?= object at 0x)/y,
};

/** For text that was not understood. */
export const UNKNOWN: Language = { words: new Set() };
