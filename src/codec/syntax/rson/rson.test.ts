import { describe, expect, test } from 'vitest';
import { applyFix, lines, readConfig } from '../../testing/configs.ts';

describe('values', () => {
  test.each([
    ['rson', '[010, 09, 1__0, -0, 1.e2, 1.50, 0B11]', '[10,9,10,0,1.0e2,1.50,3]'],
    ['rson', '{"get": {}, "append": 1, "__proto__": {}}', '{"get":{},"append":1,"__proto__":{}}'],
    ['rson', '\ufeffa: 1\rb: "\t"', '{"a":1,"b":"\\t"}'],
    ['rson', 'a =\n\tx\n\t\ty', '{"a":"x\\n\\ty\\n"}'],
    ['rson', 'a =x\n  y', '{"a":"x\\n y\\n"}'],
    ['rson', 'a = 5\n  # c\nb = 5\n# c', '{"a":"5\\n# c\\n","b":5}'],
    ['rson', 'a = x\r\n\r\n  y\r\nb: """1\r\n2"""', '{"a":"x\\n\\ny\\n","b":"1\\n2"}'],
    ['rson', '["""x\n# y""", 1]', '["x\\n# y",1]'],
    ['rson', 'a: []:\n  x\nb: [ ]\n  = y', '{"a":["x"],"b":["y"]}'],
    ['rson', 'a: {x: {p: 1}, y: 1}\na: {}\n  x: {q: 2}', '{"a":{"x":{"q":2},"y":1}}'],
    ['rson-ejson', 'a = 1; b = x;\nc: "q"; 1.50 = [1;2]', '{"a":1,"b":"x","c":"q","1.5":[1,2]}'],
    ['rson-ejson', 'a = {x = 1}\n      a = {y = 2}', '{"a":{"y":2}}'],
    ['rson-ejson', "True\nNone, 'x'", `["True","None","'x'"]`],
    ['rson-ejson', 'one', '"one"'],
    ['rson-ejson', 'one,', '["one"]'],
    ['rson-ejson', '[1];', '[1]'],
    ['rson-ejson', '"""k""" = 1', '{"k":1}'],
    ['rson-draft', 'a: [1]\na: [2]\nb: [1]\nb = [2]\nc: {x: 1}\nc: 2', '{"a":[1,2],"b":[2],"c":2}'],
    ['rson-draft', 'a\n  x = 1\n  l: [1]\na\n  l: [2]\na: {y: 2}', '{"a":{"x":1,"l":[1,2],"y":2}}'],
    ['rson-draft', 'a\n  x = 1\na =\n  y = 2', '{"a":{"y":2}}'],
    [
      'rson-draft',
      'u: http://h/p\n"a/b"/c = "q"\ne =\nf = ""',
      '{"u":"http://h/p","a/b":{"c":"q"},"e":"","f":""}',
    ],
    ['rson-draft', 't = ""\n      a\\n  \n\n    # b\n\nn = 0x10', '{"t":"  a\\\\n\\n\\n# b","n":16}'],
    ['rson-draft', 'l\n  src/a.c\n  "b"\n  2', '{"l":["src/a.c","b",2]}'],
  ] as const)('%s %j', (syntax, text, json) =>
    expect(readConfig(syntax, text)).toMatchObject({ problems: [], json }),
  );
});

