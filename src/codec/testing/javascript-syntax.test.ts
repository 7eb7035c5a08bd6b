import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { read, roundtrip, write } from '../index.ts';
import { javascript } from '../syntax/javascript/javascript.ts';
import { mutated, parseWith, spansOf } from '../syntax/testing/parse.ts';
import { predictions } from './javascript-prediction.ts';

const PROGRAMS = readFileSync(new URL('javascript-programs.txt', import.meta.url), 'utf8')
  .trim()
  .split('\n\n');

const faultsOf = (text, native) => predictions(text, native).filter(({ result }) => result !== 'right');

function outcome(text, id = 'json-stringify') {
  const { value, syntax, problems, assumptions } = read(text);
  return {
    syntax,
    text: write(value!, id).text,
    certain: roundtrip(value!, id).certain,
    codes: problems.map(({ code }) => code),
    messages: problems.map(({ message }) => message).join(' '),
    assumptions: assumptions.map(({ kind, name }) => `${kind} ${name}`),
  };
}

describe('source', () => {
  test.each(PROGRAMS)('gives what Node and the real libraries give: %s', (program) => {
    const runnable = /interface|abstract/.test(program)
      ? ts.transpile(program, { target: ts.ScriptTarget.ESNext })
      : program;
    expect(faultsOf(program, runInThisContext(`{${runnable}\n}`))).toEqual([]);
  });

  test.each([
    [
      'const a = [1], b = [2];\nconsole.log(JSON.stringify(a, null, 2));\na.push(3);\nb',
      '[1]',
      'JSON.stringify(a',
    ],
    [
      "import superjson from 'superjson';\nconst text = superjson.stringify([1n > 0]);",
      '[true]',
      'superjson.stringify',
    ],
    ["const a = [1];\nconsole.log('a:', a);\nconst b = [2];", '[1]', 'prints'],
    ['const a = [1];\nconst f = () => 1;\na.push(2);', '[1,2]', 'a, the last name'],
    ['const o = { body: JSON.stringify([1]) };', '{"body":"[1]"}', 'o, the last name'],
    [
      "'use strict';\nconst fs = require('fs');\nmodule.exports = { a: 1 };\nmodule.exports.b = 2;",
      '{"a":1,"b":2}',
      'module.exports',
    ],
    ['exports.a = 1;\nexports.b = undefined;\nmodule.exports.c = 2', '{"a":1,"c":2}', 'module.exports'],
    ['return { a: 1, u: undefined };', '{"a":1}', 'returned'],
    ['export default { a: 1 } as const;', '{"a":1}', 'default export'],
    ['> const a = {\n... n: 1 }\nundefined\n> [a]\n[ { n: 1 } ]\n> ', '[{"n":1}]', 'last expression'],
    ['> await load()\n{ n: 1, u: undefined }', '{"n":1}', 'last command printed'],
  ])('chooses the value of %j, and says which', (program, text, choice) => {
    expect(outcome(program)).toMatchObject({
      text,
      certain: true,
      messages: expect.stringContaining(choice),
    });
  });

  test.each([
    ['{ b: undefined, c: 1, 2: 0 }', 'key-order'],
    ['{ a: undefined, a: 2 }', 'duplicate-key'],
    ['[9007199254740993, undefined]', 'number-rounded'],
    ['[12.50, undefined]', 'number-spelling'],
    ['[010, undefined]', 'octal-number'],
    ['new Set([1, 1])', 'duplicate-member'],
  ])('says that %s is not as typed', (text, code) => {
    expect(outcome(text).codes).toEqual([code]);
  });

  test.each([
    ['{ at: new Date(), n: Date.now() - 1 }', ['stand-in new Date()', 'stand-in Date.now()']],
    ['[`id-${crypto.randomUUID()}`]', ['stand-in crypto.randomUUID()']],
    ['[Math.floor(Math.random() * 6)]', ['stand-in Math.random()']],
    ['[new Date(2031, 2, 9)]', ['guess Local time']],
    ["[new Date('2031-03-09T07:30').getTime()]", ['guess Local time']],
    ['const a = { n: 1 };\nsave(a);', ['guess save(a)']],
    ['JSON.stringify({ n: 1 }, (key, value) => value)', ['guess Replacer']],
    ['Date.prototype.toJSON = () => 0;\n({ at: new Date(0) })', ['guess Date.prototype.toJSON']],
    ["let ok = true;\ntry { JSON.parse('x') } catch { ok = false }\n({ ok })", ['guess catch']],
    ['const o = {};\nnew Promise(() => { o.x = 1 });\no', ['guess Promise']],
  ])('writes %s, but not as a fact', (program, assumptions) => {
    expect(outcome(program)).toMatchObject({ text: expect.any(String), certain: false, assumptions });
  });

  test.each([
    ['{ n: 1, x: new Decimal(2) }', 'Decimal'],
    ['{ n: 1, ...defaults }', 'defaults'],
    ['{ n: 1, get x() { return load(); } }', 'load()'],
    ['{ n: 1, x: Math.random() > 0.5 ? 1 : 2 }', 'Math.random() > 0.5 ? 1 : 2'],
    ['const x = []; rows.forEach((row) => x.push(row)); ({ n: 1, x })', 'rows.forEach((row) => x.push(row))'],
    ['let x = 1; if (flag) x = 2; ({ n: 1, x })', 'if (flag) x = 2;'],
  ])('shows the rest of %s, and points at what is unknown', (program, place) => {
    const { value, problems } = read(program);
    expect(value).toMatchObject({ items: [{ text: '1' }, { kind: 'opaque' }] });
    const places = problems
      .filter(({ code }) => code === 'not-evaluated')
      .map(({ start, end }) => program.slice(start, end));
    expect(places).toContain(place);
    expect(outcome(program)).toMatchObject({ text: undefined, certain: false });
  });

  test('a toJSON that cannot be folded leaves no text', () => {
    expect(outcome('class A { toJSON() { return load(); } } [new A()]')).toMatchObject({
      text: undefined,
      certain: false,
    });
  });

  test.each([
    "const s = 'x'.repeat(2 ** 30);",
    'const a = new Array(4e9);',
    'const n = 10n ** 1000000000n;',
    'const f = () => f(); f()',
    'const a = []; while (true) a.push(...a, 1);',
  ])('%s stops at a limit', (program) => {
    expect(parseWith(javascript, program).codes).toEqual(['limit']);
  });
});

