import { TAGS } from '../encodings/jsonplus/tags.ts';
import { TYPED_ARRAYS } from '../value/arrays.ts';
import { NOWHERE } from '../value/build.ts';
import { fromBase64, toBase64 } from '../value/bytes.ts';
import { isInPythonRange } from '../value/calendar.ts';
import type { NumericCells, RecordValue, Span, Value } from '../value/model.ts';
import { isBuiltIn } from './built-ins.ts';
import {
  Complex,
  Decimal,
  Fraction,
  Instance,
  NamedTuple,
  NDArray,
  ObjectId,
  Tuple,
  UUID,
} from './classes.ts';
import { parseOrThrow } from './error.ts';
import { isSafeBigInt, typedArrayName } from './leaves.ts';
import { define, errorFields, isPlainObject, restoreError, type Fields } from './objects.ts';
import type { UserType } from './options.ts';
import { DateTime, PlainDate, Time, TimeDelta } from './times.ts';

/** A type that is written as a named payload. With `create` and `fill`, the payload may lead back to the value. */
export type Extension<T = unknown> = {
  tag: string;
  test(value: unknown): boolean;
  encode(value: T): unknown;
  /** How many levels of containers `encode` makes anew, where that spares many from being looked out for. */
  madeLevels?: number;
} & ({ decode(payload: unknown): T } | { create(): T; fill(target: T, payload: unknown): void });

const extension = <T>(row: Extension<T>): Extension => row;

/** The tags for a value that is met more than once: `Shared` holds an id and the value, and `Ref` the id. */
export const SHARED_TAG = 'Shared';
export const REF_TAG = 'Ref';

const PAYLOAD_ONLY = ['value'];

/** The node of a tag that is no library's own. `items` holds its payload alone. */
export function tagged(name: string, items: Value[], { start, end }: Span = NOWHERE): Value {
  return { kind: 'record', start, end, name, fields: PAYLOAD_ONLY, items, storage: 'payload' };
}

function expect<T>(payload: unknown, wanted: string, test: (value: unknown) => value is T): T {
  if (!test(payload)) throw new TypeError(`Expected ${wanted}.`);
  return payload;
}

const asString = (payload: unknown): string =>
  expect(payload, 'a string', (value) => typeof value === 'string');
const asArray = (payload: unknown): unknown[] => expect(payload, 'an array', Array.isArray);
const asFields = (payload: unknown): Fields => expect(payload, 'an object', isPlainObject);
const asBytes = (payload: unknown): Uint8Array => parseOrThrow(asString(payload), 'base64', fromBase64);

const asNumeric = (payload: unknown): number | bigint =>
  expect(payload, 'a number', (value) => typeof value === 'number' || typeof value === 'bigint');

const isPair = (value: unknown): boolean => Array.isArray(value) && value.length === 2;

function asPairs(payload: unknown): [unknown, unknown][] {
  if (!asArray(payload).every(isPair)) throw new TypeError('Expected pairs of a key and a value.');
  return payload as [unknown, unknown][];
}

/** A small bigint needs no tag where the array's type says what it is. */
const cellsOf = (cells: NumericCells): (number | bigint)[] =>
  Array.from(cells as ArrayLike<number | bigint>, (cell) =>
    typeof cell === 'bigint' && isSafeBigInt(cell) ? Number(cell) : cell,
  );

const typedArrayExtensions = [...TYPED_ARRAYS].map(([name, { dtype, Class }]) =>
  extension<ArrayBufferView>({
    tag: name,
    test: (value) => typedArrayName(value) === name,
    encode: (cells) =>
      name === 'Uint8Array' ? toBase64(cells as Uint8Array) : cellsOf(cells as NumericCells),
    decode: (payload) => {
      if (name === 'Uint8Array') return asBytes(payload);
      const cells = asArray(payload).map(asNumeric);
      return new Class(new NDArray(dtype, [cells.length], cells).data.buffer as ArrayBuffer);
    },
  }),
);

export const ERROR_EXTENSION = extension<Error>({
  tag: 'Error',
  test: (value) => isBuiltIn(value, 'Error'),
  encode: errorFields,
  create: () => new Error(),
  fill: (error, fields) => restoreError(error, asFields(fields)),
});

export const hasTagKey = (object: Fields): boolean => Object.hasOwn(object, '__class__');

