import { dict, int, make, nullValue, str } from '../../value/build.ts';
import { toDecimal128 } from '../../value/decimal128.ts';
import type { Span, Value } from '../../value/model.ts';
import {
  asIntegerIn,
  asParsed,
  asText,
  bind,
  isGiven,
  mismatch,
  ofKind,
  reject,
  sole,
  type Call,
  type Constructor,
} from './call.ts';

// BSON's types, which PyMongo and the Mongo shells print in nearly the same way.

export function objectId(call: Call): Value {
  const digits = (text: string): string | undefined =>
    /^[\da-f]{24}$/i.test(text) ? text.toLowerCase() : undefined;
  return make('objectid', { text: asParsed(sole(call, 'id'), digits, '24 hex digits') }, call);
}

/** An integer, written bare or as a string, that fits in so many signed bits. */
export function sizedInteger(value: Value, bits: number): bigint {
  const text = value.kind === 'int' ? value.text : value.kind === 'str' ? value.value : '';
  const integer = /^[+-]?\d{1,20}$/.test(text) ? BigInt(text) : undefined;
  const fits = integer !== undefined && BigInt.asIntN(bits, integer) === integer;
  return fits ? integer : mismatch(value, `a ${bits}-bit integer`);
}

export function int64(call: Call): Value {
  const value = sole(call, 'value');
  // PyMongo's Int64 holds any integer, and its reader makes one of an oversized $numberLong.
  return { ...int(value.kind === 'int' ? value.text : sizedInteger(value, 64), call), subtype: 'Int64' };
}

export function decimal128(call: Call): Value {
  const value = sole(call, 'value');
  const fitted = toDecimal128('text' in value ? value.text : asText(value));
  return 'reason' in fitted ? reject(fitted.reason, value) : make('decimal128', fitted, call);
}

export function timestamp(time: Value | undefined, increment: Value | undefined, at: Span): Value {
  const items = [time, increment].map((part) => int(asIntegerIn(part, 0, 2 ** 32 - 1), part));
  return make('timestamp', { items }, at);
}

export function boundaryKey(kind: 'minkey' | 'maxkey'): Constructor {
  return (call) => make(kind, { items: bind(call, []) as Value[] }, call);
}

export function code(call: Call): Value {
  const [source, scope] = bind(call, ['code', 'scope'], 1);
  const items = [
    ofKind(source, 'str', 'a string'),
    isGiven(scope) ? ofKind(scope, 'dict', 'a dict') : nullValue(),
  ];
  return make('code', { items }, call);
}

const DBREF_PARAMETERS = ['collection', 'id', 'database'];

/** Keywords beyond the three parameters are the reference's extra fields. */
export function dbRef(call: Call): Value {
  const extraKeys: Value[] = [];
  const extraItems: Value[] = [];
  const own: (Value | undefined)[] = [];
  for (const [index, item] of call.items.entries()) {
    const keyword = call.keywords[index];
    const place = keyword === undefined ? index : DBREF_PARAMETERS.indexOf(keyword);
    if (place > 3) reject('it takes at most 4 arguments', item);
    if (place >= 0) own[place] = item;
    else {
      extraKeys.push(str(keyword ?? ''));
      extraItems.push(item);
    }
  }
  const [collection, id = reject('the argument id is missing', call), database, fields] = own;
  const extra = fields ? ofKind(fields, 'dict', 'a dict') : dict(extraKeys, extraItems);
  const items = [
    ofKind(collection, 'str', 'the name of a collection'),
    id,
    isGiven(database) ? ofKind(database, 'str', 'the name of a database') : nullValue(),
    extra.items.length > 0 ? extra : nullValue(),
  ];
  return make('dbref', { items }, call);
}
