import { bool, float, int, make, str } from '../../../value/build.ts';
import { fromHex, toHex, toUtf8, uuidDigits } from '../../../value/bytes.ts';
import { joinPath } from '../../../value/file-paths.ts';
import { LimitError, LIMITS, MAX_PYTHON_DIGITS } from '../../../value/limits.ts';
import type { PathValue, Span, Value } from '../../../value/model.ts';
import { decimalParts, decimalText, ratioOfParts, reduceFraction } from '../../../value/numbers.ts';
import {
  asInteger,
  asIntegerIn,
  asParsed,
  asReal,
  asText,
  bind,
  isGiven,
  mismatch,
  ofKind,
  reject,
  sole,
  type Call,
  type Constructor,
} from '../../constructors/call.ts';
import { parseComplexText, parseFloatText } from '../numbers.ts';
import { REGEX_FLAGS } from '../../../value/repr/regex.ts';
import { pythonRepr } from '../print.ts';

const ZERO = int(0);

function byteData(call: Call): Uint8Array {
  const [source, encoding] = bind(call, ['source', 'encoding']);
  if (!source) return new Uint8Array();
  if (source.kind === 'bytes' || source.kind === 'bytearray') return source.data;
  if (source.kind === 'list' || source.kind === 'tuple')
    return Uint8Array.from(source.items, (item) => asIntegerIn(item, 0, 255));
  if (source.kind === 'str' && encoding && /^utf-?8$/i.test(asText(encoding))) return toUtf8(source.value);
  if (source.kind !== 'int')
    return mismatch(source, "bytes, a list of integers, a length, or a string and 'utf-8'");
  const length = asIntegerIn(source, 0, Infinity);
  call.scanner.grow(length, 'This length', source);
  return new Uint8Array(length);
}

function hexData(call: Call): Uint8Array {
  return asParsed(sole(call, 'string'), (text) => fromHex(text.replaceAll(' ', '')), 'pairs of hex digits');
}

/** Every digit of a finite double. */
export function exactDigits(real: number): string {
  let places = 0;
  let scaled = Math.abs(real);
  for (; !Number.isInteger(scaled); places++) scaled *= 2;
  return `${real < 0 || Object.is(real, -0) ? '-' : ''}${BigInt(scaled) * 5n ** BigInt(places)}e-${places}`;
}

/** The text of a number given as a string, an int, a float (exactly) or a Decimal. */
function numberText(value: Value): string {
  if (value.kind === 'int' || value.kind === 'decimal') return value.text;
  if (value.kind !== 'float') return ofKind(value, 'str', 'a number or a string').value;
  return Number.isFinite(Number(value.text)) ? exactDigits(Number(value.text)) : value.text;
}

function asDecimalText(value: Value): string {
  return decimalText(numberText(value), value) ?? mismatch(value, "a decimal number such as '1.10'");
}

function ratioOf(text: string, value: Value): [bigint, bigint] {
  const parts = decimalParts(text.trim()) ?? mismatch(value, "a number, or a string such as '1/3'");
  // Reducing a fraction takes quadratic time, so its terms stop where Python's own `int()` does.
  if (parts.digits.length + Math.abs(parts.exponent) > MAX_PYTHON_DIGITS)
    reject(`a term is past Python's limit of ${MAX_PYTHON_DIGITS} digits`, value);
  return ratioOfParts(parts);
}

function fraction(call: Call): Value {
  const [first = int(0), second] = bind(call, ['numerator', 'denominator']);
  const [top, bottom = '1', extra] = second
    ? [first, second].map((term) => ofKind(term, 'int', 'an integer').text)
    : numberText(first).split('/');
  if (extra !== undefined) mismatch(first, "a string such as '1/3'");
  const [[a, b], [c, d]] = [ratioOf(top, first), ratioOf(bottom, second ?? first)];
  if (c === 0n) reject('its denominator is zero', second ?? first);
  return make('fraction', reduceFraction(a * d, b * c), call);
}

export function asComplex(call: Call): { real: number; imag: number } {
  const [real = int(0), imag] = bind(call, ['real', 'imag']);
  if (real.kind === 'complex' && !imag) return { real: real.real, imag: real.imag };
  if (real.kind === 'str' && !imag)
    return asParsed(real, parseComplexText, "a complex number such as '1+2j'");
  return { real: asReal(real), imag: imag ? asReal(imag) : 0 };
}

export function asFloat(value: Value): number {
  return value.kind === 'str'
    ? asParsed(value, parseFloatText, "a number such as '1.5' or 'nan'")
    : asReal(value);
}

