import { Hashing, isUnhashable } from '../../syntax/python/hashing.ts';
import { make, tuple } from '../../value/build.ts';
import { fromBase64 } from '../../value/bytes.ts';
import { parseIsoDate } from '../../value/iso.ts';
import type { DictValue, Value } from '../../value/model.ts';
import { decimalText, reduceFraction } from '../../value/numbers.ts';
import { preview } from '../../value/preview.ts';
import { typeName } from '../../value/type-names.ts';
import { transform, transformGraph, visit } from '../../value/walk.ts';
import { censusOf } from '../engine/census.ts';
import { expectBigInt, expectObject, expectParsed, expectString } from '../engine/payloads.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { isTuple, iterate } from './stdlib.ts';

// The Python calls that tag readers hand their payloads to. Each throws `Malformed` where Python raises.

/** Python's `object_hook`: sees every object, after the objects inside it. */
export function withObjectHook(json: Value, reader: Reader, hook: (object: DictValue) => Value): Value {
  const walk = reader.predicting || !censusOf(json).mayHaveRefs ? transform : transformGraph;
  return walk(json, (value) => (value.kind === 'dict' ? hook(value) : value));
}

export function expectIterable(payload: Value | undefined): Value[] {
  const items = payload && iterate(payload);
  if (!items) throw Malformed.expected('an array', payload);
  return items;
}

/** The members of an object that is passed as `**keywords`. */
export function expectKeywords(payload: Value | undefined, allowed: readonly string[]): DictValue {
  const object = expectObject(payload);
  const stray = object.keys.findIndex((key) => key.kind !== 'str' || !allowed.includes(key.value));
  if (stray < 0) return object;
  const reason = `the member ${preview(object.keys[stray], 40)} is not one of ${allowed.join(', ')}`;
  throw new Malformed(reason, 'TypeError', object.items[stray]);
}

export function readDecimal(payload: Value | undefined): Value {
  const isNumber = payload?.kind === 'int' || payload?.kind === 'float';
  const text = decimalText(isNumber ? payload.text : expectString(payload), payload);
  if (text === undefined) throw Malformed.expected('a decimal number', payload, 'InvalidOperation');
  return make('decimal', { text });
}

export function readFractionTerms(top: Value | undefined, bottom: Value | undefined): Value {
  const [numerator, denominator] = [expectBigInt(top), expectBigInt(bottom)];
  if (denominator === 0n) throw new Malformed('the denominator is zero', 'ZeroDivisionError', bottom);
  return make('fraction', reduceFraction(numerator, denominator));
}

/** `strptime(text, '%Y-%m-%d')`, which lets a month or a day have one digit. */
export function readStrictDate(payload: Value | undefined): Value {
  const parse = (text: string): ReturnType<typeof parseIsoDate> =>
    parseIsoDate(text.replace(/-(\d)(?!\d)/g, '-0$1'));
  return make('date', expectParsed(payload, 'a date such as 2024-05-17', parse));
}

/** `b64decode`. It needs the padding, which a user's payload may go without. */
export function readBase64(payload: Value | undefined, reader: Reader): Uint8Array {
  const data = expectParsed(payload, 'base64', fromBase64, 'binascii.Error');
  if (payload && data.length % 3 !== 0 && !expectString(payload).includes('='))
    reader.libraryRaises(payload, 'binascii.Error', 'the base64 has no padding');
  return data;
}

function firstUnhashable(root: Value): Value | undefined {
  let found: Value | undefined;
  visit(root, (value) => {
    if (isUnhashable(value)) found ??= value;
    return !found && isTuple(value);
  });
  return found;
}

/** A set member or a dict key. An array there can only have been a tuple, so a user gets the tuple. */
export function hashable(value: Value, reader: Reader): Value {
  const fault = 'items' in value || isUnhashable(value) ? firstUnhashable(value) : undefined;
  if (!fault) return value;
  reader.libraryRaises(fault, 'TypeError', `a ${typeName(fault)} cannot be a set member or a key`);
  return transform(value, (part) => (part.kind === 'list' ? tuple(part.items, part) : part));
}

export function readSet(kind: 'set' | 'frozenset', payload: Value | undefined, reader: Reader): Value {
  const members = expectIterable(payload);
  if (areFewDistinctScalars(members)) return make(kind, { items: members });
  const items = new Hashing(reader.findings).members(members.map((item) => hashable(item, reader)));
  return make(kind, { items });
}

const FEW_MEMBERS = 16;

/** Most sets are a handful of strings or integers, which need no hashing. */
function areFewDistinctScalars(members: Value[]): boolean {
  if (members.length > FEW_MEMBERS) return false;
  const texts: string[] = [];
  for (const item of members) {
    const text = item.kind === 'str' ? item.value : item.kind === 'int' && item.text;
    if (text === false || texts.includes(text)) return false;
    texts.push(text);
  }
  return true;
}
