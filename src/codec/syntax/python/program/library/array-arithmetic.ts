import { cellAt, cellCount } from '../../../../value/arrays.ts';
import { bool, float, int, str } from '../../../../value/build.ts';
import type { ArrayValue, Value, ValueOf } from '../../../../value/model.ts';
import { roundingOf } from '../../../../value/repr/floats.ts';
import { bind, sole } from '../../../constructors/call.ts';
import { countOf, integerOf, order, placeIn, truthOf } from '../objects/protocols.ts';
import { raise, unsupported, type Builtin, type Runtime } from '../objects/runtime.ts';
import {
  arrayOf,
  cellsOf,
  familyOf,
  filled,
  inRowOrder,
  scalarIfBare,
  toArray,
  type NdArray,
} from './arrays.ts';
import { absolute, calculate, isNumber, numberOf, realOf, round } from './numbers.ts';
import { each, given, type Method, type Module } from './row.ts';

// numpy 2's arithmetic and reductions, for the pairs of dtypes whose result is plain to see.

const FAMILIES = ['bool', 'int', 'float', 'complex'];
const WIDEST = ['bool', 'int64', 'float64', 'complex128'];

const rankOf = (dtype: string): number => FAMILIES.indexOf(familyOf(dtype) ?? unsupported());

/** A Python number gives way to an array's dtype unless it is of a later family. */
function commonDtype(operands: Value[], arrays: NdArray[]): string {
  const [left, right] = arrays.map(({ dtype }) => dtype);
  const [low, high] = rankOf(left) <= rankOf(right) ? [left, right] : [right, left];
  const weak = operands.findIndex(isNumber);
  if (weak >= 0 && rankOf(arrays[weak].dtype) <= rankOf(arrays[1 - weak].dtype))
    return arrays[1 - weak].dtype;
  if (low === high || low === 'bool') return high;
  const widest = WIDEST[rankOf(high)];
  const isPlain = [low, high].includes(widest) || low === 'int64';
  return isPlain && ![low, high].includes('uint64') && high !== 'complex128' ? widest : unsupported();
}

/** The place in an array of the cell that broadcasting puts at `place` of `shape`. */
function broadcastPlace(own: number[], shape: number[], place: number): number {
  let [found, stride, rest] = [0, 1, place];
  for (let axis = 1; axis <= own.length; axis++) {
    const [size, full] = [own[own.length - axis], shape[shape.length - axis]];
    found += size > 1 ? (rest % full) * stride : 0;
    stride *= size;
    rest = Math.floor(rest / full);
  }
  return found;
}

/** `compare` is given for a comparison, whose result is of bools. */
export function arrayArithmetic(
  run: Runtime,
  operator: string,
  operands: Value[],
  compare?: (left: Value, right: Value) => boolean,
): Value {
  const arrays = operands.map((operand) => inRowOrder(toArray(run, operand)));
  const common = commonDtype(operands, arrays);
  const dtype = operator === '/' && rankOf(common) < 2 ? 'float64' : common;
  if (!compare && dtype === 'bool' && !'&|^'.includes(operator)) unsupported();
  const depth = Math.max(...arrays.map(({ shape }) => shape.length));
  const shape = Array.from({ length: depth }, (_, axis) => {
    const [left, right] = arrays.map((array) => array.shape[axis - depth + array.shape.length] ?? 1);
    return left === 1 || left === right ? right : right === 1 ? left : raise('ValueError');
  });
  // A Python integer must fit the dtype, where an array's cells wrap round.
  const cast = arrays.map((array, side) =>
    isNumber(operands[side])
      ? toArray(run, operands[side], str(dtype))
      : arrayOf(dtype, array.shape, cellsOf(run, array)),
  );
  return scalarIfBare(
    filled(run, shape, compare ? 'bool' : dtype, (place) => {
      const [left, right] = cast.map((array) => cellAt(array, broadcastPlace(array.shape, shape, place)));
      if (compare) return bool(compare(left, right));
      if (operator === '/' && familyOf(dtype) === 'float') return float(realOf(left) / realOf(right));
      const result = calculate(run, operator, left, right);
      return familyOf(dtype) === 'int' && result.kind !== 'int' ? raise('ValueError') : result;
    }),
  );
}

