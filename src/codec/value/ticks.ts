import { int, make, nullValue } from './build.ts';
import { durationOf, MIDNIGHT, totalMicroseconds, wallSeconds, wallTime } from './calendar.ts';
import { isoDate, isoDateTime, parseIsoDateTime } from './iso.ts';
import type { Moment, Value } from './model.ts';
import type { Dtype } from './dtype.ts';
import { utcOffset } from './zones.ts';

// datetime64 and timedelta64 count ticks of their unit. A cell is what `tolist()` makes of the count: a date,
// a datetime or a timedelta where Python's classes can hold it, None for NaT, and otherwise the integer.

const NOT_A_TIME = -(2n ** 63n);
const EARLIEST = '0001-01-01T00:00';
const SECOND = 10n ** 18n;
const MICROSECOND = 10n ** 12n;

/** Attoseconds in each unit that has a fixed length. */
const TICK_LENGTHS = new Map<string | undefined, bigint>([
  ['W', 604_800n * SECOND],
  ['D', 86_400n * SECOND],
  ['h', 3600n * SECOND],
  ['m', 60n * SECOND],
  ['s', SECOND],
  ['ms', 10n ** 15n],
  ['us', MICROSECOND],
  ['ns', 10n ** 9n],
  ['ps', 10n ** 6n],
  ['fs', 10n ** 3n],
  ['as', 1n],
]);

function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}

function timeOfTicks(ticks: bigint, { family, unit }: Dtype): Value | undefined {
  const length = TICK_LENGTHS.get(unit);
  if (length === undefined) {
    if (family !== 'datetime' || !unit) return undefined;
    const months = Number(ticks) * (unit === 'Y' ? 12 : 1) + 1970 * 12;
    const year = Math.floor(months / 12);
    return year >= 1 && year <= 9999 ? make('date', { year, month: (months % 12) + 1, day: 1 }) : undefined;
  }
  if ((ticks * length) % MICROSECOND !== 0n) return undefined;
  const duration = durationOf((ticks * length) / MICROSECOND);
  if (!duration || family === 'timedelta') return duration && make('timedelta', duration);
  const time = wallTime(duration.days * 86_400 + duration.seconds, duration.microseconds);
  const { year, month, day } = time;
  if (!(year >= 1 && year <= 9999)) return undefined;
  return unit === 'D' || unit === 'W' ? make('date', { year, month, day }) : make('datetime', time);
}

export function cellOfTicks(ticks: bigint, dtype: Dtype): Value {
  if (ticks === NOT_A_TIME) return nullValue();
  const isTooFine = (TICK_LENGTHS.get(dtype.unit) ?? SECOND) < MICROSECOND;
  return (isTooFine ? undefined : timeOfTicks(ticks, dtype)) ?? int(ticks);
}

/** Like `cellOfTicks`, but a count of nanoseconds is a time too, when no digit is lost. */
export function readableCellOfTicks(ticks: bigint, dtype: Dtype): Value {
  return ticks === NOT_A_TIME ? nullValue() : (timeOfTicks(ticks, dtype) ?? int(ticks));
}

/** numpy takes an ISO time that stops after any field. */
function wallTimeOf(cell: Value): Moment | undefined {
  if (cell.kind === 'datetime') return cell;
  if (cell.kind === 'date') return { ...cell, ...MIDNIGHT };
  if (cell.kind !== 'str' || cell.value.length < 4) return undefined;
  return parseIsoDateTime(cell.value + EARLIEST.slice(cell.value.length));
}

function countTicks(cell: Value, { family, unit }: Dtype): bigint | undefined {
  if (cell.kind === 'int') return BigInt(cell.text);
  if (cell.kind === 'null' || (cell.kind === 'str' && /^nat$/i.test(cell.value))) return NOT_A_TIME;
  const length = TICK_LENGTHS.get(unit);
  if (family === 'timedelta')
    return cell.kind === 'timedelta' && length
      ? floorDivide(totalMicroseconds(cell) * MICROSECOND, length)
      : undefined;
  const time = wallTimeOf(cell);
  if (!time || !unit) return undefined;
  const digits = cell.kind === 'str' ? /\.(\d{1,18})/.exec(cell.value)?.[1] : undefined;
  const fraction = digits ? BigInt(digits.padEnd(18, '0')) : BigInt(time.microsecond) * MICROSECOND;
  if (length)
    return floorDivide(BigInt(wallSeconds(time) - (utcOffset(time) ?? 0)) * SECOND + fraction, length);
  return BigInt(unit === 'Y' ? time.year - 1970 : (time.year - 1970) * 12 + time.month - 1);
}

/** Gives nothing for a value that the dtype cannot hold. */
export function ticksOfCell(cell: Value, dtype: Dtype): bigint | undefined {
  const ticks = countTicks(cell, dtype);
  return ticks !== undefined && BigInt.asIntN(64, ticks) === ticks ? ticks : undefined;
}

/** The instant that a datetime64 count stands for, in ISO 8601 with 18 fraction digits. */
export function isoOfTicks(ticks: bigint, dtype: Dtype): string | undefined {
  const length = TICK_LENGTHS.get(dtype.unit);
  if (length === undefined) {
    const date = timeOfTicks(ticks, dtype);
    return date?.kind === 'date' ? isoDate(date) : undefined;
  }
  const seconds = floorDivide(ticks * length, SECOND);
  const time = wallTime(Number(seconds));
  const fraction = String(ticks * length - seconds * SECOND).padStart(18, '0');
  return Number.isNaN(time.year) ? undefined : `${isoDateTime(time)}.${fraction}`;
}
