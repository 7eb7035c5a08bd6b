import { make } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { ListValue, RefValue, Value } from '../../value/model.ts';
import { plural } from '../../value/strings.ts';
import type { Deep } from '../../value/walk.ts';
import type { NeedsWhole, WritePlan, WriteRule, Writing } from '../engine/encoding.ts';
import type { Reader } from '../engine/reader.ts';
import { array, type Shape } from '../engine/shapes.ts';
import { asDouble } from './scalars.ts';

// devalue and flatted both write an array with one entry per value, in which containers hold indexes.

export interface Entry {
  /** The value that it stands for, which is never a ref. */
  source: Value;
  /** Final JSON, with no `Value` inside. */
  shape: Shape;
}

/** `layOut` gives the whole table, or the number that stands in its place. */
export function tablePlan(layOut: (writing: Writing) => Entry[] | number): WritePlan {
  let entries: Entry[] | undefined;
  let next = 0;
  // The writer is handed each entry's source, so that it knows which value that JSON came from.
  const serve: WriteRule = (_, writing) => {
    if (entries) return entries[next++].shape;
    const table = layOut(writing);
    if (typeof table === 'number') return table;
    entries = table;
    return array(table.map(({ source }) => source));
  };
  return { rules: { ref: serve }, otherwise: serve, unknown: serve };
}

/** Turns a table back into a tree. An entry stands at its first mention, and each later one is a ref. */
export class TableReading {
  readonly entries: Value[];
  readonly #reader: Reader;
  /** By index: nothing for an entry not yet met, and null while it is being opened. */
  readonly #values: (Value | null | undefined)[];
  readonly #refs: [RefValue, index: number][] = [];
  readonly #mentionedAgain = new Set<number>();
  readonly #used: Uint8Array;
  #repeated = 0;

  constructor({ items }: ListValue, reader: Reader) {
    this.entries = items;
    this.#reader = reader;
    this.#values = items.map(() => undefined);
    this.#used = new Uint8Array(items.length);
  }

  /** Counts an entry as read. */
  take(index: number): Value {
    this.#used[index] = 1;
    return this.entries[index];
  }

  isOpen(index: number): boolean {
    return this.#values[index] === null;
  }

  /** The value at a mention, unless its entry is a container that has yet to be opened. */
  known(index: number, mention: Value): Value | undefined {
    const entry = this.take(index);
    const value = 'items' in entry ? this.#values[index] : asDouble(entry);
    if (value === undefined) return undefined;
    if (value && (value.kind === 'int' || !('items' in entry))) {
      this.#repeated += value.kind === 'str' ? value.value.length : 'text' in value ? value.text.length : 1;
      if (this.#repeated > LIMITS.growth) throw new LimitError('growth', 'Repeating this value', mention);
      return value;
    }
    const ref = make('ref', { target: entry }, mention);
    this.#refs.push([ref, index]);
    this.#mentionedAgain.add(index);
    return this.#reader.resolved(mention, 'shared value', ref);
  }

  *open(index: number, depth: number, opening: Deep<Value>): Deep<Value> {
    if (depth >= LIMITS.nesting) throw new LimitError('nesting', 'This value', this.entries[index]);
    this.#values[index] = null;
    return (this.#values[index] = yield opening);
  }

  /** Lets an entry's value be taken apart, unless a ref needs it. A later mention opens it afresh. */
  release(index: number): boolean {
    if (this.#mentionedAgain.has(index)) return false;
    this.#values[index] = undefined;
    return true;
  }

  /** Points the refs at their targets, and reports the entries that nothing led to. */
  finish(): void {
    for (const [ref, index] of this.#refs) ref.target = this.#values[index] as Value;
    const unused = this.entries.filter((_, index) => !this.#used[index]);
    if (unused.length === 0) return;
    const message = `No index leads to ${plural(unused.length, 'entry', 'entries')} of this array, starting here, so the value leaves ${unused.length > 1 ? 'them' : 'it'} out. If this is ordinary data, turn Tags off.`;
    this.#reader.warn(unused[0], 'dropped-members', message);
  }
}

/** What a table holds whose indexes count through all of its entries, in its library's order. */
export interface Census {
  entries: Value[];
  /** How many indexes its objects hold, and how many its objects and arrays do. */
  inObjects: number;
  inAll: number;
}

/**
 * How much such a table says when it has no tag. Ordinary rows with the ids 1, 2, … count up too, so the
 * entries must be of several kinds, and a very small table such as `[{"a": 1}, [2], 3]` could be anything.
 */
export function strengthOf({ entries, inObjects, inAll }: Census): 'strong' | 'weak' | undefined {
  const [first] = entries;
  if (entries.every(({ kind }) => kind === first.kind))
    return entries.length === 1 && inObjects > 0 && 'items' in first && first.items.length > inObjects
      ? 'weak'
      : undefined;
  const hasText = entries.some(({ kind }) => kind === 'str');
  const isStrong = inObjects >= 2 ? entries.length >= 3 || hasText : inAll >= 4 && hasText;
  return isStrong ? 'strong' : 'weak';
}

/** Rows with the ids 1, 2, … count up as a table does, so one is likely only once an entry is of another kind. */
export const mixesKinds = (first: ListValue, part: ListValue): boolean =>
  part.items.some(({ kind }) => kind !== first.items[0].kind);

const ONE_TABLE = 'all of its values are entries of one table, which refer to each other by index';
export const TABLE_NEEDS_WHOLE: NeedsWhole = { toRead: () => ONE_TABLE, toWrite: () => ONE_TABLE };