export function mapCells(
  run: Runtime,
  array: ArrayValue,
  change: (cell: Value) => Value,
  dtype = array.dtype,
): Value {
  return scalarIfBare(arrayOf(dtype, array.shape, cellsOf(run, inRowOrder(array)).map(change)));
}

/** numpy adds floats in eight lanes and in halves, and the rounding shows it. */
function pairwiseSum(reals: number[], fit: (real: number) => number): number {
  const add = (left: number, right: number): number => fit(left + right);
  if (reals.length < 8) return reals.reduce(add, 0);
  if (reals.length > 128) {
    const half = (reals.length >> 4) << 3;
    return add(pairwiseSum(reals.slice(0, half), fit), pairwiseSum(reals.slice(half), fit));
  }
  const whole = reals.length - (reals.length % 8);
  let lanes = reals.slice(0, 8);
  for (let place = 8; place < whole; place++) lanes[place % 8] = add(lanes[place % 8], reals[place]);
  while (lanes.length > 1) lanes = lanes.flatMap((lane, at, all) => (at % 2 ? [add(all[at - 1], lane)] : []));
  return reals.slice(whole).reduce(add, lanes[0]);
}

/** A run of cells. Those that lie apart in memory are added one by one. */
interface Lane {
  run: Runtime;
  cells: Value[];
  dtype: string;
  isTogether: boolean;
}

function floatSum({ dtype, isTogether }: Lane, reals: number[]): number {
  if (dtype === 'float16' || reals.length > 8192) unsupported();
  const fit = roundingOf(dtype === 'float32' ? dtype : 'float64');
  return isTogether ? pairwiseSum(reals, fit) : reals.reduce((left, right) => fit(left + right), 0);
}

/** The mean of nothing is a NaN whose sign depends on the processor. */
const mean = (lane: Lane): number =>
  lane.cells.length === 0 ? unsupported() : floatSum(lane, lane.cells.map(realOf)) / lane.cells.length;

function variance(lane: Lane): number {
  const centre = lane.dtype === 'float32' ? unsupported() : mean(lane);
  const gaps = lane.cells.map((cell) => realOf(cell) - centre);
  return (
    floatSum(
      lane,
      gaps.map((gap) => gap * gap),
    ) / gaps.length
  );
}

function extreme({ run, cells }: Lane, sign: number): number {
  if (cells.length === 0) raise('ValueError');
  return cells.reduce((best, cell, place) => (sign * order(run, cell, cells[best]) > 0 ? place : best), 0);
}

const summed = (dtype: string): string =>
  rankOf(dtype) > 1 ? dtype : dtype.startsWith('u') ? 'uint64' : 'int64';
const averaged = (dtype: string): string => (rankOf(dtype) > 1 ? dtype : 'float64');

const REDUCTIONS: Record<string, [dtype: (own: string) => string, reduce: (lane: Lane) => Value]> = {
  sum: [
    summed,
    (lane) =>
      rankOf(lane.dtype) > 1
        ? float(floatSum(lane, lane.cells.map(realOf)))
        : int(lane.cells.reduce((sum, cell) => sum + integerOf(cell), 0n)),
  ],
  prod: [
    summed,
    ({ run, cells, dtype }) =>
      rankOf(dtype) > 1
        ? unsupported()
        : cells.reduce((left, right) => calculate(run, '*', left, right), int(1)),
  ],
  mean: [averaged, (lane) => float(mean(lane))],
  var: [averaged, (lane) => float(variance(lane))],
  std: [averaged, (lane) => float(Math.sqrt(variance(lane)))],
  min: [String, (lane) => lane.cells[extreme(lane, -1)]],
  max: [String, (lane) => lane.cells[extreme(lane, 1)]],
  argmin: [() => 'int64', (lane) => int(extreme(lane, -1))],
  argmax: [() => 'int64', (lane) => int(extreme(lane, 1))],
  any: [() => 'bool', ({ run, cells }) => bool(cells.some((cell) => truthOf(run, cell)))],
  all: [() => 'bool', ({ run, cells }) => bool(cells.every((cell) => truthOf(run, cell)))],
};

