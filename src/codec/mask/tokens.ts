import { MOMENT_FIELDS } from '../value/calendar.ts';
import { unescaped } from './escapes.ts';
import type { Language } from './languages.ts';
import { KEPT_CHARACTERS } from './stand-ins/characters.ts';
import { MOMENT } from './stand-ins/forms.ts';
import { isUnit, type Unit } from './stand-ins/moments.ts';
import { NUMBER } from './stand-ins/numbers.ts';
import type { StandIns } from './stand-ins/stand-ins.ts';
import type { Strings } from './strings.ts';
import type { Survey } from './survey.ts';
import type { Role } from './tags.ts';
import { CONSTANTS } from './vocabulary.ts';

export interface Context {
  survey: Survey;
  standIns: StandIns;
  roles: ReadonlyMap<number, Role>;
  strings: Strings;
}

interface Token extends Context {
  match: RegExpExecArray;
  /** Its offset among the sources, or -1. */
  start: number;
  language: Language;
}

interface Rule {
  /** Sticky. */
  pattern(language: Language): RegExp | undefined;
  /** Gives nothing to leave the text to the rules below. */
  mask(text: string, token: Token): string | undefined;
}

const always = (pattern: RegExp) => (): RegExp => pattern;
const inCode = (pattern: RegExp) => (language: Language) => (language.isCode ? pattern : undefined);
const inData = (pattern: RegExp) => (language: Language) => (language.isCode ? undefined : pattern);
const kept = (text: string): string => text;

