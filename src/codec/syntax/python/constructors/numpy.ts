import { cellCount, flattenLists, NUMERIC_DTYPES, packCells, toNestedLists } from '../../../value/arrays.ts';
import { bool, float, int, list, make, str } from '../../../value/build.ts';
import { parseDtype } from '../../../value/dtype.ts';
import type { ArrayValue, Value } from '../../../value/model.ts';
import { preview } from '../../../value/preview.ts';
import { SUMMARY_ABOVE } from '../../../value/repr/arrays.ts';
import {
  asIntegerIn,
  asText,
  bind,
  isGiven,
  mismatch,
  ofKind,
  reject,
  sole,
  type Call,
  type Constructor,
} from '../../constructors/call.ts';
import { withGapsFilled } from '../cut-arrays.ts';
import { pythonRepr, pythonStr } from '../print.ts';
import { isTimeDtype, parseTimeCell, timeUnitOf } from '../../../value/repr/numpy-times.ts';
import { incomplete } from '../unknown-objects.ts';
import { hasEllipsis } from './classes.ts';
import { asComplex, asFloat, asIntegerText } from './scalars.ts';

/** Text and bytes whose width the cells decide. */
const UNSIZED = new Map(Object.entries({ U: '<U', str: '<U', str_: '<U', S: '|S', bytes: '|S' }));

function dtypeName(value: Value): string {
  if (value.kind === 'list') return pythonRepr(value);
  const written = value.kind === 'symbol' ? value.name : ofKind(value, 'str', 'a dtype').value;
  const name = parseDtype(written)?.name ?? UNSIZED.get(written.replace(/^[<>=|]/, ''));
  return name ?? mismatch(value, "a dtype such as float64 or '<U2'");
}

/** The dtype that numpy would choose. Text dtypes get their width later. */
function inferDtype(values: Value[]): string {
  const kinds = new Set(values.map((value) => (value.kind === 'npscalar' ? value.dtype : value.kind)));
  const only = (...allowed: string[]): boolean => [...kinds].every((kind) => allowed.includes(kind));
  const [first] = values;
  if (values.length === 0) return 'float64';
  if (kinds.size === 1 && first.kind === 'npscalar') return first.dtype;
  if (only('bool')) return 'bool';
  if (only('bool', 'int'))
    return ['int64', 'uint64'].find((dtype) => 'cells' in packCells(dtype, values)) ?? 'object';
  if (only('bool', 'int', 'float', 'int64', 'float64')) return 'float64';
  if (only('bool', 'int', 'float', 'complex')) return 'complex128';
  if (kinds.has('str') && only('str', 'bool', 'int', 'float')) return '<U';
  return only('bytes') ? '|S' : 'object';
}

/** Text cells, cut to the dtype's width, and the dtype with its width filled in. */
function textCells(dtype: string, values: Value[]): { dtype: string; cells: Value[] } {
  const limit = Number(dtype.slice(2)) || Infinity;
  let width = 1;
  const cells = values.map((value) => {
    if (dtype.startsWith('|')) {
      const data = ofKind(value, 'bytes', 'bytes').data.subarray(0, limit);
      width = Math.max(width, data.length);
      return make('bytes', { data }, value);
    }
    const characters = Array.from(pythonStr(value)).slice(0, limit);
    // numpy leaves room for any number that it turns into text.
    width = Math.max(width, characters.length, value.kind === 'int' ? 21 : value.kind === 'float' ? 32 : 0);
    return str(characters.join(''), value);
  });
  return { dtype: limit === Infinity ? dtype.slice(0, 2) + width : dtype, cells };
}

function cellsOf(dtype: string, values: Value[]): { dtype: string; cells: ArrayValue['cells'] } {
  if (/^(?:<U|\|S)/.test(dtype)) return textCells(dtype, values);
  if (!isTimeDtype(dtype)) return { dtype, cells: numericCells(dtype, values) };
  const first = values.find((value) => value.kind === 'str' && value.value !== 'NaT');
  const full = dtype.includes('[') || !first ? dtype : `${dtype}[${timeUnitOf(asText(first))}]`;
  const cells = values.map((value) => parseTimeCell(full, value) ?? mismatch(value, `a value of ${full}`));
  return { dtype: full, cells };
}

function numericCells(dtype: string, values: Value[]): ArrayValue['cells'] {
  const family = NUMERIC_DTYPES.get(dtype)?.family;
  const plain = values.map((value) => {
    const cell = family && value.kind === 'npscalar' ? toNestedLists(value) : value;
    return family === 'int' && cell.kind === 'float' ? int(asIntegerText(cell), cell) : cell;
  });
  const packed = packCells(dtype, plain);
  return 'cells' in packed ? packed.cells : mismatch(packed.misfit, `a value that ${dtype} can hold`);
}

