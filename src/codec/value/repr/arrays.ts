import { cellAt, NUMERIC_DTYPES } from '../arrays.ts';
import type { Printers } from '../kinds/row.ts';
import type { ArrayValue } from '../model.ts';
import { complexRepr, floatRepr } from '../numbers.ts';
import { codePointCount } from '../strings.ts';
import { isTimeDtype, timeCellText, unitCode, unitName } from './numpy-times.ts';
import { alignedFloats, exponentFrom, roundingOf, shortest } from './floats.ts';

// numpy's default print options.
const LINE_WIDTH = 75;
export const SUMMARY_ABOVE = 1000;
const EDGE_ITEMS = 3;
const IMPLIED_DTYPES = ['bool', 'int64', 'float64', 'complex128'];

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

function cellPrinter(array: ArrayValue, { repr, numpy }: Printers): (cell: number) => string {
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
    const print = alignedFloats(shown.map(at), dtype, numpy, showsPlus);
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

function wrapRow(words: string[], separator: string, indent: string, width: number): string {
  const lines: string[] = [];
  let line = indent;
  for (const [index, word] of words.entries()) {
    // One column is kept for the comma or bracket that follows.
    if (codePointCount(line) + codePointCount(word) > width - 1 && line.length > indent.length) {
      lines.push(line.trimEnd());
      line = indent;
    }
    line += index < words.length - 1 ? word + separator : word;
  }
  return [...lines, line].join('\n').slice(indent.length);
}

function layOut(
  array: ArrayValue,
  printers: Printers,
  separator: string,
  margin: number,
  lineWidth: number,
): string {
  const { shape } = array;
  const isSummary = sizeOf(array) > SUMMARY_ABOVE;
  const print = cellPrinter(array, printers);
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
export function arrayRepr(array: ArrayValue, printers: Printers): string {
  const { dtype, shape } = array;
  const isEmpty = sizeOf(array) === 0;
  const start = `array(${isEmpty ? '[]' : layOut(array, printers, ', ', 'array('.length, LINE_WIDTH - 1)}`;
  const hidesShape = isEmpty ? shape.length > 1 : printers.numpy === 2 && sizeOf(array) > SUMMARY_ABOVE;
  const extras = [
    ...(hidesShape ? [`shape=(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`] : []),
    ...(IMPLIED_DTYPES.includes(dtype) && !isEmpty
      ? []
      : [`dtype=${/^[a-z\d]+$|^\[/.test(dtype) ? dtype : `'${dtype}'`}`]),
  ];
  if (extras.length === 0) return `${start})`;
  const end = `${extras.join(', ')})`;
  const lastLine = start.slice(start.lastIndexOf('\n') + 1);
  return `${start},${codePointCount(lastLine) + end.length + 2 > LINE_WIDTH ? '\n      ' : ' '}${end}`;
}

/** `str()` of an array or a numpy scalar. */
export function arrayStr(array: ArrayValue, printers: Printers): string {
  if (array.shape.length > 0) return sizeOf(array) === 0 ? '[]' : layOut(array, printers, ' ', 0, LINE_WIDTH);
  const { dtype } = array;
  const cell = cellAt(array, 0);
  const round = roundingOf(dtype);
  if (isTimeDtype(dtype)) {
    const text = timeCellText(dtype, cell);
    return dtype.startsWith('datetime') || text === 'NaT' ? text : `${text} ${unitName(dtype)}`;
  }
  const limit = exponentFrom(dtype, printers.numpy, Infinity);
  if (cell.kind === 'complex') {
    const parts = [cell.real, cell.imag].map((part) => shortest(part, round));
    return complexRepr(parts[0], parts[1]).replace(/\d[\d.]*(e[+-]\d+)?/g, (text) =>
      withExponent(text, limit),
    );
  }
  if (cell.kind !== 'float') return printers.str(cell);
  const real = Number(cell.text);
  const text = withExponent(floatRepr(shortest(real, round)), limit);
  // The switch to an exponent goes by the exact value, which can lie just below its shortest spelling.
  return Math.abs(real) < 1e-4 ? text.replace(/0\.0001$/, '1e-04') : text;
}

function withExponent(text: string, limit: number): string {
  const number = Number(text);
  if (!Number.isFinite(number) || Math.abs(number) < limit) return text;
  return number.toExponential().replace(/e\+(\d)$/, 'e+0$1');
}

function timeScalarRepr(scalar: ArrayValue, { numpy }: Printers): string {
  const { dtype } = scalar;
  const type = `${numpy === 1 ? 'numpy' : 'np'}.${dtype.split('[')[0]}`;
  const text = timeCellText(dtype, cellAt(scalar, 0));
  const unit = unitCode(dtype);
  const isDate = dtype.startsWith('datetime');
  const showsUnit =
    text === 'NaT' && numpy === 2
      ? isDate || Boolean(unit)
      : isDate
        ? unit === 'h'
        : text !== 'NaT' && Boolean(unit);
  return `${type}(${isDate || text === 'NaT' ? `'${text}'` : text}${showsUnit ? `,'${unit || 'generic'}'` : ''})`;
}

/** `repr()` of a numpy scalar, which before numpy 2 does not show a number's type. */
export function scalarRepr(scalar: ArrayValue, printers: Printers): string {
  const { dtype } = scalar;
  if (isTimeDtype(dtype)) return timeScalarRepr(scalar, printers);
  const text = arrayStr(scalar, { ...printers, str: printers.repr });
  if (printers.numpy === 1 || dtype === 'object') return text;
  if (dtype === 'bool') return `np.${text}_`;
  const type = dtype.startsWith('<U') ? 'str_' : dtype.startsWith('|S') ? 'bytes_' : dtype;
  return `np.${type}(${text.replace(/^\((.*)\)$/, '$1')})`;
}
