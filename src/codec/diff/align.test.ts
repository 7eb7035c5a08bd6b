import { expect, test } from 'vitest';
import { dictOf, int, list } from '../value/build.ts';
import { diff } from './changes.ts';

function generator(seed) {
  let state = seed;
  return (below) => (state = (state * 48_271) % 2_147_483_647) % below;
}
const numbers = (items) => list(items.map((item) => int(item)));
const without = (items, count, random) => {
  const left = [...items];
  for (let removed = 0; removed < count; removed++) left.splice(random(left.length), 1);
  return left;
};

test.each([2, 10, 500, 1e9])('900 of 12,000 items with %i values removed are 900 changes', (values) => {
  const random = generator(7);
  const items = Array.from({ length: 12_000 }, () => random(values));
  const changes = diff(numbers(items), numbers(without(items, 900, random)));
  expect([changes.length, [...new Set(changes.map(({ kind }) => kind))]]).toEqual([900, ['removed']]);
});

test.each([2, 10, 500])('removals from both sides among %i values stay near the fewest', (values) => {
  const random = generator(11);
  const items = Array.from({ length: 12_000 }, () => random(values));
  const changes = diff(numbers(without(items, 700, random)), numbers(without(items, 700, random)));
  expect(changes.length).toBeLessThanOrEqual(1450);
});

test('records that all changed are paired by their id', () => {
  const records = (ids, seen) =>
    list(
      ids.map((id) =>
        dictOf([
          ['seen', int(seen)],
          ['user_id', int(id)],
        ]),
      ),
    );
  const ids = [...Array(3000).keys()];
  const changes = diff(
    records(ids, 1),
    records(
      ids.filter((id) => id < 1000 || id >= 1900),
      2,
    ),
  );
  expect(changes.filter(({ kind }) => kind === 'removed')).toHaveLength(900);
  expect(changes.filter(({ path }) => path.endsWith('.seen'))).toHaveLength(2100);
  expect(changes).toHaveLength(3000);
});

test('lists that cannot be lined up say so', () => {
  const blocks = (first) => Array.from({ length: 8000 }, (_, index) => (index >> first) & 1);
  const [note] = diff(numbers(blocks(0)), numbers(blocks(2)));
  expect(note).toMatchObject({ path: '$', message: expect.stringContaining('lined up') });
});
