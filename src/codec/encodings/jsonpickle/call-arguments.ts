import { dereference, member } from '../../value/members.ts';
import type { Value } from '../../value/model.ts';
import { Malformed } from '../engine/reader.ts';
import type { Call } from './rule.ts';

/** The items of a tuple or a list. */
export function sequenceOf(value: Value | undefined): Value[] | undefined {
  return value?.kind === 'tuple' || value?.kind === 'list' ? value.items : undefined;
}

export function expectSequence(value: Value | undefined): Value[] {
  const items = sequenceOf(value);
  if (!items) throw Malformed.expected('a tuple or an array', value);
  return items;
}

export function expectBytes(value: Value | undefined): Uint8Array {
  if (value?.kind !== 'bytes') throw Malformed.expected('bytes', value);
  return value.data;
}

/** An attribute, which some versions of Python and of the library store in the state. */
export function attribute({ attributes, state }: Call, name: string): Value | undefined {
  // A class with slots has a pair of dicts for its state.
  const stored = state?.kind === 'tuple' ? state.items.at(-1) : state;
  return member(attributes, name) ?? (stored?.kind === 'dict' ? member(stored, name) : undefined);
}

/** A member of a dict or a field of a record, looking through references on both sides. */
export function partOf(holder: Value | undefined, name: string): Value | undefined {
  const value = holder && dereference(holder);
  const part =
    value?.kind === 'dict'
      ? member(value, name)
      : value?.kind === 'record'
        ? value.items[value.fields.indexOf(name)]
        : undefined;
  return part && dereference(part);
}

/** The arguments of a call that was kept as a record. */
export function argumentsOf(call: Value | undefined): Value[] | undefined {
  const record = call && dereference(call);
  if (record?.kind !== 'record') return undefined;
  return record.storage === 'arguments' ? record.items : sequenceOf(partOf(record, 'args'));
}
