import type { PrintListener } from '../src/codec/syntax/print-json.ts';
import type { Span, Value } from '../src/codec/value/model.ts';
import { lastAtMost } from '../src/codec/value/sources.ts';

const START = 0;
const END = 1;
const PARENT = 2;
/** The first entry after this one's descendants. */
const AFTER = 3;

/** Where each node of a printed text stands. Entries are numbered in document order, the root being 0. */
export class PrintedSpans implements PrintListener {
  readonly nodes: Value[] = [];
  #columns = [START, END, PARENT, AFTER].map(() => new Int32Array(1024));
  #current = -1;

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

  span(entry: number): Span {
    return { start: this.#columns[START][entry], end: this.#columns[END][entry] };
  }

  /** -1 for the root. */
  parent(entry: number): number {
    return this.#columns[PARENT][entry];
  }

  after(entry: number): number {
    return this.#columns[AFTER][entry];
  }

  child(parent: number, position: number): number | undefined {
    let entry = parent + 1;
    for (let skipped = 0; skipped < position && entry < this.after(parent); skipped++)
      entry = this.after(entry);
    return entry < this.after(parent) ? entry : undefined;
  }

  /** The last entry that starts at or before the offset. */
  entryBefore(offset: number): number {
    return Math.max(0, lastAtMost(this.#columns[START], offset, this.nodes.length));
  }

  #grow(): void {
    this.#columns = this.#columns.map((column) => {
      const larger = new Int32Array(column.length * 2);
      larger.set(column);
      return larger;
    });
  }
}
