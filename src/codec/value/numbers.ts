import { LIMITS, LimitError } from './limits.ts';
import type { Span } from './model.ts';

/** A float as Python's `json` writes it: shortest digits, always with `.0` or an exponent. */
export function floatText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e16 || size < 1e-4)
    return value
      .toExponential()
      .replace(/e([+-])(\d)$/, (_, sign: string, digit: string) => `e${sign}0${digit}`);
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** A float as Python's `repr()` prints it. */
export function floatRepr(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  return floatText(value);
}

/** A complex number as Python's `repr()` prints it. */
export function complexRepr(real: number, imag: number): string {
  const part = (value: number): string => floatRepr(value).replace(/\.0$/, '');
  const imaginary = `${part(imag)}j`;
  if (Object.is(real, 0)) return imaginary;
  return `(${part(real)}${imaginary.startsWith('-') ? '' : '+'}${imaginary})`;
}

/** Whether a float's or a Decimal's text is a JSON number, which NaN and the infinities are not. */
export function isFiniteText(text: string): boolean {
  const first = text.charCodeAt(text.charCodeAt(0) === 0x2d ? 1 : 0);
  return first >= 0x30 && first <= 0x39;
}

/** Whether a double holds every integer up to this one. */
export function isSafeIntegerText(text: string): boolean {
  return text.length < 16 || Number.isSafeInteger(Number(text));
}

/** `digits` × 10^`exponent`, with no leading zeros and with trailing ones kept. */
interface DecimalParts {
  negative: boolean;
  digits: string;
  exponent: number;
}

const DECIMAL = /^([+-])?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

export function decimalParts(text: string): DecimalParts | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', power = '0'] = match;
  const digits = (whole + fraction).replace(/^0+(?=\d)/, '');
  return { negative: sign === '-', digits, exponent: Number(power) - fraction.length };
}

/** The usual spellings that Python prints back as they are. */
const PRINTED_DECIMAL = /^-?(?:[1-9]\d{0,99}(?:\.\d{1,99})?|0(?:\.\d{1,6})?)$/;

/** Python's `str(Decimal(text))`, or nothing where Python would refuse the text. */
export function decimalText(text: string, at?: Span): string | undefined {
  if (PRINTED_DECIMAL.test(text)) return text;
  const bare = text.trim().replaceAll('_', '');
  const parts = decimalParts(bare);
  if (!parts) return specialDecimalText(bare);
  const { digits, exponent } = parts;
  if (digits.length > LIMITS.digits) throw new LimitError('digits', 'This Decimal', at);
  if (Math.abs(exponent) > LIMITS.growth) throw new LimitError('growth', "This Decimal's exponent", at);
  const sign = parts.negative ? '-' : '';
  const point = digits.length + exponent;
  if (exponent === 0) return sign + digits;
  if (exponent < 0 && point > 0) return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
  if (exponent < 0 && point > -6) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return `${sign}${mantissa}E${point > 0 ? '+' : ''}${point - 1}`;
}

function specialDecimalText(text: string): string | undefined {
  const match = /^([+-])?(?:(inf|infinity)|(s?)nan0*(\d*))$/i.exec(text);
  if (!match) return undefined;
  const [, sign, infinite, signalling, payload] = match;
  return (sign === '-' ? '-' : '') + (infinite ? 'Infinity' : `${signalling.toLowerCase()}NaN${payload}`);
}

/** One spelling for each quantity, so that `1.50`, `1.5` and `15e-1` compare equal. Zero keeps its sign. */
export function quantityKey(text: string): string {
  const parts = decimalParts(text);
  if (!parts) return text;
  let length = parts.digits.length;
  while (length > 0 && parts.digits[length - 1] === '0') length--;
  const size =
    length > 0 ? `${parts.digits.slice(0, length)}e${parts.exponent + parts.digits.length - length}` : '0';
  return parts.negative ? `-${size}` : size;
}

/** Python's `round(value, places)`: the exact binary value, with ties going to the even digit. */
export function roundToPlaces(value: number, places: number): number {
  if (!Number.isFinite(value) || Math.abs(value) >= 1e21 || places > 99) return value;
  // A tie ends in a 5 just past the last place, which in binary is also its last place.
  if (!Number.isInteger(value * 2 ** (places + 1))) return Number(value.toFixed(places));
  const exact = Math.abs(value).toFixed(100);
  const cut = exact.indexOf('.') + 1 + places;
  const kept = exact.slice(0, cut).replace(/\.$/, '');
  const staysDown = /^50*$/.test(exact.slice(cut)) && Number(kept.at(-1)) % 2 === 0;
  const size = Number(staysDown ? kept : Math.abs(value).toFixed(places));
  return value < 0 || Object.is(value, -0) ? -size : size;
}

/** In lowest terms with a positive denominator, as Python keeps a Fraction. The denominator is not zero. */
export function reduceFraction(
  numerator: bigint,
  denominator: bigint,
): { numerator: bigint; denominator: bigint } {
  let [divisor, rest] = [numerator, denominator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  if (divisor < 0n !== denominator < 0n) divisor = -divisor;
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** The nearest double to a ratio whose terms may each be too large for one. */
export function ratioToNumber(numerator: bigint, denominator: bigint): number {
  const size = magnitude(numerator);
  const shift = Math.max(0, 60 + String(denominator).length - String(size).length);
  const scaled = size * 10n ** BigInt(shift);
  // A last digit stands for any remainder, so that a near tie is not taken for a tie.
  const remainder = scaled % denominator === 0n ? '0' : '1';
  return Number(`${numerator < 0n ? '-' : ''}${scaled / denominator}${remainder}e-${shift + 1}`);
}

/** A decimal number as a numerator and a denominator, not in lowest terms. */
export function ratioOfParts({ negative, digits, exponent }: DecimalParts): [bigint, bigint] {
  const whole = negative ? -BigInt(digits) : BigInt(digits);
  const scale = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? [whole, scale] : [whole * scale, 1n];
}

/** Python's `len(range(start, stop, step))`. */
export function rangeLength(start: bigint, stop: bigint, step: bigint): number {
  return step === 0n ? 0 : Math.max(0, Number((stop - start + step - (step > 0n ? 1n : -1n)) / step));
}

export const magnitude = (whole: bigint): bigint => (whole < 0n ? -whole : whole);
