import { str } from '../../value/build.ts';
import { dashedUuid } from '../../value/bytes.ts';
import { dereference } from '../../value/members.ts';
import type { DictValue, IntValue, RecordValue, RefValue, Value, ValueOf } from '../../value/model.ts';
import { isSafeIntegerText } from '../../value/numbers.ts';
import { compareCodePoints, shorten } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import type { WritePlan, Writing } from '../engine/encoding.ts';
import { asArray, stringKeys } from '../engine/python-json.ts';
import { object, type Shape } from '../engine/shapes.ts';
import { ORJSON_DEPTH } from '../limits.ts';
import { asBuiltin } from '../python/builtins.ts';
import { writeCompatForm } from '../python/hooks.ts';
import { checkKeys, rustFloatText, writeFloat, writeString } from '../rust-json.ts';
import type { Flags } from './options.ts';
import { writeNumpy } from './numpy.ts';
import { temporalText } from './times.ts';

const EXCEPTION = 'TypeError';

function refuse(value: Value, writing: Writing, cure?: string): Shape {
  const reason = `Type is not JSON serializable: ${typeName(value)}`;
  return (
    writing.encoding.hook?.(value, writing) ??
    writing.refuse(value, EXCEPTION, cure ? `${reason}. ${cure}` : reason)
  );
}

function fitsIn64Bits({ text }: IntValue): boolean {
  return text.length < 19 || (text.length <= 20 && BigInt(text) >= -(2n ** 63n) && BigInt(text) < 2n ** 64n);
}

function writeInteger(value: IntValue, flags: Flags, writing: Writing): Shape {
  if (value.subtype === 'Int64' && flags.has('OPT_PASSTHROUGH_SUBCLASS')) return refuse(value, writing);
  if (flags.has('OPT_STRICT_INTEGER') && !isSafeIntegerText(value.text))
    return writing.refuse(value, EXCEPTION, 'Integer exceeds 53-bit range');
  return fitsIn64Bits(value) ? value : writing.refuse(value, EXCEPTION, 'Integer exceeds 64-bit range');
}

/** What `OPT_NON_STR_KEYS` makes of a key. Of subclasses it takes those of str and int alone. */
function keyText(named: Value, flags: Flags, writing: Writing): string | undefined {
  const key = dereference(named);
  switch (key.kind) {
    case 'bool':
      return String(key.value);
    case 'float':
      return Number.isFinite(Number(key.text)) ? rustFloatText(Number(key.text)) : 'null';
    case 'date':
    case 'time':
    case 'datetime':
      return temporalText(key, flags, writing);
    case 'uuid':
      return dashedUuid(key.text);
    case 'enum':
      return key.value ? keyText(key.value, flags, writing) : String(writing.unknown(key, 'its value'));
    default: {
      const builtin = asBuiltin(key);
      if (builtin.kind === 'int') return fitsIn64Bits(builtin) ? builtin.text : undefined;
      if (builtin.kind === 'null') return 'null';
      return builtin.kind === 'str' ? builtin.value : undefined;
    }
  }
}

const SUBCLASSED_DICTS: readonly DictValue['subtype'][] = ['OrderedDict', 'defaultdict', 'Counter'];

function writeKeyed(value: DictValue, flags: Flags, writing: Writing): Shape {
  if (flags.has('OPT_PASSTHROUGH_SUBCLASS') && SUBCLASSED_DICTS.includes(value.subtype))
    return refuse(value, writing);
  const keys =
    flags.has('OPT_NON_STR_KEYS') || writing.options.coerceKeys
      ? stringKeys(value, writing, (key) => keyText(key, flags, writing))
      : stringKeys(value, writing, (key) => (key.kind === 'url' ? key.text : undefined), {
          cure: 'OPT_NON_STR_KEYS allows numbers, dates, UUIDs and enums',
        });
  checkKeys(value, keys, writing, EXCEPTION);
  if (!flags.has('OPT_SORT_KEYS')) return keys === value.keys ? value : object(keys, value.items);
  const order = [...keys.keys()].sort((left, right) =>
    compareCodePoints(keys[left].value, keys[right].value),
  );
  return object(
    order.map((index) => keys[index]),
    order.map((index) => value.items[index]),
  );
}

