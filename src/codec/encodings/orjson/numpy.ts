import { cellAt, cellCount, NUMERIC_DTYPES } from '../../value/arrays.ts';
import { float } from '../../value/build.ts';
import { MIDNIGHT, wallSeconds, wallTime } from '../../value/calendar.ts';
import { parseDtype, type Dtype } from '../../value/dtype.ts';
import type { ArrayValue, JsonScalar, Moment, Value } from '../../value/model.ts';
import { shortest } from '../../value/repr/floats.ts';
import { ticksOfCell } from '../../value/ticks.ts';
import type { Writing } from '../engine/encoding.ts';
import { array, literal, type Shape } from '../engine/shapes.ts';
import { rustFloatText, SINGLE } from '../rust-json.ts';
import type { Flags } from './options.ts';
import { dateTimeText } from './times.ts';

const SECONDS_PER_TICK = new Map(Object.entries({ W: 604_800n, D: 86_400n, h: 3600n, m: 60n, s: 1n }));
const NANOSECONDS_PER_TICK = new Map(Object.entries({ ms: 1_000_000n, us: 1000n, ns: 1n }));
const SECOND = 1_000_000_000n;

/** Its calendar stops early enough that any offset could still be added. */
const FIRST_SECOND = wallSeconds({ year: 0, month: 1, day: 1, ...MIDNIGHT });
const LAST_SECOND = wallSeconds({ year: 9999, month: 12, day: 30, ...MIDNIGHT, hour: 22 });

/** NaT is the lowest count and gets no care, so with long ticks it overflows to 1970. */
function timeOfTicks(ticks: bigint, unit = ''): Moment | undefined {
  if (unit === 'Y' || unit === 'M') {
    const months = Number(ticks) * (unit === 'Y' ? 12 : 1) + 1970 * 12;
    const year = Math.floor(months / 12);
    return year >= 0 && year <= 9999 ? { year, month: (months % 12) + 1, day: 1, ...MIDNIGHT } : undefined;
  }
  const [long, short] = [SECONDS_PER_TICK.get(unit), NANOSECONDS_PER_TICK.get(unit)];
  const nanoseconds = long ? BigInt.asIntN(64, ticks * long) * SECOND : short && ticks * short;
  if (nanoseconds === undefined) return undefined;
  const fraction = ((nanoseconds % SECOND) + SECOND) % SECOND;
  const seconds = Number((nanoseconds - fraction) / SECOND);
  return seconds >= FIRST_SECOND && seconds <= LAST_SECOND
    ? wallTime(seconds, Number(fraction / 1000n))
    : undefined;
}

function writeInstant(owner: Value, cell: Value, dtype: Dtype, flags: Flags, writing: Writing): Shape {
  const ticks = ticksOfCell(cell, dtype);
  if (dtype.unit === 'M' && cell.kind === 'date' && cell.year < 1970 && cell.month > 1) {
    const reason = 'before 1970 it writes no month but January, and on a December it crashes the interpreter';
    return writing.refuse(owner, 'TypeError', reason);
  }
  const time = ticks === undefined ? undefined : timeOfTicks(ticks, dtype.unit);
  if (!time) return writing.refuse(owner, 'TypeError', `it cannot represent a value of this ${dtype.name}`);
  const text = dateTimeText(time, undefined, flags);
  if (cell.kind === 'null') writing.warn(owner, 'library-bug', `orjson writes NaT as the real time ${text}.`);
  return text;
}

/** A float16 is widened to a float32, whose shortest digits are written. */
function writeNumber(cell: Value, dtype: string): Shape {
  if (cell.kind !== 'float') return literal(cell as JsonScalar);
  const number = Number(cell.text);
  if (dtype === 'float64' || !Number.isFinite(number)) return cell;
  return literal(float(rustFloatText(shortest(number, Math.fround), SINGLE)));
}

function faultOf(value: ArrayValue, dtype: Dtype | undefined): string | undefined {
  const family = dtype?.family === 'number' ? NUMERIC_DTYPES.get(dtype.name)?.family : dtype?.family;
  if (!['bool', 'int', 'float', 'datetime'].includes(family ?? ''))
    return `it does not write the dtype ${value.dtype}`;
  if (value.kind === 'ndarray' && value.shape.length === 0)
    return 'it does not write an array without dimensions';
  const isStrided =
    value.fortran && !value.shape.includes(0) && value.shape.filter((size) => size > 1).length > 1;
  return isStrided ? 'the array is not C contiguous. Pass np.ascontiguousarray of it' : undefined;
}

/** An array or a scalar, under `OPT_SERIALIZE_NUMPY`. */
export function writeNumpy(value: ArrayValue & Value, flags: Flags, writing: Writing): Shape {
  const dtype = parseDtype(value.dtype);
  const fault = faultOf(value, dtype);
  if (fault !== undefined) return writing.refuse(value, 'TypeError', fault);
  cellCount(value.shape, value);
  let next = 0;
  const level = (depth: number): Shape => {
    if (depth < value.shape.length)
      return array(Array.from({ length: value.shape[depth] }, () => level(depth + 1)));
    const cell = cellAt(value, next++);
    return dtype?.family === 'datetime'
      ? writeInstant(value, cell, dtype, flags, writing)
      : writeNumber(cell, value.dtype);
  };
  return level(0);
}
