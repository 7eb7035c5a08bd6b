import { fieldsOf } from '../../src/codec/value/members.ts';
import type { Container, Value } from '../../src/codec/value/model.ts';
import { valuesAlong, type Address } from '../../src/codec/value/paths.ts';
import { preview } from '../../src/codec/value/preview.ts';
import { shorten } from '../../src/codec/value/strings.ts';
import type { Language } from '../../src/codec/value/type-names.ts';
import type { Rows, ValueRow } from './protocol.ts';
import { rowsOf, summarise } from './summary.ts';

/** Levels are opened, breadth first, while the tree stays about this long. */
const INITIAL_ROWS = 150;

/** An open container. Closed ones have no branch, so a tree costs what is open, not what it holds. */
interface Branch {
  /** Its open children, by position. */
  open: Map<number, Branch>;
  /** The rows showing below it. */
  rows: number;
}

function labelOf(parent: Container, index: number, language?: Language): string {
  if (parent.kind !== 'dict') return shorten(fieldsOf(parent)?.[index] ?? String(index), 200);
  const key = parent.keys[index];
  // A string key is quoted only where it could be taken for another type's, or would not show.
  return key.kind === 'str' &&
    /^[\p{L}_$@#][^\p{C}]*$/u.test(key.value) &&
    !/^(True|False|None)$/.test(key.value)
    ? shorten(key.value, 200)
    : preview(key, undefined, language);
}

function byPosition(branch: Branch): [number, Branch][] {
  return [...branch.open].sort(([left], [right]) => left - right);
}

/** Which parts of a value are open, and the rows that this gives. */
export class Tree {
  readonly root: Value;
  /** Holds the root as its only child. */
  readonly #top: Branch = { open: new Map(), rows: 1 };

  readonly #language: Language | undefined;

  constructor(root: Value, language?: Language) {
    this.#language = language;
    this.root = root;
    const queue: [Value, Address][] = [[root, []]];
    for (const [value, address] of queue) {
      if (!('items' in value) || (value !== root && this.#top.rows + value.items.length > INITIAL_ROWS))
        continue;
      this.setOpen(address, true);
      value.items.slice(0, INITIAL_ROWS).forEach((item, index) => queue.push([item, [...address, index]]));
    }
  }

  /** Opening a value opens those around it too. */
  setOpen(address: Address, open: boolean): void {
    const values = valuesAlong(this.root, address);
    if (values.length <= address.length) return;
    const branches = [this.#top];
    const grow = (rows: number): void => branches.forEach((branch) => (branch.rows += rows));
    for (const [depth, index] of [0, ...address].entries()) {
      const parent = branches[depth];
      const value = values[depth];
      let branch = parent.open.get(index);
      if (!open && branch && depth === address.length) {
        parent.open.delete(index);
        grow(-branch.rows);
      }
      if (!branch && open && 'items' in value) {
        parent.open.set(index, (branch = { open: new Map(), rows: value.items.length }));
        grow(branch.rows);
      }
      if (!branch) return;
      branches.push(branch);
    }
  }

  reveal(address: Address): number | undefined {
    if (address.length > 0) this.setOpen(address.slice(0, -1), true);
    let row = -1;
    let branch: Branch | undefined = this.#top;
    for (const index of [0, ...address]) {
      if (!branch) return undefined;
      row += index + 1;
      for (const [position, sibling] of branch.open) if (position < index) row += sibling.rows;
      branch = branch.open.get(index);
    }
    return row;
  }

  rows(from: number, count: number): Rows<ValueRow> {
    return rowsOf(this.#top.rows, from, count, (row) => this.#rowAt(row));
  }

  #rowAt(row: number): ValueRow {
    const positions: number[] = [];
    let branch = this.#top;
    for (let rest = row; ;) {
      let inside: [number, Branch] | undefined;
      for (const [position, child] of byPosition(branch)) {
        if (rest <= position) break;
        if (rest <= position + child.rows) {
          inside = [position, child];
          break;
        }
        rest -= child.rows;
      }
      positions.push(inside?.[0] ?? rest);
      if (!inside) return this.#describe(positions.slice(1), branch.open.has(rest));
      rest -= inside[0] + 1;
      branch = inside[1];
    }
  }

  #describe(address: Address, open: boolean): ValueRow {
    const values = valuesAlong(this.root, address);
    const depth = address.length;
    const value = values[depth];
    const label =
      depth === 0 ? '$' : labelOf(values[depth - 1] as Container, address[depth - 1], this.#language);
    const row = { ...summarise(value, this.#language), address, label, depth };
    return 'items' in value && value.items.length > 0 ? { ...row, open, itemCount: value.items.length } : row;
  }
}
