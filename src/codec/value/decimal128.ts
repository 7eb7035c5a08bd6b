import { decimalParts, decimalText } from './numbers.ts';

const DIGITS = 34;
/** The range of the exponent, when the digits are taken as a whole number. */
const [LEAST_EXPONENT, MOST_EXPONENT] = [-6176, 6111];

/** `exception` is what `bson.Decimal128` raises. */
type Conversion = { text: string } | { exception: string; reason: string };

function special(text: string): Conversion {
  const spelled = /^[+-]?[a-z]+\d*$/i.test(text) ? decimalText(text) : undefined;
  if (spelled === undefined) return { exception: 'InvalidOperation', reason: 'it is not a decimal number' };
  return /\d/.test(spelled)
    ? { exception: 'ValueError', reason: 'a NaN takes no digits' }
    : { text: spelled };
}

/**
 * Fits a number to IEEE 754's decimal128, as Python's `str(Decimal)` then spells it. Zeros are added or dropped
 * to bring the digits and the exponent into range, but no other digit is ever rounded away.
 */
export function toDecimal128(text: string): Conversion {
  const parts = decimalParts(text);
  if (!parts) return special(text);
  const { negative, digits, exponent } = parts;
  const least = Math.max(LEAST_EXPONENT, exponent + digits.length - DIGITS);
  const fitted = Math.min(Math.max(exponent, least), MOST_EXPONENT);
  const spell = (kept: string): Conversion => ({
    text: decimalText(`${negative ? '-' : ''}${kept}E${fitted}`) as string,
  });
  if (digits === '0') return spell(digits);
  if (least > MOST_EXPONENT) return { exception: 'Overflow', reason: 'a Decimal128 is less than 1E+6145' };
  if (fitted <= exponent) return spell(digits + '0'.repeat(exponent - fitted));
  const kept = Math.max(digits.length - (fitted - exponent), 0);
  if (!/[1-9]/.test(digits.slice(kept))) return spell(digits.slice(0, kept));
  const limit = fitted === LEAST_EXPONENT ? 'no digit below 1E-6176' : `at most ${DIGITS} digits`;
  return { exception: 'Inexact', reason: `a Decimal128 holds ${limit}` };
}

/** A NaN's sign and its signalling bit are stored, but never printed. */
export function printedDecimal128({ text }: { text: string }): string {
  return text.endsWith('NaN') ? 'NaN' : text;
}
