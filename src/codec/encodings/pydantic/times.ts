import {
  durationOf,
  MIDNIGHT,
  SECONDS_PER_DAY,
  totalMicroseconds,
  wallSeconds,
} from '../../value/calendar.ts';
import { isoDate, isoOffset, isoTime, pad } from '../../value/iso.ts';
import type { DateTimeValue, Duration, TimeValue, Value, ValueOf } from '../../value/model.ts';
import { magnitude } from '../../value/numbers.ts';
import type { Writing } from '../engine/encoding.ts';
import { offsetOf } from '../python/offsets.ts';
import type { Config } from './options.ts';

type Temporal = ValueOf<'date' | 'time' | 'datetime' | 'timedelta'>;

const EPOCH = { year: 1970, month: 1, day: 1 };

function clockText(value: TimeValue | DateTimeValue, writing: Writing): string {
  const clock = isoTime({ ...value, zone: undefined });
  const offset = offsetOf(value, writing);
  if (offset === undefined) return clock;
  if (offset % 60 !== 0) {
    const message = `pydantic leaves out the seconds of the offset ${isoOffset(offset)}, which moves the instant.`;
    writing.warn(value, 'offset-seconds', message);
  }
  return clock + (offset === 0 ? 'Z' : isoOffset(offset).slice(0, 6));
}

/** ISO 8601 without its zero parts. A year is 365 days. */
function durationText(duration: Duration): string {
  const total = totalMicroseconds(duration);
  const size = magnitude(total);
  const [seconds, microseconds] = [Number(size / 1_000_000n), Number(size % 1_000_000n)];
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  const part = (count: number, unit: string): string => (count >= 1 ? Math.floor(count) + unit : '');
  const fraction = microseconds ? `.${pad(microseconds, 6).replace(/0+$/, '')}` : '';
  const last = seconds % 60 || fraction || size === 0n ? `${seconds % 60}${fraction}S` : '';
  const clock = part((seconds % SECONDS_PER_DAY) / 3600, 'H') + part((seconds % 3600) / 60, 'M') + last;
  return `${total < 0n ? '-' : ''}P${part(days / 365, 'Y')}${part(days % 365, 'D')}${clock && `T${clock}`}`;
}

/**
 * Since 1970, or for a time since midnight. A naive datetime counts as UTC, and a time's offset is ignored.
 * The order of the steps is the library's, as it shows in the last digit.
 */
function countOf(value: Temporal, perSecond: number, writing: Writing): number {
  const unit = 1e6 / perSecond;
  if (value.kind === 'timedelta') {
    const total = totalMicroseconds(value);
    if (BigInt.asIntN(64, total) === total) return Number(total) / unit;
    return value.days * SECONDS_PER_DAY * perSecond + value.seconds * perSecond + value.microseconds / unit;
  }
  const time = { ...EPOCH, ...MIDNIGHT, ...value };
  const offset = value.kind === 'datetime' ? (offsetOf(value, writing) ?? 0) : 0;
  return (wallSeconds(time) - offset) * perSecond + time.microsecond / unit;
}

/** pandas' Timedelta has nanoseconds beyond its base, which are rounded and not cut. */
function toNearestMicrosecond(base: ValueOf<'timedelta'>, value: Value): ValueOf<'timedelta'> {
  const extra = value.kind === 'instance' ? value.items.at(1) : undefined;
  if (extra?.kind !== 'int') return base;
  const total = totalMicroseconds(base);
  return Number(extra.text) >= (total < 0n ? 501 : 500) ? { ...base, ...durationOf(total + 1n) } : base;
}

/** ISO text, or a count where the settings ask for one. */
export function temporalForm(value: Temporal, config: Config, writing: Writing): string | number {
  const isFloat = value.kind === 'timedelta' && config.ser_json_timedelta === 'float';
  const mode = config.ser_json_temporal ?? (isFloat ? 'seconds' : 'iso8601');
  if (mode !== 'iso8601') return countOf(value, mode === 'seconds' ? 1 : 1000, writing);
  if (value.kind === 'timedelta') return durationText(value);
  if (value.kind === 'date') return isoDate(value);
  return value.kind === 'time' ? clockText(value, writing) : `${isoDate(value)}T${clockText(value, writing)}`;
}

/** A subclass is counted in seconds, which the library then divides by 1,000 where it should multiply. */
export function subclassDurationForm(
  base: ValueOf<'timedelta'>,
  value: Value,
  config: Config,
  writing: Writing,
): string | number {
  const form = temporalForm(toNearestMicrosecond(base, value), config, writing);
  if (typeof form === 'string') return form;
  const extra = value.kind === 'instance' ? value.items.at(1) : undefined;
  const nanoseconds = totalMicroseconds(base) * 1000n + BigInt(extra?.kind === 'int' ? extra.text : 0);
  const seconds = Number(nanoseconds) / 1e9;
  if (config.ser_json_temporal !== 'milliseconds') return seconds;
  writing.warn(
    value,
    'library-bug',
    'pydantic writes a subclass of timedelta as a million times too few milliseconds.',
  );
  return seconds / 1000;
}
