import { bool, int, list, make, str } from '../../../value/build.ts';
import { jsMap, jsUndefined } from '../../../value/javascript.ts';
import type { DictValue, Value } from '../../../value/model.ts';
import { preview } from '../../../value/preview.ts';
import { iterate } from '../fold/conversions.ts';
import { identityOf, isNullish, isPrimitive, keysOf, throws, type Keyed } from '../fold/heap.ts';
import { getProperty } from '../fold/properties.ts';
import type { Runtime } from '../fold/runtime.ts';
import { iterator } from './arrays.ts';
import { orUndefined, table, type BuiltIn, type Method } from './built-in.ts';

const nameOf = (self: Keyed): string => (self.kind === 'set' ? 'Set' : 'Map');

/** A Set or a Map turns -0 into 0. */
const asKey = (key: Value): Value => (identityOf(key) === '0' ? int(0, key) : key);

function add(run: Runtime, self: Keyed, key: Value, item = asKey(key)): Keyed {
  run.heap.put(self, asKey(key), item);
  if (key.kind === 'opaque') run.heap.give(self, { gap: key });
  return self;
}

const indexOf = (run: Runtime, self: Keyed, key: Value | undefined): number =>
  run.heap.indexOf(run.inspect(self), run.inspect(orUndefined(run, key)));

/** The pairs that `new Map` and `Object.fromEntries` take. */
export function pairsIn(run: Runtime, source: Value): [key: Value, value: Value][] {
  return iterate(run, source).map((pair) =>
    isPrimitive(pair)
      ? throws('TypeError', 'an entry must be a pair')
      : [getProperty(run, pair, str('0')), getProperty(run, pair, str('1'))],
  );
}

function filledWith(run: Runtime, self: Keyed, entries: [Value, Value?][]): Keyed {
  for (const [key, item] of entries) {
    const size = self.items.length;
    if (add(run, self, key, item).items.length > size) continue;
    const message = `A ${nameOf(self)} holds ${preview(key, 40, 'javascript')} once, so it has fewer entries than were typed.`;
    run.scanner.noteOnce('duplicate-member', message, key.start < 0 ? run.at : key);
  }
  return self;
}

export const newSet: BuiltIn = (run, [source]) =>
  filledWith(
    run,
    make('set', { items: [] }, run.at),
    !source || isNullish(source) ? [] : iterate(run, source).map((item) => [item]),
  );

export const newMap: BuiltIn = (run, [source]) =>
  filledWith(run, jsMap([], [], run.at), !source || isNullish(source) ? [] : pairsIn(run, source));

const SHARED: Record<string, Method<Keyed>> = {
  has: (run, [key], self) => bool(indexOf(run, self, key) >= 0, run.at),
  delete: (run, [key], self) =>
    bool(indexOf(run, self, key) >= 0 && run.heap.remove(self, orUndefined(run, key)), run.at),
  clear: (run, _, self) => (run.heap.removeRun(self, 0, Infinity), jsUndefined(run.at)),
  keys: (run, _, self) => iterator(run, nameOf(self), [...keysOf(run.inspect(self))]),
  values: (run, _, self) => iterator(run, nameOf(self), [...run.inspect(self).items]),
  entries: (run, _, self) =>
    iterator(
      run,
      nameOf(self),
      keysOf(run.inspect(self)).map((key, index) => list([key, self.items[index]], run.at)),
    ),
  forEach(run, [callback], self) {
    for (const [index, key] of keysOf(run.inspect(self)).entries())
      run.call(orUndefined(run, callback), jsUndefined(), [self.items[index], key, self]);
    return jsUndefined(run.at);
  },
};

export const SET_METHODS = table<Method<Keyed>>({
  ...SHARED,
  add: (run, [item], self) => add(run, self, orUndefined(run, item)),
});

export const MAP_METHODS = table<Method<DictValue>>({
  ...SHARED,
  get: (run, [key], self) => orUndefined(run, self.items[indexOf(run, self, key)]),
  set: (run, [key, item], self) => add(run, self, orUndefined(run, key), orUndefined(run, item)),
});
