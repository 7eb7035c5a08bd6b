import { jsUndefined } from '../../../value/javascript.ts';
import type { Value } from '../../../value/model.ts';
import { arrayOf, natively, nodeOf, primitiveOf, type Primitive } from '../fold/conversions.ts';
import { isPrimitive } from '../fold/heap.ts';
import type { Runtime } from '../fold/runtime.ts';
import { giveUp } from '../../folding/fold.ts';

export type BuiltIn = (run: Runtime, inputs: Value[]) => Value;
export type Method<Self> = (run: Runtime, inputs: Value[], self: Self) => Value;

export const table = <T>(rows: Record<string, T>): ReadonlyMap<string, T> => new Map(Object.entries(rows));

export const orUndefined = (run: Runtime, input: Value | undefined): Value => input ?? jsUndefined(run.at);

export const isGiven = (input: Value | undefined): input is Value =>
  input !== undefined && input.kind !== 'undefined';

/** Calls one of the host's own functions, which must be pure and quick, on primitives alone. */
export function callHost(run: Runtime, host: unknown, self: unknown, inputs: Value[]): Value {
  const primitives = inputs.map((input) =>
    isPrimitive(run.inspect(input))
      ? primitiveOf(run, input)
      : giveUp('this call is followed only for strings and numbers'),
  );
  for (const text of [self, ...primitives]) if (typeof text === 'string') run.spend(text.length >> 4);
  const result = natively(
    () => Reflect.apply(host as () => Primitive | string[], self, primitives) as Primitive | string[],
  );
  if (!Array.isArray(result)) return nodeOf(run, result);
  run.growItems(result.length);
  return arrayOf(
    run,
    result.map((piece) => nodeOf(run, piece)),
  );
}

/** Rows for the host's functions of these names. */
export function hostFunctions(prefix: string, holder: object, names: string): Record<string, BuiltIn> {
  const rowOf = (name: string): [string, BuiltIn] => [
    prefix + name,
    (run, inputs) => callHost(run, Reflect.get(holder, name), undefined, inputs),
  ];
  return Object.fromEntries(names.split(' ').map(rowOf));
}
