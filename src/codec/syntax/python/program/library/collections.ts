import { bool, int, list, make, nullValue, str, tuple } from '../../../../value/build.ts';
import { mappingOf } from '../../../../value/classes/questions.ts';
import type { DictValue, Value, ValueOf } from '../../../../value/model.ts';
import { qualifiedName } from '../../../../value/type-names.ts';
import { bind, isGiven, sole } from '../../../constructors/call.ts';
import { asStandIn } from '../../../folding/fold.ts';
import { entriesOf, newDict, newSet, placeOf, put, removeAt, type SetValue } from '../objects/keys.ts';
import { countOf, equal, iterate, known, order, placeIn, truthOf, unordered } from '../objects/protocols.ts';
import { raise, unsupported, type Builtin, type Invocation, type Runtime } from '../objects/runtime.ts';
import { calculate } from './numbers.ts';
import {
  each,
  given,
  keywordsOf,
  positional,
  type Method,
  type Module,
  type Type,
  type Types,
} from './row.ts';

type Sequence = ValueOf<'list' | 'deque'>;

/** What each defaultdict calls for a missing key. */
export const factories = new WeakMap<Value, Value>();

/** A method that returns None. */
function doing<V>(action: (self: V, call: Invocation) => unknown): Method<V> {
  return (self, call) => (action(self, call), nullValue());
}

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

export function shallowCopy(run: Runtime, value: Value): Value {
  if (!('items' in value)) return 'cells' in value ? { ...value, cells: value.cells.slice() } : { ...value };
  run.growItems(value.items.length);
  const copy = { ...value, items: [...value.items] };
  if (copy.kind === 'dict') copy.keys = [...copy.keys];
  if ('fields' in copy) copy.fields = [...copy.fields];
  const [type, factory] = [run.classes.get(value), factories.get(value)];
  if (type) run.classes.set(copy, type);
  if (factory) factories.set(copy, factory);
  return copy;
}

const copy: Method<Value> = (self, { run }) => shallowCopy(run, self);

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

/** The entries of a mapping, or of any pairs. */
export function pairsOf(run: Runtime, source: Value): Value[][] {
  const mapping = source.kind === 'instance' ? mappingOf(source) : source;
  if (mapping?.kind === 'dict')
    return entriesOf(mapping).map((pair) => (source.standIn ? pair.map(asStandIn) : pair));
  return iterate(run, source).map((pair) => {
    const parts = iterate(run, pair);
    return parts.length === 2 ? parts : raise('ValueError');
  });
}

/** The arguments of `dict(source, key=value)`, after the first `skipped`. */
function entriesGiven(call: Invocation, skipped = 0): Value[][] {
  const sources = positional(call).slice(skipped);
  if (sources.length > 1) raise('TypeError');
  const named = [...keywordsOf(call)].map(([name, item]) => [str(name), item]);
  return [...sources.flatMap((source) => pairsOf(call.run, source)), ...named];
}

function count(self: DictValue, call: Invocation, operator = '+'): DictValue {
  const { run } = call;
  const source = positional(call).at(0);
  const isCounted = !source || source.kind === 'dict';
  for (const [key, amount] of isCounted
    ? entriesGiven(call)
    : iterate(run, source).map((item) => [item, int(1)])) {
    const before = self.items[placeOf(run, self, known(key))] ?? int(0);
    put(
      run,
      self,
      key,
      run.derive([before, amount], () => calculate(run, operator, before, amount)),
    );
  }
  return self;
}

function view(name: string, items: (self: DictValue) => Value[]): Method<DictValue> {
  return (self, { run }) =>
    run.lazy(`${self.subtype === 'OrderedDict' ? 'o' : ''}dict_${name}`, [], () =>
      items(known(self) as DictValue),
    );
}

function lookUp(self: DictValue, call: Invocation): [place: number, key: Value, fallback: Value | undefined] {
  const [key, fallback] = bind(call, ['key', 'default'], 1);
  return [placeOf(call.run, self, key as Value), key as Value, fallback];
}

