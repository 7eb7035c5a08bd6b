import { dict, make, nullValue, str } from '../../value/build.ts';
import { fieldsDict } from '../../value/classes/contents.ts';
import { asKnownEnum, isFlag } from '../../value/classes/enums.ts';
import { classOf } from '../../value/classes/table.ts';
import type { ClassName, EnumValue, RecordValue, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { qualifiedName } from '../../value/type-names.ts';
import type { Reader } from '../engine/reader.ts';
import { array, entries, template, type Shape } from '../engine/shapes.ts';
import { memberNames } from '../python/classes.ts';
import { writeCompatForm } from '../python/hooks.ts';
import { modelSlots } from '../python/models.ts';
import { isCurrent } from '../releases.ts';
import { sequenceOf } from './call-arguments.ts';
import { flattenKnownClass, writeKnownClass } from './known-classes.ts';
import { withPrivateNames } from './losses.ts';
import type { Pickling, PickleRule, Tagging } from './rule.ts';
import {
  BARE_ARRAY_KEYS,
  called,
  canonicalName,
  constructed,
  objectTag,
  reduceTag,
  splitName,
  tupleTag,
  typeTag,
} from './tags.ts';

// Classes that no row knows. Each form is read as a record that holds enough to write the same text again.

/** The fields of a record that holds a whole reduction. No attribute can have the first name. */
const REDUCTION = ['py/reduce', 'args', 'state', 'appended', 'pairs'];

const moduleTag = template('py/mod');

function modelState(model: RecordValue, { writing }: Pickling): Value {
  const { keys, items } = modelSlots(model, writing, false);
  return dict([str('__dict__'), ...keys], [fieldsDict(model), ...items]);
}

function writeRecord(record: RecordValue, pickling: Pickling): Shape {
  const { storage, fields, items } = record;
  const name = qualifiedName(record);
  if (record.sort === 'model') return objectTag(name, [['py/state', modelState(record, pickling)]]);
  if (storage === 'arguments') return constructed(name, items);
  if (storage === 'payload') return objectTag(name, [['py/state', items[0]]]);
  if (storage === 'state') return objectTag(name, [['py/state', fieldsDict(record)]]);
  if (fields[0] === REDUCTION[0]) return reduceTag(...items);
  const members = fields.map((field, index) => [field, writeMember(field, items[index])] as const);
  return fields[0] === 'py/iterator' ? entries(members) : objectTag(name, members);
}

function writeMember(field: string, item: Value): Shape {
  if (item.kind !== 'list') return item;
  if (field !== '__reduce__') return BARE_ARRAY_KEYS.has(field) ? array(item.items) : item;
  return array(item.items.map((part) => (part.kind === 'list' ? array(part.items) : part)));
}

function flatRecord(record: RecordValue, pickling: Pickling): Shape {
  if (record.sort === 'model') return modelState(record, pickling);
  if (record.storage === 'payload') return record.items[0];
  if (record.storage !== 'arguments' && record.fields[0] !== REDUCTION[0]) return fieldsDict(record);
  return pickling.writing.unknown(record, 'its attributes');
}

/** Python 3.11.2 reduces a member to its name. 3.11.7 uses its value, as is done when the name is unknown. */
function writeEnum(value: EnumValue, { writing }: Tagging): Shape {
  const type = qualifiedName(value);
  const isCombination = value.member?.includes('|');
  if (isCombination && !isCurrent(writing.options))
    writing.assume(value, 'Python is a later 3.11 than 3.11.2, which stores flags as a call of operator.or_');
  return value.member === undefined || (value.value && (isCombination || isCurrent(writing.options)))
    ? constructed(type, [value.value ?? null])
    : called('builtins.getattr', [typeTag(type), value.member]);
}

function flattenEnum(value: EnumValue, pickling: Pickling): Shape {
  const { writing } = pickling;
  const { name, member, value: held } = value;
  // The enums of libraries have attributes of their own, such as the phrase of an HTTPStatus.
  if (member === undefined || !held || asKnownEnum(value) || isFlag(value))
    return writing.unknown(value, 'its attributes');
  const place = held.kind === 'int' && /^[1-9]\d{0,2}$/.test(held.text) ? Number(held.text) - 1 : 0;
  writing.assume(value, `${member} is member number ${place + 1} of ${name}`);
  return withPrivateNames(
    value,
    pickling,
    entries([
      ['py/newargs', value.valued && array([held])],
      ['_value_', held],
      ['_name_', member],
      ['__objclass__', typeTag(qualifiedName(value))],
      ['_sort_order_', place],
    ]),
  );
}

function writeNamedtuple(value: Extract<Value, { kind: 'namedtuple' }>, tagging: Tagging): Shape {
  const again = value.items.map((item) => tagging.again(item));
  return objectTag(qualifiedName(value), [
    ['py/newargs', tupleTag(value.items)],
    ['py/seq', array(again)],
  ]);
}

type Writer<K extends Value['kind']> = Omit<PickleRule<K>, 'names' | 'read'>;

const writer = <K extends Value['kind']>(row: Writer<K>): Writer<Value['kind']> =>
  row as Writer<Value['kind']>;

export const INSTANCE_WRITERS = [
  writer({ kind: 'record', write: writeRecord, flat: flatRecord }),
  writer({ kind: 'namedtuple', write: writeNamedtuple, flat: ({ items }) => array(items) }),
  writer({
    kind: 'custom',
    write: ({ type, items }) =>
      objectTag(
        qualifiedName(type),
        type.fields.map((field, index) => [field, items[index]]),
      ),
    flat: writeCompatForm,
  }),
  writer({
    kind: 'enum',
    identity: (value) =>
      `${qualifiedName(value)} ${value.member ?? preview(value.value ?? nullValue(), 1000)}`,
    write: writeEnum,
    flat: flattenEnum,
  }),
  writer({
    kind: 'instance',
    identity: (value) => (classOf(value).form === 'constant' ? qualifiedName(value) : undefined),
    write: writeKnownClass,
    flat: flattenKnownClass,
  }),
  writer({
    kind: 'error',
    write: ({ items }) => constructed('builtins.Exception', [items[1]]),
    flat: () => entries([]),
  }),
  // Of the symbols, only a module is an instance.
  writer({
    kind: 'symbol',
    identity: ({ name }) => name,
    write: ({ module, name }) =>
      moduleTag(
        Array(2)
          .fill(module ? `${module}.${name}` : name)
          .join('/'),
      ),
    flat: (value, { writing }) => value.printed ?? writing.unknown(value, 'its file'),
  }),
];

/** A `py/object` of an unknown class, from the names and values of its other members. */
export function readObject(type: ClassName, fields: string[], items: Value[], reader: Reader): Value {
  if (fields.length !== 1 || fields[0] !== 'py/state' || items[0].kind === 'null')
    return reader.instance({ ...type, fields, items });
  const [state] = items;
  const names = memberNames(state);
  return names && state.kind === 'dict' && !state.subtype
    ? reader.instance({ ...type, fields: names, items: state.items, storage: 'state' })
    : reader.instance({ ...type, fields: ['value'], items, storage: 'payload' });
}

/** A class called with one argument is how an enum is stored by value, unless its name says otherwise. */
function mayBeEnum(type: ClassName): boolean {
  return !/^(builtins|numpy|pandas)\.|(Error|Exception|Warning)$/.test(canonicalName(qualifiedName(type)));
}

/** A `py/reduce` of an unknown callable, from its parts. */
export function readReduction(parts: Value[], reader: Reader): Value {
  const [callable] = parts;
  const args = (parts[1].kind === 'tuple' && sequenceOf(parts[1])) || undefined;
  const nameOf = (value: Value | undefined): ClassName | undefined =>
    value?.kind === 'symbol' ? splitName(qualifiedName(value)) : undefined;
  const [callee, subject] = [nameOf(callable), nameOf(args?.[0])];
  const isBareCall = callee && args && parts.slice(2).every(({ kind }) => kind === 'null');
  if (isBareCall && callable.kind === 'symbol' && callable.role === 'type') {
    if (args.length === 1 && args[0].kind !== 'ref' && mayBeEnum(callee))
      return reader.memberByValue(make('enum', { ...callee, value: args[0] }));
    return reader.instance({
      ...callee,
      fields: args.map((_, index) => String(index)),
      items: args,
      storage: 'arguments',
    });
  }
  if (isBareCall && subject && callee.name === 'getattr' && args.length === 2 && args[1].kind === 'str')
    return make('enum', { ...subject, member: args[1].value });
  // These callables make an instance of their first argument.
  const isMaker = !callee || /^(_reconstruct(or)?|__newobj__)$/.test(callee.name);
  const type = (isMaker ? subject : undefined) ?? callee ?? { name: 'object' };
  return make('record', { ...type, fields: REDUCTION.slice(0, parts.length), items: parts });
}
