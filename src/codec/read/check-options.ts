import { requireEncoding } from '../encodings/registry.ts';
import { CHARSETS, charsetById } from '../unwrap/charsets.ts';
import { FLAG, FUNCTION, type OptionRule } from '../value/arguments.ts';
import { ID_NUMBERINGS } from '../value/ids.ts';
import type { Findings } from '../value/problems.ts';
import type { ReadOptions } from './read-options.ts';
import { SYNTAXES } from './registry.ts';

const isText = (setting: unknown): boolean => typeof setting === 'string';
const isTexts = (setting: unknown): boolean => Array.isArray(setting) && setting.every(isText);
const TEXT: OptionRule = { wanted: 'a string', fits: isText };
const TEXTS: OptionRule = { wanted: 'an array of strings', fits: isTexts };
const TEXTS_BY_NAME: OptionRule = {
  wanted: 'an object of strings',
  fits: (setting) => typeof setting === 'object' && setting !== null && isTexts(Object.values(setting)),
};

/** The types that a caller of the library must keep to. */
export const READ_OPTIONS: Record<keyof ReadOptions, OptionRule> = {
  syntax: TEXT,
  encoding: TEXT,
  numbers: TEXT,
  charset: TEXT,
  idNumbering: TEXT,
  platform: TEXT,
  keepWrappers: TEXTS,
  unwrapStrings: TEXTS,
  keepVars: FLAG,
  files: TEXTS_BY_NAME,
  env: TEXTS_BY_NAME,
  answers: TEXTS_BY_NAME,
  memo: TEXTS_BY_NAME,
  resolveAction: FUNCTION,
  delimiters: {
    wanted: 'an opening and a closing character',
    fits: (setting) => (isText(setting) || isTexts(setting)) && (setting as string[]).length === 2,
  },
  customTypes: {
    wanted: 'an array of { name, fields, compat }',
    fits: (setting) =>
      Array.isArray(setting) &&
      setting.every((type) => isText(type?.name) && isTexts(type.fields) && isText(type.compat?.form)),
  },
};

/** Reports each id that names nothing, which a link or a caller without types can give, and leaves it out. */
export function checkOptions(options: ReadOptions, findings: Findings): ReadOptions {
  const known = <T extends string>(
    name: string,
    id: T | undefined,
    ids: readonly string[],
  ): T | undefined => {
    if (id === undefined || ids.includes(id)) return id;
    const message = `There is no ${name} option "${id}". Use one of: ${ids.join(', ')}.`;
    findings.error(`unknown-${name}`, message, { start: 0, end: 0 });
    return undefined;
  };
  const { syntax, encoding = 'auto', numbers, charset, idNumbering } = options;
  return {
    ...options,
    syntax: known('syntax', syntax, ['auto', ...SYNTAXES.map(({ id }) => id)]),
    encoding: encoding === 'auto' || encoding === 'none' ? encoding : requireEncoding(encoding, findings)?.id,
    numbers: known('numbers', numbers, ['as-written', 'float', 'decimal']),
    idNumbering: known('numbering', idNumbering, ID_NUMBERINGS),
    charset: known(
      'charset',
      charset && (charsetById(charset)?.id ?? charset),
      CHARSETS.map(({ id }) => id),
    ),
  };
}
