import { expect, test } from 'vitest';
import { outputFileName } from './file-name.ts';

test.each([
  [undefined, 'none', 'roundtrip.plain.json'],
  ['orders.json.gz', 'none', 'orders.plain.json'],
  ['v1.2.json', 'gzip', 'v1.2.plain.json.gz'],
  ['.config', 'zlib', '.config.plain.json.zlib'],
] as const)('%s, %s', (input, compression, name) => {
  expect(outputFileName(input, 'plain', { charset: 'utf-8', compression })).toBe(name);
});
