import { describe, expect, it } from 'vitest';
import { read, write } from '../index.ts';
import { fixAllEdits } from './apply-fixes.ts';
import { codesOf, compact, errorsOf, fixed, spanned } from './testing/results.ts';

describe('syntax detection', () => {
  it.each([
    ['{"a": [1]}', 'json', 'valid JSON'],
    ['# note\n{"a": NaN}', 'jsonc', '# comments and NaN'],
    ['{a: 0x10}', 'json5', 'keys without quotes'],
    ["{'a': true}", 'json5', 'single quotes'],
    ["{'a': '\\U0001F600'}", 'python', ''],
    ['{"a": None}', 'python', ''],
    ['{"a": 1}\n{"a": 2}', 'jsonl', 'lines'],
    ['{ a: [1, b] }', 'jsn', 'without quotes'],
    ['{ a: { b: [Object] } }', 'javascript', 'console.log'],
    ['{"a": "<#PROMPT>", "b": "<a>"}', 'json', 'valid JSON'],
    [`[${"{'a': (1, 2)}, ".repeat(20_000)}]`, 'python', ''],
  ])('reads case %# cleanly, and says why', (text, syntax, reason) => {
    const result = read(text);
    expect([result.syntax, errorsOf(result), result.partial]).toEqual([syntax, [], false]);
    expect(result.steps[0]).toMatchObject({
      stage: 'syntax',
      id: syntax,
      reason: expect.stringContaining(reason),
    });
  });

  it.each([
    ['{\n  "a": 1\n  "b": 2\n}', 'json'],
    ['[\n{"a": 1}\n{"a": 2}\n{"a": 3}\n]', 'json'],
    ['{"a": 1,, "b": 2,}', 'json'],
    ['{"a": tru, "b": 1}', 'json'],
    ['{"dir": "${HOME}" "b": 1}', 'json'],
    ['{"a": 1 // one\n "b": 2}', 'jsonc'],
    ['{a: 1, b: [2', 'json5'],
    ["{'a': True, 'b': Decimal('1'", 'python'],
    ['{ _id: ObjectId("64', 'mongo-shell'],
    ["a='x' b=2, 3", 'python'],
  ])('diagnoses %j as broken %s', (text, syntax) => {
    expect(read(text)).toMatchObject({ syntax, partial: true });
  });

  it('points out a lone trailing comma, with its fix', () => {
    expect(read('[1,]')).toMatchObject({
      syntax: 'jsonc',
      problems: [
        { severity: 'warning', code: 'trailing-comma', fix: { edits: [{ start: 2, end: 3, text: '' }] } },
      ],
    });
  });

  it.each([
    ['', 'empty', 'nothing to read'],
    [' \n', 'empty', 'nothing to read'],
    [new Uint8Array(), 'empty', 'nothing to read'],
    ['// only this', 'empty', 'no value'],
    [Buffer.from('\x89PNG\r\n\x1a\n\0\0', 'latin1'), 'binary', 'PNG'],
    [Uint8Array.from({ length: 500 }, (_, index) => index * 37 + 1), 'binary', 'binary data'],
    ["Dear all, the meeting (room 4) is at 10:30.\nDon't be late.", 'prose', 'ordinary text'],
    ['<!DOCTYPE html><p style="a">{"x"}</p>', 'prose', 'HTML page'],
  ])('gives one message and no value for case %#', (input, code, words) => {
    const result = read(input);
    expect(result.problems).toMatchObject([
      { severity: 'error', code, message: expect.stringContaining(words) },
    ]);
    expect(result).not.toHaveProperty('value');
  });
});

describe('printed values', () => {
  it.each([
    ['{ at: 2030-01-02T03:04:05.006Z, n: 12n }', '{"at":"2030-01-02T03:04:05.006000+00:00","n":12}'],
    ['datetime.time(3, 4, tzinfo=TzInfo(-02:30))', '"03:04:00-02:30"'],
  ])('%s', (text, json) => {
    const { value, problems } = read(text);
    expect([write(value!, 'plain', { indent: 'compact' }).text, problems]).toEqual([json, []]);
  });

  it('says that it takes bare fields for a pydantic model', () => {
    const { value, problems } = read('a=None b=(1, 2) c=-1');
    expect(write(value!, 'plain').text).toBe('{"a":null,"b":[1,2],"c":-1}');
    expect(problems).toMatchObject([{ severity: 'info', code: 'printed-model' }]);
  });

  it("warns where Python keeps JSON's escaped slash", () => {
    expect(codesOf(read(String.raw`["a\/b", None]`))).toEqual(['kept-backslash']);
  });

  it.each([
    ['python', `[${"'a' ".repeat(300)}]`],
    ['jsn', `{${'a: 1\n'.repeat(300)}}`],
  ] as const)('%s lists only the first warnings of a kind', (syntax, text) => {
    const { problems } = read(text, { syntax });
    expect(problems).toHaveLength(101);
    expect(problems[100].message).toContain('not listed');
  });
});

