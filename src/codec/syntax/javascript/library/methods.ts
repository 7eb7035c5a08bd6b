import { bool } from '../../../value/build.ts';
import { isMap, isSymbol } from '../../../value/javascript.ts';
import type { Value, ValueOf } from '../../../value/model.ts';
import { keyOf, nodeOf, primitiveOf, textOf, timeOf } from '../fold/conversions.ts';
import { isNullish, isObject, isPrimitive } from '../fold/heap.ts';
import type { Runtime } from '../fold/runtime.ts';
import { ARRAY_METHODS } from './arrays.ts';
import { BUFFER_METHODS, encodeText, TYPED_ARRAY_METHODS } from './binary.ts';
import { callHost, orUndefined, table, type BuiltIn, type Method } from './built-in.ts';
import { MAP_METHODS, SET_METHODS } from './collections.ts';
import { DATE_METHODS } from './dates.ts';

/** None of these takes a regular expression or a locale here, so each is quick and the same everywhere. */
const OF_PRIMITIVES = new Set(
  `at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf normalize padEnd padStart repeat
  replace replaceAll slice split startsWith substr substring toLowerCase toUpperCase trim trimEnd trimStart
  toExponential toFixed toPrecision toString valueOf`.split(/\s+/),
);

/** The most characters that a method can make, for those that can make far more than they are given. */
const GROWTH = table<(text: string, first: unknown, second: unknown) => number>({
  repeat: (text, count) => text.length * Number(count),
  padStart: (_, length) => Number(length),
  padEnd: (_, length) => Number(length),
  replaceAll: (text, old, added) =>
    text.split(String(old)).length * (String(added).includes('$') ? text.length : 1) * String(added).length,
  replace: (text, _, added) => (String(added).split('$').length - 1) * text.length,
});

const primitiveMethod =
  (name: string): Method<Value> =>
  (run, inputs, self) => {
    const primitive = primitiveOf(run, self);
    const [first, second] = inputs.map((input) => (isPrimitive(input) ? primitiveOf(run, input) : undefined));
    run.grow(Math.max(0, GROWTH.get(name)?.(String(primitive), first, second) || 0));
    return callHost(run, Reflect.get(Object(primitive), name), primitive, inputs);
  };

const SEARCH_METHODS = new Set(['append', 'set', 'delete', 'sort', 'get', 'getAll', 'has']);

/** A URL's `searchParams` change that URL too. */
const searchMethod =
  (name: string): Method<ValueOf<'builtin'>> =>
  (run, inputs, self) => {
    const { viewOf } = run.heap.traits(run.inspect(self));
    const url = viewOf?.kind === 'url' ? new URL(viewOf.text) : undefined;
    const params = url?.searchParams ?? new URLSearchParams(self.text);
    const result = callHost(run, Reflect.get(params, name), params, inputs);
    const standIn = inputs.some((input) => input.standIn) && { standIn: true };
    Object.assign(self, { text: String(params) }, standIn);
    if (viewOf && url) Object.assign(viewOf, { text: url.href }, standIn);
    run.grow(self.text.length);
    return result;
  };

const asText: Method<Value> = (run, _, self) => nodeOf(run, textOf(run, self));

const OBJECT_METHODS = table<Method<Value>>({
  hasOwnProperty: (run: Runtime, [key]: Value[], self: Value) =>
    bool(!!run.heap.own(run.inspect(self), keyOf(run, orUndefined(run, key))), run.at),
});

/** The built-in method of this name, bound to the value. */
export function methodOf(self: Value, name: string): BuiltIn | undefined {
  const bound = <Self extends Value>(method: Method<Self> | undefined, typed: Self): BuiltIn | undefined =>
    method && ((run, inputs) => method(run, inputs, typed));
  if (self.kind === 'list')
    return name === 'toString' ? bound(asText, self) : bound(ARRAY_METHODS.get(name), self);
  if (self.kind === 'set') return bound(SET_METHODS.get(name), self);
  if (isMap(self)) return bound(MAP_METHODS.get(name), self);
  if (isObject(self)) return bound(OBJECT_METHODS.get(name), self);
  if (timeOf(self) !== undefined) return bound(DATE_METHODS.get(name), self);
  if (self.kind === 'bytes' && self.className === 'Buffer') return bound(BUFFER_METHODS.get(name), self);
  if (self.kind === 'ndarray') return bound(TYPED_ARRAY_METHODS.get(name), self);
  if (self.kind === 'builtin' && self.name === 'URLSearchParams' && SEARCH_METHODS.has(name))
    return bound(searchMethod(name), self);
  if (self.kind === 'record')
    return self.name === 'TextEncoder' && name === 'encode' ? encodeText : undefined;
  if (isSymbol(self) || isNullish(self)) return undefined;
  if (isPrimitive(self)) return OF_PRIMITIVES.has(name) ? bound(primitiveMethod(name), self) : undefined;
  return name === 'toString' ? bound(asText, self) : undefined;
}
