export type DialectId = 'json' | 'jsonc' | 'json5' | 'jsonl';

/** What some dialects add to JSON, each worded to follow "it has". */
export const EXTENSIONS = {
  slashComments: 'comments',
  hashComments: '# comments',
  trailingCommas: 'a trailing comma',
  nonFinite: 'NaN or Infinity',
  /** ECMAScript 5's keys, strings, numbers and white space. */
  ecmascript: "JavaScript's spellings",
} as const;

export type Extension = keyof typeof EXTENSIONS;

export const DIALECTS: Record<DialectId, readonly Extension[]> = {
  json: [],
  // Most of these files come from Python, which writes NaN unless told not to.
  jsonl: ['nonFinite'],
  jsonc: ['slashComments', 'hashComments', 'trailingCommas', 'nonFinite'],
  json5: ['slashComments', 'trailingCommas', 'nonFinite', 'ecmascript'],
};
