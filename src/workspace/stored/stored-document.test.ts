import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EMPTY_DOCUMENT } from '../document.ts';
import { restore, store } from './stored-document.ts';
import { anyDocument, FULL_DOCUMENT, VERSION_1_INPUT, withText } from './testing/documents.ts';

test('defaults are left out, and each version keeps its own for ever', () => {
  expect(store(EMPTY_DOCUMENT)).toEqual({ version: 2 });
  expect(store(withText('7'))).toEqual({ version: 2, input: { text: '7' } });
  const defaults = {
    mode: 'encode',
    input: VERSION_1_INPUT,
    other: VERSION_1_INPUT,
    output: { exact: { layout: 2 }, compat: { layout: 2 } },
    numbers: 'as-written',
    library: {},
    customTypes: [],
    title: '',
    note: '',
  };
  expect(restore({ version: 1 }, 'link').document).toEqual({
    ...defaults,
    classes: { '*': 'namedtuple' },
    releases: 'legacy',
    adapts: false,
  });
  expect(restore({ version: 2 }, 'link').document).toEqual({
    ...defaults,
    classes: { '*': 'dataclass' },
    releases: 'current',
    adapts: true,
  });
});

test('any document survives a structured clone, as in a draft', () => {
  fc.assert(
    fc.property(anyDocument, (document) => {
      expect(restore(structuredClone(store(document)), 'draft')).toEqual({ document, warnings: [] });
    }),
    { seed: 1, examples: [[FULL_DOCUMENT]] },
  );
});

const file = { name: 'a', text: '' };

test.each([
  [{ exact: 'yaml' }, {}, 'exact “yaml”'],
  [{ classes: { User: 'struct' } }, {}, 'classes'],
  [{ mode: 7 }, {}, 'mode'],
  [{ other: [] }, {}, 'other'],
  [{ other: { bytes: '*' } }, {}, 'other.bytes'],
  [{ other: { text: 1 } }, {}, 'other.text'],
  [{ output: { exact: { layout: 1e9 } } }, {}, 'output.exact.layout'],
  [{ output: { layout: 4 } }, {}, 'output.layout'],
  [{ releases: 'next' }, {}, 'releases “next”'],
  [{ library: { toml: {} } }, {}, 'library'],
  [{ library: { json: { skipkeys: {} } } }, {}, 'library'],
  [{ output: { compat: { floatPrecision: -1 } } }, {}, 'output.compat.floatPrecision'],
  [{ customTypes: [{ name: 'P', fields: [], compat: { form: 'field' } }] }, {}, 'customTypes'],
  [JSON.parse('{"__proto__": {"title": "x"}, "constructor": 1}'), {}, '__proto__, constructor'],
  [{}, { syntax: 'toml' }, 'input.syntax “toml”'],
  [{}, { delimiters: ['<'] }, 'input.delimiters'],
  [{}, { env: { A: 1 } }, 'input.env'],
  [{}, { files: [file, file] }, 'input.files'],
  [{ a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1 }, {}, 'e and 2 more'],
])('%j with the input settings %j falls back and names %s', (members, settings, named) => {
  expect(restore({ version: 2, input: { text: '7', ...settings }, ...members }, 'link')).toEqual({
    document: withText('7'),
    warnings: [expect.stringContaining(named)],
  });
});

test('a newer version says so and keeps the input', () => {
  expect(restore({ version: 3, input: { text: '7', syntax: 'jsn' } }, 'draft')).toEqual({
    document: withText('7'),
    warnings: [expect.stringContaining('This draft was made by a newer version')],
  });
});

test.each([[undefined], [null], [[]], [{}], [{ version: '1' }], [{ version: 0 }]])(
  '%j is damaged',
  (stored) => {
    expect(restore(stored, 'link')).toEqual({ warnings: [expect.stringContaining('damaged')] });
  },
);
