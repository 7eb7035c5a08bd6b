import { cellAt, cellCount, flattenLists } from '../../src/codec/value/arrays.ts';
import type { Value } from '../../src/codec/value/model.ts';
import { preview } from '../../src/codec/value/preview.ts';
import { MOST_TABLE_COLUMNS } from '../limits.ts';
import type { GridDetail, GridRow, Rows } from './protocol.ts';
import { rowsOf } from './summary.ts';

const HEAT_SIZE = 160;

function realOf(cell: Value): number {
  if (cell.kind === 'bool') return Number(cell.value);
  if (cell.kind === 'complex') return Math.hypot(cell.real, cell.imag);
  return cell.kind === 'int' || cell.kind === 'float' ? Number(cell.text) : NaN;
}

const isLess = (left: Value, right: Value): boolean =>
  left.kind === 'int' && right.kind === 'int' && BigInt(left.text) < BigInt(right.text);

/** A numpy array, or regular nested lists of numbers, as rows and columns. */
export class Grid {
  readonly #dtype: string;
  readonly #shape: number[];
  readonly #cell: (index: number) => Value;
  readonly #columns: number;
  readonly #rows: number;
  /** The positions of the least and the greatest finite cell. */
  #extremes: [number, number] | undefined;
  #min = Infinity;
  #max = -Infinity;

  static of(value: Value): Grid | undefined {
    if (value.kind === 'ndarray' && value.shape.length > 0)
      return new Grid(value.dtype, value.shape, (index) => cellAt(value, index));
    if (value.kind !== 'list') return undefined;
    const { shape, values } = flattenLists(value);
    if (values.length < 2 || !values.every((cell) => cell.kind === 'int' || cell.kind === 'float'))
      return undefined;
    return new Grid(
      values.every((cell) => cell.kind === 'int') ? 'int' : 'float',
      shape,
      (index) => values[index],
    );
  }

  constructor(dtype: string, shape: number[], cell: (index: number) => Value) {
    this.#dtype = dtype;
    this.#shape = shape;
    this.#cell = cell;
    const count = cellCount(shape);
    this.#columns = shape.length > 1 ? shape[shape.length - 1] : 1;
    this.#rows = count === 0 ? 0 : count / this.#columns;
    for (let index = 0; index < count; index++) {
      const real = realOf(cell(index));
      if (!Number.isFinite(real)) continue;
      this.#extremes ??= [index, index];
      const [least, most] = this.#extremes;
      const isRounded = Math.abs(real) > Number.MAX_SAFE_INTEGER;
      if (isRounded && real === this.#min && isLess(cell(index), cell(least))) this.#extremes[0] = index;
      if (isRounded && real === this.#max && isLess(cell(most), cell(index))) this.#extremes[1] = index;
      if (real < this.#min) [this.#min, this.#extremes[0]] = [real, index];
      if (real > this.#max) [this.#max, this.#extremes[1]] = [real, index];
    }
  }

  detail(): GridDetail {
    // One dimension is listed downwards in the table, but reads better as a strip in the map.
    const [across, down] = this.#shape.length > 1 ? [this.#columns, this.#rows] : [this.#rows, 1];
    const [width, height] = [Math.min(across, HEAT_SIZE), Math.min(down, HEAT_SIZE)];
    const levels = Float32Array.from({ length: width * height }, (_, pixel) => {
      const row = Math.floor((Math.floor(pixel / width) * down) / height);
      return this.#level(this.#cell(row * across + Math.floor(((pixel % width) * across) / width)));
    });
    const [min, max] = this.#extremes?.map((index) => preview(this.#cell(index), 24)) ?? [];
    return {
      kind: 'grid',
      dtype: this.#dtype,
      shape: this.#shape,
      columns: this.#columns,
      tableColumns: Math.min(this.#columns, MOST_TABLE_COLUMNS),
      range: this.#extremes && { min, max },
      heat: { width, height, levels },
    };
  }

  rows(from: number, count: number): Rows<GridRow> {
    return rowsOf(this.#rows, from, count, (row) => ({
      label: this.#rowLabel(row),
      cells: Array.from({ length: Math.min(this.#columns, MOST_TABLE_COLUMNS) }, (_, column) => {
        const cell = this.#cell(row * this.#columns + column);
        return { text: preview(cell, 48), level: this.#level(cell) };
      }),
    }));
  }

  #level(cell: Value): number {
    const real = realOf(cell);
    if (!Number.isFinite(real)) return NaN;
    // Halving first keeps the widest range of doubles from overflowing.
    return this.#max > this.#min ? (real / 2 - this.#min / 2) / (this.#max / 2 - this.#min / 2) : 0.5;
  }

  #rowLabel(row: number): string {
    const indexes: number[] = [];
    let rest = row;
    for (const size of this.#shape.slice(1, -1).reverse()) {
      indexes.unshift(rest % size);
      rest = Math.floor(rest / size);
    }
    return [rest, ...indexes].join(', ');
  }
}
