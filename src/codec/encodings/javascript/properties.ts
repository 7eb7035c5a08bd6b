import { dictOf, int } from '../../value/build.ts';
import { jsObject, primitiveKey } from '../../value/javascript.ts';
import { dereference, repeatedKeys } from '../../value/members.ts';
import type { DictValue, Value, ValueOf } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { isArrayIndex } from '../../value/strings.ts';
import type { Writing } from '../engine/encoding.ts';

// What a library finds when it lists the contents of a JavaScript object.

type Instance = ValueOf<'record' | 'custom' | 'error'>;

/** A record named Error is what superjson's `allowErrorProps` and `dumps` make of one with more properties. */
export function isError(value: Value): boolean {
  if (value.kind !== 'record') return value.kind === 'error';
  return value.javascript ? value.javascript.isError === true : value.name === 'Error';
}

/** Every field, enumerable or not. */
export function fieldsAsObject(
  value: Instance,
  isWanted: (field: string) => boolean = () => true,
): DictValue {
  const fields =
    value.kind === 'error'
      ? ['name', 'message', ...(value.items[2].kind === 'null' ? [] : ['cause'])]
      : (value.kind === 'custom' ? value.type : value).fields;
  return dictOf(
    fields.map((field, index) => [field, value.items[index]] as const).filter(([field]) => isWanted(field)),
  );
}

/** The properties that `Object.keys` lists. */
export function ownProperties(value: Instance): DictValue {
  if (value.kind === 'record' && value.javascript) {
    const { hidden } = value.javascript;
    return fieldsAsObject(value, (field) => !hidden?.includes(field));
  }
  if (!isError(value)) return fieldsAsObject(value);
  // A name that is not the class's own can only have been assigned.
  const [name] = value.items;
  const isInherited =
    name?.kind === 'str' && name.value === (('className' in value && value.className) || 'Error');
  return fieldsAsObject(value, (field) =>
    field === 'name' ? !isInherited : !['message', 'cause', 'stack'].includes(field),
  );
}

/** The members as an object holds them: one per key, with integer-like keys first. */
export function inObjectOrder(object: DictValue, writing: Writing): DictValue {
  const { keys, items } = object;
  const isSettled =
    keys.every((key) => key.kind === 'str' && !isArrayIndex(key.value)) && repeatedKeys(keys).length === 0;
  if (isSettled) return object;
  return jsObject(keys, items, object, (first) => {
    const message = `A JavaScript object holds the key ${preview(keys[first], 40)} once, so this value is lost.`;
    writing.warn(items[first], 'key-clash', message);
  });
}

export function withoutSymbolKeys(object: DictValue): DictValue {
  const isNamed = (_: Value, index: number): boolean => object.keys[index].kind === 'str';
  if (object.keys.every(isNamed)) return object;
  return { ...object, keys: object.keys.filter(isNamed), items: object.items.filter(isNamed) };
}

/** Each distinct key as a Set or Map holds it, with the position of its last mention. */
export function distinctKeys(
  keys: Value[],
  asGiven: (key: Value) => Value,
  writing: Writing,
): { key: Value; last: number }[] {
  const entries = new Map<string | number, { key: Value; last: number }>();
  for (const [index, key] of keys.entries()) {
    const identity = primitiveKey(asGiven(dereference(key))) ?? index;
    const known = entries.get(identity);
    if (known) {
      known.last = index;
      const message = 'In JavaScript this equals an earlier key or member, so the two become one.';
      writing.warn(key, 'key-clash', message);
    } else entries.set(identity, { key: identity === '0' && key.kind !== 'int' ? int(0) : key, last: index });
  }
  return [...entries.values()];
}
