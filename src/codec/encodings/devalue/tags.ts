import { TYPED_ARRAYS } from '../../value/arrays.ts';

/** The negative numbers that stand in place of an index. */
export const CONSTANTS = {
  undefined: -1,
  hole: -2,
  NaN: -3,
  Infinity: -4,
  '-Infinity': -5,
  '-0': -6,
  /** Opens an array that lists its length, then each position and index. */
  sparse: -7,
} as const;

const TEMPORAL =
  'Duration Instant PlainDate PlainTime PlainDateTime PlainMonthDay PlainYearMonth ZonedDateTime';

/** The types that are written as their `toString()`, and that only a `builtin` can hold. */
const TEXT_TAGS: ReadonlySet<string> = new Set([
  'URLSearchParams',
  ...TEMPORAL.split(' ').map((name) => `Temporal.${name}`),
]);

/** Followed by the index of an ArrayBuffer, and for a part of it an offset and a length. */
export const VIEW_TAGS: ReadonlySet<string> = new Set([...TYPED_ARRAYS.keys(), 'Float16Array', 'DataView']);

/** Followed by strings. */
export const LEAF_TAGS: ReadonlySet<string> = new Set([
  'Date',
  'BigInt',
  'RegExp',
  'URL',
  'ArrayBuffer',
  ...TEXT_TAGS,
]);

/** Followed by indexes; in `null`, an object without a prototype, each has its key in front. */
export const CONTAINER_TAGS: ReadonlySet<string> = new Set(['Set', 'Map', 'Object', 'null']);

export const isBuiltInTag = (tag: string): boolean =>
  LEAF_TAGS.has(tag) || VIEW_TAGS.has(tag) || CONTAINER_TAGS.has(tag);
