import { bool, float, int, make } from '../../../../value/build.ts';
import type { Value } from '../../../../value/model.ts';
import { magnitude } from '../../../../value/numbers.ts';
import { asText, bind, isGiven, sole } from '../../../constructors/call.ts';
import { asFloat } from '../../constructors/scalars.ts';
import { countOf, unordered } from '../objects/protocols.ts';
import { raise, type Invocation, unsupported } from '../objects/runtime.ts';
import { decimalOf, quantize, ROUNDINGS, scaledOf, trimmed } from './decimals.ts';
import { calculate, checkBits, floatPower, isNumber, numberOf, realOf, toWhole } from './numbers.ts';
import { each, given, type Module, type Types } from './row.ts';

const RADIX_PREFIXES = new Map([
  [2, '0b'],
  [8, '0o'],
  [16, '0x'],
]);

function toInteger(call: Invocation): Value {
  const [given = int(0), base] = bind(call, ['x', 'base']);
  const value = numberOf(given);
  if (value.kind === 'uuid') return int(BigInt(`0x${value.text}`));
  if (value.kind !== 'str') return isNumber(value) ? toWhole(call.run, value, 'ROUND_DOWN') : unsupported();
  const radix = base ? countOf(base) : 10;
  const prefix = RADIX_PREFIXES.get(radix) ?? (radix === 10 ? '' : unsupported());
  const [, sign, written] =
    /^([+-]?)([\da-z]+(?:_[\da-z]+)*)$/.exec(value.value.trim().toLowerCase()) ?? unsupported();
  const digits = (written.startsWith(prefix) ? written.slice(prefix.length) : written).replaceAll('_', '');
  checkBits(call.run, digits.length * Math.log2(radix));
  if (!digits || [...digits].some((digit) => parseInt(digit, 36) >= radix)) raise('ValueError');
  return int(BigInt(prefix + digits) * (sign === '-' ? -1n : 1n));
}

function toFloat(call: Invocation): Value {
  const value = numberOf(bind(call, ['x'])[0] ?? int(0));
  return float(value.kind === 'str' ? asFloat(value) : realOf(value));
}

const MATH_CONSTANTS = { pi: Math.PI, e: Math.E, tau: 2 * Math.PI, inf: Infinity, nan: NaN };

const test = (is: (real: number) => boolean) => (call: Invocation) => bool(is(realOf(sole(call, 'x'))));

export const NUMBER_FUNCTIONS: Module = {
  constants: {
    ...Object.fromEntries(
      Object.entries(MATH_CONSTANTS).flatMap(([name, real]) =>
        [`math.${name}`, `np.${name}`].map((path) => [path, () => float(real)]),
      ),
    ),
    ...each('nan NaN np.NaN', () => () => float(NaN)),
    ...each('inf Infinity', () => () => float(Infinity)),
    ...each(Object.keys(ROUNDINGS).join(' '), (value) => () => make('str', { value })),
    'sys.maxsize': () => int(2n ** 63n - 1n),
    'sys.float_info.max': () => float(Number.MAX_VALUE),
    'sys.float_info.epsilon': () => float(Number.EPSILON),
  },
  computes: {
    int: toInteger,
    float: toFloat,
    'math.floor': (call) => toWhole(call.run, sole(call, 'x'), 'ROUND_FLOOR'),
    'math.ceil': (call) => toWhole(call.run, sole(call, 'x'), 'ROUND_CEILING'),
    'math.trunc': (call) => toWhole(call.run, sole(call, 'x'), 'ROUND_DOWN'),
    'math.sqrt': (call) => float(floatPower(call.run, realOf(sole(call, 'x')), 0.5)),
    'math.pow': (call) => {
      const [base, times] = bind(call, ['x', 'y'], 2) as Value[];
      return float(floatPower(call.run, realOf(base), realOf(times)));
    },
    'math.isnan': test(Number.isNaN),
    'math.isfinite': test(Number.isFinite),
    'math.isinf': test((real) => Math.abs(real) === Infinity),
    'math.factorial'(call) {
      let product: Value = int(1);
      for (let factor = countOf(sole(call, 'n')); factor > 1; factor--)
        product = calculate(call.run, '*', product, int(factor));
      return product;
    },
    'math.prod': (call) =>
      unordered(call.run, sole(call, 'iterable')).reduce(
        (left, right) => calculate(call.run, '*', left, right),
        int(1),
      ),
  },
};

export const NUMBER_TYPES: Types = {
  int: {
    computes: {
      bit_length: ({ text }) => int(text === '0' ? 0 : magnitude(BigInt(text)).toString(2).length),
      to_bytes({ text }, call) {
        const [length = int(1), order] = bind(call, ['length', 'byteorder']);
        const [count, whole] = [countOf(length), BigInt(text)];
        checkBits(call.run, count * 8);
        if (whole >> BigInt(count * 8) !== 0n) raise('OverflowError');
        const data = Uint8Array.from({ length: count }, (_, place) =>
          Number((whole >> BigInt(place * 8)) & 255n),
        );
        return make('bytes', { data: isGiven(order) && asText(order) === 'little' ? data : data.reverse() });
      },
    },
  },
  float: { computes: { is_integer: ({ text }) => bool(Number.isInteger(Number(text))) } },
  complex: {
    attributes: { real: ({ real }) => float(real), imag: ({ imag }) => float(imag) },
    computes: { conjugate: ({ real, imag }) => make('complex', { real, imag: -imag }) },
  },
  fraction: {
    attributes: {
      numerator: ({ numerator }) => int(numerator),
      denominator: ({ denominator }) => int(denominator),
    },
  },
  decimal: {
    computes: {
      quantize(self, call) {
        const [pattern, mode] = bind(call, ['exp', 'rounding'], 1);
        return quantize(call.run, scaledOf(self), scaledOf(pattern as Value).exponent, given(mode, asText));
      },
      normalize: (self, { run }) => decimalOf(run, trimmed(scaledOf(self))),
    },
  },
};
