import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read, roundtrip, write } from './index.ts';
import { list, make, str } from './value/build.ts';

const python = (text) => read(text, { syntax: 'python', encoding: 'none' }).value;

test.each([
  [{}, '{"b": [1.256, "\\u00e9/"], "a": {}}'],
  [{ indent: 'compact' }, '{"b":[1.256,"\\u00e9/"],"a":{}}'],
  [{ indent: 1 }, '{\n "b": [\n  1.256,\n  "\\u00e9/"\n ],\n "a": {}\n}'],
  [{ sortKeys: true }, '{"a": {}, "b": [1.256, "\\u00e9/"]}'],
  [{ asciiOnly: false, escapeSlash: true }, '{"b": [1.256, "é\\/"], "a": {}}'],
  [{ floatPrecision: 2 }, '{"b": [1.26, "\\u00e9/"], "a": {}}'],
])('writes with the options %j', (options, text) => {
  expect(write(python("{'b': [1.256, 'é/'], 'a': {}}"), 'json', options).text).toBe(text);
});

test.each([
  ['[nan]', { allowNan: false }, undefined],
  ['{1: 2}', { coerceKeys: false }, undefined],
  ['{(1, 2): 3}', {}, undefined],
  ['{(1, 2): 3}', { coerceKeys: true }, '{"(1, 2)": 3}'],
])('%s with %j gives %s', (source, options, text) => {
  const result = write(python(source), 'json', options);
  expect(result.text).toBe(text);
  expect(result.problems.map(({ code }) => code)).toEqual(text ? [] : ['refused']);
});

test('sorts keys by code point, as Python does', () => {
  expect(write(python("{'😀': 1, '\uff5e': 2}"), 'plain', { sortKeys: true, indent: 'compact' }).text).toBe(
    '{"\uff5e":2,"😀":1}',
  );
});

test('reports every refused value, each with its path', () => {
  const { problems } = write(python("{'a': {1}, 'b': [b'x']}"), 'json');
  expect(problems.map(({ path, column }) => [path, column])).toEqual([
    ['$.a', 7],
    ['$.b[0]', 18],
  ]);
});

test('any JSON text survives reading and writing', () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
      expect(
        write(read(text, { syntax: 'json', encoding: 'none' }).value, 'plain', { indent: 'compact' }).text,
      ).toBe(text);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('990 levels of tags are written and read back', () => {
  expect(roundtrip(python('('.repeat(990) + '1' + ',)'.repeat(990)), 'jsonplus').verdict).toBe('lossless');
});

test('shared values that double are refused at the growth limit', () => {
  let value = list([str('leaf')]);
  for (let level = 0; level < 60; level++) value = list([value, make('ref', { target: value })]);
  expect(write(value, 'plain')).toMatchObject({
    problems: [{ code: 'limit', message: expect.stringContaining('growth limit') }],
  });
});

test('a key that holds itself is spelled within bounds', () => {
  const key = list([]);
  key.items.push(make('ref', { target: key }), make('ref', { target: key }));
  const value = make('dict', { keys: [key], items: [str('a')] });
  expect(write(value, 'json').problems).toMatchObject([{ code: 'refused' }]);
  expect(write(value, 'json', { coerceKeys: true }).text.length).toBeLessThan(1_000_000);
});
