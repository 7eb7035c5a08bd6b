import { cellCount, NUMERIC_DTYPES } from '../../value/arrays.ts';
import { make, str } from '../../value/build.ts';
import { wordSize, type Dtype } from '../../value/dtype.ts';
import type { ArrayValue, NumericCells, Span, Value } from '../../value/model.ts';
import { plural } from '../../value/strings.ts';
import { cellOfTicks, ticksOfCell } from '../../value/ticks.ts';
import { Malformed } from '../engine/reader.ts';
import { NODE_COST, type Budget } from './budget.ts';

// An array's cells as numpy holds them in memory. Typed arrays are little-endian wherever browsers run.

/** Where an array's cells lie in a run of bytes. By default they fill it, row by row. */
export interface Layout {
  dtype: Dtype;
  shape: number[];
  fortran?: boolean;
  /** For a view of another array's bytes: the first cell's place, and the step along each dimension. */
  view?: { offset: number; strides: number[] | undefined };
}

/** Whether column order differs from row order, which is when numpy reports it. */
export function isColumnMajor({ shape, fortran }: Pick<ArrayValue, 'shape' | 'fortran'>): boolean {
  return fortran === true && !shape.includes(0) && shape.filter((size) => size > 1).length > 1;
}

export function makeArray(
  dtype: string,
  shape: number[],
  cells: ArrayValue['cells'],
  fortran?: boolean,
): ArrayValue<'ndarray'> {
  return make('ndarray', { dtype, shape, cells, ...(isColumnMajor({ shape, fortran }) && { fortran }) });
}

export function asScalar({ dtype, cells }: ArrayValue): Value {
  return make('npscalar', { dtype, shape: [], cells });
}

function contiguousStrides(shape: number[], size: number, fortran: boolean | undefined): number[] {
  const product = (sizes: number[]): number => sizes.reduce((total, each) => total * each, size);
  return shape.map((_, axis) => product(fortran ? shape.slice(0, axis) : shape.slice(axis + 1)));
}

/** Copies cells that lie at any strides into row order. */
function gather(
  data: Uint8Array,
  shape: number[],
  size: number,
  offset: number,
  strides: number[],
): Uint8Array {
  const packed = new Uint8Array(cellCount(shape) * size);
  const position = shape.map(() => 0);
  for (let to = 0, from = offset; to < packed.length;) {
    for (let byte = 0; byte < size; byte++) packed[to++] = data[from + byte];
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      from += strides[axis];
      if (++position[axis] < shape[axis]) break;
      from -= strides[axis] * shape[axis];
      position[axis] = 0;
    }
  }
  return packed;
}

/** A copy of the cells' bytes in row order. */
function rowOrderBytes(data: Uint8Array, { dtype, shape, fortran, view }: Layout, at: Span): Uint8Array {
  const needed = cellCount(shape, at) * dtype.size;
  if (!view && data.length !== needed) {
    const reason = `the shape (${shape.join(', ')}) of ${dtype.name} needs ${plural(needed, 'byte')}, but the data has ${data.length}`;
    throw new Malformed(reason, 'ValueError', at);
  }
  if (!view && !fortran) return new Uint8Array(data);
  const strides = view?.strides ?? contiguousStrides(shape, dtype.size, fortran);
  const offset = view?.offset ?? 0;
  const reach = (pick: (step: number, zero: number) => number): number =>
    shape.reduce((total, size, axis) => total + pick(strides[axis] * (size - 1), 0), offset);
  if (needed > 0 && !(reach(Math.min) >= 0 && reach(Math.max) + dtype.size <= data.length))
    throw new Malformed('the view reaches outside its base array', 'ValueError', at);
  return gather(data, shape, dtype.size, offset, strides);
}

