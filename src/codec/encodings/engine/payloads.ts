import { fromBase64 } from '../../value/bytes.ts';
import { member } from '../../value/members.ts';
import type { DictValue, Value } from '../../value/model.ts';
import { Malformed } from './reader.ts';

// Each takes a part of a tag's payload, or throws a `Malformed` that says what was expected.

export function expectString(value: Value | undefined, exception?: string): string {
  if (value?.kind !== 'str') throw Malformed.expected('a string', value, exception);
  return value.value;
}

export function expectItems(value: Value | undefined, exception?: string): Value[] {
  if (value?.kind !== 'list') throw Malformed.expected('an array', value, exception);
  return value.items;
}

export function expectObject(value: Value | undefined, exception?: string): DictValue {
  if (value?.kind !== 'dict') throw Malformed.expected('an object', value, exception);
  return value;
}

export function expectNumber(value: Value | undefined, exception?: string): number {
  if (value?.kind !== 'int' && value?.kind !== 'float')
    throw Malformed.expected('a number', value, exception);
  return Number(value.text);
}

export function expectBigInt(value: Value | undefined, exception?: string): bigint {
  if (value?.kind !== 'int') throw Malformed.expected('an integer', value, exception);
  return BigInt(value.text);
}

export function expectInteger(value: Value | undefined, exception?: string): number {
  const integer = value?.kind === 'int' ? Number(value.text) : NaN;
  if (!Number.isSafeInteger(integer)) throw Malformed.expected('an integer within 2^53', value, exception);
  return integer;
}

export function expectMember(object: DictValue, name: string, exception = 'KeyError'): Value {
  const value = member(object, name);
  if (!value) throw new Malformed(`the member "${name}" is missing`, exception, object);
  return value;
}

/** A string that `parse` understands; `wanted` describes such a string. */
export function expectParsed<T>(
  value: Value | undefined,
  wanted: string,
  parse: (text: string) => T | undefined,
  exception = 'ValueError',
): T {
  const parsed = parse(expectString(value));
  if (parsed === undefined) throw Malformed.expected(wanted, value, exception);
  return parsed;
}

export function expectBase64(value: Value | undefined, exception = 'binascii.Error'): Uint8Array {
  return expectParsed(value, 'base64', fromBase64, exception);
}
