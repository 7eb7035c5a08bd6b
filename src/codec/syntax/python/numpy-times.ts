import { int, make, nullValue } from '../../value/build.ts';
import { dateFault, durationOf, totalMicroseconds, wallSeconds, wallTime } from '../../value/calendar.ts';
import { isoDate, pad, parseIsoDateTime } from '../../value/iso.ts';
import type { Value } from '../../value/model.ts';

// Cells of datetime64 and timedelta64 hold what `tolist()` gives: a date, a datetime or a timedelta where
// the unit allows one, otherwise an int, and None for NaT.

interface Unit {
  /** Zero for years and months, whose length varies. */
  nanoseconds: bigint;
  /** How much of `2020-01-02T03:04:05.678901234` it prints. */
  isoLength: number;
  plural: string;
}

const UNITS = new Map<string, Unit>([
  ['Y', { nanoseconds: 0n, isoLength: 4, plural: 'years' }],
  ['M', { nanoseconds: 0n, isoLength: 7, plural: 'months' }],
  ['D', { nanoseconds: 86_400_000_000_000n, isoLength: 10, plural: 'days' }],
  ['W', { nanoseconds: 604_800_000_000_000n, isoLength: 10, plural: 'weeks' }],
  ['h', { nanoseconds: 3_600_000_000_000n, isoLength: 13, plural: 'hours' }],
  ['m', { nanoseconds: 60_000_000_000n, isoLength: 16, plural: 'minutes' }],
  ['s', { nanoseconds: 1_000_000_000n, isoLength: 19, plural: 'seconds' }],
  ['ms', { nanoseconds: 1_000_000n, isoLength: 23, plural: 'milliseconds' }],
  ['us', { nanoseconds: 1000n, isoLength: 26, plural: 'microseconds' }],
  ['ns', { nanoseconds: 1n, isoLength: 29, plural: 'nanoseconds' }],
]);

const GENERIC: Unit = { nanoseconds: 0n, isoLength: 29, plural: 'generic time units' };
const BILLION = 1_000_000_000n;
const EARLIEST = '0001-01-01T00:00:00.000000000';

export function isTimeDtype(dtype: string): boolean {
  return /^(?:datetime|timedelta)64(?:\[(?:[YMWDhms]|[mun]s)\])?$/.test(dtype);
}

export function unitCode(dtype: string): string | undefined {
  return /\[(\w+)\]/.exec(dtype)?.[1];
}

function unitOf(dtype: string): Unit {
  return UNITS.get(unitCode(dtype) ?? '') ?? GENERIC;
}

/** The unit that numpy infers from how much of an ISO time is written. */
export function timeUnitOf(iso: string): string {
  return [...UNITS].find(([, unit]) => unit.isoLength >= iso.length)?.[0] ?? 'ns';
}

function isoOfNanoseconds(total: bigint): string {
  const fraction = ((total % BILLION) + BILLION) % BILLION;
  const time = wallTime(Number((total - fraction) / BILLION));
  return `${isoDate(time)}T${pad(time.hour)}:${pad(time.minute)}:${pad(time.second)}.${pad(Number(fraction), 9)}`;
}

function fullIso(value: Value, unit: Unit): string | undefined {
  if (value.kind === 'date') return isoDate(value);
  if (value.kind === 'int')
    return unit.nanoseconds ? isoOfNanoseconds(BigInt(value.text) * unit.nanoseconds) : undefined;
  if (value.kind !== 'datetime') return value.kind === 'str' ? value.value : undefined;
  return isoOfNanoseconds(BigInt(wallSeconds(value)) * BILLION + BigInt(value.microsecond) * 1000n);
}

function momentCell(value: Value, unit: Unit): Value | undefined {
  const written = fullIso(value, unit)?.slice(0, unit.isoLength) ?? '';
  const iso = written + EARLIEST.slice(written.length);
  const time = written.length < 4 ? undefined : parseIsoDateTime(iso);
  if (!time || time.zone || dateFault(time)) return undefined;
  if (unit.nanoseconds === 1n) return int(BigInt(wallSeconds(time)) * BILLION + BigInt(iso.slice(20)), value);
  const { year, month, day } = time;
  return unit.isoLength > 10 ? make('datetime', time, value) : make('date', { year, month, day }, value);
}

/** A cell from its ISO text, its count of units or a Python value. Nothing if it does not fit. */
export function parseTimeCell(dtype: string, value: Value): Value | undefined {
  if (value.kind === 'null' || (value.kind === 'str' && /^nat$/i.test(value.value))) return nullValue(value);
  if (value.kind === 'npscalar' && value.dtype === dtype && Array.isArray(value.cells)) return value.cells[0];
  const unit = unitOf(dtype);
  if (dtype.startsWith('datetime')) return momentCell(value, unit);
  if (value.kind !== 'int' || value.text.length > 20) return undefined;
  const duration = unit.nanoseconds > 1n && durationOf((BigInt(value.text) * unit.nanoseconds) / 1000n);
  return duration ? make('timedelta', duration, value) : value;
}

/** A cell as numpy prints it: ISO text, a count of units or `NaT`. */
export function timeCellText(dtype: string, cell: Value): string {
  const unit = unitOf(dtype);
  if (cell.kind === 'null') return 'NaT';
  if (cell.kind === 'timedelta') return String((totalMicroseconds(cell) * 1000n) / (unit.nanoseconds || 1n));
  if (dtype.startsWith('timedelta')) return cell.kind === 'int' ? cell.text : 'NaT';
  return fullIso(cell, unit)?.slice(0, unit.isoLength) ?? 'NaT';
}

/** The word that follows the count in `str()` of a timedelta64. */
export function unitName(dtype: string): string {
  return unitOf(dtype).plural;
}
