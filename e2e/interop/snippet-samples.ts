import { customTypeFault } from '../../src/codec/code/generate.ts';
import { read } from '../../src/codec/index.ts';
import { modelOf } from '../../src/codec/testing/javascript-agreement.ts';
import { dictOf, int, list, make, str } from '../../src/codec/value/build.ts';
import type { Classes } from '../../src/codec/value/class-readings.ts';
import type { CustomType, Value } from '../../src/codec/value/model.ts';
import { isError } from '../../src/codec/value/problems.ts';
import type { Run } from './check.ts';

export interface Sample {
  name: string;
  value: Value;
  types: CustomType[];
  /** Whether the code must change a name or use a stand-in, so that only its running can be checked. */
  isApproximate?: boolean;
  /** Set for a value that only this language's libraries are given as it is. */
  language?: 'javascript';
  /** The encodings whose exact bytes depend on more than a repr tells. */
  approximateIn?: RegExp;
  /** Set when its code imports a package that the legacy environment lacks. */
  needsCurrent?: true;
}

/** Each is spelled so that CPython's `repr()` gives it back. */
const REPRS = [
  "{'id': 7, 'ok': True, 'none': None, 'ratio': 2.5, 'tags': ['a', 'b'], 'big': 9007199254740993}",
  String.raw`['it\'s "x"', 'a\\b\n\x00\u2028', 'café 😀', '# not a comment', '${'$'}{x}']`,
  "{'__proto__': {'a': 1}, 'content-type': 2, '': 3}",
  '[nan, inf, -inf, -0.0, 1e+16]',
  "{1: 'a', 2.5: 'b', None: 'c'}",
  "[(), (1,), (1, 'a', (2.5,))]",
  '[{1, 2, 3}, set()]',
  'frozenset({1})',
  "[b'Hi', b'']",
  String.raw`bytearray(b'\x00\xff')`,
  'deque([1, 2], maxlen=5)',
  "OrderedDict([('b', 1), ('a', 2)])",
  "[defaultdict(<class 'list'>, {'a': [1]}), Counter({'x': 2, 'y': 1})]",
  '[Point(x=3, y=4), Point(x=5, y=6)]',
  "[Decimal('1.10'), Decimal('-1E+3')]",
  '[Fraction(-1, 3), (1.5-2j)]',
  "UUID('12345678-1234-5678-1234-567812345678')",
  "PosixPath('reports/q1.csv')",
  "[range(0, 10, 2), re.compile('a+', re.IGNORECASE)]",
  'slice(1, None, 2)',
  '[datetime.date(2013, 9, 22), datetime.datetime(2013, 9, 6, 23, 38, 55, 819791)]',
  'datetime.time(23, 33, 16, 335360)',
  'datetime.timedelta(days=-1, seconds=86398, microseconds=500000)',
  'datetime.datetime(2021, 3, 4, 5, 6, 7, 120000, tzinfo=datetime.timezone.utc)',
  'datetime.datetime(2021, 3, 4, 5, 6, tzinfo=datetime.timezone(datetime.timedelta(seconds=19800)))',
  "datetime.datetime(2021, 10, 31, 2, 30, fold=1, tzinfo=zoneinfo.ZoneInfo(key='Europe/Paris'))",
  "datetime.datetime(2021, 7, 1, 12, 0, tzinfo=<DstTzInfo 'Europe/Paris' CEST+2:00:00 DST>)",
  '[datetime.datetime(2021, 7, 1, 0, 0, tzinfo=<UTC>), datetime.datetime(2021, 7, 1, 0, 0, tzinfo=tzutc())]',
  'array([[1, 2],\n       [3, 4]], dtype=uint8)',
  '[array([0.1, 2. ], dtype=float32), array([1.+2.j]), array(7), array([], shape=(0, 3), dtype=int32)]',
  "[array(['a', 'bc'], dtype='<U2'), array(['2020-01-02'], dtype='datetime64[D]')]",
  'array([list([1]), list([2])], dtype=object)',
  "{'_id': ObjectId('507f1f77bcf86cd799439011')}",
  "[Decimal128('1.10'), Timestamp(1600000000, 3), MinKey(), Binary(b'ab', 5), DBRef('parts', 1), Code('f', None)]",

  "Crate(_id=5, size='L')",
  "{'name': 'loop', 'self': {...}}",
  '[1, [...]]',
  '([(...)],)',
  'Node(label=1, next=...)',
  `${'['.repeat(120)}1${']'.repeat(120)}`,
];

const FORMS: CustomType['compat'][] = [
  { form: 'object' },
  { form: 'array' },
  { form: 'field', field: 'y' },
  { form: 'text', template: '{x}:{y} {{\'"\\`$\n' },
];