describe('recovery', () => {
  it('mends a member with no braces that is cut before its value', () => {
    expect(fixed('"id":', read('"id":', { syntax: 'json' }))).toBe('{}');
  });

  it('keeps a logged array that holds NaN', () => {
    expect(compact(read('INFO [{}, NaN]\n[1]', { syntax: 'jsonl' }).value)).toBe('[[{},NaN],[1]]');
  });

  it("gives a fix's edits in the order of the text", () => {
    expect(read('[1, ').problems[0].fix?.edits.map(({ start }) => start)).toEqual([2, 2]);
    expect(read('[1, ').problems[0].fix?.edits.map(({ text }) => text)).toEqual([']', '']);
  });
});

describe('hazards', () => {
  it.each([
    ['{"a": [9007199254740993]}', 'unsafe-integer', '$.a[0]', 'reads it as 9007199254740992'],
    ["{'a': -9007199254740992}", 'unsafe-integer', '$.a', 'neighbours'],
    ['{"a": 1}\n{"a": 9007199254740993}', 'unsafe-integer', '$[1].a', '2^53'],
    ['[{"a b": 1, "a b": 2}]', 'duplicate-key', '$[0]["a b"]', 'only 2'],
    ['{"a": -Infinity}', 'non-finite', '$.a', 'forbids -Infinity'],
    ['{"a": "[1]"}', 'json-in-string', '$.a', 'holds JSON'],
  ])('%s', (text, code, path, words) => {
    expect(read(text).problems).toMatchObject([{ code, path, message: expect.stringContaining(words) }]);
  });

  it.each(['[9007199254740991, 1e300, "NaN", "[a]"]', "[float('nan')]"])('finds none in %s', (text) => {
    expect(read(text).problems).toEqual([]);
  });

  it('finds a duplicate in an object too large for a shared shape', () => {
    const text = `{${Array.from({ length: 300 }, (_, index) => `"k${index}": 0`)}, "k3": 1}`;
    expect(read(text).problems.map((problem) => spanned(text, problem))).toEqual(['"k3"']);
  });

  it('lists the first hundred and counts the rest', () => {
    const { problems } = read(`[${Array(150).fill('9007199254740993')}]`);
    expect(problems).toHaveLength(101);
    expect(problems[100].message).toContain('50 more');
  });
});

describe('options', () => {
  it('turns fractions into floats or Decimals', () => {
    expect(compact(read('[1.50, 1e2, 7]', { numbers: 'float' }).value)).toBe('[1.5,100.0,7]');
    expect(read('[1.50, 7]', { numbers: 'decimal' }).value).toMatchObject({
      items: [{ kind: 'decimal', text: '1.50' }, { kind: 'int' }],
    });
  });

  it("leaves a tag's own numbers to the tag", () => {
    const result = read('[{"$numberDouble": "1.5"}, 1.5]', {
      numbers: 'decimal',
      encoding: 'ejson-canonical',
    });
    expect(result.value).toMatchObject({ items: [{ kind: 'float' }, { kind: 'decimal' }] });
  });

  it('unwraps strings inside strings, and says when a path leads nowhere', () => {
    const text = JSON.stringify({ ab: '[0]', a: [JSON.stringify({ 'b c': '[1]' })] });
    const result = read(text, { unwrapStrings: ['$.a[0]["b c"]', '$.a[0]', '$.gone'] });
    expect(compact(result.value)).toBe('{"ab":"[0]","a":[{"b c":[1]}]}');
    expect(codesOf(result)).toEqual(['nothing-to-unwrap', 'json-in-string']);
  });

  it('makes a record of a declared type custom', () => {
    const type = { name: 'Point', fields: ['x', 'y'], compat: { form: 'array' as const } };
    const { value } = read('[Point(y=2, x=1)]', { customTypes: [type] });
    expect(write(value!, 'plain', { indent: 'compact' }).text).toBe('[[1,2]]');
  });

  it.each(['syntax', 'encoding', 'numbers', 'charset'])('reports an unknown %s', (name) => {
    expect(codesOf(read('1', { [name]: 'constructor' }))).toEqual([`unknown-${name}`]);
  });

  it('gives the reason for the encoding, and the runners-up', () => {
    const { steps } = read('[{"$oid": "65aa00bb11cc22dd33ee44ff"}, {"#num": "1.5"}, {"#num": "2"}]');
    expect(steps.at(-1)).toMatchObject({
      id: 'jsonte',
      guess: true,
      reason: expect.stringMatching(/#num.*could also be.*\$oid/),
    });
  });
});

describe('fixAllEdits', () => {
  const error = (...edits: [number, number, string][]) => ({
    severity: 'error' as const,
    code: 'x',
    message: '',
    start: 0,
    end: 0,
    fix: { title: '', edits: edits.map(([start, end, text]) => ({ start, end, text })) },
  });

  it('joins touching edits in order, and leaves out the whole of a fix that overlaps', () => {
    const findings = [
      error([4, 4, ']']),
      error([4, 4, ',']),
      error([0, 2, 'a']),
      error([1, 3, 'b'], [8, 9, 'c']),
    ];
    expect(fixAllEdits(findings)).toEqual([
      { start: 0, end: 2, text: 'a' },
      { start: 4, end: 4, text: '],' },
    ]);
  });
});
