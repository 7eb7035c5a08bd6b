import { dict, float, int, list, nullValue, str } from '../../value/build.ts';
import { member } from '../../value/members.ts';
import type { DictValue, FloatValue, Value } from '../../value/model.ts';
import { floatText, quantityKey, roundToPlaces } from '../../value/numbers.ts';
import { expectInteger, expectMember } from '../engine/payloads.ts';
import { Malformed } from '../engine/reader.ts';
import { isTruthy } from '../python/stdlib.ts';
import { asGeoObject, type GeoObject } from './types.ts';

// What the library's classes make of their members. Both directions go through their constructors.

const DEFAULT_PLACES = 6;

/** The very same node when rounding leaves its digits alone. */
function rounded(number: FloatValue, places: number): FloatValue {
  const { text } = number;
  if (text.length <= 15 && text.length - text.indexOf('.') <= places + 1 && !/e/i.test(text)) return number;
  const result = floatText(roundToPlaces(Number(text), places));
  return quantityKey(result) === quantityKey(text) ? number : float(result, number);
}

/** The value, unless Python counts it as false. */
function truthy(value: Value | undefined): Value | undefined {
  return value && isTruthy(value) ? value : undefined;
}

/** Hears of a number that rounding changes, and gives the one to keep. */
type OnRound = (before: FloatValue, after: FloatValue) => FloatValue;

function cleanCoordinates(value: Value, places: () => number, onRound?: OnRound): Value {
  if (value.kind === 'int') return value;
  if (value.kind === 'bool') return int(Number(value.value), value);
  if (value.kind === 'float') {
    const result = rounded(value, places());
    return result !== value && onRound ? onRound(value, result) : result;
  }
  if (value.kind !== 'list' && value.kind !== 'tuple')
    throw Malformed.expected('a number', value, 'ValueError');
  const items: Value[] = [];
  for (const item of value.items) items.push(cleanCoordinates(item, places, onRound));
  return value.kind === 'list' && items.every((item, index) => item === value.items[index])
    ? value
    : list(items, value);
}

/** The members that the constructor takes by name, in the order it stores them. Those it drops have no value. */
type Arguments = [name: string, value: Value | undefined][];

function geometryArguments(object: DictValue, onRound?: OnRound): Arguments {
  const coordinates = truthy(member(object, 'coordinates')) ?? list([]);
  if (!('items' in coordinates))
    throw Malformed.expected(
      'an array of coordinates',
      coordinates,
      coordinates.kind === 'str' ? 'ValueError' : 'TypeError',
    );
  const precision = member(object, 'precision');
  const places = (): number =>
    precision && precision.kind !== 'null' ? Math.max(expectInteger(precision), 0) : DEFAULT_PLACES;
  return [
    ['precision', undefined],
    ['validate', undefined],
    ['coordinates', cleanCoordinates(coordinates, places, onRound)],
  ];
}

function featureArguments(object: DictValue): Arguments {
  const id = member(object, 'id');
  const geometry = truthy(member(object, 'geometry'));
  if (geometry && !asGeoObject(geometry)) throw Malformed.expected('a geometry', geometry, 'ValueError');
  return [
    ['id', id?.kind === 'null' ? undefined : id],
    ['geometry', geometry ?? nullValue()],
    ['properties', truthy(member(object, 'properties')) ?? dict([], [])],
  ];
}

function argumentsOf({ object, content }: GeoObject, onRound?: OnRound): Arguments {
  if (content === 'coordinates') return geometryArguments(object, onRound);
  if (content === 'geometry') return featureArguments(object);
  if (content === 'features') return [[content, expectMember(object, content, 'TypeError')]];
  return [[content, truthy(member(object, content)) ?? list([])]];
}

/** The type comes first, then foreign members, then the class's own. Throws `Malformed` where the class raises. */
export function construct(geo: GeoObject, onRound?: OnRound): DictValue {
  const { object } = geo;
  if (member(object, 'self')) throw new Malformed('a member is named "self"', 'TypeError', object);
  const named = argumentsOf(geo, onRound);
  const keys: Value[] = [str('type')];
  const items = [expectMember(object, 'type')];
  for (const [index, key] of object.keys.entries()) {
    if (key.kind === 'str' && (key.value === 'type' || named.some(([name]) => name === key.value))) continue;
    keys.push(key);
    items.push(object.items[index]);
  }
  for (const [name, value] of named) {
    if (!value) continue;
    keys.push(str(name));
    items.push(value);
  }
  return { ...object, keys, items, subtype: 'GeoJSON' };
}
