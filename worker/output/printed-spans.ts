import type { PrintListener } from '../../src/codec/syntax/print-json.ts';
import type { Span, Value } from '../../src/codec/value/model.ts';
import { lastAtMost } from '../../src/codec/value/sources.ts';

const START = 0;
const END = 1;
const PARENT = 2;
/** The first entry after this one's descendants; 0 while it is open. */
const AFTER = 3;

/**
 * Where each node of a printed text stands. Entries are numbered in document order, the root being 0. The text
 * may be unfinished: a question about what lies further on has more of it printed.
 */
export class PrintedSpans implements PrintListener {
  readonly nodes: Value[] = [];
  #columns = [START, END, PARENT, AFTER].map(() => new Int32Array(1024));
  #current = -1;
  readonly #printMore: () => boolean;

  constructor(printMore: () => boolean) {
    this.#printMore = printMore;
  }

  open(value: Value, offset: number): void {
    const entry = this.nodes.push(value) - 1;
    if (entry === this.#columns[START].length) this.#grow();
    this.#columns[START][entry] = offset;
    this.#columns[PARENT][entry] = this.#current;
    this.#current = entry;
  }

  close(offset: number): void {
    const entry = this.#current;
    this.#columns[END][entry] = offset;
    this.#columns[AFTER][entry] = this.nodes.length;
    this.#current = this.#columns[PARENT][entry];
  }

  has(entry: number): boolean {
    this.#printUntil(() => entry < this.nodes.length);
    return entry < this.nodes.length;
  }

  span(entry: number): Span {
    this.#after(entry);
    return this.spanSoFar(entry);
  }

  /** Prints nothing, so a node that is still open has no end. */
  spanSoFar(entry: number): Span {
    const end = this.#columns[AFTER][entry] > 0 ? this.#columns[END][entry] : Infinity;
    return { start: this.#columns[START][entry], end };
  }

  /** -1 for the root. */
  parent(entry: number): number {
    return this.#columns[PARENT][entry];
  }

  /** For an entry that is not before `outer`. */
  isWithin(entry: number, outer: number): boolean {
    return this.has(entry) && entry < (this.#columns[AFTER][outer] || Infinity);
  }

  child(parent: number, position: number): number | undefined {
    let entry = parent + 1;
    for (let skipped = 0; skipped < position && this.isWithin(entry, parent); skipped++)
      entry = this.#after(entry);
    return this.isWithin(entry, parent) ? entry : undefined;
  }

  /** The last entry that starts at or before the offset. */
  entryBefore(offset: number): number {
    return Math.max(0, lastAtMost(this.#columns[START], offset, this.nodes.length));
  }

  #after(entry: number): number {
    this.#printUntil(() => this.#columns[AFTER][entry] > 0);
    return this.#columns[AFTER][entry] || this.nodes.length;
  }

  #printUntil(isKnown: () => boolean): void {
    while (!isKnown()) if (!this.#printMore()) return;
  }

  #grow(): void {
    this.#columns = this.#columns.map((column) => {
      const larger = new Int32Array(column.length * 2);
      larger.set(column);
      return larger;
    });
  }
}
