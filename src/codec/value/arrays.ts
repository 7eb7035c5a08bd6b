import { bool, float, int, list, make } from './build.ts';
import { LimitError, LIMITS, MAX_DIMENSIONS } from './limits.ts';
import type { ArrayValue, NumericCells, Span, Value } from './model.ts';

interface NumericDtype {
  /** numpy's code without a byte order, such as `f8`. Its digits are the bytes per cell. */
  code: string;
  family: 'bool' | 'int' | 'float' | 'complex';
  Cells: new (length: number) => NumericCells;
}

/** float16 cells are held widened to float32. */
export const NUMERIC_DTYPES: ReadonlyMap<string, NumericDtype> = new Map<string, NumericDtype>([
  ['bool', { code: 'b1', family: 'bool', Cells: Uint8Array }],
  ['int8', { code: 'i1', family: 'int', Cells: Int8Array }],
  ['int16', { code: 'i2', family: 'int', Cells: Int16Array }],
  ['int32', { code: 'i4', family: 'int', Cells: Int32Array }],
  ['int64', { code: 'i8', family: 'int', Cells: BigInt64Array }],
  ['uint8', { code: 'u1', family: 'int', Cells: Uint8Array }],
  ['uint16', { code: 'u2', family: 'int', Cells: Uint16Array }],
  ['uint32', { code: 'u4', family: 'int', Cells: Uint32Array }],
  ['uint64', { code: 'u8', family: 'int', Cells: BigUint64Array }],
  ['float16', { code: 'f2', family: 'float', Cells: Float32Array }],
  ['float32', { code: 'f4', family: 'float', Cells: Float32Array }],
  ['float64', { code: 'f8', family: 'float', Cells: Float64Array }],
  ['complex64', { code: 'c8', family: 'complex', Cells: Float32Array }],
  ['complex128', { code: 'c16', family: 'complex', Cells: Float64Array }],
]);

interface TypedArrayClass {
  dtype: string;
  Class: new (buffer: ArrayBuffer, offset?: number, length?: number) => NumericCells | Uint8ClampedArray;
}

/** JavaScript's typed arrays by name. Each dtype's usual class comes first. */
export const TYPED_ARRAYS: ReadonlyMap<string, TypedArrayClass> = new Map<string, TypedArrayClass>([
  ['Int8Array', { dtype: 'int8', Class: Int8Array }],
  ['Uint8Array', { dtype: 'uint8', Class: Uint8Array }],
  ['Uint8ClampedArray', { dtype: 'uint8', Class: Uint8ClampedArray }],
  ['Int16Array', { dtype: 'int16', Class: Int16Array }],
  ['Uint16Array', { dtype: 'uint16', Class: Uint16Array }],
  ['Int32Array', { dtype: 'int32', Class: Int32Array }],
  ['Uint32Array', { dtype: 'uint32', Class: Uint32Array }],
  ['BigInt64Array', { dtype: 'int64', Class: BigInt64Array }],
  ['BigUint64Array', { dtype: 'uint64', Class: BigUint64Array }],
  ['Float32Array', { dtype: 'float32', Class: Float32Array }],
  ['Float64Array', { dtype: 'float64', Class: Float64Array }],
]);

/** `name` is a key of `TYPED_ARRAYS`. */
export function typedArrayValue(name: string, cells: NumericCells): ArrayValue<'ndarray'> {
  const { dtype } = TYPED_ARRAYS.get(name) as TypedArrayClass;
  return make('ndarray', { dtype, shape: [cells.length], cells, typedArray: name });
}

/** The number of cells. Refuses a shape whose nested lists, empty ones included, no input could hold. */
export function cellCount(shape: readonly number[], at?: Span): number {
  let count = 1;
  for (const size of shape) {
    count *= size;
    // Each cell or empty list costs a character and a comma at the least.
    if (count * 2 > LIMITS.growth || shape.length > MAX_DIMENSIONS)
      throw new LimitError('growth', "This array's shape", at);
  }
  return count;
}

