import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Container, RefValue } from '../../value/model.ts';
import { visit } from '../../value/walk.ts';
import { fixedWith, mutated, parseWith, spansOf } from '../testing/parse.ts';
import { pythonRepr } from './print.ts';
import { python } from './python.ts';

const parse = (text: string) => parseWith(python, text);

const SPELLINGS = [
  ['[0x1F, 0o17, 0b11, 1_000, +5, - 5, 10L, -0, 00]', '[31, 15, 3, 1000, 5, -5, 10, 0, 0]'],
  ['[1.50, .5, 5., 1E3, 1_0.0, 0.00001, 1e999, 00.5]', '[1.5, 0.5, 5.0, 1000.0, 10.0, 1e-05, inf, 0.5]'],
  ["[float('nan'), -float('inf'), np.nan, -math.inf, float('1.5')]", '[nan, -inf, nan, -inf, 1.5]'],
  ["[2j, 1 + 2J, (nan+infj), complex(1, -2), complex('1-j')]", '[2j, (1+2j), (nan+infj), (1-2j), (1-1j)]'],
  [
    String.raw`[u'\u00e9\101\x41', r'\n\'', ur'a', "\d", '\U0001F600']`,
    String.raw`['éAA', "\\n\\'", 'a', '\\d', '😀']`,
  ],
  ['"""a "b"\r\nc\\\nd"""', String.raw`'a "b"\ncd'`],
  ["{'k': 'one '\n      'two',\n 'b': (b'a'\n  b'b')}", "{'k': 'one two', 'b': b'ab'}"],
  ['# about\nimport datetime\ndata = [1, # one\n 2,]', '[1, 2]'],
  ['1, (2), (3,)', '(1, 2, (3,))'],
  ["{'a': 1}\n{'a': 2}", "[{'a': 1}, {'a': 2}]"],
  [
    '[set([1]), dict(a=1), dict([(1, 2)], b=3), list(range(3))]',
    "[{1}, {'a': 1}, {1: 2, 'b': 3}, [0, 1, 2]]",
  ],
  ["collections.OrderedDict({'b': 1})", "OrderedDict([('b', 1)])"],
  ["defaultdict(list, {'a': []})", "defaultdict(<class 'list'>, {'a': []})"],
  ["[bytes(2), bytes.fromhex('ff'), bytearray([1])]", String.raw`[b'\x00\x00', b'\xff', bytearray(b'\x01')]`],
  [
    "[decimal.Decimal(0.5), Fraction('6/8'), Fraction('1.5')]",
    "[Decimal('0.5'), Fraction(3, 4), Fraction(3, 2)]",
  ],
  ['uuid.UUID(int=1)', "UUID('00000000-0000-0000-0000-000000000001')"],
  ["[Path('a//b/./', 'c'), WindowsPath('C:/x')]", "[PosixPath('a/b/c'), WindowsPath('C:/x')]"],
  ["re.compile('a', re.S | re.I)", "re.compile('a', re.IGNORECASE|re.DOTALL)"],
  ['timedelta(1, 2, hours=0.5)', 'datetime.timedelta(days=1, seconds=1802)'],
  [
    'datetime(year=2020, month=1, day=2, tzinfo=timezone.utc)',
    'datetime.datetime(2020, 1, 2, 0, 0, tzinfo=datetime.timezone.utc)',
  ],
  ["datetime.datetime.fromisoformat('2020-01-02')", 'datetime.datetime(2020, 1, 2, 0, 0)'],
  ['numpy.array([(1, 2.5)], dtype=np.float32)', 'array([[1. , 2.5]], dtype=float32)'],
  ['array([1.+2.j , 3. -4.5j])', 'array([1.+2.j , 3.-4.5j])'],
  ["[np.str_('a'), np.datetime64('2020-01-02'), np.False_]", "['a', numpy.datetime64('2020-01-02'), False]"],
];

test.each(SPELLINGS)('reads %s', (text, repr) => {
  const { value, codes } = parse(text);
  expect(codes).toEqual([]);
  expect(pythonRepr(value)).toBe(repr);
});

test.each([
  ['Point(x=1)', { kind: 'namedtuple', module: '__main__', name: 'Point', fields: ['x'] }],
  ['Row(_id=1)', { kind: 'record', name: 'Row', fields: ['_id'] }],
  ['Pair(1, b=2)', { kind: 'record', fields: ['0', 'b'], storage: 'arguments' }],
  ['app.models.User(id=1)', { kind: 'record', module: 'app.models', name: 'User' }],
  ['main.<locals>.User(id=1)', { kind: 'record', name: 'User' }],
  ['Path(start=1, stop=2)', { kind: 'namedtuple', name: 'Path' }],
  ['constructor(a=1)', { kind: 'namedtuple', name: 'constructor' }],
  ["<Lane.fast: 'f'>", { kind: 'enum', name: 'Lane', member: 'fast', value: { value: 'f' } }],
  ["<class 'decimal.Decimal'>", { kind: 'symbol', role: 'type', module: 'decimal', name: 'Decimal' }],
  ['<app.Foo object at 0x7f3a>', { kind: 'opaque', name: 'Foo' }],
  ['<QuerySet [<User: a>]>', { kind: 'instance', name: 'QuerySet', end: 22, items: [{ str: 'a' }] }],
  ['Int64(5)', { kind: 'int', subtype: 'Int64' }],
  ['np.float32(0.1)', { kind: 'npscalar', dtype: 'float32', cells: Float32Array.of(0.1) }],
  ['array([list([1]), list([2])], dtype=object)', { shape: [2] }],
  ["<DstTzInfo 'America/Sao_Paulo' -03-1 day, 21:00:00 STD>", { zone: { seconds: -10_800, label: '-03' } }],
  ['datetime.datetime(2030, 6, 2, 18, 5, tzinfo=tzlocal())', { hour: 18, zone: { kind: 'local' } }],
])('keeps the type of %s', (text, expected) => {
  expect(parse(text).value).toMatchObject(expected);
});

