import { TYPED_ARRAYS, typedArrayValue } from '../../value/arrays.ts';
import { int, make, str } from '../../value/build.ts';
import { MIDNIGHT } from '../../value/calendar.ts';
import { isSymbol, jsDate, jsNumber } from '../../value/javascript.ts';
import { dereference } from '../../value/members.ts';
import type { ArrayValue, RegexValue, Value } from '../../value/model.ts';
import { isSafeIntegerText } from '../../value/numbers.ts';
import { epochMilliseconds } from '../../value/zones.ts';
import { nearest } from '../plain/nearest.ts';
import { isError } from './properties.ts';

function asRegExp(value: RegexValue): Value {
  if (value.dialect === 'javascript') return value;
  try {
    const { source, flags } = new RegExp(value.pattern, value.flags.replace(/[^ims]/g, ''));
    return make('regex', { pattern: source, flags, dialect: 'javascript' });
  } catch {
    return str(value.pattern);
  }
}

/** The cells are copied, because a typed array's buffer is part of its meaning. */
function asTypedArray(value: ArrayValue<'ndarray'>): Value {
  const { cells, shape } = value;
  const name = [...TYPED_ARRAYS].find(([, { dtype }]) => dtype === value.dtype)?.[0];
  return name && shape.length === 1 && !Array.isArray(cells)
    ? typedArrayValue(name, cells.slice())
    : asJavaScript(nearest(value));
}

const isPropertyKey = (key: Value): boolean => key.kind === 'str' || isSymbol(dereference(key));

/** The nearest value that JavaScript has a type for. Children are left as they are. */
export function asJavaScript(value: Value): Value {
  switch (value.kind) {
    case 'undefined':
    case 'set':
    case 'url':
    case 'error':
    case 'record':
    case 'custom':
    case 'builtin':
    case 'boxed':
    case 'opaque':
      return value;
    case 'int':
      if (value.subtype === 'bigint') return value;
      if (!isSafeIntegerText(value.text)) return { ...value, subtype: 'bigint' };
      return value.text === '-0' ? int(0) : value;
    case 'dict':
      return value.keys.every(isPropertyKey) ? value : { ...value, subtype: 'Map' };
    case 'frozenset':
      return make('set', { items: value.items });
    case 'date':
      return jsDate(epochMilliseconds({ ...value, ...MIDNIGHT }));
    case 'datetime':
      return jsDate(epochMilliseconds(value));
    case 'regex':
      return asRegExp(value);
    case 'bytes':
    case 'bytearray':
    case 'binary':
      return 'className' in value ? value : typedArrayValue('Uint8Array', new Uint8Array(value.data));
    case 'ndarray':
      return value.typedArray ? value : asTypedArray(value);
    case 'symbol':
      return value.role === 'module' ? nearest(value) : value;
    default: {
      const nearer = nearest(value);
      return nearer === value ? value : asJavaScript(nearer);
    }
  }
}

/**
 * For the libraries that have no types of their own. An integer is a number however long, as `JSON.parse`
 * would give it, and an instance from another language is its state.
 */
export function asPlainJavaScript(value: Value): Value {
  if (value.kind === 'int' && value.subtype !== 'bigint')
    return isSafeIntegerText(value.text) ? value : jsNumber(Number(value.text));
  if (value.kind === 'record' && !value.javascript && !value.unknown && !isError(value))
    return asPlainJavaScript(nearest(value));
  const near = asJavaScript(value);
  const becameBigInt = near !== value && near.kind === 'int' && near.subtype === 'bigint';
  return becameBigInt ? jsNumber(Number(near.text)) : near;
}
