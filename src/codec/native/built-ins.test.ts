import { runInNewContext, runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { dumps } from '../index.ts';

test.each([
  'new Date(5)',
  'new Set([1, new Date(0)])',
  'new Map([[1, [2]]])',
  '/a+/gi',
  'new RangeError("far", { cause: 1 })',
  'Uint8Array.of(1, 2)',
  'BigInt64Array.of(-5n)',
  'Float32Array.of(0.5)',
  'new ArrayBuffer(2)',
])('%s from another realm is written like our own', (source) => {
  const [own, foreign] = [runInThisContext, runInNewContext].map((run) => run(`({ at: [${source}] })`));
  for (const encoding of ['jsonplus', 'superjson-js', 'plain'])
    expect(dumps(foreign, { encoding, allowLoss: true })).toBe(dumps(own, { encoding, allowLoss: true }));
});

test.each(['Date', 'Set', 'Error'])('an object that only claims to be a %s is refused', (name) => {
  const impostor = runInNewContext(`new (class { get [Symbol.toStringTag]() { return '${name}'; } })()`);
  expect(() => dumps(impostor)).toThrow('no way to write');
});