describe('what consoles print', () => {
  const cycle = { list: [] as unknown[] };
  cycle.list.push(cycle, cycle.list);
  const failure = Object.assign(new TypeError('two\nlines, here', { cause: new Error('inner') }), {
    code: 'E1',
  });

  test.each([
    [cycle],
    [{ failure, keyed: new Map([[new RangeError(''), new Set([1])]]) }],
    [[new Date(NaN), new Date(-1e14), -0, 5n, /a\/b/g, Object('s'), 'a\n'.repeat(50), `'"\``]],
    [{ f() {}, g: class extends Map {}, s: Symbol('a (b)'), [Symbol('k')]: 1, 'a-b': Object.create(null) }],
    [
      [
        new URL('https://example.com/?a=1'),
        new URLSearchParams('a=1&a=2'),
        Object.assign(new Array(4), { 1: 1 }),
      ],
    ],
    [[new Float32Array([0.1]), new DataView(new ArrayBuffer(4), 1, 2), new WeakMap(), Promise.resolve(1)]],
  ])('util.inspect of value %#', (native) => {
    for (const breakLength of [10, 80, Infinity])
      expect(faultsOf(inspect(native, { depth: null, breakLength }), native)).toEqual([]);
  });

  test.each([
    ['(3) [1, empty × 2]', '[1,null,null]'],
    ["{a: Array(0), f: ƒ, s: Set(1) {'x'}}", '{"a":[],"s":{}}'],
    ['Object { m: Map { a → 1 }, l: Array [ 1, <1 empty slot> ] }', '{"m":{},"l":[1,null]}'],
    ['{ b: <Buffer 01 ff> }', '{"b":{"type":"Buffer","data":[1,255]}}'],
    ['const x = { s: Set(1) { 1 }, n: 1 + 1 }', '{"s":{},"n":2}'],
  ])('%s', (printed, text) => {
    expect(outcome(printed)).toMatchObject({ syntax: 'javascript', text, certain: true });
  });

  test.each([
    [inspect({ a: { b: { c: {}, d: { e: 1 } } } }), 'depth: null'],
    [inspect([[[[new Error('x', { cause: 1 })]]]], { depth: 3 }), 'depth: null'],
    [inspect(new Array(101).fill(0)), 'maxArrayLength'],
    [inspect({ s: 'abc' }, { maxStringLength: 1 }), 'maxStringLength'],
    [inspect(Buffer.alloc(51)), 'Array.from'],
    ['(2) [{…}, Array(3)]', 'Copy object'],
    ['{a: 1, …}', 'Copy object'],
  ])('what was left out of %s is unknown', (printed, advice) => {
    expect(outcome(printed, 'superjson-js')).toMatchObject({
      text: undefined,
      certain: false,
      messages: expect.stringContaining(advice),
    });
  });

  test('a printed class may have a toJSON, and an error class a name', () => {
    expect(outcome('User { id: 1 }')).toMatchObject({ text: '{"id":1}', certain: false });
    expect(
      outcome('HttpError: no\n    at f (a.js:1:2) {\n  status: 404\n}', 'superjson-js').assumptions,
    ).toEqual(['guess HttpError']);
  });
});

