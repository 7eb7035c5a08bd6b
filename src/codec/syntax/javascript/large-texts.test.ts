import { describe, expect, it } from 'vitest';
import { read, write } from '../../index.ts';
import { LIMITS } from '../../value/limits.ts';
import { SYNTAX_LIMITS } from '../limits.ts';

const PADDING = ' '.repeat(SYNTAX_LIMITS.keysWithSpans);
const compact = (text: string) => write(read(text).value!, 'plain').text!.replace(/\s/g, '');

// Each expected text is what JSON.stringify gives for the program's last expression.
describe.each([
  ['short', ''],
  ['long enough to share its keys', PADDING],
])('a program that is %s', (_, padding) => {
  it.each([
    ['const x = [{ a: 1 }, { a: 2 }]; x[0].b = 3; x', '[{"a":1,"b":3},{"a":2}]'],
    ['const x = [{ a: 1, b: 2 }, { a: 3, b: 4 }]; delete x[0].a; x', '[{"b":2},{"a":3,"b":4}]'],
    [
      'const all = []; for (const n of [1, 2]) { const v = { a: [0] }; v.a.push(n); all.push(v) } all',
      '[{"a":[0,1]},{"a":[0,2]}]',
    ],
    ["class Date { constructor(v) { this.v = v } }\n[new Date('2030-01-01')]", '[{"v":"2030-01-01"}]'],
    ["const x = { a: 1 }; Object.defineProperty(x, 'a', { get: () => 7, enumerable: true }); x", '{"a":7}'],
    ["const x = [{ b: 1, a: 2 }, { b: 1, 2: 'c' }]; x", '[{"b":1,"a":2},{"2":"c","b":1}]'],
  ])('folds %s', (source, json) => expect(compact(source + padding)).toBe(json));

  it('points at both places of a repeated key', () => {
    const { problems } = read(`const x = [{ a: 1n }, { a: 2, a: 3 }]${padding}`);
    expect(problems[0]).toMatchObject({ code: 'duplicate-key', start: 30, related: { start: 24, end: 25 } });
  });
});

it('charges no growth for data that the text spells out', () => {
  // Leaves room for about a thousand items.
  const almostAll = `const padding = new ArrayBuffer(${LIMITS.growth - 64_000});`;
  const { value } = read(`${almostAll} export default [${'0,'.repeat(5000)}]`);
  expect(value?.kind === 'list' && value.items.length).toBe(5000);
});
