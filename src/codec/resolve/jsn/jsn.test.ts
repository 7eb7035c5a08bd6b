import { describe, expect, test } from 'vitest';
import { applyFix, lines, readConfig } from '../../testing/configs.ts';

describe('resolution', () => {
  test.each([
    ['{jsn_vars: {n: 5, t: true, z: null}, a: "x${n}y${t}${z}"}', '{"a":"x5ytruenull"}'],
    [
      '{jsn_vars: {a: 0, b: false, c: null, d: "", e: [], f: {}}, l: [${a}, ${b}, ${c}, ${d}, ${e}, ${f}]}',
      '{"l":[0,false,null,"",[],{}]}',
    ],
    ['{jsn_vars: {w: "${v}/y", v: x}, a: "${w}", b: ${w}/z}', '{"a":"x/y","b":"x/y/z"}'],
    ['{jsn_vars: {v: a, w: "${v}"}, o: {jsn_vars: {v: b}, s: "${w}${v}"}}', '{"o":{"s":"ab"}}'],
    [
      '{l: [{jsn_vars: {v: 1}, a: {x: ${v}}, b(a): {}, p<linux>: 2, q<mac>: 3}]}',
      '{"l":[{"a":{"x":1},"b":{"x":1},"p":2}]}',
    ],
    ['{jsn_vars: {v: 1}, "${v}": "${ and $v"}', '{"${v}":"${ and $v"}'],
    ['{jsn_vars: {v<linux>: 1, v<mac>: 2}, a: ${v}}', '{"a":1}'],
    ['{a: {k: {x: 1}}, b(a): {k: 5}}', '{"a":{"k":{"x":1}},"b":{"k":5}}'],
    ['{k: 5, k<linux>: {x: 1}, "q<linux>": 1}', '{"k":5,"q":1}'],
    ['{c(b): {}, b(a): {}, a: {x: 1}}', '{"c":{"x":1},"b":{"x":1},"a":{"x":1}}'],
    [
      '{p: {a: {x: 1}, b(a): {}}, q(p): {a: {x: 2}}}',
      '{"p":{"a":{"x":1},"b":{"x":1}},"q":{"a":{"x":2},"b":{"x":1}}}',
    ],
    [
      '{q(p): {a: {x: 2}}, p: {a: {x: 1}, b(a): {}}}',
      '{"q":{"a":{"x":2},"b":{"x":2}},"p":{"a":{"x":1},"b":{"x":1}}}',
    ],
    ['{a: ${script_dir}/x}', '{"a":"./x"}'],
  ])('%s', (text, json) => expect(readConfig('jsn', text)).toMatchObject({ problems: [], json }));

  test('imports: twice is harmless, the plain key wins, text is kept, and script_dir is the file’s own', () => {
    const files = {
      'lib/a.jsn': 'import b.jsn\n{jsn_vars: {v: "é\\\\"}, dir: "${script_dir}/x", n: 1, k: {x: 1}}',
      'b.jsn': '{b: 2}',
    };
    const text = 'import lib/a.jsn\nimport ./b.jsn\n{v: ${v}, n<linux>: 2, k: 0}';
    expect(readConfig('jsn', text, { files })).toMatchObject({
      problems: [],
      json: '{"v":"é\\\\","k":0,"dir":"lib/x","n":1,"b":2}',
    });
  });

  test('kept variables have their own uses replaced', () => {
    const { json } = readConfig('jsn', '{jsn_vars: {v: 1, w: "${v}!"}}', { keepVars: true });
    expect(json).toBe('{"jsn_vars":{"v":1,"w":"1!"}}');
  });

  test('type tags decode after resolution', () => {
    const text = '{jsn_vars: {day: 2024-02-29}, when: {__class__: date, __value__: ${day}}}';
    expect(readConfig('auto', text, { encoding: 'auto' })).toMatchObject({
      syntax: 'jsn',
      encoding: 'jsonplus',
      value: { items: [{ kind: 'date', year: 2024, month: 2, day: 29 }] },
    });
  });

  test.each([
    ['{"jsn_vars": {"v": 1}, "a": "${v}"}', 'jsn'],
    ['{"a": {}, "b": {"jsn_inherit": ["a"]}}', 'jsn'],
    ['{"o": [{"cc<mac>": 1}]}', 'jsn'],
    ['{jsn_vars: {v: 1}, a: "${v}"}', 'jsn'],
    ['{"about": "jsn_vars", "List<T>": "${x}"}', 'json'],
  ])('%s is detected as %s', (text, syntax) => expect(readConfig('auto', text).syntax).toBe(syntax));
});

