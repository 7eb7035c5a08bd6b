import { int, str } from '../../../value/build.ts';
import { isMap, isSymbol, jsBytes, jsHole, jsSearchParams, jsUndefined } from '../../../value/javascript.ts';
import { LIMITS, LimitError } from '../../../value/limits.ts';
import type { ListValue, Value } from '../../../value/model.ts';
import { preview } from '../../../value/preview.ts';
import { isArrayIndex } from '../../../value/strings.ts';
import { giveUp } from '../../folding/fold.ts';
import { filled, iterate, natively, nodeOf, numberIn, primitiveOf, textOf } from './conversions.ts';
import { identityOf, isNullish, isObject, isPrimitive, known, throws } from './heap.ts';
import type { Runtime } from './runtime.ts';

const URL_PARTS = [
  'href',
  'protocol',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
] as const;

const nameOf = (key: Value): string => (key.kind === 'str' ? key.value : '');
const urlPart = (name: string): (typeof URL_PARTS)[number] | undefined =>
  URL_PARTS.find((part) => part === name);
const notFollowed = (key: Value): never => giveUp(`the property ${preview(key, 30)} is not followed`);

/** Calls a getter; any other stored property is its own value. */
export function resolved(run: Runtime, stored: Value, self: Value): Value {
  const { accessor } = run.heap.traits(stored);
  if (!accessor) return stored;
  return accessor.get ? run.call(accessor.get, self, []) : jsUndefined(stored);
}

function builtInProperty(run: Runtime, holder: Value, name: string): Value | undefined {
  const index = isArrayIndex(name) ? Number(name) : undefined;
  const sequence =
    holder.kind === 'list'
      ? holder.items
      : holder.kind === 'str'
        ? holder.value
        : holder.kind === 'ndarray'
          ? holder.cells
          : holder.kind === 'bytes' && holder.className === 'Buffer'
            ? holder.data
            : undefined;
  if (sequence && name === 'length') return int(sequence.length, run.at);
  if (sequence && index !== undefined) {
    const item = sequence[index];
    return typeof item === 'object' ? filled(item) : nodeOf(run, item);
  }
  if (name === 'size' && (holder.kind === 'set' || isMap(holder))) return int(holder.items.length, run.at);
  if (holder.kind === 'ndarray' && name === 'buffer' && !Array.isArray(holder.cells))
    return jsBytes('ArrayBuffer', new Uint8Array(holder.cells.buffer), run.at);
  if (holder.kind === 'regex' && (name === 'source' || name === 'flags'))
    return str(name === 'source' ? holder.pattern : holder.flags, run.at);
  if (holder.kind === 'symbol' && name === 'name') return str(holder.name.replace('(anonymous)', ''), run.at);
  if (holder.kind === 'url' && name === 'searchParams')
    return run.heap.give(jsSearchParams(new URL(holder.text).search, run.at), { viewOf: holder });
  const part = name === 'origin' ? name : urlPart(name);
  return holder.kind === 'url' && part ? str(new URL(holder.text)[part], run.at) : undefined;
}

export function getProperty(run: Runtime, holder: Value, key: Value): Value {
  if (isNullish(run.inspect(holder))) throws('TypeError', `${holder.kind} has no properties`);
  const stored = run.heap.find(holder, key);
  if (stored) return resolved(run, stored, holder);
  const name = nameOf(key);
  if (!isObject(holder)) return builtInProperty(run, holder, name) ?? notFollowed(key);
  const isBuiltIn =
    name in Object.prototype || (name === 'stack' && run.heap.inherited(holder, 'errorClass'));
  return isBuiltIn && !holder.subtype ? notFollowed(key) : jsUndefined(run.at);
}

export function resize(run: Runtime, array: ListValue, length: number): ListValue {
  if (length >>> 0 !== length) throws('RangeError', `${length} is no length of an array`);
  const { items } = array;
  const from = items.length;
  if (length - from > LIMITS.holes) throw new LimitError('holes', 'This array', run.at);
  run.growItems(Math.max(0, length - from));
  items.length = length;
  items.fill(jsHole(run.at), from);
  return array;
}

