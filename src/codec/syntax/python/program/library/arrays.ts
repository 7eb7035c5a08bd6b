import { cellAt, cellCount, NUMERIC_DTYPES, packCells, toNestedLists } from '../../../../value/arrays.ts';
import { bool, float, int, list, make, str, tuple } from '../../../../value/build.ts';
import type { ArrayValue, Value, ValueOf } from '../../../../value/model.ts';
import { bind, isGiven, sole } from '../../../constructors/call.ts';
import { NUMPY } from '../../constructors/numpy.ts';
import { specimenOf } from '../../unknown-objects.ts';
import { shallowCopy } from '../objects/copying.ts';
import { snapshot } from '../objects/presenting.ts';
import {
  countOf,
  integerOf,
  iterate,
  placeIn,
  placesOf,
  rowAt,
  truthOf,
  viewOf,
} from '../objects/protocols.ts';
import { raise, unsupported, type Builtin, type Invocation, type Runtime } from '../objects/runtime.ts';
import { realOf } from './numbers.ts';
import { each, given, keywordsOf, positional, type Module, type Type } from './row.ts';

// Making numpy arrays, and giving them another shape or dtype.

export type NdArray = ValueOf<'ndarray'>;

export const isArray = (value: Value): value is ValueOf<'ndarray' | 'npscalar'> =>
  value.kind === 'ndarray' || value.kind === 'npscalar';

export const familyOf = (dtype: string): string | undefined => NUMERIC_DTYPES.get(dtype)?.family;

export function cellsOf(run: Runtime, array: ArrayValue): Value[] {
  const length = cellCount(array.shape);
  run.growItems(length);
  return Array.from({ length }, (_, place) => cellAt(array, place));
}

export function shapeOf(run: Runtime, sizes: Value): number[] {
  return ('items' in sizes ? iterate(run, sizes) : [sizes]).map(countOf);
}

/** A cell as a dtype holds it: an integer wraps round, and a float loses its fraction. */
function cast(cell: Value, dtype: string): Value {
  if (familyOf(dtype) !== 'int') return cell;
  const real = cell.kind === 'float' ? Math.trunc(Number(cell.text)) : undefined;
  if (real !== undefined) return Number.isFinite(real) ? int(BigInt(real)) : unsupported();
  const bits = Number(/\d+/.exec(dtype)?.[0]);
  return int(
    dtype.startsWith('u') ? BigInt.asUintN(bits, integerOf(cell)) : BigInt.asIntN(bits, integerOf(cell)),
  );
}

export function arrayOf(dtype: string, shape: number[], values: Value[]): NdArray {
  const packed = packCells(
    dtype,
    values.map((cell) => cast(cell, dtype)),
  );
  return 'cells' in packed ? make('ndarray', { dtype, shape, cells: packed.cells }) : unsupported();
}

export const scalarIfBare = (array: NdArray): Value =>
  array.shape.length > 0 ? array : { ...array, kind: 'npscalar' };

export function filled(
  run: Runtime,
  shape: number[],
  dtype: string,
  cell: (place: number) => Value,
): NdArray {
  if (shape.some((size) => size < 0)) raise('ValueError');
  const length = cellCount(shape, run.at);
  run.growItems(length);
  return arrayOf(
    dtype,
    shape,
    Array.from({ length }, (_, place) => cell(place)),
  );
}

/** The arrays, ranges and repeated rows inside `np.array(…)`'s argument, as nested lists. */
function nested(run: Runtime, value: Value, dtypes: Set<string>): Value {
  run.growItems(1);
  if (value.kind === 'ref') return nested(run, value.target, dtypes);
  if (value.kind === 'range') return list(iterate(run, value));
  if (isArray(value) && (value.kind === 'ndarray' || familyOf(value.dtype))) {
    dtypes.add(value.dtype);
    run.growItems(value.cells.length);
    return toNestedLists(value);
  }
  if (value.kind === 'list' || value.kind === 'tuple')
    return { ...value, items: value.items.map((item) => nested(run, item, dtypes)) };
  dtypes.add(value.kind);
  return value;
}

