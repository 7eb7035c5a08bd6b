// How much source is made, and of what.

/** Past about this many characters, source code is of no use to read or to paste. */
export const MAX_CODE_LENGTH = 1_000_000;

/** Python's parser refuses 200 open brackets, and code is unreadable long before. */
export const MAX_CODE_DEPTH = 24;

export const MAX_ENUM_VALUE_DEPTH = 8;

export const MAX_NAME_LENGTH = 100;
