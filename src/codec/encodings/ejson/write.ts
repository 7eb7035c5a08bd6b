import { pythonStr } from '../../syntax/python/print.ts';
import { cellAt, toNestedLists } from '../../value/arrays.ts';
import { dict, make, str } from '../../value/build.ts';
import { isInPythonRange, wallTimeAtMilliseconds } from '../../value/calendar.ts';
import { isFlag } from '../../value/classes/enums.ts';
import { baseOf, isInstanceOf, isUnlisted } from '../../value/classes/questions.ts';
import type { FloatValue, IntValue, Value, ValueOf } from '../../value/model.ts';
import { floatText, isFiniteText, roundToPlaces } from '../../value/numbers.ts';
import { transform } from '../../value/walk.ts';
import type { WritePlan, WriteRule, WriteRules, Writing } from '../engine/encoding.ts';
import { refuseType, writeItems } from '../engine/python-json.ts';
import { writeRulesOf } from '../engine/rules.ts';
import { array, object, template, type Shape } from '../engine/shapes.ts';
import { asScalar, makeArray } from '../numpy/memory-layout.ts';
import { warnLoss } from '../python/classes.ts';
import { writeCompatForm } from '../python/hooks.ts';
import { printersOf } from '../python/printers.ts';
import { bytesOf, iterate, stdlibRules } from '../python/stdlib.ts';
import { timeBaseOf, unlessNotATime } from '../python/subclasses.ts';
import { isCurrent } from '../releases.ts';
import { writeUuid } from './json-options.ts';
import { TAGS, writeBinary } from './tags.ts';

/** The member that names a custom type's class. Extended JSON has no tag for one, so this is the hook's own. */
export const TYPE_KEY = '_type';

const numberInt = template('$numberInt');
const numberLong = template('$numberLong');
const numberDouble = template('$numberDouble');
const dateTag = template('$date');

const writeIterable: WriteRule = (value, writing) => {
  const items = iterate(value);
  return items ? array(items) : refuseType(value, writing);
};

function fitsBits({ text }: IntValue, bits: number): boolean {
  return text.length < 10 || (text.length <= 20 && BigInt.asIntN(bits, BigInt(text)) === BigInt(text));
}

function writeCanonicalInt(value: IntValue, writing: Writing): Shape {
  const plain = SHARED.int?.(value, writing) ?? value;
  if (plain !== value) return plain;
  if (value.subtype !== 'Int64' && fitsBits(value, 32)) return numberInt(value.text);
  if (!fitsBits(value, 64)) {
    const message = `This integer needs more than 64 bits. PyMongo writes it as $numberLong all the same, which is not valid Extended JSON and which MongoDB refuses.`;
    writing.warn(value, 'long-overflow', message);
  }
  return numberLong(value.text);
}

function writeCanonicalFloat({ text }: FloatValue, { options: { floatPrecision } }: Writing): Shape {
  return numberDouble(
    floatPrecision === undefined ? text : floatText(roundToPlaces(Number(text), floatPrecision)),
  );
}

/** The library writes a float's `repr()`, and that of numpy 2's float64 names its type. */
function writeCanonicalScalar(value: ValueOf<'npscalar'>, writing: Writing): Shape {
  const cell = cellAt(value, 0);
  if (
    !isCurrent(writing.options) ||
    value.dtype !== 'float64' ||
    cell.kind !== 'float' ||
    !isFiniteText(cell.text)
  )
    return SHARED.npscalar?.(value, writing) ?? value;
  warnLoss(
    value,
    writing,
    'writes the repr() of a numpy 2 float, which it cannot read back. Convert it with float().',
  );
  return numberDouble(printersOf(writing).repr(value));
}

/** An array is iterated, which gives its cells as numpy's scalars. */
function writeCanonicalArray(value: ValueOf<'ndarray'>, writing: Writing): Shape {
  if (
    !isCurrent(writing.options) ||
    value.dtype !== 'float64' ||
    value.typedArray ||
    value.shape.length === 0
  )
    return writeIterable(value, writing);
  return transform(toNestedLists(value), (cell) =>
    cell.kind === 'float' ? asScalar(makeArray('float64', [], [cell])) : cell,
  );
}