const QUOTED =
  /([rRbBuUfF]{0,2})(?:("""|''')([^]*?)\2|(")([^"\\\n]*(?:\\[^][^"\\\n]*)*)"|(')([^'\\\n]*(?:\\[^][^'\\\n]*)*)'|(`)([^`\\]*(?:\\[^][^`\\]*)*)`)/y;
const AFTER_KEY = /\\*["'”’]?\s*[:=]|\]\s*(?:=(?!=)|[[.])/y;
/** A function, a class or a keyword argument. */
const CALLED = /[\w$]+\(|(?<=[(,]\s{0,80})\w+=(?![=>])/y;
const JAVASCRIPT_UNITS: Unit[] = ['year', 'month-index', 'day', 'hour', 'minute', 'second', 'millisecond'];
/** Stands where a comment was, until the lines that held nothing else are taken out. */
export const DROPPED = '\u{10ffff}';

/** Whether a text starts with a whole string literal that nothing but an operator follows. */
export function isQuoted(text: string): boolean {
  QUOTED.lastIndex = 0;
  return QUOTED.test(text) && /^\s*(?:$|[.+*%['"])/.test(text.slice(QUOTED.lastIndex));
}

function isBeforeColon(text: string, { match }: Token): boolean {
  AFTER_KEY.lastIndex = match.index + text.length;
  return AFTER_KEY.test(match.input);
}

/** Where a value may have been taken for a key, a key must also be written as one. */
function keptIfKey(text: string, token: Token): string | undefined {
  const { keys, isDoubtful } = token.survey;
  const isSure =
    !isDoubtful ||
    token.language.namesKeys ||
    (/^[\p{L}\p{N}_$@.-]+$/u.test(text) && isBeforeColon(text, token));
  return keys.has(text) && isSure ? text : undefined;
}

function maskWord(word: string, token: Token): string {
  const { match, language, survey, standIns } = token;
  if (CONSTANTS.has(word) || language.words.has(word)) return word;
  if (/^\d/.test(word)) return standIns.text(word);
  CALLED.lastIndex = match.index;
  if (language.isCode && !survey.written.partial && CALLED.test(match.input)) survey.called.add(word);
  if (survey.names.has(word) || (language.isCode && survey.called.has(word))) return word;
  return keptIfKey(word, token) ?? standIns.text(word);
}

function maskQuoted(text: string, token: Token): string {
  const { match, start, language, survey, strings, roles } = token;
  const [, prefix] = match;
  const group = [2, 4, 6, 8].find((index) => match[index] !== undefined) ?? 2;
  const [quote, source] = [match[group], match[group + 1]];
  const isKeysPlace = isBeforeColon(text, token) || !(language.isCode || survey.isDoubtful);
  if (isKeysPlace && survey.keys.has(unescaped(source)))
    return prefix + quote + strings.key(source, quote[0]) + quote;
  return prefix + quote + strings.value(source, start, quote[0], roles.get(start), prefix) + quote;
}

function maskComment(text: string, { language }: Token): string {
  if (!language.marksComments) return DROPPED;
  return text.startsWith('/*') ? (text.endsWith('*/') ? '/* */' : '/*') : text.startsWith('#') ? '#' : '//';
}

/** `datetime(2031, 3, 9)`, `time(7, 30)` and `new Date(2031, 2, 9)`. */
function maskDateCall(text: string, { match, standIns }: Token): string | undefined {
  const [, name, list] = match;
  const runs = list.match(/\d+/g) ?? [];
  const isJavaScript = name === 'Date' || name === 'UTC';
  const units = isJavaScript
    ? JAVASCRIPT_UNITS
    : MOMENT_FIELDS.slice(name === 'time' ? MOMENT_FIELDS.indexOf('hour') : 0);
  const fewest = name === 'time' ? 1 : isJavaScript ? 2 : 3;
  if (runs.length < fewest || runs.length > units.length) return undefined;
  const drawn = standIns.moments.moment(runs.map((digits, index) => ({ unit: units[index], digits })));
  let used = 0;
  return text.replace(/\d+/g, () => drawn[used++]);
}

function maskDateKeyword(
  text: string,
  { match: [, unit, digits], start, survey, standIns }: Token,
): string | undefined {
  const kind = survey.ownerAt(start + text.length - 1)?.kind;
  if (!isUnit(unit) || kind === 'int') return undefined;
  return `${unit}=${standIns.moments.moment([{ unit, digits }])[0]}`;
}

/** File names are never kept, even one that is also a key. */
export function otherFileName(name: string, standIns: StandIns): string {
  return name.replace(/[^./\\"'\s]+/g, (part) =>
    part === 'jsn' || part === 'json' ? part : standIns.text(part),
  );
}

/** At each place, the first rule that matches and gives a result is taken. The last takes any character. */
const RULES: readonly Rule[] = [
  { pattern: always(/[\s{},:]+/y), mask: kept },
  { pattern: ({ fileName }) => fileName, mask: (name, { standIns }) => otherFileName(name, standIns) },
  { pattern: always(QUOTED), mask: maskQuoted },
  { pattern: ({ comment }) => comment, mask: maskComment },
  {
    // `length=12` is a size in one call, and a field's value in another.
    pattern: ({ phrases }) => phrases,
    mask: (text, { survey, start }) =>
      start >= 0 && survey.hasValueWithin(start, start + text.length) ? undefined : text,
  },
  // A key without quotes, which may have spaces and punctuation in it.
  { pattern: inData(/.{1,200}?(?= *:(?:\s|$))/y), mask: keptIfKey },
  { pattern: inData(/[^\n:=,{}[\]()"'“”‘’]{1,200}(?<! )/y), mask: keptIfKey },
  { pattern: inCode(/\d+(?=:)/y), mask: keptIfKey },
  {
    pattern: inCode(/(datetime|date|time|Timestamp|Date|UTC) ?\((\s*\d+(?:\s*,\s*\d+){0,6})(?=\s*[,)])/y),
    mask: maskDateCall,
  },
  { pattern: inCode(/([a-z]{3,11})=(\d+)\b/y), mask: maskDateKeyword },
  { pattern: always(new RegExp(MOMENT, 'y')), mask: (text, { standIns }) => standIns.text(text) },
  {
    pattern: always(new RegExp(`(${NUMBER.source})([jJnL]?)(?![\\p{L}\\p{N}_])`, 'uy')),
    mask: (text, { match: [, number, suffix], standIns }) =>
      /e\d{4}/i.test(number) && !/^0x/i.test(number) ? undefined : standIns.numbers.number(number) + suffix,
  },
  {
    pattern: always(/[\p{L}\p{N}_$][\p{L}\p{M}\p{N}_]*/uy),
    mask: maskWord,
  },
  { pattern: always(new RegExp(`[!-~${KEPT_CHARACTERS}]`, 'y')), mask: kept },
  { pattern: always(/[^]/uy), mask: (character, { standIns }) => standIns.text(character) },
];

/** Masks text of which nothing is known but its language. `base` is its offset among the sources, or -1. */
export function maskTokens(text: string, base: number, language: Language, context: Context): string {
  let masked = '';
  for (let at = 0; at < text.length;) {
    for (const rule of RULES) {
      const pattern = rule.pattern(language);
      if (!pattern) continue;
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      if (!match) continue;
      const { survey, standIns, roles, strings } = context;
      const start = base < 0 ? -1 : base + at;
      const piece = rule.mask(match[0], { survey, standIns, roles, strings, match, start, language });
      if (piece === undefined) continue;
      masked += piece;
      at += match[0].length;
      break;
    }
  }
  return masked;
}