const reduction =
  (name: string): Method<ArrayValue> =>
  (self, call) => {
    const { run } = call;
    const [dtypeFor, reduce] = REDUCTIONS[name];
    const { dtype, shape } = inRowOrder(self);
    const all = rankOf(dtype) > 2 ? unsupported() : cellsOf(run, self);
    const axis = given(bind(call, ['axis'])[0], (index) => placeIn(shape.length, index));
    const [length, stride] =
      axis === undefined ? [all.length, 1] : [shape[axis], cellCount(shape.slice(axis + 1))];
    return scalarIfBare(
      filled(run, axis === undefined ? [] : shape.toSpliced(axis, 1), dtypeFor(dtype), (place) => {
        const first = Math.floor(place / stride) * stride * length + (place % stride);
        const cells = Array.from({ length }, (_, step) => all[first + step * stride]);
        return reduce({ run, cells, dtype, isTogether: stride === 1 });
      }),
    );
  };

/** numpy scales, rounds and scales back, which is not Python's exact rounding. */
export function roundCells(run: Runtime, array: ArrayValue, places: number): Value {
  if (array.dtype !== 'float64' || places < 0 || places > 22) unsupported();
  const scale = Number(`1e${places}`);
  return mapCells(run, array, (cell) => float(realOf(round(run, float(realOf(cell) * scale), 0)) / scale));
}

export const ARRAY_REDUCTIONS: Record<string, Method<ValueOf<'ndarray' | 'npscalar'>>> = {
  ...each(Object.keys(REDUCTIONS).join(' '), reduction),
  round: (self, call) => roundCells(call.run, self, given(bind(call, ['decimals'])[0], countOf) ?? 0),
  cumsum(self, call) {
    const { run } = call;
    bind(call, []);
    if (rankOf(self.dtype) > 1 && self.dtype !== 'float64') unsupported();
    let sum: Value | undefined;
    const sums = cellsOf(run, self).map(
      (cell) => (sum = sum ? calculate(run, '+', sum, cell) : numberOf(cell)),
    );
    return arrayOf(summed(self.dtype), [sums.length], sums);
  },
};

const onArray =
  (method: Method<NdArray>): Builtin =>
  (call) => {
    const [source = raise('TypeError'), ...items] = call.items;
    return method(toArray(call.run, source), { ...call, items, keywords: call.keywords.slice(1) });
  };

export const ARRAY_ARITHMETIC: Module = {
  computes: {
    ...Object.fromEntries(
      Object.entries(ARRAY_REDUCTIONS).map(([name, method]) => [`np.${name}`, onArray(method)]),
    ),
    'np.abs': onArray(
      (self, call) => (bind(call, []), mapCells(call.run, self, (cell) => absolute(call.run, cell))),
    ),
    'np.isnan': onArray((self, { run }) =>
      mapCells(run, self, (cell) => bool(Number.isNaN(realOf(cell))), 'bool'),
    ),
    'np.sqrt': onArray((self, call) => {
      const dtype =
        bind(call, []).length === 0 && /^(?:int64|float..)$/.test(self.dtype)
          ? averaged(self.dtype)
          : unsupported();
      return mapCells(call.run, self, (cell) => float(Math.sqrt(realOf(cell))), dtype);
    }),
    ...each('np.sort np.unique', (name) => (call) => {
      const { run } = call;
      const array = toArray(run, sole(call, 'a'));
      if (name === 'np.sort' && array.shape.length !== 1) unsupported();
      const sorted = cellsOf(run, array).sort((left, right) => order(run, left, right));
      const cells = sorted.filter(
        (cell, at) => name === 'np.sort' || at === 0 || order(run, cell, sorted[at - 1]),
      );
      return arrayOf(array.dtype, [cells.length], cells);
    }),
    'np.median'(call) {
      const { run } = call;
      const array = toArray(run, sole(call, 'a'));
      const sorted = cellsOf(run, array).sort((left, right) => order(run, left, right));
      const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
      return reduction('mean')(arrayOf(array.dtype, [middle.length], middle), run.invocation([]));
    },
  },
};
