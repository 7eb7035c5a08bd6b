import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readDocument } from '../../codec/read/pipeline.ts';
import { rowsOf } from '../../codec/testing/rows.ts';
import { ENCODING_IDS, SYNTAX_IDS } from '../../codec/value/ids.ts';
import { EMPTY_INPUT } from '../document.ts';
import { contentsOfLink } from './link-contents.ts';
import { documentOf, masked } from './testing/masking.ts';
import { SECRET_TEXTS, WRAPPINGS } from './testing/secret-texts.ts';

const textOf = (content, own?, seed?) => masked(documentOf(content, own), seed).input.text;

/** Fills in a text's secrets. Each is long enough not to turn up by chance. */
function withSecrets(text, generate) {
  const secrets = [];
  const spell = (alphabet, length) =>
    Array.from({ length }, () => alphabet[generate(() => fc.noBias(fc.nat(alphabet.length - 1)))]).join('');
  const digits = (length) => spell('123456789', length);
  const hex = (length) => spell('0123456789abcdef', length);
  const kinds = {
    W: () => spell('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ', 12),
    X: () => spell('äöüßžяшщ名前東京', 12),
    N: () => digits(12),
    S: () => digits(5),
    F: () => `${digits(6)}.${digits(6)}`,
    D: () => `19${digits(2)}-0${digits(1)}-1${digits(1)}`,
    U: () => [8, 4, 4, 4, 12].map(hex).join('-'),
    O: () => hex(24),
    B: () => Buffer.from(hex(24), 'hex').toString('base64'),
  };
  const filled = text.replace(/@([WXNSFDUOB])/g, (_, kind) => secrets[secrets.push(kinds[kind]()) - 1]);
  return { filled, secrets };
}

/** Whole, or for the longer ones any eight characters in a row. A date alone could be drawn by chance. */
function expectNoSecret(held, secrets, keys = '') {
  const pieces = secrets.flatMap((secret) =>
    secret.length <= 10
      ? [secret]
      : Array.from({ length: secret.length - 7 }, (_, at) => secret.slice(at, at + 8)),
  );
  expect(pieces.filter((piece) => held.includes(piece) && !keys.includes(piece))).toEqual([]);
}

/** Damage can turn a value into a key or a class, and those stay. */
function keysIn(content, options) {
  const found = [];
  JSON.stringify(readDocument(content, { ...options, keepVars: true }).value, (name, part) => {
    if (name === 'keys') found.push(...part.map((key) => (key.kind === 'str' ? key.value : '')));
    if (name === 'fields') found.push(...part);
    if (part?.kind === 'record' || part?.kind === 'namedtuple') found.push(part.name);
    return name === 'target' || typeof part === 'bigint' ? undefined : part;
  });
  return found.join();
}