export function asIntegerText(value: Value): string {
  if (value.kind === 'int') return value.text;
  if (value.kind === 'str' && /^\s*[+-]?\d+\s*$/.test(value.value)) {
    if (value.value.length > LIMITS.digits) throw new LimitError('digits', 'This integer', value);
    return String(BigInt(value.value));
  }
  const real = value.kind === 'str' ? NaN : asReal(value);
  return Number.isFinite(real) ? String(BigInt(Math.trunc(real))) : mismatch(value, 'an integer');
}

function uuid(call: Call): Value {
  const [hex, bytes, whole] = bind(call, ['hex', 'bytes', 'int']);
  if (call.items.length !== 1) reject('it takes one of hex, bytes and int', call);
  if (hex)
    return {
      kind: 'uuid',
      start: call.start,
      end: call.end,
      text: asParsed(hex, uuidDigits, '32 hex digits'),
    };
  const digits = bytes
    ? toHex(ofKind(bytes, 'bytes', 'bytes').data)
    : BigInt(ofKind(whole, 'int', 'an integer').text)
        .toString(16)
        .padStart(32, '0');
  return make('uuid', { text: /^\w{32}$/.test(digits) ? digits : mismatch(call.items[0], '128 bits') }, call);
}

function path(className: PathValue['className']): Constructor {
  return (call) => {
    if (call.keywords.length > 0) reject('it takes no keywords', call);
    const segments = call.items.map((item) => (item.kind === 'path' ? item.text : asText(item)));
    return joinPath(className, segments, call);
  };
}

/** Flags given as `re` bits or as letters, in the model's spelling. */
export function flagLetters(written: Value | undefined): string {
  const flags = written?.kind === 'enum' ? (written.value ?? written) : written;
  const bits = flags?.kind === 'str' || !flags ? 0 : asInteger(flags);
  const given = flags?.kind === 'str' ? flags.value : '';
  const present = REGEX_FLAGS.filter(({ bit, letter }) => (bits & bit) !== 0 || given.includes(letter));
  return present
    .map(({ letter }) => letter)
    .sort()
    .join('');
}

function compile(call: Call): Value {
  const [pattern, flags] = bind(call, ['pattern', 'flags'], 1);
  if (pattern?.kind === 'bytes') {
    const specimen = make('regex', { pattern: '', flags: '', dialect: 'python' });
    const str = `re.compile(${pythonRepr(pattern)}${flags ? `, ${pythonRepr(flags)}` : ''})`;
    return { ...call.scanner.opaque('Pattern', call), specimen, str };
  }
  return make(
    'regex',
    { pattern: asText(pattern), flags: flagLetters(flags).replace('u', ''), dialect: 'python' },
    call,
  );
}

function currency(code: Value | undefined, at: Span): Value {
  return code?.kind === 'currency' ? code : make('currency', { text: asText(code).toUpperCase() }, at);
}

function money(call: Call): Value {
  const [amount = int(0), code] = bind(call, ['amount', 'currency'], 2);
  // py-moneyed takes a float by its shortest digits.
  const text = asDecimalText(amount.kind === 'float' ? str(amount.text, amount) : amount);
  return make('money', { items: [make('decimal', { text }, amount), currency(code, code ?? call)] }, call);
}

function optional(call: Call, fallback: Value): Value {
  const [value] = bind(call, ['value']);
  return isGiven(value) ? value : fallback;
}

export const SCALARS: Record<string, Constructor> = {
  bool: (call) => bool(asReal(optional(call, int(0))) !== 0, call),
  int: (call) => int(asIntegerText(optional(call, int(0))), call),
  float: (call) => float(asFloat(optional(call, int(0))), call),
  str: (call) => str(asText(optional(call, str(''))), call),
  complex: (call) => make('complex', asComplex(call), call),
  bytes: (call) => make('bytes', { data: byteData(call) }, call),
  bytearray: (call) => make('bytearray', { data: byteData(call) }, call),
  'bytes.fromhex': (call) => make('bytes', { data: hexData(call) }, call),
  'bytearray.fromhex': (call) => make('bytearray', { data: hexData(call) }, call),
  Decimal: (call) => ({
    kind: 'decimal',
    start: call.start,
    end: call.end,
    text: asDecimalText(optional(call, ZERO)),
  }),
  Fraction: fraction,
  UUID: uuid,
  Path: path('PosixPath'),
  PosixPath: path('PosixPath'),
  WindowsPath: path('WindowsPath'),
  PurePath: path('PurePosixPath'),
  PurePosixPath: path('PurePosixPath'),
  PureWindowsPath: path('PureWindowsPath'),
  're.compile': compile,
  Money: money,
  Currency: (call) => currency(sole(call, 'code'), call),
};
