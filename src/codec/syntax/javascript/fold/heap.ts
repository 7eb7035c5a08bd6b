// A program's objects are value nodes that change in place. What no node has room for is kept here, beside them.

import { dict, str } from '../../../value/build.ts';
import { jsFunction, jsObject, primitiveKey } from '../../../value/javascript.ts';
import type { DictValue, Span, Value, ValueOf } from '../../../value/model.ts';
import { giveUp, type Fold } from '../../folding/fold.ts';
import type { Scope } from '../../folding/scope.ts';
import { keepOrder } from '../meaning.ts';
import { areShared } from '../plain-terms.ts';

/** A function, a class or a built-in one. */
export interface Callable {
  call(self: Value, inputs: Value[]): Value;
  /** Fills in a new instance. */
  construct?(instance: DictValue, inputs: Value[]): void;
  /** Where it was written, and the names that it can see. */
  source?: { at: Span; scope: Scope };
}

export interface Traits {
  /** Where a property that it lacks is sought: a class's methods, or the class that a class extends. */
  inherits?: Value;
  /** The class of an instance, kept on the object that holds its methods. */
  className?: string;
  /** The built-in class that an error is, or extends. */
  errorClass?: string;
  /** Properties that are not enumerable, private fields, and all the properties of what is no plain object. */
  hidden?: Map<unknown, Value>;
  callable?: Callable;
  accessor?: { get?: Value; set?: Value };
  integrity?: 'frozen' | 'closed';
  /** The keys that `defineProperty` made without `writable`. */
  readOnly?: Set<unknown>;
  /** The URL whose `searchParams` these are. */
  viewOf?: Value;
  /** What an iterator has still to give. */
  iterates?: Value[];
  /** It had something unknown spread into it, so none of its members can be told from the rest. */
  gap?: Value;
  /** The call that it was passed to, which is not followed and could have changed it. */
  exposure?: Span;
}

export type Keyed = DictValue | ValueOf<'set'>;

const NO_TRAITS: Traits = {};
const FEW_KEYS = 8;
/** Strings are compared with no text made for either, so more of them are quicker than an index. */
const FEW_NAMES = 24;

/** A string, a number, a BigInt, a boolean, null or undefined. */
export const isScalar = ({ kind }: Value): boolean =>
  kind === 'str' ||
  kind === 'int' ||
  kind === 'float' ||
  kind === 'bool' ||
  kind === 'null' ||
  kind === 'undefined';
export const isPrimitive = (value: Value): boolean =>
  isScalar(value) || (value.kind === 'builtin' && value.name === 'Symbol');
export const isNullish = ({ kind }: Value): boolean => kind === 'null' || kind === 'undefined';
/** A plain object, an instance or an error. */
export const isObject = (value: Value): value is DictValue & { subtype?: 'null-prototype' } =>
  value.kind === 'dict' && value.subtype !== 'Map';

/** Equal for two keys that are one key. */
export const identityOf = (key: Value): unknown => primitiveKey(key) ?? key;

export function throws(error: string, why: string): never {
  return giveUp(`JavaScript throws a ${error}, as ${why}`);
}

export function known<V extends Value>(value: V): V {
  return value.kind === 'opaque' ? giveUp(value) : value;
}

export const keysOf = (keyed: Keyed): Value[] => (keyed.kind === 'set' ? keyed.items : keyed.keys);

/** The keys of an object that is about to change. */
function ownKeys(object: DictValue): Value[] {
  if (areShared(object.keys)) object.keys = object.keys.slice();
  return object.keys;
}

export class Heap {
  readonly #fold: Fold;
  readonly #traits = new Map<Value, Traits>();
  readonly #indexes = new Map<Value, Map<unknown, number>>();

  constructor(fold: Fold) {
    this.#fold = fold;
  }

  traits(value: Value): Readonly<Traits> {
    return this.#traits.get(value) ?? NO_TRAITS;
  }

  give<V extends Value>(value: V, traits: Traits): V {
    this.#traits.set(value, { ...this.#traits.get(value), ...traits });
    return value;
  }

  newObject(at: Span = this.#fold.at): DictValue {
    return dict([], [], at);
  }

  newFunction(name: string, callable: Callable, at: Span, sort?: 'class'): Value {
    return this.give(jsFunction(name, sort, at), { callable });
  }

  hide(holder: Value, key: Value | string, value: Value): void {
    const hidden = this.traits(holder).hidden ?? new Map<unknown, Value>();
    this.give(holder, { hidden: hidden.set(identityOf(typeof key === 'string' ? str(key) : key), value) });
  }

  /** A property of its own, as it is stored. */
  own(holder: Value, key: Value): Value | undefined {
    const index = isObject(holder) ? this.indexOf(holder, key) : -1;
    return index >= 0 ? (holder as DictValue).items[index] : this.traits(holder).hidden?.get(identityOf(key));
  }

  /** The holder itself, and then all that it inherits from. */
  *lineage(holder: Value): Generator<Value> {
    for (let next: Value | undefined = holder; next; next = this.traits(next).inherits) {
      this.#fold.spend();
      yield known(next);
    }
  }

  inherited<T extends keyof Traits>(holder: Value, trait: T): Traits[T] {
    for (const each of this.lineage(holder))
      if (this.traits(each)[trait] !== undefined) return this.traits(each)[trait];
    return undefined;
  }

  /** A property of its own or an inherited one, as it is stored. */
  find(holder: Value, key: Value): Value | undefined {
    for (const each of this.lineage(holder)) {
      const found = this.own(each, key);
      if (found) return found;
    }
    return undefined;
  }

  indexOf(keyed: Keyed, key: Value): number {
    const keys = keysOf(keyed);
    if (keys.length <= FEW_NAMES && key.kind === 'str')
      return keys.findIndex((other) => other.kind === 'str' && other.value === key.value);
    const identity = identityOf(key);
    if (keys.length <= FEW_KEYS) return keys.findIndex((other) => identityOf(other) === identity);
    let index = this.#indexes.get(keyed);
    if (!index) this.#indexes.set(keyed, (index = new Map<unknown, number>()));
    while (index.size < keys.length) index.set(identityOf(keys[index.size]), index.size);
    return index.get(identity) ?? -1;
  }

  /** A key that is there already keeps its place. A Set's item is its key. */
  put(keyed: Keyed, key: Value, item: Value): void {
    const index = this.indexOf(keyed, key);
    if (index >= 0 && keyed.kind === 'dict') keyed.items[index] = item;
    if (index >= 0) return;
    this.#fold.growItems(1);
    if (keyed.kind === 'dict') ownKeys(keyed).push(key);
    keyed.items.push(item);
  }

  remove(keyed: Keyed, key: Value): boolean {
    const index = this.indexOf(keyed, key);
    if (index >= 0) this.removeRun(keyed, index, 1);
    return index >= 0;
  }

  removeRun(keyed: Keyed, index: number, count: number): void {
    this.#fold.spend(keyed.items.length);
    this.#indexes.delete(keyed);
    if (keyed.kind === 'dict') ownKeys(keyed).splice(index, count);
    keyed.items.splice(index, count);
  }

  /** The object with its members in the order that JavaScript lists them. */
  listed(object: DictValue): DictValue {
    return keepOrder(object.keys) ? object : { ...object, ...jsObject(object.keys, object.items, object) };
  }
}
