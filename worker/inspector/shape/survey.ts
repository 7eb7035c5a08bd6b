import { fieldsOf } from '../../../src/codec/value/members.ts';
import type { Container, Value } from '../../../src/codec/value/model.ts';
import { pathStep, type Trail } from '../../../src/codec/value/paths.ts';
import { typeName, type Language } from '../../../src/codec/value/type-names.ts';
import { hasItems } from '../../../src/codec/value/walk.ts';
import { MOST_SHAPE_KEYS, MOST_SHAPE_PATHS, MOST_SHAPE_TYPES } from '../../limits.ts';
import { Tally } from './tally.ts';

export const ANY_ITEM = '[*]';
export const ANY_KEY = '.*';
export const OTHER_TYPES = 'other types';
/** This many keys that each hold a digit are taken for ids, and not for the names of fields. */
const FEWEST_IDS = 20;

/** One path, with every index left open, and all that was found there. */
export class Place {
  readonly outer: Place | undefined;
  readonly step: string;
  readonly inner = new Map<string, Place>();
  readonly types = new Map<string, Tally>();
  /** How many of the values here are records, whose keys get places of their own. */
  records = 0;
  firstRecord: Trail | undefined;
  /** How many of the outer place's records have this key, and the first that lacks it. */
  present = 0;
  firstLack: Trail | undefined;
  /** The number of the last record that had this key, so that a repeated key counts once. */
  lastRecord = 0;
  /** The keys that every record so far has had. Only they can be missing for the first time. */
  unbroken: Place[] = [];
  /** Records of one shape share their keys, and so the places of their items. */
  lastShape: { names: readonly unknown[]; places: (Place | undefined)[] } | undefined;

  constructor(outer: Place | undefined, step: string) {
    this.outer = outer;
    this.step = step;
  }
}

interface Level {
  container: Container;
  /** One for each item, or one for them all. */
  places: (Place | undefined)[] | Place | undefined;
  trail: Trail | undefined;
  next: number;
}

function isLookup(container: Container): boolean {
  if (container.kind !== 'dict' || container.keys.length < FEWEST_IDS) return false;
  const { keys } = container;
  return keys.length > MOST_SHAPE_KEYS || keys.every((key) => key.kind !== 'str' || /\d/.test(key.value));
}

/** Sums up a value in one pass. The places are capped, so memory does not grow with the value. */
export class Survey {
  readonly root = new Place(undefined, '$');
  /** Values that got no place, because there were too many paths. */
  leftOut = 0;
  #placeCount = 1;

  constructor(root: Value, language?: Language) {
    const levels: Level[] = [];
    const enter = (value: Value, place: Place, trail: Trail | undefined): void => {
      let name = typeName(value, language);
      if (place.types.size >= MOST_SHAPE_TYPES && !place.types.has(name)) name = OTHER_TYPES;
      let tally = place.types.get(name);
      if (!tally) place.types.set(name, (tally = new Tally(value, trail)));
      tally.add(value, trail, language);
      if (hasItems(value))
        levels.push({ container: value, places: this.#placesIn(value, place, trail), trail, next: 0 });
    };
    enter(root, this.root, undefined);
    for (let level = levels.at(-1); level; level = levels.at(-1)) {
      const { container, places, trail } = level;
      const index = level.next++;
      const place = Array.isArray(places) ? places[index] : places;
      if (index >= container.items.length) levels.pop();
      else if (place) enter(container.items[index], place, { outer: trail, index });
      else this.leftOut++;
    }
  }

  #placesIn(container: Container, place: Place, trail: Trail | undefined): Level['places'] {
    const names = container.kind === 'dict' ? container.keys : fieldsOf(container);
    if (!names) return container.items.length > 0 ? this.#inner(place, ANY_ITEM) : undefined;
    if (place.lastShape?.names !== names) {
      if (isLookup(container)) return this.#inner(place, ANY_KEY);
      const places = names.map((_, index) => this.#inner(place, pathStep(container, index)));
      place.lastShape = { names, places };
    }
    this.#countRecord(place, place.lastShape.places, trail);
    return place.lastShape.places;
  }

  #countRecord(place: Place, keys: (Place | undefined)[], trail: Trail | undefined): void {
    const record = ++place.records;
    if (record === 1) place.firstRecord = trail;
    for (const key of keys) {
      if (!key || key.lastRecord === record) continue;
      key.lastRecord = record;
      if (key.present++ > 0) continue;
      if (record === 1) place.unbroken.push(key);
      else key.firstLack = place.firstRecord;
    }
    const isHere = (key: Place): boolean => key.lastRecord === record;
    if (place.unbroken.every(isHere)) return;
    for (const key of place.unbroken) if (!isHere(key)) key.firstLack = trail;
    place.unbroken = place.unbroken.filter(isHere);
  }

  #inner(outer: Place, step: string): Place | undefined {
    const known = outer.inner.get(step);
    if (known) return known;
    if (outer.inner.size >= MOST_SHAPE_KEYS && step !== ANY_KEY && step !== ANY_ITEM)
      return this.#inner(outer, ANY_KEY);
    if (this.#placeCount === MOST_SHAPE_PATHS) return undefined;
    this.#placeCount++;
    const place = new Place(outer, step);
    outer.inner.set(step, place);
    return place;
  }
}
