import { bool, int, list, str } from '../../../value/build.ts';
import { jsSealed, jsUndefined } from '../../../value/javascript.ts';
import type { ListValue, Value } from '../../../value/model.ts';
import {
  arrayOf,
  filled,
  integerIn,
  isTruthy,
  iterate,
  joined,
  numberIn,
  textOf,
} from '../fold/conversions.ts';
import { identityOf, isObject, known, throws } from '../fold/heap.ts';
import { isSame } from '../fold/operators.ts';
import { changeable, getProperty, resize } from '../fold/properties.ts';
import type { Runtime } from '../fold/runtime.ts';
import { isGiven, orUndefined, table, type BuiltIn, type Method } from './built-in.ts';

type ArrayMethod = Method<ListValue>;

const isHole = (item: Value): boolean => filled(item) !== item;

export function iterator(run: Runtime, name: string, items: Value[]): Value {
  run.growItems(items.length);
  return run.heap.give(jsSealed(`${name} Iterator`, [], run.at), { iterates: items });
}

/** The items, which are about to be gone through. */
function itemsOf(run: Runtime, self: ListValue): Value[] {
  run.spend(run.inspect(self).items.length >> 2);
  return self.items;
}

const changing = (run: Runtime, self: ListValue): Value[] => itemsOf(run, changeable(run, self));

/** Calls back with an item, its index and the array. */
function visitor(
  run: Runtime,
  [callback, self]: Value[],
  array: ListValue,
): (item: Value, index: number) => Value {
  return (item, index) =>
    run.call(orUndefined(run, callback), orUndefined(run, self), [filled(item), int(index, run.at), array]);
}

function tester(run: Runtime, inputs: Value[], array: ListValue): (item: Value, index: number) => boolean {
  const visit = visitor(run, inputs, array);
  return (item, index) => isTruthy(run, visit(item, index));
}

const map: ArrayMethod = (run, inputs, self) => {
  const visit = visitor(run, inputs, self);
  return arrayOf(
    run,
    itemsOf(run, self).map((item, index) => (isHole(item) ? item : visit(item, index))),
  );
};

function flattened(run: Runtime, items: Value[], depth: number): Value[] {
  run.growItems(items.length);
  return items.flatMap((item) => {
    if (isHole(item)) return [];
    return depth > 0 && known(item).kind === 'list'
      ? flattened(run, itemsOf(run, item as ListValue), depth - 1)
      : [item];
  });
}

function sorted(run: Runtime, items: Value[], compare: Value | undefined): Value[] {
  const order = (left: Value, right: Value): number => {
    run.spend();
    if (isGiven(compare)) return numberIn(run, run.call(compare, jsUndefined(), [left, right])) || 0;
    const [first, second] = [textOf(run, left), textOf(run, right)];
    return first < second ? -1 : Number(first > second);
  };
  const absent = items.filter(({ kind }) => kind === 'undefined');
  const last = absent.sort((left, right) => Number(isHole(left)) - Number(isHole(right)));
  return [...items.filter(({ kind }) => kind !== 'undefined').sort(order), ...last];
}

