import { describe, expect, test } from 'vitest';
import { read, write } from '../../index.ts';
import { compact, errorsOf, fixed, spanned } from '../../read/testing/results.ts';
import { damagedDocuments, STYLES } from './testing/damage.ts';

const raw = String.raw;
const plain = (text: string) => write(read(text).value, 'plain').text;

describe('the smallest edit keeps the data', () => {
  test.each([
    ['missing-quote', '{"a": "oak", b": "elm"}', '{"a": "oak", "b": "elm"}'],
    ['missing-quote', '{"a":see [1], then: go","b":2}', '{"a":"see [1], then: go","b":2}'],
    ['missing-quote', '[{"a": "oak}, {"a": "elm"}]', '[{"a": "oak"}, {"a": "elm"}]'],
    ['missing-quote', '{"c": #f80", "n": 1}', '{"c": "#f80", "n": 1}'],
    ['missing-quote', "{'a': 'oak', b': Decimal('1')}", "{'a': 'oak', 'b': Decimal('1')}"],
    ['missing-quote', "{ n: Long('1'), a: oak' }", "{ n: Long('1'), a: 'oak' }"],
    ['missing-quote', "[U(id=1, n='a), U(id=2, n='b')]", "[U(id=1, n='a'), U(id=2, n='b')]"],
    ['wrong-quote', `{"a': 1, "b": "it's"}`, `{"a": 1, "b": "it's"}`],
    ['inner-quotes', '{"t": "She said "fine", then left"}', raw`{"t": "She said \"fine\", then left"}`],
    ['inner-quotes', '{"t": "Pick "a", "b": or go", "n": 1}', raw`{"t": "Pick \"a\", \"b\": or go", "n": 1}`],
    ['inner-quotes', '{"t": "a 27", wide", "n": 1}', raw`{"t": "a 27\", wide", "n": 1}`],
    ['missing-bracket', '{"a": 1, 2], "b": 3}', '{"a": [1, 2], "b": 3}'],
    ['missing-bracket', '[[1,2],3,4]]', '[[1,2],[3,4]]'],
    ['missing-bracket', '{"x":{"n":1,"y":{"n":2},"z":{"n":3}}', '{"x":{"n":1},"y":{"n":2},"z":{"n":3}}'],
    ['missing-bracket', "{\n 'a': {\n  'x': None,\n 'b': 2\n}", "{\n 'a': {\n  'x': None},\n 'b': 2\n}"],
    ['wrong-bracket', '{"a": {1, 2], "b": 3}', '{"a": [1, 2], "b": 3}'],
    ['wrong-separator', '{"a": 1."b": 2}', '{"a": 1,"b": 2}'],
    ['missing-comma', '[true,falsetrue]', '[true,false,true]'],
    ['missing-comma', '{"rows": [{"n": 1}\n{"n": 2}]}', '{"rows": [{"n": 1},\n{"n": 2}]}'],
    ['missing-comma', '[{"n": 1}\n{"n": 2},\n{"n": 3}]', '[{"n": 1},\n{"n": 2},\n{"n": 3}]'],
  ])('%s: %j', (code, text, whole) => {
    const result = read(text);
    expect(errorsOf(result).map((error) => error.code)).toEqual([code]);
    expect(fixed(text, result)).toBe(whole);
    expect(plain(text)).toBe(plain(whole));
  });

  test.each([
    ['{"a": "oak", b": "elm", "c": ash", "d": [1,', '{"a":"oak","b":"elm","c":"ash","d":[1]}'],
    ['{"a": "say "x", ok", "b": "say "y", ok",}', raw`{"a":"say \"x\", ok","b":"say \"y\", ok"}`],
    ['{"a": "x" "b": "y" "c": "z"}', '{"a":"x","b":"y","c":"z"}'],
  ])('with several faults: %j', (text, json) => {
    const result = read(text);
    expect(compact(result.value)).toBe(json);
    expect(JSON.parse(fixed(text, result))).toEqual(JSON.parse(json));
  });

  test.each([
    ['{"a": 1, 250, "b": 3}', '250'],
    ['{["x"], "b": 3}', '["x"]'],
    ['{"a": 1} and 2', 'and 2'],
  ])('what %j loses is said to be left out', (text, lost) => {
    const [problem] = read(text, { syntax: 'json' }).problems;
    expect([spanned(text, problem), problem.message]).toEqual([lost, expect.stringContaining('left out')]);
  });

  test('spans point into the text as it is', () => {
    const text = '{"a": oak", "b": [9007199254740993]}';
    const { value, problems } = read(text);
    expect(value.items.map((item) => spanned(text, item))).toEqual(['oak"', '[9007199254740993]']);
    expect(problems.map((problem) => spanned(text, problem))).toEqual(['oak"', '9007199254740993']);
  });

  test('a bracket that fits several places is called a guess, and one that fits one is not', () => {
    expect(read('{"a":{"x":1,"y":2,"b":3}').problems[0].message).toMatch(/other ways/);
    expect(read('{"a":[1,2,"b":3}').problems[0].message).not.toMatch(/other ways/);
  });

  test('a fault deep in a long text is found', () => {
    const whole = JSON.stringify(Array.from({ length: 3000 }, (_, id) => ({ id, name: `n${id}` })));
    expect(compact(read(whole.replace('"n1500"', 'n1500"')).value)).toBe(whole);
  });
});

test.each(Object.entries(STYLES))(
  '%s comes back after 95 in 100 single edits',
  (_, style) => {
    const cases = damagedDocuments(style, 30, 1);
    const back = cases.filter(({ text, whole }) => plain(text) === plain(whole));
    expect(back.length / cases.length).toBeGreaterThanOrEqual(0.95);
  },
  30_000,
);