test.each([
  ['{1, 1.0, True}', ['duplicate-member', 'duplicate-member'], '{1}'],
  ["{0.5, Decimal('0.50'), (1, 2), (1.0, 2)}", ['duplicate-member', 'duplicate-member'], '{0.5, (1, 2)}'],
  ["{1: 'a', True: 'b'}", ['duplicate-key'], "{1: 'a', True: 'b'}"],
  ["{nan, nan, '1', 1}", [], "{nan, nan, '1', 1}"],
  ['[{(1, [2]): 3}, {{}}]', ['unhashable', 'unhashable'], '[{(1, [2]): 3}, {{}}]'],
  ['0777', ['legacy-octal'], '511'],
  ['deque([1, 2], maxlen=1)', ['deque-overflow'], 'deque([2], maxlen=1)'],
  ['[array([1, ..., 9]), 2]', ['incomplete'], '[array([1, ..., 9]), 2]'],
  ['[1, 2, ...]', ['incomplete'], '[1, 2, ...]'],
  ['tzlocal()', ['unknown-offset'], 'tzlocal()'],
  ["os.system('x')", ['not-evaluated'], "system('x')"],
  ["f'{x}'", ['f-string'], "'{x}'"],
  [String.raw`'\xZ'`, ['bad-escape'], String.raw`'\\xZ'`],
  ['[1] and so on', ['stray-text'], '[1]'],
])('reports %s', (text, codes, repr) => {
  const result = parse(text);
  expect(result.codes).toEqual(codes);
  expect(pythonRepr(result.value)).toBe(repr);
});

test.each([
  ['datetime.date(2021, 13, 1)', '13', 'the month is 13'],
  ['datetime.date(2021, 2)', 'datetime.date(2021, 2)', 'day is missing'],
  ["Decimal('1,5')", "'1,5'", 'a decimal number'],
  ['Fraction(1, 0)', '0', 'zero'],
  ["UUID('12')", "'12'", '32 hex digits'],
  ['timedelta(years=1)', '1', 'no argument years'],
  ['array([300], dtype=uint8)', '300', 'uint8'],
  ['array([[1], [2, 3]])', '[1]', 'rows differ'],
  ['OrderedDict([1])', '1', 'pair'],
  ['defaultdict(None, ({...}))', 'defaultdict(None, ({...}))', 'itself'],
])('places the fault in %s and keeps the rest', (call, culprit, words) => {
  const text = `[${call}, 'after']`;
  const { value, problems } = parse(text);
  expect(problems).toMatchObject([{ severity: 'error', message: expect.stringContaining(words) }]);
  expect(text.slice(problems[0].start, problems[0].end)).toBe(culprit);
  expect(pythonRepr(value)).toBe(text);
});

test.each([
  ["{'a': [1, (2, 3", "{'a': [1, (2, 3)]}"],
  ["{'a': 1, 'b': 'cut sho", "{'a': 1, 'b': 'cut sho'}"],
  ["{'a': 1, 'b", "{'a': 1}"],
  ["{'a': 1, 'b': ", "{'a': 1}"],
  ["{'a", '{}'],
  ['Point(x=1, y=', 'Point(x=1)'],
  ["{'a': 1, 'at': datetime.datetime(2020, 1, 2, 3", "{'a': 1}"],
  ["Line(qty=1, price=Decimal('12", 'Line(qty=1)'],
  ['[1, deque([2, date(20', '[1, deque([2])]'],
  ["{'a': 1 'b': 'x' 'c': 2}", "{'a': 1, 'b': 'x', 'c': 2}"],
  ["{'a' 1}", "{'a': 1}"],
  ['[1,, 2]', '[1, 2]'],
  ["{'a': [1, 2}", "{'a': [1, 2]}"],
  ["{'a': [1, 2, 'b': 3}", "{'a': [1, 2], 'b': 3}"],
  ["[{'a': 1, {'b': 2}]", "[{'a': 1}, {'b': 2}]"],
  ['[1, 2)', '[1, 2]'],
  ['[1]]', '[1]'],
  ['{‘a’: ‘it’s’}', "{'a': 'it’s'}"],
  ['[1,\u00a02]', '[1, 2]'],
  ["['a\nb']", String.raw`['a\nb']`],
  ["['a,\n 'b']", "['a', 'b']"],
  ['[true, null]', '[True, None]'],
  ['[pending]', "['pending']"],
  ['date(2020, 1, 09)', 'datetime.date(2020, 1, 9)'],
])('offers fixes for %j', (text, repr) => {
  const broken = parse(text);
  const fixed = parse(fixedWith(python, text));
  expect(broken.codes).not.toEqual([]);
  expect(fixed.codes).toEqual([]);
  expect(pythonRepr(fixed.value)).toBe(repr);
  if (!broken.codes.includes('unknown-name')) expect(pythonRepr(broken.value)).toBe(repr);
});

