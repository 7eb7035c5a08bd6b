import { dateTime, float, int, make, nullValue, str, tuple } from '../../value/build.ts';
import { uuidDigits } from '../../value/bytes.ts';
import { DURATION_UNITS, durationFromUnits } from '../../value/calendar.ts';
import { isoDate } from '../../value/iso.ts';
import { member } from '../../value/members.ts';
import type { StrValue, Value, ValueOf } from '../../value/model.ts';
import { plural } from '../../value/strings.ts';
import {
  expectBigInt,
  expectMember,
  expectNumber,
  expectObject,
  expectParsed,
  expectString,
} from '../engine/payloads.ts';
import { asArray } from '../engine/python-json.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { ruleMaker } from '../engine/rules.ts';
import { array, template, type Shape } from '../engine/shapes.ts';
import {
  expectIterable,
  expectKeywords,
  readDecimal,
  readFractionTerms,
  readSet,
} from '../python/constructors.ts';
import { isoformatForDateutil, parseDate, parseDateTime, parseTime } from '../python/dateutil.ts';

const rule = ruleMaker();
const timedeltaPayload = template('days', 'seconds', 'microseconds');
const complexPayload = template('real', 'imag');
const fractionPayload = template('numerator', 'denominator');
const uuidPayload = template('hex');
const namedtuplePayload = template('name', 'fields', 'values');
const moneyPayload = template('amount', 'currency');

const UNITS = [...DURATION_UNITS.keys()];
const IDENTIFIER = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;

export const writeComplex = ({ real, imag }: ValueOf<'complex'>): Shape =>
  complexPayload(float(real), float(imag));

export const writeFraction = ({ numerator, denominator }: ValueOf<'fraction'>): Shape =>
  fractionPayload(int(numerator), int(denominator));

function readTimedelta(payload: Value): Value {
  const { keys, items } = expectKeywords(payload, UNITS);
  const duration = durationFromUnits(
    (keys as StrValue[]).map((unit, index) => [unit.value, expectNumber(items[index])]),
  );
  if (!duration) throw new Malformed('a timedelta holds at most 999,999,999 days', 'OverflowError', payload);
  return make('timedelta', duration);
}

function readComplex(payload: Value): Value {
  const parts = expectKeywords(payload, ['real', 'imag']);
  const part = (name: string): number => expectNumber(member(parts, name) ?? int(0));
  return make('complex', { real: part('real'), imag: part('imag') });
}

function readFraction(payload: Value): Value {
  const terms = expectKeywords(payload, ['numerator', 'denominator']);
  return readFractionTerms(member(terms, 'numerator') ?? int(0), member(terms, 'denominator') ?? int(1));
}

function readUuid(payload: Value): Value {
  const forms = expectKeywords(payload, ['hex', 'int']);
  const whole = member(forms, 'int');
  const hex = whole
    ? str(expectBigInt(whole).toString(16).replace('-', '?').padStart(32, '0'), whole)
    : expectMember(forms, 'hex', 'TypeError');
  return make('uuid', { text: expectParsed(hex, '32 hex digits', uuidDigits) });
}

function readNamedtuple(payload: Value, reader: Reader): Value {
  const parts = expectObject(payload);
  const name = expectString(expectMember(parts, 'name'));
  const names = expectMember(parts, 'fields');
  const fields =
    names.kind === 'str'
      ? names.value.split(/[\s,]+/).filter(Boolean)
      : expectIterable(names).map((field) => expectString(field, 'ValueError'));
  const items = expectIterable(expectMember(parts, 'values'));
  if (items.length !== fields.length) {
    const reason = `it has ${plural(fields.length, 'field')} but ${plural(items.length, 'value')}`;
    throw new Malformed(reason, 'TypeError', payload);
  }
  const isField = (field: string): boolean => IDENTIFIER.test(field) && !field.startsWith('_');
  if (!IDENTIFIER.test(name) || !fields.every(isField) || new Set(fields).size < fields.length)
    reader.libraryRaises(payload, 'ValueError', 'a namedtuple needs distinct identifiers as names');
  return make('namedtuple', { name, fields, items });
}

/** A currency outside ISO 4217 is stored in full, as an object. */
function readCurrency(payload: Value): Value {
  const code = payload.kind === 'dict' ? expectMember(payload, 'code', 'TypeError') : payload;
  return make('currency', { text: expectString(code) });
}

function readMoney(payload: Value): Value {
  const parts = expectKeywords(payload, ['amount', 'currency']);
  const amount = member(parts, 'amount') ?? int(0);
  const currency = member(parts, 'currency') ?? nullValue();
  return make('money', {
    items: [
      amount.kind === 'decimal' ? amount : readDecimal(amount),
      currency.kind === 'currency' ? currency : readCurrency(currency),
    ],
  });
}

/** Each row's `tag` goes in `__class__`, and what it writes in `__value__`. */
export const TAGS = [
  rule({
    tag: 'datetime',
    kind: 'datetime',
    write: isoformatForDateutil,
    read: (payload, reader) => dateTime(parseDateTime(payload, reader)),
  }),
  rule({ tag: 'date', kind: 'date', write: isoDate, read: (payload) => make('date', parseDate(payload)) }),
  rule({
    tag: 'time',
    kind: 'time',
    write: isoformatForDateutil,
    read: (payload, reader) => make('time', parseTime(payload, reader)),
  }),
  rule({
    tag: 'timedelta',
    kind: 'timedelta',
    write: ({ days, seconds, microseconds }) => timedeltaPayload(days, seconds, microseconds),
    read: readTimedelta,
  }),
  rule({
    tag: 'tuple',
    kind: 'tuple',
    write: asArray,
    read: (payload) => tuple(expectIterable(payload)),
  }),
  rule({
    tag: 'set',
    kind: 'set',
    write: asArray,
    read: (payload, reader) => readSet('set', payload, reader),
  }),
  rule({
    tag: 'frozenset',
    kind: 'frozenset',
    write: asArray,
    read: (payload, reader) => readSet('frozenset', payload, reader),
  }),
  rule({
    tag: 'namedtuple',
    kind: 'namedtuple',
    // Some encodings store no field names, and the library's reader needs one for each value.
    write: ({ name, fields, items }) =>
      namedtuplePayload(name, array(items.map((_, index) => fields[index] ?? `field${index}`)), array(items)),
    read: readNamedtuple,
  }),
  rule({ tag: 'complex', kind: 'complex', write: writeComplex, read: readComplex }),
  rule({ tag: 'Decimal', kind: 'decimal', write: ({ text }) => text, read: readDecimal }),
  rule({ tag: 'Fraction', kind: 'fraction', write: writeFraction, read: readFraction }),
  rule({ tag: 'UUID', kind: 'uuid', write: ({ text }) => uuidPayload(text), read: readUuid }),
  rule({ tag: 'Currency', kind: 'currency', write: ({ text }) => text, read: readCurrency }),
  rule({
    tag: 'Money',
    kind: 'money',
    write: ({ items }) => moneyPayload(items[0], items[1]),
    read: readMoney,
  }),
];
