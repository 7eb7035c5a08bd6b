import { cellAt, packCells, TYPED_ARRAYS, typedArrayValue } from '../../value/arrays.ts';
import { dict, dictOf, float, make, nullValue } from '../../value/build.ts';
import { isSymbol, jsBytes, jsRegExp, jsSymbol } from '../../value/javascript.ts';
import { member } from '../../value/members.ts';
import type { ArrayValue, DictValue, NumberValue, NumericCells, StrValue, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import type { Writing } from '../engine/encoding.ts';
import { expectItems, expectMember, expectObject, expectParsed, expectString } from '../engine/payloads.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { array, literal, object, type Shape } from '../engine/shapes.ts';
import { asJavaScript } from '../javascript/nearest-values.ts';
import {
  distinctKeys,
  fieldsAsObject,
  inObjectOrder,
  isError,
  withoutSymbolKeys,
} from '../javascript/properties.ts';
import { isoStringOf, printedNumber, readBigInt, readDate, readUrl } from '../javascript/scalars.ts';
import { hasToJson } from '../javascript/stringify.ts';
import { REFUSED_KEYS } from './paths.ts';

/** A type as `meta.values` names it: `"Date"`, or with a name `["class", "Point"]`. */
export interface Annotation {
  tag: string;
  name?: string;
}

interface AnnotationRule {
  tag: string;
  /** Whether the annotation carries a name. */
  named?: true;
  /** Gives nothing for a value that is not this rule's. The value has been through `asJavaScript`. */
  write(value: Value, writing: Writing): { json: Shape; name?: string } | undefined;
  read(json: Value, name: string, reader: Reader): Value;
}

const SPECIAL_NUMBERS = new Map([
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['-0', -0],
]);

function specialNumberText(number: number): string | undefined {
  if (Object.is(number, -0)) return '-0';
  return Number.isFinite(number) ? undefined : String(number);
}

function readSpecialNumber(json: Value): Value {
  return float(
    expectParsed(json, '"NaN", "Infinity", "-Infinity" or "-0"', (text) => SPECIAL_NUMBERS.get(text)),
  );
}

/** The members of a plain object, with a refusal or a warning at each that the library will not keep. */
export function writeObject(value: DictValue, writing: Writing): Shape {
  if (hasToJson(value)) return writing.unknown(value, 'what its toJSON method returns');
  const { keys, items } = withoutSymbolKeys(inObjectOrder(value, writing));
  return object(
    keys,
    items.map((item, index) => {
      const key = (keys[index] as StrValue).value;
      return REFUSED_KEYS.has(key)
        ? writing.refuse(item, 'Error', `the key "${key}" is a prototype pollution risk`)
        : item;
    }),
  );
}

function parseRegExp(text: string): Value | undefined {
  const end = text.lastIndexOf('/');
  return text.startsWith('/') && end > 0 ? jsRegExp(text.slice(1, end), text.slice(end + 1)) : undefined;
}

function readFields(json: Value, name: string, reader: Reader): Value {
  const { keys, items } = expectObject(json);
  return reader.instance({ name, fields: keys.map((key) => expectString(key)), items });
}

const ERROR_FIELDS = ['name', 'message', 'cause'];

/** The library writes no other property of an Error unless `allowErrorProps` names it. */
function usualErrorFields(fields: DictValue): DictValue {
  return dictOf(
    ERROR_FIELDS.flatMap((name) => {
      const item = member(fields, name);
      return item ? [[name, item] as const] : [];
    }),
  );
}

function readError(json: Value, _: string, reader: Reader): Value {
  const fields = expectObject(json);
  // Only a record has room for a cause that is null, or for the members that `allowErrorProps` adds.
  const hasMore = fields.keys.some((key) => !ERROR_FIELDS.includes((key as StrValue).value));
  if (hasMore || member(fields, 'cause')?.kind === 'null') return readFields(json, 'Error', reader);
  const [name, message] = [expectMember(fields, 'name'), expectMember(fields, 'message')];
  return make('error', { items: [name, message, member(fields, 'cause') ?? nullValue()] });
}

function readMap(json: Value): Value {
  const pairs = expectItems(json).map((pair) => {
    if (pair.kind !== 'list' || pair.items.length !== 2) throw Malformed.expected('a key and a value', pair);
    return pair.items;
  });
  const entries = dict(
    pairs.map(([key]) => key),
    pairs.map(([, item]) => item),
  );
  return { ...entries, subtype: 'Map' };
}

function writeCells(value: ArrayValue): Shape[] {
  return Array.from(value.cells as ArrayLike<number | bigint>, (cell, index) =>
    typeof cell === 'bigint'
      ? String(cell)
      : (specialNumberText(cell) ?? literal(printedNumber(cellAt(value, index) as NumberValue))),
  );
}

function readTypedArray(json: Value, name: string, reader: Reader): Value {
  if (name === 'Buffer') reader.libraryRaises(json, 'Error', 'it does not know the typed array Buffer');
  const dtype = name === 'Buffer' ? 'uint8' : TYPED_ARRAYS.get(name)?.dtype;
  if (!dtype) throw new Malformed(`"${shorten(name)}" is not a typed array`, 'Error');
  const readText = dtype.endsWith('int64') ? readBigInt : readSpecialNumber;
  const items = expectItems(json);
  const cells = items.map((item) => (item.kind === 'str' ? readText(item) : item));
  const packed = packCells(dtype, cells);
  if ('misfit' in packed)
    throw Malformed.expected(`a number that fits a ${name}`, items[cells.indexOf(packed.misfit)]);
  if (name === 'Buffer') return jsBytes(name, packed.cells as Uint8Array);
  return typedArrayValue(name, packed.cells as NumericCells);
}

export const RULES: readonly AnnotationRule[] = [
  {
    tag: 'undefined',
    write: (value) => (value.kind === 'undefined' ? { json: null } : undefined),
    read: () => make('undefined', {}),
  },
  {
    tag: 'bigint',
    write: (value) => (value.kind === 'int' && value.subtype === 'bigint' ? { json: value.text } : undefined),
    read: readBigInt,
  },
  {
    tag: 'number',
    write: (value) => {
      const json = value.kind === 'float' ? specialNumberText(Number(value.text)) : undefined;
      return json === undefined ? undefined : { json };
    },
    read: readSpecialNumber,
  },
  {
    tag: 'Date',
    write: (value) => {
      const json = isoStringOf(value);
      return json ? { json } : undefined;
    },
    read: readDate,
  },
  {
    tag: 'regexp',
    write: (value) => (value.kind === 'regex' ? { json: `/${value.pattern}/${value.flags}` } : undefined),
    read: (json) => expectParsed(json, 'a regular expression such as "/a+/g"', parseRegExp, 'SyntaxError'),
  },
  {
    tag: 'URL',
    write: (value) => (value.kind === 'url' ? { json: value.text } : undefined),
    read: readUrl,
  },
  {
    tag: 'Error',
    write: (value, writing) => {
      if ((value.kind !== 'record' && value.kind !== 'error') || !isError(value)) return undefined;
      const fields = fieldsAsObject(value);
      return { json: writeObject('javascript' in value ? usualErrorFields(fields) : fields, writing) };
    },
    read: readError,
  },
  {
    tag: 'set',
    write: (value, writing) =>
      value.kind === 'set'
        ? { json: array(distinctKeys(value.items, asJavaScript, writing).map(({ key }) => key)) }
        : undefined,
    read: (json) => make('set', { items: expectItems(json) }),
  },
  {
    tag: 'map',
    write: (value, writing) =>
      value.kind === 'dict' && value.subtype === 'Map'
        ? {
            json: array(
              distinctKeys(value.keys, asJavaScript, writing).map(({ key, last }) =>
                array([key, value.items[last]]),
              ),
            ),
          }
        : undefined,
    read: readMap,
  },
  {
    tag: 'typed-array',
    named: true,
    write: (value) => {
      if (value.kind === 'ndarray') return { json: array(writeCells(value)), name: value.typedArray };
      const isBuffer = value.kind === 'bytes' && value.className === 'Buffer';
      return isBuffer ? { json: array([...value.data]), name: 'Buffer' } : undefined;
    },
    read: readTypedArray,
  },
  {
    tag: 'symbol',
    named: true,
    write: (value) =>
      value.kind === 'builtin' && isSymbol(value) && value.identifier !== undefined
        ? { json: value.text, name: value.identifier }
        : undefined,
    read: (json, name) => ({
      ...jsSymbol(json.kind === 'null' ? name : expectString(json)),
      identifier: name,
    }),
  },
  {
    tag: 'custom',
    named: true,
    write: (value) =>
      value.kind === 'record' && value.storage === 'payload'
        ? { json: value.items[0], name: value.name }
        : undefined,
    read: (json, name, reader) =>
      reader.instance({ name, fields: ['value'], items: [json], storage: 'payload' }),
  },
  {
    tag: 'class',
    named: true,
    write: (value, writing) =>
      value.kind === 'custom' || (value.kind === 'record' && !value.javascript)
        ? { json: writeObject(fieldsAsObject(value), writing), name: typeName(value) }
        : undefined,
    read: readFields,
  },
];

/** The library's reader cannot set anything inside these, so a shared value there stays a copy. */
export const SEALED_TAGS: ReadonlySet<string | undefined> = new Set(['class', 'custom', 'Error']);
