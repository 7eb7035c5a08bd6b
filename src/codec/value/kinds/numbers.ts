import { cellAt, toNestedLists } from '../arrays.ts';
import { dictOf, float, int, nullValue } from '../build.ts';
import { toLatin1 } from '../bytes.ts';
import { printedDecimal128 } from '../decimal128.ts';
import type { ArrayValue, BoolValue, FractionValue, IntValue, Value, ValueOf } from '../model.ts';
import {
  complexRepr,
  decimalParts,
  floatRepr,
  isFiniteText,
  quantityKey,
  ratioToNumber,
} from '../numbers.ts';
import { arrayRepr, arrayStr, scalarRepr } from '../repr/arrays.ts';
import { joinWithin } from '../strings.ts';
import { itself, spelledBy, type LeafRow, type Rows } from './row.ts';
import { byText, classOfText } from './texts.ts';

const intText = ({ text }: IntValue): string => (text === '-0' ? '0' : text);
const ratioText = ({ numerator, denominator }: FractionValue): string => `${numerator}/${denominator}`;

function realHash(real: number): string {
  return Number.isInteger(real) ? String(BigInt(real)) : String(real);
}

function decimalHash({ text }: ValueOf<'decimal'>): string | undefined {
  const key = quantityKey(text);
  const parts = decimalParts(key);
  if (!parts) return text.includes('NaN') ? undefined : text;
  if (parts.digits === '0') return '0';
  if (parts.exponent >= 0 && parts.exponent < 400)
    return (parts.negative ? '-' : '') + parts.digits + '0'.repeat(parts.exponent);
  return quantityKey(Number(text).toFixed(100)) === key ? realHash(Number(text)) : `decimal ${key}`;
}

function nearestToDecimal({ text }: { text: string }): Value {
  if (!isFiniteText(text)) return float(text.includes('NaN') ? 'NaN' : text);
  return /[.e]/i.test(text) ? float(text) : int(text);
}

const cells: Pick<LeafRow<ArrayValue>, 'preview' | 'str' | 'content' | 'same'> = {
  preview(array, room, inner) {
    const { shape } = array;
    const level = (depth: number, row: number, left: number): string =>
      depth === shape.length
        ? inner(cellAt(array, row), left)
        : `[${joinWithin(shape[depth], left - 1, (index, rest) => level(depth + 1, row * shape[depth] + index, rest))}]`;
    return level(0, 0, room) + (array.kind === 'npscalar' || array.typedArray ? '' : ` ${array.dtype}`);
  },
  str: arrayStr,
  // Memory layout is no part of an array's meaning.
  content: ({ dtype, shape, cells }) =>
    `${dtype} ${shape.join()} ${Array.isArray(cells) ? '' : toLatin1(new Uint8Array(cells.buffer, cells.byteOffset, cells.byteLength))}`,
  same(before, after) {
    if (before.dtype !== after.dtype || before.shape.join() !== after.shape.join()) return false;
    const [left, right] = [before.cells, after.cells];
    if (left === right || Array.isArray(left)) return true;
    for (let index = 0; index < left.length; index++) if (!Object.is(left[index], right[index])) return false;
    return true;
  },
};

/** Numbers and arrays of them, with the constants. */
export const NUMBERS = {
  null: { ...spelledBy(() => 'None'), names: ['None', 'null'], hash: () => 'None', nearest: itself },
  undefined: {
    ...spelledBy(() => 'None'),
    names: ({ hole }) => (hole ? 'hole' : 'undefined'),
    sameType: (before, after) => before.hole === after.hole,
    preview: ({ hole }) => (hole ? '<empty>' : 'undefined'),
    hash: 'identity',
    nearest: () => nullValue(),
  },
  bool: {
    ...spelledBy(({ value }: BoolValue) => (value ? 'True' : 'False')),
    names: ['bool', 'boolean'],
    hash: ({ value }) => (value ? '1' : '0'),
    nearest: itself,
  },
  int: {
    names: ({ subtype }) => (subtype === 'bigint' ? [subtype, 'BigInt'] : (subtype ?? ['int', 'number'])),
    sameType: (before, after, roundTrip) => !roundTrip || !before.subtype || before.subtype === after.subtype,
    preview: byText.preview,
    repr: intText,
    content: intText,
    hash: ({ text }) => text,
    nearest: itself,
  },
  float: {
    names: ['float', 'number'],
    preview: byText.preview,
    repr: ({ text }) => floatRepr(Number(text)),
    content: ({ text }) => quantityKey(text),
    hash: ({ text }) => (text === 'NaN' ? undefined : realHash(Number(text))),
    nearest: itself,
  },
  decimal: { ...classOfText('Decimal'), hash: decimalHash, nearest: nearestToDecimal },
  decimal128: {
    ...spelledBy(printedDecimal128),
    names: 'Decimal128',
    repr: (value) => `Decimal128('${printedDecimal128(value)}')`,
    hash: 'identity',
    nearest: nearestToDecimal,
  },
  fraction: {
    ...spelledBy(ratioText),
    names: 'Fraction',
    repr: ({ numerator, denominator }) => `Fraction(${numerator}, ${denominator})`,
    str: (value) => (value.denominator === 1n ? String(value.numerator) : ratioText(value)),
    hash({ numerator, denominator }) {
      if (denominator === 1n) return String(numerator);
      const isFloat = Number.isSafeInteger(Number(numerator)) && (denominator & (denominator - 1n)) === 0n;
      return isFloat ? realHash(Number(numerator) / Number(denominator)) : `${numerator}/${denominator}`;
    },
    nearest({ numerator, denominator }) {
      if (denominator === 1n) return int(numerator);
      const ratio = ratioToNumber(numerator, denominator);
      return Number.isFinite(ratio) ? float(ratio) : int(numerator / denominator);
    },
  },
  complex: {
    ...spelledBy(({ real, imag }: ValueOf<'complex'>) => complexRepr(real, imag)),
    names: ['complex', 'Complex'],
    hash: ({ real, imag }) =>
      Number.isNaN(real) || Number.isNaN(imag) ? undefined : realHash(real) + (imag === 0 ? '' : ` ${imag}j`),
    nearest: ({ real, imag }) => dictOf(Object.entries({ real: float(real), imag: float(imag) })),
  },
  ndarray: {
    ...cells,
    names: ({ typedArray }) => typedArray ?? ['ndarray', 'NDArray'],
    sameType: (before, after, roundTrip) => !roundTrip || before.typedArray === after.typedArray,
    mutable: true,
    repr: arrayRepr,
    hash: 'unhashable',
    nearest: toNestedLists,
  },
  npscalar: {
    ...cells,
    names: ({ dtype }) => `np.${dtype}`,
    repr: scalarRepr,
    hash: (scalar, inner) => inner(cellAt(scalar, 0)),
    nearest: (scalar) => cellAt(scalar, 0),
  },
} satisfies Partial<Rows>;
