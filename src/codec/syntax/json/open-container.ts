import { dict, list } from '../../value/build.ts';
import type { Span, StrValue, Value } from '../../value/model.ts';
import type { TextEdit } from '../../value/problems.ts';
import type { Closer } from '../brackets/clues.ts';
import { insertion, removal, type Repair } from '../scanning/repairs.ts';
import type { Scanner } from './scanner.ts';
import type { Shapes } from './shapes.ts';

export const characterAt = (start: number): Span => ({ start, end: start + 1 });

/** An object or array that the tolerant parser is inside. It judges the commas between its items. */
export class OpenContainer {
  readonly closer: Closer;
  readonly start: number;
  readonly keys: StrValue[] = [];
  readonly items: Value[] = [];
  /** Where the last item ends, which is where a missing comma or bracket belongs. */
  lastEnd: number;
  /** The separators since then, judged once it is known what follows them. */
  separators: number[] = [];
  /** For a container whose opening bracket is missing, the repair that supplies it. */
  implied: Repair | undefined;
  readonly #scanner: Scanner;

  constructor(scanner: Scanner, closer: Closer, start: number) {
    this.#scanner = scanner;
    this.closer = closer;
    this.start = start;
    this.lastEnd = scanner.at;
  }

  get noun(): string {
    return this.closer === '}' ? 'object' : 'array';
  }

  get opening(): Span & { message: string } {
    return { ...characterAt(this.start), message: `The ${this.noun} opens here.` };
  }

  add(item: Value): void {
    this.items.push(item);
    this.lastEnd = item.end;
  }

  /** Settles the gap before an item that starts at `start` and is certain to be kept. */
  beforeItem(start: number): void {
    const scanner = this.#scanner;
    if (this.items.length > 0) {
      const separator = this.separators.shift();
      if (separator === undefined) {
        const comma = insertion(this.lastEnd, ',');
        const message = `A comma is missing before this ${this.closer === '}' ? 'key' : 'item'}.`;
        if (this.implied?.code === 'several-values') this.implied.edits.push(comma);
        else scanner.repair('missing-comma', message, characterAt(start), [comma]);
      } else if (scanner.text[separator] !== ',') {
        const message = `Expected a comma between items, but found ${scanner.text[separator]} instead.`;
        scanner.replace('wrong-separator', message, characterAt(separator), ',');
      }
    }
    this.#reportSpareSeparators();
  }

  /** Settles the gap before the closing bracket. */
  beforeEnd(): void {
    const scanner = this.#scanner;
    const isTrailing =
      this.items.length > 0 && this.separators.length === 1 && scanner.text[this.separators[0]] === ',';
    if (!isTrailing) return this.#reportSpareSeparators();
    if (scanner.accepts('trailingCommas')) return;
    const message = `Strict JSON allows no comma before ${this.closer}. Remove it.`;
    scanner.replace('trailing-comma', message, characterAt(this.separators[0]), '');
  }

  removeSeparators(): TextEdit[] {
    return this.separators.splice(0).map((at) => removal(at));
  }

  finish(end: number, shapes: Shapes): Value {
    const at = { start: this.start, end };
    return this.closer === '}' ? dict(shapes.share(this.keys), this.items, at) : list(this.items, at);
  }

  #reportSpareSeparators(): void {
    if (this.separators.length === 0) return;
    const [first] = this.separators;
    const found = this.#scanner.text[first];
    const message = `This ${found === ',' ? 'comma' : found} has no item before it. Remove it, or add the item.`;
    this.#scanner.repair('extra-comma', message, characterAt(first), this.removeSeparators());
  }
}
