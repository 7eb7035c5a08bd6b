// Which leaves of a tagged payload are a part of its tags, and which need more than a stand-in of their form.

import type { EncodingId } from '../value/ids.ts';
import { member } from '../value/members.ts';
import type { Container, Value } from '../value/model.ts';
import { hasItems } from '../value/walk.ts';
import { ianaName } from '../value/zone-names.ts';
import { isUnit, type Field } from './stand-ins/moments.ts';
import type { Survey } from './survey.ts';
import { isSetting } from './vocabulary.ts';

/** Where a node of the written value is. */
interface Place {
  parent: Container | undefined;
  index: number;
  /** The nearest key above it. */
  key: string;
  outer: Place | undefined;
}

interface Leaf extends Place {
  /** A string's value, or a number's digits. */
  text: string;
  node: Value;
  /** The leaf of the meant value that it became, or became a part of. */
  owner: Value | undefined;
  /** Whether reading the tags used it up, so that it is no value itself. */
  isConsumed: boolean;
}

export type Role =
  { is: 'structure' | 'binary' | 'source' } | { is: 'moment'; fields: Field[]; index: number };

interface Rule {
  only?: EncodingId;
  fits(leaf: Leaf): boolean;
}

const among = (names: string): ((name: string) => boolean) => {
  const set = new Set(names.split(/\s+/));
  return (name) => set.has(name);
};

const namesClass =
  among(`__class__ __type__ __instance_type__ __enum_instance_type__ py/object py/type py/function
  py/mod py/module`);
const describesLeaf =
  among(`shape strides offset dtype byteorder endian order fold $type subType $options options flags
  $minKey $maxKey`);
const describesTable = among('dtypes_rle types');
const isGeoJsonType =
  among(`Point MultiPoint LineString MultiLineString Polygon MultiPolygon GeometryCollection Feature
  FeatureCollection`);
const isSvelteKitType = among('data skip chunk success failure error redirect');
const isAnnotation = among('values referentialEqualities v');
const holdsBytes = among('bytes bytearray binary ndarray npscalar');
const isDescribed = among('ndarray npscalar binary regex time datetime');
const isTime = among('date time datetime tzinfo');

function* placesOutwards(place: Place | undefined): Generator<Place> {
  for (let step = place; step; step = step.outer) yield step;
}

const keysAbove = (place: Place): string[] =>
  [...placesOutwards(place)].flatMap(({ parent, key }) => (parent?.kind === 'dict' ? [key] : []));

/** Whether it is inside an entry of devalue's or flatted's table, where values are given by their index. */
function isInEntry({ outer }: Place): boolean {
  const table = outer?.outer;
  return outer?.parent?.kind === 'list' && (table?.parent === undefined || table.key === 'data');
}

const isIndex = ({ text, outer, isConsumed }: Leaf): boolean =>
  isConsumed && /^\d+$/.test(text) && Number(text) < (outer?.parent?.items.length ?? 0);

const isShapeOfObjects = ({ key, outer }: Place): boolean =>
  key === 'shape' && outer?.parent?.kind === 'dict' && member(outer.parent, 'dtype') !== undefined;

/** The class or function that jsonpickle's nearest `py/reduce` above a place calls. */
function reducerOf(place: Place): string {
  const reduce = [...placesOutwards(place)].find(
    ({ parent, key }) => parent?.kind === 'dict' && key === 'py/reduce',
  );
  const call = reduce?.parent?.items[reduce.index];
  const callee = call?.kind === 'list' ? call.items.at(0) : undefined;
  const name = callee?.kind === 'dict' ? callee.items.at(0) : undefined;
  return name?.kind === 'str' ? name.value : '';
}

