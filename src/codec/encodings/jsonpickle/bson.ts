import { flagLetters } from '../../syntax/python/constructors/scalars.ts';
import { dictOf, int, make, nullValue, str, tuple } from '../../value/build.ts';
import { fromHex, toHex } from '../../value/bytes.ts';
import { regexFlag } from '../../value/classes/enums.ts';
import { STRUCT_FIELDS, type IntValue, type Value, type ValueOf } from '../../value/model.ts';
import { decimalParts, decimalText } from '../../value/numbers.ts';
import { REGEX_FLAGS } from '../../value/repr/regex.ts';
import { expectBigInt, expectInteger, expectString } from '../engine/payloads.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { array, entries, type Shape } from '../engine/shapes.ts';
import { inSlotOrder } from '../python/bson-slots.ts';
import { warnLoss } from '../python/classes.ts';
import { flagBits } from '../python/regex-flags.ts';
import { attribute, expectBytes, expectSequence } from './call-arguments.ts';
import { withLeakedTag, withPrivateNames } from './losses.ts';
import { rule, type Call, type PickleRule, type Pickling } from './rule.ts';
import { functionTag, objectTag, tupleTag, type Members } from './tags.ts';

// PyMongo's and py-moneyed's classes, which jsonpickle writes as it writes any other instance.

const EXPONENT_BIAS = 6176;
const [INFINITY_BITS, NAN_BITS, SIGNALLING_BITS] = [0x3cn, 0x3en, 0x3fn];

/** A Decimal128's state is the high and the low 64 bits of its IEEE 754 form. */
function decimal128State({ text }: ValueOf<'decimal128'>): Value {
  const parts = decimalParts(text);
  const special = text.includes('sNaN') ? SIGNALLING_BITS : text.includes('NaN') ? NAN_BITS : INFINITY_BITS;
  const magnitude = parts
    ? (BigInt(parts.exponent + EXPONENT_BIAS) << 113n) | BigInt(parts.digits)
    : special << 121n;
  const bits = (BigInt(text.startsWith('-')) << 127n) | magnitude;
  return tuple([int(bits >> 64n), int(BigInt.asUintN(64, bits))]);
}

function readDecimal128({ state }: Call): Value {
  const [high, low] = [0, 1].map((index) => BigInt.asUintN(64, expectBigInt(expectSequence(state)[index])));
  const sign = high >> 63n ? '-' : '';
  const top = BigInt.asUintN(6, high >> 57n);
  if (top >= INFINITY_BITS)
    return make('decimal128', {
      text: sign + (top === SIGNALLING_BITS ? 'sNaN' : top === NAN_BITS ? 'NaN' : 'Infinity'),
    });
  // This form stands for a coefficient that is too large, which counts as zero.
  const isOversized = top >> 4n === 3n;
  const exponent = Number(BigInt.asUintN(14, high >> (isOversized ? 47n : 49n))) - EXPONENT_BIAS;
  const digits = isOversized ? 0n : (BigInt.asUintN(49, high) << 64n) | low;
  return make('decimal128', { text: decimalText(`${sign}${digits}E${exponent}`) ?? 'NaN' });
}

/** A class whose state is its whole plain output. */
function byState<K extends Value['kind']>(
  name: string,
  kind: K,
  state: (value: ValueOf<K>) => Value,
  read: (call: Call) => Value,
): PickleRule {
  return rule({
    names: new RegExp(`^${name.replaceAll('.', '\\.')}$`),
    kind,
    write: (value, { writing }) => objectTag(name, [['py/state', inSlotOrder(state(value), writing)]]),
    flat: (value, { writing }) => inSlotOrder(state(value), writing),
    read,
  });
}

function privateFields(kind: 'timestamp' | 'dbref', prefix: string): string[] {
  return STRUCT_FIELDS[kind].map((field) => `_${prefix}__${field === 'extra' ? 'kwargs' : field}`);
}

const TIMESTAMP_FIELDS = privateFields('timestamp', 'Timestamp');
const DBREF_FIELDS = privateFields('dbref', 'DBRef');