describe('faults', () => {
  test.each([
    ['{jsn_vars: {unused: "${no}"}}', 'unknown-variable ${no}', 'not defined'],
    ['{a: "${constructor}"}', 'unknown-variable ${constructor}', 'not defined'],
    ['{a: {s: "${no}"}, b(a): {jsn_vars: {}}, c(a): {}}', 'unknown-variable ${no}', 'not defined'],
    ['{jsn_vars: {a: "${b}", b: "x${c}", c: ${a}}}', 'cycle ${a}', 'a → b → c → a'],
    ['{jsn_vars: {l: []}, a: "x${l}"}', 'variable-not-text ${l}', 'an array'],
    ['{jsn_vars: 1}', 'bad-vars 1', 'an object'],
    ['{a(b): {}, b(c): {}, c(a): {}}', 'cycle a', 'a → b → c → a'],
    ['{a(a): {}}', 'cycle a', 'a → a'],
    ['{n: 1, a(n): {}}', 'bad-base n', 'not an object'],
    ['{a: {}, l: [{jsn_inherit: [a]}]}', 'missing-base a', 'siblings'],
    ['{a<Linux>: 1}', 'unknown-platform a<Linux>', 'lower case'],
    ['import toString\n{a(base): {x: ${v}}}', 'missing-import toString', 'no file'],
  ])('%j', (text, problem, words) => {
    const reading = readConfig('jsn', text);
    expect(reading.problems).toEqual([problem]);
    expect(reading.findings[0].message).toContain(words);
    expect(reading.json).not.toContain('jsn_');
  });

  test.each([
    ['{jsn_vars: {name: 1}, a: "\\t${nmae}"}', '{jsn_vars: {name: 1}, a: "\\t${name}"}'],
    ['{base: {}, a(bsae): {}}', '{base: {}, a(base): {}}'],
    ['import "comon.jsn"\n{}', 'import "common.jsn"\n{}'],
  ])('a misspelling in %j has a fix', (text, fixed) => {
    const { findings } = readConfig('jsn', text, { files: { 'common.jsn': '{}' } });
    expect(applyFix(text, findings[0].fix!)).toBe(fixed);
  });

  test('a missing import offers its file', () => {
    expect(readConfig('jsn', 'import "a b.jsn"\n{}').findings[0].offer).toEqual({
      action: 'create-file',
      name: 'a b.jsn',
    });
  });

  test('faults in an import are placed in that file', () => {
    const files = { 'a.jsn': 'import b.jsn\n{x: 007}', 'b.jsn': 'import a.jsn\n{}' };
    const reading = readConfig('jsn', 'import a.jsn\n{}', { files });
    expect(reading.problems).toEqual(['bad-number a.jsn:007', 'cycle b.jsn:a.jsn']);
    expect(reading.findings[1].message).toContain('a.jsn → b.jsn → a.jsn');
  });
});

