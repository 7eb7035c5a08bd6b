import { int, make } from '../../value/build.ts';
import { isInPythonRange, wallSeconds, wallTime, wallTimeAtMilliseconds } from '../../value/calendar.ts';
import { isoDateTime, isoOffset, pad, parseIsoDateTime } from '../../value/iso.ts';
import type { DateTimeValue, Moment, Value } from '../../value/model.ts';
import { epochMilliseconds, UTC, utcOffset } from '../../value/zones.ts';
import type { Writing } from '../engine/encoding.ts';
import { assumeUtcIfUnknown } from '../engine/instants.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { template, type Shape } from '../engine/shapes.ts';

const numberLong = template('$numberLong');

/** Milliseconds since 1970 at the start of the years 1 and 10000, and at the ends of a JavaScript Date. */
const CALENDAR_END = 8.64e15;

function writeIso(value: DateTimeValue, writing: Writing): string {
  const offset = utcOffset(value) ?? 0;
  const milliseconds = Math.floor(value.microsecond / 1000);
  const fraction = milliseconds ? `.${pad(milliseconds, 3)}` : '';
  if (offset % 60 !== 0) {
    const message = `The offset ${isoOffset(offset)} has seconds: PyMongo writes it, but cannot read it back. Convert the time to UTC first.`;
    writing.warn(value, 'offset-seconds', message);
  }
  const wall = isoDateTime({ ...value, microsecond: 0, zone: undefined });
  return wall + fraction + (offset === 0 ? 'Z' : isoOffset(offset).replaceAll(':', ''));
}

/** The payload of `$date`. */
export function writeDate(value: DateTimeValue, writing: Writing): Shape {
  assumeUtcIfUnknown(value, writing);
  const milliseconds = epochMilliseconds(value);
  if (value.microsecond % 1000 !== 0) {
    const message = `A BSON date holds milliseconds, so .${pad(value.microsecond, 6)} loses its last three digits.`;
    writing.warn(value, 'microseconds-cut', message);
  }
  if (writing.encoding.id === 'ejson-relaxed' && milliseconds >= 0 && value.year <= 9999)
    return writeIso(value, writing);
  if (value.year >= 1 && value.year <= 9999 && !isInPythonRange(milliseconds))
    return writing.refuse(value, 'OverflowError', 'in UTC it lies outside the years 1 to 9999');
  return numberLong(String(milliseconds));
}

/** A BSON date is an instant. With its defaults, PyMongo gives the wall time in UTC and drops the zone. */
function instant(time: Moment, reader: Reader): Value {
  return make('datetime', reader.predicting ? time : { ...time, zone: UTC });
}

function readIso(payload: Value, text: string, reader: Reader): Value {
  const time = parseIsoDateTime(text);
  if (!time) throw Malformed.expected('a date and time such as 2024-05-17T09:30:00Z', payload, 'ValueError');
  const offset = utcOffset(time) ?? 0;
  if (!/^.{10}T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d(:?\d\d)?)?$/.test(text))
    reader.libraryRaises(payload, 'ValueError', 'it needs a T, the seconds, and an offset in whole minutes');
  const seconds = wallSeconds(time) - offset;
  if (!isInPythonRange(seconds * 1000))
    reader.libraryRaises(payload, 'OverflowError', 'in UTC it lies outside the years 1 to 9999');
  return instant(wallTime(seconds, time.microsecond), reader);
}

export function readDate(payload: Value, reader: Reader): Value {
  if (payload.kind === 'str') return readIso(payload, payload.value, reader);
  const isNumber = payload.kind === 'int' || payload.kind === 'float';
  const milliseconds = isNumber ? Math.trunc(Number(payload.text)) : NaN;
  if (!isNumber || !Number.isFinite(milliseconds))
    throw Malformed.expected('an ISO 8601 string or milliseconds since 1970', payload);
  if (!isInPythonRange(milliseconds))
    reader.libraryRaises(payload, 'InvalidBSON', 'the date lies outside the years 1 to 9999');
  if (Math.abs(milliseconds) <= CALENDAR_END) return instant(wallTimeAtMilliseconds(milliseconds), reader);
  const items = [int(payload.kind === 'int' ? payload.text : BigInt(milliseconds))];
  return make('instance', { module: 'bson.datetime_ms', name: 'DatetimeMS', fields: ['value'], items });
}
