import { decimalParts } from '../../value/numbers.ts';

// boto3 puts every number through a decimal context that raises where it would have to round.

const PRECISION = 38;
const HIGHEST_POWER = 126;
const LOWEST_NORMAL_POWER = -128;
const LOWEST_PLACE = LOWEST_NORMAL_POWER - PRECISION + 1;

/** The exception that the context raises for a finite number, and why. */
export function numberFault(text: string): { exception: string; reason: string } | undefined {
  const parts = decimalParts(text);
  if (!parts) return undefined;
  const { digits, exponent } = parts;
  const power = exponent + digits.length - 1;
  if (digits === '0') {
    const isClamped = exponent > HIGHEST_POWER || exponent < LOWEST_PLACE;
    return isClamped
      ? { exception: 'decimal.Clamped', reason: `the exponent ${exponent} is out of range` }
      : undefined;
  }
  if (power > HIGHEST_POWER)
    return { exception: 'decimal.Overflow', reason: `a number must be below 1E+${HIGHEST_POWER + 1}` };
  const excess = Math.max(digits.length - PRECISION, LOWEST_PLACE - exponent);
  if (excess <= 0) return undefined;
  const isExact = !/[^0]/.test(digits.slice(-excess));
  if (power < LOWEST_NORMAL_POWER) {
    const reason = `a number has no digits below 1E${LOWEST_PLACE}`;
    return { exception: isExact ? 'decimal.Rounded' : 'decimal.Underflow', reason };
  }
  const reason = `a number has at most ${PRECISION} digits, and this has ${digits.length}`;
  return { exception: isExact ? 'decimal.Rounded' : 'decimal.Inexact', reason };
}
