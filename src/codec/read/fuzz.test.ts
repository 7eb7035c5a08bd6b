import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allEncodings } from '../encodings/registry.ts';
import { diff, read, roundtrip, write } from '../index.ts';
import { parseValidJson } from '../syntax/json/strict-parser.ts';
import { STORED, WRITTEN } from '../testing/fixtures.ts';
import { rowsOf } from '../testing/rows.ts';
import { visit } from '../value/walk.ts';
import type { ReadOptions } from './options.ts';
import { readDocument } from './pipeline.ts';
import { SYNTAXES } from './registry.ts';
import { FUZZ, mutated } from './testing/mutations.ts';
import { compact, errorsOf, fixed } from './testing/results.ts';

const NO_TIMEOUT = 0;

const JSON_DOCUMENT =
  '{"id": 12, "tags": ["a", "b\\n"], "geo": {"x": -1.5e3, "ok": true}, "rows": [{"k": null}, {"k": []}]}';
const SAMPLES: { syntax: string; input: string }[] = [
  ...rowsOf('testing/configs.jsonl', import.meta.url),
  ...WRITTEN.map(({ python }) => ({ syntax: 'python', input: python })),
  { syntax: 'json', input: JSON_DOCUMENT },
  { syntax: 'json', input: JSON.stringify(JSON.parse(JSON_DOCUMENT), null, 2) },
  { syntax: 'json', input: '[[1, 2], "x", {"a": {"b": 0}}]' },
  { syntax: 'jsonc', input: '// top\n{"a": [1, NaN,], /* b */ "b": {"c": "d"}, # end\n}' },
  {
    syntax: 'json5',
    input: "{a: 'it\\'s', $b: [0x1F, .5, +1., -Infinity], // c\n 'd': {e: \"\\x41\\\n\"},}",
  },
  {
    syntax: 'javascript',
    input:
      "class A { n = 1n; toJSON() { return `${this.n}`; } }\nconst a: T[] = [new A(), , ...new Set('x')];\na.push({ a, f: (x) => x ? /r/ : 2 });",
  },
  {
    syntax: 'javascript',
    input:
      "<ref *1> A { m: Map(1) { 'a' => [Circular *1] }, e: [Error: x], l: [ <2 empty items>, [Object] ] }",
  },
  { syntax: 'jsonl', input: '{"a": [1, "x"]}\n\n10:00:01 INFO {"b": {"c": null}}\n[true]\n' },
  {
    syntax: 'mongo-shell',
    input:
      '{_id: ObjectId("64f0c0ffee00aa11bb22cc33"), at: ISODate("2029-10-04T08:15:30Z"), n: NumberLong(7)}',
  },
  {
    syntax: 'mongo-shell',
    input: "[{b: BinData(0, 'AQI='), d: Decimal128('1.5'), r: /a+/i, t: Timestamp({t: 1, i: 2})}]",
  },
  {
    syntax: 'yaml',
    input:
      'a: &a {x: 1, y: [no, 010]}\nb:\n  <<: *a\n  t: |\n    text\n  l:\n  - !!set {p}\n  - "q"\n---\n- &c [*c, {{v}}]\n',
  },
];
const WRAPPED = [
  'id: 1\ndata: {"a":\ndata: 1}\n\ndata: [2]\n\ndata: [DONE]\n\n',
  'web-1 | up\nweb-1 | {\nweb-1 |  "a": 1\nweb-1 | }',
  '{"a":1}\nError: x\n    at f (a.js:1:2)\n{"a":2}\nbye',
  '\u001b[1m{&quot;a&quot;: &#34;&eacute;&#34;}\u001b[0m',
  '1.1.1.1 "POST" "{\\x22a\\x22:1}"',
  `curl a.b -H "x: \\"y" \\\n --data-raw $'{"a":"\\u0021"}'\n[1]`,
  '<think>a</think>ok <tool_call>{"a":1}</tool_call><tool_call>[2]</tool_call>',
  `${btoa('{"alg":"none"}')}.${btoa('{"a":1}')}.`,
  "INFO:root:id=1 name='a'\nINFO:root:bye",
  `>>> a\n[1]\n>>> b\n${JSON_DOCUMENT}\n>>> `,
  `* Trying\n< HTTP/2 200\n<\n${JSON_DOCUMENT}* Closing connection 0`,
  'HTTP/1.1 200 OK\n\n3\n[1,\n2\n2]\n0\n',
  `INFO {"a": 1} (1 ms)\nINFO {\n "b": 2\n}\nINFO done`,
  `INFO {'a': (1,)}\nINFO wait\nINFO {'b': None}`,
  "id=1 name='a' at=datetime.time(1, tzinfo=TzInfo(+02:00))",
  '{ at: 2030-01-02T03:04:05.000Z, n: 1n, o: [Object] }',
  `HTTP/1.1 200 OK\r\n\r\n)]}',\n${JSON_DOCUMENT}`,
  `\`\`\`json\ncb(${JSON_DOCUMENT});\n\`\`\``,
  `[app] 10:00:01 ${JSON_DOCUMENT}`,
  `b'${JSON_DOCUMENT}'`,
  JSON.stringify(JSON_DOCUMENT),
  btoa(JSON_DOCUMENT),
  encodeURIComponent(JSON_DOCUMENT),
];

const oneOf = (texts: string[]) => fc.nat(texts.length - 1).map((index) => texts[index]);
const samplesOf = (id: string) =>
  oneOf(SAMPLES.filter(({ syntax }) => syntax === id).map(({ input }) => input));
const payloadsOf = (id: string) =>
  [...WRITTEN, ...STORED.filter(({ base64 }) => !base64)].flatMap(
    (row) => (row.encoding === id && row.text) || [],
  );

