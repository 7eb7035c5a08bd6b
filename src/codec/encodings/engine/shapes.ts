import { bool, int, nullValue, str } from '../../value/build.ts';
import type { JsonScalar, Value } from '../../value/model.ts';

/**
 * What a rule writes for one value. A rule never recurses: it returns the JSON around the value's children,
 * and the writer goes on to each `Value` inside, in order, as Python's `default=` hooks work.
 *
 * A string, number, boolean or null is final JSON (a number is an integer; use `literal` for a float).
 */
export type Shape = Value | Literal | Frame | Cursor | Primitive;

export type Primitive = string | number | boolean | null;

/** A JSON scalar that no rule sees again. */
interface Literal {
  kind: 'literal';
  json: JsonScalar;
  omitted?: true;
}

/** A JSON array, or with `keys` an object, that no rule sees again. */
export interface Frame {
  kind: 'frame';
  keys: Value[] | undefined;
  items: readonly Shape[];
}

/** JSON that its rule puts into the writer's output by itself, pausing at each value that it leaves to the rules. */
export interface Cursor {
  kind: 'cursor';
  next(): Value | undefined;
}

export function literal(json: JsonScalar): Literal {
  return { kind: 'literal', json };
}

/** No member at all in an object, and null anywhere else, as `JSON.stringify` treats a function. */
export function omitted(): Literal {
  return { kind: 'literal', json: nullValue(), omitted: true };
}

export function array(items: readonly Shape[]): Frame {
  return { kind: 'frame', keys: undefined, items };
}

/** `keys` are `str` nodes. */
export function object(keys: Value[], items: readonly Shape[]): Frame {
  return { kind: 'frame', keys, items };
}

/** An object whose keys vary. A member whose shape is `undefined` is left out. */
export function entries(members: readonly (readonly [key: string, shape: Shape | undefined])[]): Frame {
  const present = members.filter((entry): entry is [string, Shape] => entry[1] !== undefined);
  return object(
    present.map(([key]) => str(key)),
    present.map(([, shape]) => shape),
  );
}

/** Makes objects that all have these keys, and share them: `const tag = template('__class__', '__value__')`. */
export function template(...names: string[]): (...items: Shape[]) => Frame {
  const keys = names.map((name) => str(name));
  return (...items) => object(keys, items);
}

export function primitiveJson(primitive: Primitive): JsonScalar {
  if (typeof primitive === 'string') return str(primitive);
  if (typeof primitive === 'number') return int(primitive);
  return primitive === null ? nullValue() : bool(primitive);
}
