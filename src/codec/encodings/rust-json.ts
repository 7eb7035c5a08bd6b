import { float } from '../value/build.ts';
import type { DictValue, FloatValue, StrValue, Value } from '../value/model.ts';
import { isFiniteText } from '../value/numbers.ts';
import type { Writing } from './engine/encoding.ts';
import { pythonNumber } from './engine/library-parse.ts';
import { literal, type Shape } from './engine/shapes.ts';

// What pydantic and orjson have in common because their writers are in Rust.

/** The powers of ten that are written without an exponent. */
type PlainRange = readonly [lowest: number, highest: number];
const DOUBLE: PlainRange = [-5, 15];
export const SINGLE: PlainRange = [-6, 12];

function withoutExponent(number: number, places?: number): string {
  const sign = number < 0 || Object.is(number, -0) ? '-' : '';
  const [mantissa, exponent] = Math.abs(number).toExponential(places).split('e');
  const digits = mantissa.replace('.', '');
  const point = Number(exponent) + 1;
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  if (point >= digits.length) return sign + digits.padEnd(point, '0');
  return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** A finite number as Rust's `{}` prints it: the shortest digits with a tie going up, and no exponent or `.0`. */
export function positionalText(number: number): string {
  const places = /\.(\d+)/.exec(number.toExponential())?.[1].length ?? 0;
  const roundedUp = withoutExponent(number, places);
  return Number(roundedUp) === number ? roundedUp : withoutExponent(number);
}

/** A finite float in JSON: `1e-7` and `0.00001`, where Python has `1e-07` and `1e-05`. */
export function rustFloatText(number: number, [lowest, highest] = DOUBLE): string {
  const scientific = number.toExponential();
  const exponent = Number(scientific.split('e')[1]);
  if (exponent < lowest || exponent > highest) return scientific;
  return withoutExponent(number) + (Number.isInteger(number) ? '.0' : '');
}

/** NaN and the infinities become null. */
export function writeFloat(value: FloatValue): Shape {
  const spelled = pythonNumber(value) as FloatValue;
  if (!isFiniteText(spelled.text)) return null;
  const text = spelled.text.includes('e') ? rustFloatText(Number(spelled.text)) : spelled.text;
  return text === value.text ? value : literal(float(text));
}

const LONE_SURROGATE = 'holds a lone surrogate, which UTF-8 cannot encode';

export function writeString(value: StrValue, writing: Writing, exception: string): Shape {
  return value.value.isWellFormed()
    ? value
    : writing.refuse(value, exception, `the string ${LONE_SURROGATE}`);
}

/** `keys` are the strings that the dict's own keys became. */
export function checkKeys({ items }: DictValue, keys: Value[], writing: Writing, exception: string): void {
  for (let index = 0; index < keys.length; index++) {
    if (!(keys[index] as StrValue).value.isWellFormed())
      writing.refuse(items[index], exception, `its key ${LONE_SURROGATE}`);
  }
}
