import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { read } from '../../index.ts';
import { applyEdits } from '../../read/apply-fixes.ts';
import { codesOf, compact, errorsOf, fixed, spanned } from '../../read/testing/results.ts';

const raw = String.raw;
const strict = (text: string) => read(text, { syntax: 'json', encoding: 'none' });

describe('one fault gives one error, a value and a fix', () => {
  it.each([
    ['truncated', '{"a": [1, 2', '{"a": [1, 2]}'],
    ['truncated', '[1, 2,', '[1, 2]'],
    ['truncated', '{"a": "cut\n', '{"a": "cut"}\n'],
    ['truncated', '{"a": "x\\u00', '{"a": "x"}'],
    ['truncated', '{"a": 1, "b', '{"a": 1} '],
    ['truncated', '{"a": 1, "b":', '{"a": 1} '],
    ['truncated', '{"a": 1, "b": tr', '{"a": 1} '],
    ['truncated', '[1, 2e', '[1] '],
    ['truncated', '{"a":\u00a0', '{}'],
    ['truncated', '{"}:a', '{}'],
    ['truncated', '"alone', '"alone"'],
    ['missing-comma', '{"a": 1 "b": 2}', '{"a": 1, "b": 2}'],
    ['missing-comma', '["a"\n "b"]', '["a",\n "b"]'],
    ['extra-comma', '[1,,, 2]', '[1, 2]'],
    ['extra-comma', '[,1]', '[1]'],
    ['extra-comma', '{"a": 1},', '{"a": 1}'],
    ['trailing-comma', '{"a": [1,],}', '{"a": [1]}'],
    ['wrong-separator', '{"a" = 1; "b" => 2}', '{"a" : 1, "b" : 2}'],
    ['missing-colon', '{"a" 1}', '{"a": 1}'],
    ['missing-value', '{"a":,"b": 1}', '{"b": 1}'],
    ['missing-value', '{"a": "b": 1}', '{"b": 1}'],
    ['missing-key', '{"a": 1,[2]}', '{"a": 1}'],
    ['missing-bracket', '{"a": [1, 2}', '{"a": [1, 2]}'],
    ['missing-bracket', '{"a": [1, "b": 3}', '{"a": [1], "b": 3}'],
    ['missing-bracket', '[{"a": 1, {"a": 2}]', '[{"a": 1}, {"a": 2}]'],
    ['missing-bracket', '{\n "a": {\n  "x": 1,\n "b": 2\n}', '{\n "a": {\n  "x": 1},\n "b": 2\n}'],
    ['wrong-bracket', '{"a": [1}, "b": 3}', '{"a": [1], "b": 3}'],
    ['extra-bracket', '{"a": [1]], "b": 2}', '{"a": [1], "b": 2}'],
    ['extra-bracket', '{"a": {}}, "b": 2}', '{"a": {}, "b": 2}'],
    ['extra-bracket', '[1]]', '[1]'],
    ['missing-braces', '"a": 1, "b": 2', '{"a": 1, "b": 2}'],
    ['missing-braces', '[{"a": 1}, "a": 2}]', '[{"a": 1}, {"a": 2}]'],
    ['several-values', '{"a": 1}{"a": 2} {}', '[{"a": 1},{"a": 2}, {}]'],
    ['stray-text', '{"a": 1}user@host:~$', '{"a": 1}'],
    ['ellipsis', '[1,2,...]', '[1,2]'],
    ['comment', '[1/* a */]// b', '[1]'],
    ['open-comment', '[1]/* a', '[1]'],
    ['odd-space', '{\u00a0"a":\u200b1}', '{ "a":1}'],
    ['stray-escaping', raw`{\"a\":\n\"x\\\"y\"}`, raw`{"a": "x\"y"}`],
    ['stray-escaping', raw`{\\\"a\\\": 1}`, '{"a": 1}'],
    ['curly-quotes', '{“a”: “it’s “so””, "b": "c”}', '{"a": "it’s “so”", "b": "c"}'],
    ['single-quotes', raw`{'a': 'it\'s "b"'}`, raw`{"a": "it's \"b\""}`],
    ['missing-quote', '{"a": "x, "b": 1}', '{"a": "x", "b": 1}'],
    ['missing-quote', '{\n"a": "x,\n"b": 1}', '{\n"a": "x",\n"b": 1}'],
    ['missing-quote', '{"a: 1, "b": 2}', '{"a": 1, "b": 2}'],
    ['inner-quotes', '["say "hi" now", 1]', raw`["say \"hi\" now", 1]`],
    ['inner-quotes', '{"a": "{"x": 1}"}', raw`{"a": "{\"x\": 1}"}`],
    ['raw-line-break', '["a\r\nb", "c\nd"]', raw`["a\r\nb", "c\nd"]`],
    ['control-character', '["a\tb"]', raw`["a\tb"]`],
    ['bad-escape', raw`["\d+\n"]`, raw`["\\d+\n"]`],
    ['bad-escape', raw`["C:\new\dir"]`, raw`["C:\\new\\dir"]`],
    ['bare-key', '{a: 1, content-type: 2}', '{"a": 1, "content-type": 2}'],
    ['bare-text', '[007, http://x.y/z]', '["007", "http://x.y/z"]'],
    ['foreign-literal', '[True, None, NULL]', '[true, null, null]'],
    ['number-spelling', '[+1, .5, 2., 0xff]', '[1, 0.5, 2.0, 255]'],
  ])('%s: %j', (code, text, mended) => {
    const result = strict(text);
    const errors = errorsOf(result);
    expect(errors.map((error) => error.code)).toEqual([code]);
    expect(result.partial).toBe(true);
    expect(applyEdits(text, errors[0].fix!.edits)).toBe(mended);
    expect(compact(result.value)).toBe(compact(strict(mended).value));
  });
});