function declaredShape(declared: Value, count: number): number[] {
  const sizes = ofKind(declared, 'tuple', 'a tuple of sizes').items;
  const shape = sizes.map((size) => asIntegerIn(size, 0, Infinity));
  if (cellCount(shape, declared) !== count)
    reject(`the shape ${preview(declared)} does not fit its ${count} values`, declared);
  return shape;
}

function noteRounding(call: Call, values: Value[]): void {
  const rounded = values.find((value) => value.kind === 'float' && /\.\d{8}(?:e|$)/.test(value.text));
  const message =
    'numpy prints at most 8 decimals, so this may be rounded. Print array.tolist() for every digit.';
  if (rounded && call.name === 'array') call.scanner.noteOnce('array-rounded', message, rounded);
}

function cutArray(call: Call, nested: Value, dtype: Value | undefined): Value {
  const whole = withGapsFilled(nested);
  const specimen = hasEllipsis(whole)
    ? make('ndarray', { dtype: 'float64', shape: [0], cells: new Float64Array() })
    : array({ ...call, items: dtype ? [whole, dtype] : [whole], keywords: [] });
  const isCutAgain = specimen.kind === 'ndarray' && cellCount(specimen.shape) > SUMMARY_ABOVE;
  return incomplete(call.scanner, call, {
    specimen,
    ...(isCutAgain && { str: pythonStr(specimen) }),
    advice: 'Print array.tolist(), or call np.set_printoptions(threshold=sys.maxsize) first.',
  });
}

function array(call: Call): Value {
  const [nested = list([]), declaredType, declared, order] = bind(
    call,
    ['object', 'dtype', 'shape', 'order'],
    1,
  );
  if (hasEllipsis(nested)) return cutArray(call, nested, declaredType);
  const given = isGiven(declaredType) ? dtypeName(declaredType) : undefined;
  const holdsTuples = given === 'object' || given?.startsWith('[');
  // In an array of objects, a list that is a cell is printed as `list([…])`.
  const isRow = (value: Value): boolean =>
    value.kind === 'list'
      ? !holdsTuples || call.scanner.text[value.start] === '['
      : value.kind === 'tuple' && !holdsTuples;
  const { shape, values } = flattenLists(nested, isRow);
  const ragged = given === 'object' ? undefined : values.find(isRow);
  if (ragged) reject('its rows differ in length; make them equal, or add dtype=object', ragged);
  const { dtype, cells } = cellsOf(given ?? inferDtype(values), values);
  if (dtype === 'float64') noteRounding(call, values);
  const value = make(
    'ndarray',
    { dtype, shape: declared ? declaredShape(declared, values.length) : shape, cells },
    call,
  );
  if (order && asText(order) === 'F' && value.shape.length > 1) value.fortran = true;
  return value;
}

function scalar(dtype: string, cell: Value, call: Call): Value {
  const packed = cellsOf(dtype, [cell]);
  return make('npscalar', { dtype: packed.dtype, shape: [], cells: packed.cells }, call);
}

function numericScalar(dtype: string, family: string): Constructor {
  return (call) => {
    if (family === 'complex') return scalar(dtype, make('complex', asComplex(call), call), call);
    const value = sole(call, 'value');
    if (family === 'int') return scalar(dtype, int(asIntegerText(value), value), call);
    return scalar(
      dtype,
      family === 'float' ? float(asFloat(value), value) : bool(asFloat(value) !== 0),
      call,
    );
  };
}

function timeScalar(name: string): Constructor {
  return (call) => {
    const [value = str('NaT'), unit] = bind(call, ['value', 'unit']);
    const dtype = unit && asText(unit) !== 'generic' ? `${name}[${asText(unit)}]` : name;
    return isTimeDtype(dtype)
      ? scalar(dtype, value, call)
      : mismatch(unit ?? value, "a unit such as 'D' or 'ms'");
  };
}

export const NUMPY: Record<string, Constructor> = {
  array,
  'np.array': array,
  'np.asarray': array,
  ...Object.fromEntries(
    [...NUMERIC_DTYPES].map(([dtype, { family }]) => [`np.${dtype}`, numericScalar(dtype, family)]),
  ),
  'np.bool_': numericScalar('bool', 'bool'),
  'np.str_': (call) => scalar('<U', sole(call, 'value'), call),
  'np.bytes_': (call) => scalar('|S', sole(call, 'value'), call),
  'np.datetime64': timeScalar('datetime64'),
  'np.timedelta64': timeScalar('timedelta64'),
};