export function toArray(run: Runtime, source: Value, dtype?: Value): NdArray {
  if (source.kind === 'ndarray' && !isGiven(dtype)) return source;
  const found = new Set<string>();
  const cells = nested(run, snapshot(run, source), found);
  const own = [...found].filter((name) => name !== 'bool' && /\d|object/.test(name));
  if (
    !isGiven(dtype) &&
    own.length > 0 &&
    found.size > 1 &&
    own.some((name) => !/^(?:int|float)64$/.test(name))
  )
    unsupported();
  const declared = isGiven(dtype) ? [dtype] : found.size === 1 ? own.map((name) => str(name)) : [];
  const made = NUMPY.array(run.invocation([cells, ...declared], [], 'np.array'));
  // Which brackets of an array of objects are its rows depends on more than is kept here.
  const isPlain =
    made.kind === 'ndarray' &&
    (made.dtype !== 'object' || cellsOf(run, made).every((cell) => cell.kind !== 'list' || cell.start >= 0));
  return isPlain ? made : unsupported();
}

function dtypeOf(run: Runtime, declared: Value | undefined, fallback: string): string {
  const dtype = isGiven(declared) ? toArray(run, list([]), declared).dtype : fallback;
  return familyOf(dtype) ? dtype : unsupported();
}

/** For what depends on the order of an array's memory. */
export function inRowOrder<A extends ArrayValue>(array: A): A {
  return array.fortran ? unsupported() : array;
}

function reshape(run: Runtime, array: NdArray, sizes: number[]): Value {
  const count = cellCount(array.shape);
  const rest = cellCount(
    sizes.filter((size) => size >= 0),
    run.at,
  );
  const shape = sizes.map((size) => (size < 0 ? count / rest : size));
  if (!shape.every(Number.isInteger) || cellCount(shape, run.at) !== count) raise('ValueError');
  run.grow(array.cells.length * 8);
  return viewOf(
    run,
    array,
    make('ndarray', { dtype: array.dtype, shape, cells: inRowOrder(array).cells.slice() }),
  );
}

function transpose(array: NdArray, run: Runtime): Value {
  if (array.shape.length < 2) return reshape(run, array, array.shape);
  const [rows, columns, more] = array.shape;
  if (more !== undefined) unsupported();
  const turned = filled(run, [columns, rows], array.dtype, (at) =>
    cellAt(array, (at % rows) * columns + Math.floor(at / rows)),
  );
  return viewOf(
    run,
    array,
    rows > 1 && columns > 1 && !array.fortran ? { ...turned, fortran: true } : turned,
  );
}

export function arrayItem(run: Runtime, array: NdArray, index: Value): Value {
  const [first, ...rest] = index.kind === 'tuple' ? index.items : [index];
  const [length] = array.shape;
  if (!first || length === undefined || first.kind === 'bool') return unsupported();
  const inside = (row: Value): Value =>
    rest.length === 0 ? row : row.kind === 'ndarray' ? arrayItem(run, row, tuple(rest)) : raise('IndexError');
  if (first.kind === 'int' || first.kind === 'npscalar')
    return inside(rowAt(run, array, placeIn(length, first)));
  const isMask = first.kind === 'ndarray' && first.dtype === 'bool' && first.shape.join() === String(length);
  const all = (): number[] => Array.from({ length }, (_, place) => place);
  const places =
    first.kind === 'slice'
      ? placesOf(run, first, length)
      : isMask
        ? all().filter((place) => first.cells[place])
        : unsupported();
  const rows = places.map((place) => inside(rowAt(run, array, place)));
  const inner =
    rest.length === 0 ? array.shape.slice(1) : rows[0] && isArray(rows[0]) ? rows[0].shape : unsupported();
  // Libraries store whether rows lie together in memory, which is not kept here.
  if (
    inner.length > 0 &&
    !isMask &&
    (rest.length > 0 || places.some((place, at) => place !== places[0] + at))
  )
    unsupported();
  const cells = rows.flatMap((row) => (isArray(row) ? cellsOf(run, row) : [row]));
  const picked = arrayOf(array.dtype, [rows.length, ...inner], cells);
  return isMask ? picked : viewOf(run, array, picked);
}

