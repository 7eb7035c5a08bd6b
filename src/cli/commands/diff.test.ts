import { expect, test } from 'vitest';
import { workbench } from '../testing/workbench.ts';

const diff = (a, b, flags = '') => workbench({ a, b }).call(`diff a b -q${flags}`);

test.each([
  ['{"a": 1.0, "b": [true]}', 'b:\n  - true\na: 1.00\n'],
  ['{"at": {"py/tuple": [1, 2]}}', '{"at": {"__class__": "tuple", "__value__": [1, 2]}}'],
])('%j means what %j does', async (a, b) => {
  expect(await diff(a, b)).toEqual({ code: 0, out: '', err: '' });
});

test('each change is a line, or a row of --json', async () => {
  const sides = [
    '{"n": 9007199254740992, "t": 1, "old": null}',
    '{"n": 9007199254740993, "t": "1", "new": [1]}',
  ] as const;
  const { code, out } = await diff(...sides);
  expect([code, out.split('\n').sort()]).toEqual([
    1,
    [
      '',
      '+ $.new: [1]',
      '- $.old: null',
      '~ $.n: 9007199254740992 → 9007199254740993',
      '~ $.t: 1 → "1"  (The type changes from number to string)',
    ],
  ]);
  expect(JSON.parse((await diff(...sides, ' --json')).out)).toContainEqual(
    expect.objectContaining({ path: '$.t', kind: 'type', before: '1', after: '"1"' }),
  );
});

test('long strings are shown where they differ', async () => {
  const [a, b] = ['left', 'right'].map((end) => JSON.stringify([`${'word '.repeat(100)}${end}`]));
  expect((await diff(a, b)).out).toMatch(/^~ \$\[0\]: "….*left" → "….*right"\n$/);
});

test('broken input is not compared unless it is to be repaired', async () => {
  expect(await diff('[1, 2]', '[1 2]')).toEqual({
    code: 1,
    out: '',
    err: expect.stringContaining('b:1:4: error'),
  });
  expect((await diff('[1, 2]', '[1 2]', ' --repair')).code).toBe(0);
});
