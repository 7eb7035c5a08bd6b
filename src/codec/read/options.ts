import { JSONPICKLE_OPTIONS } from '../encodings/jsonpickle/options.ts';
import { JSN_OPTIONS } from '../resolve/jsn/options.ts';
import { SRJSON_OPTIONS } from '../resolve/srjson/options.ts';
import { READING_NOUNS, type Classes } from '../value/class-readings.ts';
import { ENCODING_IDS, SYNTAX_IDS, type EncodingId, type SyntaxId } from '../value/ids.ts';
import type { CustomType } from '../value/model.ts';
import { isText, isTexts, shape, type Given, type Options } from '../value/options.ts';

/** The page offers these while their owner reads the input. Each table is also a part of `READ_OPTIONS`. */
export const OWN_OPTIONS: Partial<Record<SyntaxId | EncodingId | 'none', Options>> = {
  jsn: JSN_OPTIONS,
  srjson: SRJSON_OPTIONS,
  jsonpickle: JSONPICKLE_OPTIONS,
};

function isCustomType(type: Partial<CustomType> | undefined): boolean {
  const { name, fields, compat } = type ?? {};
  if (!isText(name) || !isTexts(fields)) return false;
  if (compat?.form === 'field') return isText(compat.field);
  return compat?.form === 'text'
    ? isText(compat.template)
    : compat?.form === 'object' || compat?.form === 'array';
}

/** What is said of Python's classes, which `loads` has no use for. */
export const CLASS_OPTIONS = {
  classes: {
    type: shape<Classes>(
      `an object that gives for each name "${Object.keys(READING_NOUNS).join('" or "')}"`,
      (setting) =>
        typeof setting === 'object' &&
        setting !== null &&
        !Array.isArray(setting) &&
        Object.values(setting).every((reading) => isText(reading) && Object.hasOwn(READING_NOUNS, reading)),
    ),
    default: { '*': 'namedtuple' },
    pageDefault: { '*': 'dataclass' },
    keptIn: 'document',
    help: 'What each class is that prints as Name(a=1) or <Name.A: 1>, by its name. * is for all the others.',
  },
  customTypes: {
    type: shape<CustomType[]>(
      'an array of { name, fields, compat }',
      (setting) => Array.isArray(setting) && setting.every(isCustomType),
    ),
    default: [],
    keptIn: 'document',
    help: 'Classes of your own, each with its fields and the form that compat encodings write.',
  },
} as const satisfies Options;

export const READ_OPTIONS = {
  syntax: {
    type: 'text',
    choices: ['auto', ...SYNTAX_IDS],
    unknownCode: 'unknown-syntax',
    default: 'auto',
    keptIn: 'input',
    help: 'The language of the text. Auto detects it, and also peels off wrappers.',
  },
  encoding: {
    type: 'text',
    choices: ['auto', 'none', ...ENCODING_IDS],
    unknownCode: 'unknown-encoding',
    default: 'auto',
    keptIn: 'input',
    help: 'The library whose type tags to read. None leaves them as they are.',
  },
  numbers: {
    type: 'text',
    choices: ['as-written', 'float', 'decimal'],
    unknownCode: 'unknown-numbers',
    default: 'as-written',
    keptIn: 'document',
    label: 'Numbers',
    hint: 'How JSON’s 1.10 is read',
    words: { 'as-written': 'As written', float: 'Float', decimal: 'Decimal' },
    help: 'What a JSON number with a fraction or exponent becomes.',
  },
  charset: { type: 'text', keptIn: 'input', help: 'The character set of bytes, in place of the guess.' },
  keepWrappers: {
    type: 'texts',
    default: [],
    keptIn: 'input',
    help: 'The ids of unwrapping steps not to take, such as base64 or log-prefix.',
  },
  unwrapStrings: {
    type: 'texts',
    default: [],
    keptIn: 'input',
    help: 'Paths, such as $.payload, of strings whose JSON is read in their place.',
  },
  ...CLASS_OPTIONS,
  ...JSN_OPTIONS,
  ...SRJSON_OPTIONS,
  ...JSONPICKLE_OPTIONS,
} as const satisfies Options;

export type ReadOptions = Given<typeof READ_OPTIONS>;

/** The syntax and the encoding that the caller named. Each is absent when it is to be detected. */
export function namedChoices({ syntax = 'auto', encoding = 'auto' }: ReadOptions): {
  syntax: SyntaxId | undefined;
  encoding: EncodingId | 'none' | undefined;
} {
  return {
    syntax: syntax === 'auto' ? undefined : syntax,
    encoding: encoding === 'auto' ? undefined : encoding,
  };
}

export const unwrapsStrings = ({ unwrapStrings = [] }: ReadOptions): boolean => unwrapStrings.length > 0;
