import { float, int, make, tuple } from '../../value/build.ts';
import { fromUtf8, toBase64, toUtf8 } from '../../value/bytes.ts';
import { joinPath } from '../../value/file-paths.ts';
import type { Value, ValueOf } from '../../value/model.ts';
import { ratioToNumber } from '../../value/numbers.ts';
import type { Writing } from '../engine/encoding.ts';
import { expectItems, expectMember, expectNumber, expectString } from '../engine/payloads.ts';
import { Malformed } from '../engine/reader.ts';
import { array, template, type Shape } from '../engine/shapes.ts';
import { warnLoss } from '../python/classes.ts';
import {
  expectIterable,
  readBase64,
  readDecimal,
  readFractionTerms,
  readSet,
} from '../python/constructors.ts';
import { isTuple } from '../python/stdlib.ts';
import { rule, type Tagged } from './rule.ts';
import { sortedIfComparable } from '../../value/ordering.ts';

const SLICE = ['start', 'stop', 'step'];

const complexTag = template('__complex__');
const setTag = template('__set__');
const decimalTag = template('__decimal__');
const fractionTag = template('__fraction__', 'numerator', 'denominator');
const base64Tag = template('__bytes_b64__');
const utf8Tag = template('__bytes_utf8__');
const sliceTag = template('__slice__', ...SLICE);
export const pathTag = template('__pathlib__');

type Complex = Pick<ValueOf<'complex'>, 'real' | 'imag'>;

const complexParts = ({ real, imag }: Complex): Shape => array([float(real), float(imag)]);

/** The reader computes `real + imag * 1j`, which loses the sign of a zero and turns infinity into nan. */
function recombined({ real, imag }: Complex): Complex {
  return { real: real + imag * 0, imag: imag + 0 };
}

function writeComplex(value: ValueOf<'complex'>, writing: Writing): Shape {
  const { real, imag } = recombined(value);
  if (!Object.is(real, value.real) || !Object.is(imag, value.imag))
    warnLoss(
      value,
      writing,
      'reads this as real + imag * 1j, which drops the sign of a zero and makes nan of infinity.',
    );
  return complexTag(complexParts(value));
}

function readComplex({ payload, reader }: Tagged): Value {
  const parts = expectItems(payload);
  if (parts.length !== 2) throw Malformed.expected('a real and an imaginary part', payload, 'AssertionError');
  const number = { real: expectNumber(parts[0]), imag: expectNumber(parts[1]) };
  return make('complex', reader.predicting ? recombined(number) : number);
}

function writeSet({ items }: ValueOf<'set'>, writing: Writing): Shape {
  for (const item of items) {
    if (isTuple(item) && item.items.some(isTuple))
      warnLoss(
        item,
        writing,
        'restores only the outer level of a tuple in a set, so it cannot read this text back.',
      );
  }
  return setTag(array(sortedIfComparable(items)));
}

function readSetOfTuples({ payload, reader }: Tagged): Value {
  const items = expectIterable(payload).map((item) =>
    item.kind === 'list' ? tuple(item.items, item) : item,
  );
  return readSet('set', make('list', { items }), reader);
}

function fractionAsFloat(value: ValueOf<'fraction'>, writing: Writing): Shape {
  const nearest = ratioToNumber(value.numerator, value.denominator);
  return Number.isFinite(nearest)
    ? float(nearest)
    : writing.refuse(value, 'OverflowError', 'this Fraction is too large for a float');
}

function readFraction({ json }: Tagged): Value {
  return readFractionTerms(expectMember(json, 'numerator'), expectMember(json, 'denominator'));
}

function readUtf8({ payload }: Tagged): Value {
  const text = expectString(payload, 'AttributeError');
  if (!text.isWellFormed())
    throw Malformed.expected('text without lone surrogates', payload, 'UnicodeEncodeError');
  return make('bytes', { data: toUtf8(text) });
}

/** Writing a path is with the instances, since only some of pathlib's classes get this tag. */
export const PATH_RULE = rule({
  key: '__pathlib__',
  marker: ['str'],
  members: [],
  read: ({ payload }) => joinPath('PosixPath', [expectString(payload)]),
});

export const BUILTIN_RULES = [
  rule({
    key: '__complex__',
    marker: ['list'],
    members: [],
    kind: 'complex',
    write: writeComplex,
    primitive: complexParts,
    read: readComplex,
  }),
  rule({
    key: '__set__',
    marker: ['list'],
    members: [],
    kind: 'set',
    write: writeSet,
    primitive: ({ items }) => array(sortedIfComparable(items)),
    read: readSetOfTuples,
  }),
  rule({
    key: '__decimal__',
    marker: ['str'],
    members: [],
    kind: 'decimal',
    write: ({ text }) => decimalTag(text),
    primitive: ({ text }) => float(Number(text)),
    read: ({ payload }) => readDecimal(payload),
  }),
  rule({
    key: '__fraction__',
    marker: ['bool'],
    members: ['numerator', 'denominator'],
    kind: 'fraction',
    write: ({ numerator, denominator }) => fractionTag(true, int(numerator), int(denominator)),
    primitive: fractionAsFloat,
    read: readFraction,
  }),
  rule({
    key: '__bytes_b64__',
    marker: ['str'],
    members: [],
    kind: 'bytes',
    write: ({ data }) => {
      const text = fromUtf8(data);
      return text === undefined ? base64Tag(toBase64(data)) : utf8Tag(text);
    },
    primitive: (value, writing) => {
      warnLoss(value, writing, 'keeps a tag for bytes, even with primitives=True.');
      return base64Tag(toBase64(value.data));
    },
    read: ({ payload, reader }) => make('bytes', { data: readBase64(payload, reader) }),
  }),
  rule({ key: '__bytes_utf8__', marker: ['str'], members: [], read: readUtf8 }),
  rule({
    key: '__slice__',
    marker: ['bool'],
    members: SLICE,
    kind: 'slice',
    write: ({ items }) => sliceTag(true, ...items),
    primitive: ({ items }) => array(items),
    read: ({ json }) => make('slice', { items: SLICE.map((name) => expectMember(json, name)) }),
  }),
];