test('a static block is said to be left out', () => {
  expect(outcome('class A { static x = 1; static { A.x = 2 } }\n[A.x]').codes).toContain('left-out');
});

test.each([
  "const o = {};\nObject.defineProperty(o, 'a', { value: 1, enumerable: true });\no.a = 2;\n[o]",
  'const a = [1, 2], b = [];\nfor (const x of a) { a[1] = 9; b.push(x) }\n[b]',
])('gives no text for %j', (program) => {
  expect(outcome(program)).toMatchObject({ text: undefined, certain: false });
});

test.each([
  ['{ b: 1.0, "2": [NaN] }', 'json5'],
  ['const data = {"b": 1.0};', 'json'],
  ["{ _id: ObjectId('64f0c0ffee00aa11bb22cc33'), at: new Date(0) }", 'mongo-shell'],
  ["{'a': None, 'b': (1, 2)}", 'python'],
  ['{ a: !0, b: Number(1) }', 'javascript'],
  ['Object.freeze({"a": 1})', 'javascript'],
])('%s is %s', (text, syntax) => {
  expect(read(text).syntax).toBe(syntax);
});

test('a Set or a Map beside a BSON constructor is still one', () => {
  const { value } = read("{ n: Long('1'), s: new Set([1, 1]), m: new Map([['a', 2]]) }");
  expect(value).toMatchObject({
    items: [{}, { kind: 'set', items: [{}] }, { subtype: 'Map', keys: [{ value: 'a' }] }],
  });
});

test('damaged text never throws, and every span lies inside it', () => {
  const seeds = [
    ...PROGRAMS,
    inspect([new Error('a', { cause: new Map([[1, new Set([2])]]) }), Buffer.alloc(2)]),
  ];
  const isInside = (text) =>
    spansOf(parseWith(javascript, text)).every(
      ({ start, end }) => start >= 0 && start <= end && end <= text.length,
    );
  fc.assert(fc.property(mutated(seeds), isInside), { seed: 1, numRuns: 1500 });
});