describe('recovery', () => {
  it('offers JSONC for NaN, and no fix that would change the data', () => {
    const { problems, value } = strict('[NaN]');
    expect(problems).toMatchObject([
      { code: 'non-finite', offer: { action: 'use-syntax', syntax: 'jsonc' } },
    ]);
    expect(problems[0].fix).toBeUndefined();
    expect(compact(value)).toBe('[NaN]');
  });

  it('points from a missing bracket to its partner', () => {
    expect(strict('{"a": [1}').problems).toMatchObject([{ column: 9, related: { start: 6, end: 7 } }]);
  });

  it('lists a screenful of errors, and still fixes them all', () => {
    const text = `[${'1 '.repeat(500)}`;
    const result = strict(text);
    expect(codesOf(result).slice(49)).toEqual(['missing-comma', 'more-errors', 'truncated']);
    expect(JSON.parse(fixed(text, result))).toHaveLength(500);
  });

  it('gives up on endless faults and says so', () => {
    expect(codesOf(strict(`[${'1 '.repeat(100_100)}]`)).at(-1)).toBe('too-many-errors');
  });

  it('takes every cut of a document for one truncation', () => {
    const property = fc.property(
      fc.array(fc.jsonValue(), { minLength: 1 }),
      fc.nat(),
      fc.constantFrom(0, 2),
      (data, pick, indent) => {
        const whole = JSON.stringify(data, null, indent);
        const text = whole.slice(0, 1 + (pick % (whole.length - 1)));
        expect(errorsOf(strict(text)).map(({ code }) => code)).toEqual(['truncated']);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('JSON5', () => {
  it.each([
    ['[0x1F, -0XA, .5, 5., +1, 1.e2, +Infinity, -NaN]', '[31,-10,0.5,5.0,1,1.0e2,Infinity,NaN]'],
    [raw`{$a: 1, ü_1: 2, \u0062: 3, null: 4,}`, '{"$a":1,"ü_1":2,"b":3,"null":4}'],
    [`['\\x41\\v\\0\\q\\'', "a\\\r\nb\t"]`, raw`["A\u000b\u0000q'","ab\t"]`],
    ['\u00a0\v[1, // one\u2028 2]', '[1,2]'],
    ['1 /* [ */', '1'],
  ])('reads %j', (text, json) => {
    const result = read(text, { syntax: 'json5' });
    expect(errorsOf(result)).toEqual([]);
    expect(compact(result.value)).toBe(json);
  });

  it.each([
    '[01]',
    '{1a: 1}',
    '{a-b: 1}',
    raw`'\1'`,
    raw`'\01'`,
    raw`'\xZ'`,
    '[1] # no',
    '[,]',
    '"a\nb"',
    '[inf]',
  ])('refuses %j', (text) => expect(errorsOf(read(text, { syntax: 'json5' }))).not.toEqual([]));
});

describe('JSON Lines', () => {
  it.each([
    ['blank lines and any line end', '{"a":1}\r\n\r\n[2]\r3\n', '[{"a":1},[2],3]', []],
    ['log prefixes', '10:00:01 INFO {"a":1}\n[web] {"a":2}', '[{"a":1},{"a":2}]', ['log-prefix']],
    [
      'plain log lines',
      '10:00:01 up\n10:00:02 {"a":1}\n10:00:03 {"a":2}',
      '[{"a":1},{"a":2}]',
      ['log-prefix', 'log-message'],
    ],
    ['a cut line', '{"a":1}\n{"a":2,"b":\n{"a":3}', '[{"a":1},{"a":2},{"a":3}]', ['truncated']],
    ['a cut first line', '{"a":"x\n{"a":2}\n{"a":3}', '[{"a":"x"},{"a":2},{"a":3}]', ['truncated']],
    ["Python's NaN", '{"a":1}\n{"a":NaN}', '[{"a":1},{"a":NaN}]', ['non-finite']],
    ['a comment', '// export\n{"a":1}\n{"a":2}', '[{"a":1},{"a":2}]', ['not-json-line']],
    ['a torn line', 'a": [1]\n{"a":1}\n{"a":2}', '[{"a":1},{"a":2}]', ['not-json-line']],
    ['a line of text', '{"a":1}\noops\n{"a":3}', '[{"a":1},{"a":3}]', ['left-out']],
  ])('detects and reads %s', (_, text, json, codes) => {
    const result = read(text);
    expect([result.syntax, compact(result.value), codesOf(result)]).toEqual(['jsonl', json, codes]);
  });

  it('places a recovered line in the whole text', () => {
    const text = '{"a":1}\n{"a":[2 3]}';
    const { value, problems } = read(text);
    expect(problems).toMatchObject([{ line: 2, column: 9 }]);
    expect(value?.kind === 'list' && spanned(text, value.items[1])).toBe('{"a":[2 3]}');
  });
});
