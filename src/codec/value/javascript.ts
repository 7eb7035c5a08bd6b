/**
 * JavaScript's values in the model. Whatever reads JavaScript builds them here, so that a value is the same
 * node whether it came from source, a console or a payload. Strings, booleans, null and arrays are `str`,
 * `bool`, `nullValue` and `list`; a second mention of an object, a function or a symbol is a `ref`.
 */
import { typedArrayValue } from './arrays.ts';
import { dateTime, dict, int, make, NOWHERE, nullValue, numberValue, str } from './build.ts';
import { isInPythonRange, wallTimeAtMilliseconds } from './calendar.ts';
import { LIMITS, LimitError } from './limits.ts';
import { dereference, repeatedKeys } from './members.ts';
import type { BufferClass, DictValue, NumberValue, NumericCells, Span, Value, ValueOf } from './model.ts';
import { isArrayIndex } from './strings.ts';
import { UTC } from './zones.ts';

export const INVALID_DATE = 'Invalid Date';

export const ERROR_CLASSES: ReadonlySet<string> = new Set([
  'Error',
  'EvalError',
  'RangeError',
  'ReferenceError',
  'SyntaxError',
  'TypeError',
  'URIError',
]);

export const jsUndefined = (at?: Span): Value => make('undefined', {}, at);

/** An empty slot of an array. One node may fill a whole run of them, of at most `LIMITS.holes` in a document. */
export const jsHole = (at?: Span): Value => make('undefined', { hole: true }, at);

/** Whole numbers are integers, so `1.0` is `1`; `-0`, NaN and whatever lies beyond 2^53 are floats. */
export function jsNumber(number: number, { start, end }: Span = NOWHERE): NumberValue {
  return { ...numberValue(number), start, end };
}

/** A string is decimal digits, with or without a minus sign. */
export function jsBigInt(value: bigint | string, at?: Span): Value {
  const text = typeof value === 'bigint' ? String(value) : value.replace(/^(-?)0+(?=\d)/, '$1');
  if (text.length > LIMITS.digits) throw new LimitError('digits', 'This BigInt', at);
  const { start, end } = at ?? NOWHERE;
  return { kind: 'int', start, end, text: text === '-0' ? '0' : text, subtype: 'bigint' };
}

/** An instant in UTC. Python has no datetime for an invalid Date, or for one outside the years 1 to 9999. */
export function jsDate(milliseconds: number, at?: Span): Value {
  // A Date drops the fraction, and has no -0.
  const whole = Math.trunc(milliseconds) + 0;
  if (isInPythonRange(whole)) return dateTime(wallTimeAtMilliseconds(whole), UTC, at);
  const date = new Date(whole);
  return make(
    'builtin',
    { name: 'Date', text: Number.isNaN(date.getTime()) ? INVALID_DATE : date.toISOString() },
    at,
  );
}

/** `source` is as the RegExp gives it, with slashes and line breaks escaped. Nothing for flags that are none. */
export function jsRegExp(source: string, flags: string, at?: Span): Value | undefined {
  const sorted = [...flags].sort().join('');
  if (!/^d?g?i?m?s?[uv]?y?$/.test(sorted)) return undefined;
  return make('regex', { pattern: source || '(?:)', flags: sorted, dialect: 'javascript' }, at);
}

/** Nothing where `new URL` would throw. */
export function jsUrl(text: string, base?: string, at?: Span): Value | undefined {
  return URL.canParse(text, base) ? make('url', { text: new URL(text, base).href }, at) : undefined;
}

export function jsSearchParams(init: string | [string, string][], at?: Span): Value {
  return make('builtin', { name: 'URLSearchParams', text: String(new URLSearchParams(init)) }, at);
}

export function jsSymbol(description: string, at?: Span): ValueOf<'builtin'> {
  return make('builtin', { name: 'Symbol', text: description }, at);
}

/** An anonymous one has an empty name. */
export function jsFunction(name: string, sort: 'function' | 'class' = 'function', at?: Span): Value {
  return make('symbol', { role: sort === 'class' ? 'type' : sort, name: name || '(anonymous)' }, at);
}

/** `new Number(1)` and its like. */
export const jsBoxed = (primitive: Value, at?: Span): Value => make('boxed', { items: [primitive] }, at);

/** `name` is a key of `TYPED_ARRAYS`. The cells are the array itself: their buffer and offset count. */
export function jsTypedArray(name: string, cells: NumericCells, { start, end }: Span = NOWHERE): Value {
  return { ...typedArrayValue(name, cells), start, end };
}

/** An ArrayBuffer's `data` spans all of its buffer; a DataView's is the part that it views. */
export function jsBytes(className: BufferClass, data: Uint8Array, at?: Span): Value {
  return make('bytes', { data, className }, at);
}

export const isSymbol = (value: Value): boolean => value.kind === 'builtin' && value.name === 'Symbol';

/** Equal for two primitives that a Set or a Map takes for one. Objects and symbols have none. */
export function primitiveKey(value: Value): string | undefined {
  if (value.kind === 'int' && value.subtype === 'bigint') return `${value.text}n`;
  if (value.kind === 'int' || value.kind === 'float') return String(Number(value.text));
  if (value.kind === 'str') return `"${value.value}`;
  if (value.kind === 'bool') return String(value.value);
  return value.kind === 'null' || value.kind === 'undefined' ? value.kind : undefined;
}