export function setArrayItem(run: Runtime, array: NdArray, index: Value, item: Value): void {
  const indexes = index.kind === 'tuple' ? index.items : [index];
  if (indexes.length !== array.shape.length || !familyOf(array.dtype) || item.standIn) unsupported();
  const place = indexes.reduce(
    (at, one, axis) => at * array.shape[axis] + placeIn(array.shape[axis], one),
    0,
  );
  const { cells, shape } = toArray(run, item, str(array.dtype));
  if (shape.length > 0) unsupported();
  const target: { [place: number]: unknown } = array.cells;
  for (let part = 0; part < cells.length; part++) target[place * cells.length + part] = cells[part];
}

function arange(call: Invocation): Value {
  const { run } = call;
  const [first, second, third, dtype] = bind(call, ['start', 'stop', 'step', 'dtype'], 1);
  const bounds = [second ? first : int(0), second ?? first, third ?? int(1)] as Value[];
  const [start, stop, step] = bounds.map(realOf);
  const isWhole = bounds.every(({ kind }) => kind === 'int');
  const type = dtypeOf(run, dtype, isWhole ? 'int64' : 'float64');
  if (step === 0 || (!isWhole && type !== 'float64') || !(Math.abs(start) + Math.abs(stop) < 2 ** 53))
    unsupported();
  // numpy steps by the difference of the first two cells.
  const stride = start + step - start;
  const cell = (place: number): Value => (isWhole ? int : float)(start + place * stride);
  return filled(run, [Math.max(0, Math.ceil((stop - start) / step))], type, cell);
}

function linspace(call: Invocation): Value {
  const [first, last, count, endpoint] = bind(call, ['start', 'stop', 'num', 'endpoint'], 2);
  const hasEnd = !endpoint || truthOf(call.run, endpoint);
  const [start, stop, length] = [realOf(first as Value), realOf(last as Value), given(count, countOf) ?? 50];
  const step = (stop - start) / (length - Number(hasEnd));
  return filled(call.run, [length], 'float64', (place) =>
    float(place === 0 ? start : hasEnd && place === length - 1 ? stop : place * step + start),
  );
}

const constant =
  (name: string): Builtin =>
  (call) => {
    const { run } = call;
    const [source, dtype] = bind(call, ['shape', 'dtype'], 1) as Value[];
    const model = name.endsWith('_like') ? inRowOrder(toArray(run, source)) : undefined;
    const cell = int(name.includes('ones') ? 1 : 0);
    return filled(
      run,
      model?.shape ?? shapeOf(run, source),
      dtypeOf(run, dtype, model?.dtype ?? 'float64'),
      () => cell,
    );
  };

function astype(array: ArrayValue, call: Invocation): Value {
  const { run } = call;
  const declared = sole(call, 'dtype');
  const dtype = familyOf(array.dtype) ? dtypeOf(run, declared, '') : unsupported();
  const made = arrayOf(dtype, array.shape, cellsOf(run, array));
  return array.kind === 'npscalar'
    ? scalarIfBare(made)
    : { ...made, ...(array.fortran && { fortran: true }) };
}

function toList(array: ArrayValue, { run }: Invocation): Value {
  if (!familyOf(array.dtype) && !/^(?:<U|\|S|object)/.test(array.dtype)) unsupported();
  run.growItems(array.cells.length);
  return toNestedLists(array);
}

