import fc from 'fast-check';
import { ENCODING_IDS, SYNTAX_IDS } from '../../../codec/value/ids.ts';
import { EMPTY_DOCUMENT, EMPTY_INPUT, type PlaygroundDocument } from '../../document.ts';

export const withText = (content: string | Uint8Array): PlaygroundDocument => ({
  ...EMPTY_DOCUMENT,
  input: { ...EMPTY_INPUT, content },
});

/** Version 1's defaults, spelled out: stored documents omit them, so they can never change. */
export const VERSION_1_INPUT = {
  content: '',
  syntax: 'auto',
  encoding: 'auto',
  keepWrappers: [],
  unwrapStrings: [],
  files: [],
  env: {},
  platform: 'linux',
  keepVars: false,
  delimiters: ['<', '>'],
  answers: {},
};

const FULL_OUTPUT = {
  layout: 'tab',
  sortKeys: true,
  asciiOnly: false,
  escapeSlash: true,
  allowNan: false,
  coerceKeys: true,
  floatPrecision: 0,
} as const;

/** Every member of version 1 away from its default. The frozen link and file of that version open as this. */
export const VERSION_1_DOCUMENT: PlaygroundDocument = {
  mode: 'compare',
  input: {
    content: '\ufeff{"é": "😀"}\r\n\ud800',
    fileName: 'main.jsn',
    syntax: 'jsn',
    encoding: 'none',
    charset: 'utf-16le',
    keepWrappers: ['base64'],
    unwrapStrings: ['$.body'],
    files: [{ name: 'base.jsn', text: '{a: 1}' }],
    env: JSON.parse('{"__proto__": "p", "HOME": "/h"}'),
    platform: 'mac',
    keepVars: true,
    delimiters: ['{{', '}}'],
    answers: { user: 'ada' },
  },
  other: { ...EMPTY_INPUT, content: new Uint8Array([0, 255, 31, 139]) },
  exact: 'jsonpickle',
  compat: 'django',
  output: { exact: FULL_OUTPUT, compat: FULL_OUTPUT },
  numbers: 'decimal',
  adapts: false,
  releases: 'legacy',
  library: {},
  classes: { '*': 'namedtuple' },
  customTypes: [{ name: 'Point', fields: ['x', 'y'], compat: { form: 'text', template: '{x}:{y}' } }],
  title: 'A <title>',
  note: 'Two\nlines',
};

/** The same for version 2. */
export const FULL_DOCUMENT: PlaygroundDocument = {
  ...VERSION_1_DOCUMENT,
  adapts: true,
  output: { exact: FULL_OUTPUT, compat: { layout: 'library', sortKeys: false } },
  library: { jsonpickle: { keys: true }, 'ejson-relaxed': { uuid_representation: 'STANDARD' } },
  classes: { '*': 'model', Level: 'value-enum' },
};

const awkward = fc.constantFrom('\ud800', '\udfff', '\r\n', '\r', '\0', '\ufeff', '"', '\\', '%', '😀', 'é');
export const anyText = fc.string({ unit: fc.oneof(awkward, fc.string({ maxLength: 4 })), maxLength: 40 });

const entries = fc
  .array(fc.tuple(fc.oneof(fc.constantFrom('__proto__', 'constructor', 'toJSON'), anyText), anyText), {
    maxLength: 3,
  })
  .map((pairs) => Object.fromEntries(pairs));

const anyInput = fc
  .record(
    {
      content: fc.oneof(anyText, fc.uint8Array()),
      fileName: anyText,
      syntax: fc.constantFrom(...SYNTAX_IDS),
      encoding: fc.constantFrom(...ENCODING_IDS),
      files: fc.uniqueArray(fc.record({ name: anyText, text: anyText }), {
        selector: ({ name }) => name,
        maxLength: 2,
      }),
      env: entries,
      answers: entries,
      keepVars: fc.boolean(),
      delimiters: fc.tuple(anyText, anyText),
    },
    { requiredKeys: [] },
  )
  .map((changes) => ({ ...EMPTY_INPUT, ...changes }));

const anyOutput = fc.record({ layout: fc.nat(8), sortKeys: fc.boolean() });

export const anyDocument = fc
  .record(
    {
      mode: fc.constantFrom('encode', 'compare'),
      input: anyInput,
      other: anyInput,
      exact: fc.constantFrom(...ENCODING_IDS),
      output: fc.record({ exact: anyOutput, compat: anyOutput }),
      adapts: fc.boolean(),
      numbers: fc.constant('float'),
      releases: fc.constantFrom('legacy', 'current'),
      library: fc.record({ json: fc.record({ skipkeys: fc.boolean() }) }),
      classes: fc.dictionary(anyText, fc.constantFrom('model', 'value-enum'), {
        maxKeys: 2,
        noNullPrototype: true,
      }),
      title: anyText,
      note: anyText,
    },
    { requiredKeys: [] },
  )
  .map((changes) => ({ ...EMPTY_DOCUMENT, ...changes }) as PlaygroundDocument);
