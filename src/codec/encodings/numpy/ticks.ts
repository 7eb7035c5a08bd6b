import { int, make, nullValue } from '../../value/build.ts';
import { durationOf, totalMicroseconds, wallSeconds, wallTime } from '../../value/calendar.ts';
import { parseIsoDate, parseIsoDateTime } from '../../value/iso.ts';
import type { CalendarDate, Clock, Value } from '../../value/model.ts';
import type { Dtype } from './dtype.ts';

// datetime64 and timedelta64 count ticks of their unit. A cell is what `tolist()` makes of the count: a date,
// a datetime or a timedelta where Python's classes can hold it, None for NaT, and otherwise the integer.

const NOT_A_TIME = -(2n ** 63n);
const MIDNIGHT: Clock = { hour: 0, minute: 0, second: 0, microsecond: 0 };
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

function wallTimeOf(cell: Value): (CalendarDate & Clock) | undefined {
  if (cell.kind === 'datetime') return cell;
  if (cell.kind === 'str' && cell.value.length > 10) return parseIsoDateTime(cell.value);
  const date = cell.kind === 'str' ? parseIsoDate(cell.value) : cell.kind === 'date' ? cell : undefined;
  return date && { ...date, ...MIDNIGHT };
}

function countTicks(cell: Value, { family, unit }: Dtype): bigint | undefined {
  if (cell.kind === 'int') return BigInt(cell.text);
  if (cell.kind === 'null' || (cell.kind === 'str' && cell.value === 'NaT')) return NOT_A_TIME;
  const length = TICK_LENGTHS.get(unit);
  if (family === 'timedelta')
    return cell.kind === 'timedelta' && length
      ? floorDivide(totalMicroseconds(cell) * MICROSECOND, length)
      : undefined;
  const time = wallTimeOf(cell);
  if (!time || !unit) return undefined;
  if (length)
    return floorDivide(BigInt(wallSeconds(time)) * SECOND + BigInt(time.microsecond) * MICROSECOND, length);
  return BigInt(unit === 'Y' ? time.year - 1970 : (time.year - 1970) * 12 + time.month - 1);
}

/** Gives nothing for a value that the dtype cannot hold. */
export function ticksOfCell(cell: Value, dtype: Dtype): bigint | undefined {
  const ticks = countTicks(cell, dtype);
  return ticks !== undefined && BigInt.asIntN(64, ticks) === ticks ? ticks : undefined;
}
