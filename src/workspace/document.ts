import type { WriteOptions } from '../codec/encodings/engine/encoding.ts';
import type { EncodingId, IdNumbering, SyntaxId } from '../codec/value/ids.ts';
import type { CustomType } from '../codec/value/model.ts';

export interface ImportedFile {
  name: string;
  text: string;
}

/** One input and everything that says how to read it. */
export interface InputDocument {
  /** An opened file stays as its bytes until it is edited, so that its character set can still be changed. */
  content: string | Uint8Array;
  fileName?: string;
  syntax: SyntaxId | 'auto';
  encoding: EncodingId | 'auto' | 'none';
  charset?: string;
  keepWrappers: string[];
  unwrapStrings: string[];
  idNumbering?: IdNumbering;
  files: ImportedFile[];
  env: Record<string, string>;
  platform: 'linux' | 'mac' | 'windows';
  keepVars: boolean;
  delimiters: [string, string];
  /** Answers to prompts. Passwords are never here, so nothing that stores a document can leak one. */
  answers: Record<string, string>;
}

export interface OutputSettings extends Omit<WriteOptions, 'indent'> {
  layout: 'library' | 'compact' | 'tab' | number;
  numbers: 'as-written' | 'float' | 'decimal';
}

/** What a link, a draft and a saved workspace hold. It is replaced, never changed in place. */
export interface PlaygroundDocument {
  mode: 'encode' | 'compare';
  input: InputDocument;
  /** Compare mode's second input. */
  other: InputDocument;
  /** Each follows the input's own encoding when absent. */
  exact?: EncodingId;
  compat?: EncodingId;
  output: OutputSettings;
  customTypes: CustomType[];
  title: string;
  note: string;
}

export const EMPTY_INPUT: InputDocument = {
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

export const EMPTY_DOCUMENT: PlaygroundDocument = {
  mode: 'encode',
  input: EMPTY_INPUT,
  other: EMPTY_INPUT,
  output: { layout: 2, numbers: 'as-written' },
  customTypes: [],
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
