import { WRITE_OPTIONS } from '../codec/encodings/options.ts';
import { READ_OPTIONS } from '../codec/read/options.ts';
import type { EncodingId } from '../codec/value/ids.ts';
import { keptIn, settingsFor, type Settings } from '../codec/value/options.ts';

const OPTIONS = { ...WRITE_OPTIONS, ...READ_OPTIONS };
export const INPUT_OPTIONS = keptIn('input', OPTIONS);
export const OUTPUT_OPTIONS = keptIn('output', OPTIONS);
export const DOCUMENT_OPTIONS = keptIn('document', OPTIONS);

export interface ImportedFile {
  name: string;
  text: string;
}

/** One input and everything that says how to read it. */
export interface InputDocument extends Settings<typeof INPUT_OPTIONS> {
  /** An opened file stays as its bytes until it is edited, so that its character set can still be changed. */
  content: string | Uint8Array;
  fileName?: string;
  files: ImportedFile[];
}

export interface OutputSettings extends Settings<typeof OUTPUT_OPTIONS> {
  layout: 'library' | 'compact' | 'tab' | number;
}

/** What a link, a draft and a saved workspace hold. It is replaced, never changed in place. */
export interface PlaygroundDocument extends Settings<typeof DOCUMENT_OPTIONS> {
  mode: 'encode' | 'compare';
  input: InputDocument;
  /** Compare mode's second input. */
  other: InputDocument;
  /** Each follows the input's own encoding when absent. */
  exact?: EncodingId;
  compat?: EncodingId;
  output: OutputSettings;
  title: string;
  note: string;
}

export const EMPTY_INPUT: InputDocument = { content: '', files: [], ...settingsFor(INPUT_OPTIONS) };

export const EMPTY_DOCUMENT: PlaygroundDocument = {
  mode: 'encode',
  input: EMPTY_INPUT,
  other: EMPTY_INPUT,
  output: { layout: 2, ...settingsFor(OUTPUT_OPTIONS) },
  ...settingsFor(DOCUMENT_OPTIONS),
  title: '',
  note: '',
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