describe('traces', () => {
  test('a variable tells its whole story, across files and escapes', () => {
    const files = { 'lib.jsn': '{jsn_vars: {root: /opt, dir: "${root}/bin"}}' };
    const { stories } = readConfig('jsn', 'import lib.jsn\n{out: "\\u00e9\\\n  ${dir}/x"}', { files });
    expect(stories.find(({ at }) => at === '${dir}')).toEqual({
      what: 'variable resolved ${dir}',
      at: '${dir}',
      path: '$.out',
      definition: 'lib.jsn:dir',
      steps: [
        `written 'é\${dir}/x' @ "\\u00e9\\\n  \${dir}/x"`,
        `\${dir} is written '\${root}/bin' @ lib.jsn:"\${root}/bin"`,
        `\${root} is '/opt' @ lib.jsn:/opt`,
        `so \${dir} is '/opt/bin' @ lib.jsn:"\${root}/bin"`,
        `result 'é/opt/bin/x'`,
      ],
    });
  });

  test('each inherited member leads to its final node in the heir', () => {
    const text = '{jsn_vars: {v: 1}, base: {a: ${v}, o: {x: 1, y: 2}}, child(base): {o: {y: 3}}}';
    const stories = readConfig('jsn', text).stories.filter(({ at }) => at === 'base');
    expect(stories.map(({ what, path, definition }) => [what, path, definition])).toEqual([
      ['inherit resolved base', '$.child', 'base'],
      ['inherit resolved base.a', '$.child.a', 'a'],
      ['inherit resolved base.o.x', '$.child.o.x', 'x'],
      ['inherit kept base.o.y', '$.child.o.y', 'y'],
    ]);
    expect(stories[3].steps).toEqual(['kept 3 @ 3', 'overrides the one inherited from base 2 @ 2']);
  });

  test('imports, their merges and platform keys', () => {
    const text = 'import a.jsn\n{n: 1, n<linux>: 2, cc<linux>: gcc, cc<mac>: clang}';
    const { stories } = readConfig('jsn', text, { files: { 'a.jsn': '{n: 0, m: {k<linux>: 1}}' } });
    expect(stories.map(({ what, at, path, definition }) => [what, at, path, definition])).toEqual([
      ['import resolved a.jsn', 'a.jsn', '$', 'a.jsn:{'],
      ['merge kept a.jsn: n', 'a.jsn', '$.n', 'a.jsn:n'],
      ['merge resolved a.jsn: m', 'a.jsn', '$.m', 'a.jsn:m'],
      ['platform kept n<linux>', 'n<linux>', '$.n', 'n'],
      ['platform resolved cc<linux>', 'cc<linux>', '$.cc', undefined],
      ['platform kept cc<mac>', 'cc<mac>', undefined, undefined],
      ['platform resolved k<linux>', 'a.jsn:k<linux>', '$.m.k', undefined],
    ]);
  });

  test('a shadowed variable and the environment are named', () => {
    const text = '{jsn_vars: {v: 1}, o: {jsn_vars: {v: 2}, a: ${v}, b: ${HOME}}}';
    const { stories, trace } = readConfig('jsn', text, { env: { HOME: '/h' } });
    expect(stories[0].steps).toContain('overrides the outer 1 @ 1');
    expect(trace[1].note).toBe('From the environment.');
  });
});

describe('size', () => {
  test.each([
    [
      'variables',
      `{a: \${v0}, jsn_vars: {${lines(10_000, (n) => `v${n}: "\${v${n + 1}}"`)}\nv10000: end}}`,
      '"end"',
    ],
    ['heirs', `{${lines(10_000, (n) => `h${n}(h${n + 1}): {}`)}\nh10000: {a: end}}`, '{"h0":{"a":"end"}'],
  ])('a chain of 10,000 %s resolves', (_, text, part) => {
    const reading = readConfig('jsn', text);
    expect(reading.problems).toEqual([]);
    expect(reading.json).toContain(part);
  });

  const doubling = (inner: string) => `${'{a:'.repeat(60)}{x: 1}${`, b(a): {${inner}}}`.repeat(60)}`;

  test.each([
    [
      'growth',
      'doubling text',
      `{jsn_vars: {v0: x\n${lines(60, (n) => `v${n + 1}: "\${v${n}}\${v${n}}"`)}}}`,
    ],
    [
      'growth',
      'doubling arrays',
      `{jsn_vars: {v0: x\n${lines(60, (n) => `v${n + 1}: [\${v${n}}, \${v${n}}]`)}}}`,
    ],
    ['growth', 'doubling heirs', doubling('')],
    ['growth', 'doubling scopes', doubling('jsn_vars: {}')],
    ['growth', 'many heirs', `{a: {s: ${'x'.repeat(100_000)}}\n${lines(2000, (n) => `h${n}(a): {}`)}}`],
    [
      'growth',
      'many heirs of a wide base',
      `{a: {${lines(8000, (n) => `k${n}: 1`)}}\n${lines(8000, (n) => `h${n}(a): {}`)}}`,
    ],
    [
      'nesting',
      'nested variables',
      `{a: \${v1200}, jsn_vars: {v0: x\n${lines(1200, (n) => `v${n + 1}: [\${v${n}}]`)}}}`,
    ],
  ])('the %s limit stops %s', (limit, _, text) => {
    const { value, findings } = readConfig('jsn', text);
    expect(value).toBeUndefined();
    expect(findings).toMatchObject([{ code: 'limit', message: expect.stringContaining(`${limit} limit`) }]);
  });
});
