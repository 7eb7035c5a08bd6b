// What has a form of its own inside a text. Each stand-in has as many characters as its original.

import { abbreviated, MONTH_NAMES, WEEKDAY_NAMES } from '../../value/calendar-names.ts';
import { weekdayOf } from '../../value/calendar.ts';
import { ianaName } from '../../value/zone-names.ts';
import { otherThan, type Chance } from './chance.ts';
import { KEPT_CHARACTERS, otherCode, otherHex, otherWord } from './characters.ts';
import type { Field, Moments, Unit } from './moments.ts';
import type { Numbers } from './numbers.ts';

interface Sources {
  chance: Chance;
  numbers: Numbers;
  moments: Moments;
}

interface Form {
  /** Has no capturing group. */
  pattern: string;
  draw(text: string, sources: Sources): string;
}

const MONTHS = MONTH_NAMES.map(abbreviated);
const WEEKDAYS = WEEKDAY_NAMES.map(abbreviated);
const MONTH = `(?:${MONTHS.join('|')})`;
const OFFSET = String.raw`(?:Z|[+-](?:0\d|1[0-4])(?::?(?:00|30|45))?| ?(?:UTC|GMT)(?:[+-]\d{4})?| [+-][01]\d[034][05])(?![A-Za-z\d:])`;
const CLOCK = String.raw`\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?!\d)`;
const BEFORE_OFFSET = new RegExp(`^(.*?${CLOCK})(.*)$`);
const CLOCK_UNITS: Unit[] = ['hour', 'minute', 'second', 'fraction'];
const DATE_UNITS: Unit[] = ['year', 'month', 'day', ...CLOCK_UNITS];

/** A date or a time in digits, with its offset. */
export const MOMENT = String.raw`\d{4}[-/]\d\d[-/]\d\d(?!\d)(?:[T ]${CLOCK}(?:${OFFSET})?)?|${CLOCK}(?:${OFFSET})?`;

const kept = (text: string): string => text;

/** Replaces the first runs of digits, one for each unit. */
function redrawn(text: string, units: Unit[], { moments }: Sources): string {
  const runs = (text.match(/\d+/g) ?? []).slice(0, units.length);
  const drawn = moments.moment(runs.map((digits, index): Field => ({ unit: units[index], digits })));
  let used = 0;
  return text.replace(
    /\d+/g,
    (digits) => drawn[used++]?.padStart(digits.length, '0').slice(-digits.length) ?? digits,
  );
}

function drawMoment(text: string, sources: Sources): string {
  const [, local = text, offset = ''] = BEFORE_OFFSET.exec(text) ?? [];
  return redrawn(local, /^\d{4}/.test(text) ? DATE_UNITS : CLOCK_UNITS, sources) + offset;
}

/** `Fri, 17 May 2024` and `Fri May 17 2024`. */
function drawNamedDate(text: string, sources: Sources): string {
  const [day, year] = text.match(/\d+/g) ?? [];
  const month = MONTHS.findIndex((name) => text.includes(name)) + 1;
  const drawn = redrawn(`${year}-${String(month).padStart(2, '0')}-${day}`, DATE_UNITS, sources).split('-');
  const weekday = weekdayOf({ year: Number(drawn[0]), month: Number(drawn[1]), day: Number(drawn[2]) });
  return text.replace(/\d+|[A-Za-z]+/g, (part) => {
    if (MONTHS.includes(part)) return MONTHS[Number(drawn[1]) - 1];
    return WEEKDAYS.includes(part) ? WEEKDAYS[weekday] : drawn[part.length === 4 ? 0 : 2];
  });
}

/** Whether the day or the month comes first is not known, so each is drawn to be valid as both. */
function drawLocalDate(text: string, { chance }: Sources): string {
  const part = (): string => String(chance.between(1, 12)).padStart(2, '0');
  return otherThan(text, () => [part(), part(), chance.between(1970, 2037)].join(text[2]));
}

function drawUuid(text: string, { chance }: Sources): string {
  const drawn = [...otherHex(text.replaceAll('-', ''), chance)];
  if (/^[1-8]$/.test(text[14])) [drawn[12], drawn[16]] = [text[14], chance.pick('89')];
  let used = 0;
  return text.replace(/[^-]/g, () => drawn[used++]);
}

