import { member } from '../../value/members.ts';
import type { DictValue, Value } from '../../value/model.ts';

interface GeoType {
  name: string;
  /** The member that holds the content. */
  content: 'coordinates' | 'geometries' | 'geometry' | 'features';
  /** What each level of arrays in `coordinates` is, from the outside in. */
  levels?: Level[];
}

export type Level = 'list' | 'line' | 'ring' | 'position';

const TYPES: readonly GeoType[] = [
  { name: 'Point', content: 'coordinates', levels: ['position'] },
  { name: 'MultiPoint', content: 'coordinates', levels: ['list', 'position'] },
  { name: 'LineString', content: 'coordinates', levels: ['line', 'position'] },
  { name: 'MultiLineString', content: 'coordinates', levels: ['list', 'line', 'position'] },
  { name: 'Polygon', content: 'coordinates', levels: ['list', 'ring', 'position'] },
  { name: 'MultiPolygon', content: 'coordinates', levels: ['list', 'list', 'ring', 'position'] },
  { name: 'GeometryCollection', content: 'geometries' },
  { name: 'Feature', content: 'geometry' },
  { name: 'FeatureCollection', content: 'features' },
];

const BY_NAME = new Map(TYPES.map((type) => [type.name, type]));

export interface GeoObject extends GeoType {
  object: DictValue;
}

/** The value with its type, when it is an object whose `type` member is one of GeoJSON's. */
export function asGeoObject(value: Value): GeoObject | undefined {
  if (value.kind !== 'dict') return undefined;
  const name = member(value, 'type');
  const type = name?.kind === 'str' ? BY_NAME.get(name.value) : undefined;
  return type && { name: type.name, content: type.content, levels: type.levels, object: value };
}
