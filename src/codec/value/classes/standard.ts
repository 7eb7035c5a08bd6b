import { dict, list, make, nullValue, str, tuple } from '../build.ts';
import type { DictValue, InstanceValue, Value } from '../model.ts';
import {
  argument,
  contents,
  dictFrom,
  EMPTY_DICT,
  fieldsDict,
  first,
  firstText,
  members,
  rowsNamed,
  sequenceItems,
  soleDict,
  stateless,
  takeKeywords,
  takeMembers,
  taking,
  takingOne,
  textOf,
} from './contents.ts';
import type { ClassRow } from './row.ts';

const SET = ['collections.abc.Set'];

/** In `template`, `@` is the class of the dict. */
function view(name: string, template: string, ancestors?: string[]): ClassRow[] {
  const row = {
    module: 'builtins',
    form: 'members',
    take: takeMembers,
    iterable: members,
    ancestors,
  } as const;
  const facts = { ...row, state: stateless, obstacle: 'no-constructor' } as const;
  return [
    { ...facts, name, source: { name: 'dict', template } },
    { ...facts, name: `o${name}`, source: { from: 'collections', name: 'OrderedDict', template } },
  ];
}

/** Earlier maps win, and later ones give the order. */
function chained({ items }: InstanceValue): DictValue {
  const merged = new Map<unknown, [Value, Value]>();
  for (const map of items.toReversed()) {
    if (map.kind !== 'dict') continue;
    for (const [index, key] of map.keys.entries())
      merged.set(key.kind === 'str' ? `'${key.value}` : key.kind === 'int' ? key.text : key, [
        key,
        map.items[index],
      ]);
  }
  const pairs = [...merged.values()];
  return dict(
    pairs.map(([key]) => key),
    pairs.map(([, item]) => item),
  );
}

/** The view of a `Mapping` that is no dict, which prints the whole mapping. */
function abstractView(name: string, pick: (mapping: DictValue) => Value[], ancestors?: string[]): ClassRow {
  const mappingIn = (held: Value | undefined): DictValue | undefined => {
    if (held?.kind !== 'instance') return held?.kind === 'dict' ? held : undefined;
    return held.name === 'ChainMap' ? chained(held) : held.name === '_Environ' ? soleDict(held) : undefined;
  };
  const iterable = (value: InstanceValue): Value => list(pick(mappingIn(first(value)) ?? EMPTY_DICT));
  const take: ClassRow['take'] = ({ positional }) =>
    mappingIn(positional.at(0)) && contents({ mapping: positional[0] });
  return { module: 'collections.abc', name, form: 'call', take, ancestors, iterable, nearest: iterable };
}

/** The classes of `collections` that wrap a built-in value, and print as it does. */
function wrapper(name: string, kind: 'dict' | 'list' | 'str'): ClassRow {
  return {
    module: 'collections',
    name,
    form: 'call',
    take: takingOne('data', kind),
    ...(kind === 'dict' && { mapping: soleDict }),
    // Each character of a UserString is another, so a library that iterates never gets to the bottom.
    iterable: (value) =>
      kind === 'str' && firstText(value) ? list([make('ref', { target: value })]) : first(value),
    state: (value) => ({ slots: EMPTY_DICT, attributes: fieldsDict(value) }),
    repr: ([data]) => data,
    str: (value, print) => print.str(first(value)),
    nearest: first,
  };
}

/** A tuple with named items, written in C. It has no `_fields`, so no library takes it for a namedtuple. */
export function structSequence(module: string, name: string, names: string): ClassRow {
  const fields = names.split(' ');
  return {
    module,
    name,
    form: 'call',
    positional: 0,
    printedAs: `${module}.${name}`,
    take: (given) => taking(...fields)({ ...given, positional: sequenceItems(given.positional.at(0)) ?? [] }),
    base: ({ items }) => tuple(items),
    state: stateless,
    pickle: ({ items }) => ({ newArguments: [tuple(items)] }),
    nearest: fieldsDict,
    source: { template: '@([…])' },
  };
}

