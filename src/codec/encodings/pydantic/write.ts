import { pythonStr } from '../../syntax/python/print.ts';
import { float } from '../../value/build.ts';
import { dashedUuid, fromUtf8, toHex, toUrlSafeBase64 } from '../../value/bytes.ts';
import { fieldsDict } from '../../value/classes/contents.ts';
import { isInstanceOf, isNotATime, isUnlisted } from '../../value/classes/questions.ts';
import type { DictValue, FloatValue, InstanceValue, Value, ValueOf } from '../../value/model.ts';
import { floatRepr } from '../../value/numbers.ts';
import { typeName } from '../../value/type-names.ts';
import { isUnknown } from '../../value/unknown.ts';
import type { WritePlan, WriteRule, Writing } from '../engine/encoding.ts';
import { asArray, stringKeys } from '../engine/python-json.ts';
import { literal, object, type Shape } from '../engine/shapes.ts';
import { PYDANTIC_DEPTH } from '../limits.ts';
import { asBuiltin } from '../python/builtins.ts';
import { writeCompatForm } from '../python/hooks.ts';
import { checkKeys, positionalText, rustFloatText, writeFloat, writeString } from '../rust-json.ts';
import type { Config } from './options.ts';
import { subclassDurationForm, temporalForm } from './times.ts';

const EXCEPTION = 'PydanticSerializationError';

const SECRET_BYTES = 'pydantic.types.SecretBytes';

/** The classes, other than the built-in ones, that it writes as their `str()`. */
const WRITTEN_AS_STR = [
  ...['IPv4Address', 'IPv6Address', 'IPv4Network', 'IPv6Network'].map((name) => `ipaddress.${name}`),
  ...['Url', 'MultiHostUrl'].map((name) => `pydantic_core._pydantic_core.${name}`),
  ...['networks.AnyUrl', 'networks._BaseMultiHostUrl', 'types.SecretStr'].map((name) => `pydantic.${name}`),
  SECRET_BYTES,
];

function complexText({ real, imag }: ValueOf<'complex'>): string {
  const part = (number: number): string =>
    Number.isFinite(number) ? positionalText(number) : String(number).replace('Infinity', 'inf');
  if (real === 0) return `${part(imag)}j`;
  return `${part(real)}${part(imag).startsWith('-') ? '' : '+'}${part(imag)}j`;
}

function bytesText(data: Uint8Array, { ser_json_bytes: mode }: Config): string | undefined {
  if (mode === 'base64') return toUrlSafeBase64(data);
  return mode === 'hex' ? toHex(data) : fromUtf8(data);
}

/** The string or the count that stands for a value, as an item and as a key alike. */
function leafForm(value: Value, config: Config, writing: Writing): string | number | undefined {
  if (value.kind === 'instance' && isNotATime(value)) return undefined;
  const leaf = asBuiltin(value);
  switch (leaf.kind) {
    case 'date':
    case 'time':
    case 'datetime':
      return temporalForm(leaf, config, writing);
    case 'timedelta':
      return value.kind === 'instance'
        ? subclassDurationForm(leaf, value, config, writing)
        : temporalForm(leaf, config, writing);
    case 'bytes':
    case 'bytearray':
      return bytesText(leaf.data, config);
    case 'decimal':
    case 'fraction':
      return pythonStr(leaf);
    case 'complex':
      return complexText(leaf);
    case 'uuid':
      return dashedUuid(leaf.text);
    case 'path':
      return leaf.className.startsWith('Pure') ? undefined : leaf.text;
    case 'regex':
      return leaf.dialect === 'bson' ? undefined : leaf.pattern;
    case 'instance':
      return WRITTEN_AS_STR.some((name) => isInstanceOf(leaf, name)) ? pythonStr(leaf) : undefined;
    default:
      return undefined;
  }
}

function keyText(named: Value, config: Config, writing: Writing): string | undefined {
  const key = asBuiltin(named);
  if (isUnknown(key)) return String(writing.unknown(key));
  switch (key.kind) {
    case 'str':
      return key.value;
    case 'bool':
      return String(key.value);
    case 'null':
    case 'int':
      return pythonStr(key);
    case 'float':
      return Number.isFinite(Number(key.text)) || config.ser_json_inf_nan !== 'null'
        ? floatRepr(Number(key.text))
        : 'None';
    case 'enum':
      return key.value ? keyText(key.value, config, writing) : String(writing.unknown(key, 'its value'));
    case 'record':
      return key.sort && pythonStr(key);
    case 'custom':
      return keyText(writeCompatForm(key), config, writing);
    case 'tuple': {
      const parts = key.items.map((item) => keyText(item, config, writing));
      return parts.includes(undefined) ? undefined : parts.join(',');
    }
    default: {
      const form = leafForm(named, config, writing);
      return typeof form === 'number' ? positionalText(form) : form;
    }
  }
}

