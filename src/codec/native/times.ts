import { durationFromUnits, totalSeconds } from '../value/calendar.ts';
import {
  durationText,
  isoDate,
  isoDateTime,
  isoTime,
  parseIsoDate,
  parseIsoDateTime,
  parseIsoTime,
} from '../value/iso.ts';
import type { Clock, Moment } from '../value/model.ts';
import { ianaName } from '../value/zone-names.ts';
import { epochMilliseconds, isKnownZone, utcOffset } from '../value/zones.ts';
import { parseOrThrow } from './error.ts';

/** A day with no time or zone: `new PlainDate('2024-02-29')`. */
export class PlainDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;

  constructor(iso: string) {
    const date = parseOrThrow(iso, "a date, such as '2024-02-29'", parseIsoDate);
    this.year = date.year;
    this.month = date.month;
    this.day = date.day;
  }

  toString(): string {
    return isoDate(this);
  }
}

/** A time of day to the microsecond, with or without an offset: `new Time('23:38:55.819791')`. */
export class Time {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
  /** Seconds east of UTC. */
  readonly offset: number | undefined;

  constructor(iso: string) {
    const clock = parseOrThrow(iso, "a time, such as '23:38:55.819791'", parseIsoTime);
    this.hour = clock.hour;
    this.minute = clock.minute;
    this.second = clock.second;
    this.microsecond = clock.microsecond;
    this.offset = utcOffset(clock);
  }

  toString(): string {
    return isoTime(clockOf(this));
  }
}

/**
 * A date and time that a Date cannot hold: one with microseconds, no zone, an offset or a named zone.
 * `new DateTime('2021-07-01T12:00:00.000001+02:00[Europe/Paris]')`; the offset and the name are each optional.
 */
export class DateTime {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
  /** Seconds east of UTC. */
  readonly offset: number | undefined;
  readonly timeZone: string | undefined;

  constructor(iso: string) {
    const wanted = "a date and time, such as '2021-07-01T12:00:00+02:00[Europe/Paris]'";
    const time = parseOrThrow(iso, wanted, parseZonedDateTime);
    this.year = time.year;
    this.month = time.month;
    this.day = time.day;
    this.hour = time.hour;
    this.minute = time.minute;
    this.second = time.second;
    this.microsecond = time.microsecond;
    this.offset = utcOffset(time);
    this.timeZone = time.zone?.kind === 'named' ? time.zone.key : undefined;
  }

  /** The instant, cut to milliseconds. A time without a zone counts as UTC. */
  toDate(): Date {
    return new Date(epochMilliseconds(dateTimeOf(this)));
  }

  toString(): string {
    return zonedDateTimeText(dateTimeOf(this));
  }
}

type TimeUnit = 'weeks' | 'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds' | 'microseconds';

/** A length of time: `new TimeDelta({ days: 14, hours: 6 })`. As in Python, only `days` can be negative. */
export class TimeDelta {
  readonly days: number;
  readonly seconds: number;
  readonly microseconds: number;

  constructor(amounts: Partial<Record<TimeUnit, number>> = {}) {
    const duration = durationFromUnits(Object.entries(amounts));
    if (!duration)
      throw new RangeError('Expected amounts of weeks to microseconds that total under a billion days.');
    this.days = duration.days;
    this.seconds = duration.seconds;
    this.microseconds = duration.microseconds;
  }

  totalSeconds(): number {
    return totalSeconds(this);
  }

  toString(): string {
    return durationText(this);
  }
}

export function clockOf({ hour, minute, second, microsecond, offset }: Time): Clock {
  const clock: Clock = { hour, minute, second, microsecond };
  if (offset !== undefined) clock.zone = { kind: 'offset', library: 'datetime', seconds: offset };
  return clock;
}

export function dateTimeOf(time: DateTime): Moment {
  const wall = { year: time.year, month: time.month, day: time.day, ...clockOf(time) };
  return time.timeZone === undefined ? wall : inZone(wall, time.timeZone);
}

/** An offset picks one side of a repeated hour. One that the zone does not have then is pinned, as pytz does. */
function inZone(time: Moment, key: string): Moment {
  const seconds = utcOffset(time);
  const earlier: Moment = { ...time, zone: { kind: 'named', library: 'zoneinfo', key } };
  if (seconds === undefined || utcOffset(earlier) === seconds) return earlier;
  const later: Moment = { ...earlier, fold: 1 };
  return utcOffset(later) === seconds
    ? later
    : { ...time, zone: { kind: 'named', library: 'pytz', key, seconds } };
}

function parseZonedDateTime(text: string): Moment | undefined {
  const bracket = text.endsWith(']') ? text.indexOf('[') : -1;
  if (bracket < 0) return parseIsoDateTime(text);
  const time = parseIsoDateTime(text.slice(0, bracket));
  const key = ianaName(text.slice(bracket + 1, -1));
  return time && key && isKnownZone(key) ? inZone(time, key) : undefined;
}

/** ISO text with the zone's name in brackets, as in RFC 9557. */
export function zonedDateTimeText(time: Moment): string {
  return isoDateTime(time) + (time.zone?.kind === 'named' ? `[${time.zone.key}]` : '');
}