/** Were any of these to become code, the program would fail or print something else. */
const HOSTILE = ["x'); print(1) #", 'a\nprint(1)', '*/ `${1}` //', 'class', 'print', 'json', '__class__'];

function parsed(source: string, types: CustomType[] = [], classes: Classes = {}): Sample {
  const { value, problems } = read(source, {
    syntax: 'python',
    encoding: 'none',
    customTypes: types,
    classes,
  });
  if (!value || problems.some(isError)) throw new Error(`Cannot read ${source}`);
  return { name: source.slice(0, 80), value, types };
}

function hostile(name: string): Sample[] {
  const shape = { items: [int(1), int(2)], module: name, name, fields: [name, 'y'] };
  const type: CustomType = { name, fields: ['x', 'default'], compat: { form: 'object' } };
  const named: Record<string, Value> = {
    record: make('record', shape),
    namedtuple: make('namedtuple', shape),
    enum: make('enum', { module: name, name, member: name, value: str(name) }),
    symbols: list(
      (['type', 'function', 'module'] as const).map((role) => make('symbol', { module: name, name, role })),
    ),
    custom: make('custom', { type, items: shape.items }),
  };
  return [
    { name: `text ${JSON.stringify(name)}`, value: dictOf([[`${name} `, str(name)]]), types: [] },
    {
      name: `names ${JSON.stringify(name)}`,
      value: dictOf(Object.entries(named)),
      types: [type],
      isApproximate: true,
    },
    ...(customTypeFault(type)
      ? []
      : [{ name: `type ${name}`, value: named.custom, types: [type], isApproximate: true }]),
  ];
}

function shared(): Sample {
  const row = list([int(1)]);
  return { name: 'a shared list', value: list([row, make('ref', { target: row })]), types: [] };
}

class Account {
  id = 7;
}

class NotFound extends Error {
  status = 404;
}

/** JavaScript's own values, which the Python code can only stand in for. */
function natives(): Sample[] {
  const bare = Object.assign(Object.create(null), { gaps: Object.assign(new Array(9), { 1: 'b' }) });
  const loop = Object.assign(new Array(3), { 0: Object.create(null) });
  loop[0].owner = loop;
  const error = new TypeError('bad');
  const values = {
    'holes and no prototype': [bare, loop],
    'odd dates': [new Date(NaN), new Date(8.64e15)],
    bytes: [
      Buffer.from('hi'),
      new ArrayBuffer(2),
      new DataView(new ArrayBuffer(4), 1),
      new Int16Array(4).subarray(1),
    ],
    wrappers: [Object(1), Object('a'), new URLSearchParams('a=1')],
    'functions and symbols': { run: () => 1, mark: Symbol('x'), [Symbol('key')]: 1, kept: [() => 1] },
    instances: [new Account(), new RangeError('far', { cause: 1 }), new NotFound('gone')],
    'an Error that is its own cause': Object.defineProperty(error, 'cause', { value: error }),
  };
  const reduced = read('[[1],["Price",2],"1.10"]', { encoding: 'devalue' }).value!;
  return [
    ...Object.entries(values).map(([name, native]) => ({
      name,
      value: modelOf(native),
      types: [],
      language: 'javascript' as const,
    })),
    {
      name: "a reducer's payload",
      value: reduced,
      types: [],
      language: 'javascript',
      approximateIn: /^superjson/,
    },
  ];
}

const SAMPLES: Sample[] = [
  ...REPRS.map((source) => parsed(source)),
  // jsonpickle writes a member's place in its enum, and spells members by CPython's patch release.
  { ...parsed("[<Color.RED: 1>, <Color.BLUE: 'b'>]"), approximateIn: /^jsonpickle/ },
  ...(['dataclass', 'model', 'object'] as const).map((reading) => ({
    ...parsed("[Box(w=1, inner=Box(w=2.5, inner='x'))]", [], { Box: reading }),
    name: `a class as ${reading}`,
    // A model's str() and stored state are pydantic's own.
    ...(reading === 'model' && {
      approximateIn: /^(jsonpickle|json-tricks|jsonweb)/,
      needsCurrent: true as const,
    }),
  })),
  {
    ...parsed("[<Level.LOW: 1>, <Mode.ON: 'on'>]", [], { Level: 'value-enum', Mode: 'value-enum' }),
    approximateIn: /^jsonpickle/,
  },
  shared(),
  ...natives(),
  ...FORMS.map((compat) => ({
    ...parsed("{'at': Spot(x=1, y='b')}", [{ name: 'Spot', fields: ['x', 'y'], compat }]),
    name: `a custom type as ${compat.form}`,
  })),
  ...HOSTILE.flatMap(hostile),
];

export function samplesFor({ releases }: Run): Sample[] {
  return SAMPLES.filter(({ needsCurrent }) => releases === 'current' || !needsCurrent);
}