const STRUCTURE: readonly Rule[] = [
  // These hold in a payload too damaged for its tags to be read.
  { fits: ({ key, text }) => namesClass(key) && /^[A-Za-z_][\w./<>]{0,120}$/.test(text) },
  { fits: ({ key, text }) => key === 'py/id' && /^\d{1,7}$/.test(text) },
  { fits: ({ key, text }) => key === 'type' && isGeoJsonType(text) },
  {
    fits: (leaf) =>
      leaf.isConsumed &&
      (isDescribed(leaf.owner?.kind ?? '') || leaf.key.startsWith('$') || isShapeOfObjects(leaf)) &&
      leaf.text.length <= 20 &&
      describesLeaf(leaf.key === 'py/tuple' ? (keysAbove(leaf).at(1) ?? '') : leaf.key),
  },
  { fits: ({ key, text, isConsumed }) => isConsumed && describesTable(key) && /^[\w/[\]]{1,20}$/.test(text) },
  { fits: ({ key, text, isConsumed }) => isConsumed && key === 'tzinfo' && ianaName(text) !== undefined },
  {
    // A table's dtypes are strings in the meant value too.
    only: 'json-tricks',
    fits: (leaf) => keysAbove(leaf).some((key) => key.startsWith('__pandas_')) && isSetting(leaf.text),
  },
  {
    // All of a pickled array is its dtype and shape, but for one string of bytes or a list of objects.
    only: 'jsonpickle',
    fits(leaf) {
      const reducer = leaf.isConsumed ? reducerOf(leaf) : '';
      if (reducer === 'numpy.dtype') return leaf.text.length <= 8;
      return (
        reducer.endsWith('.multiarray._reconstruct') && (leaf.node.kind === 'int' || leaf.text === 'Yg==')
      );
    },
  },
  {
    // A pickled zone lies inside the pickle of its datetime.
    only: 'jsonpickle',
    fits: (leaf) =>
      isTime(leaf.owner?.kind ?? '') &&
      /^-?\d{1,5}$|^[A-Z]{2,5}$/.test(leaf.text) &&
      (leaf.owner?.kind === 'tzinfo' || keysAbove(leaf).filter((key) => key.includes('reduce')).length > 1),
  },
  {
    only: 'superjson-js',
    fits(leaf) {
      const [inner = '', outermost] = keysAbove(leaf).slice(-2);
      return leaf.isConsumed && outermost === 'meta' && isAnnotation(inner);
    },
  },
  { only: 'flatted', fits: (leaf) => leaf.node.kind === 'str' && isInEntry(leaf) && isIndex(leaf) },
  {
    only: 'devalue',
    fits(leaf) {
      if (leaf.key === 'type' && isSvelteKitType(leaf.text)) return true;
      if (!leaf.parent) return /^-[1-6]$/.test(leaf.text);
      if (!leaf.isConsumed || !isInEntry(leaf)) return false;
      // Besides indexes, a view has an offset and a length, and a sparse array has positions.
      const first = leaf.parent.items[0];
      const hasSizes =
        leaf.parent.kind === 'list' &&
        (first.kind === 'str' || (first.kind === 'int' && first.text === '-7'));
      if (leaf.node.kind === 'int') return hasSizes || /^-[1-7]$/.test(leaf.text) || isIndex(leaf);
      const isFlags = leaf.index === 2 && /^[dgimsuvy]*$/.test(leaf.text);
      return leaf.parent.kind === 'list' && (leaf.index === 0 || isFlags) && /^[\w.]*$/.test(leaf.text);
    },
  },
];

/** A date that is written as one member for each of its fields. */
function momentOf({ parent, index, key, owner }: Leaf): Role | undefined {
  if (parent?.kind !== 'dict' || !isUnit(key) || !isTime(owner?.kind ?? '')) return undefined;
  const members = parent.items.flatMap((item, position) => {
    const name = parent.keys[position];
    const fits = name.kind === 'str' && item.kind === 'int' && !item.text.startsWith('-');
    return fits && isUnit(name.value) ? [{ unit: name.value, digits: item.text, position }] : [];
  });
  const own = members.findIndex(({ position }) => position === index);
  return own < 0 ? undefined : { is: 'moment', fields: members, index: own };
}

function roleOf(leaf: Leaf, encoding: EncodingId | 'none'): Role | undefined {
  if (STRUCTURE.some(({ only = encoding, fits }) => only === encoding && fits(leaf)))
    return { is: 'structure' };
  if (!leaf.isConsumed) return undefined;
  if (leaf.node.kind !== 'str') return momentOf(leaf);
  if (leaf.key === '$uuid') return undefined;
  if (leaf.key === 'py/repr') return { is: 'source' };
  const kind = leaf.owner?.kind ?? '';
  const isPickledTime = encoding === 'jsonpickle' && isTime(kind);
  return holdsBytes(kind) || isPickledTime ? { is: 'binary' } : undefined;
}

/** The leaves of the written value that have a role, by where they start. */
export function rolesIn(survey: Survey): Map<number, Role> {
  const roles = new Map<number, Role>();
  const { value: root } = survey.written;
  const { encoding } = survey.meant;
  const pending: [Value, Place][] = root
    ? [[root, { parent: undefined, index: 0, key: '', outer: undefined }]]
    : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, place] = next;
    if (hasItems(node)) {
      node.items.forEach((item, index) => {
        const name = node.kind === 'dict' ? node.keys[index] : undefined;
        const key = name?.kind === 'str' ? name.value : place.key;
        pending.push([item, { parent: node, index, key, outer: place }]);
      });
    } else if (node.kind === 'str' || node.kind === 'int') {
      const owner = survey.ownerAt(node.start);
      const isConsumed = encoding !== 'none' && (owner?.start !== node.start || owner.kind !== node.kind);
      const text = node.kind === 'str' ? node.value : node.text;
      const role = roleOf({ ...place, text, node, owner, isConsumed }, encoding);
      if (role) roles.set(node.start, role);
    }
  }
  return roles;
}