/** The library takes anything with an `items()` method for a mapping, and pandas' classes have one. */
function byIndex(index: Value, data: Value): Value {
  return index.kind === 'list' && data.kind === 'list' ? dict(index.items, data.items) : data;
}

/** The library copies whatever has `items()` or can be iterated, and only then asks what the rest is. */
const writeInstance: WriteRule<'instance'> = (value, writing) => {
  if (isUnlisted(value)) return writing.unknown(value, 'whether it is iterable');
  const [base, time] = [baseOf(value), timeBaseOf(value)];
  const exception = writing.encoding.id === 'ejson-relaxed' ? 'AssertionError' : 'ValueError';
  if (time?.kind === 'datetime') return unlessNotATime(time, value, writing, exception);
  if (isInstanceOf(value, 'bson.datetime_ms.DatetimeMS')) return writeMilliseconds(value.items[0], writing);
  return base?.kind === 'str' ? base : (writeItems(value, writing) ?? writeIterable(value, writing));
};

function writeMilliseconds(count: Value, writing: Writing): Shape {
  const text = count.kind === 'int' ? count.text : '0';
  const isDate =
    Number(text) >= 0 && isInPythonRange(Number(text)) && writing.encoding.id === 'ejson-relaxed';
  return isDate ? make('datetime', wallTimeAtMilliseconds(Number(text))) : dateTag(numberLong(text));
}

const writeEnum: WriteRule<'enum'> = (value, writing) => {
  if (isFlag(value))
    return writing.refuse(
      value,
      'RecursionError',
      'it iterates over a flag, each of whose bits is a flag again',
    );
  if (!value.valued) return refuseType(value, writing);
  // The library asks an int for its str(), and a float for its repr().
  const held = value.value;
  if (value.valued === 'mixin' && writing.encoding.id === 'ejson-canonical') {
    if (held?.kind === 'int') return numberInt(pythonStr(value));
    if (held?.kind === 'float' && isFiniteText(held.text))
      return numberDouble(printersOf(writing).repr(value));
  }
  return held ?? writing.unknown(value, 'its value');
};

const SHARED: WriteRules = {
  ...stdlibRules((value, writing) =>
    bytesOf(value) && value.kind === 'npscalar' ? cellAt(value, 0) : refuseType(value, writing),
  ),
  ...writeRulesOf(TAGS),
  instance: writeInstance,
  enum: writeEnum,
  bytes: ({ data }) => writeBinary(data, 0),
  bytearray: (value, writing) => {
    const message = 'PyMongo writes a bytearray as a list of integers. Convert it to bytes to get $binary.';
    writing.warn(value, 'bytearray-as-list', message);
    return writeIterable(value, writing);
  },
  uuid: writeUuid,
  series: ({ items: [, , index, data] }) => byIndex(index, data),
  dataframe: ({ items: [index, columns] }) =>
    columns.kind === 'dict'
      ? dict(
          columns.keys,
          columns.items.map((column) => byIndex(index, column)),
        )
      : columns,
};

const planWith = (rules: WriteRules): WritePlan => ({
  rules: { ...SHARED, ...rules },
  otherwise: writeIterable,
  cycleException: 'RecursionError',
});

export const CANONICAL_PLAN = planWith({
  int: writeCanonicalInt,
  float: writeCanonicalFloat,
  npscalar: writeCanonicalScalar,
  ndarray: writeCanonicalArray,
  custom: ({ type, items }) =>
    object(
      [TYPE_KEY, ...type.fields].map((name) => str(name)),
      [type.name, ...items],
    ),
});

export const RELAXED_PLAN = planWith({
  float: (value) => (isFiniteText(value.text) ? value : numberDouble(value.text)),
  custom: writeCompatForm,
});
