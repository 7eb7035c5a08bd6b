import { WRITE_OPTIONS } from '../codec/encodings/options.ts';
import { READ_OPTIONS } from '../codec/read/options.ts';
import { ENCODING_IDS, type EncodingId } from '../codec/value/ids.ts';
import { isCount, isObject, isText, isTexts, keptIn, pageDefaults, shape } from '../codec/value/options.ts';
import type { Options, Settings } from '../codec/value/options.ts';
import { MOST_SPACES } from './limits.ts';

export interface ImportedFile {
  name: string;
  text: string;
}

const areFiles = (files: unknown): boolean =>
  Array.isArray(files) &&
  files.every((file) => isText(file?.name) && isText(file.text)) &&
  new Set(files.map(({ name }) => name)).size === files.length;

const NAMED_LAYOUTS = ['library', 'compact', 'tab'] as const;
const isLayout = (layout: unknown): boolean =>
  isCount(layout) ? (layout as number) <= MOST_SPACES : NAMED_LAYOUTS.some((name) => name === layout);

/** Each library's own options, by encoding. The worker, which has the libraries' tables, checks the names. */
export type LibraryChoices = Partial<Record<EncodingId, Record<string, unknown>>>;

const isArgument = (setting: unknown): boolean =>
  typeof setting === 'boolean' || isCount(setting) || isText(setting) || isTexts(setting);
const areLibraryChoices = (choices: unknown): boolean =>
  isObject(choices) &&
  Object.entries(choices).every(
    ([id, given]) =>
      ENCODING_IDS.some((known) => known === id) && isObject(given) && Object.values(given).every(isArgument),
  );

// The names, meanings and defaults of these members are promises to every link ever shared.
const OPTIONS = { ...WRITE_OPTIONS, ...READ_OPTIONS };

export const INPUT_MEMBERS = {
  files: { type: shape<ImportedFile[]>('named texts', areFiles), default: [], help: 'What jsn can import.' },
  fileName: { type: 'text', help: 'The name of the opened file.' },
  ...keptIn('input', OPTIONS),
} as const satisfies Options;

export const OUTPUT_MEMBERS = {
  layout: {
    type: shape<(typeof NAMED_LAYOUTS)[number] | number>('a layout', isLayout),
    default: 2,
    help: 'The library’s own layout, one line, tabs, or this many spaces per level.',
  },
  ...keptIn('output', OPTIONS),
} as const satisfies Options;

export const DOCUMENT_MEMBERS = {
  mode: { type: 'choice', choices: ['encode', 'compare'], default: 'encode', help: 'One input, or two.' },
  exact: { type: 'choice', choices: ENCODING_IDS, help: 'Follows the input’s own encoding when absent.' },
  compat: { type: 'choice', choices: ENCODING_IDS, help: 'Follows the Exact pane’s library when absent.' },
  adapts: {
    type: 'flag',
    default: false,
    pageDefault: true,
    help: 'Whether the panes and the inspector start on what suits the input.',
  },
  ...keptIn('document', OPTIONS),
  library: {
    type: shape<LibraryChoices>('arguments by encoding', areLibraryChoices),
    default: {},
    help: 'Each library’s own options, which stay with it whichever pane shows it.',
  },
  title: { type: 'text', default: '', help: 'Names a link or a draft.' },
  note: { type: 'text', default: '', help: 'Shown to whoever opens a link.' },
} as const satisfies Options;

/** One input and everything that says how to read it. */
export interface InputDocument extends Settings<typeof INPUT_MEMBERS> {
  /** An opened file stays as its bytes until it is edited, so that its character set can still be changed. */
  content: string | Uint8Array;
}

/** What one pane lays over its library's text. */
export type OutputSettings = Settings<typeof OUTPUT_MEMBERS>;

/** What a link, a draft and a saved workspace hold. It is replaced, never changed in place. */
export interface PlaygroundDocument extends Settings<typeof DOCUMENT_MEMBERS> {
  input: InputDocument;
  /** Compare mode's second input. */
  other: InputDocument;
  output: Record<'exact' | 'compat', OutputSettings>;
}

export const EMPTY_INPUT: InputDocument = { content: '', ...pageDefaults(INPUT_MEMBERS) };

export const INITIAL_OUTPUT: OutputSettings = pageDefaults(OUTPUT_MEMBERS);

export const EMPTY_DOCUMENT: PlaygroundDocument = {
  input: EMPTY_INPUT,
  other: EMPTY_INPUT,
  output: { exact: INITIAL_OUTPUT, compat: INITIAL_OUTPUT },
  ...pageDefaults(DOCUMENT_MEMBERS),
};

/** What a first visit shows. */
export const WELCOME_DOCUMENT: PlaygroundDocument = {
  ...EMPTY_DOCUMENT,
  input: {
    ...EMPTY_INPUT,
    content: `{
  'order': 9007199254740993,
  'placed': datetime(2031, 3, 9, 7, 30),
  'total': Decimal('12.50'),
  'labels': {'gift'},
  'box': (20, 15),
}
`,
  },
};

function contentsOf({ input, other }: PlaygroundDocument): InputDocument['content'][] {
  return [input, other].flatMap(({ content, files }) => [content, ...files.map(({ text }) => text)]);
}

/** What may exist nowhere else. Bytes came from a file, which the user still has. */
export function typedTexts(document: PlaygroundDocument): string[] {
  return contentsOf(document).filter(
    (content): content is string => typeof content === 'string' && content !== '',
  );
}

/** The characters or bytes of all the document's inputs and files. */
export function sizeOf(document: PlaygroundDocument): number {
  return contentsOf(document).reduce((size, { length }) => size + length, 0);
}

/** The files with an empty one of this name, unless there is one already. */
export function withNewFile(files: ImportedFile[], name: string): ImportedFile[] {
  return files.some((file) => file.name === name) ? files : [...files, { name, text: '{\n}\n' }];
}