export const ARRAY_SHAPING: Type<ValueOf<'ndarray' | 'npscalar'>> = {
  attributes: {
    shape: ({ shape }) => tuple(shape.map((size) => int(size))),
    dtype({ dtype }, run) {
      const specimen = specimenOf('numpy', 'dtype');
      const value = run.unknown(run.at, 'it is a dtype, which str(…) would turn into its name', {
        name: 'dtype',
        specimen,
        str: dtype,
      });
      return familyOf(dtype) ? value : unsupported();
    },
    ndim: ({ shape }) => int(shape.length),
    size: ({ shape }) => int(cellCount(shape)),
    T: (self, run) => transpose(toArray(run, self), run),
  },
  computes: {
    tolist: toList,
    item: (self, call) =>
      cellCount(self.shape) === 1 ? toList({ ...self, shape: [] }, call) : unsupported(),
    astype,
    copy: (self, { run }) => shallowCopy(run, { ...self, fortran: undefined }),
    reshape(self, call) {
      if (keywordsOf(call).size > 0) unsupported();
      return reshape(
        call.run,
        toArray(call.run, self),
        positional(call).flatMap((sizes) => shapeOf(call.run, sizes)),
      );
    },
    ...each('flatten ravel', (name) => (self, call) => {
      bind(call, []);
      const flat = arrayOf(self.dtype, [cellCount(self.shape)], cellsOf(call.run, self));
      return name === 'ravel' ? viewOf(call.run, self, flat) : flat;
    }),
    transpose: (self, call) => (bind(call, []), transpose(toArray(call.run, self), call.run)),
    tobytes(self, call) {
      const { cells, dtype } = self;
      bind(call, []);
      return Array.isArray(cells) || dtype === 'float16'
        ? unsupported()
        : make('bytes', { data: new Uint8Array(cells.slice().buffer) });
    },
  },
};

function array(call: Invocation): Value {
  const [source, dtype, order] = bind(call, ['object', 'dtype', 'order'], 1);
  const made = toArray(call.run, source as Value, dtype);
  const isFortran =
    order?.kind === 'str' && order.value === 'F' && made.shape.filter((size) => size > 1).length > 1;
  return { ...shallowCopy(call.run, made), ...(isFortran && { fortran: true }) };
}

export const ARRAY_FUNCTIONS: Module = {
  computes: {
    'np.array': array,
    'np.asarray': (call) => toArray(call.run, ...(bind(call, ['a', 'dtype'], 1) as [Value, Value?])),
    'np.arange': arange,
    'np.linspace': linspace,
    ...each('np.zeros np.ones np.zeros_like np.ones_like', constant),
    'np.full'(call) {
      const [shape, cell, dtype] = bind(call, ['shape', 'fill_value', 'dtype'], 2);
      const model = toArray(call.run, cell as Value, dtype);
      return model.shape.length > 0
        ? unsupported()
        : filled(call.run, shapeOf(call.run, shape as Value), model.dtype, () => cellAt(model, 0));
    },
    ...each('np.eye np.identity', () => (call) => {
      const [rows, columns = rows, dtype] = bind(call, ['N', 'M', 'dtype'], 1);
      if (positional(call).length > 2) unsupported();
      const width = countOf(columns);
      const cell = (place: number): Value => bool(Math.floor(place / width) === place % width);
      return filled(call.run, [countOf(rows), width], dtypeOf(call.run, dtype, 'float64'), cell);
    }),
    'np.reshape'(call) {
      const [source, sizes] = bind(call, ['a', 'shape'], 2) as Value[];
      return reshape(call.run, toArray(call.run, source), shapeOf(call.run, sizes));
    },
    ...each('np.concatenate np.stack np.vstack', (name) => (call) => {
      const { run } = call;
      const parts = iterate(run, sole(call, 'arrays')).map((part) => inRowOrder(toArray(run, part)));
      const isStacked = name === 'np.stack' || (name === 'np.vstack' && parts[0]?.shape.length === 1);
      return toArray(run, list(isStacked ? parts : parts.flatMap((part) => iterate(run, part))));
    }),
  },
};
