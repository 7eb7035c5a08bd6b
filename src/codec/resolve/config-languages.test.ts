import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { syntaxById } from '../read/registry.ts';
import { readConfig } from '../testing/configs.ts';
import { rowsOf } from '../testing/rows.ts';
import { visit } from '../value/walk.ts';

const observed = rowsOf('testing/observed.jsonl', import.meta.url);

describe('what the libraries were observed to read', () => {
  test.each(observed)('$id', ({ syntax, input, options, json, error }) => {
    const reading = readConfig(syntax, input, options);
    expect(reading.findings.some(({ severity }) => severity === 'error')).toBe(error === true);
    if (!error) expect(JSON.parse(reading.json!)).toEqual(JSON.parse(json));
  });
});

test('damaged documents never throw, and every span lies inside a source', () => {
  const piece = fc.constantFrom(...'{}[]()<>:=,;"\'\\/*#$ \t\r\n0a', '"""', '${', '//', '\n  ', '""', '');
  const edit = fc.record({ at: fc.nat(), cut: fc.nat(3), piece });
  fc.assert(
    fc.property(
      fc.constantFrom(...observed),
      fc.array(edit, { minLength: 1, maxLength: 5 }),
      (row, edits) => {
        let text: string = row.input;
        for (const { at, cut, piece } of edits) {
          const start = at % (text.length + 1);
          text = text.slice(0, start) + piece + text.slice(start + cut);
        }
        const { value, findings, trace, sources } = readConfig(row.syntax, text, row.options);
        const spans = [
          ...findings.flatMap((finding) => [finding, finding.related, ...(finding.fix?.edits ?? [])]),
          ...trace.flatMap((entry) => [
            entry,
            entry.definition,
            ...(entry.steps ?? []).map(({ source }) => source),
          ]),
        ];
        if (value) visit(value, (node) => spans.push(node));
        const outside = spans.filter((span) => {
          if (!span) return false;
          const file = sources.fileAt(span.start);
          return span.start < 0 || span.end < span.start || span.end > file.base + file.text.length;
        });
        expect(outside, text).toEqual([]);
        expect(value !== undefined || findings.length > 0, text).toBe(true);
      },
    ),
    { seed: 4, numRuns: 2000 },
  );
});

describe('signs', () => {
  const suspects = (text: string) =>
    ['jsn', 'rson', 'rson-ejson', 'rson-draft'].filter((id) => syntaxById(id)!.signs!(text));

  test.each([
    ['jsn', '// build\nimport common.jsn\n{ a: 1 }'],
    ['jsn', 'import common.jsn\n{"a": 1}'],
    ['jsn', '{ jsn_vars: {}, a: "${UNSET}" }'],
    ['jsn', '{ "jsn_vars": {}, "a": "${UNSET}", }'],
    ['rson', 'config\n  size: {"w": 1}\n'],
    ['rson-ejson', 'a = {"x": 1}\nb = {"y": 2}\n'],
    ['rson', 'a: {"x": 1}\nb: {"y": 2}\nc: 3'],
    ['jsn', '{ base: {a: 1}, child(base): {} }'],
    ['jsn', '{ "jsn_vars": {v: 1}, a: "${v}" }'],
    ['jsn', '{ cc<linux>: "gcc" }'],
    ['jsn', '{ root: ${HOME} }'],
    ['jsn', '{ flags: 1 << 3 }'],
    ['jsn', '{ main: src/main.c }'],
    ['jsn', '{\n  a: 1 // one\n  b: 2\n}'],
    ['rson', 'server:\n  host: example.org\n  port: 80\n'],
    ['rson', '# styles\nbody\n    size: 10\n    fonts: [a,\nb]\n'],
    ['rson', 'text =\n  one\n  two\n'],
    ['rson-draft', 'url = http://h/p\nports = [1, 2]\n'],
    ['jsn', '{ flags: read|write }'],
    ['rson', 'url = http://h/p\nretries = 3\n'],
    ['rson', 'name: Ada Byron\nage: 36\n'],
    ['rson-ejson', 'size = 12\ntags = [a,\n"b"]\n'],
    ['rson-draft', 'net/wifi\n    name = Home\n'],
    ['rson-draft', 'a = 1\ntext = ""\n    one\n'],
  ])('%s: %j', (id, text) => {
    expect(suspects(text)).toEqual([id]);
    // YAML takes the texts that both read alike.
    const isYamlToo = id === 'rson' && readConfig('yaml', text).json === readConfig(id, text).json;
    expect(readConfig('auto', text).syntax).toBe(isYamlToo ? 'yaml' : id);
  });

  test.each([
    'Hello there.\nThis is not data: it is prose.',
    'Dear Ann\n  thank you for the letter',
    'INFO: started\nERROR: failed',
    'error: no such file\nwarning: unused',
    '2024-01-01 12:00:00 INFO a=1\n2024-01-01 12:00:01 INFO a=2',
    'Host: example.org\nAccept: text/html',
    'Traceback (most recent call last):\n  File "a.py", line 1\nKeyError: 1',
    'items:\n  - a: 1\n  - b: 2',
    '[section]\na = 1\nb = 2',
    'data = {"a": 1}',
    "a = True\nb = 'x'",
    '{"a": 1\n"b": 2}',
    '{"a": tru, "b": [1, 2',
    '{"see": "child(base): {", "vars": "jsn_vars",}',
    "{a: 1, b: 'x', c: Infinity, d: [true, null], // note\n e: 0x1F,\n f: '${home}'}",
    "{'a': True, 'b': None}",
    '{ _id: ObjectId("507f1f77bcf86cd799439011"), n: NumberLong(1) }',
    '{ a: undefined, b: [Object] }',
    'import json\nprint({"a": 1})',
  ])('none: %j', (text) => expect(suspects(text)).toEqual([]));
});
