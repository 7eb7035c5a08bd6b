import { clockFault, dateFault, totalMicroseconds } from './calendar.ts';
import type { CalendarDate, Clock, Duration, Moment, Zone, ZoneLibrary } from './model.ts';
import { magnitude } from './numbers.ts';
import { utcOffset } from './zones.ts';

export function pad(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}

const TWO_DIGITS = Array.from({ length: 100 }, (_, number) => pad(number));
const two = (number: number): string => TWO_DIGITS[number] ?? pad(number);

export function isoDate({ year, month, day }: CalendarDate): string {
  return `${year < 0 ? '-' : ''}${pad(Math.abs(year), 4)}-${two(month)}-${two(day)}`;
}

/** `+05:30`, with seconds only when there are some. */
export function isoOffset(seconds: number): string {
  if (seconds === 0) return '+00:00';
  const size = Math.abs(seconds);
  const text = `${seconds < 0 ? '-' : '+'}${pad(Math.floor(size / 3600))}:${pad(Math.floor(size / 60) % 60)}`;
  return size % 60 === 0 ? text : `${text}:${pad(size % 60)}`;
}

const withOffset = (text: string, offset: number | undefined): string =>
  offset === undefined ? text : text + isoOffset(offset);

/** Python's `isoformat()` of the time of day: six fraction digits or none, then the offset if known. */
export function isoTime(clock: Clock): string {
  return clockText(clock, utcOffset(clock));
}

function clockText(clock: Clock, offset: number | undefined): string {
  const fraction = clock.microsecond ? `.${pad(clock.microsecond, 6)}` : '';
  return withOffset(`${two(clock.hour)}:${two(clock.minute)}:${two(clock.second)}${fraction}`, offset);
}

const ZERO = 0x30;
const [DASH, COLON, DOT] = Array.from('-:.', (mark) => mark.charCodeAt(0));
const digit = (number: number, place: number): number => ZERO + (((number / place) | 0) % 10);

export function isoDateTime(time: Moment, separator = 'T', offset = utcOffset(time)): string {
  const { year, month, day, hour, minute, second, microsecond: micro } = time;
  if (!(year >= 0 && year <= 9999) || separator.length !== 1)
    return isoDate(time) + separator + clockText(time, offset);
  // Documents hold times by the thousand, and joining one from its fields would make some twenty strings.
  // prettier-ignore
  const text = String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH, digit(day, 10), digit(day, 1), separator.charCodeAt(0),
    digit(hour, 10), digit(hour, 1), COLON, digit(minute, 10), digit(minute, 1), COLON,
    digit(second, 10), digit(second, 1), DOT,
    digit(micro, 1e5), digit(micro, 1e4), digit(micro, 1000), digit(micro, 100), digit(micro, 10), digit(micro, 1),
  );
  return withOffset(micro ? text : text.slice(0, -7), offset);
}

/** Python's `str(timedelta)`. */
export function durationText({ days, seconds, microseconds }: Duration): string {
  const clock = `${Math.floor(seconds / 3600)}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)}`;
  const dayPart = days === 0 ? '' : `${days} day${Math.abs(days) === 1 ? '' : 's'}, `;
  return dayPart + clock + (microseconds ? `.${pad(microseconds, 6)}` : '');
}

/** Such as `-P1DT2H3M4.000005S`. Hours, minutes and seconds are padded to `width` digits. */
export function isoDuration(duration: Duration, style: { width: number; zeroFraction: boolean }): string {
  const total = totalMicroseconds(duration);
  const size = magnitude(total);
  const [seconds, microseconds] = [Number(size / 1_000_000n), Number(size % 1_000_000n)];
  const field = (unit: number, count: number): string => pad(Math.floor(seconds / unit) % count, style.width);
  const clock = `${field(3600, 24)}H${field(60, 60)}M${field(1, 60)}`;
  const fraction = microseconds || style.zeroFraction ? `.${pad(microseconds, 6)}` : '';
  return `${total < 0n ? '-' : ''}P${Math.floor(seconds / 86_400)}DT${clock}${fraction}S`;
}

