import { SIZES } from '../codec/stream/limits.ts';
import { MEGABYTE } from '../codec/value/limits.ts';

/** Bytes, after decompression, up to which an input is read whole and in this process. */
export const SMALL_INPUT = SIZES.wholeUpTo;
/** Bytes of a file that are read at a time. */
export const CHUNK = MEGABYTE / 4;
/** Losses that are listed for one input, in all and of one kind. The rest are counted. */
export const MOST_LOSSES = { convert: { all: 20, alike: 1 }, check: { all: 100, alike: 10 } } as const;
/** Characters of a line that are shown on either side of a problem, and of the problem itself. */
export const EXCERPT_LENGTH = 40;
/** Characters of a value in a line of `diff`. */
export const PREVIEW_LENGTH = 100;
/** Work that ends sooner than this gets no progress bar. */
export const NOTICEABLE_MS = 500;
