import { cellAt } from '../../../../value/arrays.ts';
import { bool, float, int, make } from '../../../../value/build.ts';
import { LIMITS, LimitError } from '../../../../value/limits.ts';
import type { Value } from '../../../../value/model.ts';
import { magnitude, ratioToNumber, reduceFraction } from '../../../../value/numbers.ts';
import { MOST_FRACTION_BITS } from '../../../limits.ts';
import { integerOf, plain } from '../objects/protocols.ts';
import { raise, rowOf, unsupported, type Runtime } from '../objects/runtime.ts';
import {
  DECIMAL_OPERATORS,
  decimalOf,
  powerOfTen,
  quantize,
  rescale,
  roundedQuotient,
  scaledOf,
  signed,
} from './decimals.ts';

type Ratio = [top: bigint, bottom: bigint];
type Complex = [real: number, imag: number];

/** A pair of numbers takes the later of their kinds. */
const TOWER = ['int', 'fraction', 'float', 'complex', 'decimal'];

export const isNumber = ({ kind }: Value): boolean => kind === 'bool' || TOWER.includes(kind);

/** A bool as its int, and a numpy scalar as its Python value. */
export function numberOf(value: Value): Value {
  const number = plain(value.kind === 'npscalar' ? cellAt(value, 0) : value);
  return number.kind === 'bool' ? int(Number(number.value)) : number;
}

export function ratioOf(run: Runtime, value: Value): Ratio {
  const number = numberOf(value);
  if (number.kind === 'fraction') return [number.numerator, number.denominator];
  const scaled = scaledOf(number);
  const factor = powerOfTen(run, Math.abs(scaled.exponent));
  return scaled.exponent < 0 ? [signed(scaled), factor] : [signed(scaled) * factor, 1n];
}

export function realOf(value: Value): number {
  const number = numberOf(value);
  if (number.kind === 'fraction') return ratioToNumber(number.numerator, number.denominator);
  if (number.kind !== 'int' && number.kind !== 'float' && number.kind !== 'decimal')
    return raise('TypeError');
  const real = Number(number.text);
  return number.kind === 'int' && !Number.isFinite(real) ? raise('OverflowError') : real;
}

const nonZero = <N extends bigint | number>(divisor: N): N =>
  Number(divisor) === 0 ? raise('ZeroDivisionError') : divisor;

export const floorQuotient = (top: bigint, bottom: bigint): bigint =>
  roundedQuotient(top, nonZero(bottom), 'ROUND_FLOOR');

const bitsOf = (whole: bigint): number => magnitude(whole).toString(16).length * 4;

export function checkBits(run: Runtime, bits: number): void {
  if (bits * Math.log10(2) > LIMITS.digits) throw new LimitError('digits', 'This integer', run.at);
  run.spend(bits >> 2);
}

function wholePower(run: Runtime, base: bigint, times: bigint): bigint {
  if (magnitude(base) <= 1n) return base ** (times > 2n ? 2n - (times % 2n) : times);
  checkBits(run, Number(times) * Math.min(bitsOf(base), Math.log2(Number(magnitude(base)))));
  return base ** times;
}

function ratioPower(run: Runtime, [top, bottom]: Ratio, times: bigint): Ratio {
  const [up, down] = [top, bottom].map((term) => wholePower(run, term, magnitude(times)));
  return times < 0n ? [down, nonZero(up)] : [up, down];
}

function quotientAsFloat(top: bigint, bottom: bigint): number {
  const real = ratioToNumber(magnitude(top), magnitude(nonZero(bottom)));
  return Number.isFinite(real) ? real * (top < 0n !== bottom < 0n ? -1 : 1) : raise('OverflowError');
}

/** Only where every C library gives the same: engines differ in the last digit of other powers. */
export function floatPower(run: Runtime, base: number, times: number): number {
  if (times === 0.5 && base >= 0) return Math.sqrt(base);
  if (!Number.isInteger(times) || Math.abs(times) > 1100 || !Number.isFinite(base)) unsupported();
  const { numerator, denominator } = reduceFraction(...ratioOf(run, float(base)));
  return quotientAsFloat(...ratioPower(run, [numerator, denominator], BigInt(times)));
}

function floatModulo(left: number, right: number): number {
  const rest = left % nonZero(right);
  if (rest === 0) return right < 0 ? -0 : 0;
  return rest < 0 !== right < 0 ? rest + right : rest;
}

const shiftOf = (count: bigint): bigint => (count < 0n ? raise('ValueError') : count);

const INTEGERS: Record<string, (left: bigint, right: bigint, run: Runtime) => bigint | number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right, run) => (checkBits(run, bitsOf(left) + bitsOf(right) - 8), left * right),
  '/': quotientAsFloat,
  '//': floorQuotient,
  '%': (left, right) => left - floorQuotient(left, right) * right,
  '**': (left, right, run) =>
    right < 0n ? floatPower(run, Number(left), Number(right)) : wholePower(run, left, right),
  '<<': (left, right, run) => (checkBits(run, bitsOf(left) + Number(shiftOf(right))), left << right),
  '>>': (left, right) => left >> shiftOf(right),
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
};

const FLOATS: Record<string, (left: number, right: number, run: Runtime) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / nonZero(right),
  '//': (left, right) => Math.round((left - floatModulo(left, right)) / right) || 0 * (left / right),
  '%': floatModulo,
  '**': (left, right, run) => floatPower(run, left, right),
};