const DICT: Type<DictValue> = {
  moves: {
    keys: view('keys', ({ keys }) => keys),
    values: view('values', ({ items }) => items),
    items: view('items', (self) => entriesOf(self).map((row) => tuple(row))),
    copy,
    get(self, call) {
      const [place, , fallback = nullValue()] = lookUp(self, call);
      return self.items[place] ?? fallback;
    },
    most_common(self, call) {
      const { run } = call;
      const entries = entriesOf(self).sort(([, left], [, right]) => order(run, right, left));
      return list(entries.slice(0, given(bind(call, ['n'])[0], countOf)).map((row) => tuple(row)));
    },
  },
  changes: {
    update: doing((self, call) => {
      if (self.subtype === 'Counter') count(self, call);
      else for (const [key, item] of entriesGiven(call)) put(call.run, self, known(key), item);
    }),
    subtract: doing((self, call) => count(self, call, '-')),
    setdefault(self, call) {
      const [place, key, fallback = nullValue()] = lookUp(self, call);
      if (place < 0) put(call.run, self, key, fallback);
      return self.items[place] ?? fallback;
    },
    pop(self, call) {
      const [place, , fallback] = lookUp(self, call);
      return place < 0 ? (fallback ?? raise('KeyError')) : removeAt(call.run, self, place);
    },
    popitem(self, call) {
      const place = bind(call, ['last']).every((last) => !last || truthOf(call.run, last))
        ? self.keys.length - 1
        : 0;
      return tuple([self.keys[place] ?? raise('KeyError'), removeAt(call.run, self, place)]);
    },
    clear: doing((self, { run }) => removeAt(run, self, 0, self.items.length)),
  },
};

const SET_OPERATORS = { union: '|', intersection: '&', difference: '-', symmetric_difference: '^' };

export function combineSets(run: Runtime, operator: string, left: SetValue, other: Value): SetValue {
  const right = newSet(run, unordered(run, other));
  const only = (set: SetValue, rest: SetValue, isShared: boolean): Value[] =>
    set.items.filter((item) => placeOf(run, rest, item) >= 0 === isShared);
  if (operator === '|') return newSet(run, [...left.items, ...right.items], left.kind);
  const members = only(left, right, operator === '&');
  return newSet(run, operator === '^' ? [...members, ...only(right, left, false)] : members, left.kind);
}

const SET_QUERIES: Record<string, Method<SetValue>> = {
  copy,
  ...Object.fromEntries(
    Object.entries(SET_OPERATORS).map(([name, operator]): [string, Method<SetValue>] => [
      name,
      (self, { run, items }) =>
        items.reduce<SetValue>((left, right) => combineSets(run, operator, left, right), {
          ...self,
          items: [...self.items],
        }),
    ]),
  ),
  issubset: (self, call) => bool(combineSets(call.run, '-', self, sole(call, 'other')).items.length === 0),
};

const discard = (isStrict: boolean): Method<SetValue> =>
  doing((self, call) => {
    const place = placeOf(call.run, self, sole(call, 'element'));
    if (place >= 0) removeAt(call.run, self, place);
    else if (isStrict) raise('KeyError');
  });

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
  frozenset: { moves: SET_QUERIES },
  set: {
    moves: SET_QUERIES,
    changes: {
      add: doing((self, call) => put(call.run, self, sole(call, 'element'))),
      update: doing((self, { run, items }) => {
        for (const member of items.flatMap((item) => unordered(run, item))) put(run, self, member);
      }),
      discard: discard(false),
      remove: discard(true),
      clear: doing((self, { run }) => removeAt(run, self, 0, self.items.length)),
    },
  },
};

function itemsGiven(call: Invocation, source = bind(call, ['iterable']).at(0)): Value[] {
  const items = source ? iterate(call.run, source) : [];
  call.run.growItems(items.length);
  return items;
}

const toSet =
  (kind: SetValue['kind']): Builtin =>
  (call) =>
    newSet(call.run, given(bind(call, ['iterable'])[0], (source) => unordered(call.run, source)) ?? [], kind);

export const toDict: Builtin = (call) => newDict(call.run, entriesGiven(call));

function defaultdict(call: Invocation): Value {
  const made: DictValue = { ...newDict(call.run, entriesGiven(call, 1)), subtype: 'defaultdict' };
  const factory = positional(call).at(0);
  if (isGiven(factory)) factories.set(made, factory);
  if (factory?.kind === 'symbol') made.factory = qualifiedName(factory);
  return made;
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
