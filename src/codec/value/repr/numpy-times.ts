import { parseDtype } from '../dtype.ts';
import type { Value } from '../model.ts';
import { cellOfTicks, isoOfTicks, ticksOfCell } from '../ticks.ts';

// How numpy prints the cells of datetime64 and timedelta64, and reads them from Python source.

/** `isoLength` is how much of `2020-01-02T03:04:05.678901234` the unit prints. */
const UNITS = new Map<string | undefined, { isoLength: number; plural: string }>([
  ['Y', { isoLength: 4, plural: 'years' }],
  ['M', { isoLength: 7, plural: 'months' }],
  ['D', { isoLength: 10, plural: 'days' }],
  ['W', { isoLength: 10, plural: 'weeks' }],
  ['h', { isoLength: 13, plural: 'hours' }],
  ['m', { isoLength: 16, plural: 'minutes' }],
  ['s', { isoLength: 19, plural: 'seconds' }],
  ['ms', { isoLength: 23, plural: 'milliseconds' }],
  ['us', { isoLength: 26, plural: 'microseconds' }],
  ['ns', { isoLength: 29, plural: 'nanoseconds' }],
  ['ps', { isoLength: 32, plural: 'picoseconds' }],
  ['fs', { isoLength: 35, plural: 'femtoseconds' }],
  ['as', { isoLength: 38, plural: 'attoseconds' }],
]);

export function isTimeDtype(dtype: string): boolean {
  return /^(?:datetime|timedelta)64/.test(dtype) && parseDtype(dtype) !== undefined;
}

export function unitCode(dtype: string): string | undefined {
  return parseDtype(dtype)?.unit;
}

/** The unit that numpy infers from how much of an ISO time is written. */
export function timeUnitOf(iso: string): string {
  const offsetAt = iso.slice(11).search(/[Z+-]/);
  const length = offsetAt < 0 ? iso.length : 11 + offsetAt;
  return [...UNITS].find(([, unit]) => unit.isoLength >= length)?.[0] ?? 'as';
}

/** A cell from its ISO text, its count of units or a Python value. Nothing if it does not fit. */
export function parseTimeCell(spelling: string, value: Value): Value | undefined {
  if (value.kind === 'npscalar' && value.dtype === spelling && Array.isArray(value.cells))
    return value.cells[0];
  const dtype = parseDtype(spelling);
  const ticks = dtype && ticksOfCell(value, dtype);
  if (!dtype || ticks === undefined) return undefined;
  return Object.assign(cellOfTicks(ticks, dtype), { start: value.start, end: value.end });
}

/** A cell as numpy prints it: ISO text, a count of units or `NaT`. */
export function timeCellText(spelling: string, cell: Value): string {
  const dtype = parseDtype(spelling);
  const ticks = dtype && ticksOfCell(cell, dtype);
  if (!dtype || ticks === undefined || cell.kind === 'null') return 'NaT';
  if (dtype.family === 'timedelta') return String(ticks);
  const iso = isoOfTicks(ticks, dtype);
  if (iso === undefined) return String(ticks);
  const longerYear = iso.indexOf('-', 1) - 4;
  return iso.slice(0, longerYear + (UNITS.get(dtype.unit)?.isoLength ?? iso.length));
}

/** The word that follows the count in `str()` of a timedelta64. */
export function unitName(dtype: string): string {
  return UNITS.get(unitCode(dtype))?.plural ?? 'generic time units';
}
