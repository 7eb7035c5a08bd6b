import { cellAt, NUMERIC_DTYPES, TYPED_ARRAYS, typedArrayValue } from '../value/arrays.ts';
import { bool, make, nullValue, numberValue, str } from '../value/build.ts';
import { isInPythonRange, wallTimeAtMilliseconds } from '../value/calendar.ts';
import { isoDate, isoTime } from '../value/iso.ts';
import { LIMITS, LimitError } from '../value/limits.ts';
import type { ArrayValue, Container, DateTimeValue, NumericCells, RefValue, Value } from '../value/model.ts';
import { isSafeIntegerText } from '../value/numbers.ts';
import { epochMilliseconds, isKnownZone, UTC, utcOffset } from '../value/zones.ts';
import { Complex, Decimal, Foreign, Fraction, NDArray, ObjectId, UUID } from './classes.ts';
import { clockOf, DateTime, dateTimeOf, PlainDate, Time, TimeDelta, zonedDateTimeText } from './times.ts';

// Native values without children, to the value model and back.

export function isSafeBigInt(value: bigint): boolean {
  return value <= Number.MAX_SAFE_INTEGER && value >= Number.MIN_SAFE_INTEGER;
}

export function jsonScalarValue(native: unknown): Value | undefined {
  if (typeof native === 'string') return str(native);
  if (typeof native === 'number') return numberValue(native);
  if (typeof native === 'boolean') return bool(native);
  return native === null ? nullValue() : undefined;
}

export function typedArrayName(native: unknown): string | undefined {
  const name = ArrayBuffer.isView(native) ? Reflect.get(native, Symbol.toStringTag) : undefined;
  return TYPED_ARRAYS.has(name) ? name : undefined;
}

function dateValue(date: Date): Value {
  if (isInPythonRange(date.getTime()))
    return make('datetime', { ...wallTimeAtMilliseconds(date.getTime()), zone: UTC });
  return Number.isNaN(date.getTime())
    ? nullValue()
    : make('opaque', { name: 'Date', text: date.toISOString() });
}

function bigIntValue(native: bigint): Value {
  const text = String(native);
  if (text.length > LIMITS.digits) throw new LimitError('digits', 'This BigInt');
  return make('int', { text, subtype: 'bigint' });
}

export function leafValue(native: unknown): Value | undefined {
  if (native === undefined) return make('undefined', {});
  if (typeof native === 'bigint') return bigIntValue(native);
  if (native instanceof Date) return dateValue(native);
  if (native instanceof RegExp)
    return make('regex', { pattern: native.source, flags: native.flags, dialect: 'javascript' });
  if (native instanceof URL) return make('url', { text: native.href });
  if (native instanceof Decimal) return make('decimal', { text: native.text });
  if (native instanceof Fraction) return make('fraction', { ...native });
  if (native instanceof Complex) return make('complex', { ...native });
  if (native instanceof UUID) return make('uuid', { text: native.hex });
  if (native instanceof ObjectId) return make('objectid', { text: native.hex });
  if (native instanceof PlainDate) return make('date', { ...native });
  if (native instanceof Time) return make('time', clockOf(native));
  if (native instanceof DateTime) return make('datetime', dateTimeOf(native));
  if (native instanceof TimeDelta) return make('timedelta', { ...native });
  if (native instanceof NDArray)
    return make('ndarray', { dtype: native.dtype, shape: native.shape, cells: native.data });
  if (native instanceof Foreign) return native.value;
  if (native instanceof ArrayBuffer) return make('bytes', { data: new Uint8Array(native) });
  const name = typedArrayName(native);
  if (name === 'Uint8Array') return make('bytes', { data: native as Uint8Array });
  return name === undefined ? undefined : typedArrayValue(name, native as NumericCells);
}

function nativeDateTime(value: DateTimeValue): unknown {
  const { zone } = value;
  const isUtc = zone?.kind === 'named' ? /^(Etc\/)?UTC$/.test(zone.key) : utcOffset(value) === 0;
  if (isUtc && value.microsecond % 1000 === 0) return new Date(epochMilliseconds(value));
  const fits = zone?.kind === 'named' ? isKnownZone(zone.key) : zone?.kind !== 'local' && !value.fold;
  return fits ? new DateTime(zonedDateTimeText(value)) : new Foreign(value);
}

function nativeArray(value: ArrayValue): unknown {
  const { cells, dtype, shape, typedArray } = value;
  if (Array.isArray(cells) || !NUMERIC_DTYPES.has(dtype)) return new Foreign(value);
  const typed = typedArray === undefined ? undefined : TYPED_ARRAYS.get(typedArray);
  return typed ? new typed.Class(cells.slice().buffer) : new NDArray(dtype, shape, cells);
}

export function nativeLeaf(value: Exclude<Value, Container | RefValue>): unknown {
  switch (value.kind) {
    case 'null':
      return null;
    case 'undefined':
      return undefined;
    case 'bool':
    case 'str':
      return value.value;
    case 'int':
      return value.subtype === 'bigint' || !isSafeIntegerText(value.text)
        ? BigInt(value.text)
        : Number(value.text);
    case 'float':
      return Number(value.text);
    case 'bytes':
    case 'bytearray':
      return value.data;
    case 'decimal':
      return new Decimal(value.text);
    case 'fraction':
      return new Fraction(value.numerator, value.denominator);
    case 'complex':
      return new Complex(value.real, value.imag);
    case 'uuid':
      return new UUID(value.text);
    case 'objectid':
      return new ObjectId(value.text);
    case 'url':
      return new URL(value.text);
    case 'regex':
      return value.dialect === 'javascript' ? new RegExp(value.pattern, value.flags) : new Foreign(value);
    case 'date':
      return new PlainDate(isoDate(value));
    case 'time':
      return value.fold || (value.zone && utcOffset(value) === undefined)
        ? new Foreign(value)
        : new Time(isoTime(value));
    case 'datetime':
      return nativeDateTime(value);
    case 'timedelta':
      return new TimeDelta({ days: value.days, seconds: value.seconds, microseconds: value.microseconds });
    case 'ndarray':
      return nativeArray(value);
    case 'npscalar': {
      const cell = cellAt(value, 0);
      return 'items' in cell || cell.kind === 'ref' ? new Foreign(value) : nativeLeaf(cell);
    }
    default:
      return value.kind === 'opaque' && value.name === 'Date' ? new Date(value.text) : new Foreign(value);
  }
}
