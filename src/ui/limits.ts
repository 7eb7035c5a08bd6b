// Where the page shows less, to stay quick. Lengths are in characters.

/** A textarea gets slow with more. */
export const TEXTAREA_LENGTH = 40_000;
/** A longer text is loaded afresh and in parts, never put in by one edit. */
export const LARGE_TEXT_LENGTH = 1024 * 1024;
/** How much text an editor is given in one task. */
export const FILL_LENGTH = 96 * 1024;
/** Wrapping measures every line. */
export const WRAPPED_TEXT_LENGTH = 200_000;
/** Monaco shows no more of a line unless it is wrapped. */
export const UNWRAPPED_LINE_LENGTH = 10_000;
/** What is shown of a first line longer than that, in a text too long to wrap. */
export const MINIFIED_LINE_LENGTH = 2000;
/** The search for invisible characters runs at each keystroke. */
export const ZERO_WIDTH_SEARCH_LENGTH = 200_000;
export const MOST_ZERO_WIDTH_MARKS = 200;
/** A span for each token of a longer text would make the page slow. */
export const COLOURED_LISTING_LENGTH = 30_000;
/** Browsers cap an element's height, so a longer list is shown in parts. */
export const ROWS_PER_PART = 500_000;
/** Imports stand at the top of a file. */
export const IMPORT_SEARCH_LENGTH = 64 * 1024;
/** Work that ends sooner than this is never mentioned. */
export const NOTICEABLE_MS = 300;
/** Characters of one masked text that Share shows. A text box with more is slow to lay out. */
export const MASK_PREVIEW_LENGTH = 100_000;
