import fc from 'fast-check';
import {
  Complex,
  Decimal,
  Fraction,
  FrozenSet,
  Instance,
  NamedTuple,
  NDArray,
  ObjectId,
  Tuple,
  UUID,
} from '../classes.ts';
import { define, isPlainObject } from '../objects.ts';
import { DateTime, PlainDate, Time, TimeDelta } from '../times.ts';

type Values = fc.Arbitrary<unknown>;

const few = { maxLength: 4 };
const text = fc.oneof(
  fc.string({ maxLength: 6 }),
  fc.string({ unit: 'binary', maxLength: 3 }),
  fc.constant('\ud800'),
);
const keys = fc.oneof(
  {
    weight: 20,
    arbitrary: fc.constantFrom(
      'a',
      'b',
      'c',
      '',
      '0',
      '7',
      '10',
      '01',
      '4294967295',
      'a.b',
      '\\',
      'a\\.',
      'é"',
    ),
  },
  { weight: 1, arbitrary: fc.constantFrom('__proto__', '__class__', '__value__', 'constructor', 'toString') },
);
const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
const isoTexts = dates.map((date) => date.toISOString());

const COMMON_LEAVES: Values[] = [
  fc.constantFrom(null, undefined, true, false, 0, 1, 1n, NaN, -0, 2 ** 53, 2n ** 53n, 1e21, -Infinity),
  fc.integer(),
  fc.double(),
  fc.bigInt(),
  text,
  dates,
];

const RARER_LEAVES: Values[] = [
  fc.date({ noInvalidDate: true }),
  fc.constantFrom('a+', '/', '\\d\n').map((source) => new RegExp(source, 'gi')),
  fc.nat(9).map((page) => new URL(`https://example.com/${page}`)),
  fc.uint8Array(few),
  fc.uint8ClampedArray(few),
  fc.int16Array(few),
  fc.float32Array(few),
  fc.float64Array(few),
  fc.bigInt64Array(few),
];

const HELD_LEAVES: Values[] = [
  fc
    .tuple(fc.bigInt(), fc.integer({ min: -30, max: 30 }))
    .map(([digits, power]) => new Decimal(`${digits}e${power}`)),
  fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n })).map(([top, bottom]) => new Fraction(top, bottom)),
  fc.tuple(fc.double(), fc.double()).map(([real, imag]) => new Complex(real, imag)),
  fc.uuid().map((id) => new UUID(id)),
  fc.uuid().map((id) => new ObjectId(id.replaceAll('-', '').slice(0, 24))),
  isoTexts.map((iso) => new PlainDate(iso.slice(0, 10))),
  isoTexts.map((iso) => new Time(iso.slice(11, 23))),
  fc
    .tuple(isoTexts, fc.constantFrom('', '-03:30', '[Europe/Paris]'))
    .map(([iso, zone]) => new DateTime(`${iso.slice(0, 23)}001${zone}`)),
  fc
    .tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer())
    .map(([days, microseconds]) => new TimeDelta({ days, microseconds })),
  fc.float32Array({ minLength: 4, maxLength: 4 }).map((cells) => new NDArray('float32', [2, 2], cells)),
];

function objectOf(entries: [string, unknown][]): object {
  const object = {};
  for (const [key, value] of entries) define(object, key, value);
  return object;
}

const commonContainers = (inner: Values): Values[] => [
  fc.array(inner, few),
  fc.array(fc.tuple(keys, inner), few).map(objectOf),
  fc.array(inner, few).map((items) => new Set(items)),
  fc.array(fc.tuple(inner, inner), few).map((pairs) => new Map(pairs)),
];

const errors = (inner: Values): Values =>
  fc.tuple(text, inner).map(([message, cause]) => new RangeError(message, cause ? { cause } : undefined));

const heldContainers = (inner: Values): Values[] => [
  fc.array(inner, few).map((items) => new Tuple(items)),
  fc.array(inner, few).map((items) => new FrozenSet(items)),
  inner.map((x) => new NamedTuple('Point', { x, y: 1 })),
  fc.tuple(fc.constantFrom('Crate', 'Map'), inner).map(([name, state]) => new Instance(name, state)),
];

function nested(leaves: Values[], containers: (inner: Values) => Values[]): Values {
  const leaf = fc.oneof(...leaves);
  let values = leaf;
  for (let level = 0; level < 3; level++) values = fc.oneof(leaf, leaf, ...containers(values));
  return values;
}

/** Adds second mentions of objects, which makes shared values and cycles. */
function withLinks(values: Values): Values {
  return fc
    .tuple(values, fc.array(fc.tuple(fc.nat(), fc.nat(), keys), { maxLength: 3 }))
    .map(([tree, links]) => {
      // Shrinking hands over the same tree again, so it must not be changed.
      const objects: object[] = [];
      const copy = (value: unknown): unknown => {
        let made = value;
        if (Array.isArray(value)) made = value.map(copy);
        else if (isPlainObject(value))
          made = Object.setPrototypeOf(
            objectOf(Reflect.ownKeys(value).map((key) => [key as string, copy(Reflect.get(value, key))])),
            Object.getPrototypeOf(value),
          );
        else if (value instanceof Map)
          made = new Map([...value].map(([key, item]) => [copy(key), copy(item)]));
        else if (value instanceof Set && !(value instanceof FrozenSet)) made = new Set([...value].map(copy));
        if (typeof made === 'object' && made !== null) objects.push(made);
        return made;
      };
      const root = copy(tree);
      const holders = objects.filter(
        (object) => Array.isArray(object) || isPlainObject(object) || object instanceof Map,
      );
      for (const [from, to, key] of holders.length > 0 ? links : []) {
        const [holder, target] = [holders[from % holders.length], objects[to % objects.length]];
        if (Array.isArray(holder)) holder.splice(to % (holder.length + 1), 0, target);
        else if (holder instanceof Map) holder.set(key, target);
        else define(holder, key, target);
      }
      return root;
    });
}