function writeKeyed(value: DictValue, config: Config, writing: Writing): Shape {
  const keys = stringKeys(value, writing, (key) => keyText(key, config, writing), { exception: EXCEPTION });
  checkKeys(value, keys, writing, EXCEPTION);
  return keys === value.keys ? value : object(keys, value.items);
}

function writeNumber(value: FloatValue, { ser_json_inf_nan: mode }: Config): Shape {
  const number = Number(value.text);
  if (Number.isFinite(number) || mode === 'null') return writeFloat(value);
  return mode === 'strings' ? String(number) : literal(float(number));
}

const refuseUnknown: WriteRule = (value, writing) =>
  writing.encoding.hook?.(value, writing) ??
  writing.refuse(value, EXCEPTION, `Unable to serialize unknown type: ${typeName(value)}`);

/** The types that it takes a subclass of for themselves, and that have rules of their own. */
const BASES = new Set(['null', 'int', 'float', 'str', 'list', 'tuple', 'set', 'frozenset', 'deque', 'dict']);

/** Files, streams and query results are iterators too, though nothing but their names shows it. */
const ITERATOR_NAME = /(?:IO|IOWrapper|Body|Cursor|Result|[Rr]eader|[Ii]terator)$/;

/** It uses up any iterator. */
function mayBeIterator(value: InstanceValue): boolean {
  return isUnlisted(value) ? ITERATOR_NAME.test(value.name) : isInstanceOf(value, 'collections.abc.Iterator');
}

function writeLeaf(value: Value, config: Config, writing: Writing): Shape {
  if (value.kind === 'instance' && mayBeIterator(value))
    return writing.unknown(value, 'the items that it yields');
  // As an item it is the bare stars, without the b'' of its str().
  if (value.kind === 'instance' && isInstanceOf(value, SECRET_BYTES)) return pythonStr(value).slice(2, -1);
  const form = leafForm(value, config, writing);
  if (form !== undefined) return typeof form === 'number' ? literal(float(rustFloatText(form))) : form;
  const builtin = asBuiltin(value);
  // It takes NaT for a datetime and fails on its fields, so a fallback is never asked.
  if (builtin.kind === 'datetime')
    return writing.refuse(value, EXCEPTION, 'NaT is a datetime that has no fields to read');
  if (builtin.kind === 'bytes' || builtin.kind === 'bytearray')
    return writing.refuse(value, EXCEPTION, "these bytes are not UTF-8. Set ser_json_bytes='base64'");
  return BASES.has(builtin.kind) ? builtin : refuseUnknown(value, writing);
}

/** Refuses a value whose contents would lie too deep. */
function withinDepth<V extends Value>(write: (value: V, writing: Writing) => Shape): typeof write {
  return (value, writing) =>
    writing.depth >= PYDANTIC_DEPTH.written && !('items' in value && value.items.length === 0)
      ? writing.refuse(value, EXCEPTION, `it writes at most ${PYDANTIC_DEPTH.written} levels`)
      : write(value, writing);
}

export function planFor(config: Config): WritePlan {
  const sequence = withinDepth<ValueOf<'tuple' | 'set' | 'frozenset' | 'deque'>>(asArray);
  return {
    rules: {
      null: (value) => value,
      bool: (value) => value,
      int: (value) => value,
      float: (value) => writeNumber(value, config),
      str: (value, writing) => writeString(value, writing, EXCEPTION),
      list: withinDepth((value) => value),
      tuple: sequence,
      set: sequence,
      frozenset: sequence,
      deque: sequence,
      dict: withinDepth((value, writing) => writeKeyed(value, config, writing)),
      enum: withinDepth((value, writing) => value.value ?? writing.unknown(value, 'its value')),
      record: (value, writing) => (value.sort ? fieldsDict(value) : refuseUnknown(value, writing)),
      custom: writeCompatForm,
    },
    otherwise: (value, writing) => writeLeaf(value, config, writing),
    cycleException: EXCEPTION,
  };
}