/** A whole number of months as an ISO duration, such as `P4Y2M`. */
export function isoMonths(months: bigint): string {
  const size = magnitude(months);
  return `${months < 0n ? '-' : ''}P${size / 12n}Y${size % 12n}M`;
}

const DATE = /\d{4}-\d\d-\d\d/y;
const TIME = /\d\d:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:Z|[+-]\d\d(?::?[0-5]\d(?::?[0-5]\d)?)?)?$/iy;
const DATE_LENGTH = 10;

// The patterns only check a text. Taking their groups would make a string of every field.

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

const twoDigitsAt = (text: string, at: number): number =>
  (text.charCodeAt(at) - ZERO) * 10 + text.charCodeAt(at + 1) - ZERO;

function isDigitAt(text: string, at: number): boolean {
  return at < text.length && text.charCodeAt(at) >= ZERO && text.charCodeAt(at) <= ZERO + 9;
}

function leadingDate(text: string): CalendarDate | undefined {
  if (!matchesAt(DATE, text, 0)) return undefined;
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const date = { year, month: twoDigitsAt(text, 5), day: twoDigitsAt(text, 8) };
  return dateFault(date) ? undefined : date;
}

/** The seconds east of UTC that the rest of a text spells, as `Z`, `+05`, `-0530` or `+05:30:15`. */
function offsetFrom(text: string, from: number): number {
  let size = 0;
  for (let at = from + 1, unit = 3600; at < text.length; at += 2, unit /= 60) {
    if (text.charCodeAt(at) === COLON) at++;
    size += twoDigitsAt(text, at) * unit;
  }
  return (text.charCodeAt(from) === DASH ? -size : size) | 0;
}

function clockFrom(text: string, from: number, library: ZoneLibrary): Clock | undefined {
  if (!matchesAt(TIME, text, from)) return undefined;
  const hasSeconds = from + 5 < text.length && text.charCodeAt(from + 5) === COLON;
  let at = from + (hasSeconds ? 8 : 5);
  let microsecond = 0;
  if (at < text.length && (text[at] === '.' || text[at] === ',')) {
    at++;
    for (let place = 0; place < 6; place++)
      microsecond = microsecond * 10 + (isDigitAt(text, at) ? text.charCodeAt(at++) - ZERO : 0);
    while (isDigitAt(text, at)) at++;
  }
  const hour = twoDigitsAt(text, from);
  const minute = twoDigitsAt(text, from + 3);
  const second = hasSeconds ? twoDigitsAt(text, from + 6) : 0;
  const naive = { hour, minute, second, microsecond };
  if (clockFault(naive)) return undefined;
  if (at < text.length && text[at] === ' ') at++;
  if (at === text.length) return naive;
  const zone: Zone = { kind: 'offset', library, seconds: offsetFrom(text, at) };
  return Math.abs(zone.seconds) < 86_400 ? { hour, minute, second, microsecond, zone } : undefined;
}

export function parseIsoDate(text: string): CalendarDate | undefined {
  return text.length === DATE_LENGTH ? leadingDate(text) : undefined;
}

/** Digits past the microsecond are cut, as Python cuts them. An offset gets the class of `library`. */
export function parseIsoTime(text: string, library: ZoneLibrary = 'datetime'): Clock | undefined {
  return clockFrom(text, 0, library);
}

/** A date and a time joined by `T` or a space. */
export function parseIsoDateTime(text: string, library: ZoneLibrary = 'datetime'): Moment | undefined {
  const joint = text.charAt(DATE_LENGTH);
  if (joint !== 'T' && joint !== 't' && joint !== ' ') return undefined;
  const date = leadingDate(text);
  const clock = date && clockFrom(text, DATE_LENGTH + 1, library);
  if (!clock) return undefined;
  const { year, month, day } = date;
  const { hour, minute, second, microsecond, zone } = clock;
  return zone
    ? { year, month, day, hour, minute, second, microsecond, zone }
    : { year, month, day, hour, minute, second, microsecond };
}
