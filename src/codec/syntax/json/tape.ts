import { LazyContainer, type ItemSource } from '../../value/lazy.ts';
import type { Value } from '../../value/model.ts';

/** What an entry is. The containers come last. */
export const ENTRY = {
  null: 0,
  false: 1,
  true: 2,
  int: 3,
  float: 4,
  str: 5,
  escaped: 6,
  list: 7,
  dict: 8,
} as const;
export type EntryType = (typeof ENTRY)[keyof typeof ENTRY];

/** The node of a number or a word. */
export function scalarNode(text: string, type: EntryType, start: number, end: number): Value {
  if (type >= ENTRY.int)
    return { kind: type === ENTRY.int ? 'int' : 'float', start, end, text: text.slice(start, end) };
  return type === ENTRY.null
    ? { kind: 'null', start, end }
    : { kind: 'bool', start, end, value: type === ENTRY.true };
}

// An entry is four numbers: its type with a detail, its span, and the entry that follows all that it holds.
const SIZE = 4;
const START = 1;
const END = 2;
const AFTER = 3;
const TYPE_BITS = 4;
const TYPE_MASK = (1 << TYPE_BITS) - 1;
/** Few texts have more values than this for their length, and memory that is never touched costs nothing. */
const CHARACTERS_PER_ENTRY = 8;

/**
 * Valid JSON as a row of numbers, one entry for each value in document order, for a reader that wants no nodes.
 * An entry is known by its offset in the row, and the root's is 0.
 */
export class Tape implements ItemSource {
  readonly text: string;
  /** The entry after the last. */
  length = 0;
  #cells: Int32Array;
  readonly #keyLists: Value[][];
  readonly #unescaped: string[] = [];

  constructor(text: string, keyLists: Value[][]) {
    this.text = text;
    this.#keyLists = keyLists;
    this.#cells = new Int32Array(SIZE * Math.ceil((text.length + 1) / CHARACTERS_PER_ENTRY));
  }

  /** A container is added when it opens, and `close` completes it. */
  add(type: number, start: number, end: number): number {
    const entry = this.length;
    if (entry === this.#cells.length) {
      const larger = new Int32Array(entry * 2);
      larger.set(this.#cells);
      this.#cells = larger;
    }
    const cells = this.#cells;
    this.length = entry + SIZE;
    cells[entry] = type;
    cells[entry + START] = start;
    cells[entry + END] = end;
    cells[entry + AFTER] = this.length;
    return entry;
  }

  addEscaped(content: string, start: number, end: number): void {
    this.add(ENTRY.escaped | ((this.#unescaped.push(content) - 1) << TYPE_BITS), start, end);
  }

  /** `detail` is a list's count, or the position of a dict's keys among the key lists. */
  close(entry: number, end: number, detail: number): void {
    const cells = this.#cells;
    cells[entry] |= detail << TYPE_BITS;
    cells[entry + END] = end;
    cells[entry + AFTER] = this.length;
  }

  typeAt(entry: number): EntryType {
    return (this.#cells[entry] & TYPE_MASK) as EntryType;
  }

  detailAt(entry: number): number {
    return this.#cells[entry] >>> TYPE_BITS;
  }

  startOf(entry: number): number {
    return this.#cells[entry + START];
  }

  endOf(entry: number): number {
    return this.#cells[entry + END];
  }

  /** The next entry in document order, which for a container with items is its first. */
  next(entry: number): number {
    return entry + SIZE;
  }

  /** The entry that follows this one and all that it holds. */
  after(entry: number): number {
    return this.#cells[entry + AFTER];
  }

  keysAt(entry: number): Value[] {
    return this.#keyLists[this.detailAt(entry)];
  }

  /** Nothing for an entry that is no string. */
  stringAt(entry: number): string | undefined {
    const type = this.typeAt(entry);
    if (type === ENTRY.str) return this.text.slice(this.startOf(entry) + 1, this.endOf(entry) - 1);
    return type === ENTRY.escaped ? this.#unescaped[this.detailAt(entry)] : undefined;
  }

  spellingAt(entry: number): string {
    return this.text.slice(this.startOf(entry), this.endOf(entry));
  }

  /** A container's node is lazy. */
  nodeAt(entry: number): Value {
    const type = this.typeAt(entry);
    const start = this.startOf(entry);
    const end = this.endOf(entry);
    if (type === ENTRY.list)
      return new LazyContainer('list', { start, end }, undefined, this, entry) as Value;
    if (type === ENTRY.dict)
      return new LazyContainer('dict', { start, end }, this.keysAt(entry), this, entry) as Value;
    if (type >= ENTRY.str) return { kind: 'str', start, end, value: this.stringAt(entry) as string };
    return scalarNode(this.text, type, start, end);
  }

  itemsAt(place: number): Value[] {
    const items: Value[] = [];
    for (let entry = this.next(place); entry < this.after(place); entry = this.after(entry))
      items.push(this.nodeAt(entry));
    return items;
  }

  /** The whole tree at an entry, in ordinary nodes. */
  treeAt(root: number): Value {
    // Going backwards, a container comes after its items, which are then the last ones made.
    const made: Value[] = [];
    for (let entry = this.after(root) - SIZE; entry >= root; entry -= SIZE) {
      const type = this.typeAt(entry);
      if (type < ENTRY.list) {
        made.push(this.nodeAt(entry));
        continue;
      }
      const keys = type === ENTRY.dict ? this.keysAt(entry) : undefined;
      const items = made.splice(made.length - (keys?.length ?? this.detailAt(entry))).reverse();
      const [start, end] = [this.startOf(entry), this.endOf(entry)];
      made.push(keys ? { kind: 'dict', start, end, items, keys } : { kind: 'list', start, end, items });
    }
    return made[0];
  }
}
