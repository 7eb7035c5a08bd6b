import { ENCODING_IDS, ID_NUMBERINGS, SYNTAX_IDS } from '../../codec/value/ids.ts';
import type { CustomType } from '../../codec/value/model.ts';
import type { ImportedFile, InputDocument, OutputSettings, PlaygroundDocument } from '../document.ts';
import {
  either,
  isBoolean,
  isString,
  isStringRecord,
  listOf,
  objectOf,
  oneOf,
  wholeNumberUpTo,
  type Checks,
} from './checks.ts';

// The members of a stored document. Their names, meanings and defaults are promises to every link ever shared.

export const MOST_SPACES = 64;
export const MOST_DECIMAL_PLACES = 400;

const isFileList = listOf(objectOf<ImportedFile>({ name: isString, text: isString }));

const isCustomType = objectOf<CustomType>({
  name: isString,
  fields: listOf(isString),
  compat: either(
    objectOf({ form: oneOf('object', 'array') }),
    either(
      objectOf({ form: oneOf('field'), field: isString }),
      objectOf({ form: oneOf('text'), template: isString }),
    ),
  ),
});

export const INPUT_MEMBERS: Checks<Omit<InputDocument, 'content'>> = {
  files: (value): value is ImportedFile[] =>
    isFileList(value) && new Set(value.map(({ name }) => name)).size === value.length,
  fileName: isString,
  syntax: oneOf('auto', ...SYNTAX_IDS),
  encoding: oneOf('auto', 'none', ...ENCODING_IDS),
  charset: isString,
  keepWrappers: listOf(isString),
  unwrapStrings: listOf(isString),
  idNumbering: oneOf(...ID_NUMBERINGS),
  env: isStringRecord,
  platform: oneOf('linux', 'mac', 'windows'),
  keepVars: isBoolean,
  delimiters: (value): value is [string, string] => listOf(isString)(value) && value.length === 2,
  answers: isStringRecord,
};

export const OUTPUT_MEMBERS: Checks<OutputSettings> = {
  layout: either(oneOf('library', 'compact', 'tab'), wholeNumberUpTo(MOST_SPACES)),
  numbers: oneOf('as-written', 'float', 'decimal'),
  sortKeys: isBoolean,
  asciiOnly: isBoolean,
  escapeSlash: isBoolean,
  allowNan: isBoolean,
  coerceKeys: isBoolean,
  floatPrecision: wholeNumberUpTo(MOST_DECIMAL_PLACES),
};

export const DOCUMENT_MEMBERS: Checks<Omit<PlaygroundDocument, 'input' | 'other' | 'output'>> = {
  mode: oneOf('encode', 'compare'),
  exact: oneOf(...ENCODING_IDS),
  compat: oneOf(...ENCODING_IDS),
  customTypes: listOf(isCustomType),
  title: isString,
  note: isString,
};
