import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diff, read, roundtrip } from '../index.ts';
import { int } from '../value/build.ts';
import { align } from './align.ts';
import { Fingerprints } from './fingerprint.ts';
import { compare } from './compare.ts';

const python = (text) => read(text, { syntax: 'python', encoding: 'none' }).value;
const changes = (before, after) =>
  diff(read(before).value, read(after).value).map(({ kind, path }) => `${kind} ${path}`);

describe('diff', () => {
  test.each([
    ['key order', '{"a": 1, "b": 2}', '{"b": 2, "a": 1}'],
    ['set order', '{1, 2, (3, 4)}', '{(3, 4), 2, 1}'],
    ['number spelling', '[1.50, 1e2, -0]', '[1.5, 100.0, 0]'],
    ['tag spelling', '{"__class__": "tuple", "__value__": [1]}', '(1,)'],
    [
      'the class of a zone',
      'datetime(2020, 1, 1, tzinfo=tzutc())',
      'datetime(2020, 1, 1, tzinfo=timezone.utc)',
    ],
    ['the order of an OrderedDict', 'OrderedDict(a=1, b=2)', 'OrderedDict(b=2, a=1)'],
    [
      'key order in a cell',
      "array([{'a': 1, 'b': 2}], dtype=object)",
      "array([{'b': 2, 'a': 1}], dtype=object)",
    ],
    ['NaN in an array', 'array([nan])', 'array([nan])'],
    ['a module that one side does not give', '{"py/object": "a.P", "x": 1}', '{"__type__": "P", "x": 1}'],
    ['NaN', '[nan]', '[nan]'],
    ['equal cycles', '[1, [...]]', '[1, [...]]'],
  ])('ignores %s', (_, before, after) => {
    expect(changes(before, after)).toEqual([]);
  });

  test.each([
    ['an inserted item', '[1, 2, 3, 4]', '[1, 9, 2, 3, 4]', ['added $[1]']],
    ['a removed item', '[1, 2, 3]', '[2, 3]', ['removed $[0]']],
    ['a shift in a list of the same length', '[1, 2, 3]', '[2, 3, 4]', ['removed $[0]', 'added $[2]']],
    [
      'an edit beside an insertion',
      '[{"id": 1, "n": "a"}]',
      '[{"id": 7, "n": "q"}, {"id": 1, "n": "b"}]',
      ['added $[0]', 'value $[0].n'],
    ],
    ['int against float', '{"n": 1}', '{"n": 1.0}', ['type $.n']],
    ['digits past a double', '[9007199254740993]', '[9007199254740992]', ['value $[0]']],
    ['the sign of zero', '[0.0]', '[-0.0]', ['value $[0]']],
    ['a Decimal scale', "[Decimal('1.10')]", "[Decimal('1.1')]", ['value $[0]']],
    ['a container and its items', '{"a": (1, 2)}', '{"a": [1, 3]}', ['type $.a', 'value $.a[1]']],
    ['members', '{"a": 1, "b c": 2}', '{"a": 1, "d": 2}', ['removed $["b c"]', 'added $.d']],
    ['keys that differ in case', '{"id": 1}', '{"ID": 1}', ['key $.id']],
    ['the type of a key', "{1: 'a'}", "{'1': 'a'}", ['key $[1]']],
    ['set members', '{1, 2}', '{2, 3}', ['removed $[0]', 'added $[1]']],
    ['the module of a class', '{"py/object": "a.P", "x": 1}', '{"py/object": "b.P", "x": 1}', ['type $']],
    ['the value of an enum member', '<C.A: 1>', '<C.A: 2>', ['value $']],
    ['the class of a key', "{PosixPath('a'): 1}", "{PurePosixPath('a'): 1}", ['key $[a]']],
    ['the fields of a key', '{P(x=1): 1}', '{P(y=1): 1}', ['key $[(x=1)]']],
    ['the class of a pattern', "re.compile('a')", "Regex('a', 0)", ['type $']],
    ['a default factory', 'defaultdict(list, {})', 'defaultdict(int, {})', ['value $']],
    [
      'the type of a cell',
      'array([{1}, {2}], dtype=object)',
      'array([frozenset({1}), frozenset({2})], dtype=object)',
      ['value $'],
    ],
    [
      'a type inside a cell',
      "array([{'a': Decimal('1')}], dtype=object)",
      "array([{'a': 1}], dtype=object)",
      ['value $'],
    ],
    ['the sign of zero in a cell', 'array([0.])', 'array([-0.])', ['value $']],
    ['a dtype', 'array([1], dtype=int8)', 'array([1], dtype=uint8)', ['value $']],
    ['array cells', 'array([1, 2])', 'array([1, 3])', ['value $']],
  ])('finds %s', (_, before, after, expected) => {
    expect(changes(before, after)).toEqual(expected);
  });

  test('aligns long lists that differ in more places than the exact search covers', () => {
    const before = Array.from({ length: 6000 }, (_, index) => index);
    const after = before.filter((item) => item % 5 !== 0);
    expect(changes(JSON.stringify(before), JSON.stringify(after))).toEqual(
      before.filter((item) => item % 5 === 0).map((item) => `removed $[${item}]`),
    );
  });

  test('tells apart long strings that differ in one place', () => {
    const long = (middle) => 'x'.repeat(20_000) + middle + 'x'.repeat(20_000);
    expect(changes(JSON.stringify([long(1), long(3)]), JSON.stringify([long(1), long(2), long(3)]))).toEqual([
      'added $[1]',
    ]);
  });

  test('reaches the bottom of 990 levels', () => {
    const nested = (leaf) => '['.repeat(990) + leaf + ']'.repeat(990);
    expect(changes(nested(1), nested(2))).toEqual([`value $${'[0]'.repeat(990)}`]);
  });

  test('an alignment names each position once, in order, and keeps a longest common run', () => {
    const items = fc.array(fc.nat(4), { maxLength: 12 });
    const longest = (left, right) =>
      left
        .reduce(
          (row, item) =>
            right.reduce(
              (next, other, j) => [...next, item === other ? row[j] + 1 : Math.max(row[j + 1], next[j])],
              [0],
            ),
          new Array(right.length + 1).fill(0),
        )
        .at(-1);
    fc.assert(
      fc.property(items, items, (left, right) => {
        const values = (numbers) => numbers.map((number) => int(number));
        const { pairs } = align(values(left), values(right), new Fingerprints());
        expect(pairs.map(([from]) => from).filter((from) => from >= 0)).toEqual([...left.keys()]);
        expect(pairs.map(([, to]) => to).filter((to) => to >= 0)).toEqual([...right.keys()]);
        expect(pairs.filter(([from, to]) => from >= 0 && left[from] === right[to])).toHaveLength(
          longest(left, right),
        );
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('roundtrip', () => {
  test.each([
    ["[Decimal('12.50')]", 'jsonplus-compat', 'Type and scale lost: 2 decimal places become 1'],
    [
      "[Decimal('0.1234567890123456789012')]",
      'jsonplus-compat',
      'Type and digits lost: the number is rounded',
    ],
    ['[{1}]', 'jsonplus-compat', 'Type lost: the order of the items is arbitrary'],
    ['[nan]', 'jsonplus-compat', 'Value lost: only null is written'],
    ['[deque([1])]', 'plain', 'Type lost: deque becomes list'],
    ['[Point(x=1)]', 'json', 'Type and field names lost'],
    [
      "[datetime(2021, 7, 1, tzinfo=ZoneInfo('Europe/Paris'))]",
      'jsonplus',
      'The zone name Europe/Paris is lost',
    ],
    ['[datetime(2021, 10, 31, 2, fold=1)]', 'jsonplus', 'Fold is lost, so a repeated hour is ambiguous'],
    ['{1: 2}', 'json', "The key 1 (int) becomes '1' (str)"],
    [
      "{'__class__': 'tuple', '__value__': [1]}",
      'jsonplus',
      'Read as another type: the reader takes this for its tuple tag',
    ],
    ['[1, [...]]', 'plain', 'Reference lost: a marker stands in its place'],
  ])('%s through %s: %s', (text, encoding, message) => {
    expect(roundtrip(python(text), encoding)).toMatchObject({ verdict: 'changed', changes: [{ message }] });
  });

  test('digits that a double cannot hold are a change for Python, but not for plain', () => {
    const { value } = read('[0.12345678901234567890123, 1.10]');
    expect(roundtrip(value, 'json').changes.map(({ path }) => path)).toEqual(['$[0]']);
    expect(roundtrip(value, 'plain').verdict).toBe('lossless');
  });

  test('sorting the keys changes an OrderedDict, but not a dict', () => {
    const trip = (text) => roundtrip(python(text), 'json-tricks', { sortKeys: true });
    expect(trip('OrderedDict(b=1, a=2)').changes).toMatchObject([
      { message: 'The order of the keys changes' },
    ]);
    expect(trip("{'b': 1, 'a': 2}").verdict).toBe('lossless');
  });

  test('a reference that comes back pointing at an equal object is a change', () => {
    const [first, second] = [1, 2].map((id) => read(`[[], [], {"py/id": ${id}}]`).value);
    const again = read('[[], [], {"py/id": 1}]').value;
    expect(compare(first, second, true)).toMatchObject([{ kind: 'sharing', beforeTrail: { index: 2 } }]);
    expect(compare(first, again, true)).toEqual([]);
  });

  test('sharing is kept when the two mentions change places', () => {
    const [before, after] = ['{"b": [1], "a": {"py/id": 1}}', '{"a": [1], "b": {"py/id": 1}}'].map(
      (text) => read(text, { idNumbering: 'current' }).value,
    );
    expect(compare(before, after, true)).toEqual([]);
  });

  test('the first of two equal keys is lost', () => {
    expect(roundtrip(read('{"a": 1, "b": 2, "a": 3}').value, 'json').changes).toMatchObject([
      { kind: 'removed', path: '$.a', before: { text: '1' } },
    ]);
  });

  test('a refusal is placed in the text that the value was read from', () => {
    expect(roundtrip(python("{'a': [\n  1, {2}]}"), 'json')).toMatchObject({
      verdict: 'refused',
      problems: [{ path: '$.a[1]', line: 2, column: 6 }],
    });
  });

  test('an unknown encoding is a problem, not an exception', () => {
    expect(roundtrip(python('1'), 'yaml')).toMatchObject({
      verdict: 'refused',
      problems: [{ code: 'unknown-encoding' }],
    });
  });
});
