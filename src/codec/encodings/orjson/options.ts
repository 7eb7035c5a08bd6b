import type { LibraryOptions } from '../engine/library-options.ts';

/** What `option=` can hold, apart from two flags that no longer do anything. */
const FLAGS = [
  'OPT_NON_STR_KEYS',
  'OPT_SERIALIZE_NUMPY',
  'OPT_SORT_KEYS',
  'OPT_INDENT_2',
  'OPT_APPEND_NEWLINE',
  'OPT_NAIVE_UTC',
  'OPT_UTC_Z',
  'OPT_OMIT_MICROSECONDS',
  'OPT_STRICT_INTEGER',
  'OPT_PASSTHROUGH_DATACLASS',
  'OPT_PASSTHROUGH_DATETIME',
  'OPT_PASSTHROUGH_SUBCLASS',
] as const;

export const ORJSON_OPTIONS = {
  option: {
    type: 'flags',
    choices: FLAGS,
    constantOf: 'orjson.',
    default: [],
    help: 'The flags that orjson.dumps is given.',
  },
} as const satisfies LibraryOptions;

type Flag = (typeof FLAGS)[number];
export type Flags = ReadonlySet<Flag>;
