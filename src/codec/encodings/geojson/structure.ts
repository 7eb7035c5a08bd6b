import { member } from '../../value/members.ts';
import type { Value } from '../../value/model.ts';
import { plural } from '../../value/strings.ts';
import { expectItems, expectMember, expectNumber } from '../engine/payloads.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { asGeoObject, type GeoObject, type Level } from './types.ts';

// RFC 7946's structure. A member of the wrong type throws `Malformed`; a shape that is merely invalid warns.

const LEAST_POSITIONS = { line: 2, ring: 4 };

function checkPosition(position: Value): number[] {
  if (position.kind !== 'list') throw Malformed.expected('a position, such as [4.9, 52.4]', position);
  const numbers = position.items.map((item) => expectNumber(item));
  if (numbers.length < 2) throw Malformed.expected('a longitude and a latitude', position);
  return numbers;
}

function checkPath(path: Value, level: 'line' | 'ring', reader: Reader): void {
  const positions = expectItems(path);
  const least = LEAST_POSITIONS[level];
  if (positions.length < least) {
    const message = `A ${level} needs at least ${least} positions, but this one has ${plural(positions.length, 'position')}.`;
    reader.warn(path, 'geojson-too-few-positions', message);
  }
  if (level === 'line' || positions.length === 0) return;
  const last = positions[positions.length - 1];
  const [start, end] = [checkPosition(positions[0]).join(', '), checkPosition(last).join(', ')];
  if (start !== end) {
    const message = `This ring is not closed: it starts at [${start}] and ends at [${end}]. Repeat the first position at the end.`;
    reader.warn(last, 'geojson-open-ring', message);
  }
}

function checkCoordinates(coordinates: Value, levels: Level[], reader: Reader): void {
  let offGlobe: Value | undefined;
  const check = (value: Value, depth: number): void => {
    const level = levels[depth];
    if (level === 'position') {
      if (Math.abs(checkPosition(value)[1]) > 90) offGlobe ??= value;
      return;
    }
    for (const item of expectItems(value)) check(item, depth + 1);
    if (level !== 'list') checkPath(value, level, reader);
  };
  // The RFC allows an empty array for a geometry with no place.
  if (expectItems(coordinates).length > 0) check(coordinates, 0);
  if (offGlobe) {
    const message = 'This latitude is past 90°. GeoJSON puts the longitude first, and both are in degrees.';
    reader.warn(offGlobe, 'geojson-latitude', message);
  }
}

function expectGeometry(value: Value): void {
  const content = asGeoObject(value)?.content;
  if (content !== 'coordinates' && content !== 'geometries')
    throw Malformed.expected('a geometry, such as a Point or a Polygon', value);
}

function checkFeature({ object }: GeoObject, reader: Reader): void {
  const [geometry, properties, id] = ['geometry', 'properties', 'id'].map((name) => member(object, name));
  if (geometry && geometry.kind !== 'null') expectGeometry(geometry);
  if (properties && properties.kind !== 'null' && properties.kind !== 'dict')
    throw Malformed.expected('an object or null for "properties"', properties);
  if (id && !['str', 'int', 'float'].includes(id.kind))
    reader.warn(id, 'geojson-member', "A Feature's id must be a string or a number.");
  if (!geometry || !properties) {
    const message = `A Feature needs the member "${geometry ? 'properties' : 'geometry'}", which may be null.`;
    reader.warn(object, 'geojson-member', message);
  }
}

export function checkStructure(geo: GeoObject, reader: Reader): void {
  if (geo.content === 'geometry') return checkFeature(geo, reader);
  const content = expectMember(geo.object, geo.content);
  if (geo.levels) return checkCoordinates(content, geo.levels, reader);
  for (const item of expectItems(content)) {
    if (geo.content === 'geometries') expectGeometry(item);
    else if (asGeoObject(item)?.name !== 'Feature') throw Malformed.expected('a Feature', item);
  }
}
