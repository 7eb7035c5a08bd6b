import { LIMITS } from '../value/limits.ts';

/** Levels of JSON that may be written. A tag puts up to six around a child. */
export const MAX_JSON_DEPTH = LIMITS.nesting * 6 + 10;
/** Characters of a date in free form, such as `3 May 2020`. */
export const LOOSE_DATE_LENGTH = 100;
/** Enough tags of one encoding for detection to stop looking. */
export const CONVINCING_TAG_COUNT = 200;
/** The arrays and objects that may lie around a value. pydantic writes deeper than it reads. */
export const PYDANTIC_DEPTH = { written: 254, read: 200 } as const;
/** Levels of arrays and objects. */
export const ORJSON_DEPTH = 254;
/** Levels of lists and maps that the service stores, and that boto3 writes within Python's default stack. */
export const DYNAMODB_DEPTH = { stored: 32, written: 332 } as const;
/** Characters of a container that is written as a key. It may hold a cycle. */
export const MAX_CONTAINER_TEXT = 100_000;
