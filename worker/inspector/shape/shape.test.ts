import { expect, test } from 'vitest';
import { MOST_SHAPE_KEYS, MOST_SHAPE_PATHS } from '../../limits.ts';
import { opened } from '../../testing/open.ts';

function shapeOf(input) {
  const { api } = opened(typeof input === 'string' ? input : JSON.stringify(input));
  const rows = Object.fromEntries(api.shapeRows(false, 0, 20).rows.map((row) => [row.path, row]));
  const oddities = api
    .shapeRows(true, 0, 20)
    .rows.flatMap((row) => row.oddities.map(({ lead, path, count }) => `${lead} ${path} ×${count}`));
  return { summary: api.shape(), rows, oddities };
}
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
/** A key with no digit, which is therefore not taken for an id. */
const word = (index) => String(index).replace(/\d/g, (digit) => 'abcdefghij'[digit]);

test('a log is summed up, and each oddity has its path', () => {
  const log = times(400, (index) => ({
    at: new Date(Date.UTC(2031, 2, 9, 7, index)).toISOString(),
    user: index + 1,
    city: index % 4 ? 'Oslo' : 'Köln',
    status: index % 10 ? 200 : 404,
  }));
  log[2].user = '17';
  log[5].at = 'yesterday';
  delete log[7].status;
  delete log[9].status;
  delete log[0].city;
  log[300].debug = true;
  const { rows, oddities } = shapeOf(log);
  expect(oddities).toEqual([
    'No ISO time at $[5].at ×1',
    'string at $[2].user ×1',
    'Missing from $[7] ×2',
    'Missing from $[0] ×1',
    'Only at $[300].debug ×1',
  ]);
  expect(rows['$[*].user']).toMatchObject({
    types: [
      { name: 'number', count: 399 },
      { name: 'string', count: 1, odd: true },
    ],
    values: [{ range: '1 to 400' }],
  });
  expect(rows['$[*].at'].values).toEqual([
    { range: 'ISO times, 2031-03-09T07:00:00.000Z to 2031-03-09T13:39:00.000Z' },
  ]);
  expect(rows['$[*].status']).toMatchObject({
    present: { count: 398, of: 400 },
    values: [
      {
        commonest: [
          { text: '200', count: 358 },
          { text: '404', count: 40 },
        ],
      },
    ],
  });
});

test.each([
  ['[9007199254740993, 9007199254740992]', '9007199254740992 to 9007199254740993'],
  ["[Decimal('10.50'), Decimal('9.5')]", '9.5 to 10.50'],
  ['[date(2031, 3, 9), date(2030, 1, 1)]', '2030-01-01 to 2031-03-09'],
  [
    '["2031-03-09T07:00Z", "2031-03-09T08:00+02:00"]',
    'ISO times, 2031-03-09T08:00+02:00 to 2031-03-09T07:00Z',
  ],
  ['["😀", "ab", "cd", "ef", "gh"]', '1 to 2 characters'],
  ['[[], [1, 2]]', '0 to 2 items'],
])('the range of %s', (input, range) => {
  expect(shapeOf(input).rows['$[*]'].values).toEqual([{ range }]);
});

test('a repeated key is present once', () => {
  expect(shapeOf('[{"a": 1, "a": 2}, {}]').rows['$[*].a'].present).toEqual({ count: 1, of: 2 });
});

test('keys that are data share one path', () => {
  const byId = Object.fromEntries(times(30, (index) => [`u${index}`, { n: index }]));
  expect(Object.keys(shapeOf(byId).rows)).toEqual(['$', '$.*', '$.*.n']);
  const scattered = shapeOf(times(3000, (index) => ({ [word(index)]: 1 })));
  expect(scattered.summary).toEqual({ paths: MOST_SHAPE_KEYS + 3, oddPaths: 0, leftOut: 0 });
});

test('paths past the cap are counted, and depth costs no stack', () => {
  const wide = (item) => Object.fromEntries(times(100, (index) => [word(index), item]));
  expect(shapeOf(wide(wide(1))).summary).toMatchObject({
    paths: MOST_SHAPE_PATHS,
    leftOut: 10_101 - MOST_SHAPE_PATHS,
  });
  expect(shapeOf('['.repeat(900) + ']'.repeat(900)).summary.paths).toBe(900);
});
