import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { read, write } from '../index.ts';
import { LIMITS } from '../value/limits.ts';
import { SYNTAXES } from './registry.ts';
import { errorsOf } from './testing/results.ts';

const nested = (depth: number) => `${'['.repeat(depth)}1${']'.repeat(depth)}`;

function expectRefusal(result: ReturnType<typeof read>, limit: string) {
  expect(result.value).toBeUndefined();
  expect(errorsOf(result).at(-1)).toMatchObject({
    code: 'limit',
    message: expect.stringContaining(`${limit} limit`),
  });
}

describe.each(['auto' as const, ...SYNTAXES.map(({ id }) => id)])('as %s', (syntax) => {
  const member = (value: string) => `{"a": ${value}}`;

  const levels = syntax === 'yaml' ? LIMITS.yamlNesting : 990;

  it(`reads and writes ${levels} levels`, () => {
    const result = read(member(nested(levels - 1)), { syntax });
    expect(errorsOf(result)).toEqual([]);
    expect(write(result.value!, 'plain', { indent: 'compact' }).text).toContain(nested(levels - 1));
  });

  it.each([member(nested(1001)), '{"a": '.repeat(100_000)])('refuses deeper nesting (%#)', (text) => {
    expectRefusal(read(text, { syntax }), 'nesting');
  });

  it('refuses an integer of a million digits', () => {
    expectRefusal(read(member('7'.repeat(1_000_000)), { syntax }), 'number length');
  });
});

describe('limits', () => {
  it('stops inflating at the input limit', { timeout: 120_000 }, () => {
    const megabyte = gzipSync(Buffer.alloc(2 ** 20, ' '));
    expectRefusal(read(Buffer.concat(Array(4000).fill(megabyte))), 'input size');
  });

  it('refuses input past the limit', () => {
    expectRefusal(read(new Uint8Array(LIMITS.inputBytes + 1)), 'input size');
  });

  it('keeps 1e999999999 as written, and refuses it as a Decimal', () => {
    expect(read('1e999999999').value).toMatchObject({ text: '1e999999999' });
    expectRefusal(read('1e999999999', { numbers: 'decimal' }), 'growth');
  });
});