describe('cycles', () => {
  test.each([
    '[1, [...]]',
    "{'self': {...}}",
    '([(...)],)',
    'deque([[...]])',
    "OrderedDict([('a', ...)])",
    "defaultdict(<class 'list'>, {'a': defaultdict(<class 'list'>, {...})})",
    'Node(children=[Node(parent=...)])',
    "{'children': [{'parent': {...}}]}",
    '[<Recursion on list with id=140>]',
  ])('%s leads back to the root', (text) => {
    const { value } = parse(text);
    const refs: RefValue[] = [];
    visit(value, (node) => (node.kind === 'ref' && refs.push(node) ? true : undefined));
    expect(refs).toHaveLength(1);
    expect(refs[0].target).toBe(value);
  });

  test('a marker with nothing to lead to is an omission', () => {
    expect(parse("{'a': [...]}").codes).toEqual(['incomplete']);
  });
});

describe('limits', () => {
  const nests = [
    ['[', ']'],
    ["{'a': ", '}'],
    ['(', ',)'],
    ['Box(a=', ')'],
    ['frozenset({', '})'],
    ["OrderedDict([('a', ", ')])'],
  ];

  test.each(nests)('%s nests 990 deep, but not 1,001', (open, close) => {
    const nested = (depth: number) => `${open.repeat(depth)}1${close.repeat(depth)}`;
    expect(pythonRepr(parse(nested(990)).value)).toBe(nested(990));
    expect(parse(nested(1001)).codes).toEqual(['limit']);
  });

  test.each([
    ['a long integer', '9'.repeat(100_001)],
    ['an exponent', "Decimal('1e999999999')"],
    ['a length', 'bytes(999999999999)'],
    ['a range', 'list(range(999999999999))'],
    ['a shape', 'array([], shape=(99999999999, 0))'],
    ['enums', `${'<A.b: '.repeat(200)}1${'>'.repeat(200)}`],
    ['arrays of objects', `${'array(['.repeat(200)}None${'], dtype=object)'.repeat(200)}`],
  ])('refuses %s', (_, text) => {
    expect(parse(text).codes).toEqual(['limit']);
  });
});

test('dicts of one shape share their keys in a large text', () => {
  const { items } = parse(`[${"{'a': 1, 'b': {'c': 2}}, {'a': 1, 'd': 2},".repeat(5000)}]`)
    .value as Container;
  expect(items.slice(-2).map(pythonRepr)).toEqual(["{'a': 1, 'b': {'c': 2}}", "{'a': 1, 'd': 2}"]);
  expect((items.at(-1) as { keys: unknown }).keys).toBe((items.at(-3) as { keys: unknown }).keys);
});

test('sharing keys changes nothing else about how a text is read', () => {
  const padding = `\n#${' '.repeat(100_000)}`;
  const outcome = ({ value, codes }: ReturnType<typeof parse>) => [value && pythonRepr(value), codes];
  const seed =
    "[{'a': 1, 'b': {'c': None}, 'ab': [True, -2.5]}, {'a': 'x', 'b': {'c': 2}, 'ab': {'a', 'b'}}]";
  fc.assert(
    fc.property(mutated([seed]), (text) => {
      expect(outcome(parse(`${padding}\n${text}`))).toEqual(outcome(parse(text)));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["{'a': 1}", true],
  ['{"a": None}', true],
  ["{'_id': ObjectId('65aa00bb11cc22dd33ee44ff')}", true],
  ['{"a": "None (x)", // True\n}', false],
  ["{'a': true}", false],
  ['None of this is data, but f(x) is mentioned.', false],
  ['rows: list[int] = [(1, 2)]', true],
  ['{"at": ISODate("2020-01-01")}', false],
])('sees signs in %s: %s', (text, expected) => {
  expect(python.signs!(text) !== undefined).toBe(expected);
});

test('damaged text never throws, and every span lies inside it', () => {
  const seeds = [...SPELLINGS.flat(), "[Job(a=<P.D: 3>, b=[...], c=<UTC>), {1: {...}}, DBRef('a', 1, x=2)]"];
  fc.assert(
    fc.property(mutated(seeds), (text) => {
      const result = parse(text);
      if (result.value) pythonRepr(result.value);
      return spansOf(result).every(({ start, end }) => start >= 0 && start <= end && end <= text.length);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
