import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { read, write } from '../../index.ts';
import { codesOf, errorsOf, spanned } from '../../read/testing/results.ts';
import { preview } from '../../value/preview.ts';

const readYaml = (text) => read(text, { syntax: 'yaml', encoding: 'none' });
const plain = ({ value }) => write(value, 'plain', { indent: 'compact', asciiOnly: false }).text;

describe('values', () => {
  it.each([
    [
      '[1.10, 1e3, 12345678901234567890.50, -0.0, +7, .5, 0x1F, 0o17]',
      '[1.10,1e3,12345678901234567890.50,-0.0,7,0.5,31,15]',
    ],
    [
      'a: ~\nb:\nc: True\nd: "1"\ne: ! 2\nf: !!str 3\ng: !!float 4',
      '{"a":null,"b":null,"c":true,"d":"1","e":"2","f":"3","g":4.0}',
    ],
    ['b: 1\n2: x\nb: 3', '{"b":1,"2":"x","b":3}'],
    ['a: |\n  x\n  y\nb: >-\n  x\n  y', '{"a":"x\\ny\\n","b":"x y"}'],
    ['---\na: 1\n---\n---\n- 2\n...\n', '[{"a":1},[2]]'],
    ['%YAML 1.1\n---\n[no, 010, 1:30]', '[false,8,90]'],
    [
      'a: &a {x: 1, y: 2}\nb: &b {y: 3, z: 4}\nc: {<<: [*a, *b], x: 0, "<<": 5}',
      '{"a":{"x":1,"y":2},"b":{"y":3,"z":4},"c":{"y":2,"z":4,"x":0,"<<":5}}',
    ],
    ['- &n 1\n- &n 2\n- *n', '[1,2,2]'],
  ])('%j', (text, json) => {
    expect([plain(readYaml(text)), errorsOf(readYaml(text))]).toEqual([json, []]);
  });

  it('has the kinds that standard tags name, and a ref for a cycle', () => {
    const { value } = readYaml(
      '&a [!!binary aGk=, !!set {x}, !!timestamp 2030-01-02, !!python/tuple [1], .inf, *a]',
    );
    expect(value.items.map(({ kind }) => kind)).toEqual(['bytes', 'set', 'date', 'tuple', 'float', 'ref']);
    expect(value.items[5].target).toBe(value);
  });

  it('places every value', () => {
    const text = 'a: 1 # one\r\nb:\r\n  - "é😀"\r\n  - {c: d}\r\n';
    const { value } = readYaml(text);
    expect(
      [value.items[0], ...value.items[1].items, value.keys[1]].map((node) => spanned(text, node)),
    ).toEqual(['1', '"é😀"', '{c: d}', 'b']);
  });

  it("agrees with the package's own reading of what it writes", () => {
    const property = fc.property(fc.jsonValue({ maxDepth: 3 }), (json) => {
      const text = stringify(json);
      expect(JSON.stringify(JSON.parse(plain(readYaml(text))))).toBe(JSON.stringify(parse(text)));
    });
    fc.assert(property, { seed: 13, numRuns: 200 });
  });
});

describe('problems', () => {
  // What PyYAML's safe_load gives for each.
  it.each([
    ['no', 'a string', 'false'],
    ['On', 'a string', 'true'],
    ['010', '10', '8'],
    ['09', '9', 'a string'],
    ['1:30', 'a string', '90'],
    ['1_000', 'a string', '1000'],
    ['1e3', '1e3', 'a string'],
  ])('warns that YAML 1.1 reads %s otherwise', (word, ours, theirs) => {
    const message = expect.stringMatching(`${word} as ${ours}, .* as ${theirs}\\.`);
    expect(readYaml(`a: ${word}\nb: "${word}"\nc: 1.5`).problems).toMatchObject([
      { severity: 'warning', column: 4, message, fix: { edits: [{ text: `"${word}"` }] } },
    ]);
  });

  it.each([
    ['a:\n  b: 1\n c: 2', 'yaml', 3],
    ['a: 1\nb: "x', 'yaml', 2],
    ['a: 1\nb: *c', 'unknown-anchor', 2],
    ['a: 1\n<<: 2', 'bad-merge', 2],
    ['a: 1\nb: !Ref c', 'left-out', 2],
    ['a: 1\nb: !!python/object/apply:os.system [c]', 'left-out', 2],
    ['a: 1\nb: {{ c }}', 'placeholder', 2],
  ])('%j has a located %s', (text, code, line) => {
    expect(readYaml(text)).toMatchObject({ value: { kind: 'dict' }, problems: [{ code, line }] });
  });

  it('stops aliases and merges at the growth limit', () => {
    const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
    const doubling = `k0: &k0 [x]\n${lines(60, (n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`)}`;
    const merging = `a: &a\n${lines(5000, (n) => `  k${n}: 1`)}\nb:\n  <<: [${'*a,'.repeat(1000)}]`;
    for (const text of [doubling, merging])
      expect(errorsOf(readYaml(text))).toMatchObject([{ message: expect.stringContaining('growth limit') }]);
  });

  it('refuses deep indentation before the package can overflow', () => {
    expect(codesOf(readYaml(`${'- '.repeat(5000)}1`))).toEqual(['limit']);
  });
});

it('traces aliases and merges to their definitions', () => {
  const text = 'a: &a {x: 1, y: 2}\nb:\n  <<: *a\n  y: 3';
  const stories = readYaml(text).trace.map(({ kind, label, result, definition }) => [
    kind,
    label,
    preview(result, 40),
    spanned(text, definition),
  ]);
  expect(stories).toEqual([
    ['merge', '<< x', '1', '1'],
    ['merge', '<< y', '3', '2'],
    ['reference', '*a', expect.any(String), '{x: 1, y: 2}'],
  ]);
});
