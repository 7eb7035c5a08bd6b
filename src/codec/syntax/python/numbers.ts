import { float, int, make } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Span, Value } from '../../value/model.ts';
import { replacing } from '../scanning/repairs.ts';
import type { Scanner } from '../scanning/scanner.ts';

const DIGITS = String.raw`\d[\d_]*`;
const REAL = String.raw`(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?|inf(?:inity)?|nan`;
const WORD_END = String.raw`(?![\w.(])`;
const NAMED = String.raw`(?:np|numpy|math)\.(?:inf|nan)|float\(['"](?:inf|nan)['"]\)`;
const NUMBER = new RegExp(
  String.raw`(?:([+-]) *)?(?:(0x[\da-f_]+|0o[0-7_]+|0b[01_]+)l?|(${REAL})([jl])?|(${NAMED}))${WORD_END}`,
  'iy',
);
const IMAGINARY_PART = new RegExp(String.raw` *([+-]) *(${REAL})j${WORD_END}`, 'iy');
const FLOAT_TEXT = new RegExp(`^[+-]?(?:${REAL})$`, 'i');
const COMPLEX_TEXT = new RegExp(`^(?:([+-]?(?:${REAL}))(?=[+-]|$))?(?:([+-]?)(${REAL})?(j))?$`, 'i');
const MISPLACED_UNDERSCORE = /_(?![\da-f])|_e(?=[+-])/i;

function realValue(text: string): number {
  if (!/inf/i.test(text)) return Number(text.replaceAll('_', ''));
  return text.startsWith('-') ? -Infinity : Infinity;
}

/** Python's `float(text)`, or nothing where it would refuse. */
export function parseFloatText(text: string): number | undefined {
  return FLOAT_TEXT.test(text.trim()) ? realValue(text.trim()) : undefined;
}

/** Python's `complex(text)`, or nothing where it would refuse. */
export function parseComplexText(text: string): { real: number; imag: number } | undefined {
  const match = COMPLEX_TEXT.exec(text.trim().replace(/^\((.*)\)$/, '$1'));
  if (!match?.[0]) return undefined;
  const [, real = '0', sign, imag = '1', unit] = match;
  return { real: realValue(real), imag: unit ? realValue(sign + imag) : 0 };
}

function integerText(scanner: Scanner, written: string, at: Span): string {
  const digits = written.replaceAll('_', '');
  if (digits.length > LIMITS.digits) throw new LimitError('digits', 'This integer', at);
  if (digits[0] !== '0') return digits;
  if (!/^0+[1-9]/.test(digits)) return String(BigInt(digits));
  const decimal = digits.replace(/^0+/, '');
  if (/[89]/.test(digits)) {
    const fix = replacing(
      'Remove the leading zero',
      at,
      scanner.text.slice(at.start, at.end).replace(written, decimal),
    );
    scanner.findings.error('leading-zero', 'An integer cannot start with 0. Remove the zero.', at, fix);
    return decimal;
  }
  const message =
    'An integer that starts with 0 is read as octal, as Python 2 reads it. Python 3 refuses it.';
  if (decimal.length > 1) scanner.findings.frequentWarning('legacy-octal', message, at);
  return String(BigInt(`0o${digits}`));
}

/** Reads any number at the scanner, with its sign and, if it `joinsParts`, its imaginary part, or does not move. */
export function readNumber(scanner: Scanner, joinsParts = true): Value | undefined {
  const start = scanner.at;
  const match = scanner.take(NUMBER);
  if (!match) return undefined;
  const [whole, sign = '', radix, decimal = '', suffix = '', named = ''] = match;
  if (MISPLACED_UNDERSCORE.test(whole) || /^0._*$/.test(radix ?? '')) {
    scanner.at = start;
    return undefined;
  }
  const isImaginary = suffix.toLowerCase() === 'j';
  const imaginary = isImaginary || radix || !joinsParts ? null : scanner.take(IMAGINARY_PART);
  const at = scanner.spanFrom(start);
  const real = realValue(sign + (decimal || named));
  // The parts are taken as repr() means them: `-2j` has a real part of 0, and `(-0-2j)` one of -0.
  if (isImaginary) return make('complex', { real: 0, imag: real }, at);
  if (imaginary) return make('complex', { real, imag: realValue(imaginary[1] + imaginary[2]) }, at);
  if (!radix && !/^[\d_]+$/.test(decimal)) return float(real, at);
  const digits = integerText(scanner, radix ?? decimal, at);
  return int(sign === '-' && digits !== '0' ? `-${digits}` : digits, at);
}

/** The longest spelling that is sure to be a double's shortest one: 15 digits and the point. */
const SHORT_FLOAT = 16;

/** A fast path for a short decimal number that a separator follows directly. Otherwise it does not move. */
export function readPlainNumber(scanner: Scanner): Value | undefined {
  const { text, at: start } = scanner;
  const first = text.charCodeAt(start) === 0x2d ? start + 1 : start;
  let point = -1;
  let end = first;
  let code = 0;
  for (; end < text.length; end++) {
    code = text.charCodeAt(end);
    if (code === 0x2e && point < 0) point = end;
    else if (code < 0x30 || code > 0x39) break;
  }
  const isSeparator = code === 0x2c || code === 0x5d || code === 0x7d || code === 0x29 || code === 0x3a;
  if (!isSeparator || end === first || point === first || end - first > 40) return undefined;
  const startsWithZero = text.charCodeAt(first) === 0x30;
  if (point < 0) {
    if (startsWithZero && end - start > 1) return undefined;
    scanner.at = end;
    return { kind: 'int', start, end, text: text.slice(start, end) };
  }
  scanner.at = end;
  const written = text.slice(start, end);
  const isAsPrinted =
    end - first <= SHORT_FLOAT &&
    (end - point === 2 || (end - point > 2 && text.charCodeAt(end - 1) !== 0x30)) &&
    (!startsWithZero || (point === first + 1 && !text.startsWith('0000', point + 1)));
  return isAsPrinted ? { kind: 'float', start, end, text: written } : float(Number(written), { start, end });
}
