import { cellAt, NUMERIC_DTYPES } from '../arrays.ts';
import type { ArrayValue, Value } from '../model.ts';
import { complexRepr, floatRepr } from '../numbers.ts';
import { isTimeDtype, timeCellText, unitCode, unitName } from './numpy-times.ts';
import { alignedFloats, roundingOf, shortest } from './floats.ts';

// numpy 1.24's default print options.
const LINE_WIDTH = 75;
export const SUMMARY_ABOVE = 1000;
const EDGE_ITEMS = 3;
const IMPLIED_DTYPES = ['bool', 'int64', 'float64', 'complex128'];

/** `repr()` or `str()` of a cell that is an ordinary value. */
type Print = (value: Value) => string;

/** Stands for the `...` among the indexes of an axis. */
const GAP = -1;

function sizeOf(array: ArrayValue): number {
  return array.shape.reduce((product, size) => product * size, 1);
}

function shownIndexes(length: number, isSummary: boolean): number[] {
  if (!isSummary || length <= 2 * EDGE_ITEMS) return Array.from({ length }, (_, index) => index);
  return [0, 1, 2, GAP, length - 3, length - 2, length - 1];
}

function shownCells(array: ArrayValue): number[] {
  let cells = [0];
  for (const length of array.shape) {
    const indexes = shownIndexes(length, sizeOf(array) > SUMMARY_ABOVE).filter((index) => index !== GAP);
    cells = cells.flatMap((row) => indexes.map((index) => row * length + index));
  }
  return cells;
}

function rightAligned(shown: number[], text: (cell: number) => string): (cell: number) => string {
  const width = shown.reduce((widest, cell) => Math.max(widest, text(cell).length), 0);
  return (cell) => text(cell).padStart(width);
}

function cellPrinter(array: ArrayValue, repr: Print): (cell: number) => string {
  const { dtype, cells } = array;
  const shown = shownCells(array);
  if (Array.isArray(cells)) {
    if (!isTimeDtype(dtype))
      return (cell) => (cells[cell].kind === 'list' ? `list(${repr(cells[cell])})` : repr(cells[cell]));
    return rightAligned(shown, (cell) => {
      const text = timeCellText(dtype, cells[cell]);
      return dtype.startsWith('datetime') || text === 'NaT' ? `'${text}'` : text;
    });
  }
  const part = (width: number, offset: number, showsPlus = false): ((cell: number) => string) => {
    const at = (cell: number): number => Number(cells[cell * width + offset]);
    const print = alignedFloats(shown.map(at), dtype, showsPlus);
    return (cell) => print(at(cell));
  };
  switch (NUMERIC_DTYPES.get(dtype)?.family) {
    case 'bool':
      return (cell) => (cells[cell] ? 'True'.padStart(array.shape.length > 0 ? 5 : 0) : 'False');
    case 'float':
      return part(1, 0);
    case 'complex': {
      const [real, imaginary] = [part(2, 0), part(2, 1, true)];
      return (cell) => real(cell) + imaginary(cell).replace(/ *$/, 'j$&');
    }
    default:
      return rightAligned(shown, (cell) => String(cells[cell]));
  }
}

/** Python measures text in code points. */
function widthOf(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
}

function wrapRow(words: string[], separator: string, indent: string, width: number): string {
  const lines: string[] = [];
  let line = indent;
  for (const [index, word] of words.entries()) {
    // One column is kept for the comma or bracket that follows.
    if (widthOf(line) + widthOf(word) > width - 1 && line.length > indent.length) {
      lines.push(line.trimEnd());
      line = indent;
    }
    line += index < words.length - 1 ? word + separator : word;
  }
  return [...lines, line].join('\n').slice(indent.length);
}

function layOut(
  array: ArrayValue,
  repr: Print,
  separator: string,
  margin: number,
  lineWidth: number,
): string {
  const { shape } = array;
  const isSummary = sizeOf(array) > SUMMARY_ABOVE;
  const print = cellPrinter(array, repr);
  const level = (axis: number, row: number): string => {
    if (axis === shape.length) return print(row);
    const parts = shownIndexes(shape[axis], isSummary).map((index) =>
      index === GAP ? '...' : level(axis + 1, row * shape[axis] + index),
    );
    const indent = ' '.repeat(margin + axis + 1);
    const inner = shape.length - axis - 1;
    if (inner === 0) return `[${wrapRow(parts, separator, indent, lineWidth - axis)}]`;
    return `[${parts.join(separator.trimEnd() + '\n'.repeat(inner) + indent)}]`;
  };
  return level(0, 0);
}

/** `repr()` of an array. */
export function arrayRepr(array: ArrayValue, repr: Print): string {
  const { dtype, shape } = array;
  const isEmpty = sizeOf(array) === 0;
  const empty = shape.length === 1 ? '[]' : `[], shape=(${shape.join(', ')})`;
  const start = `array(${isEmpty ? empty : layOut(array, repr, ', ', 'array('.length, LINE_WIDTH - 1)}`;
  if (IMPLIED_DTYPES.includes(dtype) && !isEmpty) return `${start})`;
  const end = `dtype=${/^[a-z\d]+$|^\[/.test(dtype) ? dtype : `'${dtype}'`})`;
  const lastLine = start.slice(start.lastIndexOf('\n') + 1);
  return `${start},${widthOf(lastLine) + end.length + 2 > LINE_WIDTH ? '\n      ' : ' '}${end}`;
}

/** `str()` of an array or a numpy scalar. */
export function arrayStr(array: ArrayValue, repr: Print, str: Print): string {
  if (array.shape.length > 0) return sizeOf(array) === 0 ? '[]' : layOut(array, repr, ' ', 0, LINE_WIDTH);
  const { dtype } = array;
  const cell = cellAt(array, 0);
  const round = roundingOf(dtype);
  if (isTimeDtype(dtype)) {
    const text = timeCellText(dtype, cell);
    return dtype.startsWith('datetime') || text === 'NaT' ? text : `${text} ${unitName(dtype)}`;
  }
  if (cell.kind === 'complex') return complexRepr(shortest(cell.real, round), shortest(cell.imag, round));
  if (cell.kind !== 'float') return str(cell);
  const real = Number(cell.text);
  const text = floatRepr(shortest(real, round));
  // The switch to an exponent goes by the exact value, which can lie just below its shortest spelling.
  return Math.abs(real) < 1e-4 ? text.replace(/0\.0001$/, '1e-04') : text;
}

/** `repr()` of a numpy scalar, which before numpy 2 does not show a number's type. */
export function scalarRepr(scalar: ArrayValue, repr: Print): string {
  const { dtype } = scalar;
  if (!isTimeDtype(dtype)) return arrayStr(scalar, repr, repr);
  const text = timeCellText(dtype, cellAt(scalar, 0));
  const unit = unitCode(dtype);
  if (text === 'NaT') return `numpy.${dtype.split('[')[0]}('NaT'${dtype === 'datetime64[h]' ? ",'h'" : ''})`;
  if (dtype.startsWith('timedelta')) return `numpy.timedelta64(${text}${unit ? `,'${unit}'` : ''})`;
  return `numpy.datetime64('${text}'${unit === 'h' ? ",'h'" : ''})`;
}
