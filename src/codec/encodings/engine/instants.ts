import type { Value } from '../../value/model.ts';
import { utcOffset } from '../../value/zones.ts';
import type { Writing } from './encoding.ts';

/** For a library that writes an instant: a zone whose offset is not known counts as UTC, which is a guess. */
export function assumeUtcIfUnknown(value: Value, writing: Writing): void {
  if (value.kind === 'datetime' && value.zone && utcOffset(value) === undefined)
    writing.assume(value, "this time's zone is UTC");
}
