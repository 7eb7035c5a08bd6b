/** CPython's own limit on printing or parsing an integer. */
export const MAX_PYTHON_DIGITS = 4300;
/** Characters of a date in free form, such as `3 May 2020`. */
export const LOOSE_DATE_LENGTH = 100;
/** Enough tags of one encoding for detection to stop looking. */
export const CONVINCING_TAG_COUNT = 200;
