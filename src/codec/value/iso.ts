import { clockFault, dateFault, totalMicroseconds } from './calendar.ts';
import type { CalendarDate, Clock, Duration, Zone, ZoneLibrary } from './model.ts';
import { utcOffset } from './zones.ts';

export function pad(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}

export function isoDate({ year, month, day }: CalendarDate): string {
  return `${year < 0 ? '-' : ''}${pad(Math.abs(year), 4)}-${pad(month)}-${pad(day)}`;
}

/** `+05:30`, with seconds only when there are some. */
export function isoOffset(seconds: number): string {
  const size = Math.abs(seconds);
  const text = `${seconds < 0 ? '-' : '+'}${pad(Math.floor(size / 3600))}:${pad(Math.floor(size / 60) % 60)}`;
  return size % 60 === 0 ? text : `${text}:${pad(size % 60)}`;
}

/** Python's `isoformat()` of the time of day: six fraction digits or none, then the offset if known. */
export function isoTime(clock: Clock): string {
  const offset = utcOffset(clock);
  const fraction = clock.microsecond ? `.${pad(clock.microsecond, 6)}` : '';
  return `${pad(clock.hour)}:${pad(clock.minute)}:${pad(clock.second)}${fraction}${offset === undefined ? '' : isoOffset(offset)}`;
}

export function isoDateTime(time: CalendarDate & Clock, separator = 'T'): string {
  return isoDate(time) + separator + isoTime(time);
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
  const size = total < 0n ? -total : total;
  const [seconds, microseconds] = [Number(size / 1_000_000n), Number(size % 1_000_000n)];
  const field = (unit: number, count: number): string => pad(Math.floor(seconds / unit) % count, style.width);
  const clock = `${field(3600, 24)}H${field(60, 60)}M${field(1, 60)}`;
  const fraction = microseconds || style.zeroFraction ? `.${pad(microseconds, 6)}` : '';
  return `${total < 0n ? '-' : ''}P${Math.floor(seconds / 86_400)}DT${clock}${fraction}S`;
}

/** A whole number of months as an ISO duration, such as `P4Y2M`. */
export function isoMonths(months: bigint): string {
  const size = months < 0n ? -months : months;
  return `${months < 0n ? '-' : ''}P${size / 12n}Y${size % 12n}M`;
}

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME =
  /^(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:(Z)|([+-])(\d\d)(?::?([0-5]\d)(?::?([0-5]\d))?)?)?$/i;

export function parseIsoDate(text: string): CalendarDate | undefined {
  const match = DATE.exec(text);
  if (!match) return undefined;
  const date = { year: Number(match[1]), month: Number(match[2]), day: Number(match[3]) };
  return dateFault(date) ? undefined : date;
}

/** Digits past the microsecond are cut, as Python cuts them. An offset gets the class of `library`. */
export function parseIsoTime(text: string, library: ZoneLibrary = 'datetime'): Clock | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hour, minute, second = 0, fraction, zulu, sign, zoneHours = 0, zoneMinutes = 0, zoneSeconds = 0] =
    match;
  const microsecond = fraction ? Number(fraction.slice(0, 6).padEnd(6, '0')) : 0;
  const clock: Clock = { hour: Number(hour), minute: Number(minute), second: Number(second), microsecond };
  if (clockFault(clock) || Number(zoneHours) > 23) return undefined;
  if (!zulu && !sign) return clock;
  const size = Number(zoneHours) * 3600 + Number(zoneMinutes) * 60 + Number(zoneSeconds);
  const zone: Zone = { kind: 'offset', library, seconds: sign === '-' ? 0 - size : size };
  clock.zone = zone;
  return clock;
}

/** A date and a time joined by `T` or a space. */
export function parseIsoDateTime(text: string, library?: ZoneLibrary): (CalendarDate & Clock) | undefined {
  if (text.length < 11 || !'Tt '.includes(text[10])) return undefined;
  const date = parseIsoDate(text.slice(0, 10));
  const clock = parseIsoTime(text.slice(11), library);
  return date && clock && Object.assign(date, clock);
}
