import { cellAt, cellCount, NUMERIC_DTYPES } from '../../value/arrays.ts';
import type { ArrayValue, Value } from '../../value/model.ts';
import { floatRepr } from '../../value/numbers.ts';
import { roundingOf, shortest } from '../../value/repr/floats.ts';
import { isTimeDtype, timeCellText } from '../../value/repr/numpy-times.ts';
import { stringRepr } from '../../value/strings.ts';
import { around, call, group, type Code } from '../layout.ts';
import type { PythonImports } from './imports.ts';

export function floatCode(real: number): string {
  return Number.isFinite(real) ? floatRepr(real) : `float('${floatRepr(real)}')`;
}

export function complexCode(real: number, imag: number): string {
  return `complex(${floatCode(real)}, ${floatCode(imag)})`;
}

/** The cells that need code of their own. */
export function objectCells({ dtype, cells }: ArrayValue): Value[] {
  return Array.isArray(cells) && !isTimeDtype(dtype) ? cells : [];
}

function cellCode(array: ArrayValue, index: number): string {
  const cell = cellAt(array, index);
  if (isTimeDtype(array.dtype)) {
    const text = timeCellText(array.dtype, cell);
    return array.dtype.startsWith('timedelta') && /^-?\d+$/.test(text) ? text : stringRepr(text);
  }
  const round = roundingOf(array.dtype);
  if (cell.kind === 'float') return floatCode(shortest(Number(cell.text), round));
  if (cell.kind === 'complex') return complexCode(shortest(cell.real, round), shortest(cell.imag, round));
  return cell.kind === 'int' ? cell.text : cell.kind === 'bool' && cell.value ? 'True' : 'False';
}

function inRows(cells: Code[], shape: number[]): Code {
  let rows = cells;
  for (const size of shape.toReversed()) {
    const items = rows;
    rows = Array.from({ length: items.length / size }, (_, row) =>
      group('[', items.slice(row * size, (row + 1) * size), ']'),
    );
  }
  return rows[0];
}

export function arrayCode(array: ArrayValue, parts: Code[], imports: PythonImports): Code {
  const { dtype, shape } = array;
  const np = imports.use('numpy');
  const cells =
    parts.length > 0 ? parts : Array.from({ length: cellCount(shape) }, (_, index) => cellCode(array, index));
  if (array.kind === 'npscalar' && NUMERIC_DTYPES.has(dtype))
    return call(`${np}.${dtype === 'bool' ? 'bool_' : dtype}`, cells);
  const type = dtype.startsWith('[')
    ? `dtype=${imports.use('ast', 'literal_eval')}(${stringRepr(dtype)})`
    : `dtype=${stringRepr(dtype)}`;
  const sizes = `(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`;
  if (cells.length === 0) return call(`${np}.empty`, [sizes, type]);
  // np.array would take a cell that is a sequence for one more dimension.
  if (
    dtype === 'object' &&
    objectCells(array).some((cell) => 'items' in cell || 'cells' in cell || cell.kind === 'ref')
  )
    return around('', call(`${np}.fromiter`, [group('[', cells, ']'), type]), `.reshape(${sizes})`);
  const made = call(`${np}.array`, [inRows(cells, shape), type, ...(array.fortran ? ["order='F'"] : [])]);
  return array.kind === 'npscalar' ? around('', made, '[()]') : made;
}