/** What jsonplus has no tag for, written as its own `encoder` hooks would write it. */
export const EXTENSIONS: readonly Extension[] = [
  extension<Fields>({
    // jsonplus has no escape for its own key.
    tag: 'Object',
    test: (value) => isPlainObject(value) && hasTagKey(value),
    encode: Object.entries,
    create: () => ({}),
    fill: (object, pairs) => asPairs(pairs).forEach(([key, item]) => define(object, asString(key), item)),
  }),
  extension({
    tag: 'undefined',
    test: (value) => value === undefined,
    encode: () => null,
    decode: () => undefined,
  }),
  extension<bigint>({
    // Larger ones are plain integers, which come back as BigInt by their size.
    tag: 'BigInt',
    test: (value) => typeof value === 'bigint' && isSafeBigInt(value),
    encode: Number,
    decode: (payload) => BigInt(asNumeric(payload)),
  }),
  extension<Map<unknown, unknown>>({
    tag: 'Map',
    test: (value) => isBuiltIn(value, 'Map'),
    encode: (map) => [...map],
    madeLevels: 2,
    create: () => new Map(),
    fill: (map, pairs) => asPairs(pairs).forEach((pair) => map.set(pair[0], pair[1])),
  }),
  extension<Date>({
    tag: 'Date',
    test: (value) => isBuiltIn(value, 'Date') && !isInPythonRange(value.getTime()),
    encode: (date) => (Number.isNaN(date.getTime()) ? null : date.getTime()),
    decode: (time) => new Date(time === null ? NaN : Number(asNumeric(time))),
  }),
  extension<DateTime>({
    tag: 'ZonedDateTime',
    test: (value) => value instanceof DateTime && value.timeZone !== undefined,
    encode: String,
    decode: (text) => new DateTime(asString(text)),
  }),
  extension<RegExp>({
    tag: 'RegExp',
    test: (value) => isBuiltIn(value, 'RegExp'),
    encode: ({ source, flags }) => ({ source, flags }),
    decode: (payload) => new RegExp(asString(asFields(payload).source), asString(asFields(payload).flags)),
  }),
  extension<URL>({
    tag: 'URL',
    test: (value) => isBuiltIn(value, 'URL'),
    encode: (url) => url.href,
    decode: (href) => new URL(asString(href)),
  }),
  ERROR_EXTENSION,
  extension<ArrayBufferLike>({
    tag: 'ArrayBuffer',
    test: (value) => isBuiltIn(value, 'ArrayBuffer'),
    encode: (buffer) => toBase64(new Uint8Array(buffer)),
    decode: (text) => asBytes(text).buffer,
  }),
  ...typedArrayExtensions,
  extension<NDArray>({
    tag: 'NDArray',
    test: (value) => value instanceof NDArray,
    encode: ({ dtype, shape, data }) => ({ dtype, shape: [...shape], data: cellsOf(data) }),
    decode: (payload) => {
      const { dtype, shape, data } = asFields(payload);
      return new NDArray(
        asString(dtype),
        asArray(shape).map(asNumeric).map(Number),
        asArray(data).map(asNumeric),
      );
    },
  }),
  extension<ObjectId>({
    tag: 'ObjectId',
    test: (value) => value instanceof ObjectId,
    encode: String,
    decode: (hex) => new ObjectId(asString(hex)),
  }),
  extension<Instance>({
    // An instance that is only a name and a state goes under its own name.
    tag: 'Instance',
    test: (value) =>
      value instanceof Instance &&
      (!!value.module || !!value.storage || isReservedTag(value.name) || isLibraryTag(value.name)),
    encode: ({ name, module, storage, state }) => ({
      name,
      module: module ?? null,
      storage: storage ?? null,
      state,
    }),
    create: () => new Instance('', undefined),
    fill: (instance, payload) => {
      const { name, module, storage, state } = asFields(payload);
      const origin = {
        module: module === null ? undefined : asString(module),
        storage: storage === null ? undefined : (asString(storage) as RecordValue['storage']),
      };
      Object.assign(instance, new Instance(asString(name), state, origin));
    },
  }),
];

const named = (...tags: string[]): Extension[] => EXTENSIONS.filter(({ tag }) => tags.includes(tag));

/** By a value's own prototype or its `typeof`, the only extensions that it can have. Any other is tried on all. */
const CANDIDATES = new Map<unknown, readonly Extension[]>([
  ['undefined', named('undefined')],
  ['bigint', named('BigInt')],
  [Map.prototype, named('Map')],
  [DateTime.prototype, named('ZonedDateTime')],
  ...[Tuple, NamedTuple, Decimal, Fraction, Complex, UUID, PlainDate, Time, TimeDelta].map(
    ({ prototype }): [object, Extension[]] => [prototype, []],
  ),
]);

/** For anything but null. */
export function extensionFor(value: unknown): Extension | undefined {
  const sort: unknown = typeof value === 'object' ? Object.getPrototypeOf(value) : typeof value;
  for (const extension of CANDIDATES.get(sort) ?? EXTENSIONS) if (extension.test(value)) return extension;
  return undefined;
}

/** jsonplus takes an empty name for no tag at all. */
const RESERVED_TAGS = new Set([...EXTENSIONS.map(({ tag }) => tag), SHARED_TAG, REF_TAG, '']);

/** A user type cannot have these names. It can take over one of jsonplus's own tags, such as `Decimal`. */
export function isReservedTag(name: string): boolean {
  return RESERVED_TAGS.has(name);
}

const LIBRARY_TAGS = new Set(TAGS.map(({ tag }) => tag));

export function isLibraryTag(name: string): boolean {
  return LIBRARY_TAGS.has(name);
}

export function userExtension(type: UserType): Extension {
  const { name, class: Class } = type;
  const shared = {
    tag: name,
    test: (value: unknown): boolean => (type.test ? type.test(value) : !!Class && value instanceof Class),
    encode: (value: unknown): unknown => (type.encode ? type.encode(value) : { ...(value as object) }),
    madeLevels: type.encode ? 0 : 1,
  };
  if (type.decode) return { ...shared, decode: (payload) => type.decode?.(payload) };
  return extension<object>({
    ...shared,
    create: () => {
      if (!Class) throw new TypeError('It needs a class or a decode function.');
      return Object.create(Class.prototype);
    },
    fill: (target, fields) =>
      Object.entries(asFields(fields)).forEach(([key, item]) => define(target, key, item)),
  });
}
