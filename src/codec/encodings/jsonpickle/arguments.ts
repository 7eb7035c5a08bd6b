import type { LibraryOptions } from '../engine/library-options.ts';

export const KEYS = {
  keys: { type: 'flag', default: false, help: 'Keeps keys that are not strings, as JSON after json://.' },
} as const satisfies LibraryOptions;

export const PICKLE_ARGUMENTS = {
  ...KEYS,
  make_refs: { type: 'flag', default: true, help: 'Writes a py/id for a value that it has met before.' },
} as const satisfies LibraryOptions;
