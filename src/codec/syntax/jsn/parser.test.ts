import { describe, expect, test } from 'vitest';
import { applyFix, readConfig } from '../../testing/configs.ts';

describe('values', () => {
  test.each([
    ['[1, "a"]', '[1,"a"]'],
    ['[b, "a", c, {k: 1}]', '["b","a","c",{"k":1}]'],
    ['[true, false, 1, null]', '[true,false,1,null]'],
    ['[1\n,2]', '[1,2]'],
    ['[1e3, -.5, +1.5, 5., 1.50, 100b1]', '[1e3,-0.5,1.5,5.0,1.50,"100b1"]'],
    ['[0X1F, -0x1F, 0o7, 0x, -0, 1_a]', '["0X1F","-0x1F","0o7","0x",0,"1_a"]'],
    ['[16>>2, 1<<2<<1, 1<<31, 1<<70, -1<<2, 1 << 2 | 3]', '[4,8,2147483648,1180591620717411303424,-4,7]'],
    ['0xFFFFFFFFFFFFFFFFF', '295147905179352825855'],
    [
      String.raw`['x "y z"', "x \"y z\"", 'a"b', 'it\'s']`,
      String.raw`["x \"y z\"","x \"y z\"","a\"b","it's"]`,
    ],
    ['["x,]", {k: "}"}, {"a,{": 1}]', '["x,]",{"k":"}"},{"a,{":1}]'],
    ['{ /* c */\n b: 1\n /* d */ c: 2 }', '{"b":1,"c":2}'],
    ['"http://x" // note\n', '"http://x"'],
    ['[09:30\n c:\n]', '["09:30","c:"]'],
    ['{a(b): 1, "<b>x</b>": 2, __proto__: 3}', '{"a(b)":1,"<b>x</b>":2,"__proto__":3}'],
    ['"a\\\r\n   b"', '"ab"'],
  ])('%j', (value, json) => {
    const reading = readConfig('jsn', `{v: ${value}}`);
    expect(reading.problems).toEqual([]);
    expect(reading.json).toBe(`{"v":${json}}`);
  });

  test('a heading may mention imports and braces, and imports may be indented or commented', () => {
    const text = '\ufeff// important {\n  import a.jsn // why\n// import gone.jsn\n{x: 1}';
    expect(readConfig('jsn', text, { files: { 'a.jsn': '{y: 2}' } })).toMatchObject({
      problems: [],
      json: '{"x":1,"y":2}',
    });
  });
});

describe('one fault gives one problem, a recovered value and, where it is plain, a fix', () => {
  test.each([
    ['{a: [1,,2]}', 'extra-comma ,', '{"a":[1,2]}', '{a: [1,2]}'],
    ['{a: two words}', 'bare-space two words', '{"a":"two words"}', '{a: "two words"}'],
    ['{a b: 1}', 'bare-space a b', '{"a b":1}', '{"a b": 1}'],
    ['{a: [1 2]}', 'missing-comma 2', '{"a":[1,2]}', '{a: [1, 2]}'],
    ['{a:1 b:2}', 'missing-comma b', '{"a":1,"b":2}', '{a:1, b:2}'],
    ['{a:}', 'missing-value :', '{}', undefined],
    ['{a:\n b: 1}', 'missing-value :', '{"b":1}', undefined],
    ['{a 1}', 'missing-colon a', '{"a":1}', '{a: 1}'],
    ['{a = 1}', 'missing-colon =', '{"a":1}', '{a: 1}'],
    ['{a: 007}', 'bad-number 007', '{"a":"007"}', '{a: "007"}'],
    ['{a: 1_000}', 'bad-number 1_000', '{"a":"1_000"}', '{a: "1_000"}'],
    ['{a: 0x1<<2}', 'bad-shift 0x1<<2', '{"a":"0x1<<2"}', '{a: "0x1<<2"}'],
    ['{a: "x\n b: 1}', 'missing-quote "x', '{"a":"x","b":1}', '{a: "x"\n b: 1}'],
    ['{a: "x\ty"}', 'control-character \t', '{"a":"x\\ty"}', '{a: "x\\ty"}'],
    ['{a: "c:\\d"}', 'bad-escape \\d', '{"a":"c:\\\\d"}', '{a: "c:\\\\d"}'],
    ['{a: [1, 2\n b: 3}', 'missing-bracket [', '{"a":[1,2],"b":3}', '{a: [1, 2]\n b: 3}'],
    ['{a: [1, 2}', 'missing-bracket [', '{"a":[1,2]}', '{a: [1, 2]}'],
    ['{a: 1]', 'wrong-bracket ]', '{"a":1}', '{a: 1}'],
    ['{a: 1]\n}', 'extra-bracket ]', '{"a":1}', '{a: 1\n}'],
    ['{a: 1 /* x\n b: 2}', 'open-comment /*', '{"a":1,"b":2}', undefined],
    ['{a: http://x\n}', 'cut-by-comment http://x', '{"a":"http:"}', '{a: "http://x"\n}'],
    ['{a: 1, a: 2}', 'duplicate-key a', '{"a":2}', undefined],
    ['a: 1\nb: 2', 'root-not-object a', '{"a":1,"b":2}', '{\na: 1\nb: 2\n}'],
    ['[1]', 'root-not-object [', '[1]', undefined],
    ['{a: 1} x', 'stray-text x', '{"a":1}', undefined],
  ])('%j', (text, problem, json, fixed) => {
    const reading = readConfig('jsn', text);
    expect(reading).toMatchObject({ problems: [problem], json });
    const { fix } = reading.findings[0];
    expect(fix && applyFix(text, fix)).toBe(fixed);
    if (fixed) expect(readConfig('jsn', fixed).problems).toEqual([]);
  });

  test('several faults are all reported', () => {
    const { problems } = readConfig('jsn', '{\n a: 007\n b: [1,,2]\n c: x y\n}');
    expect(problems).toEqual(['bad-number 007', 'extra-comma ,', 'bare-space x y']);
  });
});

test.each([
  ['nesting', `{a: ${'['.repeat(100_000)}`],
  ['number length', '{a: 1 << 999999999999}'],
  ['number length', `{a: 0x${'f'.repeat(1_000_000)}}`],
])('the %s limit', (limit, text) => {
  expect(readConfig('jsn', text).findings).toMatchObject([
    { code: 'limit', message: expect.stringContaining(limit) },
  ]);
});

test('990 levels are read', () => {
  expect(readConfig('jsn', `${'{a:'.repeat(990)}1${'}'.repeat(990)}`).findings).toEqual([]);
});
