import { cellCount, flattenLists, packCells } from '../../value/arrays.ts';
import { make, str } from '../../value/build.ts';
import { parseDtype, type Dtype } from '../../value/dtype.ts';
import type { ArrayValue, Value } from '../../value/model.ts';
import { plural } from '../../value/strings.ts';
import { cellOfTicks, ticksOfCell } from '../../value/ticks.ts';
import { expectInteger, expectItems, expectParsed } from '../engine/payloads.ts';
import { Malformed } from '../engine/reader.ts';

// Arrays whose cells are stored as JSON values. Each function throws `Malformed` where numpy would raise.

export function expectDtype(spelling: Value | undefined): Dtype {
  return expectParsed(spelling, 'a numpy dtype such as "float64"', parseDtype, 'TypeError');
}

/** Throws a `LimitError` for a shape that no input could fill. */
export function expectShape(sizes: Value | undefined): number[] {
  const shape = (sizes?.kind === 'tuple' ? sizes.items : expectItems(sizes)).map((size) => {
    if (size.kind === 'int' && /^\d{16}/.test(size.text)) return Number.MAX_SAFE_INTEGER;
    const length = expectInteger(size);
    if (length < 0) throw Malformed.expected('a length of 0 or more', size, 'ValueError');
    return length;
  });
  cellCount(shape, sizes);
  return shape;
}

function castCell(value: Value, dtype: Dtype): Value | undefined {
  const { family, size } = dtype;
  if (family === 'text') {
    if (value.kind !== 'str') return undefined;
    return value.value.length <= size / 4 ? value : str([...value.value].slice(0, size / 4).join(''));
  }
  if (family === 'bytes')
    return value.kind === 'bytes' ? make('bytes', { data: value.data.subarray(0, size) }, value) : undefined;
  const ticks = ticksOfCell(value, dtype);
  return ticks === undefined ? undefined : cellOfTicks(ticks, dtype);
}

export function castCells(values: Value[], dtype: Dtype): ArrayValue['cells'] {
  const misfit = (value: Value): never => {
    throw Malformed.expected(`a cell that ${dtype.name} can hold`, value, 'ValueError');
  };
  if (dtype.family !== 'number' && dtype.family !== 'object')
    return values.map((value) => castCell(value, dtype) ?? misfit(value));
  const packed = packCells(dtype.name, values);
  return 'misfit' in packed ? misfit(packed.misfit) : packed.cells;
}

/** The cells of nested lists of a known shape, in which a cell may itself be a list. */
export function cellsOfShape(nested: Value, shape: number[]): Value[] {
  let values = [nested];
  for (const size of shape) {
    values = values.flatMap((row) => {
      if (row.kind === 'list' && row.items.length === size) return row.items;
      throw Malformed.expected(`a row of ${plural(size, 'item')}`, row, 'IndexError');
    });
  }
  return values;
}

/** The shape and cells of nested lists. An empty array takes the `declared` shape, which its lists cannot show. */
export function readLists(
  nested: Value,
  dtype: Dtype,
  declared: number[] | undefined,
): Pick<ArrayValue, 'shape' | 'cells'> {
  if (dtype.family === 'object' && declared)
    return { shape: declared, cells: cellsOfShape(nested, declared) };
  const { shape, values } = flattenLists(nested);
  const row = dtype.family === 'object' ? undefined : values.find((value) => value.kind === 'list');
  if (row) throw new Malformed('the rows differ in length or depth', 'ValueError', row);
  const isEmpty = values.length === 0 && declared?.includes(0);
  return { shape: isEmpty && declared ? declared : shape, cells: castCells(values, dtype) };
}
