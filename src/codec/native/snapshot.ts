import { Stamp } from '../syntax/text-buffer.ts';
import { bool, dict, list, make, NOWHERE, nullValue, numberValue, str } from '../value/build.ts';
import type { EncodingId } from '../value/ids.ts';
import { jsBigInt, jsDate } from '../value/javascript.ts';
import { LazyContainer, type ItemSource } from '../value/lazy.ts';
import type { Value } from '../value/model.ts';
import { tagged } from './extensions.ts';

/** What a container is, apart from its items. A dict is told by its keys, which dicts of one shape share. */
export type Outline = Value[] | typeof LIST | typeof SET | Tag;
export const LIST = Symbol('list');
export const SET = Symbol('set');

/** The outline of a tag that is no library's own. Its one item is its payload. */
export class Tag {
  readonly name: string;
  /** The name as JSON, once it has been printed. It depends on the style, so a Tag serves one call. */
  stamp: Stamp | undefined = undefined;

  constructor(name: string) {
    this.name = name;
  }
}

/** A converted value: its node, or the native itself where the node can be made from that at any time. */
export type Part = Value | string | number | boolean | null | bigint | Date;

export function nodeOf(part: Part): Value {
  if (typeof part === 'string') return str(part);
  if (typeof part === 'number') return numberValue(part);
  if (typeof part === 'boolean') return bool(part);
  if (typeof part === 'bigint') return jsBigInt(part);
  if (part === null) return nullValue();
  return part instanceof Date ? jsDate(part.getTime()) : part;
}

export function containerOf(outline: Outline, items: Value[]): Value {
  if (outline === LIST) return list(items);
  if (outline instanceof Tag) return tagged(outline.name, items);
  return outline === SET ? make('set', { items }) : dict(outline, items);
}

/** The quoted name of the tag that an encoding puts around each of these, if any. */
export interface SnapshotTags {
  set?: Stamp;
  datetime?: Stamp;
}

/**
 * The encodings that are printed straight from a snapshot. They write JSON's own values as they are, a Set as an array
 * and a Date in ISO form.
 */
export const SNAPSHOT_TAGS: Partial<Record<EncodingId, SnapshotTags>> = {
  jsonplus: { set: new Stamp('"set"'), datetime: new Stamp('"datetime"') },
  plain: {},
};

/** Slots lie in pages, since one array for all would be copied each time that it grew. */
const PAGE_BITS = 12;
const PAGE_LENGTH = 1 << PAGE_BITS;
const IN_PAGE = PAGE_LENGTH - 1;
const FIRST_LENGTH = PAGE_LENGTH / 4 ** 3;

const emptyPage = (length: number): unknown[] => new Array<unknown>(length).fill(undefined);

/**
 * A native value as it was when it was walked, in numbered slots, with no object for each container. A container's
 * count and then its items take consecutive slots, and the slot that holds it has its outline and their place.
 */
export class Snapshot implements ItemSource {
  /** Natives at first, each of which the walk replaces with its part or its outline. The first page starts small. */
  readonly #pages: unknown[][] = [emptyPage(FIRST_LENGTH)];
  /** Zero but for the slots that hold an outline. */
  readonly #places = [new Int32Array(FIRST_LENGTH)];
  readonly #itemLists: Value[][] = [];
  #length = 0;
  #capacity = FIRST_LENGTH;

  /** Gives the place of the items that are pushed next. */
  begin(): number {
    this.push(0);
    return this.#length;
  }

  /** Counts the items from this place on, and gives the first slot past them. */
  end(place: number): number {
    this.set(place - 1, this.#length - place);
    return this.#length;
  }

  push(native: unknown): void {
    const slot = this.#length++;
    if (slot === this.#capacity) this.#grow();
    this.set(slot, native);
  }

  #grow(): void {
    if (this.#capacity >= PAGE_LENGTH) {
      this.#pages.push(emptyPage(PAGE_LENGTH));
      this.#places.push(new Int32Array(PAGE_LENGTH));
      this.#capacity += PAGE_LENGTH;
      return;
    }
    this.#capacity *= 4;
    const places = new Int32Array(this.#capacity);
    places.set(this.#places[0]);
    this.#places[0] = places;
    this.#pages[0].length = this.#capacity;
  }

  get(slot: number): unknown {
    return this.#pages[slot >> PAGE_BITS][slot & IN_PAGE];
  }

  set(slot: number, part: unknown): void {
    this.#pages[slot >> PAGE_BITS][slot & IN_PAGE] = part;
  }

  setContainer(slot: number, held: Outline | Value, place: number): void {
    this.set(slot, held);
    this.#places[slot >> PAGE_BITS][slot & IN_PAGE] = place;
  }

  /** Of the items of the container in this slot, or zero if it holds a part. */
  placeIn(slot: number): number {
    return this.#places[slot >> PAGE_BITS][slot & IN_PAGE];
  }

  countAt(place: number): number {
    return this.get(place - 1) as number;
  }

  /** A container's node takes over its slot, so that it is the same node each time. */
  nodeAt(slot: number): Value {
    const place = this.placeIn(slot);
    if (place === 0) return nodeOf(this.get(slot) as Part);
    const outline = this.get(slot) as Outline;
    if (outline instanceof Tag) return this.#tagAt(slot);
    const kind = outline === LIST ? 'list' : outline === SET ? 'set' : 'dict';
    const node = new LazyContainer(
      kind,
      NOWHERE,
      Array.isArray(outline) ? outline : undefined,
      this,
      place,
    ) as Value;
    this.setContainer(slot, node, 0);
    return node;
  }

  /** Hooks can put thousands of tags directly inside one another, so this starts from the innermost. */
  #tagAt(outermost: number): Value {
    const slots: number[] = [];
    for (let slot = outermost; this.get(slot) instanceof Tag; slot = this.placeIn(slot)) slots.push(slot);
    for (const slot of slots.reverse())
      this.setContainer(slot, containerOf(this.get(slot) as Tag, this.itemsAt(this.placeIn(slot))), 0);
    return this.get(outermost) as Value;
  }

  /** Puts other nodes in the place of these, in the slots and in every array of items that was made of them. */
  replace(nodes: ReadonlyMap<unknown, Value>): void {
    for (const parts of this.#pages.concat(this.#itemLists)) {
      for (let index = 0; index < parts.length; index++) {
        const node = typeof parts[index] === 'object' && nodes.get(parts[index]);
        if (node) parts[index] = node;
      }
    }
  }

  itemsAt(place: number): Value[] {
    const items: Value[] = [];
    for (let slot = place, end = place + this.countAt(place); slot < end; slot++)
      items.push(this.nodeAt(slot));
    this.#itemLists.push(items);
    return items;
  }
}
