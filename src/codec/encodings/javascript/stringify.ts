import { cellAt } from '../../value/arrays.ts';
import { str } from '../../value/build.ts';
import { isSymbol } from '../../value/javascript.ts';
import { dereference, member } from '../../value/members.ts';
import type { ArrayValue, DictValue, NumberValue, Value } from '../../value/model.ts';
import { isFiniteText, quantityKey } from '../../value/numbers.ts';
import { shorten } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import type { Writing } from '../engine/encoding.ts';
import { assumeUtcIfUnknown } from '../engine/instants.ts';
import { array, literal, object, omitted, template, type Shape } from '../engine/shapes.ts';
import { inObjectOrder, ownProperties, withoutSymbolKeys } from './properties.ts';
import { isoStringOf, printedNumber } from './scalars.ts';

const EMPTY = object([], []);
const bufferJson = template('type', 'data');

const SPREADS = { Set: '[...set]', Map: 'Object.fromEntries(map) or [...map]' };

export const isFunction = (value: Value): boolean => value.kind === 'symbol' && value.role !== 'module';

/** Whether `JSON.stringify` would call a function of the object's own, whose result only running it tells. */
export function hasToJson(value: DictValue): boolean {
  const hook = member(value, 'toJSON');
  return !!hook && isFunction(dereference(hook));
}

/** What the value's `toJSON` method is known to give. */
export function toJsonOf(value: Value): Value | undefined {
  if (value.kind === 'record') return value.javascript?.toJson;
  const hook = value.kind === 'dict' && value.subtype !== 'Map' ? member(value, 'toJSON') : undefined;
  return hook?.kind === 'symbol' ? hook.returns : undefined;
}

function writeNumber(number: NumberValue, source: Value, writing: Writing): Shape {
  if (number.kind === 'int' && number.subtype === 'bigint')
    return writing.refuse(source, 'TypeError', 'it does not know how to serialize a BigInt');
  if (!isFiniteText(String(Number(number.text)))) {
    writing.warn(
      source,
      'non-finite-to-null',
      `JSON has no ${Number(number.text)}, so it is written as null.`,
    );
    return null;
  }
  const printed = printedNumber(number);
  if (
    source.kind === 'int' &&
    printed !== source &&
    source.text !== '-0' &&
    quantityKey(source.text) !== quantityKey(printed.text)
  ) {
    const message = `A JavaScript number cannot hold ${shorten(source.text)}, so it becomes ${printed.text}.`;
    writing.warn(source, 'number-rounded', message);
  }
  return printed === source ? source : literal(printed);
}

function writeMembers(value: DictValue, source: Value, writing: Writing): Shape {
  if (hasToJson(value)) return writing.unknown(source, 'what its toJSON method returns');
  const members = withoutSymbolKeys(inObjectOrder(value, writing));
  return members === source ? source : object(members.keys, members.items);
}

function writeEmptied(name: keyof typeof SPREADS, size: number, source: Value, writing: Writing): Shape {
  const message = `A ${name} is written as {}, so all that it holds is lost. Write ${SPREADS[name]} in its place.`;
  if (size > 0) writing.warn(source, 'contents-lost', message);
  return EMPTY;
}

function writeCells(value: ArrayValue, source: Value, writing: Writing): Shape {
  const { length } = value.cells;
  if (length > 0 && value.dtype.endsWith('int64'))
    return writing.refuse(source, 'TypeError', 'it does not know how to serialize a BigInt');
  const cells = Array.from({ length }, (_, index) => cellAt(value, index) as NumberValue);
  return object(
    cells.map((_, index) => str(String(index))),
    cells.map((cell) => (isFiniteText(cell.text) ? literal(printedNumber(cell)) : null)),
  );
}

/**
 * What `JSON.stringify` makes of one value, which flatted and superjson leave to it too. `value` is `source`
 * as JavaScript has it. Where the result is a `Value`, it is `source` itself, and is JSON as it stands.
 */
export function stringify(value: Value, source: Value, writing: Writing): Shape {
  assumeUtcIfUnknown(source, writing);
  const iso = isoStringOf(value);
  if (iso !== undefined) return iso;
  const converted = toJsonOf(value);
  if (converted?.kind === 'opaque') return writing.unknown(source, 'what its toJSON method returns');
  if (converted) return stringify(converted, source, writing);
  switch (value.kind) {
    case 'null':
    case 'bool':
    case 'str':
      return value === source ? source : literal(value);
    case 'int':
    case 'float':
      return writeNumber(value, source, writing);
    case 'list':
      return value === source ? source : array(value.items);
    case 'dict':
      return value.subtype === 'Map'
        ? writeEmptied('Map', value.items.length, source, writing)
        : writeMembers(value, source, writing);
    case 'set':
      return writeEmptied('Set', value.items.length, source, writing);
    case 'undefined':
    case 'symbol':
      return omitted();
    case 'boxed':
      return stringify(value.items[0], source, writing);
    case 'url':
      return value.text;
    case 'builtin':
      if (isSymbol(value)) return omitted();
      return value.name === 'URLSearchParams' ? EMPTY : value.text;
    case 'bytes':
      return value.className === 'Buffer' ? bufferJson('Buffer', array([...value.data])) : EMPTY;
    case 'ndarray':
      return writeCells(value, source, writing);
    case 'record':
      if (value.unknown) return writing.unknown(value);
      if (value.javascript?.mayHaveToJson)
        writing.assume(source, `${shorten(typeName(value))} has no toJSON method`);
      return writeMembers(ownProperties(value), source, writing);
    case 'custom':
    case 'error':
      return writeMembers(ownProperties(value), source, writing);
    case 'opaque':
      return writing.unknown(value);
    default:
      return EMPTY;
  }
}
