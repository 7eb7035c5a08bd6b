import { bool, int, list, make, nullValue, str, tuple } from '../../../../value/build.ts';
import { isAssumed } from '../../../../value/class-readings.ts';
import type { Value } from '../../../../value/model.ts';
import { typeName } from '../../../../value/type-names.ts';
import { bind, isGiven, sole } from '../../../constructors/call.ts';
import { COLLECTIONS } from '../../constructors/collections.ts';
import { tableName } from '../../known-names.ts';
import { deepCopy, shallowCopy } from '../objects/copying.ts';
import {
  countOf,
  hasItem,
  integerOf,
  isIterator,
  iterate,
  known,
  lengthOf,
  truthOf,
  unordered,
} from '../objects/protocols.ts';
import {
  raise,
  rowOf,
  unsupported,
  type Builtin,
  type Invocation,
  type Runtime,
} from '../objects/runtime.ts';
import { descendsFrom } from '../objects/user-class.ts';
import { mapCells, roundCells } from './array-arithmetic.ts';
import { isArray } from './arrays.ts';
import { sortedBy } from './collections.ts';
import { absolute, round } from './numbers.ts';
import { infix } from './operators.ts';
import { each, given, keywordsOf, positional, type Module } from './row.ts';

function zipped(call: Invocation, sources: Value[]): Value[][] {
  const { run } = call;
  const columns = sources.map((source) => iterate(run, source));
  const length =
    columns.length > 0 ? columns.reduce((least, { length }) => Math.min(least, length), Infinity) : 0;
  // An iterator that is left with items, or is given twice, would have to be read step by step.
  if (sources.some((source, place) => isIterator(run, source) && columns[place].length > length))
    unsupported();
  run.growItems(length * columns.length);
  return Array.from({ length }, (_, row) => columns.map((column) => column[row]));
}

const extreme =
  (name: string): Builtin =>
  (call) => {
    const { run } = call;
    const [sources, named] = [positional(call), keywordsOf(call)];
    const items = sources.length === 1 ? (named.has('key') ? iterate : unordered)(run, sources[0]) : sources;
    return (
      sortedBy(run, items, named.get('key'), bool(name === 'max')).at(0) ??
      named.get('default') ??
      raise('ValueError')
    );
  };

/** Adds as CPython 3.11 does: later releases make up for the rounding of floats. */
function sum(call: Invocation): Value {
  const [source, start = int(0)] = bind(call, ['iterable', 'start'], 1);
  return unordered(call.run, source as Value).reduce(
    (total, item) => infix(call.run, '+', total, item),
    start,
  );
}

/** The built-in classes that a value of each kind is an instance of, beside its own. */
const ANCESTORS: Record<string, string> = {
  bool: 'int',
  datetime: 'date',
  namedtuple: 'tuple',
  dict: 'dict',
  path: 'Path',
};
const TESTED =
  /^(?:bool|int|float|complex|str|bytes|bytearray|list|tuple|set|frozenset|dict|Decimal|Fraction|UUID|date|datetime|time|timedelta|Path)$/;

function isInstance(run: Runtime, value: Value, type: Value): boolean {
  if (type.kind === 'tuple') return type.items.some((one) => isInstance(run, value, one));
  if (isAssumed(known(value)) || ['instance', 'npscalar', 'symbol'].includes(value.kind)) unsupported();
  const own = run.classes.get(type);
  if (own) return descendsFrom(run.classes.get(value), own);
  const name = tableName(run.paths.get(type) ?? '');
  if (!TESTED.test(name) || run.lazies.has(value)) unsupported();
  const base = value.kind === 'enum' && value.valued ? value.value?.kind : rowOf(ANCESTORS, value.kind);
  return name === base || (!run.classes.has(value) && name === typeName(value));
}

