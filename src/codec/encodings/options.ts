import { isCount, isObject, isText, shape, type Given, type Options } from '../value/options.ts';

const SWITCH = { type: 'flag', keptIn: 'output' } as const;

/** Ours, and the same for every encoding. With none of these, the text is the library's own. */
export const LAID_OVER = {
  indent: {
    type: shape<number | string>(
      'a whole number from 0 up, a string of white space or "compact"',
      (setting) => (isText(setting) ? /^(?:compact|[ \t\r\n]*)$/.test(setting) : isCount(setting)),
    ),
    help: 'Spaces or a white-space string per level, or "compact" for one line with no spaces.',
  },
  sortKeys: { ...SWITCH, keyword: 'sort_keys', label: 'Sorted keys', help: 'Sorts keys by code point.' },
  asciiOnly: {
    ...SWITCH,
    keyword: 'ensure_ascii',
    label: 'ASCII only',
    hint: 'é as \\u00e9',
    help: 'Escapes all but ASCII.',
  },
  escapeSlash: { ...SWITCH, label: 'Escaped slash', hint: '/ as \\/', help: 'Escapes each slash.' },
  allowNan: {
    ...SWITCH,
    keyword: 'allow_nan',
    label: 'NaN and Infinity',
    words: { true: 'Allow', false: 'Refuse' },
    help: 'Whether NaN and the infinities may be written as bare tokens.',
  },
  coerceKeys: {
    ...SWITCH,
    label: 'Key coercion',
    hint: 'Keys that are not strings',
    words: { true: 'Coerce', false: 'Refuse' },
    help: 'Turns every key into a string, or refuses any key that is not one.',
  },
  floatPrecision: {
    type: 'count',
    keptIn: 'output',
    most: 400,
    label: 'Float precision',
    hint: 'Decimal places to round to',
    words: { unset: 'All' },
    help: 'Rounds floats to this many decimal places.',
  },
} as const satisfies Options;

export const WRITE_OPTIONS = {
  ...LAID_OVER,
  releases: {
    type: 'choice',
    choices: ['current', 'legacy'],
    default: 'legacy',
    pageDefault: 'current',
    keptIn: 'document',
    label: 'Releases',
    hint: 'Which versions to follow',
    words: { current: 'Current', legacy: 'Legacy' },
    help: 'Whether to follow the releases that pip installs today, or the older ones that were followed first.',
  },
  library: {
    type: shape<Readonly<Record<string, unknown>>>('an object of keyword arguments', isObject),
    help: 'The library’s own keyword arguments, spelled as it spells them. Each encoding declares its own.',
  },
} as const satisfies Options;

/** Each option left out takes the library's own default. */
export type WriteOptions = Given<typeof WRITE_OPTIONS>;

/** Whether these options can change a value that is JSON already, and not only how it is printed. */
export function mayChangeJson({ sortKeys, floatPrecision, library = {} }: WriteOptions): boolean {
  return Boolean(sortKeys) || floatPrecision !== undefined || Object.keys(library).length > 0;
}
