import { expect, test } from 'vitest';
import { read, roundtrip, write } from '../index.ts';
import { codesOf } from '../read/testing/results.ts';
import { pythonValue } from '../testing/fixtures.ts';

// Each limit was found by nesting one level at a time until the library raised.
test.each([
  ['pydantic', '[', '1', 200, 'lossless'],
  ['pydantic', '[', '1', 201, 'unreadable'],
  ['pydantic', '[', '[]', 254, 'unreadable'],
  ['pydantic', '[', '1', 255, 'refused'],
  ['pydantic', '[', '<E.A: 1>', 254, 'refused'],
  ['orjson', '[', '1', 254, 'lossless'],
  ['orjson', '[', '[]', 254, 'refused'],
  ['orjson', '[', '(1,)', 254, 'changed'],
  ['orjson', '[', '([[1]],)', 254, 'changed'],
  ['orjson', '(', '[]', 254, 'refused'],
  ['orjson', '(', '1', 900, 'changed'],
] as const)('%s: %s round %s %i times is %s', (id, bracket, inner, levels, verdict) => {
  const source = bracket.repeat(levels) + inner + (bracket === '[' ? ']' : ',)').repeat(levels);
  expect(roundtrip(pythonValue(source), id).verdict).toBe(verdict);
});

test('pydantic writes an integer that it cannot read', () => {
  const verdicts = [4300, 4301].map(
    (digits) => roundtrip(read('1'.repeat(digits)).value!, 'pydantic').verdict,
  );
  expect(verdicts).toEqual(['lossless', 'unreadable']);
});

test.each(['pydantic', 'orjson'] as const)('%s spells the floats of a JSON input in its own way', (id) => {
  expect(write(read('[1.50, 1E5, 1e-05, 1e999]').value!, id).text).toBe('[1.5,100000.0,0.00001,null]');
});

test.each([
  ['<generator object f at 0x7f>', 'unknown-value'],
  ['<botocore.response.StreamingBody object at 0x7f>', 'unknown-value'],
  ['<app.User object at 0x7f>', 'refused'],
])('pydantic on %s gives %s', (source, code) => {
  expect(codesOf(write(pythonValue(source), 'pydantic'))).toEqual([code]);
});
