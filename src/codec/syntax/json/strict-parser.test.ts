import { describe, expect, it } from 'vitest';
import { compact, spanned } from '../../read/testing/results.ts';
import type { DictValue, ListValue } from '../../value/model.ts';
import { visit } from '../../value/walk.ts';
import { parseValidJson } from './strict-parser.ts';

const objectsIn = (text: string) => (parseValidJson(text) as ListValue).items as DictValue[];

describe('parseValidJson', () => {
  it.each([
    '[1.50,-0,1E+2,12345678901234567890]',
    '{"2":0,"1":0,"__proto__":{},"2":[]}',
    '[{"a":1,"b":2},{"a":1,"bc":2},{"a":1},{"a\\"":1},{"a\\\\":{"a":1}}]',
    JSON.stringify(Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`k${index}`, index]))),
    JSON.stringify(['x'.repeat(100), 'a\n"'.repeat(5000)]),
  ])('keeps spelling, order and keys in case %#', (text) => {
    expect(compact(parseValidJson(text))).toBe(text);
  });

  it('gives each node its span', () => {
    const text = ' {"a": [1, "x" ], "b": null} ';
    const spans: string[] = [];
    visit(parseValidJson(text)!, (node) => spans.push(spanned(text, node)));
    expect(spans).toEqual([text.trim(), '[1, "x" ]', '1', '"x"', 'null']);
  });

  it('shares the keys of objects of one shape', () => {
    const [first, other, same] = objectsIn('[{"a":1,"b":2},{"a":1},{"\\u0061":3,"b":4}]');
    expect(same.keys).toBe(first.keys);
    expect(other.keys).toHaveLength(1);
  });

  it('stays right when there are too many shapes to remember', () => {
    const text = JSON.stringify(Array.from({ length: 26_000 }, (_, index) => ({ [`k${index}`]: 0, z: 1 })));
    expect(compact(parseValidJson(text))).toBe(text);
  });

  it('does not let a predicted key match text that spells another', () => {
    expect(parseValidJson('[{"a\\"":1},{"a"":1}]')).toBeUndefined();
  });

  it('reports progress through a large text', () => {
    const fractions: number[] = [];
    parseValidJson(JSON.stringify(Array(4000).fill('x'.repeat(1000))), (fraction) =>
      fractions.push(fraction),
    );
    expect(fractions.map((fraction) => fraction.toFixed(1))).toEqual(['0.3', '0.5', '0.8']);
  });
});
