import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dumps } from '../../native/dumps.ts';
import { nativeValues } from '../../native/testing/values.ts';
import { read } from '../../read/read.ts';
import { int, list, make, nullValue } from '../../value/build.ts';
import { STRUCT_FIELDS, type StructKind } from '../../value/model.ts';
import { POINT, written } from '../../testing/payloads.ts';

describe('plain', () => {
  it.each([
    ["Decimal('80417.000000000000000000319')", '80417.000000000000000000319'],
    ["[Decimal('sNaN1'), Decimal('-Infinity'), Decimal('1E+3'), nan]", '[null,null,1E+3,null]'],
    ["[Job(state=<Phase.DONE: 3>, lane=<Lane.fast: 'f'>)]", '[{"state":3,"lane":"f"}]'],
    ["ObjectId('65aa00bb11cc22dd33ee44ff')", '"65aa00bb11cc22dd33ee44ff"'],
    ["UUID('12345678123456781234567812345678')", '"12345678-1234-5678-1234-567812345678"'],
    ["[b'\\xff', Fraction(1, 4), (1+2j), {1}, deque([2])]", '["/w==",0.25,{"real":1.0,"imag":2.0},[1],[2]]'],
    ['[datetime.date(2020, 1, 2), datetime.timedelta(seconds=90)]', '["2020-01-02",90.0]'],
    ['array([[1, 2], [3, 4]])', '[[1,2],[3,4]]'],
    ['{(5, 6): 1, None: 2, datetime.date(2020, 1, 2): 3}', '{"(5, 6)":1,"null":2,"2020-01-02":3}'],
  ])('rounds %s', (source, text) => {
    expect(written(source, 'plain')).toMatchObject({ text, verdict: 'changed' });
  });

  it('keeps spelling, order, duplicates and non-ASCII text', () => {
    const text = '{"2":12.50,"1":1E400,"2":7205759403792793611,"é":-0}';
    expect(written(read(text).value!, 'plain')).toEqual({ text, verdict: 'lossless', problems: [] });
  });

  it('announces a NaN and keys that collide', () => {
    expect(written("{12: nan, '12': 1}", 'plain').problems).toEqual([
      'key-clash at $["12"]',
      'non-finite-to-null at $[12]',
    ]);
  });

  it('writes a shared value in full, and marks only a cycle', () => {
    const shared = list([int(1)]);
    const root = list([shared, make('ref', { target: shared })]);
    root.items.push(make('ref', { target: root }));
    expect(written(root, 'plain')).toMatchObject({
      text: '[[1],[1],"[Circular]"]',
      problems: ['cycle at $[2]'],
    });
  });

  it("writes a custom type's compat form", () => {
    expect(written(make('custom', { type: POINT, items: [int(1), int(2)] }), 'plain').text).toBe('"2:1"');
  });

  it.each(Object.keys(STRUCT_FIELDS) as StructKind[])('gives valid JSON for a %s', (kind) => {
    const value = make(kind, {
      items: STRUCT_FIELDS[kind].map(() => (kind === 'boxed' ? int(1) : nullValue())),
    });
    expect(JSON.parse(written(value, 'plain').text!)).not.toBeNull();
  });

  it('gives valid JSON for any value', () => {
    fc.assert(
      fc.property(nativeValues, (value) => void JSON.parse(dumps(value, { encoding: 'plain' }))),
      { seed: 1, numRuns: 300 },
    );
  });
});
