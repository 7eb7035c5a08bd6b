import { roundToHalf } from '../arrays.ts';
import { pad } from '../iso.ts';
import { floatRepr, roundToPlaces } from '../numbers.ts';

/** numpy's default `precision`. */
const PRECISION = 8;

/** The rounding of a float or complex dtype's parts. */
export function roundingOf(dtype: string): (value: number) => number {
  if (dtype === 'float16') return roundToHalf;
  return dtype === 'float32' || dtype === 'complex64' ? Math.fround : Number;
}

/** Like `toExponential`, but a tie goes to the even digit. */
function toExponential(magnitude: number, places: number): string {
  const [digits, exponent] = magnitude.toExponential(100).split('e');
  const isTieDown =
    /^50*$/.test(digits.slice(places + 2)) && Number(digits[places === 0 ? 0 : places + 1]) % 2 === 0;
  return isTieDown
    ? `${digits.slice(0, places + 2).replace(/\.$/, '')}e${exponent}`
    : magnitude.toExponential(places);
}

/** The double with the fewest digits that the dtype rounds back to this value. */
export function shortest(value: number, round: (value: number) => number): number {
  if (round === Number || !Number.isFinite(value) || value === 0) return value;
  const magnitude = Math.abs(value);
  for (let places = 0; places < 17; places++) {
    const nearest = toExponential(magnitude, places);
    // Above a power of two the gap is twice as wide, so the next candidate up may fit where the nearest does not.
    const [digits, exponent] = nearest.replace('.', '').split('e');
    const candidates = [Number(nearest), Number(`${Number(digits) + 1}e${Number(exponent) - places}`)];
    const found = candidates.find((candidate) => round(candidate) === magnitude);
    if (found !== undefined) return Math.sign(value) * found;
  }
  return value;
}

interface Digits {
  whole: string;
  fraction: string;
  exponent: number;
}

function split(text: string, value: number): Digits {
  const [mantissa, exponent = '0'] = text.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  return { whole: sign + whole, fraction, exponent: Number(exponent) };
}

function trimmed(digits: Digits): Digits {
  return { ...digits, fraction: digits.fraction.replace(/0+$/, '') };
}

function positional(value: number, round: (value: number) => number): Digits {
  const digits = split(String(Math.abs(shortest(value, round))), value);
  if (digits.fraction.length <= PRECISION) return digits;
  return trimmed(split(Math.abs(roundToPlaces(value, PRECISION)).toFixed(PRECISION), value));
}

function scientific(value: number, round: (value: number) => number): Digits {
  const digits = split(Math.abs(shortest(value, round)).toExponential(), value);
  return digits.fraction.length <= PRECISION
    ? digits
    : trimmed(split(toExponential(Math.abs(value), PRECISION), value));
}

/** numpy 2 gives a narrow float an exponent from the size at which its digits run out. */
export function exponentFrom(dtype: string, numpy: 1 | 2, otherwise: number): number {
  if (numpy === 1) return otherwise;
  return dtype === 'float16' ? 1e3 : roundingOf(dtype) === Math.fround ? 1e6 : otherwise;
}

function needsExponents(finite: number[], dtype: string, numpy: 1 | 2): boolean {
  const round = roundingOf(dtype);
  const sizes = finite.filter((value) => value !== 0).map(Math.abs);
  if (sizes.length === 0) return false;
  const largest = sizes.reduce((left, right) => Math.max(left, right));
  const smallest = sizes.reduce((left, right) => Math.min(left, right));
  // numpy 2 compares in the array's own precision.
  const least = numpy === 1 ? 1e-4 : round(1e-4);
  return largest >= exponentFrom(dtype, numpy, 1e8) || smallest < least || round(largest / smallest) > 1000;
}

/** Makes the printer that lines up these floats of one array, in numpy's default style. */
export function alignedFloats(
  values: number[],
  dtype: string,
  numpy: 1 | 2,
  showsPlus = false,
): (value: number) => string {
  const round = roundingOf(dtype);
  const finite = values.filter(Number.isFinite);
  const usesExponents = needsExponents(finite, dtype, numpy);
  const signed = (text: string): string => (showsPlus && !text.startsWith('-') ? `+${text}` : text);
  let left = 0;
  let places = 0;
  let exponentWidth = 2;
  for (const value of finite) {
    const digits = (usesExponents ? scientific : positional)(value, round);
    left = Math.max(left, signed(digits.whole).length);
    places = Math.max(places, digits.fraction.length);
    exponentWidth = Math.max(exponentWidth, String(Math.abs(digits.exponent)).length);
  }
  const right = 1 + places + (usesExponents ? 2 + exponentWidth : 0);
  if (finite.length < values.length)
    left = Math.max(left, (showsPlus || values.includes(-Infinity) ? 4 : 3) - right);

  return (value) => {
    if (!Number.isFinite(value)) return signed(floatRepr(value)).padStart(left + right);
    let digits = (usesExponents ? scientific : positional)(value, round);
    if (!usesExponents) return `${signed(digits.whole).padStart(left)}.${digits.fraction.padEnd(places)}`;
    // Short mantissas are filled out with the value's true digits, not with zeros.
    if (digits.fraction.length < places) digits = split(toExponential(Math.abs(value), places), value);
    const exponent = (digits.exponent < 0 ? '-' : '+') + pad(Math.abs(digits.exponent), exponentWidth);
    return `${signed(digits.whole).padStart(left)}.${digits.fraction}e${exponent}`;
  };
}
