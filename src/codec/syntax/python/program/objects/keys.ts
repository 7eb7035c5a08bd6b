import { dict, make } from '../../../../value/build.ts';
import type { DictValue, Value, ValueOf } from '../../../../value/model.ts';
import { isUnknown } from '../../../../value/unknown.ts';
import { giveUp } from '../../../folding/fold.ts';
import { isUnhashable, leafKey } from '../../hashing.ts';
import { raise, unsupported, type Runtime } from './runtime.ts';
import { isSet } from './user-class.ts';

export type SetValue = ValueOf<'set' | 'frozenset'>;
type Keyed = DictValue | SetValue;

const identities = new WeakMap<Value, string>();
let identityCount = 0;

function identityOf(value: Value): string {
  const identity = identities.get(value) ?? `object ${identityCount++}`;
  identities.set(value, identity);
  return identity;
}

/** A text that all keys share that Python takes for one. */
export function keyOf(run: Runtime, value: Value): string {
  run.spend(value.kind === 'str' ? 1 + (value.value.length >> 8) : 1);
  const type = value.kind === 'symbol' ? undefined : run.classes.get(value);
  if (type?.members.has('__eq__')) unsupported();
  if (value.kind === 'enum' && value.valued && value.value) return keyOf(run, value.value);
  if (isUnhashable(value)) raise('TypeError, as this key cannot be hashed');
  const isByFields = type?.sort === 'dataclass' || type?.sort === 'model';
  if (isByFields && !isSet(type.options, 'frozen')) unsupported();
  const isByItems = isByFields || ['tuple', 'namedtuple', 'frozenset', 'instance'].includes(value.kind);
  if (!isByItems || !('items' in value)) return leafKey(value) ?? identityOf(value);
  const parts = value.items.map((item) => keyOf(run, item)).map((part) => `${part.length}:${part}`);
  const name = value.kind === 'namedtuple' ? 'tuple' : 'name' in value ? value.name : value.kind;
  return `${name} ${(value.kind === 'frozenset' ? parts.sort() : parts).join('')}`;
}

interface Index {
  places: Map<string, number>;
  /** A key that is unknown, and so may equal any other. */
  unsure?: Value;
}

const indexes = new WeakMap<Value, Index>();

const keysOf = (keyed: Keyed): Value[] => (keyed.kind === 'dict' ? keyed.keys : keyed.items);

function indexOf(run: Runtime, keyed: Keyed): Index {
  const keys = keysOf(keyed);
  const index = indexes.get(keyed) ?? {
    places: new Map(keys.map((key, place) => [keyOf(run, key), place])),
    unsure: keys.find(isUnknown),
  };
  indexes.set(keyed, index);
  return index;
}

/** Where a key or a member is, or -1. */
export function placeOf(run: Runtime, keyed: Keyed, key: Value): number {
  const { places, unsure } = indexOf(run, keyed);
  const place = places.get(keyOf(run, key));
  if (place !== undefined) return place;
  for (const part of run.reachable([key])) if (isUnknown(part)) giveUp(part);
  return unsure ? giveUp(unsure) : -1;
}

/** Sets a dict's item, or adds a set's member. Gives whether the key is new. */
export function put(run: Runtime, keyed: Keyed, key: Value, item = key): boolean {
  const index = indexOf(run, keyed);
  const text = keyOf(run, key);
  const place = index.places.get(text);
  if (place !== undefined) {
    if (keyed.kind === 'dict') keyed.items[place] = item;
    return false;
  }
  run.growItems(1);
  if (isUnknown(key)) index.unsure = key;
  index.places.set(text, keyed.items.push(item) - 1);
  if (keyed.kind === 'dict') keyed.keys.push(key);
  return true;
}

export function removeAt(run: Runtime, keyed: Keyed, place: number, count = 1): Value {
  run.spend(keyed.items.length >> 4);
  indexes.delete(keyed);
  if (keyed.kind === 'dict') keyed.keys.splice(place, count);
  return keyed.items.splice(place, count)[0];
}

export function newDict(run: Runtime, entries: Iterable<readonly Value[]>): DictValue {
  const made = dict([], []);
  for (const [key, item] of entries) put(run, made, key, item);
  return made;
}

export function entriesOf({ keys, items }: DictValue): [Value, Value][] {
  return keys.map((key, place) => [key, items[place]]);
}

export function newSet(run: Runtime, members: Value[], kind: SetValue['kind'] = 'set'): SetValue {
  const made = make(kind, { items: [] });
  for (const member of members) put(run, made, member);
  return made;
}

/** The members as CPython's table holds them, for integers that cannot collide in it. Else the order is untold. */
export function inTableOrder({ items }: SetValue): Value[] | undefined {
  if (items.length < 2) return items;
  const numbers = items.map((item) => (item.kind === 'int' ? Number(item.text) : -1));
  const size = items.length <= 4 ? 8 : 2 ** Math.ceil(Math.log2((items.length * 5) / 3));
  // The table of five or more may be larger than the least that would hold them.
  const bound = items.length <= 4 ? Number.MAX_SAFE_INTEGER : size;
  const slots = new Map(numbers.map((number, place) => [number % size, items[place]]));
  if (slots.size < items.length || numbers.some((number) => number < 0 || number >= bound)) return undefined;
  return [...slots].sort(([left], [right]) => left - right).map(([, item]) => item);
}
