// Links and programs rely on these ids, so none is ever renamed or removed.

export type SyntaxId =
  | 'json'
  | 'jsonc'
  | 'json5'
  | 'jsonl'
  | 'python'
  | 'mongo-shell'
  | 'srjson'
  | 'jsn'
  | 'rson'
  | 'rson-ejson'
  | 'rson-draft';

export type EncodingId =
  | 'jsonplus'
  | 'json-tricks'
  | 'jsonte'
  | 'superjson-py'
  | 'jsonpickle'
  | 'ejson-canonical'
  | 'superjson-js'
  | 'jsonweb'
  | 'ndarray-base64'
  | 'feel'
  | 'geojson'
  | 'jsonplus-compat'
  | 'json-tricks-primitives'
  | 'jsonpickle-plain'
  | 'ejson-relaxed'
  | 'django'
  | 'default-str'
  | 'json'
  | 'jsonlib'
  | 'jsonlib2'
  | 'plain';
