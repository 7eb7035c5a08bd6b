import { cellAt } from '../../../../value/arrays.ts';
import { int, make, str } from '../../../../value/build.ts';
import { isAssumed } from '../../../../value/class-readings.ts';
import { iterableOf } from '../../../../value/classes/questions.ts';
import type { ArrayValue, Value } from '../../../../value/model.ts';
import { rangeLength } from '../../../../value/numbers.ts';
import { compareValues } from '../../../../value/ordering.ts';
import { codePointCount } from '../../../../value/strings.ts';
import { typeName } from '../../../../value/type-names.ts';
import { isUnknown } from '../../../../value/unknown.ts';
import { asStandIn, giveUp } from '../../../folding/fold.ts';
import { leafKey } from '../../hashing.ts';
import { inTableOrder, keyOf, placeOf } from './keys.ts';
import { raise, unsupported, type Runtime } from './runtime.ts';

// What any object can be asked: its items, its truth, and how it compares.

export function known(value: Value): Value {
  return isUnknown(value) ? giveUp(value) : value;
}

/** An enum's member as the int or str that it also is. */
export function plain(value: Value): Value {
  return value.kind === 'enum' && value.valued && value.value ? value.value : known(value);
}

export function integerOf(value: Value | undefined): bigint {
  const number = value && plain(value.kind === 'npscalar' ? cellAt(value, 0) : value);
  if (number?.kind === 'bool') return BigInt(number.value);
  return number?.kind === 'int' ? BigInt(number.text) : raise('TypeError, as it needs an integer');
}

export const countOf = (value: Value | undefined): number => Number(integerOf(value));

export function boundsOf({ items }: { items: Value[] }): [start: bigint, step: bigint, length: number] {
  const [start, stop, step] = items.map(integerOf);
  return [start, step, rangeLength(start, stop, step)];
}

/** One step into an array: a row, which shares its memory, or a scalar. */
export function rowAt(run: Runtime, array: ArrayValue<'ndarray'>, place: number): Value {
  const { dtype, cells, shape } = array;
  if (array.fortran && shape.length > 1) unsupported();
  const width = cells.length / shape[0];
  run.spend(width >> 4);
  const part = { dtype, shape: shape.slice(1), cells: cells.slice(place * width, (place + 1) * width) };
  if (shape.length > 1) return viewOf(run, array, make('ndarray', part));
  return dtype === 'object' ? cellAt(array, place) : make('npscalar', withOwnWidth(part));
}

function withOwnWidth<T extends Pick<ArrayValue, 'dtype' | 'cells'>>(scalar: T): T {
  const [cell] = scalar.cells;
  const isText = typeof cell === 'object' && cell.kind === 'str' && scalar.dtype.startsWith('<U');
  return isText ? { ...scalar, dtype: `<U${codePointCount(cell.value)}` } : scalar;
}

export function viewOf(run: Runtime, array: Value, view: Value): Value {
  const group = (run.views.get(array) ?? new Set([array])).add(view);
  run.views.set(array, group).set(view, group);
  return view;
}

/** A dict's view is lazy too, but is not used up. */
export const isIterator = (run: Runtime, value: Value): boolean =>
  run.lazies.has(value) && !run.lazies.get(value)?.source;

function membersOf(run: Runtime, value: Value): Value[] {
  const lazy = run.lazies.get(known(value));
  const type = run.classes.get(value);
  if (isAssumed(value) || (value.kind !== 'symbol' && type?.members.has('__iter__'))) unsupported();
  if (value.kind === 'symbol' && type?.sort === 'enum')
    return [...new Set(type.fields.flatMap(({ fallback }) => fallback ?? []))];
  switch (value.kind) {
    case 'list':
      return lazy ? (lazy.source?.() ?? value.items.splice(0)) : value.items;
    case 'tuple':
    case 'namedtuple':
    case 'deque':
    case 'set':
    case 'frozenset':
      return value.items;
    case 'dict':
      return value.keys;
    case 'str':
      run.growItems(value.value.length);
      return Array.from(value.value, (character) => str(character));
    case 'bytes':
    case 'bytearray':
      run.growItems(value.data.length);
      return Array.from(value.data, (byte) => int(byte));
    case 'range': {
      const [start, step, length] = boundsOf(value);
      run.growItems(length);
      return Array.from({ length }, (_, place) => int(start + BigInt(place) * step));
    }
    case 'ndarray':
      run.growItems(value.shape[0] ?? raise('TypeError'));
      return Array.from({ length: value.shape[0] }, (_, place) => rowAt(run, value, place));
    case 'instance':
      return membersOf(run, iterableOf(value) ?? unsupported());
    default:
      return giveUp(`the items of a ${typeName(value)} are not known here`);
  }
}

/** The items in no set order, for a use that any order serves. */
export function unordered(run: Runtime, value: Value): Value[] {
  const items = membersOf(run, value);
  run.spend(items.length);
  return value.standIn ? items.map(asStandIn) : [...items];
}

/** Whether some item passes. An iterator keeps those after the first that does. */
export function hasItem(run: Runtime, value: Value, test: (item: Value) => boolean): boolean {
  const items = unordered(run, value);
  const place = items.findIndex(test);
  if (place >= 0 && value.kind === 'list' && isIterator(run, value)) value.items = items.slice(place + 1);
  return place >= 0;
}

/** What a `for` loop gets. */
export function iterate(run: Runtime, value: Value): Value[] {
  const items = unordered(run, value);
  if (value.kind !== 'set' && value.kind !== 'frozenset') return items;
  const ordered = inTableOrder({ ...value, items });
  if (ordered) return ordered;
  run.standIn(value, 'The order of a set', value);
  return items.map(asStandIn);
}

