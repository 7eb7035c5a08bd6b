import { bool, make, nullValue, str } from '../../value/build.ts';
import type { DictValue, Value } from '../../value/model.ts';
import { transform, transformGraph, visit } from '../../value/walk.ts';
import { expectBase64, expectItems, expectObject, expectString } from '../engine/payloads.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { readDecimal, readSet } from '../python/constructors.ts';
import { numberFault } from './numbers.ts';
import { isAttribute, isItem, typeOf, type TypeName } from './types.ts';

type Read = (payload: Value, reader: Reader) => Value;

const readString: Read = (payload) => str(expectString(payload));

const readNumber: Read = (payload, reader) => {
  const number = readDecimal(payload);
  const fault = number.kind === 'decimal' ? numberFault(number.text) : undefined;
  if (fault) reader.libraryRaises(payload, fault.exception, fault.reason);
  return number;
};

/** boto3 wraps the bytes in a class of its own, which says nothing more about them. */
const readBinary: Read = (payload, reader) => {
  const bytes = make('bytes', { data: payload.kind === 'bytes' ? payload.data : expectBase64(payload) });
  if (!reader.predicting) return bytes;
  return make('instance', {
    module: 'boto3.dynamodb.types',
    name: 'Binary',
    fields: ['value'],
    items: [bytes],
  });
};

const readBool: Read = (payload) => {
  if (payload.kind !== 'bool') throw Malformed.expected('true or false', payload);
  return bool(payload.value);
};

function setOf(readMember: Read): Read {
  return (payload, reader) =>
    readSet(
      'set',
      make('list', { items: expectItems(payload).map((item) => readMember(item, reader)) }),
      reader,
    );
}

const READERS: Record<TypeName, Read> = {
  S: readString,
  N: readNumber,
  B: readBinary,
  BOOL: readBool,
  NULL: () => nullValue(),
  SS: setOf(readString),
  NS: setOf(readNumber),
  BS: setOf(readBinary),
  L: (payload) => make('list', { items: expectItems(payload) }),
  M: (payload) => ({ ...expectObject(payload) }),
};

/**
 * The attribute values, wherever they lie: in a bare item, or in a response or a stream record, whose other
 * members are ordinary JSON. It looks from the outside in, since an attribute may be named `S` or `M`.
 */
function findAttributes(root: Value): Set<Value> {
  const attributes = new Set<Value>();
  const payloads = new Set<Value>();
  const markMembers = ({ items }: { items: Value[] }): void => {
    for (const item of items) if (typeOf(item)) attributes.add(item);
  };
  visit(root, (json) => {
    if (json.kind !== 'dict' || payloads.has(json)) return true;
    if (!attributes.has(json) && (isItem(json) || !isAttribute(json))) {
      // Beside a sound attribute, one with a wrong payload is a fault to report.
      if ((json as DictValue).items.some(isAttribute)) markMembers(json);
      return true;
    }
    attributes.add(json);
    const [payload] = json.items;
    if (payload.kind !== (typeOf(json) === 'M' ? 'dict' : 'list') || !/^[LM]$/.test(typeOf(json) ?? ''))
      return false;
    payloads.add(payload);
    markMembers(payload as DictValue);
    return true;
  });
  return attributes;
}

function checkMembers(type: TypeName, [payload]: Value[]): void {
  const stray =
    (type === 'L' || type === 'M') && 'items' in payload && payload.items.find((item) => !typeOf(item));
  if (stray) throw Malformed.expected('an attribute value such as {"S": "text"}', stray);
}

export function readAttributes(root: Value, reader: Reader): Value {
  const attributes = findAttributes(root);
  return (reader.predicting ? transform : transformGraph)(root, (json, original) => {
    const type = attributes.has(original) && typeOf(original);
    if (!type) return json;
    return reader.tag(original, type, () => {
      checkMembers(type, (original as DictValue).items);
      return READERS[type]((json as DictValue).items[0], reader);
    });
  });
}
