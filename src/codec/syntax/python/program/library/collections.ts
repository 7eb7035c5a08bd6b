import { int, list, make, nullValue, tuple } from '../../../../value/build.ts';
import type { DictValue, Value, ValueOf } from '../../../../value/model.ts';
import { bind, isGiven, sole } from '../../../constructors/call.ts';
import { asStandIn } from '../../../folding/fold.ts';
import { newDict, type SetValue } from '../objects/keys.ts';
import { countOf, equal, iterate, order, placeIn, truthOf } from '../objects/protocols.ts';
import { raise, unsupported, type Invocation, type Runtime } from '../objects/runtime.ts';
import { count, defaultdict, DICT, entriesGiven, toDict } from './dicts.ts';
import { copy, doing, each, given, type Method, type Module, type Types } from './row.ts';
import { FROZENSET, SET, toSet } from './sets.ts';

type Sequence = ValueOf<'list' | 'deque'>;

/** Sorts by `key=` and `reverse=`. If a stand-in decides the order, every item is one. */
export function sortedBy(run: Runtime, items: Value[], key?: Value, reverse?: Value): Value[] {
  const sign = reverse && truthOf(run, reverse) ? -1 : 1;
  const ranks = isGiven(key) ? items.map((item) => run.call(key, [item])) : items;
  const places = items
    .map((_, place) => place)
    .sort((left, right) => sign * order(run, ranks[left], ranks[right]));
  const isUnsure = items.length > 1 && [...run.reachable(ranks)].some(({ standIn }) => standIn);
  return places.map((place) => (isUnsure ? asStandIn(items[place]) : items[place]));
}

export function extend(run: Runtime, self: Sequence, items: Value[], atStart = false): void {
  run.growItems(items.length);
  if (atStart) {
    run.spend(self.items.length >> 4);
    self.items = items.reverse().concat(self.items);
  } else for (const item of items) self.items.push(item);
  const excess = self.kind === 'deque' ? self.items.length - (self.maxlen ?? Infinity) : 0;
  if (excess > 0) self.items.splice(atStart ? -excess : 0, excess);
}

function placeOfItem({ items }: { items: Value[] }, call: Invocation): number {
  const wanted = sole(call, 'value');
  const place = items.findIndex((item) => equal(call.run, item, wanted));
  return place < 0 ? raise('ValueError') : place;
}

function spliced(
  run: Runtime,
  { items }: Sequence,
  place: number,
  count: number,
  ...added: [Value] | []
): Value {
  run.spend((items.length - place) >> 6);
  return items.splice(place, count, ...added)[0];
}

const SEARCHES: Record<string, Method<{ items: Value[] }>> = {
  index: (self, call) => int(placeOfItem(self, call)),
  count: ({ items }, call) => int(items.filter((item) => equal(call.run, item, sole(call, 'value'))).length),
};

const SEQUENCE_CHANGES: Record<string, Method<Sequence>> = {
  append: doing((self, call) => extend(call.run, self, [sole(call, 'object')])),
  extend: doing((self, call) => extend(call.run, self, iterate(call.run, sole(call, 'iterable')))),
  insert: doing((self, call) => {
    const [index, item] = bind(call, ['index', 'object'], 2) as Value[];
    spliced(call.run, self, countOf(index), 0, item);
  }),
  pop: (self, call) =>
    spliced(call.run, self, placeIn(self.items.length, bind(call, ['index'])[0] ?? int(-1)), 1),
  remove: doing((self, call) => spliced(call.run, self, placeOfItem(self, call), 1)),
  clear: doing((self) => (self.items = [])),
  reverse: doing((self, { run }) => (run.spend(self.items.length >> 4), self.items.reverse())),
};

export const COLLECTION_TYPES: Types = {
  list: {
    computes: SEARCHES,
    moves: { copy },
    changes: {
      ...SEQUENCE_CHANGES,
      sort: doing(
        (self, call) => (self.items = sortedBy(call.run, self.items, ...bind(call, ['key', 'reverse']))),
      ),
    },
  },
  deque: {
    computes: SEARCHES,
    moves: { copy },
    changes: {
      ...SEQUENCE_CHANGES,
      appendleft: doing((self, call) => extend(call.run, self, [sole(call, 'object')], true)),
      extendleft: doing((self, call) =>
        extend(call.run, self, iterate(call.run, sole(call, 'iterable')), true),
      ),
      popleft: (self, { run }) => spliced(run, self, placeIn(self.items.length, int(0)), 1),
      rotate: doing((self, call) => {
        const steps = (given(bind(call, ['n'])[0], countOf) ?? 1) % self.items.length;
        call.run.spend(self.items.length);
        self.items = [...self.items.slice(-steps), ...self.items.slice(0, -steps)];
      }),
    },
  },
  tuple: { computes: SEARCHES },
  dict: DICT,
  frozenset: FROZENSET,
  set: SET,
};

function itemsGiven(call: Invocation, source = bind(call, ['iterable']).at(0)): Value[] {
  const items = source ? iterate(call.run, source) : [];
  call.run.growItems(items.length);
  return items;
}

function fromKeys(call: Invocation): DictValue {
  const [keys, item = nullValue()] = bind(call, ['iterable', 'value'], 1);
  return newDict(
    call.run,
    itemsGiven(call, keys).map((key) => [key, item]),
  );
}

export const COLLECTION_FUNCTIONS: Module = {
  moves: {
    list: (call) => list(itemsGiven(call)),
    tuple: (call) => tuple(itemsGiven(call)),
    ...each('set frozenset', (kind) => toSet(kind as SetValue['kind'])),
    dict: toDict,
    'dict.fromkeys': fromKeys,
    OrderedDict: (call) => ({ ...newDict(call.run, entriesGiven(call)), subtype: 'OrderedDict' }),
    'OrderedDict.fromkeys': (call) => ({ ...fromKeys(call), subtype: 'OrderedDict' }),
    defaultdict,
    Counter: (call) => count({ ...newDict(call.run, []), subtype: 'Counter' }, call),
    deque(call) {
      const [source = list([]), limit] = bind(call, ['iterable', 'maxlen']);
      const maxlen = given(limit, countOf);
      if (maxlen !== undefined && maxlen < 0) unsupported();
      const made = make('deque', { items: [], ...(maxlen !== undefined && { maxlen }) });
      extend(call.run, made, iterate(call.run, source));
      return made;
    },
  },
};
