import { make } from '../../../../value/build.ts';
import { LIMITS, LimitError } from '../../../../value/limits.ts';
import type { Value } from '../../../../value/model.ts';
import { decimalParts, decimalText, magnitude } from '../../../../value/numbers.ts';
import { giveUp } from '../../../folding/fold.ts';
import { exactDigits } from '../../constructors/scalars.ts';
import { raise, rowOf, unsupported, type Runtime } from '../objects/runtime.ts';

/** The digits of the default context. */
const PRECISION = 28;

/** `size` × 10^`exponent`. The sign is kept apart, since zero has one. */
export interface Scaled {
  negative: boolean;
  size: bigint;
  exponent: number;
}

/** Whether to round away from zero. `half` is the sign of what is cut off less one half. */
type Rounding = (half: number, kept: bigint, negative: boolean) => boolean;

export const ROUNDINGS: Record<string, Rounding> = {
  ROUND_HALF_EVEN: (half, kept) => half > 0 || (half === 0 && kept % 2n === 1n),
  ROUND_HALF_UP: (half) => half >= 0,
  ROUND_HALF_DOWN: (half) => half > 0,
  ROUND_UP: () => true,
  ROUND_DOWN: () => false,
  ROUND_CEILING: (_half, _kept, negative) => !negative,
  ROUND_FLOOR: (_half, _kept, negative) => negative,
};

export function roundedQuotient(top: bigint, bottom: bigint, mode = 'ROUND_HALF_EVEN'): bigint {
  const negative = top < 0n !== bottom < 0n;
  const [kept, rest] = [magnitude(top / bottom), magnitude(top % bottom)];
  const rounding = rowOf(ROUNDINGS, mode) ?? unsupported();
  const isRaised = rest !== 0n && rounding(Math.sign(Number(rest * 2n - magnitude(bottom))), kept, negative);
  return (kept + BigInt(isRaised)) * (negative ? -1n : 1n);
}

export function powerOfTen(run: Runtime, exponent: number): bigint {
  if (exponent > LIMITS.digits) throw new LimitError('digits', 'This number', run.at);
  run.spend(exponent >> 2);
  return 10n ** BigInt(exponent);
}

/** The exact value of a finite int, float or Decimal. */
export function scaledOf(value: Value): Scaled {
  if (value.kind !== 'int' && value.kind !== 'float' && value.kind !== 'decimal') return raise('TypeError');
  const isFloat = value.kind === 'float' && Number.isFinite(Number(value.text));
  const parts = decimalParts(isFloat ? exactDigits(Number(value.text)) : value.text) ?? unsupported();
  return { negative: parts.negative, size: BigInt(parts.digits), exponent: parts.exponent + 0 };
}

export const signed = ({ negative, size }: Scaled): bigint => (negative ? -size : size);

export function rescale(run: Runtime, number: Scaled, exponent: number, mode?: string): Scaled {
  const factor = powerOfTen(run, Math.abs(number.exponent - exponent));
  const size =
    exponent <= number.exponent
      ? number.size * factor
      : magnitude(roundedQuotient(signed(number), factor, mode));
  return { negative: number.negative, size, exponent };
}

/** Rounded to at most so many digits. */
export function toPrecision(run: Runtime, number: Scaled, digits: number): Scaled {
  const excess = String(number.size).length - digits;
  return excess > 0 ? toPrecision(run, rescale(run, number, number.exponent + excess), digits) : number;
}

/** Rounded as the default context rounds. */
export function decimalOf(run: Runtime, exact: Scaled): Value {
  if (run.hasOwnContext) giveUp('the program changes the decimal context');
  const { negative, size, exponent } = toPrecision(run, exact, PRECISION);
  return make('decimal', {
    text: decimalText(`${negative ? '-' : ''}${size}e${exponent}`, run.at) as string,
  });
}

export function quantize(run: Runtime, number: Scaled, exponent: number, mode?: string): Value {
  const result = rescale(run, number, exponent, mode);
  return String(result.size).length > PRECISION ? raise('InvalidOperation') : decimalOf(run, result);
}

/** Without the zeros that end it, down to the `highest` exponent. */
export function trimmed(number: Scaled, highest = Infinity): Scaled {
  const digits = String(number.size);
  if (number.size === 0n) return { ...number, exponent: Number.isFinite(highest) ? highest : 0 };
  let zeros = 0;
  while (digits.at(-1 - zeros) === '0' && number.exponent + zeros < highest) zeros++;
  return { ...number, size: number.size / 10n ** BigInt(zeros), exponent: number.exponent + zeros };
}

function add(run: Runtime, left: Scaled, right: Scaled): Scaled {
  const exponent = Math.min(left.exponent, right.exponent);
  const sum = signed(rescale(run, left, exponent)) + signed(rescale(run, right, exponent));
  return { negative: sum < 0n || (left.negative && right.negative), size: magnitude(sum), exponent };
}

function divide(run: Runtime, left: Scaled, right: Scaled): Scaled {
  if (right.size === 0n) raise('DivisionByZero');
  const negative = left.negative !== right.negative;
  const ideal = left.exponent - right.exponent;
  const shift = PRECISION + 1 + String(right.size).length;
  const top = left.size * powerOfTen(run, shift);
  const size = top / right.size;
  if (top % right.size === 0n) return trimmed({ negative, size, exponent: ideal - shift }, ideal);
  // A last 1 stands for the remainder, so that the quotient is never taken for a tie.
  return { negative, size: size * 10n + 1n, exponent: ideal - shift - 1 };
}

function divideWhole(run: Runtime, left: Scaled, right: Scaled): [quotient: Scaled, remainder: Scaled] {
  if (right.size === 0n) raise('DivisionByZero');
  const exponent = Math.min(left.exponent, right.exponent);
  const [top, bottom] = [left, right].map((number) => rescale(run, number, exponent).size);
  if (String(top / bottom).length > PRECISION) raise('InvalidOperation');
  return [
    { negative: left.negative !== right.negative, size: top / bottom, exponent: 0 },
    { negative: left.negative, size: top % bottom, exponent },
  ];
}

function power(run: Runtime, base: Scaled, times: Scaled): Scaled {
  const count = Number(times.size);
  if (times.exponent !== 0 || base.size === 0n || count * String(base.size).length > LIMITS.digits)
    unsupported();
  const result = {
    negative: base.negative && count % 2 === 1,
    size: base.size ** times.size,
    exponent: base.exponent * count,
  };
  run.spend(count);
  return times.negative ? divide(run, { negative: false, size: 1n, exponent: 0 }, result) : result;
}

export const DECIMAL_OPERATORS: Record<string, (run: Runtime, left: Scaled, right: Scaled) => Scaled> = {
  '+': add,
  '-': (run, left, right) => add(run, left, { ...right, negative: !right.negative }),
  '*': (_, left, right) => ({
    negative: left.negative !== right.negative,
    size: left.size * right.size,
    exponent: left.exponent + right.exponent,
  }),
  '/': divide,
  '//': (run, left, right) => divideWhole(run, left, right)[0],
  '%': (run, left, right) => divideWhole(run, left, right)[1],
  '**': power,
};
