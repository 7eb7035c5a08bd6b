import { cellAt, NUMERIC_DTYPES, TYPED_ARRAYS, typedArrayValue } from '../value/arrays.ts';
import { make, nullValue } from '../value/build.ts';
import { isoDate, isoTime } from '../value/iso.ts';
import { jsDate } from '../value/javascript.ts';
import type { COLLECTIONS } from '../value/kinds/collections.ts';
import type {
  ArrayValue,
  DateTimeValue,
  JsonScalar,
  Kind,
  NumericCells,
  Value,
  ValueOf,
} from '../value/model.ts';
import { isSafeIntegerText } from '../value/numbers.ts';
import { epochMilliseconds, fitsDate, isKnownZone, utcOffset } from '../value/zones.ts';
import { isBuiltIn } from './built-ins.ts';
import { Complex, Decimal, Foreign, Fraction, NDArray, ObjectId, UUID } from './classes.ts';
import { clockOf, DateTime, dateTimeOf, PlainDate, Time, TimeDelta, zonedDateTimeText } from './times.ts';

// Native values without children, to the value model and back.

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const SMALLEST_SAFE = -LARGEST_SAFE;

export function isSafeBigInt(value: bigint): boolean {
  return value <= LARGEST_SAFE && value >= SMALLEST_SAFE;
}

export function typedArrayName(native: unknown): string | undefined {
  const name = ArrayBuffer.isView(native) ? Reflect.get(native, Symbol.toStringTag) : undefined;
  return TYPED_ARRAYS.has(name) ? name : undefined;
}

export function leafValue(native: unknown): Value | undefined {
  if (native === undefined) return make('undefined', {});
  if (isBuiltIn(native, 'Date'))
    return Number.isNaN(native.getTime()) ? nullValue() : jsDate(native.getTime());
  if (isBuiltIn(native, 'RegExp'))
    return make('regex', { pattern: native.source, flags: native.flags, dialect: 'javascript' });
  if (isBuiltIn(native, 'URL')) return make('url', { text: native.href });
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
  if (isBuiltIn(native, 'ArrayBuffer')) return make('bytes', { data: new Uint8Array(native) });
  const name = typedArrayName(native);
  if (name === 'Uint8Array') return make('bytes', { data: native as Uint8Array });
  return name === undefined ? undefined : typedArrayValue(name, native as NumericCells);
}

/** More characters than this spell an integer past 2^53, sign or no sign. */
const LONGEST_SAFE = String(Number.MIN_SAFE_INTEGER).length;

export function nativeInteger(text: string): number | bigint {
  return text.length <= LONGEST_SAFE && isSafeIntegerText(text) ? Number(text) : BigInt(text);
}

function nativeDateTime(value: DateTimeValue): unknown {
  const { zone } = value;
  if (fitsDate(value)) return new Date(epochMilliseconds(value));
  const fits = zone?.kind === 'named' ? isKnownZone(zone.key) : zone?.kind !== 'local' && !value.fold;
  return fits ? new DateTime(zonedDateTimeText(value)) : new Foreign(value);
}

function nativeArray(value: ArrayValue): unknown {
  const { cells, dtype, shape, typedArray } = value;
  if (Array.isArray(cells) || !NUMERIC_DTYPES.has(dtype)) return new Foreign(value);
  const typed = typedArray === undefined ? undefined : TYPED_ARRAYS.get(typedArray);
  return typed
    ? new typed.Class(cells.buffer as ArrayBuffer, cells.byteOffset, cells.length)
    : new NDArray(dtype, shape, cells);
}

/** The kinds that are made in one step. `ToNative` fills the others with their items. */
type Whole = Exclude<Kind, keyof typeof COLLECTIONS | 'namedtuple' | 'record' | 'error' | 'ref'>;

/** The kinds that JavaScript has nothing like, as a value or in source. A `Foreign` holds their node. */
export const FOREIGN_KINDS = {
  decimal128: 'foreign',
  binary: 'foreign',
  currency: 'foreign',
  path: 'foreign',
  tzinfo: 'foreign',
  enum: 'foreign',
  instance: 'foreign',
  symbol: 'foreign',
  range: 'foreign',
  slice: 'foreign',
  money: 'foreign',
  timestamp: 'foreign',
  minkey: 'foreign',
  maxkey: 'foreign',
  dbref: 'foreign',
  code: 'foreign',
} as const;

const NATIVE_FORMS: { [K in Whole]: ((value: ValueOf<K>) => unknown) | 'foreign' } = {
  ...FOREIGN_KINDS,
  null: () => null,
  undefined: () => undefined,
  bool: ({ value }) => value,
  str: ({ value }) => value,
  int: ({ text, subtype }) => (subtype === 'bigint' ? BigInt(text) : nativeInteger(text)),
  float: ({ text }) => Number(text),
  bytes({ data, className }) {
    if (className === 'DataView') return new DataView(data.buffer, data.byteOffset, data.length);
    return className === 'ArrayBuffer' ? data.buffer : data;
  },
  bytearray: ({ data }) => data,
  decimal: ({ text }) => new Decimal(text),
  fraction: ({ numerator, denominator }) => new Fraction(numerator, denominator),
  complex: ({ real, imag }) => new Complex(real, imag),
  uuid: ({ text }) => new UUID(text),
  objectid: ({ text }) => new ObjectId(text),
  url: ({ text }) => new URL(text),
  regex: (value) =>
    value.dialect === 'javascript' ? new RegExp(value.pattern, value.flags) : new Foreign(value),
  date: (date) => new PlainDate(isoDate(date)),
  time: (time) =>
    time.fold || (time.zone && utcOffset(time) === undefined) ? new Foreign(time) : new Time(isoTime(time)),
  datetime: nativeDateTime,
  timedelta: ({ days, seconds, microseconds }) => new TimeDelta({ days, seconds, microseconds }),
  ndarray: nativeArray,
  npscalar(value) {
    const cell = cellAt(value, 0);
    return 'items' in cell || cell.kind === 'ref' ? new Foreign(value) : nativeLeaf(cell);
  },
  builtin(value) {
    if (value.name === 'Date') return new Date(value.text);
    return value.name === 'URLSearchParams' ? new URLSearchParams(value.text) : new Foreign(value);
  },
  boxed: ({ items }) => Object(nativeLeaf(items[0] as JsonScalar)),
  opaque: 'foreign',
  months: 'foreign',
  custom: 'foreign',
  interval: 'foreign',
  dataframe: 'foreign',
  series: 'foreign',
};

export function nativeLeaf(value: ValueOf<Whole>): unknown {
  const form = NATIVE_FORMS[value.kind];
  return form === 'foreign' ? new Foreign(value) : form(value as never);
}
