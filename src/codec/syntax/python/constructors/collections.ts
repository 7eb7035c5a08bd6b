import { dict, int, list, make, nullValue, str, tuple } from '../../../value/build.ts';
import type { DictValue, Value } from '../../../value/model.ts';
import { rangeLength } from '../../../value/numbers.ts';
import { qualifiedName } from '../../../value/type-names.ts';
import { asIntegerIn, bind, isGiven, mismatch, ofKind, reject, type Call } from '../../constructors/call.ts';
import type { Hashing } from '../hashing.ts';
import { pythonRepr } from '../print.ts';

/** What each item of `list(range(…))` counts towards the growth limit: about its bytes in memory. */
const RANGE_ITEM_COST = 64;

function rangeItems(range: Value, bounds: Value[], call: Call): Value[] {
  const [start, stop, step] = bounds.map((bound) => BigInt(ofKind(bound, 'int', 'an integer').text));
  const length = rangeLength(start, stop, step);
  call.scanner.grow(length * RANGE_ITEM_COST, 'This range', range);
  return Array.from({ length }, (_, index) => int(start + BigInt(index) * step, range));
}

function iterate(value: Value | undefined, call: Call): Value[] {
  switch (value?.kind) {
    case undefined:
      return [];
    case 'list':
    case 'tuple':
    case 'set':
    case 'frozenset':
    case 'deque':
      return value.items;
    case 'range':
      return rangeItems(value, value.items, call);
    case 'dict':
      return value.keys;
    case 'str':
      return Array.from(value.value, (character) => str(character, value));
    default:
      return mismatch(value as Value, 'a list or another collection');
  }
}

function soleIterable(call: Call): Value[] {
  return iterate(bind(call, ['iterable'])[0], call);
}

/** The entries of `dict(source, key=value)`, whose first `skipped` arguments mean something else. */
function entries(call: Call, hashing: Hashing, skipped = 0): DictValue {
  const keys: Value[] = [];
  const items: Value[] = [];
  for (const [index, argument] of call.items.entries()) {
    const keyword = call.keywords[index];
    if (keyword !== undefined) {
      keys.push(str(keyword, argument));
      items.push(argument);
    } else if (index > skipped) reject('it takes one dict or one list of pairs', argument);
    else if (index < skipped) continue;
    else if (argument.kind === 'dict' && index === call.items.length - 1)
      return dict(argument.keys, argument.items, call);
    else if (argument.kind === 'dict') {
      argument.keys.forEach((key) => keys.push(key));
      argument.items.forEach((item) => items.push(item));
    } else {
      for (const pair of iterate(argument, call)) {
        if ((pair.kind !== 'tuple' && pair.kind !== 'list') || pair.items.length !== 2)
          mismatch(pair, 'a (key, value) pair');
        keys.push(pair.items[0]);
        items.push(pair.items[1]);
      }
    }
  }
  hashing.checkKeys(keys);
  return dict(keys, items, call);
}

function defaultdict(call: Call, hashing: Hashing): Value {
  const factory = call.keywords[0] === undefined ? call.items.at(0) : undefined;
  if (isGiven(factory) && factory.kind !== 'symbol' && factory.kind !== 'opaque')
    mismatch(factory, 'a class, a function or None');
  // Python prints a defaultdict that it is already inside as `defaultdict(factory, {...})`.
  if (call.items.at(1)?.kind === 'ref') return call.items[1];
  const value: DictValue = { ...entries(call, hashing, 1), subtype: 'defaultdict' };
  if (factory?.kind === 'symbol' && factory.role === 'type') value.factory = qualifiedName(factory);
  else if (isGiven(factory)) value.factory = /^<.*>$/.exec(pythonRepr(factory))?.[0] ?? '<function>';
  return value;
}

function counter(call: Call, hashing: Hashing): Value {
  const source = call.keywords[0] === undefined ? call.items.at(0) : undefined;
  if (source && source.kind !== 'dict') mismatch(source, 'a dict of counts');
  return { ...entries(call, hashing), subtype: 'Counter' };
}

function deque(call: Call): Value {
  const [source, limit] = bind(call, ['iterable', 'maxlen']);
  const items = iterate(source, call);
  if (!isGiven(limit)) return make('deque', { items }, call);
  const maxlen = asIntegerIn(limit, 0, Number.MAX_SAFE_INTEGER);
  const dropped = Math.max(0, items.length - maxlen);
  if (dropped > 0)
    call.scanner.findings.frequentWarning(
      'deque-overflow',
      `This deque keeps only its last ${maxlen} items.`,
      limit,
    );
  return make('deque', { items: items.slice(dropped), maxlen }, call);
}

/** The start, stop and step of a range or a slice, which may leave out the first and the last. */
function bounds(call: Call, start: Value, step: Value): Value[] {
  bind(call, ['stop', 'second', 'step'], 1);
  if (call.keywords.length > 0) reject('it takes no keywords', call);
  const [first, second, third = step] = call.items;
  return call.items.length === 1 ? [start, first, step] : [first, second, third];
}

function range(call: Call): Value {
  const items = bounds(call, int(0), int(1)).map((bound) => ofKind(bound, 'int', 'an integer'));
  if (items[2].text === '0') reject('its step is zero', items[2]);
  return make('range', { items }, call);
}

export const COLLECTIONS: Record<string, (call: Call, hashing: Hashing) => Value> = {
  list: (call) => list(soleIterable(call), call),
  tuple: (call) => tuple(soleIterable(call), call),
  set: (call, hashing) => make('set', { items: hashing.members(soleIterable(call)) }, call),
  frozenset(call, hashing) {
    const items = soleIterable(call);
    return make(
      'frozenset',
      { items: call.items.at(0)?.kind === 'set' ? items : hashing.members(items) },
      call,
    );
  },
  dict: (call, hashing) => entries(call, hashing),
  OrderedDict: (call, hashing) => ({ ...entries(call, hashing), subtype: 'OrderedDict' }),
  defaultdict,
  Counter: counter,
  deque,
  range,
  xrange: range,
  slice: (call) => make('slice', { items: bounds(call, nullValue(), nullValue()) }, call),
};