function constant(name: string, printedAs: string): ClassRow {
  return {
    module: 'builtins',
    name,
    printedAs,
    form: 'constant',
    state: stateless,
    obstacle: 'no-constructor',
  };
}

const arrayCells = ({ items }: InstanceValue): Value => {
  const cells = items.at(1) ?? list([]);
  return cells.kind === 'str' ? list(Array.from(cells.value, (character) => str(character))) : cells;
};

const ITERATORS = `generator map filter zip enumerate reversed list_iterator list_reverseiterator tuple_iterator
  set_iterator str_iterator str_ascii_iterator bytes_iterator range_iterator dict_keyiterator dict_valueiterator
  dict_itemiterator odict_iterator callable_iterator`;
const ITERTOOLS = `accumulate chain combinations compress cycle dropwhile filterfalse groupby islice pairwise
  permutations product starmap takewhile zip_longest`;
/** Iterators that also have attributes. */
const STREAMS = [
  ['_io', 'TextIOWrapper BufferedReader BufferedRandom BytesIO StringIO FileIO'],
  ['csv', 'DictReader'],
  ['_csv', 'reader'],
  ['sqlite3', 'Cursor'],
  ['botocore.response', 'StreamingBody'],
  ['pymongo.cursor', 'Cursor'],
  ['pymongo.synchronous.cursor', 'Cursor'],
  ['pymongo.synchronous.command_cursor', 'CommandCursor'],
  ['sqlalchemy.engine.cursor', 'CursorResult'],
  ['sqlalchemy.engine.result', 'ChunkedIteratorResult ScalarResult MappingResult'],
];
const iterator = {
  form: 'hidden',
  ancestors: ['collections.abc.Iterator'],
  iterable: (): Value => list([]),
  state: stateless,
  pickle: 'untold',
} as const;

