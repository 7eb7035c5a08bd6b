import type { DateTimeValue, TimeValue } from '../../value/model.ts';
import { utcOffset } from '../../value/zones.ts';
import type { Writing } from '../engine/encoding.ts';

/** `utcoffset()` in seconds, or nothing for a naive value. `tzlocal()` counts as UTC. */
export function offsetOf(value: DateTimeValue | TimeValue, writing: Writing): number | undefined {
  const offset = utcOffset(value);
  if (offset !== undefined || !value.zone || value.kind === 'time') return offset;
  if (value.zone.kind !== 'local') {
    writing.assume(value, 'this time has no offset, since its zone is not known here');
    return undefined;
  }
  writing.assume(value, 'this time zone is UTC on the machine that writes it');
  return 0;
}
