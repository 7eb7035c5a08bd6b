import { member } from '../../src/codec/value/members.ts';
import type { Value } from '../../src/codec/value/model.ts';
import { plural } from '../../src/codec/value/strings.ts';
import { visit } from '../../src/codec/value/walk.ts';
import { MOST_DRAWN_POSITIONS } from '../limits.ts';
import type { OutlineDetail } from './protocol.ts';

type Position = [x: number, y: number];
type Layer = 'areas' | 'lines' | 'points';

const LAYERS = new Map<string, Layer>([
  ['Point', 'points'],
  ['MultiPoint', 'points'],
  ['LineString', 'lines'],
  ['MultiLineString', 'lines'],
  ['Polygon', 'areas'],
  ['MultiPolygon', 'areas'],
]);
const HOLDERS = ['Feature', 'FeatureCollection', 'GeometryCollection'];

function geoType(value: Value): string {
  const type = value.kind === 'dict' ? member(value, 'type') : undefined;
  return type?.kind === 'str' ? type.value : '';
}

function positionOf(value: Value): Position | undefined {
  const numbers =
    'items' in value
      ? value.items
          .slice(0, 2)
          .map((item) => (item.kind === 'int' || item.kind === 'float' ? Number(item.text) : NaN))
      : [];
  return numbers.length === 2 && numbers.every(Number.isFinite) ? (numbers as Position) : undefined;
}

function collectRuns(root: Value): { layer: Layer; positions: Position[] }[] {
  const runs: { layer: Layer; positions: Position[] }[] = [];
  visit(root, (value) => {
    const layer = LAYERS.get(geoType(value));
    const coordinates = layer && value.kind === 'dict' ? member(value, 'coordinates') : undefined;
    if (!layer || !coordinates) return true;
    visit(coordinates, (part) => {
      const own = positionOf(part);
      const positions = own
        ? [own]
        : 'items' in part
          ? part.items.map(positionOf).filter((position) => position !== undefined)
          : [];
      if (positions.length > 0) runs.push({ layer, positions });
      return positions.length === 0;
    });
    return false;
  });
  return runs;
}

/** A drawing of a GeoJSON geometry, feature or collection, north up and with equal scales. */
export function outlineOf(value: Value): OutlineDetail | undefined {
  const type = geoType(value);
  const runs = LAYERS.has(type) || HOLDERS.includes(type) ? collectRuns(value) : [];
  const all = runs.flatMap((run) => run.positions);
  if (all.length === 0) return undefined;
  const [[west, east], [south, north]] = [0, 1].map((axis) =>
    all.reduce(
      ([low, high], position) => [Math.min(low, position[axis]), Math.max(high, position[axis])],
      [Infinity, -Infinity],
    ),
  );
  const scale = 90 / (Math.max(east - west, north - south) || 1);
  const place = ([x, y]: Position): string =>
    `${(50 + (x - (west + east) / 2) * scale).toFixed(2)} ${(50 - (y - (south + north) / 2) * scale).toFixed(2)}`;
  const stride = Math.ceil(all.length / MOST_DRAWN_POSITIONS);
  const paths = { areas: '', lines: '', points: '' };
  let seen = 0;
  for (const { layer, positions } of runs) {
    const places = positions.filter(() => seen++ % stride === 0).map(place);
    if (layer === 'points') paths.points += places.map((point) => `M${point}h0`).join('');
    else if (places.length > 0) paths[layer] += `M${places.join('L')}${layer === 'areas' ? 'Z' : ''}`;
  }
  return {
    kind: 'outline',
    ...paths,
    caption: `${plural(all.length, 'position')} · longitude ${west} to ${east} · latitude ${south} to ${north}`,
  };
}