/** Trees of JavaScript's own types. */
export const commonValues = nested([...COMMON_LEAVES, fc.oneof(...RARER_LEAVES)], (inner) => [
  ...commonContainers(inner),
  errors(inner),
]);

/** Graphs of JavaScript's own types. */
export const builtInValues = withLinks(commonValues);

class Account {
  id = 7;

  constructor(fields: object) {
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(fields));
  }
}

class NotFound extends Error {}

const bytes = fc.uint8Array({ minLength: 8, maxLength: 8 });

const ODD_LEAVES: Values[] = [
  fc.constantFrom(NaN, -0, 1.5, '', 'a', true, 7n).map(Object),
  fc.nat(9).map((page) => new URLSearchParams({ page: `${page}`, q: 'a b&' })),
  fc.constantFrom(NaN, -8.64e15).map((time) => new Date(time)),
  fc.uint8Array(few).map((data) => Buffer.from(data)),
  bytes.map((data) => data.slice().buffer),
  bytes.map((data) => new DataView(data.slice().buffer, data[0] % 3)),
  bytes.map((data) => new Int16Array(data.slice().buffer, 2, data[0] % 4)),
  bytes.map((data) => data.slice()).map((data) => [data, data.buffer, data.subarray(2)]),
  fc.oneof(
    text.map(Symbol),
    fc.nat().map(() => () => undefined),
    fc.constantFrom('</script>', '\u2028'),
  ),
];

function withHoles([items, gap, tail]: [unknown[], number, number]): unknown[] {
  const array: unknown[] = [];
  for (const [index, item] of items.entries()) array[index * gap] = item;
  array.length += tail;
  return array;
}

function oddContainers(inner: Values): Values[] {
  const objects = fc.array(fc.tuple(keys, inner), few).map(objectOf);
  const rare = [
    objects.map((fields) => new Account(fields)),
    inner.map((item) => ({ [Symbol('key')]: item, a: 1 })),
    inner.map((code) => Object.assign(new TypeError('bad'), { code })),
    inner.map((cause) => Object.assign(new NotFound('gone', { cause }), cause ? { name: 'NotFound' } : {})),
    errors(inner),
  ];
  return [
    fc.tuple(fc.array(inner, few), fc.integer({ min: 1, max: 5 }), fc.nat(6)).map(withHoles),
    objects.map((fields) => Object.setPrototypeOf(fields, null)),
    fc.oneof(...rare),
  ];
}

/** Graphs of all that JavaScript's own libraries tell apart. */
export const javaScriptValues = withLinks(
  nested([fc.oneof(...COMMON_LEAVES), fc.oneof(...RARER_LEAVES), text, fc.oneof(...ODD_LEAVES)], (inner) => [
    ...commonContainers(inner),
    ...oddContainers(inner),
  ]),
);

/** Graphs of every type that `dumps` knows. */
export const nativeValues = withLinks(
  nested([...COMMON_LEAVES, ...RARER_LEAVES, ...HELD_LEAVES], (inner) => [
    ...commonContainers(inner),
    ...heldContainers(inner),
    errors(inner),
  ]),
);

/** Equal for two values with the same types, contents, order and sharing. An Error counts by its name. */
export function fingerprint(root: unknown, isShareable = (value: object): boolean => !!value): string {
  const ids = new Map<object, number>();
  const print = (value: unknown): string => {
    if (typeof value !== 'object' || value === null)
      return `${typeof value} ${Object.is(value, -0) ? '-0' : String(value)}`;
    if (ids.has(value)) return `#${ids.get(value)}`;
    if (isShareable(value)) ids.set(value, ids.size);
    const type = Object.getPrototypeOf(value)?.constructor.name;
    if (value instanceof Error) {
      const name = value instanceof NotFound ? `${value.name} subclass` : value.name;
      return `Error(${name}, ${value.message}, ${print(value.cause)}${'code' in value ? ', code' : ''})`;
    }
    if (value instanceof ArrayBuffer) return `${type} ${new Uint8Array(value)}`;
    if (value instanceof DataView)
      return `${type} ${new Uint8Array(value.buffer, value.byteOffset, value.byteLength)}`;
    if (['Number', 'String', 'Boolean', 'BigInt'].includes(type)) return `${type}(${print(value.valueOf())})`;
    if (value instanceof Date) return `Date ${value.getTime()}`;
    if (value instanceof RegExp || value instanceof URL || value instanceof URLSearchParams)
      return `${type} ${value}`;
    const entries =
      value instanceof Map || value instanceof Set
        ? [...value.entries()]
        : Reflect.ownKeys(value).map((key) => [key, Reflect.get(value, key)]);
    return `${type}(${entries.map(([key, item]) => (value instanceof Set ? print(key) : `${print(key)}: ${print(item)}`)).join(', ')})`;
  };
  return print(root);
}
