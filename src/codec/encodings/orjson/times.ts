import { wallSeconds } from '../../value/calendar.ts';
import { isoDate, isoOffset, isoTime, pad } from '../../value/iso.ts';
import type { Clock, DateTimeValue, Moment, TimeValue, ValueOf } from '../../value/model.ts';
import { offsetAtInstant } from '../../value/zones.ts';
import type { Writing } from '../engine/encoding.ts';
import { offsetOf } from '../python/offsets.ts';
import type { Flags } from './options.ts';

function clockText(clock: Clock, flags: Flags): string {
  const microsecond = flags.has('OPT_OMIT_MICROSECONDS') ? 0 : clock.microsecond;
  return isoTime({ ...clock, microsecond, zone: undefined });
}

/** Seconds round to a minute, which is never carried into the hour. */
function offsetText(offset: number, flags: Flags): string {
  if (offset === 0 && flags.has('OPT_UTC_Z')) return 'Z';
  return isoOffset(offset).slice(0, 4) + pad(Math.round((Math.abs(offset) % 3600) / 60));
}

export function dateTimeText(time: Moment, offset: number | undefined, flags: Flags): string {
  const written = offset ?? (flags.has('OPT_NAIVE_UTC') ? 0 : undefined);
  return `${isoDate(time)}T${clockText(time, flags)}${written === undefined ? '' : offsetText(written, flags)}`;
}

/** It asks a pytz zone for the offset of the normalised time, and keeps the clock of the time as it was. */
function writtenOffset(value: DateTimeValue, writing: Writing): number | undefined {
  const own = offsetOf(value, writing);
  const { zone } = value;
  if (own === undefined) return undefined;
  const isPytz = zone?.kind === 'named' && zone.library === 'pytz';
  const found = isPytz ? offsetAtInstant(zone.key, wallSeconds(value) - own) : undefined;
  // pytz holds every offset in whole minutes.
  const offset = found === undefined ? own : Math.round(found / 60) * 60;
  if (offset !== own || offset % 60 !== 0) {
    const message = `orjson writes the offset ${isoOffset(own)} as ${offsetText(offset, new Set())}, which moves the instant.`;
    writing.warn(value, 'library-bug', message);
  }
  return offset;
}

/** A fraction of five digits loses the zero before it. A datetime's does not. */
function timeText(value: TimeValue, flags: Flags, writing: Writing): string {
  const right = clockText(value, flags);
  const text = right.replace(/\.0(?=[1-9])/, '.');
  if (text !== right)
    writing.warn(value, 'library-bug', `orjson writes the time ${right} as ${text}, which is another time.`);
  return text;
}

/** Nothing for a time that has a zone, which it refuses. */
export function temporalText(
  value: ValueOf<'date' | 'time' | 'datetime'>,
  flags: Flags,
  writing: Writing,
): string | undefined {
  if (value.kind === 'date') return isoDate(value);
  if (value.kind === 'time') return value.zone ? undefined : timeText(value, flags, writing);
  return dateTimeText(value, writtenOffset(value, writing), flags);
}