export const ARRAY_METHODS = table<ArrayMethod>({
  push(run, inputs, self) {
    run.growItems(inputs.length);
    for (const input of inputs) changeable(run, self).items.push(input);
    return run.heap.traits(self).gap ?? int(self.items.length, run.at);
  },
  unshift: (run, inputs, self) => int((self.items = inputs.concat(changing(run, self))).length, run.at),
  pop: (run, _, self) => filled(orUndefined(run, changeable(run, run.inspect(self)).items.pop())),
  shift: (run, _, self) => filled(orUndefined(run, changing(run, self).shift())),
  splice(run, [start, count, ...added], self) {
    const removed = count ? (integerIn(run, count) ?? 0) : start ? Infinity : 0;
    // A program can spread more items into this call than the host takes as arguments.
    const tail = changing(run, self).splice(integerIn(run, start) ?? 0);
    const taken = tail.splice(0, removed);
    self.items = self.items.concat(added, tail);
    return arrayOf(run, taken);
  },
  fill(run, [item, start, end], self) {
    changing(run, self).fill(orUndefined(run, item), integerIn(run, start), integerIn(run, end));
    return self;
  },
  reverse: (run, _, self) => Object.assign(self, { items: changing(run, self).reverse() }),
  sort: (run, [compare], self) => Object.assign(self, { items: sorted(run, changing(run, self), compare) }),
  toReversed: (run, _, self) => arrayOf(run, iterate(run, self).reverse()),
  toSorted: (run, [compare], self) => arrayOf(run, sorted(run, iterate(run, self), compare)),
  at: (run, [index], self) =>
    filled(orUndefined(run, run.inspect(self).items.at(integerIn(run, index) ?? 0))),
  slice: (run, [start, end], self) =>
    arrayOf(run, itemsOf(run, self).slice(integerIn(run, start), integerIn(run, end))),
  concat: (run, inputs, self) =>
    arrayOf(
      run,
      [self, ...inputs].flatMap((input) =>
        known(input).kind === 'list' ? itemsOf(run, input as ListValue) : [input],
      ),
    ),
  flat: (run, [depth], self) => arrayOf(run, flattened(run, itemsOf(run, self), integerIn(run, depth) ?? 1)),
  join: (run, [separator], self) =>
    str(joined(run, itemsOf(run, self), isGiven(separator) ? textOf(run, separator) : ','), run.at),
  includes(run, [wanted, from], self) {
    const identity = identityOf(run.inspect(orUndefined(run, wanted)));
    return bool(
      itemsOf(run, self)
        .slice(integerIn(run, from))
        .some((item) => identityOf(run.inspect(item)) === identity),
      run.at,
    );
  },
  indexOf(run, [wanted, from], self) {
    const matches = itemsOf(run, self).map(
      (item) => !isHole(item) && isSame(run, item, orUndefined(run, wanted)),
    );
    return int(matches.indexOf(true, integerIn(run, from)), run.at);
  },
  map,
  flatMap: (run, inputs, self) =>
    arrayOf(run, flattened(run, (map(run, inputs, self) as ListValue).items, 1)),
  forEach: (run, inputs, self) => (map(run, inputs, self), jsUndefined(run.at)),
  filter(run, inputs, self) {
    const passes = tester(run, inputs, self);
    return arrayOf(
      run,
      itemsOf(run, self).filter((item, index) => !isHole(item) && passes(item, index)),
    );
  },
  find: (run, inputs, self) => filled(orUndefined(run, itemsOf(run, self).find(tester(run, inputs, self)))),
  findIndex: (run, inputs, self) => int(itemsOf(run, self).findIndex(tester(run, inputs, self)), run.at),
  some(run, inputs, self) {
    const passes = tester(run, inputs, self);
    return bool(
      itemsOf(run, self).some((item, index) => !isHole(item) && passes(item, index)),
      run.at,
    );
  },
  every(run, inputs, self) {
    const passes = tester(run, inputs, self);
    return bool(
      itemsOf(run, self).every((item, index) => isHole(item) || passes(item, index)),
      run.at,
    );
  },
  reduce(run, [callback, first], self) {
    let total: Value | undefined = first;
    for (const [index, item] of [...itemsOf(run, self)].entries())
      if (!isHole(item))
        total = total
          ? run.call(orUndefined(run, callback), jsUndefined(), [total, item, int(index, run.at), self])
          : item;
    return total ?? throws('TypeError', 'an empty array has nothing to reduce');
  },
  keys: (run, _, self) =>
    iterator(
      run,
      'Array',
      itemsOf(run, self).map((_, index) => int(index, run.at)),
    ),
  values: (run, _, self) => iterator(run, 'Array', iterate(run, self)),
  entries: (run, _, self) =>
    iterator(
      run,
      'Array',
      iterate(run, self).map((item, index) => list([int(index, run.at), item], run.at)),
    ),
});

export const newArray: BuiltIn = (run, inputs) => {
  const isLength =
    inputs.length === 1 && ['int', 'float'].includes(known(inputs[0]).kind) && !('subtype' in inputs[0]);
  return isLength ? resize(run, list([], run.at), numberIn(run, inputs[0])) : arrayOf(run, inputs);
};

/** The items of an object that has a `length`. */
function arrayLike(run: Runtime, source: Value): Value[] {
  const length = Math.max(0, integerIn(run, getProperty(run, source, str('length'))) ?? 0);
  run.growItems(length);
  return Array.from({ length }, (_, index) => getProperty(run, source, str(String(index))));
}

export const ARRAY_FUNCTIONS: Record<string, BuiltIn> = {
  Array: newArray,
  'Array.of': arrayOf,
  'Array.isArray': (run, [value]) => bool(known(orUndefined(run, value)).kind === 'list', run.at),
  'Array.from'(run, [given, callback]) {
    const source = orUndefined(run, given);
    const isArrayLike = isObject(source) && !run.symbols.has('Symbol.iterator');
    const items = isArrayLike ? arrayLike(run, source) : iterate(run, source);
    if (!isGiven(callback)) return arrayOf(run, items);
    return arrayOf(
      run,
      items.map((item, index) => run.call(callback, jsUndefined(), [item, int(index, run.at)])),
    );
  },
};
