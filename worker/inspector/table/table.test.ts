import { expect, test } from 'vitest';
import { opened } from '../../testing/open.ts';

const ROWS = `[{"n": 10, "city": "Oslo"}, {"n": null}, {"city": "Köln", "n": 9007199254740993}, {"n": "8"},
  {"n": 9007199254740992, "tags": ["oslo"]}, {}, {"n": 9.5}]`;
const WHOLE = { address: [], filter: '' };

const csvOf = async (input, reader) =>
  Buffer.from(await (await opened(input).api.tableCsv(WHOLE, reader)).text.arrayBuffer()).toString();

test.each([
  [{ sort: { column: 0, descending: false } }, [6, 0, 4, 2, 3, 1, 5]],
  [{ sort: { column: 0, descending: true } }, [2, 4, 0, 6, 3, 1, 5]],
  [{ filter: 'OSLO' }, [0, 4]],
  [{ filter: '@.n > 9007199254740992 || @.n < 10', sort: { column: 0, descending: false } }, [6, 2]],
])('the view %j', async (view, indexes) => {
  const { rows } = await opened(ROWS).api.tableRows({ ...WHOLE, ...view }, 0, 10);
  expect(rows.map(({ index }) => index)).toEqual(indexes);
});

test('a bad condition is placed in the filter', async () => {
  const { fault, columns } = await opened(ROWS).api.table({ ...WHOLE, filter: '@.n = 1' });
  expect([fault.offset, columns]).toEqual([4, ['n', 'city', 'tags']]);
});

test.each([
  ['{"meta": [{"a": 1}], "rows": [{"a": 1}, {"a": 2}]}', [], [1]],
  ['{"meta": [{"a": 1}], "rows": [{"a": 1}, {"a": 2}]}', [0, 0, 0], [0]],
  ['{"n": 1, "data": {"rows": [{"a": 1}]}}', [0], [1, 0]],
  ['[User(id=1), User(id=2)]', [], []],
  ['[1, 2, {"a": 1}]', [], undefined],
])('the list of records in %s near %j', (input, address, expected) => {
  expect(opened(input).api.recordListNear(address)).toEqual(expected);
});

test.each([
  ['"=1+1"', '"=""=1+1"""'],
  ['"=A1&\\"x\\""', '"=""=A1&""""x"""""""'],
  ['"007"', '"=""007"""'],
  ['"MARCH1"', '"=""MARCH1"""'],
  ['"true"', '"=""true"""'],
  ['9007199254740993', '"=""9007199254740993"""'],
  ['"@a\\nb"', `"'@a\nb"`],
  [`"${'1'.repeat(121)}"`, `"=""${'1'.repeat(120)}""&""1"""`],
  ['-1.50', '-1.50'],
  ['"Köln, DE"', '"Köln, DE"'],
  ['true', 'true'],
  ['null', '""'],
  ['{"b": [1]}', '"{""b"":[1]}"'],
])('%s in a spreadsheet', async (cell, field) => {
  expect(await csvOf(`[{"a": ${cell}}]`, 'spreadsheet')).toBe(`\ufeffa\r\n${field}\r\n`);
});

test('CSV for a program has the text as it is, repeated keys and stray items included', async () => {
  expect(await csvOf('[{"=a": "007", "=a": 2}, {"b": "=1+1"}, 5]', 'program')).toBe(
    '=a,=a,b,(item)\r\n007,2,,\r\n,,=1+1,\r\n,,,5\r\n',
  );
});
