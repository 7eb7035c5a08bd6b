import { abbreviated, MONTH_NAMES } from '../../value/calendar-names.ts';
import { MIDNIGHT } from '../../value/calendar.ts';
import { isoDateTime, isoTime, pad, parseIsoDate, parseIsoDateTime, parseIsoTime } from '../../value/iso.ts';
import type { CalendarDate, Clock, DateTimeValue, Moment, TimeValue, Value } from '../../value/model.ts';
import type { Writing } from '../engine/encoding.ts';
import { expectParsed, expectString } from '../engine/payloads.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { LOOSE_DATE_LENGTH } from '../limits.ts';
import { offsetOf } from './offsets.ts';

// Times that are written by `isoformat()` and read by `dateutil.parser.parse`.

const MONTHS = MONTH_NAMES.map((name) => abbreviated(name).toLowerCase());
const WEEKDAY = /\b(?:mon|tue|wed|thu|fri|sat|sun)(?:day|sday|nesday|rsday|urday)?\b/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:t?(\d\d)(\d\d)(\d\d)?)?(?!\d)/;
const LOOSE_CLOCK =
  /(?:t|\b)(\d\d?)(?=:| ?[ap]m)(?::(\d\d)(?::(\d\d)([.,]\d+)?)?)? ?([ap]m)? ?(z|utc|gmt|[+-]\d\d(?::?\d\d)?)?\b/;

/** Python's `isoformat()`. */
export function isoformat(value: DateTimeValue | TimeValue, writing: Writing, separator?: string): string {
  return value.kind === 'time' ? isoTime(value) : isoDateTime(value, separator, offsetOf(value, writing));
}

const isSign = (character: string): boolean => character === '+' || character === '-';

/** `isoformat()` for a library that reads it back with dateutil. */
export function isoformatForDateutil(value: DateTimeValue | TimeValue, writing: Writing): string {
  const text = isoformat(value, writing);
  if (value.zone && isSign(text[text.length - 9])) {
    const message = `The offset ${text.slice(-9)} has seconds: ${writing.encoding.library.name} writes it, but cannot read it back. Convert the time to UTC first.`;
    writing.warn(value, 'offset-seconds', message);
  }
  return text;
}

function looseClock(match: RegExpExecArray): Clock | undefined {
  const [, hours, minutes = '00', seconds = '00', fraction = '', half, zone = ''] = match;
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  return parseIsoTime(
    `${pad(hour)}:${minutes}:${seconds}${fraction}${zone.replace(/utc|gmt/, 'z')}`,
    'dateutil',
  );
}

/** A date with a four-digit year. Between two small numbers the month comes first, as in dateutil. */
function looseDate(text: string): CalendarDate | undefined {
  const words: string[] =
    text.replace(/(?<=\d)(?:st|nd|rd|th)\b|\b(?:at|of|on)\b/g, '').match(/[a-z]+|\d+/g) ?? [];
  const year = words.find((word) => /^\d{4}$/.test(word));
  const rest = words.filter((word) => word !== year);
  if (!year || rest.length !== 2) return undefined;
  const [first, second] = rest.map((word) => MONTHS.indexOf(word.slice(0, 3)) + 1 || Number(word));
  const dayFirst = /^[a-z]/.test(rest[1]) || first > 12;
  return parseIsoDate(`${year}-${pad(dayFirst ? second : first)}-${pad(dayFirst ? first : second)}`);
}

/** The common spellings that dateutil takes beyond ISO 8601. A part is absent when the text leaves it out. */
function parseLoosely(written: string): { date?: CalendarDate; clock?: Clock } {
  if (written.length > LOOSE_DATE_LENGTH) return {};
  const text = written
    .trim()
    .toLowerCase()
    .replace(WEEKDAY, '')
    .replace(COMPACT, (_, year, month, day, hour, minute, second = '00') =>
      hour ? `${year}-${month}-${day} ${hour}:${minute}:${second}` : `${year}-${month}-${day}`,
    );
  const match = LOOSE_CLOCK.exec(text);
  const clock = match ? looseClock(match) : MIDNIGHT;
  const rest = match ? text.replace(match[0], ' ') : text;
  if (match && rest.trim() === '') return { clock };
  const date = looseDate(rest);
  return date && clock ? { date, clock } : {};
}

function checkOffset({ zone }: Clock, payload: Value, reader: Reader): void {
  if (zone?.kind === 'offset' && zone.seconds % 60 !== 0)
    reader.libraryRaises(payload, 'ParserError', 'dateutil cannot read an offset that has seconds');
}

export function parseDateTime(payload: Value, reader: Reader): Moment {
  const text = expectString(payload);
  const iso = parseIsoDateTime(text, 'dateutil');
  if (iso) {
    checkOffset(iso, payload, reader);
    return iso;
  }
  const { date, clock } = parseLoosely(text);
  if (date && clock) return { ...date, ...clock };
  throw Malformed.expected('a date and time such as 2024-05-17T09:30:00', payload, 'ParserError');
}

export function parseDate(payload: Value): CalendarDate {
  const parse = (text: string): CalendarDate | undefined => parseIsoDate(text) ?? parseLoosely(text).date;
  return expectParsed(payload, 'a date such as 2024-05-17', parse, 'ParserError');
}

export function parseTime(payload: Value, reader: Reader): Clock {
  const text = expectString(payload);
  const clock = parseIsoTime(text, 'dateutil') ?? parseLoosely(text).clock;
  if (!clock) throw Malformed.expected('a time such as 09:30:00', payload, 'ParserError');
  checkOffset(clock, payload, reader);
  return clock;
}
