import { expect, test } from 'vitest';
import { Windows } from '../../../worker/windows.ts';
import { endOf, Paging } from './paging.svelte.ts';
import { windowLabel } from './window-label.ts';

function pagingOf(text: string) {
  const windows = new Windows(text, 0);
  const paging = new Paging(async (offset) => windows.at(offset));
  paging.reset(windows.at(0), false);
  return paging;
}

const TEXTS = {
  'short lines': '0123456789\n'.repeat(200_000),
  'long lines': `${'x'.repeat(100_000)}\n`.repeat(22),
  'one line': 'x'.repeat(2_200_000),
};

test.each(Object.entries(TEXTS))('paging back from the end of %s skips nothing', async (_, text) => {
  const paging = pagingOf(text);
  await paging.last();
  expect(endOf(paging.window!)).toBe(text.length);
  while (paging.window!.start > 0) {
    const { start } = paging.window!;
    await paging.previous();
    expect(paging.window!.start).toBeLessThan(start);
    expect(endOf(paging.window!)).toBeGreaterThanOrEqual(start);
  }
});

test('show turns the page only for a place outside it', async () => {
  const paging = pagingOf(TEXTS['short lines']);
  await paging.show(1100);
  expect(paging.window!.start).toBe(0);
  await paging.show(1_100_003);
  expect(paging.window!.start).toBe(1_090_001);
});

test('a page that arrives after a new text is dropped', async () => {
  const paging = pagingOf(TEXTS['short lines']);
  const turning = paging.next();
  paging.reset(new Windows('[]', 100).at(0), true);
  await turning;
  expect(paging.window!.text).toBe('[]');
});

test.each([
  [{ text: 'a\nb\n', start: 0, firstLine: 1, totalLength: 9000, totalLines: 4500 }, 'Lines 1–2 of 4,500'],
  [{ text: 'y\nz', start: 7, firstLine: 4, totalLength: 10, totalLines: 5 }, 'Lines 4–5 of 5'],
  [
    { text: 'abc', start: 1000, firstLine: 1, totalLength: 9000, totalLines: 1 },
    'Characters 1,001–1,003 of 9,000',
  ],
])('windowLabel %#', (window, label) => {
  expect(windowLabel(window)).toBe(label);
});
