import { expect, test } from 'vitest';
import { opened } from '../../testing/open.ts';

const ORDERS = "{'rows': [{'id': 9007199254740993, 'due': date(2031, 3, 9)}, {'id': 2, 'by': 'Åse'}]}";

test.each([
  ['json', '$..id', '[\n  9007199254740993,\n  2\n]', undefined],
  ['paths', '$..id', '$.rows[0].id\n$.rows[1].id\n', undefined],
  [
    'lines',
    '$.rows[*]',
    '{"id":9007199254740993,"due":"2031-03-09"}\n{"id":2,"by":"Åse"}\n',
    'Written as the nearest that JSON has: date.',
  ],
])('matches as %s', async (form, query, text, caveat) => {
  expect(await opened(ORDERS).api.extractMatches({ by: 'path', text: query }, form)).toEqual({
    text,
    caveat,
  });
});

test('a node is copied as source that builds it, unless that is too long', () => {
  const { api } = opened(ORDERS);
  expect(api.extractValue([0, 0, 1], 'python').text).toMatch(/import[^]*value = .*date\(2031, 3, 9\)/);
  expect(api.extractValue([0, 0, 0], 'javascript').text).toContain('9007199254740993n');
  expect(opened(`["${'x'.repeat(1_100_000)}"]`).api.extractValue([], 'python').fault).toContain('1 MB');
});

test.each([
  ['{\n  "a": {\n    // why\n    "n": 1.50\n  }\n}', [0], '{\n  // why\n  "n": 1.50\n}'],
  [ORDERS, [0, 0], "{'id': 9007199254740993, 'due': date(2031, 3, 9)}"],
  ['{ jsn_vars: { n: 1 }, a: ["v${n}"] }', [0], '[\n  "v1"\n]'],
])('a part of %j opens on its own', (input, address, text) => {
  expect(opened(input).api.extractValue(address, 'document')).toEqual({ text });
});

test('a part keeps the types that are recorded elsewhere in its document', () => {
  const { api } = opened(
    '{"json": {"a": {"n": "2031-03-09T00:00:00.000Z"}}, "meta": {"values": {"a.n": ["Date"]}}}',
  );
  const part = opened(api.extractValue([0], 'document').text).api;
  expect(part.valueRows(1, 1).rows).toMatchObject([{ label: 'n', type: 'Date' }]);
});

test.each([
  [
    '{"a/b~": [{"it\'s": {"c": 1}}]}',
    [0, 0, 0, 0],
    [
      `value['a/b~'][0]["it's"]['c']`,
      "value['a/b~'][0]['it\\'s'].c",
      `.["a/b~"][0]["it's"].c`,
      "/a~1b~0/0/it's/c",
    ],
  ],
  ['[1]', [], ['value', 'value', '.', '']],
  ['{7: User(name=1)}', [0, 0], ['value[7].name', 'value.get(7).name', '.["7"].name', '/7/name']],
  ['{(1, 2): 3}', [0], ['value[(1, 2)]', undefined, '.["(1, 2)"]', '/(1, 2)']],
  ['[{1}]', [0, 0], [undefined, undefined, '.[0][0]', '/0/0']],
])('a path in %s', (input, address, paths) => {
  const { api } = opened(input, { options: { classes: { '*': 'dataclass' } } });
  const languages = ['python', 'javascript', 'jq', 'pointer'];
  expect(languages.map((language) => api.extractPath(address, language).text)).toEqual(paths);
});

test('a field named by a Python keyword gets a path that runs', () => {
  const { api } = opened('{"py/object": "mail.Letter", "from": 1}');
  expect(api.extractPath([0], 'python').text).toBe("value.__getattribute__('from')");
});

test('a path says when a repeated key leads it elsewhere', () => {
  const { api } = opened('{"a": 1, "a": 2}');
  expect([0, 1].map((index) => api.extractPath([index], 'jq').caveat)).toEqual([
    expect.stringContaining('repeated'),
    undefined,
  ]);
});

test('what JSON lacks is named in the input’s own words', () => {
  const { api } = opened('[new Date(0), new Set([1n])]');
  expect(api.extractValue([], 'json').caveat).toContain('Date, Set, BigInt');
});