function expectAttribute(call: Call, name: string): Value {
  const value = attribute(call, name);
  if (!value) throw new Malformed(`the member "${name}" is missing`, 'KeyError');
  return value;
}

function readDbRef(call: Call): Value {
  const [collection, id, database, extra] = DBREF_FIELDS.map((field) => expectAttribute(call, field));
  return make('dbref', {
    items: [
      collection,
      id,
      database,
      extra.kind === 'dict' && extra.items.length === 0 ? nullValue() : extra,
    ],
  });
}

/** With empty slots and no state, the library falls back on every public name of the class. */
function warnReadOnly(value: Value, { writing }: Pickling): void {
  warnLoss(
    value,
    writing,
    'writes read-only class attributes for this bson type, and then cannot read them back.',
  );
}

function raiseReadOnly(call: Call, reader: Reader): void {
  if (attribute(call, '_type_marker'))
    reader.libraryRaises(call.json, 'AttributeError', 'it sets _type_marker, which is read-only');
}

function keyRule(kind: 'minkey' | 'maxkey', name: string, marker: number): PickleRule {
  return rule({
    names: new RegExp(`^${name.replaceAll('.', '\\.')}$`),
    kind,
    write: (value, tagging) => {
      warnReadOnly(value, tagging);
      return objectTag(name, [['_type_marker', marker]]);
    },
    flat: (value, pickling) => withPrivateNames(value, pickling, entries([['_type_marker', marker]])),
    read: (call, { reader }) => {
      raiseReadOnly(call, reader);
      return make(kind, { items: [] });
    },
  });
}

function int64Members({ text }: IntValue, tagged: boolean): Members {
  const number = int(text);
  const method = (name: string): [string, Shape] => [
    name,
    tagged ? functionTag(`bson.int64.Int64.${name}`) : null,
  ];
  return [
    ['py/newargs', (tagged ? tupleTag : array)([number])],
    ['_type_marker', 18],
    ...['as_integer_ratio', 'bit_count', 'bit_length', 'conjugate'].map(method),
    ['denominator', 1],
    method('from_bytes'),
    ['imag', 0],
    ['numerator', number],
    ['real', number],
    method('to_bytes'),
  ];
}

const binaryArguments = ({ data, subtype }: ValueOf<'binary'>): Shape[] => [make('bytes', { data }), subtype];

function patternOf(value: ValueOf<'regex'>, { writing }: Pickling): Members {
  if (value.flags.replace('u', ''))
    warnLoss(value, writing, `does not write the flags of a pattern, so "${value.flags}" is lost.`);
  return [['pattern', value.pattern]];
}

function regexState({ pattern, flags }: ValueOf<'regex'>, { writing }: Pickling): Value {
  const bits = int(flagBits(flags));
  const flag = bits.text === '0' ? bits : make('enum', regexFlag(Number(bits.text)));
  return inSlotOrder(dictOf(Object.entries({ pattern: str(pattern), flags: flag })), writing);
}

function flagNamed(name: string | undefined): Value | undefined {
  const flag = REGEX_FLAGS.find((each) => each.name === name);
  return flag && int(flag.bit);
}

function readRegex(call: Call): Value {
  const flags = expectAttribute(call, 'flags');
  const bits = expectInteger(flags.kind === 'enum' ? (flags.value ?? flagNamed(flags.member)) : flags);
  return make('regex', {
    pattern: expectString(attribute(call, 'pattern')),
    flags: flagLetters(int(bits)),
    dialect: 'bson',
  });
}

function currencyMembers(value: ValueOf<'currency'>, { writing }: Pickling): Members {
  writing.assume(value, 'a currency holds no more than its code');
  return [['code', value.text]];
}

const moneyMembers = ({ items }: ValueOf<'money'>): Members =>
  STRUCT_FIELDS.money.map((field, index) => [field, items[index]]);