function swapWords(bytes: Uint8Array, size: number): void {
  for (let start = 0; start < bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}

export function halfOfBits(bits: number): number {
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  const sign = bits & 0x8000 ? -1 : 1;
  if (exponent === 0x1f) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (0x400 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

/** For a number that a float16 holds exactly. */
function bitsOfHalf(half: number): number {
  if (Number.isNaN(half)) return 0x7e00;
  const sign = half < 0 || Object.is(half, -0) ? 0x8000 : 0;
  const magnitude = Math.abs(half);
  if (magnitude === Infinity) return sign | 0x7c00;
  const steps = magnitude * 2 ** 24;
  const shift = steps < 2 ** 31 ? Math.max(21 - Math.clz32(steps), 0) : 45 - Math.clz32(magnitude);
  return sign | ((shift << 10) + steps / 2 ** shift);
}

/** numpy pads text with zeros, and drops them when it gives a cell. */
function unpadded<T extends Uint8Array | Uint32Array>(cell: T): T {
  return cell.subarray(0, cell.findLastIndex((unit) => unit !== 0) + 1) as T;
}

function textOfCell(points: Uint32Array, at: Span): Value {
  let text = '';
  for (const point of unpadded(points)) {
    if (point > 0x10ffff) throw new Malformed('a cell holds a number that is no character', 'ValueError', at);
    text += String.fromCodePoint(point);
  }
  return str(text);
}

function cellsOfBytes(bytes: Uint8Array, dtype: Dtype, count: number, at: Span): ArrayValue['cells'] {
  const { buffer } = bytes;
  const { name, family, size } = dtype;
  if (name === 'float16') return Float32Array.from(new Uint16Array(buffer), halfOfBits);
  const numeric = NUMERIC_DTYPES.get(name);
  if (numeric) {
    const cells = new numeric.Cells(bytes.length / wordSize(dtype));
    new Uint8Array(cells.buffer).set(bytes);
    return cells;
  }
  if (family === 'object') throw new Malformed('objects cannot be stored as raw bytes', 'ValueError', at);
  if (family === 'datetime' || family === 'timedelta')
    return Array.from(new BigInt64Array(buffer), (ticks) => cellOfTicks(ticks, dtype));
  return Array.from({ length: count }, (_, index) =>
    family === 'text'
      ? textOfCell(new Uint32Array(buffer, index * size, size / 4), at)
      : make('bytes', { data: unpadded(bytes.subarray(index * size, (index + 1) * size)) }),
  );
}

/** Throws `Malformed` when the bytes do not fit the layout. */
export function arrayFromBytes(
  data: Uint8Array,
  layout: Layout,
  budget: Budget,
  at: Span,
): ArrayValue<'ndarray'> {
  const { dtype, shape, fortran, view } = layout;
  const count = cellCount(shape, at);
  const nodes = dtype.family === 'number' ? 0 : count * NODE_COST;
  budget.spend(nodes + (view ? count * dtype.size : 0), 'This array', at);
  const bytes = rowOrderBytes(data, layout, at);
  if (dtype.bigEndian) swapWords(bytes, wordSize(dtype));
  return makeArray(dtype.name, shape, cellsOfBytes(bytes, dtype, count, at), fortran);
}

function bytesOfNumbers(cells: NumericCells, dtype: Dtype): Uint8Array {
  const words = dtype.name === 'float16' ? Uint16Array.from(cells as Float32Array, bitsOfHalf) : cells;
  return new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
}

function bytesOfValues(cells: Value[], dtype: Dtype): Uint8Array {
  const { family, size } = dtype;
  if (family === 'datetime' || family === 'timedelta')
    return new Uint8Array(BigInt64Array.from(cells, (cell) => ticksOfCell(cell, dtype) ?? 0n).buffer);
  const bytes = new Uint8Array(cells.length * size);
  for (const [index, cell] of cells.entries()) {
    if (cell.kind === 'bytes') bytes.set(cell.data.subarray(0, size), index * size);
    if (cell.kind !== 'str' || family !== 'text') continue;
    const points = Array.from(cell.value, (character) => character.codePointAt(0) ?? 0);
    new Uint32Array(bytes.buffer, index * size).set(points.slice(0, size / 4));
  }
  return bytes;
}

/** numpy's `tobytes()`, little-endian, for any dtype but `object`. */
export function bytesOfArray(array: ArrayValue, dtype: Dtype, budget: Budget, fortran = false): Uint8Array {
  const { cells, shape } = array;
  budget.spend(cellCount(shape, array) * dtype.size, 'The raw data of the arrays in this value', array);
  const bytes = Array.isArray(cells) ? bytesOfValues(cells, dtype) : bytesOfNumbers(cells, dtype);
  if (!fortran) return bytes;
  const strides = contiguousStrides(shape, dtype.size, false);
  return gather(bytes, shape.toReversed(), dtype.size, 0, strides.toReversed());
}