export const STANDARD: ClassRow[] = [
  ...view('dict_keys', '@.fromkeys([…]).keys()', SET),
  ...view('dict_values', '@(enumerate([…])).values()'),
  ...view('dict_items', '@([…]).items()', SET),
  {
    module: 'types',
    name: 'SimpleNamespace',
    printedAs: 'namespace',
    form: 'call',
    positional: 0,
    take: takeKeywords,
    state: (value) => ({ attributes: fieldsDict(value) }),
    pickle: (value) => ({ reduction: { args: [], state: fieldsDict(value) } }),
    obstacle: 'fixed-dict',
  },
  {
    module: 'argparse',
    name: 'Namespace',
    form: 'call',
    positional: 0,
    take: takeKeywords,
    state: (value) => ({ attributes: fieldsDict(value) }),
  },
  {
    module: 'builtins',
    name: 'mappingproxy',
    aliases: ['MappingProxyType', 'types.MappingProxyType'],
    form: 'call',
    take: takingOne('mapping', 'dict'),
    mapping: soleDict,
    state: stateless,
    obstacle: 'no-constructor',
    str: (value, print) => print.str(first(value)),
    source: { from: 'types', name: 'MappingProxyType' },
  },
  {
    module: 'collections',
    name: 'ChainMap',
    form: 'call',
    take({ positional, keywords }) {
      const maps = sequenceItems(keywords.get('maps')) ?? (positional.length > 0 ? positional : [EMPTY_DICT]);
      return maps.every(({ kind }) => kind === 'dict') ? { fields: [], items: maps } : undefined;
    },
    mapping: chained,
    state: (value) => ({ slots: EMPTY_DICT, attributes: dictFrom({ maps: members(value) }) }),
  },
  {
    module: 'os',
    name: '_Environ',
    printedAs: 'environ',
    form: 'call',
    take: takingOne('data', 'dict'),
    mapping: soleDict,
    source: null,
  },
  abstractView('KeysView', ({ keys }) => keys, SET),
  abstractView('ValuesView', ({ items }) => items),
  abstractView('ItemsView', ({ keys, items }) => keys.map((key, index) => tuple([key, items[index]])), SET),
  wrapper('UserDict', 'dict'),
  wrapper('UserList', 'list'),
  wrapper('UserString', 'str'),
  {
    module: 'array',
    name: 'array',
    form: 'call',
    take(given) {
      const [typecode, stored] = [argument(given, 0, 'typecode'), argument(given, 1, 'values')];
      const cells = sequenceItems(stored);
      if (!/^[bBuwhHiIlLqQfd]$/.test(textOf(typecode) ?? '') || given.keywords.has('dtype')) return undefined;
      if (textOf(typecode) === 'u' && cells)
        return contents({ typecode, values: str(cells.map(textOf).join('')) });
      if (stored && !cells && stored.kind !== 'str') return undefined;
      return contents({ typecode, values: cells?.length === 0 ? undefined : stored });
    },
    iterable: arrayCells,
    state: stateless,
    nearest: arrayCells,
  },
  {
    module: 'subprocess',
    name: 'CompletedProcess',
    form: 'call',
    positional: 0,
    take(given) {
      const [args, returncode, stdout, stderr] = ['args', 'returncode', 'stdout', 'stderr']
        .map((name, position) => argument(given, position, name))
        .map((item) => (item?.kind === 'null' ? undefined : item));
      return args && returncode && contents({ args, returncode, stdout, stderr });
    },
    state({ fields, items }) {
      const field = (name: string): Value => items[fields.indexOf(name)] ?? nullValue();
      const [args, returncode] = items;
      return { attributes: dictFrom({ args, returncode, stdout: field('stdout'), stderr: field('stderr') }) };
    },
  },
  structSequence(
    'time',
    'struct_time',
    'tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst',
  ),
  structSequence(
    'os',
    'stat_result',
    'st_mode st_ino st_dev st_nlink st_uid st_gid st_size st_atime st_mtime st_ctime',
  ),
  structSequence('os', 'terminal_size', 'columns lines'),
  structSequence('posix', 'uname_result', 'sysname nodename release version machine'),
  structSequence('posix', 'times_result', 'user system children_user children_system elapsed'),
  structSequence('pwd', 'struct_passwd', 'pw_name pw_passwd pw_uid pw_gid pw_gecos pw_dir pw_shell'),
  ...[
    structSequence('sys', 'version_info', 'major minor micro releaselevel serial'),
    structSequence('datetime', 'IsoCalendarDate', 'year week weekday'),
  ].map((row): ClassRow => ({ ...row, obstacle: 'no-constructor', source: null })),
  constant('ellipsis', 'Ellipsis'),
  constant('NotImplementedType', 'NotImplemented'),
  ...rowsNamed(ITERATORS, { ...iterator, module: 'builtins' }),
  ...rowsNamed(ITERTOOLS, { ...iterator, module: 'itertools' }),
  ...STREAMS.flatMap(([module, names]) => rowsNamed(names, { ...iterator, module, state: undefined })),
  { ...iterator, module: 'builtins', name: 'memoryview', ancestors: [] },
  { module: 'builtins', name: 'function', form: 'hidden' },
  ...rowsNamed('object builtin_function_or_method coroutine', {
    module: 'builtins',
    form: 'hidden',
    state: stateless,
  }),
  { module: 're', name: 'Match', form: 'hidden', state: stateless },
  ...rowsNamed('lock RLock', { module: '_thread', form: 'hidden', state: stateless }),
];

/** A subclass of str that prints as one. */
export function strSubclass(module: string, name: string, aliases?: string[]): ClassRow {
  const take = takingOne('text', 'str');
  return { module, name, aliases, form: 'call', take, base: first, repr: ([part]) => part, str: firstText };
}
