import type { LibraryOptions } from '../engine/library-options.ts';
import { SKIPKEYS } from '../engine/skipped-keys.ts';

export const PRIMITIVE_ARGUMENTS = {
  allow_nan: { type: 'flag', default: false, help: 'Writes NaN and the infinities, which are not JSON.' },
  ...SKIPKEYS,
} as const satisfies LibraryOptions;

export const TRICKS_ARGUMENTS = {
  ndarray_compact: {
    type: 'flag-or-count',
    default: false,
    within: 'properties',
    help: 'Stores an array as base64, gzipped where that pays.',
  },
  primitives: { type: 'flag', default: false, help: 'Writes plain lists and strings in place of tags.' },
  ...PRIMITIVE_ARGUMENTS,
} as const satisfies LibraryOptions;