function expectSoundReading(input: string | Uint8Array, options: ReadOptions) {
  const { value, findings, trace, sources } = readDocument(input, options);
  const { length } = sources.files[0].text;
  const spans = [
    ...findings,
    ...findings.flatMap(({ related, fix }) => [related ?? [], fix?.edits ?? []].flat()),
  ];
  const nodes: { start: number; end: number }[] = [...trace];
  if (value) visit(value, (node) => nodes.push(node));
  const outside = [...spans, ...nodes.filter(({ start }) => start !== -1)].filter(
    ({ start, end }) => !(start >= 0 && start <= end && end <= length),
  );
  expect(outside).toEqual([]);
  if (!value) expect(findings.some(({ severity }) => severity === 'error')).toBe(true);
  for (const edits of findings.map(({ fix }) => fix?.edits ?? [])) {
    const ordered = edits.toSorted((left, right) => left.start - right.start || left.end - right.end);
    expect(ordered.filter((edit, index) => index > 0 && edit.start < ordered[index - 1].end)).toEqual([]);
  }
  if (value) expect(errorsOf(write(value, 'plain')).filter(({ code }) => code !== 'limit')).toEqual([]);
  return value;
}

/** The payload with one value swapped for another, so that it reaches the tag rules as valid JSON. */
function withOddValue(payloads: string[]) {
  const odd = [
    'null',
    'true',
    '-1',
    '0',
    '1.5',
    '1e400',
    '99999999999999999999',
    '""',
    '"x"',
    '"__proto__"',
    '[]',
    '[[]]',
    '[0, -1]',
    '{}',
  ];
  return fc
    .noBias(fc.tuple(oneOf(payloads), fc.nat(999), oneOf([...odd, ...odd, ...payloads.slice(0, 20)])))
    .map(([text, pick, other]) => {
      const nodes: { start: number; end: number }[] = [];
      const root = parseValidJson(text);
      if (root) visit(root, (node) => nodes.push(node));
      const { start, end } = nodes[pick % nodes.length] ?? { start: 0, end: 0 };
      return text.slice(0, start) + other + text.slice(end);
    });
}

describe('mutated documents', { timeout: NO_TIMEOUT }, () => {
  it.each(SYNTAXES.map(({ id }) => id))('are read soundly as %s', (syntax) => {
    fc.assert(
      fc.property(mutated(samplesOf(syntax)), (text) => void expectSoundReading(text, { syntax })),
      FUZZ,
    );
  });

  it('are read soundly with detection', () => {
    const documents = fc.oneof(oneOf(WRAPPED), ...SYNTAXES.map(({ id }) => samplesOf(id)));
    fc.assert(
      fc.property(mutated(documents), (text) => void expectSoundReading(text, {})),
      FUZZ,
    );
  });

  it('are read soundly from any bytes', () => {
    const heads = fc.constantFrom(
      [],
      [0x1f, 0x8b, 8, 0],
      [0x78, 0x9c],
      [0xff, 0xfe],
      [0, 0, 0],
      [0x7b, 0x22],
    );
    const files = fc
      .tuple(heads, fc.uint8Array({ maxLength: 40 }))
      .map(([head, rest]) => Uint8Array.of(...head, ...rest));
    fc.assert(
      fc.property(files, (bytes) => void expectSoundReading(bytes, {})),
      FUZZ,
    );
  });

  it.each(
    allEncodings()
      .filter(({ id, decode }) => decode && payloadsOf(id).length > 0)
      .map(({ id }) => id),
  )('have their %s tags read soundly, and a lossless verdict holds', (encoding) => {
    const payloads = payloadsOf(encoding);
    const property = fc.property(fc.oneof(mutated(oneOf(payloads)), withOddValue(payloads)), (text) => {
      const value = expectSoundReading(text, { encoding });
      if (!value || roundtrip(value, encoding).verdict !== 'lossless') return;
      const back = read(write(value, encoding).text!, { syntax: 'jsonc', encoding });
      // A verdict lets a dict come back as the library's own ordered mapping.
      const losses = diff(value, back.value!).filter(
        ({ before, after }) =>
          !(before?.kind === 'dict' && after?.kind === 'dict' && after.subtype && !before.subtype),
      );
      expect(losses.map(({ path }) => path)).toEqual([]);
    });
    fc.assert(property, FUZZ);
  });

  it.each(['json', 'jsonc', 'json5', 'jsonl'] as const)(
    'become clean %s with the recovered value once all is fixed',
    (syntax) => {
      const documents = fc.oneof(samplesOf(syntax), samplesOf('json'), samplesOf('json5'));
      const property = fc.property(mutated(syntax === 'jsonl' ? samplesOf(syntax) : documents), (text) => {
        const broken = read(text, { syntax, encoding: 'none' });
        if (errorsOf(broken).some(({ fix }) => !fix)) return;
        const mended = read(fixed(text, broken), { syntax, encoding: 'none' });
        expect(errorsOf(mended).filter(({ code }) => code !== 'empty')).toEqual([]);
        expect(compact(mended.value) ?? '[]').toBe(compact(broken.value));
      });
      fc.assert(property, { ...FUZZ, numRuns: FUZZ.numRuns * 3 });
    },
  );

  it('are accepted as strict JSON exactly when the engine accepts them', () => {
    const engine = (text: string) => {
      try {
        return JSON.parse(text);
      } catch {
        return undefined;
      }
    };
    const property = fc.property(fc.oneof(mutated(samplesOf('json')), fc.json()), (text) => {
      const result = read(text, { syntax: 'json', encoding: 'none' });
      expect(errorsOf(result).length > 0 ? undefined : engine(compact(result.value)!)).toEqual(engine(text));
    });
    fc.assert(property, FUZZ);
  });
});
