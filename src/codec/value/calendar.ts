import type { CalendarDate, Clock, Duration, Moment } from './model.ts';

export const DATE_FIELDS = ['year', 'month', 'day'] as const;
export const CLOCK_FIELDS = ['hour', 'minute', 'second', 'microsecond'] as const;
export const MOMENT_FIELDS = [...DATE_FIELDS, ...CLOCK_FIELDS] as const;

export const MIDNIGHT: Clock = { hour: 0, minute: 0, second: 0, microsecond: 0 };

export const SECONDS_PER_DAY = 86_400;
const DAYS_IN_4_YEARS = 1461;
const DAYS_IN_400_YEARS = 146_097;
/** From 1 March of the year 0 to 1970. */
const DAYS_FROM_YEAR_ZERO = 719_468;
/** A Date's last, on either side of 1970. */
const LAST_SECOND = 8.64e12;
const MICROSECONDS_PER_DAY = 86_400_000_000n;
const MAX_DURATION_DAYS = 999_999_999n;

function inRange(value: number, low: number, high: number): boolean {
  return Number.isInteger(value) && value >= low && value <= high;
}

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** What is wrong with a date, in Python's range of years, or nothing. */
export function dateFault({ year, month, day }: CalendarDate): string | undefined {
  if (!inRange(year, 1, 9999)) return `the year is ${year}, but must be from 1 to 9999`;
  if (!inRange(month, 1, 12)) return `the month is ${month}, but must be from 1 to 12`;
  const last = daysInMonth(year, month);
  return inRange(day, 1, last) ? undefined : `the day is ${day}, but must be from 1 to ${last}`;
}

const [YEAR_1, YEAR_10000] = [-62_135_596_800_000, 253_402_300_800_000];

/** Whether a Python datetime can hold this count of milliseconds since 1970. */
export function isInPythonRange(milliseconds: number): boolean {
  return milliseconds >= YEAR_1 && milliseconds < YEAR_10000;
}

const fieldFault = (field: string, value: number, last: number): string | undefined =>
  inRange(value, 0, last) ? undefined : `the ${field} is ${value}, but must be from 0 to ${last}`;

/** What is wrong with a time of day, or nothing. */
export function clockFault({ hour, minute, second, microsecond }: Clock): string | undefined {
  return (
    fieldFault('hour', hour, 23) ??
    fieldFault('minute', minute, 59) ??
    fieldFault('second', second, 59) ??
    fieldFault('microsecond', microsecond, 999_999)
  );
}

/** Whole seconds since 1970 that the wall time would be in UTC. The zone is ignored. */
export function wallSeconds({ year, month, day, hour, minute, second }: Moment): number {
  // Date.UTC reads the years 0 to 99 as 19xx; the calendar repeats every 400 years, or 146,097 days.
  const shift = year >= 0 && year < 100 ? 1 : 0;
  return (
    Date.UTC(year + 400 * shift, month - 1, day, hour, minute, second) / 1000 -
    shift * DAYS_IN_400_YEARS * SECONDS_PER_DAY
  );
}

/** The wall time in UTC, without a zone, at whole seconds since 1970. */
export function wallTime(seconds: number, microsecond = 0): Moment {
  // A Date's getters are slow. Like a Date, this has only NaN for a time out of range.
  const whole = Math.abs(seconds) <= LAST_SECOND ? Math.floor(Math.trunc(seconds * 1000) / 1000) : NaN;
  if (Number.isNaN(whole))
    return { year: NaN, month: NaN, day: NaN, hour: NaN, minute: NaN, second: NaN, microsecond };
  const days = Math.floor(whole / SECONDS_PER_DAY);
  const time = (whole - days * SECONDS_PER_DAY) | 0;
  // Years are counted from March, so that each leap day ends its year, its four years and its century.
  const sinceYearZero = (days + DAYS_FROM_YEAR_ZERO) | 0;
  const century = Math.floor((4 * sinceYearZero + 3) / DAYS_IN_400_YEARS);
  const inCentury = sinceYearZero - Math.floor((century * DAYS_IN_400_YEARS) / 4);
  const years = ((4 * inCentury + 3) / DAYS_IN_4_YEARS) | 0;
  const inYear = inCentury - ((years * DAYS_IN_4_YEARS) >> 2);
  // From March on, each five months have 153 days.
  const months = ((5 * inYear + 2) / 153) | 0;
  return {
    year: (100 * century + years + (months >= 10 ? 1 : 0)) | 0,
    month: ((months + 2) % 12) + 1,
    day: inYear - (((153 * months + 2) / 5) | 0) + 1,
    hour: (time / 3600) | 0,
    minute: ((time / 60) | 0) % 60,
    second: time % 60,
    microsecond,
  };
}

export function wallTimeAtMilliseconds(milliseconds: number): Moment {
  const seconds = Math.floor(milliseconds / 1000);
  return wallTime(seconds, (milliseconds - seconds * 1000) * 1000);
}

/** Gives nothing beyond the range of Python's timedelta. */
export function durationOf(microseconds: bigint): Duration | undefined {
  const rest = ((microseconds % MICROSECONDS_PER_DAY) + MICROSECONDS_PER_DAY) % MICROSECONDS_PER_DAY;
  const days = (microseconds - rest) / MICROSECONDS_PER_DAY;
  if (days > MAX_DURATION_DAYS || days < -MAX_DURATION_DAYS) return undefined;
  return { days: Number(days), seconds: Number(rest / 1_000_000n), microseconds: Number(rest % 1_000_000n) };
}

export function totalMicroseconds({ days, seconds, microseconds }: Duration): bigint {
  return BigInt(days) * MICROSECONDS_PER_DAY + BigInt(seconds * 1_000_000 + microseconds);
}

/** Python's `total_seconds()`, which divides exactly and rounds once, as reading the decimal does. */
export function totalSeconds(duration: Duration): number {
  return Number(`${totalMicroseconds(duration)}e-6`);
}

/** Microseconds in each of timedelta's arguments, in their positional order. */
export const DURATION_UNITS: ReadonlyMap<string, number> = new Map([
  ['days', 86_400e6],
  ['seconds', 1e6],
  ['microseconds', 1],
  ['milliseconds', 1e3],
  ['minutes', 60e6],
  ['hours', 3600e6],
  ['weeks', 604_800e6],
]);

/** Python's `timedelta(**amounts)`. Gives nothing for an unknown unit or a result out of range. */
export function durationFromUnits(
  amounts: Iterable<readonly [unit: string, amount: number]>,
): Duration | undefined {
  let whole = 0n;
  let fraction = 0;
  for (const [unit, amount] of amounts) {
    const size = DURATION_UNITS.get(unit);
    if (size === undefined || !Number.isFinite(amount)) return undefined;
    whole += BigInt(Math.trunc(amount)) * BigInt(size);
    fraction += (amount % 1) * size;
  }
  const floor = whole + BigInt(Math.floor(fraction));
  const rest = fraction - Math.floor(fraction);
  return durationOf(rest > 0.5 || (rest === 0.5 && floor % 2n !== 0n) ? floor + 1n : floor);
}

/** 1 for the first of January of the year 1. */
export function ordinalOf({ year, month, day }: CalendarDate): number {
  return wallSeconds({ year, month, day, ...MIDNIGHT }) / SECONDS_PER_DAY + 719_163;
}

/** 0 for Monday. */
export const weekdayOf = (date: CalendarDate): number => (ordinalOf(date) + 6) % 7;
