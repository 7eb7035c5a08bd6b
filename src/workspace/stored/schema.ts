import { ENCODING_IDS } from '../../codec/value/ids.ts';
import { shapeOf, type Given, type Option, type Options } from '../../codec/value/options.ts';
import { DOCUMENT_OPTIONS, INPUT_OPTIONS, OUTPUT_OPTIONS } from '../document.ts';
import type { ImportedFile, InputDocument, OutputSettings, PlaygroundDocument } from '../document.ts';
import {
  either,
  isObject,
  isString,
  listOf,
  objectOf,
  oneOf,
  wholeNumberUpTo,
  type Checks,
} from './checks.ts';

// The members of a stored document. Their names, meanings and defaults are promises to every link ever shared.

export const MOST_SPACES = 64;

const isFileList = listOf(objectOf<ImportedFile>({ name: isString, text: isString }));

/** The library lets a program be looser than this, but the page's controls show nothing else. */
function isStorable(option: Option, value: unknown): boolean {
  const { type, choices, most } = option;
  if (!shapeOf(option).fits(value)) return false;
  if (type === 'pair') return Array.isArray(value);
  if (type === 'texts-by-name') return isObject(value);
  return (choices?.includes(value as string) ?? true) && (most === undefined || (value as number) <= most);
}

function checksOf<T extends Options>(options: T): Checks<Given<T>> {
  return Object.fromEntries(
    Object.entries(options).map(([name, option]) => [name, (value: unknown) => isStorable(option, value)]),
  ) as Checks<Given<T>>;
}

export const INPUT_MEMBERS: Checks<Omit<InputDocument, 'content'>> = {
  files: (value): value is ImportedFile[] =>
    isFileList(value) && new Set(value.map(({ name }) => name)).size === value.length,
  fileName: isString,
  ...checksOf(INPUT_OPTIONS),
};

export const OUTPUT_MEMBERS: Checks<OutputSettings> = {
  layout: either(oneOf('library', 'compact', 'tab'), wholeNumberUpTo(MOST_SPACES)),
  ...checksOf(OUTPUT_OPTIONS),
};

export const DOCUMENT_MEMBERS: Checks<Omit<PlaygroundDocument, 'input' | 'other' | 'output'>> = {
  mode: oneOf('encode', 'compare'),
  exact: oneOf(...ENCODING_IDS),
  compat: oneOf(...ENCODING_IDS),
  ...checksOf(DOCUMENT_OPTIONS),
  title: isString,
  note: isString,
};
