import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pythonRepr } from '../python/print.ts';
import { json, json5 } from '../json/syntaxes.ts';
import { mongoShell } from '../mongo-shell/mongo-shell.ts';
import { python } from '../python/python.ts';
import { fixedWith, parseWith } from '../testing/parse.ts';

function outcome(syntax, text) {
  const { value, codes } = parseWith(syntax, text);
  return { codes, value: pythonRepr(value), fixed: fixedWith(syntax, text) };
}

describe.each([json, json5, python, mongoShell])('in $id', (syntax) => {
  test.each([
    ['truncated', '{"a": [1, 2,', '{"a": [1, 2]}'],
    ['truncated', '{"a": "cu', '{"a": "cu"}'],
    ['truncated', '{"a": 1, "b": ', '{"a": 1}  '],
    ['truncated', '[1, 2e', '[1] '],
    ['missing-comma', '{"a": "x" "b": 2}', '{"a": "x", "b": 2}'],
    ['extra-comma', '[1,,, 2]', '[1, 2]'],
    ['wrong-separator', '{"a" = 1; "b" => 2}', '{"a" : 1, "b" : 2}'],
    ['missing-colon', '{"a" "x", "b": 1}', '{"a": "x", "b": 1}'],
    ['missing-colon', '{"a": 1, "b" "x"}', '{"a": 1, "b": "x"}'],
    ['missing-value', '{"a":,"b": 1}', '{"b": 1}'],
    ['missing-value', '{"a": "b": 1}', '{"b": 1}'],
    ['missing-key', '{"a": 1,[2]}', '{"a": 1}'],
    ['missing-bracket', '{"a": [1, 2}', '{"a": [1, 2]}'],
    ['missing-bracket', '{"a": [1, "b": 3}', '{"a": [1], "b": 3}'],
    ['missing-bracket', '[{"a": 1, {"a": 2}]', '[{"a": 1}, {"a": 2}]'],
    ['missing-bracket', '{\n "a": {\n  "x": 1,\n "b": 2\n}', '{\n "a": {\n  "x": 1},\n "b": 2\n}'],
    ['wrong-bracket', '{"a": [1}, "b": 2}', '{"a": [1], "b": 2}'],
    ['extra-bracket', '{"a": {}}, "b": 2}', '{"a": {}, "b": 2}'],
    ['extra-bracket', '[1]]', '[1]'],
    ['missing-braces', '"a": 1, "b": 2', '{"a": 1, "b": 2}'],
    ['stray-text', '{"a": 1} and so on', '{"a": 1} '],
    ['ellipsis', '{"a": 1,...}', '{"a": 1}'],
    ['odd-space', '[1,\u200b2]', '[1,2]'],
    ['curly-quotes', '{“a”: “b”}', '{"a": "b"}'],
    ['missing-quote', '{"a": "x, "b": 1}', '{"a": "x", "b": 1}'],
    ['inner-quotes', '["say "hi" now", 1]', String.raw`["say \"hi\" now", 1]`],
    ['raw-line-break', '["a\nb"]', String.raw`["a\nb"]`],
  ])('%s: %j', (code, text, fixed) => {
    const mended = outcome(syntax, fixed);
    expect(mended.codes).toEqual([]);
    expect(outcome(syntax, text)).toEqual({ codes: [code], value: mended.value, fixed });
  });
});

test.each([
  ['wrong-bracket', '[complex(1, 2], 3]', '[complex(1, 2), 3]'],
  ['missing-bracket', "{'a': Decimal('1', 'b': 2}", "{'a': Decimal('1'), 'b': 2}"],
  ['missing-bracket', '{(1, 2: 3}', '{(1, 2): 3}'],
  ['missing-bracket', '[<Lane.fast: 1]', '[<Lane.fast: 1>]'],
  ['missing-value', 'Point(x=,y=1)', 'Point(y=1)'],
  ['truncated', '{1: 2, (3, 4', '{1: 2} '],
  ['truncated', '[(1,', '[(1,)]'],
  ['truncated', '[1, Tr', '[1] '],
])("in Python's own brackets, %s: %j", (code, text, fixed) => {
  expect(outcome(python, text)).toEqual({ codes: [code], value: outcome(python, fixed).value, fixed });
});

// Python joins neighbouring strings and has sets, so these have strings only as keys, after a first member.
const { document } = fc.letrec((tie) => ({
  item: fc.oneof({ maxDepth: 3 }, fc.nat(99), fc.array(tie('item'), { maxLength: 3 }), tie('document')),
  document: fc.record({ a: fc.nat(9), b: tie('item'), c: tie('item') }),
}));

test('a cut, or one lost or wrong closing bracket, comma or colon, is treated alike in each syntax', () => {
  const damage = fc.constantFrom('', ']', '}', ',,', 'cut');
  const property = fc.property(
    document,
    fc.constantFrom(0, 2),
    fc.nat(),
    damage,
    (data, indent, pick, put) => {
      const whole = JSON.stringify(data, null, indent).replace(/[,:](?!\s)/g, '$& ');
      const places = [...whole.matchAll(/[\]},]|(?<!"a"):/g)];
      const { index } = places[pick % places.length];
      const text = whole.slice(0, index) + (put === 'cut' ? '' : put + whole.slice(index + 1));
      const expected = outcome(json5, text);
      // Outside all brackets the languages differ: there a comma makes a tuple, and values may follow each other.
      const isOutside = expected.codes.some((code) => code === 'stray-text' || code === 'several-values');
      if (!isOutside)
        for (const syntax of [python, mongoShell]) expect(outcome(syntax, text)).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test('reading stops at the limit of errors that are not repairs', () => {
  const { problems } = parseWith(python, `[${'x, '.repeat(2000)}]`);
  expect(problems).toHaveLength(1001);
  expect(problems[1000]).toMatchObject({
    code: 'too-many-errors',
    message: expect.stringContaining('1,000'),
  });
});
