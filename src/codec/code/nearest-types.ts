import { dictOf } from '../value/build.ts';
import { fieldsOf } from '../value/members.ts';
import type { CustomType, Value } from '../value/model.ts';
import { customTypeFault } from './custom-type-fault.ts';
import type { Graph } from './graph.ts';
import { declaredTypeOf, type Language, type Scope } from './program.ts';

// For a library that cannot take our holder classes, a snippet uses the nearest built-in types instead.

const CONVERTED = 'Types that JavaScript lacks are given as its nearest own type, as the library needs.';

/** A class for each instance, so that the library can have it registered. */
export function impliedTypes({ records }: Graph): CustomType[] {
  return records
    .map(({ name, fields }): CustomType => ({ name, fields, compat: { form: 'object' } }))
    .filter((type) => !customTypeFault(type));
}

/** The language, with each value swapped for its nearest just before it is spelled. */
export function withNearestTypes(
  language: Language,
  nearest: (value: Value) => Value,
  scope: Scope,
): Language {
  const swapped = new Map<Value, Value>();

  function convert(value: Value): Value {
    if ((value.kind !== 'record' && value.kind !== 'custom') || declaredTypeOf(value, scope))
      return nearest(value);
    return dictOf(value.items.map((item, index) => [fieldsOf(value)?.[index] ?? String(index), item]));
  }

  function swap(value: Value): Value {
    const result = swapped.get(value) ?? convert(value);
    swapped.set(value, result);
    if (result.kind !== value.kind) scope.notes.add(CONVERTED);
    return result;
  }

  return {
    children: (value) => language.children(swap(value)),
    expression: (value, parts) => language.expression(swap(value), parts),
    isFillable: (value) => language.isFillable(swap(value)),
    empty: (value) => language.empty(swap(value)),
    fill: (variable, value, parts) => language.fill(variable, swap(value), parts),
    assign: (variable, code) => language.assign(variable, code),
    imports: () => language.imports(),
    definitions: () => language.definitions(),
  };
}