/** Gives up on changing what is frozen: that throws in a module, and does nothing in a script. */
export function changeable<V extends Value>(run: Runtime, holder: V, adds = true): V {
  const { integrity } = run.heap.traits(known(holder));
  if (integrity === 'frozen' || (integrity && adds))
    giveUp('the object is frozen or sealed, so a module throws a TypeError and a script does nothing');
  return holder;
}

export function setProperty(run: Runtime, holder: Value, key: Value, value: Value): void {
  const { heap } = run;
  if (isPrimitive(known(holder))) throws('TypeError', 'only an object takes properties');
  const stored = heap.find(holder, key);
  const accessor = stored && heap.traits(stored).accessor;
  if (accessor) return void run.call(accessor.set ?? notFollowed(key), holder, [value]);
  const name = nameOf(key);
  const isHidden = heap.traits(holder).hidden?.has(identityOf(key));
  if (name === '__proto__' || heap.traits(holder).readOnly?.has(identityOf(key))) notFollowed(key);
  changeable(run, holder, !heap.own(holder, key));
  const part = urlPart(name);
  if (isObject(holder) && !isHidden && !(name === 'stack' && heap.inherited(holder, 'errorClass'))) {
    heap.put(holder, key, value);
  } else if (holder.kind === 'list' && name === 'length') {
    resize(run, run.inspect(holder), numberIn(run, value));
  } else if (holder.kind === 'list' && isArrayIndex(name)) {
    resize(run, run.inspect(holder), Math.max(holder.items.length, Number(name) + 1)).items[Number(name)] =
      value;
  } else if ((holder.kind === 'ndarray' || holder.kind === 'bytes') && isArrayIndex(name)) {
    const cell = primitiveOf(run, value, 'number');
    if (holder.kind === 'bytes' && holder.className !== 'Buffer') notFollowed(key);
    natively(() => Reflect.set(holder.kind === 'bytes' ? holder.data : holder.cells, name, cell));
    if (value.standIn) holder.standIn = true;
  } else if (holder.kind === 'url' && part) {
    const text = textOf(run, value);
    holder.text = natively(() => Object.assign(new URL(holder.text), { [part]: text }).href);
    if (value.standIn) holder.standIn = true;
  } else {
    if (holder.kind === 'record' || (name === 'toJSON' && !isObject(holder))) notFollowed(key);
    const message =
      'This property is left out, as JSON libraries write only the contents of an array, a Map or the like.';
    if (!isObject(holder) && holder.kind !== 'symbol')
      run.scanner.findings.frequentWarning('left-out', message, run.at);
    heap.hide(holder, key, value);
  }
}

export function deleteProperty(run: Runtime, holder: Value, key: Value): void {
  const name = nameOf(key);
  changeable(run, run.inspect(holder));
  if (isObject(holder) && !run.heap.traits(holder).hidden?.has(identityOf(key))) run.heap.remove(holder, key);
  else if (holder.kind !== 'list' || !isArrayIndex(name)) notFollowed(key);
  else if (Number(name) < holder.items.length) holder.items[Number(name)] = jsHole(run.at);
}

/** Its own enumerable properties in order, as a spread copies them. */
export function entriesOf(run: Runtime, holder: Value, withSymbols = false): [key: Value, value: Value][] {
  if (isObject(run.inspect(holder))) {
    const { keys, items } = run.heap.listed(holder as Extract<Value, { kind: 'dict' }>);
    run.growItems(keys.length);
    const entries = keys.map((key, index): [Value, Value] => [key, items[index]]);
    return entries
      .filter(([key]) => withSymbols || !isSymbol(key))
      .map(([key, item]) => [key, resolved(run, item, holder)]);
  }
  if (run.heap.traits(holder).hidden || ['record', 'error', 'boxed'].includes(holder.kind))
    giveUp('the properties of this value are not followed');
  const isIndexed = holder.kind === 'ndarray' || (holder.kind === 'bytes' && holder.className === 'Buffer');
  if (holder.kind === 'str') run.growItems(holder.value.length);
  const items =
    holder.kind === 'list'
      ? holder.items
      : holder.kind === 'str'
        ? holder.value.split('').map((unit) => str(unit, holder))
        : isIndexed
          ? iterate(run, holder)
          : [];
  run.growItems(items.length);
  return items.flatMap((item, index) =>
    filled(item) === item ? [[str(String(index), item), item] as [Value, Value]] : [],
  );
}