const drawDigits = (text: string, { numbers }: Sources): string =>
  text.replace(/\d+/g, (digits) => numbers.digits(digits));

/** After a backslash, a letter must not turn into an escape, nor a pattern's class into an error. */
function drawAfterBackslash(letter: string, { chance }: Sources): string {
  const alphabet = ['dsw', 'DSW'].find((classes) => classes.includes(letter)) ?? 'ghijmqyz';
  return otherThan(letter, () => chance.pick(alphabet));
}

const HEX = '[\\da-fA-F]';

/** The first that matches is taken. The last three take every letter and digit that is left. */
const FORMS: readonly Form[] = [
  { pattern: `${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}`, draw: drawUuid },
  {
    // An IPv6 or a MAC address.
    pattern: String.raw`(?<![\w:])(?:(?:${HEX}{1,4}:){5,7}${HEX}{1,4}|(?=:*${HEX})(?:${HEX}{1,4}:){0,6}${HEX}{0,4}::(?:${HEX}{1,4}:){0,6}${HEX}{0,4})(?![\w:])`,
    draw: (text, { chance }) => text.replace(/\w+/g, (group) => otherHex(group, chance)),
  },
  { pattern: MOMENT, draw: drawMoment },
  {
    pattern: String.raw`\b[0-3]\d[./][0-3]\d[./](?:19|20)\d\d\b`,
    draw: drawLocalDate,
  },
  { pattern: String.raw`^\d{4}-(?:0\d|1[0-2])$`, draw: drawMoment },
  {
    pattern: String.raw`(?:(?:${WEEKDAYS.join('|')}),? )?(?:\d\d ${MONTH}|${MONTH} \d\d,?) \d{4}\b`,
    draw: drawNamedDate,
  },
  {
    pattern: String.raw`(?<=:\d\d(?:\.\d{1,9})?Z?[@[])[A-Z]\w+(?:/[A-Z][\w-]+){1,2}`,
    draw: (text, { chance }) =>
      ianaName(text) ? text : text.replace(/[A-Za-z\d]+/g, (word) => otherWord(word, chance)),
  },
  {
    pattern: String.raw`\bP(?=T?\d)(?:\d+[YMWD]){0,4}(?:T(?:[\d.]+[HMS]){1,3})?(?<=[A-Z])\b`,
    draw: drawDigits,
  },
  {
    pattern: String.raw`\b(?:https?|wss?|ftp|file)(?=://)|(?<=^-?\d+ )days(?= [+-]?\d\d:)|^np\.float64(?=\()|%20|(?<=\\)[bnrt]`,
    draw: kept,
  },
  {
    pattern: `%${HEX}{2}`,
    draw: (text, { chance }) => otherThan(text, () => `%${chance.between(0x41, 0x5a).toString(16)}`),
  },
  { pattern: String.raw`\b0x${HEX}+\b`, draw: (text, { chance }) => `0x${otherHex(text.slice(2), chance)}` },
  { pattern: String.raw`(?<=\\)[A-Za-z\d]`, draw: drawAfterBackslash },
  { pattern: String.raw`\d+(?![A-Za-z\d])`, draw: drawDigits },
  { pattern: String.raw`[A-Za-z\d]+`, draw: (word, { chance }) => otherWord(word, chance) },
  {
    pattern: `[^ -~${KEPT_CHARACTERS}]`,
    draw: (character, { chance }) => String.fromCodePoint(otherCode(character.codePointAt(0) ?? 0, chance)),
  },
];

const ANY_FORM = new RegExp(FORMS.map(({ pattern }) => `(${pattern})`).join('|'), 'gu');
const PADDED_BASE64 = /^[\w+/-]{2,}={1,2}$/;

/** The text with each letter, digit and sign outside ASCII drawn anew. Punctuation and spaces stay. */
export function drawText(text: string, sources: Sources): string {
  const drawn = text.replace(ANY_FORM, (found: string, ...groups: unknown[]) =>
    FORMS[groups.indexOf(found)].draw(found, sources),
  );
  // Strict readers of base64 want the spare bits of its last digit to be zero.
  const isBase64 = text.length % 4 === 0 && text.endsWith('=') && PADDED_BASE64.test(text);
  return isBase64 ? drawn.replace(/[^=](?==)/, sources.chance.pick('AQgw')) : drawn;
}
