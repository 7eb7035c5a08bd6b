import { cellAt, toNestedLists } from '../../value/arrays.ts';
import { float, int, str, tuple } from '../../value/build.ts';
import { pairsOf, rangeItems } from '../../value/classes/contents.ts';
import { iterableOf } from '../../value/classes/questions.ts';
import type { Value, ValueOf } from '../../value/model.ts';
import type { WriteRule, WriteRules } from '../engine/encoding.ts';
import { pythonJsonRules } from '../engine/python-json.ts';
import { literal, type Shape } from '../engine/shapes.ts';

/** What `json.dumps` writes unaided, including the kinds that reach Python as one of its built-in types. */
export function stdlibRules(fallback?: WriteRule): WriteRules {
  return {
    ...pythonJsonRules(fallback),
    url: ({ text }) => str(text),
    months: ({ text }) => int(text),
    interval: ({ items }) => tuple(items),
    // bson's Code is a subclass of str.
    code: ({ items }) => items[0],
  };
}

/** Whether an array's cells are instances of Python's own float, str or bytes, or are any objects at all. */
function hasBuiltinCells(array: ValueOf<'ndarray'>): boolean {
  return /^(float64|object|<U\d+|\|S\d+)$/.test(array.dtype) || array.shape.includes(0);
}

/**
 * What a `for` loop gets from a value, or nothing when it is not iterable. An array whose cells are numpy's own
 * scalar types also gives nothing, as no library that iterates can write those.
 */
export function iterate(value: Value): Value[] | undefined {
  switch (value.kind) {
    case 'list':
    case 'tuple':
    case 'namedtuple':
    case 'set':
    case 'frozenset':
    case 'deque':
      return value.items;
    case 'dict':
      return value.keys;
    case 'str':
      return Array.from(value.value, (character) => str(character));
    case 'bytes':
    case 'bytearray':
    case 'binary':
      return Array.from(value.data, (byte) => int(byte));
    case 'range':
      return rangeItems(value);
    case 'series':
      return iterate(value.items[3]);
    case 'instance': {
      const iterable = iterableOf(value);
      return iterable && iterate(iterable);
    }
    case 'record':
      return value.sort === 'model' ? iterate(pairsOf(value)) : undefined;
    case 'ndarray':
      if (value.shape.length === 0) return undefined;
      return hasBuiltinCells(value) || value.typedArray ? iterate(toNestedLists(value)) : undefined;
    default:
      return undefined;
  }
}

/** The contents of a value that `isinstance(value, bytes)` accepts. */
export function bytesOf(value: Value): Uint8Array | undefined {
  if (value.kind === 'npscalar' && value.dtype.startsWith('|S')) return bytesOf(cellAt(value, 0));
  return value.kind === 'bytes' || value.kind === 'binary' ? value.data : undefined;
}

export function isTuple(value: Value): value is ValueOf<'tuple' | 'namedtuple'> {
  return value.kind === 'tuple' || value.kind === 'namedtuple';
}

export function isTruthy(value: Value): boolean {
  if (value.kind === 'null' || value.kind === 'undefined') return false;
  if (value.kind === 'bool' || value.kind === 'str') return Boolean(value.value);
  if (value.kind === 'int' || value.kind === 'float') return Number(value.text) !== 0;
  return !('items' in value) || value.items.length > 0;
}

/** A Decimal's own digits as a bare JSON number. */
export function decimalAsNumber({ text }: ValueOf<'decimal'>): Shape {
  return literal(/^-?\d+$/.test(text) ? int(text) : float(text));
}