describe('one fault gives one problem, a recovered value and, where it is plain, a fix', () => {
  test.each([
    ['rson', '', 'empty ', undefined, undefined],
    ['rson', 'a: 1\n404: x\nb: 2', 'bad-key 404', '{"a":1,"404":"x","b":2}', 'a: 1\n"404": x\nb: 2'],
    ['rson', 'a: """x\ny""" z\nb: 1', 'stray-text z', '{"a":"x\\ny","b":1}', undefined],
    ['rson', 'a: "x\\"\nb: 1', 'missing-quote "x\\"', '{"a":"x\\"","b":1}', 'a: "x\\""\nb: 1'],
    ['rson', 'a\n\tb: 1\n  c: 2', 'bad-indent   c', '{"a":{"b":1,"c":2}}', 'a\n\tb: 1\n\tc: 2'],
    [
      'rson',
      'a\n    b: 1\n  c: 2\n  d: 3',
      'bad-indent   c',
      '{"a":{"b":1,"c":2,"d":3}}',
      'a\n    b: 1\n    c: 2\n  d: 3',
    ],
    ['rson', 'a:\nb: 1', 'missing-value a:', '{"b":1}', undefined],
    ['rson', 'x\na: 1\nb: 2', 'mixed-block x', '{"a":1,"b":2}', undefined],
    ['rson', 'x\ny\nk: v', 'mixed-block k', '["x","y"]', undefined],
    [
      'rson',
      'a: [1, 2\nb: 3\nc: [4]',
      'missing-bracket [',
      '{"a":[1,2],"b":3,"c":[4]}',
      'a: [1, 2]\nb: 3\nc: [4]',
    ],
    [
      'rson',
      'a: {x: 1\nb: 3\nc: 4',
      'missing-bracket {',
      '{"a":{"x":1},"b":3,"c":4}',
      'a: {x: 1}\nb: 3\nc: 4',
    ],
    ['rson', '[1, 2,]', 'trailing-comma ,', '[1,2]', '[1, 2]'],
    ['rson', '[1\n2]', 'missing-comma 2', '[1,2]', '[1,\n2]'],
    ['rson', '[http://h, 2]', 'unexpected :', '["http",2]', undefined],
    ['rson', 'a: , b\nc: 1', 'unexpected ,', '{"c":1}', undefined],
    ['rson-ejson', 'p = a/b', 'bare-slash a/b', '{"p":"a/b"}', 'p = "a/b"'],
    ['rson-ejson', '[1]\n[2]', 'stray-text [2]', '[1]', undefined],
    ['rson-draft', 'a\n\tb = 1', 'bad-indent \t', '{"a":{"b":1}}', 'a\n    b = 1'],
    ['rson-draft', 'a = 1\n  b = 2', 'bad-indent b = 2', '{"a":1}', undefined],
  ] as const)('%s %j', (syntax, text, problem, json, fixed) => {
    const reading = readConfig(syntax, text);
    expect(reading).toMatchObject({ problems: [problem], json });
    const { fix } = reading.findings[0];
    expect(fix && applyFix(text, fix)).toBe(fixed);
  });
});

test('merges and overrides are traced to the earlier member', () => {
  const { stories } = readConfig('rson', 'a: {x: 1, y: 2}\na\n  x: 3\na:z: 4');
  expect(stories.map(({ at, path, steps }) => [at, path, steps])).toEqual([
    [
      'a',
      '$.a',
      ["written {'x': 3} @ x: 3", "merges into {'x': 1, 'y': 2} @ {x: 1, y: 2}", "result {'x': 3, 'y': 2}"],
    ],
    ['x', '$.a.x', ['written 3 @ 3', 'overrides 1 @ 1']],
    ['a', '$.a', ["adds to {'x': 3, 'y': 2} @ {x: 1, y: 2}"]],
  ]);
});

describe.each([
  ['rson', 'brackets', (depth: number) => '['.repeat(depth) + ']'.repeat(depth)],
  ['rson', 'a key path', (depth: number) => `${'a:'.repeat(depth)}1`],
  ['rson', 'indentation', (depth: number) => lines(depth + 1, (n) => `${' '.repeat(n)}a`)],
  [
    'rson',
    'a path and brackets',
    (depth: number) => `${'a:'.repeat(depth - 500)}${'['.repeat(500)}${']'.repeat(500)}`,
  ],
  ['rson-ejson', 'braces', (depth: number) => `${'{a='.repeat(depth)}1${'}'.repeat(depth)}`],
  ['rson-draft', 'a key path', (depth: number) => `${'a/'.repeat(depth - 1)}a = 1`],
] as const)('%s nested by %s', (syntax, _, nested) => {
  test('reads 1,000 levels', () => expect(readConfig(syntax, nested(1000)).findings).toEqual([]));
  test('refuses more', () => {
    expect(readConfig(syntax, nested(1001)).findings).toMatchObject([
      { message: expect.stringContaining('nesting limit') },
    ]);
  });
});
