import { nullValue } from '../../../../value/build.ts';
import type { Kind, Value, ValueOf } from '../../../../value/model.ts';
import { isGiven } from '../../../constructors/call.ts';
import { shallowCopy } from '../objects/copying.ts';
import type { Builtin, Invocation, Runtime } from '../objects/runtime.ts';

export type Method<V> = (self: V, call: Invocation) => Value;

/**
 * The functions of a module or the methods of a type, by what they do with their inputs. A row that `computes`
 * is given only known values, and its result is a stand-in if any of them is. One that `moves` passes objects on
 * without looking inside them, so an unknown item stays in its place.
 */
interface Rows<F> {
  computes?: Readonly<Record<string, F>>;
  moves?: Readonly<Record<string, F>>;
}

export interface Module extends Rows<Builtin> {
  constants?: Readonly<Record<string, (run: Runtime) => Value>>;
}

export interface Type<V> extends Rows<Method<V>> {
  attributes?: Readonly<Record<string, (self: V, run: Runtime) => Value>>;
  /** Like `moves`, and they change the object. If one gives up, the object is unknown. */
  changes?: Readonly<Record<string, Method<V>>>;
}

export type Types = { [K in Kind]?: Type<ValueOf<K>> };

export function positional({ items, keywords }: Invocation): Value[] {
  return items.filter((_, index) => keywords[index] === undefined);
}

export function keywordsOf({ items, keywords }: Invocation): Map<string, Value> {
  return new Map(keywords.flatMap((keyword, index) => (keyword ? [[keyword, items[index]] as const] : [])));
}

/** An optional argument, where None means the same as leaving it out. */
export function given<T>(value: Value | undefined, read: (value: Value) => T): T | undefined {
  return isGiven(value) ? read(value) : undefined;
}

/** The same row under several names. */
export function each<T>(names: string, row: (name: string) => T): Record<string, T> {
  return Object.fromEntries(names.split(' ').map((name) => [name, row(name)]));
}

/** A method that returns None. */
export function doing<V>(action: (self: V, call: Invocation) => unknown): Method<V> {
  return (self, call) => (action(self, call), nullValue());
}

export const copy: Method<Value> = (self, { run }) => shallowCopy(run, self);