/** `OPT_SORT_KEYS` leaves a dataclass's fields in their order. */
function writeDataclass(value: RecordValue, flags: Flags, writing: Writing): Shape {
  if (value.sort !== 'dataclass')
    return refuse(value, writing, value.sort && 'Pass its model_dump(), or use model_dump_json()');
  if (flags.has('OPT_PASSTHROUGH_DATACLASS')) return refuse(value, writing);
  const written: number[] = [];
  for (const [index, field] of value.fields.entries()) {
    if (!field.startsWith('_')) written.push(index);
    else {
      const message = `orjson leaves out the field "${shorten(field)}", because its name starts with an underscore.`;
      writing.warn(value.items[index], 'dropped-attribute', message);
    }
  }
  return object(
    written.map((index) => str(value.fields[index])),
    written.map((index) => value.items[index]),
  );
}

function writeTemporal(value: ValueOf<'date' | 'time' | 'datetime'>, flags: Flags, writing: Writing): Shape {
  if (flags.has('OPT_PASSTHROUGH_DATETIME')) return refuse(value, writing);
  return (
    temporalText(value, flags, writing) ??
    writing.refuse(value, EXCEPTION, 'datetime.time must not have tzinfo set')
  );
}

/** The kinds that reach Python as the very type that `asBuiltin` gives. */
const SAME_IN_PYTHON = new Set(['undefined', 'url', 'months', 'interval']);
const SUBCLASSABLE = new Set(['str', 'int', 'list', 'dict']);

function writeOther(value: Value, flags: Flags, writing: Writing): Shape {
  const builtin = asBuiltin(value);
  if (SAME_IN_PYTHON.has(value.kind)) return builtin;
  if (SUBCLASSABLE.has(builtin.kind))
    return flags.has('OPT_PASSTHROUGH_SUBCLASS') ? refuse(value, writing) : builtin;
  if (value.kind !== 'ndarray' && value.kind !== 'npscalar') return refuse(value, writing);
  return flags.has('OPT_SERIALIZE_NUMPY')
    ? writeNumpy(value, flags, writing)
    : refuse(value, writing, 'Pass OPT_SERIALIZE_NUMPY');
}

function followRef(ref: RefValue, writing: Writing): Shape {
  if (!writing.isOpen(ref.target)) return ref.target;
  const mayCrash = writing.enclosing().some(({ kind }) => kind === 'tuple');
  const reason = `the value contains itself${mayCrash ? '. Through a tuple, that can crash the interpreter instead' : ''}`;
  return writing.refuse(ref, EXCEPTION, reason);
}

/** It looks at one level only, and not for a tuple, so all that lies in a tuple there is written. */
function withinDepth<V extends Value>(write: (value: V, writing: Writing) => Shape): typeof write {
  return (value, writing) =>
    writing.depth === ORJSON_DEPTH
      ? writing.refuse(value, EXCEPTION, `Recursion limit reached: it writes at most ${ORJSON_DEPTH} levels`)
      : write(value, writing);
}

export function planFor(flags: Flags): WritePlan {
  const temporal = (value: ValueOf<'date' | 'time' | 'datetime'>, writing: Writing): Shape =>
    writeTemporal(value, flags, writing);
  return {
    rules: {
      null: (value) => value,
      bool: (value) => value,
      int: (value, writing) => writeInteger(value, flags, writing),
      float: writeFloat,
      str: (value, writing) => writeString(value, writing, EXCEPTION),
      list: withinDepth((value) => value),
      tuple: asArray,
      dict: withinDepth((value, writing) => writeKeyed(value, flags, writing)),
      record: withinDepth((value, writing) => writeDataclass(value, flags, writing)),
      enum: (value, writing) => value.value ?? writing.unknown(value, 'its value'),
      date: temporal,
      time: temporal,
      datetime: temporal,
      uuid: ({ text }) => dashedUuid(text),
      ref: followRef,
      custom: writeCompatForm,
    },
    otherwise: (value, writing) => writeOther(value, flags, writing),
  };
}