export const BSON_RULES = [
  byState(
    'bson.objectid.ObjectId',
    'objectid',
    ({ text }) => make('bytes', { data: fromHex(text) ?? new Uint8Array() }),
    ({ state }) => {
      if (expectBytes(state).length !== 12) throw Malformed.expected('12 bytes', state);
      return make('objectid', { text: toHex(expectBytes(state)) });
    },
  ),
  byState('bson.decimal128.Decimal128', 'decimal128', decimal128State, readDecimal128),
  byState(
    'bson.timestamp.Timestamp',
    'timestamp',
    ({ items }) => dictOf(TIMESTAMP_FIELDS.map((field, index) => [field, items[index]])),
    (call) =>
      make('timestamp', {
        items: TIMESTAMP_FIELDS.map((field) => int(expectBigInt(attribute(call, field)))),
      }),
  ),
  byState(
    'bson.dbref.DBRef',
    'dbref',
    ({ items }) =>
      dictOf(
        DBREF_FIELDS.map((field, index) => [
          field,
          index === 3 && items[3].kind === 'null' ? dictOf([]) : items[index],
        ]),
      ),
    readDbRef,
  ),
  keyRule('minkey', 'bson.min_key.MinKey', 255),
  keyRule('maxkey', 'bson.max_key.MaxKey', 127),
  rule({
    names: /^bson\.int64\.Int64$/,
    kind: 'int',
    write: (value, tagging) => {
      warnReadOnly(value, tagging);
      return objectTag('bson.int64.Int64', int64Members(value, true));
    },
    flat: (value, pickling) => withLeakedTag(value, pickling, entries(int64Members(value, false))),
    read: (call, { reader }) => {
      raiseReadOnly(call, reader);
      return { ...int(expectBigInt(call.args[0])), subtype: 'Int64' };
    },
  }),
  rule({
    names: /^bson\.binary\.Binary$/,
    kind: 'binary',
    write: (value) =>
      objectTag('bson.binary.Binary', [
        ['py/newargs', tupleTag(binaryArguments(value))],
        ['_Binary__subtype', value.subtype],
      ]),
    flat: (value) =>
      entries([
        ['py/newargs', array(binaryArguments(value))],
        ['_Binary__subtype', value.subtype],
      ]),
    read: ({ args }) => make('binary', { data: expectBytes(args[0]), subtype: expectInteger(args[1]) }),
  }),
  rule({
    names: /^bson\.code\.Code$/,
    kind: 'code',
    write: ({ items: [code, scope] }) =>
      objectTag('bson.code.Code', [
        ['py/newargs', tupleTag([code])],
        ['_Code__scope', scope],
      ]),
    flat: (value, pickling) =>
      withLeakedTag(
        value,
        pickling,
        entries([
          ['py/newargs', array([value.items[0]])],
          ['_Code__scope', value.items[1]],
        ]),
      ),
    read: (call) =>
      make('code', {
        items: [str(expectString(call.args[0])), attribute(call, '_Code__scope') ?? nullValue()],
      }),
  }),
  rule({
    names: /^bson\.regex\.Regex$/,
    kind: 'regex',
    write: (value, tagging) =>
      value.dialect === 'bson'
        ? objectTag('bson.regex.Regex', [['py/state', regexState(value, tagging)]])
        : objectTag('re.Pattern', patternOf(value, tagging)),
    flat: (value, pickling) =>
      value.dialect === 'bson' ? regexState(value, pickling) : entries(patternOf(value, pickling)),
    read: readRegex,
  }),
  rule({
    names: /^moneyed\.classes\.Money$/,
    kind: 'money',
    write: (value) => objectTag('moneyed.classes.Money', moneyMembers(value)),
    flat: (value) => entries(moneyMembers(value)),
    read: (call) =>
      make('money', { items: STRUCT_FIELDS.money.map((field) => expectAttribute(call, field)) }),
  }),
  rule({
    names: /^moneyed\.classes\.Currency$/,
    kind: 'currency',
    identity: ({ text }) => text,
    write: (value, tagging) => objectTag('moneyed.classes.Currency', currencyMembers(value, tagging)),
    flat: (value, pickling) => entries(currencyMembers(value, pickling)),
    read: (call) => make('currency', { text: expectString(attribute(call, 'code')) }),
  }),
];
