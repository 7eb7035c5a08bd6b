import { TYPED_ARRAYS, typedArrayValue } from '../../value/arrays.ts';
import { int, make, str } from '../../value/build.ts';
import { wallTimeAtMilliseconds } from '../../value/calendar.ts';
import { repeatedKeys } from '../../value/members.ts';
import type { DictValue, RegexValue, StrValue, Value } from '../../value/model.ts';
import { isSafeIntegerText } from '../../value/numbers.ts';
import { isArrayIndex } from '../../value/strings.ts';
import { epochMilliseconds, UTC } from '../../value/zones.ts';
import { lastKeyWins } from '../engine/library-parse.ts';
import { nearest } from '../plain/nearest.ts';

function asRegExp(value: RegexValue): Value {
  if (value.dialect === 'javascript') return value;
  try {
    const { source, flags } = new RegExp(value.pattern, value.flags.replace(/[^ims]/g, ''));
    return make('regex', { pattern: source, flags, dialect: 'javascript' });
  } catch {
    return str(value.pattern);
  }
}

/** The nearest value that JavaScript has a type for. Children are left as they are. */
export function asJavaScript(value: Value): Value {
  switch (value.kind) {
    case 'undefined':
    case 'set':
    case 'url':
    case 'error':
    case 'record':
    case 'custom':
      return value;
    case 'int':
      if (value.subtype === 'bigint') return value;
      if (!isSafeIntegerText(value.text)) return { ...value, subtype: 'bigint' };
      return value.text === '-0' ? int(0) : value;
    case 'dict':
      return value.keys.every((key) => key.kind === 'str') ? value : { ...value, subtype: 'Map' };
    case 'frozenset':
      return make('set', { items: value.items });
    case 'date':
      return { ...value, kind: 'datetime', hour: 0, minute: 0, second: 0, microsecond: 0, zone: UTC };
    case 'datetime':
      return make('datetime', { ...wallTimeAtMilliseconds(epochMilliseconds(value)), zone: UTC });
    case 'regex':
      return asRegExp(value);
    case 'bytes':
    case 'bytearray':
    case 'binary':
      return typedArrayValue('Uint8Array', value.data);
    case 'ndarray': {
      if (value.typedArray) return value;
      const name = [...TYPED_ARRAYS].find(([, { dtype }]) => dtype === value.dtype)?.[0];
      return name && value.shape.length === 1 ? { ...value, typedArray: name } : asJavaScript(nearest(value));
    }
    case 'opaque':
      return value.name === 'Symbol' || value.name === 'Date' ? value : nearest(value);
    default: {
      const nearer = nearest(value);
      return nearer === value ? value : asJavaScript(nearer);
    }
  }
}

/** Equal for two primitives that a Set or a Map takes for one. Objects have none. */
export function primitiveKey(value: Value): string | undefined {
  if (value.kind === 'int' && value.subtype === 'bigint') return `${value.text}n`;
  if (value.kind === 'int' || value.kind === 'float') return String(Number(value.text));
  if (value.kind === 'str') return `"${value.value}`;
  if (value.kind === 'bool') return String(value.value);
  return value.kind === 'null' || value.kind === 'undefined' ? value.kind : undefined;
}

/** The members as an object holds them: one per key, with integer-like keys first. */
export function inObjectOrder(object: DictValue, repeats = repeatedKeys(object.keys)): DictValue {
  const merged = lastKeyWins(object, repeats);
  const keys = merged.keys as StrValue[];
  if (!keys.some((key) => isArrayIndex(key.value))) return merged;
  const ranks = keys.map((key) => (isArrayIndex(key.value) ? Number(key.value) : 2 ** 32));
  const order = keys.map((_, index) => index).sort((left, right) => ranks[left] - ranks[right]);
  return {
    ...merged,
    keys: order.map((index) => keys[index]),
    items: order.map((index) => merged.items[index]),
  };
}
