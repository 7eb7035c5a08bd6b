import { bool, dict, list, nullValue, str } from '../build.ts';
import type { InstanceValue, Value } from '../model.ts';
import {
  argument,
  contents,
  dictFrom,
  fieldsDict,
  first,
  firstText,
  members,
  noAttributes,
  rowsNamed,
  takeEntries,
  takeMembers,
  taking,
  takingOne,
  textOf,
} from './contents.ts';
import type { Arguments, ClassRow, Contents, Printers } from './row.ts';

function takeRange(given: Arguments): Contents | undefined {
  const bounds = argument(given, 2, 'bounds') ?? str('[)');
  if (given.keywords.has('empty') || !textOf(bounds)) return contents({ empty: bool(true) });
  const [lower, upper] = [
    argument(given, 0, 'lower') ?? nullValue(),
    argument(given, 1, 'upper') ?? nullValue(),
  ];
  const isFlat = [lower, upper].every((bound) => !('items' in bound) && bound.kind !== 'ref');
  return isFlat && /^[[(][\])]$/.test(textOf(bounds) ?? '') ? contents({ lower, upper, bounds }) : undefined;
}

function rangeText({ items }: InstanceValue, print: Printers): string {
  if (items.length === 1) return 'empty';
  const [lower, upper, bounds] = items.map(print.str);
  return `${bounds[0]}${lower}, ${upper}${bounds[1]}`;
}

/** `emptyBounds` is what the library keeps as the bounds of an empty range. */
function ranges(module: string, names: string, emptyBounds: Value): ClassRow[] {
  const slots = ({ items }: InstanceValue): ReturnType<typeof dictFrom> => {
    const [_lower, _upper, _bounds] = items.length === 1 ? [nullValue(), nullValue(), emptyBounds] : items;
    return dictFrom({ _lower, _upper, _bounds });
  };
  return rowsNamed(names, {
    module,
    form: 'call',
    isCommonName: true,
    take: takeRange,
    state: (value) => ({ slots: slots(value), ...(value.name !== 'Range' && noAttributes()) }),
    pickle: (value) => ({ state: slots(value) }),
    repr: (parts, { name }) => `${name}(${parts.length === 1 ? 'empty=True' : parts.join(', ')})`,
    str: rangeText,
    source: { template: '@(**{…})' },
  });
}

function writeResult(name: string, field: string): ClassRow {
  return {
    module: 'pymongo.results',
    name,
    form: 'call',
    positional: 1,
    take: taking(field, 'acknowledged'),
  };
}

export const DATABASES: ClassRow[] = [
  {
    module: 'bson.son',
    name: 'SON',
    form: 'entries',
    take: takeEntries,
    base: fieldsDict,
    state: ({ fields }) => ({
      attributes: dictFrom({ _SON__keys: list(fields.map((field) => str(field))) }),
    }),
  },
  {
    module: 'bson.datetime_ms',
    name: 'DatetimeMS',
    form: 'call',
    take: takingOne('value', 'int'),
    state: (value) => ({ slots: dictFrom({ _value: first(value) }) }),
    nearest: first,
  },
  writeResult('InsertOneResult', 'inserted_id'),
  writeResult('InsertManyResult', 'inserted_ids'),
  writeResult('UpdateResult', 'raw_result'),
  writeResult('DeleteResult', 'raw_result'),
  writeResult('BulkWriteResult', 'bulk_api_result'),
  {
    // bson's class of this name prints its subtype too.
    module: 'boto3.dynamodb.types',
    name: 'Binary',
    form: 'call',
    isCommonName: true,
    take: takingOne('value', 'bytes'),
    state: (value) => ({ attributes: fieldsDict(value) }),
    // Its `__str__` returns bytes.
    str: 'raises',
    nearest: first,
  },
  {
    module: 'sqlalchemy.engine.result',
    name: 'RMKeyView',
    form: 'members',
    take: takeMembers,
    ancestors: ['collections.abc.Set'],
    iterable: members,
    source: null,
  },
  ...ranges('psycopg.types.range', 'Range Int4Range Int8Range TimestampRange TimestamptzRange', str('')),
  ...ranges('psycopg2._range', 'DateTimeRange DateTimeTZRange', nullValue()),
  // Both releases of psycopg have these two, so the module is a guess, and what holds it is not told.
  ...ranges('psycopg.types.range', 'NumericRange DateRange', str('')).map((row): ClassRow => ({
    ...row,
    state: undefined,
    pickle: 'untold',
  })),
  {
    module: 'psycopg.types.multirange',
    name: 'Multirange',
    form: 'members',
    take(given) {
      const taken = takeMembers({ ...given, positional: [argument(given, 0, 'ranges') ?? list([])] });
      return taken?.items.every((item) => item.kind === 'instance' && item.name.endsWith('Range'))
        ? taken
        : undefined;
    },
    iterable: members,
    state: (value) => ({ slots: dict([], []), attributes: dictFrom({ _ranges: members(value) }) }),
    str: ({ items }, print) => `{${items.map(print.str).join(', ')}}`,
  },
  ...rowsNamed('Json Jsonb', {
    module: 'psycopg.types.json',
    form: 'call',
    isCommonName: true,
    take: taking('obj'),
    nearest: (value) => (first(value).kind === 'ref' ? fieldsDict(value) : first(value)),
  }),
  {
    module: 'psycopg2.extras',
    name: 'RealDictRow',
    form: 'entries',
    take: takeEntries,
    ancestors: ['collections.OrderedDict'],
    base: fieldsDict,
    state: noAttributes,
  },
  {
    module: 'psycopg2.extras',
    name: 'Inet',
    form: 'call',
    take: takingOne('addr', 'str'),
    state: (value) => ({ attributes: fieldsDict(value) }),
    str: firstText,
    nearest: first,
  },
];
