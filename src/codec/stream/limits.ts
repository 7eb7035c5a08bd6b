import { MEGABYTE } from '../value/limits.ts';

// What streaming holds at a time. Lengths are in bytes.

/** Tests shrink these, so that a short document meets every case. */
export interface Sizes {
  /** Input up to this long, once inflated, is not streamed: the whole-document path takes it. */
  wholeUpTo: number;
  /** The start of a pipe that is kept, so that it can be read again. The first line's end is looked for this far. */
  keptInput: number;
  /** The start of the output that is held back, so that an early surprise leaves nothing written. */
  heldOutput: number;
  /** How much input is scanned at a time, and about how long a piece is. */
  block: number;
  /** The output of a container or a string past which it is cut into pieces. */
  huge: number;
}

export const SIZES: Sizes = {
  wholeUpTo: 4 * MEGABYTE,
  keptInput: 16 * MEGABYTE,
  heldOutput: 4 * MEGABYTE,
  block: 64 * 1024,
  huge: MEGABYTE,
};

/** Past these, keys are data, and remembering them would only cost memory. */
export const MOST_KNOWN_KEYS = 8192;
export const LONGEST_KNOWN_KEY = 128;
/** One level of indentation that the reformatter takes. It keeps room for the deepest line. */
export const LONGEST_INDENT = 64;
/** Characters on each side of a problem that its excerpt shows. */
export const EXCERPT_REACH = 80;
/** The first members of an outermost object, among which a format that is known by them is looked for. */
export const ROOT_MEMBERS_WATCHED = 64;
