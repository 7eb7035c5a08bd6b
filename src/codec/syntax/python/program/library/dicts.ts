import { int, list, nullValue, str, tuple } from '../../../../value/build.ts';
import { mappingOf } from '../../../../value/classes/questions.ts';
import type { DictValue, Value } from '../../../../value/model.ts';
import { qualifiedName } from '../../../../value/type-names.ts';
import { bind, isGiven } from '../../../constructors/call.ts';
import { asStandIn } from '../../../folding/fold.ts';
import { factories } from '../objects/copying.ts';
import { entriesOf, newDict, placeOf, put, removeAt } from '../objects/keys.ts';
import { countOf, iterate, known, order, truthOf } from '../objects/protocols.ts';
import { raise, type Builtin, type Invocation, type Runtime } from '../objects/runtime.ts';
import { calculate } from './numbers.ts';
import { copy, doing, given, keywordsOf, positional, type Method, type Type } from './row.ts';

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
export function entriesGiven(call: Invocation, skipped = 0): Value[][] {
  const sources = positional(call).slice(skipped);
  if (sources.length > 1) raise('TypeError');
  const named = [...keywordsOf(call)].map(([name, item]) => [str(name), item]);
  return [...sources.flatMap((source) => pairsOf(call.run, source)), ...named];
}

export function count(self: DictValue, call: Invocation, operator = '+'): DictValue {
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

export const DICT: Type<DictValue> = {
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

export const toDict: Builtin = (call) => newDict(call.run, entriesGiven(call));

export function defaultdict(call: Invocation): Value {
  const made: DictValue = { ...newDict(call.run, entriesGiven(call, 1)), subtype: 'defaultdict' };
  const factory = positional(call).at(0);
  if (isGiven(factory)) factories.set(made, factory);
  if (factory?.kind === 'symbol') made.factory = qualifiedName(factory);
  return made;
}