describe('no original value is in the link', () => {
  test.each(SECRET_TEXTS)('%j', (template) => {
    const property = fc.property(fc.gen(), fc.nat(), (generate, seed) => {
      const { filled, secrets } = withSecrets(template, generate);
      expectNoSecret(masked(documentOf(filled), seed).held, secrets);
    });
    fc.assert(property, { seed: 7, numRuns: 2, endOnFailure: true });
  });

  test('in any wrapper, when cut or damaged, and when read as another syntax or encoding', () => {
    const settings = fc.record({
      syntax: fc.oneof(fc.constant('auto'), fc.constantFrom(...SYNTAX_IDS)),
      encoding: fc.oneof(fc.constant('auto'), fc.constantFrom(...ENCODING_IDS)),
    });
    const property = fc.property(
      fc.gen(),
      fc.constantFrom(...SECRET_TEXTS),
      fc.oneof(fc.constant(WRAPPINGS[0]), fc.constantFrom(...WRAPPINGS)),
      fc.noBias(fc.record({ at: fc.nat(), harm: fc.constantFrom('none', 'cut', 'lost'), zip: fc.boolean() })),
      settings,
      (generate, template, wrap, { at, harm, zip }, own) => {
        const marks = [...template.matchAll(/["'{}[\]():,]/g)];
        const { index } = marks[at % marks.length] ?? { index: 0 };
        const rest = { none: template.slice(index), cut: '', lost: template.slice(index + 1) }[harm];
        const { filled, secrets } = withSecrets(template.slice(0, index) + rest, generate);
        const outer = withSecrets('@W', generate);
        const text = wrap(filled, outer.filled);
        const content = zip ? new Uint8Array(gzipSync(text)) : text;
        // Compare mode writes no outputs, which keeps this quick.
        const document = { ...documentOf(content, own), mode: 'compare' };
        expectNoSecret(masked(document, at).held, [...secrets, ...outer.secrets], keysIn(content, own));
      },
    );
    fc.assert(property, { seed: 7, numRuns: 300, endOnFailure: true });
  });

  test('nor in anything else that a document holds', () => {
    const document = {
      ...documentOf('import hush1.jsn\n{ a: "${HOME}" } // hush2', {
        syntax: 'jsn',
        fileName: 'hush3.jsn',
        charset: 'hush4',
        files: [
          { name: 'hush1.jsn', text: '{ b: hush5 }' },
          { name: 'hush6.jsn', text: '{ hush7: 1 }' },
        ],
        env: { HOME: '/hush8', hush9: 'hush10' },
        answers: { hush11: 'hush12' },
        keepWrappers: ['hush13'],
        unwrapStrings: ['$.hush14'],
        delimiters: ['hush15', 'hush16'],
      }),
      other: { ...EMPTY_INPUT, content: '{"hush17": 1}' },
      title: 'hush18',
      note: 'hush19',
      classes: { '*': 'dataclass', hush20: 'object' },
      customTypes: [{ name: 'hush21', fields: ['x'], compat: { form: 'object' } }],
      library: { jsonpickle: { keys: true, hush22: 'hush23' }, orjson: { option: ['hush24'] } },
    };
    const { held, input, library } = masked(document);
    expect(held).not.toMatch(/hush|HOME/);
    expect(Object.keys(input.files)).toEqual([/import (\S+)/.exec(input.text)[1]]);
    expect(Object.keys(input.env)).toEqual([/\$\{(\w+)\}/.exec(input.text)[1]]);
    expect(library).toEqual({ jsonpickle: { keys: true } });
    expect(readDocument(input.text, { ...input, syntax: 'jsn' }).findings).toEqual([]);
  });

  test('nor in an answer, an unwrapped string or a custom type’s text', () => {
    const answered = masked(
      documentOf('{"a": "<#PROMPT>", "b": "hush <a>"}', { syntax: 'srjson', answers: { a: 'hush' } }),
    );
    expect(answered.held).not.toContain('hush');
    expect(answered.input.text).toMatch(/"<#PROMPT>", "b": "\w{4} <a>"/);
    const unwrapped = masked(documentOf('{"a": "{\\"b\\": \\"hush\\"}"}', { unwrapStrings: ['$.a'] }));
    expect(unwrapped.input).toMatchObject({
      unwrapStrings: ['$.a'],
      text: expect.stringMatching(/\\"b\\": \\"(?!hush)/),
    });
    const customTypes = [{ name: 'Pin', fields: ['x'], compat: { form: 'text', template: 'hush:{x}' } }];
    expect(masked({ ...documentOf('Pin(x=1)'), customTypes }).customTypes[0].compat.template).toMatch(
      /^(?!hush)\w{4}:\{x\}$/,
    );
  });
});

test.each([
  ['yaml', 'Dear Hush, the code is: 1'],
  ['yaml', "{'Hush', 'Hush too'}"],
  ['yaml', '{"name": Ann, Hush, "n": 1}'],
  ['rson', 'Ann Hush\n  paid\n'],
  ['auto', '2031-03-09 ERROR Ann Hush: locked out\n2031-03-09 INFO Bo Hush: ok'],
])('text that %s would take for keys is masked: %j', (syntax, text) => {
  expect(masked(documentOf(text, { syntax })).held).not.toContain('Hush');
});

test('keys stay in a syntax that was chosen rightly, and those that look like data are named', () => {
  const text = 'users:\n  ann@shop.example:\n    first name: Ann\n  Bo Berg:\n    sha256: 1\n';
  const { input, tellingKeys } = masked(documentOf(text, { syntax: 'yaml' }));
  expect(input.text).toContain('first name:');
  expect(tellingKeys).toEqual(['ann@shop.example', 'Bo Berg']);
});

test('a stand-in comes from chance and the form alone', () => {
  const one = '["Alice Smith", 8123456789, "2021-03-14", "6f1c2a9e-3b4d-4e5f-8a7b-9c0d1e2f3a4b", 52.375]';
  const other = '["Bruno Keane", 5550001234, "1999-12-30", "00aa11bb-22cc-43dd-94ee-55ff66aa77bb", 13.404]';
  expect(textOf(one, {}, 5)).toBe(textOf(other, {}, 5));
  expect(textOf(one, {}, 5)).not.toBe(textOf(one, {}, 6));
});

test.each([
  ['{"id": 9007199254740993}', /^\{"id": 9\d{15}\}$/],
  [
    '[12.50, -3e-7, 1.0, 0, -0.0, 0xFF, NaN]',
    /^\[\d\d\.[1-9]0, -\de-7, \d\.0, 0, -0\.0, 0x[\da-f]{2}, NaN\]$/,
  ],
  [
    '["Zoë 😀", "\\u00e9\\ud83d\\ude00\\n"]',
    /^\["[A-Z][a-z][á-ì] \p{Emoji}", "\\u00e[1-c]\\ud83d\\udc\w\w\\n"\]$/u,
  ],
  [
    '["https://ann@shop.example/a?b=1", "!@#$%"]',
    /^\["https:\/\/\w{3}@\w{4}\.\w{7}\/\w\?\w=\d", "[!*+^~]{5}"\]$/,
  ],
  [
    '"2024-02-29T09:30:15.120+02:00"',
    /^"(19|20)\d\d-[01]\d-[0-2]\dT[0-2]\d:[0-5]\d:[0-5]\d\.\d[1-9]0\+02:00"$/,
  ],
  ['"Fri, 17 May 2024 09:30:15 GMT"', /^"[MTWFS]\w\w, \d\d [JFMASOND]\w\w \d{4} \d\d:\d\d:\d\d GMT"$/],
  ['{"a": 1, // why\n"b": [1 2]}', /^\{"a": (\d), \/\/\n"b": \[\1 \d\]\}$/],
  ["# who\n{'a': 'x',  # why\n 'b': None}", /^\{'a': '[a-z]',\n 'b': None\}$/],
  ['INFO worker-7 got {"a": true}', /^\{"a": true\}$/],
  ['{"max": "max", "kind": "date"}', /^\{"max": "(?!max)\w{3}", "kind": "(?!date)\w{4}"\}$/],
  [
    "[<Tag: Date>, Path('string'), b'ascii']",
    /^\[<Tag: (?!Date)\w+>, Path\('(?!string)\w+'\), b'(?!ascii)\w+'\]$/,
  ],
  ['"17/05/2024"', /^"[01]\d\/[01]\d\/(19|20)\d\d"$/],
  ['[<User: max>]', /^\[<User: (?!max)\w{3}>\]$/],
])('%j keeps its form', (text, form) => {
  expect(textOf(text)).toMatch(form);
});

test('equal values stay equal and others distinct, even when every short one is in use', () => {
  const values = [
    ...Array.from({ length: 1200 }, (_, index) => index + 1),
    ...Array.from({ length: 99 }, (_, index) => (index + 1) / 100),
    ...Array.from({ length: 676 }, (_, index) => (index + 370).toString(36)),
  ];
  const drawn = JSON.parse(textOf(JSON.stringify([values, values])));
  expect(drawn[0]).toEqual(drawn[1]);
  expect(new Set(drawn[0]).size).toBe(values.length);
  expect(
    values.filter((value, index) => value === drawn[0][index] || typeof value !== typeof drawn[0][index]),
  ).toEqual([]);
});

test('the two inputs of Compare share their stand-ins', () => {
  const other = { ...EMPTY_INPUT, content: "{'a': 'same', 'b': 'new'}" };
  const parts = masked({ ...documentOf('{"a": "same", "b": "old"}'), mode: 'compare', other });
  expect(parts.held).not.toMatch(/same|old|new/);
  expect(parts.other.text).toContain(`'a': '${JSON.parse(parts.input.text).a}'`);
  expect(parts.likeness).toEqual({ verdictCount: 0, differences: [] });
});

test('a change in behaviour is reported', () => {
  const { differences } = masked(documentOf("from http import HTTPStatus\n{'s': HTTPStatus.OK}")).likeness;
  expect(differences).toContainEqual(
    expect.objectContaining({ label: 'jsonplus', after: { verdict: 'unknown', changeCount: 0 } }),
  );
});

test('what real libraries wrote keeps its tags', () => {
  const rows = rowsOf('../../codec/testing/read-encodings.jsonl', import.meta.url).filter(
    ({ base64 }) => !base64,
  );
  const broken = rows.filter(({ text, encoding }) => {
    const { likeness } = masked({ ...documentOf(text, { encoding }), mode: 'compare' });
    return likeness.differences.length > 0;
  });
  expect(rows.length).toBeGreaterThan(100);
  expect(broken.map(({ id }) => id)).toEqual([]);
});

test('the preview leaves nothing out', () => {
  const document = {
    ...documentOf('1', { files: [{ name: 'a.jsn', text: '2' }], env: { A: 'b' } }),
    title: 'T',
  };
  expect(contentsOfLink(document, { tab: 'Diff' })).toEqual({
    texts: [
      { name: 'Preview', text: '1' },
      { name: 'Preview of a.jsn', text: '2' },
    ],
    settings: '{"input":{"env":{"A":"b"}},"title":"T","tab":"Diff"}',
  });
});