/** Hears of the positions of two keys or members that become one. */
type OnRepeat = (first: number, repeat: number) => void;

const FEW_KEYS = 8;

/** Whether these are a few strings, all different, which takes no table to tell. */
export function areFewStrings(keys: Value[]): boolean {
  return (
    keys.length <= FEW_KEYS && keys.every((key) => key.kind === 'str') && repeatedKeys(keys).length === 0
  );
}

/** Each key once, at its first place and with its last item. */
function merged(keys: Value[], items: Value[], onRepeat?: OnRepeat): { keys: Value[]; items: Value[] } {
  if (areFewStrings(keys)) return { keys, items };
  const targets = new Set(keys.filter(({ kind }) => kind === 'ref').map(dereference));
  const entries = new Map<unknown, { key: Value; first: number; last: number }>();
  for (const [index, key] of keys.entries()) {
    const target = dereference(key);
    const identity = primitiveKey(target) ?? (targets.has(target) ? target : index);
    const known = entries.get(identity);
    if (known) {
      onRepeat?.(known.first, index);
      known.last = index;
    } else {
      const isSignedZero = identity === '0' && key.kind !== 'int';
      entries.set(identity, { key: isSignedZero ? int(0, key) : key, first: index, last: index });
    }
  }
  const kept = [...entries.values()];
  return { keys: kept.map(({ key }) => key), items: kept.map(({ last }) => items[last]) };
}

export function jsSet(members: Value[], { start, end }: Span = NOWHERE, onRepeat?: OnRepeat): ValueOf<'set'> {
  return { kind: 'set', start, end, items: merged(members, members, onRepeat).keys };
}

export function jsMap(
  keys: Value[],
  items: Value[],
  { start, end }: Span = NOWHERE,
  onRepeat?: OnRepeat,
): DictValue {
  const entries = merged(keys, items, onRepeat);
  return { kind: 'dict', start, end, items: entries.items, keys: entries.keys, subtype: 'Map' };
}

/** Keys are strings or symbols. Integer-like ones move to the front, and the last of equal ones wins. */
export function jsObject(keys: Value[], items: Value[], at?: Span, onRepeat?: OnRepeat): DictValue {
  const entries = merged(keys, items, onRepeat);
  const ranks = entries.keys.map((key) =>
    key.kind !== 'str' ? 2 ** 33 : isArrayIndex(key.value) ? Number(key.value) : 2 ** 32,
  );
  const order = ranks.map((_, index) => index).sort((left, right) => ranks[left] - ranks[right]);
  const inOrder = (values: Value[]): Value[] => order.map((index) => values[index]);
  return dict(inOrder(entries.keys), inOrder(entries.items), at);
}

/** What `Object.create(null)` makes, with the members of `object`. */
export const withoutPrototype = (object: DictValue): DictValue => ({ ...object, subtype: 'null-prototype' });

type Fields = readonly (readonly [name: string, value: Value])[];

function instanceOf(
  name: string,
  fields: Fields,
  javascript: ValueOf<'record'>['javascript'],
  at: Span | undefined,
): Value {
  const items = fields.map(([, item]) => item);
  return make('record', { name, fields: fields.map(([field]) => field), items, javascript }, at);
}

/**
 * An instance with its own enumerable properties. Unless the text shows that the class has no `toJSON`,
 * writers say that they assume so.
 */
export function jsInstance(name: string, fields: Fields, lacksToJson: boolean, at?: Span): Value {
  return instanceOf(name, fields, lacksToJson ? {} : { mayHaveToJson: true }, at);
}

/** A Promise, a WeakMap or the like: no library sees what it holds. */
export function jsSealed(name: string, contents: Fields, at?: Span): Value {
  return instanceOf(name, contents, { hidden: contents.map(([field]) => field) }, at);
}

export interface ErrorContent {
  className: string;
  /** The `name` that it inherits, if that is not its class's, or for a subclass `Error`. */
  inheritedName?: string;
  message: string;
  cause?: Value;
  /** Its own enumerable properties, such as `code`, or a `name` that was assigned. */
  own?: Fields;
}

export function jsError(content: ErrorContent, at?: Span): Value {
  const { className, message, cause, own = [] } = content;
  const name = content.inheritedName ?? (ERROR_CLASSES.has(className) ? className : 'Error');
  if (name === className && ERROR_CLASSES.has(name) && own.length === 0 && cause?.kind !== 'null') {
    const items = [str(name), str(message), cause ?? nullValue()];
    return make('error', name === 'Error' ? { items } : { items, className }, at);
  }
  const [assigned] = own.length === 1 && own[0][0] === 'name' && own[0][1].kind === 'str' ? own : [];
  if (className === 'Error' && assigned && cause?.kind !== 'null')
    return make('error', { items: [assigned[1], str(message), cause ?? nullValue()] }, at);
  const usual: Fields = [
    ['name', str(name)],
    ['message', str(message)],
    ...(cause ? [['cause', cause] as const] : []),
  ];
  const hidden = usual.filter(([field]) => !own.some(([key]) => key === field));
  return instanceOf(
    className,
    [...hidden, ...own],
    { isError: true, hidden: hidden.map(([field]) => field) },
    at,
  );
}

export const isMap = (value: Value): value is DictValue & { subtype: 'Map' } =>
  value.kind === 'dict' && value.subtype === 'Map';
