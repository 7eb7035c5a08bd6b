import { expect, test } from 'vitest';
import { formatBytes } from './byte-sizes.ts';

test.each([
  [0, '0 B'],
  [1023, '1023 B'],
  [1536, '1.5 KB'],
  [1024 * 1024 - 1, '1 MB'],
  [128 * 1024 * 1024, '128 MB'],
])('%i is %s', (bytes, words) => {
  expect(formatBytes(bytes)).toBe(words);
});
