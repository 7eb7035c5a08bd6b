import { describe, expect, test } from 'vitest';
import { read, roundtrip, write } from '../../index.ts';
import { codesOf } from '../../read/testing/results.ts';
import { dictOf, int, list, make } from '../../value/build.ts';
import type { CustomType, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { typeName } from '../../value/type-names.ts';
import { pythonValue } from '../../testing/fixtures.ts';
import { itemAt, opened, rewritten } from '../../testing/opening.ts';

const ID = 'jsonpickle';
const PLAIN = 'jsonpickle-plain';

const tuple = (items: string) => `{"py/tuple": [${items}]}`;
const reduce = (type: string, args: string, rest = '') =>
  `{"py/reduce": [{"py/type": "${type}"}, ${tuple(args)}${rest}]}`;
const noon = (zone: string) =>
  `{"py/object": "datetime.time", "__reduce__": [{"py/type": "datetime.time"}, ["DAAAAAAA", ${zone}]]}`;
const UTC = reduce('datetime.timezone', reduce('datetime.timedelta', '0, 0, 0'));
const shown = (value: Value) => `${typeName(value)} ${preview(value, 200)}`;
const ref = (target: Value) => make('ref', { target });

describe('reading', () => {
  test.each([
    '{"py/object": "shop.Part", "a": [1], "b": {"py/id": 1}, "c": {"py/id": 0}}',
    '[{"py/object": "shop.Box", "py/state": {"a": [1]}}, {"py/id": 3}]',
    `{"py/object": "shop.Box", "py/state": ${tuple('1, 2')}}`,
    '[{"py/object": "shop.Rows", "tag": [1], "py/seq": [[2]]}, {"py/id": 3}]',
    `{"py/object": "shop.Metres", "py/newargs": ${tuple('1.5')}}`,
    `{"py/object": "shop.Pair", "py/newargs": ${tuple(`[1], ${tuple('{}')}`)}, "py/seq": [{"py/id": 1}, ${tuple('{"py/id": 2}')}]}`,
    `[${reduce('shop.Color', '1')}, {"py/id": 1}]`,
    reduce('shop.Size', '1, 2'),
    `[${reduce('builtins.ValueError', '"x"', ', {}')}, [], {"py/id": 3}]`,
    `[${noon(UTC)}, ${noon('{"py/id": 2}')}]`,
    noon('{"py/object": "shop.Zone", "hours": 1}'),
    '[{"py/iterator": [[1]]}, {"py/id": 2}]',
    '[{"py/mod": "os.path/os.path"}, {"py/id": 1}, {"py/function": "a.b"}]',
  ])('%s is written back as it was', (text) => expect(rewritten(text, ID)).toBe(text));

  test.each([
    [reduce('pathlib._local.PosixPath', '"/a/b"'), 'PosixPath /a/b'],
    [reduce('fractions.Fraction', '"-1/3"'), 'Fraction -1/3'],
    [reduce('__builtin__.set', '[1]'), 'set {1}'],
    [reduce('collections.OrderedDict', '[["a", 1]]'), "OrderedDict {'a': 1}"],
    [reduce('builtins.KeyError', '"x"'), "KeyError (0='x')"],
    ['{"py/object": "uuid.UUID", "py/state": {"int": 255}}', 'UUID 00000000-0000-0000-0000-0000000000ff'],
    ['{"a": {"b": [1]}, "c": {"py/ref": "/a/b"}}', "dict {'a': {'b': [1]}, 'c': ↪ [1]}"],
    ['[{"py/id": 1}, [2]]', 'list [↪ [2], [2]]'],
    [`[${noon(UTC)}, {"py/id": 3}, {"py/id": 3}]`, 'list [12:00:00+00:00, 0:00:00, ↪ 0:00:00]'],
    ['{"py/repr": "os/os.system(1).x"}', 'os.system os.system(1).x'],
    [
      `{"py/reduce": [{"py/function": "numpy._core.multiarray.scalar"}, ${tuple(`${reduce('numpy.dtype', '"i2", false, true', `, ${tuple('3, ">"')}`)}, {"py/b64": "AQI="}`)}]}`,
      'np.int16 258',
    ],
    [
      String.raw`{"py/object": "pandas.core.frame.DataFrame", "values": "q,s\n1,\"a,b\"\n", "txt": true, "meta": {"dtypes": {"q": "int64", "s": "object"}, "index": "[7]"}}`,
      "DataFrame (index=[7], columns={'q': [1], 's': ['a,b']}, dtypes={'q': 'int64', 's': 'object'})",
    ],
  ])('%s means %s', (text, meaning) => expect(shown(opened(text, ID))).toBe(meaning));

  test.each([
    ['{"py/id": 9}', 'it points to number 9'],
    ['{"py/id": "1"}', 'an integer'],
    ['{"py/tuple": 1}', 'an array'],
    ['{"py/b64": "S!"}', 'base64'],
    ['{"py/b85": "~~~~~"}', 'base85'],
    ['{"py/reduce": []}', 'a callable'],
    ['{"py/ref": "/nowhere"}', 'nothing lies at'],
    [reduce('decimal.Decimal', '"soon"'), 'a decimal number'],
    [noon('[1]'), 'a time zone'],
    [
      '{"py/object": "datetime.date", "__reduce__": [{"py/type": "datetime.date"}, ["B+QNAQ=="]]}',
      'the month is 13',
    ],
    ['{"py/object": "numpy.ndarray", "values": "AQI=", "shape": [3], "dtype": "int8"}', 'needs 3 bytes'],
  ])('%s is a located error, and the rest shows', (tag, message) => {
    const { value, problems } = read(`[${tuple('1')},\n${tag}]`);
    expect(problems).toMatchObject([
      { code: 'malformed-tag', line: 2, message: expect.stringContaining(message) },
    ]);
    expect([itemAt(value!, 0).kind, itemAt(value!, 1).kind]).toEqual(['tuple', 'dict']);
  });

  test.each([
    ['{"json://12": 1}', ID],
    ['{"json://example.org/feed": 1}', 'none'],
    ['{"py/setup.py": 1, "py/type": 2}', 'none'],
    ['{"py/set": [1], "js/set": [2]}', 'none'],
  ])('%s is detected as %s', (text, encoding) => expect(read(text).encoding).toBe(encoding));

  test('the syntax inside a reduction is not traced', () => {
    expect(
      read(
        reduce('collections.OrderedDict', '', `, null, null, ${tuple(tuple(`"a", ${tuple('')}`))}`),
      ).trace.map(({ label }) => label),
    ).toEqual(['py/tuple', 'collections.OrderedDict']);
  });
});

describe('numbering', () => {
  test.each([
    [
      `{"a": ${noon(UTC)}, "b": ${noon('{"py/id": 1}')}}`,
      ['old-numbering'],
      "dict {'a': 12:00:00+00:00, 'b': 12:00:00+00:00}",
    ],
    ['[{}, {"py/b64": "eA==\\n"}, [5], {"py/id": 1}]', ['old-numbering'], "list [{}, b'x', [5], ↪ [5]]"],
    ['[{}, [5], {"py/id": 1}]', ['ambiguous-numbering'], 'list [{}, [5], ↪ {}]'],
    ['[{}, [5], {"py/id": 2}]', [], 'list [{}, [5], ↪ [5]]'],
  ])('%s gives %j', (text, codes, meaning) => {
    const result = read(text);
    expect([codesOf(result), shown(result.value!)]).toEqual([codes, meaning]);
  });

  const classes = { Node: 'object' };
  const node = '{"py/object": "m.Node", "n": 1}';

  test.each([
    [`{"links": [{"a": ${node}}], "first": {"py/id": 1}}`, 'before-2.0', 'only to objects'],
    [`{"all": [${node}, {"py/id": 1}]}`, 'before-2.0', 'the same keys'],
    [`{"a": [${node}], "last_node": {"py/id": 1}}`, 'before-2.0', 'their keys name'],
    [`{"links": [${node}], "others": {"py/id": 1}}`, 'current', 'since version 2.0'],
    [`{"queue": [${node}], "same_queue": {"py/id": 1}}`, 'current', 'since version 2.0'],
  ])('%s is assumed to count as %s', (text, reading, reason) => {
    const { assumptions, value } = read(text, { classes });
    expect(assumptions).toMatchObject([
      { kind: 'numbering', reading, message: expect.stringContaining(reason) },
    ]);
    expect(roundtrip(value, 'plain').certain).toBe(false);
    const told = read(text, { classes, idNumbering: reading });
    expect([told.assumptions, shown(told.value)]).toEqual([[], shown(value)]);
    expect(roundtrip(told.value, 'plain').certain).toBe(true);
  });

  test.each([
    `{"a": [${node}], "b": {"py/id": 1}, "m": {"py/mod": "json/json"}}`,
    '[{}, {"py/b64": "eA==\\n"}, [5], {"py/id": 1}]',
  ])('a mark of its release leaves nothing to assume in %s', (text) => {
    expect(read(text, { classes }).assumptions).toEqual([]);
  });

  test('a member named for a loop keeps the cycle', () => {
    const value = opened('{"a": [1], "self": {"py/id": 0}}', ID);
    expect(itemAt(value, 1)).toHaveProperty('target.kind', 'dict');
  });

  test.each([
    ['[{}, [5], {"py/id": 1}]', 'before-2.0', 'list'],
    ['{"a": [1], "b": {"py/id": 0}}', 'current', 'dict'],
  ])('%s offers the numbering %s, which overrides the guess', (text, idNumbering, targetKind) => {
    expect(read(text).problems).toMatchObject([{ offer: { action: 'use-numbering', idNumbering } }]);
    const { value, problems } = read(text, { idNumbering });
    expect([value.items.at(-1).target.kind, problems]).toEqual([targetKind, []]);
  });
});

describe('writing', () => {
  const shared = list([int(1)]);

  test('only a ref is a second mention', () => {
    expect(write(list([shared, shared]), ID).text).toBe('[[1], [1]]');
    expect(write(list([shared, ref(shared)]), ID).text).toBe('[[1], {"py/id": 1}]');
  });

  test('a shared tuple is written again, around the same objects', () => {
    const outer = make('tuple', { items: [shared] });
    expect(write(list([outer, ref(outer)]), ID).text).toBe(`[${tuple('[1]')}, ${tuple('{"py/id": 1}')}]`);
  });

  test('sorted keys may bring a ref before its target', () => {
    const value = dictOf([
      ['b', shared],
      ['a', ref(shared)],
    ]);
    expect(write(value, ID, { sortKeys: true }).text).toBe('{"a": [1], "b": {"py/id": 1}}');
  });

  test('an overwritten value uses up its number, so a later py/id points astray', () => {
    const value = list([pythonValue("{1: [1], '1': [2]}"), shared, ref(shared)]);
    expect(write(value, ID).text).toBe('[{"1": [2]}, [1], {"py/id": 4}]');
    expect(preview(roundtrip(value, ID).value!)).toBe("[{'1': [2]}, [1], None]");
  });

  test.each([
    ["{'py/b64': 'S G!k=extra'}", "b'Hi'"],
    ["{'py/b64': 'SGk'}", "b''"],
    ["{'py/b64': 5}", "b''"],
    ["{'json://1': 2}", "{'json://1': 2}"],
  ])('the library reads %s back as %s', (source, back) =>
    expect(preview(roundtrip(pythonValue(source), ID).value!)).toBe(back),
  );

  test('plain mode cuts a cycle at an instance, and recurses without end at a list', () => {
    const nodes = '[{"py/object": "a.N", "n": {"py/object": "a.N", "n": {"py/id": 1}}}, {"py/id": 2}]';
    expect(write(opened(nodes, ID), PLAIN).text).toBe('[{"n": {"n": null}}, {"n": null}]');
    expect(write(opened('[{"py/object": "a.N", "n": {"py/id": 0}}]', ID), PLAIN).text).toBe(
      '[{"n": [null]}]',
    );
    expect(write(opened('[1, {"py/id": 0}]', ID), PLAIN).problems[0].message).toContain('RecursionError');
  });

  test('an instance that is its own state ends at once', () => {
    const value = opened('{"py/object": "a.N", "py/state": {"py/id": 0}}', ID);
    expect(write(value, PLAIN).text).toBe('null');
    expect(write(value, 'json-tricks-primitives').problems[0].message).toContain('contains itself');
  });

  test('a year that Python cannot hold is refused, not wrapped round', () => {
    const time = make('datetime', {
      year: 67_556,
      month: 1,
      day: 1,
      hour: 0,
      minute: 0,
      second: 0,
      microsecond: 0,
    });
    expect(codesOf(write(time, ID))).toEqual(['refused']);
  });

  test('a custom type is an instance, or its compat form', () => {
    const customTypes: CustomType[] = [{ name: 'Point', fields: ['x', 'y'], compat: { form: 'array' } }];
    const value = pythonValue('Point(x=1, y=2)', { customTypes });
    const { text } = write(value, ID);
    expect(text).toBe('{"py/object": "__main__.Point", "x": 1, "y": 2}');
    expect(opened(text!, ID, { customTypes }).kind).toBe('custom');
    expect(roundtrip(value, ID).verdict).toBe('lossless');
    expect(write(value, PLAIN).text).toBe('[1, 2]');
  });
});

describe('limits', () => {
  const doubling = Array.from(
    { length: 60 },
    (_, index) => `[{"py/id": ${index + 1}}, {"py/id": ${index + 1}}]`,
  ).join();

  test('a doubling chain of py/id is refused', () =>
    expect(codesOf(read(`[[0], ${doubling}]`))).toEqual(['limit']));

  test('with a cycle it opens, and is refused where it would be written in full', () => {
    const value = opened(`[[0], ${doubling}, {"py/id": 0}]`, ID);
    expect(roundtrip(value, ID).verdict).toBe('lossless');
    expect(codesOf(write(value, PLAIN))).toEqual(['limit']);
  });

  test('a doubling chain of shared tuples is refused', () => {
    const items: Value[] = [make('tuple', { items: [] })];
    for (let level = 0; level < 60; level++)
      items.push(make('tuple', { items: [ref(items[level]), ref(items[level])] }));
    expect(codesOf(write(list(items), ID))).toEqual(['limit']);
  });

  test('a declared shape is refused before anything is built', () => {
    const text =
      '{"py/object": "numpy.ndarray", "dtype": "int8", "values": [], "shape": [100000, 100000, 0]}';
    expect(codesOf(read(text))).toEqual(['limit']);
  });

  test.each([
    ['(', ',)'],
    ['Point(x=', ')'],
    ['OrderedDict(a=', ')'],
  ])('990 levels of %s go there and back', (open, close) => {
    expect(roundtrip(pythonValue(`${open.repeat(990)}1${close.repeat(990)}`), ID).verdict).toBe('lossless');
  });

  test('990 levels of instances are read', () => {
    const text = `${'{"py/object": "a.B", "x": '.repeat(990)}{"py/id": 0}${'}'.repeat(990)}`;
    expect(rewritten(text, ID)).toBe(text);
  });
});