/** A cell widened to a Python value, as `tolist()` gives it. */
export function cellAt({ dtype, cells }: ArrayValue, index: number): Value {
  if (Array.isArray(cells)) return cells[index];
  switch (NUMERIC_DTYPES.get(dtype)?.family) {
    case 'bool':
      return bool(cells[index] !== 0);
    case 'float':
      return float(Number(cells[index]));
    case 'complex':
      return make('complex', { real: Number(cells[index * 2]), imag: Number(cells[index * 2 + 1]) });
    default:
      return int(cells[index]);
  }
}

/** numpy's `tolist()`: nested lists, or the one cell of an array without dimensions. */
export function toNestedLists(array: ArrayValue): Value {
  const { shape } = array;
  cellCount(shape, array);
  let next = 0;
  const level = (depth: number): Value =>
    depth === shape.length
      ? cellAt(array, next++)
      : list(Array.from({ length: shape[depth] }, () => level(depth + 1)));
  return level(0);
}

/** The nearest float16, with ties going to the even one. */
export function roundToHalf(value: number): number {
  if (!Number.isFinite(value) || value === 0) return value;
  const magnitude = Math.abs(value);
  const step = 2 ** (Math.max(Math.floor(Math.log2(magnitude)), -14) - 10);
  const steps = magnitude / step;
  const rounded = (steps % 1 === 0.5 ? 2 * Math.round(steps / 2) : Math.round(steps)) * step;
  return Math.sign(value) * (rounded > 65_504 ? Infinity : rounded);
}

function realOf(value: Value): number | undefined {
  if (value.kind === 'bool') return Number(value.value);
  return value.kind === 'int' || value.kind === 'float' ? Number(value.text) : undefined;
}

function storeInteger(cells: NumericCells, index: number, value: Value): boolean {
  const real = realOf(value);
  if (real === undefined || !Number.isInteger(real)) return false;
  if (cells instanceof BigInt64Array || cells instanceof BigUint64Array) {
    const whole = BigInt(value.kind === 'int' ? value.text : real);
    cells[index] = whole;
    return cells[index] === whole;
  }
  cells[index] = real;
  return cells[index] === real;
}

/** Stores values as cells of a dtype, or names the first value that the dtype cannot hold. */
export function packCells(
  dtype: string,
  values: Value[],
): { cells: ArrayValue['cells'] } | { misfit: Value } {
  const numeric = NUMERIC_DTYPES.get(dtype);
  if (!numeric) return { cells: values };
  const width = numeric.family === 'complex' ? 2 : 1;
  const cells = new numeric.Cells(values.length * width);
  for (const [index, value] of values.entries()) {
    const real = width === 2 && value.kind === 'complex' ? value.real : realOf(value);
    if (real === undefined) return { misfit: value };
    if (numeric.family === 'int') {
      if (!storeInteger(cells, index, value)) return { misfit: value };
    } else if (numeric.family === 'bool') cells[index] = real === 0 ? 0 : 1;
    else cells[index * width] = dtype === 'float16' ? roundToHalf(real) : real;
    if (value.kind === 'complex') cells[index * 2 + 1] = value.imag;
  }
  return { cells };
}

/** The shape and C-order cells of nested lists, going as deep as every row has one length. */
export function flattenLists(
  nested: Value,
  isRow = (value: Value): boolean => value.kind === 'list',
): { shape: number[]; values: Value[] } {
  const shape: number[] = [];
  let values = [nested];
  for (;;) {
    const rows = values.flatMap((value) => ('items' in value && isRow(value) ? [value.items] : []));
    const regular =
      rows.length > 0 && rows.length === values.length && rows.every((row) => row.length === rows[0].length);
    if (!regular || shape.length === MAX_DIMENSIONS) return { shape, values };
    shape.push(rows[0].length);
    values = rows.flat();
  }
}