function typeOf(call: Invocation): Value {
  const value = known(sole(call, 'object'));
  const name = typeName(value);
  const isBuiltIn =
    /^(?:bool|int|float|str|bytes|list|tuple|set|dict)$/.test(name) && !call.run.lazies.has(value);
  if (value.kind === 'symbol') unsupported();
  return (
    call.run.classes.get(value)?.symbol ??
    (isBuiltIn ? make('symbol', { module: 'builtins', name, role: 'type' }) : unsupported())
  );
}

export const BUILTINS: Module = {
  constants: { __name__: () => str('__main__') },
  moves: {
    len: (call) => int(lengthOf(call.run, sole(call, 'obj'))),
    bool: (call) => bool(truthOf(call.run, bind(call, ['x'])[0] ?? int(0))),
    isinstance: (call) => bool(isInstance(call.run, ...(bind(call, ['obj', 'class'], 2) as [Value, Value]))),
    type: typeOf,
    sorted(call) {
      const [source, key, reverse] = bind(call, ['iterable', 'key', 'reverse'], 1);
      return list(
        sortedBy(call.run, (isGiven(key) ? iterate : unordered)(call.run, source as Value), key, reverse),
      );
    },
    ...each('min max', extreme),
    sum,
    any: (call) => bool(hasItem(call.run, sole(call, 'iterable'), (item) => truthOf(call.run, item))),
    all: (call) => bool(!hasItem(call.run, sole(call, 'iterable'), (item) => !truthOf(call.run, item))),
    reversed: (call) => call.run.lazy('reversed', iterate(call.run, sole(call, 'sequence')).reverse()),
    iter: (call) => call.run.lazy('list_iterator', iterate(call.run, sole(call, 'object'))),
    next(call) {
      const [source, fallback] = bind(call, ['iterator', 'default'], 1);
      if (source?.kind !== 'list' || !call.run.lazies.has(source)) return unsupported();
      return call.run.change(source, () => source.items.shift() ?? fallback ?? raise('StopIteration'));
    },
    zip: (call) =>
      call.run.lazy(
        'zip',
        zipped(call, positional(call)).map((row) => tuple(row)),
      ),
    enumerate(call) {
      const [source, start] = bind(call, ['iterable', 'start'], 1);
      const first = given(start, countOf) ?? 0;
      return call.run.lazy(
        'enumerate',
        zipped(call, [source as Value]).map(([item], place) => tuple([int(first + place), item])),
      );
    },
    map: (call) =>
      call.run.lazy(
        'map',
        zipped(call, call.items.slice(1)).map((row) => call.run.call(call.items[0], row)),
      ),
    filter(call) {
      const { run } = call;
      const [test, source] = bind(call, ['function', 'iterable'], 2) as Value[];
      return run.lazy(
        'filter',
        iterate(run, source).filter((item) => truthOf(run, isGiven(test) ? run.call(test, [item]) : item)),
      );
    },
    copy: (call) => shallowCopy(call.run, known(sole(call, 'x'))),
    deepcopy: (call) => deepCopy(call.run, known(sole(call, 'x'))),
    ...each('random.seed np.random.seed time.sleep', () => () => nullValue()),
  },
  computes: {
    abs(call) {
      const value = sole(call, 'x');
      return isArray(value)
        ? mapCells(call.run, value, (cell) => absolute(call.run, cell))
        : absolute(call.run, value);
    },
    round(call) {
      const [value, digits] = bind(call, ['number', 'ndigits'], 1) as Value[];
      const places = given(digits, countOf);
      return isArray(value) && places !== undefined
        ? roundCells(call.run, value, places)
        : round(call.run, value, places);
    },
    pow: (call) => infix(call.run, '**', ...(bind(call, ['base', 'exp'], 2) as [Value, Value])),
    divmod: (call) =>
      tuple(
        ['//', '%'].map((operator) =>
          infix(call.run, operator, ...(bind(call, ['x', 'y'], 2) as [Value, Value])),
        ),
      ),
    range: (call) =>
      COLLECTIONS.range(
        { ...call, items: call.items.map((item) => int(integerOf(item), item)) },
        call.run.hashing,
      ),
  },
};
