import type { Value, ValueOf } from './model.ts';

/** Whether the text names this value without telling what it holds. */
export function isUnknown(
  value: Value,
): value is ValueOf<'opaque'> | (ValueOf<'record'> & { unknown: true }) {
  return value.kind === 'opaque' || (value.kind === 'record' && value.unknown === true);
}

/** Whether not even its type is known. */
export function isMystery(value: Value): boolean {
  return isUnknown(value) && !(value.kind === 'opaque' && value.specimen);
}

/** A sentence that says what to print in place of an unknown value, or nothing. */
export function adviceFor(value: Value): string {
  if (value.kind === 'opaque') return value.advice ?? 'Print it in full, and paste that.';
  return isUnknown(value) ? 'Print type(x).__mro__ and vars(x) to see what it is, and paste those.' : '';
}
