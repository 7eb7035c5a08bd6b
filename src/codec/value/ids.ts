// Links and programs rely on these ids, so none is ever renamed or removed.

/** How jsonpickle counts `py/id`: before version 2.0, dicts took no number. */
export const ID_NUMBERINGS = ['current', 'before-2.0'] as const;
export type IdNumbering = (typeof ID_NUMBERINGS)[number];

export const SYNTAX_IDS = [
  'json',
  'jsonc',
  'json5',
  'jsonl',
  'python',
  'mongo-shell',
  'yaml',
  'srjson',
  'jsn',
  'rson',
  'rson-ejson',
  'rson-draft',
  'javascript',
] as const;

export type SyntaxId = (typeof SYNTAX_IDS)[number];

export const ENCODING_IDS = [
  'jsonplus',
  'json-tricks',
  'jsonte',
  'superjson-py',
  'jsonpickle',
  'ejson-canonical',
  'superjson-js',
  'jsonweb',
  'ndarray-base64',
  'feel',
  'geojson',
  'kombu',
  'dynamodb',
  'jsonplus-compat',
  'json-tricks-primitives',
  'jsonpickle-plain',
  'ejson-relaxed',
  'pydantic',
  'orjson',
  'flask',
  'django',
  'default-str',
  'default-vars',
  'json',
  'jsonlib',
  'jsonlib2',
  'plain',
  'json-stringify',
  'devalue',
  'flatted',
] as const;

export type EncodingId = (typeof ENCODING_IDS)[number];
