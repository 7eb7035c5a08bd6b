// How far unwrapping goes. Lengths are in characters.

/** A gzip file can be made to hold itself. */
export const MOST_LAYERS = 16;
/** What may come before the document: headers, prose or log lines. */
export const PREAMBLE_LENGTH = 16_384;
export const MOST_LOG_LINES_BEFORE = 20;
/** Records of a log that open and never close, after which each is taken to end with its line. */
export const MOST_UNCLOSED_RECORDS = 10;
export const LOG_PREFIX_LENGTH = 1000;
/** How soon a prompt, a literal, a CSV cell or percent-encoding must show what it is. */
export const OPENING_LENGTH = 400;
/** The first line of a text whose lines are each base64. */
export const BASE64_LINE_LENGTH = 65_536;
/** How much of a file's text beyond ASCII its code page is guessed from. */
export const CODE_PAGE_SAMPLE_BYTES = 4096;
export const MOST_OTHER_CODE_PAGES = 3;

/** Characters of a console session that are searched for signs of a program. */
export const PROGRAM_LENGTH = 20_000;

/** Levels of brackets in the fields of a log line. */
export const DEEPEST_LOG_FIELD = 30;