const FRACTIONS: Record<string, (left: Ratio, right: Ratio, run: Runtime) => Ratio> = {
  '+': ([a, b], [c, d]) => [a * d + c * b, b * d],
  '-': ([a, b], [c, d]) => [a * d - c * b, b * d],
  '*': ([a, b], [c, d]) => [a * c, b * d],
  '/': ([a, b], [c, d]) => [a * d, nonZero(b * c)],
  '%': ([a, b], [c, d]) => [a * d - floorQuotient(a * d, b * c) * b * c, b * d],
  '**': (left, [times, root], run) => (root === 1n ? ratioPower(run, left, times) : unsupported()),
};

const multiplyComplex = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];

const COMPLEXES: Record<string, (left: Complex, right: Complex) => Complex> = {
  '+': ([a, b], [c, d]) => [a + c, b + d],
  '-': ([a, b], [c, d]) => [a - c, b - d],
  '*': multiplyComplex,
  // Smith's method, whose rounding CPython has.
  '/'([a, b], [c, d]) {
    if (Math.abs(c) >= Math.abs(d)) {
      const ratio = d / nonZero(c);
      return [(a + b * ratio) / (c + d * ratio), (b - a * ratio) / (c + d * ratio)];
    }
    return [(a * (c / d) + b) / (c * (c / d) + d), (b * (c / d) - a) / (c * (c / d) + d)];
  },
  '**': (base, [times, imag]) =>
    times === 2 && imag === 0 ? multiplyComplex([1, 0], multiplyComplex(base, base)) : unsupported(),
};

const complexOf = (value: Value): Complex =>
  value.kind === 'complex' ? [value.real, value.imag] : [realOf(value), 0];

function fractionOf(run: Runtime, [top, bottom]: Ratio): Value {
  const bits = bitsOf(top) + bitsOf(bottom);
  if (bits > MOST_FRACTION_BITS) unsupported();
  run.spend(bits);
  return make('fraction', reduceFraction(top, bottom));
}

export function calculate(run: Runtime, operator: string, first: Value, second: Value): Value {
  const [left, right] = [numberOf(first), numberOf(second)];
  const row = <T>(table: Record<string, T>): T => rowOf(table, operator) ?? raise('TypeError');
  switch (TOWER[Math.max(TOWER.indexOf(left.kind), TOWER.indexOf(right.kind))]) {
    case 'int': {
      const [a, b] = [integerOf(left), integerOf(right)];
      run.spend((bitsOf(a) + bitsOf(b)) >> 3);
      const result = row(INTEGERS)(a, b, run);
      if (first.kind === 'bool' && second.kind === 'bool' && '&|^'.includes(operator))
        return bool(result === 1n);
      return typeof result === 'number' ? float(result) : int(result);
    }
    case 'fraction': {
      const [[a, b], [c, d]] = [ratioOf(run, left), ratioOf(run, right)];
      if (operator === '**' && left.kind === 'int') unsupported();
      return operator === '//'
        ? int(floorQuotient(a * d, b * c))
        : fractionOf(run, row(FRACTIONS)([a, b], [c, d], run));
    }
    case 'float':
      return float(row(FLOATS)(realOf(left), realOf(right), run));
    case 'complex': {
      const [real, imag] = row(COMPLEXES)(complexOf(left), complexOf(right));
      return make('complex', { real, imag });
    }
    default:
      if ([left, right].some(({ kind }) => kind !== 'int' && kind !== 'decimal')) raise('TypeError');
      return decimalOf(run, row(DECIMAL_OPERATORS)(run, scaledOf(left), scaledOf(right)));
  }
}

export function negate(run: Runtime, value: Value): Value {
  const number = numberOf(value);
  if (number.kind === 'complex') return make('complex', { real: -number.real, imag: -number.imag });
  if (number.kind === 'float') return float(-Number(number.text));
  if (number.kind === 'decimal' && number.text.endsWith('Infinity'))
    return make('decimal', { text: `-${number.text}`.replace('--', '') });
  if (number.kind !== 'decimal') return calculate(run, '-', int(0), number);
  const scaled = scaledOf(number);
  return decimalOf(run, { ...scaled, negative: !scaled.negative && scaled.size !== 0n });
}

export function absolute(run: Runtime, value: Value): Value {
  const number = numberOf(value);
  if (number.kind === 'complex') {
    const size = Math.hypot(number.real, number.imag);
    return Number.isInteger(size) ? float(size) : unsupported();
  }
  if (number.kind === 'float') return float(Math.abs(Number(number.text)));
  return ratioOf(run, number)[0] < 0n ? negate(run, number) : calculate(run, '*', number, int(1));
}

export const toWhole = (run: Runtime, value: Value, mode?: string): Value =>
  int(roundedQuotient(...ratioOf(run, value), mode));

export function round(run: Runtime, value: Value, places: number | undefined): Value {
  const number = numberOf(value);
  if (places === undefined) return toWhole(run, number);
  if (number.kind === 'decimal') return quantize(run, scaledOf(number), -places);
  if (number.kind === 'fraction') unsupported();
  if (number.kind === 'float' && !Number.isFinite(Number(number.text))) return number;
  const rounded = rescale(run, scaledOf(number), -places);
  if (number.kind === 'int') return int(signed(rescale(run, rounded, 0)));
  return float(Number(`${rounded.negative ? '-' : ''}${rounded.size}e${rounded.exponent}`));
}
