import { describe, expect, test } from 'vitest';
import { openApi, opened } from '../testing/open.ts';

const labels = ({ rows }) => rows.map(({ depth, label }) => ' '.repeat(depth) + label);

describe('the tree', () => {
  test('opens, closes, and keeps those choices while the text changes', () => {
    const { api, type } = openApi();
    type('{"a": [1, [2]], "b": {"c": 3}}');
    expect(labels(api.valueRows(0, 20))).toEqual(['$', ' a', '  0', '  1', '   0', ' b', '  c']);
    api.setOpen([0], false);
    type('{"a": [1, [2]], "b": {"c": 3, "d": 4}}');
    expect(labels(api.valueRows(1, 20))).toEqual([' a', ' b', '  c', '  d']);
  });

  test.each([
    ['$.ab', [1]],
    ['$.a[(1, 2)]["x y"][1]', [0, 0, 0, 1]],
    ['$.p.y', [2, 1]],
    ["$['ab']", [1]],
    ['$.abc', undefined],
    ['ab', undefined],
  ])('finds the path %s of a link', async (path, address) => {
    const { api } = opened("{'a': {(1, 2): {'x y': [5, 6]}}, 'ab': 1, 'p': Point(x=1, y=2)}");
    expect(await api.addressOfPath(path)).toEqual({ address });
  });

  test('reveals a value far down a long list, and gives only the rows asked for', () => {
    const { api } = opened(JSON.stringify(Array.from({ length: 5000 }, (_, id) => ({ id, tags: ['x'] }))));
    api.revealValue([10, 0]);
    const row = api.revealValue([4000, 1, 0]);
    expect(api.valueRows(row, 1)).toMatchObject({
      total: 5006,
      rows: [{ address: [4000, 1, 0], preview: '"x"' }],
    });
  });
});

test.each([
  ['anything', 'DUE', ['$.rows[0].due', '$.rows[1].note']],
  ['key', 'due', ['$.rows[0].due']],
  ['value', '2031-03', ['$.rows[0].due']],
  ['value', '(', []],
  ['type', 'date', ['$.rows[0].due']],
  ['anything', 'int', ['$.rows[0].id', '$.rows[1].id']],
  ['anything', '$.rows[*].id', ['$.rows[0].id', '$.rows[1].id']],
  ['path', '$..[?@.due > "2031"].id', ['$.rows[0].id']],
  ['anything', '$.rows[::-1].id', ['$.rows[1].id', '$.rows[0].id']],
  ['anything', '$id', []],
])('a search by %s for %j', async (by, text, paths) => {
  const { api } = opened("{'rows': [{'id': 1, 'due': date(2031, 3, 9)}, {'id': 2, 'note': 'overdue'}]}");
  expect(labels(await api.matchRows({ by, text }, 0, 10))).toEqual(paths);
});

test('a bad query is placed in its own text', async () => {
  expect(await opened('[1]').api.countMatches({ by: 'anything', text: '$.a[?@.b = 1]' })).toEqual({
    total: 0,
    fault: { message: expect.stringContaining('not valid JSONPath'), offset: 9 },
  });
});

describe('details', () => {
  test('an array gives its dtype, shape, range and cells', () => {
    const { api } = opened('array([[[1, 2]], [[3, 5]]], dtype=uint8)');
    expect(api.detail([])).toMatchObject({
      dtype: 'uint8',
      shape: [2, 1, 2],
      range: { min: '1', max: '5' },
      heat: { levels: new Float32Array([0, 0.25, 0.5, 1]) },
    });
    expect(api.gridRows([], 1, 5).rows).toEqual([
      {
        label: '1, 0',
        cells: [
          { text: '3', level: 0.5 },
          { text: '5', level: 1 },
        ],
      },
    ]);
  });

  test('bytes give hex', () => {
    expect(opened("[b'Hi\\x00']").api.hexRows([0], 0, 5).rows).toEqual([
      { offset: '000000', hex: '48 69 00', text: 'Hi·' },
    ]);
  });

  test('a geometry is drawn north up', () => {
    expect(opened('{"type": "LineString", "coordinates": [[0, 0], [2, 1]]}').api.detail([]).lines).toBe(
      'M5.00 72.50L95.00 27.50',
    );
  });
});

test('tags come in the order of the text, with a path and why one failed', () => {
  const { api } = opened(
    '{"a": {"__class__": "tuple", "__value__": [{"__class__": "date", "__value__": "soon"}]}}',
  );
  expect(api.tagRows(0, 5).rows).toMatchObject([
    { label: 'tuple', status: 'resolved', path: '$.a', place: '1:7' },
    { label: 'date', status: 'failed', path: '$.a[0]', note: expect.stringContaining('soon') },
  ]);
  expect(api.tagRowOf([0, 0, 1])).toBe(1);
});

test.each([
  ['srjson', '{"a": "x", "b": "<a>!", "c": "<b>/<a>", "d": "<a>"}', ["'x'", "'x!'", "'x'", undefined]],
  ['jsn', '{ jsn_vars: { n: 1 }, a: "v${n}", b: "${n}" }', ['1', undefined]],
])('a reference in a longer %s string gives its own value', (syntax, text, expected) => {
  const { rows } = opened(text, { options: { syntax } }).api.tagRows(0, 9);
  expect(rows.map(({ inserted }) => inserted)).toEqual(expected);
});

test('the matrix judges each type on its own, even where the document is refused', async () => {
  const { api } = opened("[({1}, 'a')]");
  const row = await api.matrixRow('json');
  expect(row).toMatchObject({ verdict: 'refused', sizes: undefined });
  expect(
    Object.fromEntries(api.matrixTypes().map(({ name }, index) => [name, row.cells[index].verdict])),
  ).toEqual({ tuple: 'changed', set: 'refused', list: 'lossless', int: 'lossless', str: 'lossless' });
});

test('a comparison places each change in the second input', () => {
  const other = '{"b": [1, 5, 2], "a": 1}';
  const { api, report } = opened("{'a': 1, 'b': [1, 2]}", { other: { content: other, options: {} } });
  expect(report).toMatchObject({ comparedCount: 1, outputs: undefined });
  expect(api.changeRows('comparison', 0, 5).rows).toMatchObject([
    { kind: 'added', path: '$.b[1]', otherLocation: { start: other.indexOf('5') } },
  ]);
});

test('a grid’s range tells integers apart past 2^53', () => {
  const { api } = opened('[9007199254740992, 9007199254740993]');
  expect(api.detail([]).range).toMatchObject({ min: '9007199254740992', max: '9007199254740993' });
});
