import type { DictValue, Kind, Value } from '../../value/model.ts';

/** The kind of each type's payload. A boto3 client gives binary data as bytes, where JSON has base64. */
const PAYLOAD_KINDS = {
  S: ['str'],
  N: ['str'],
  B: ['str', 'bytes'],
  BOOL: ['bool'],
  NULL: ['bool'],
  SS: ['list'],
  NS: ['list'],
  BS: ['list'],
  L: ['list'],
  M: ['dict'],
} as const satisfies Record<string, readonly Kind[]>;

/** The members of requests, responses and stream records that hold an item or a list of them. */
export const ITEM_HOLDERS = new Set([
  ...['Item', 'Items', 'Attributes', 'Responses', 'LastEvaluatedKey'],
  ...['Key', 'Keys', 'NewImage', 'OldImage', 'ExclusiveStartKey', 'ExpressionAttributeValues'],
]);

export type TypeName = keyof typeof PAYLOAD_KINDS;
export const TYPES = Object.keys(PAYLOAD_KINDS) as TypeName[];

/** The type that an object's one key names. */
export function typeOf(json: Value): TypeName | undefined {
  if (json.kind !== 'dict' || json.keys.length !== 1) return undefined;
  const [key] = json.keys;
  return key.kind === 'str' && Object.hasOwn(PAYLOAD_KINDS, key.value) ? (key.value as TypeName) : undefined;
}

/** Whether this is an attribute value, such as `{"S": "a"}`, as far as its own payload shows. */
export function isAttribute(json: Value): json is DictValue {
  const type = typeOf(json);
  if (!type) return false;
  const [payload] = (json as DictValue).items;
  if (!(PAYLOAD_KINDS[type] as readonly Kind[]).includes(payload.kind)) return false;
  return (type !== 'L' && type !== 'M') || (payload as DictValue).items.every(typeOf);
}

/** An item is an object of attribute values, with no `M` round it. */
export function isItem(json: Value): json is DictValue {
  return json.kind === 'dict' && json.items.every(isAttribute);
}