export function lengthOf(run: Runtime, value: Value): number {
  if (isIterator(run, value)) raise('TypeError');
  if (value.kind === 'range') return boundsOf(value)[2];
  if (value.kind === 'ndarray') return value.shape[0] ?? raise('TypeError');
  if (value.kind === 'dataframe') return lengthOf(run, value.items[0]);
  if (value.kind === 'series') return lengthOf(run, value.items[2]);
  if (value.kind !== 'str') return membersOf(run, value).length;
  run.spend(value.value.length >> 4);
  return codePointCount(value.value);
}

const ALWAYS_TRUE = new Set(['date', 'time', 'datetime', 'uuid', 'path', 'objectid', 'symbol', 'tzinfo']);

export function truthOf(run: Runtime, given: Value): boolean {
  const value = plain(given.kind === 'npscalar' ? cellAt(given, 0) : given);
  if (given.standIn && !ALWAYS_TRUE.has(value.kind)) giveUp('it depends on a value that differs at each run');
  if (value.kind === 'null' || value.kind === 'bool') return value.kind === 'bool' && value.value;
  if (value.kind === 'int' || value.kind === 'float' || value.kind === 'decimal')
    return Number(value.text) !== 0;
  if (value.kind === 'fraction') return value.numerator !== 0n;
  if (value.kind === 'timedelta') return Boolean(value.days || value.seconds || value.microseconds);
  const members = run.classes.get(value)?.members;
  if (members?.has('__bool__') || members?.has('__len__') || value.kind === 'ndarray') unsupported();
  if (value.kind === 'record' || value.kind === 'enum' || ALWAYS_TRUE.has(value.kind)) return true;
  return lengthOf(run, value) > 0;
}

const FAMILIES = new Map(Object.entries({ namedtuple: 'tuple', frozenset: 'set' }));

/** Python's `==`, as a container asks it of its items. */
export function equal(run: Runtime, first: Value, second: Value): boolean {
  run.spend();
  if (first === second) return true;
  const [left, right] = [plain(first), plain(second)];
  for (const side of [left, right]) {
    const isOwn = run.classes.get(side)?.members.has('__eq__') || run.lazies.has(side) || isAssumed(side);
    if (isOwn || ['ndarray', 'dataframe', 'series', 'instance', 'bytearray'].includes(side.kind))
      unsupported();
    if (side.kind === 'dict' && side.subtype) unsupported();
  }
  if (!('items' in left) || !('items' in right)) {
    if (left.kind === 'symbol' && right.kind === 'symbol') return left.name === right.name;
    const key = leafKey(left);
    return key !== undefined && key === leafKey(right);
  }
  const family = FAMILIES.get(left.kind) ?? left.kind;
  if (family !== (FAMILIES.get(right.kind) ?? right.kind) || left.items.length !== right.items.length)
    return false;
  if (family === 'set') {
    const members = new Set(left.items.map((item) => keyOf(run, known(item))));
    return right.items.every((item) => members.has(keyOf(run, known(item))));
  }
  if (left.kind === 'record' && (!left.sort || run.classes.get(left) !== run.classes.get(right)))
    return false;
  return left.items.every((item, place) => {
    const other =
      left.kind === 'dict' && right.kind === 'dict' ? placeOf(run, right, left.keys[place]) : place;
    return other >= 0 && equal(run, item, right.items[other]);
  });
}

/** Negative, zero or positive. */
export function order(run: Runtime, first: Value, second: Value): number {
  run.spend();
  const [left, right] = [plain(first), plain(second)];
  const isSequence = ({ kind }: Value): boolean =>
    kind === 'list' || kind === 'tuple' || kind === 'namedtuple';
  if ('items' in left && 'items' in right && isSequence(left) && isSequence(right)) {
    const place = left.items.findIndex(
      (item, at) => at < right.items.length && !equal(run, item, right.items[at]),
    );
    return place < 0
      ? left.items.length - right.items.length
      : order(run, left.items[place], right.items[place]);
  }
  const result = 'items' in left || left.kind === 'null' ? NaN : compareValues(left, right);
  return Number.isNaN(result) ? giveUp('these values have no order that is known here') : result;
}

export function contains(run: Runtime, container: Value, item: Value): boolean {
  if (container.kind === 'dict' || container.kind === 'set' || container.kind === 'frozenset')
    return placeOf(run, container, item) >= 0;
  if (container.kind !== 'str') return hasItem(run, container, (other) => equal(run, other, item));
  const part = plain(item);
  run.spend(container.value.length >> 4);
  return part.kind === 'str' ? container.value.includes(part.value) : raise('TypeError');
}

/** The places that a slice picks from a sequence. */
export function placesOf(run: Runtime, { items }: { items: Value[] }, length: number): number[] {
  const [first, last, stride] = items.map((item) => (item.kind === 'null' ? undefined : countOf(item)));
  const step = stride ?? 1;
  if (step === 0) raise('ValueError');
  const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
  const clamp = (bound: number): number => Math.max(low, Math.min(high, bound < 0 ? bound + length : bound));
  const start = first === undefined ? (step > 0 ? low : high) : clamp(first);
  const stop = last === undefined ? (step > 0 ? high : low) : clamp(last);
  const count = Math.max(0, Math.ceil((stop - start) / step));
  run.spend(count);
  return Array.from({ length: count }, (_, index) => start + index * step);
}

export function placeIn(length: number, index: Value): number {
  const place = countOf(index);
  return place < -length || place >= length ? raise('IndexError') : place < 0 ? place + length : place;
}
