// Between nodes and the host's own primitives, whose operators and conversions are the ones being predicted.

import { bool, int, list, nullValue, str } from '../../../value/build.ts';
import { isMap, isSymbol, jsBigInt, jsNumber, jsUndefined } from '../../../value/javascript.ts';
import type { Span, Value } from '../../../value/model.ts';
import { epochMilliseconds } from '../../../value/zones.ts';
import { asStandIn, giveUp } from '../../folding/fold.ts';
import { isObject, isPrimitive, known, throws } from './heap.ts';
import type { Runtime } from './runtime.ts';

export type Primitive = string | number | bigint | boolean | null | undefined;

export function nodeOf(run: Runtime, primitive: Primitive, at: Span = run.at): Value {
  if (typeof primitive === 'number') return jsNumber(primitive, at);
  if (typeof primitive === 'bigint') return jsBigInt(primitive, at);
  if (typeof primitive === 'boolean') return bool(primitive, at);
  if (typeof primitive !== 'string') return primitive === null ? nullValue(at) : jsUndefined(at);
  run.grow(primitive.length);
  return str(primitive, at);
}

export function arrayOf(run: Runtime, items: Value[]): Value {
  run.growItems(items.length);
  return list(items, run.at);
}

/** A Date's milliseconds, or nothing for any other value. */
export function timeOf(value: Value): number | undefined {
  if (value.kind === 'datetime') return epochMilliseconds(value);
  return value.kind === 'builtin' && value.name === 'Date' ? Date.parse(value.text) : undefined;
}

export function primitiveOf(run: Runtime, value: Value, hint?: 'number' | 'string'): Primitive {
  switch (run.inspect(value).kind) {
    case 'null':
      return null;
    case 'undefined':
      return undefined;
  }
  if (value.kind === 'str' || value.kind === 'bool') return value.value;
  if (value.kind === 'int' && value.subtype === 'bigint') {
    run.spend(value.text.length >> 1);
    return BigInt(value.text);
  }
  if (value.kind === 'int' || value.kind === 'float') return Number(value.text);
  return primitiveOf(
    run,
    run.attempt(run.at, () => converted(run, value, hint)),
  );
}

function converted(run: Runtime, value: Value, hint: 'number' | 'string' | undefined): Value {
  const time = timeOf(value);
  if (time !== undefined)
    return hint === 'number' ? jsNumber(time) : giveUp('the text of a Date depends on the time zone');
  if (isSymbol(value)) return throws('TypeError', 'a symbol cannot be converted');
  if (value.kind === 'boxed') return value.items[0];
  if (value.kind === 'list') return nodeOf(run, joined(run, value.items, ','));
  if (value.kind === 'regex') return str(`/${value.pattern}/${value.flags}`);
  if (value.kind === 'url' || value.kind === 'builtin') return str(value.text);
  if (
    !isObject(value) ||
    value.subtype ||
    run.heap.inherited(value, 'errorClass') ||
    run.symbols.has('Symbol.toPrimitive')
  )
    return giveUp('this conversion is not followed');
  for (const name of hint === 'string' ? ['toString'] : ['valueOf', 'toString']) {
    const method = run.heap.find(value, str(name));
    const result = method && known(run.call(method, value, []));
    if (result) return isPrimitive(result) ? result : giveUp('this conversion is not followed');
  }
  return str('[object Object]');
}

export function joined(run: Runtime, items: Value[], separator: string): string {
  run.spend(items.length);
  const texts = items.map((item) =>
    item.kind === 'null' || item.kind === 'undefined' ? '' : textOf(run, item),
  );
  run.grow(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.join(separator);
}

export const textOf = (run: Runtime, value: Value): string => String(primitiveOf(run, value, 'string'));

export const numberIn = (run: Runtime, value: Value): number => Number(primitiveOf(run, value, 'number'));

/** An optional position or count. */
export function integerIn(run: Runtime, value: Value | undefined): number | undefined {
  return !value || value.kind === 'undefined' ? undefined : Math.trunc(numberIn(run, value)) || 0;
}

export function keyOf(run: Runtime, value: Value): Value {
  if (value.kind === 'str' || isSymbol(value)) return run.inspect(value);
  const key = str(textOf(run, value), value);
  return value.standIn ? asStandIn(key) : key;
}

export function isTruthy(run: Runtime, value: Value): boolean {
  if (!isPrimitive(known(value)) || isSymbol(value)) return true;
  if (value.standIn && value.kind !== 'str') giveUp('it takes another turn at each run');
  return Boolean(primitiveOf(run, value));
}

/** Runs one of the host's own operations on primitives. Where that throws, so would the program. */
export function natively<T>(operation: () => T): T {
  try {
    return operation();
  } catch (thrown) {
    if (!(
      thrown instanceof TypeError ||
      thrown instanceof RangeError ||
      thrown instanceof SyntaxError ||
      thrown instanceof URIError
    ))
      throw thrown;
    return giveUp(`JavaScript throws a ${thrown.name}`);
  }
}

/** An empty slot reads as undefined. */
export const filled = (item: Value): Value =>
  item.kind === 'undefined' && item.hole ? jsUndefined(item) : item;

/** What `for … of` goes through. */
export function iterate(run: Runtime, value: Value): Value[] {
  const size = 'items' in value ? value.items.length : 0;
  run.inspect(value);
  run.growItems(size);
  const marked = (items: Value[]): Value[] => (value.standIn ? items.map(asStandIn) : items);
  if (value.kind === 'list' || value.kind === 'set') return marked(value.items.map(filled));
  if (isMap(value)) return marked(value.keys.map((key, index) => list([key, value.items[index]], key)));
  const { iterates } = run.heap.traits(value);
  if (iterates) return iterates.splice(0);
  run.growItems(
    value.kind === 'str'
      ? value.value.length
      : value.kind === 'ndarray'
        ? value.cells.length
        : value.kind === 'bytes'
          ? value.data.length
          : 0,
  );
  if (value.kind === 'str') return marked([...value.value].map((character) => str(character, value)));
  if (value.kind === 'bytes' && value.className === 'Buffer')
    return [...value.data].map((byte) => int(byte, value));
  if (value.kind === 'ndarray' && !Array.isArray(value.cells))
    return [...value.cells].map((cell) => nodeOf(run, cell));
  if (value.kind === 'builtin' && value.name === 'URLSearchParams')
    return [...new URLSearchParams(value.text)].map((pair) =>
      list(
        pair.map((text) => str(text, value)),
        value,
      ),
    );
  return isPrimitive(value)
    ? throws('TypeError', 'the value is not iterable')
    : giveUp('what this value iterates over is not followed');
}
