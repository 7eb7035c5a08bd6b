import { cellAt, packCells, TYPED_ARRAYS, typedArrayValue } from '../../value/arrays.ts';
import { dict, dictOf, float, int, make, nullValue, str } from '../../value/build.ts';
import { dateFault, wallTimeAtMilliseconds } from '../../value/calendar.ts';
import { fieldsAsDict } from '../../value/custom-types.ts';
import { parseIsoDate, parseIsoDateTime } from '../../value/iso.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import { member, repeatedKeys } from '../../value/members.ts';
import type { ArrayValue, DictValue, NumberValue, NumericCells, StrValue, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { epochMilliseconds, UTC } from '../../value/zones.ts';
import type { Writing } from '../engine/encoding.ts';
import { expectItems, expectMember, expectObject, expectParsed, expectString } from '../engine/payloads.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { array, literal, object, type Shape } from '../engine/shapes.ts';
import { asJavaScript, inObjectOrder, primitiveKey } from './javascript-values.ts';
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

/** A finite number as JavaScript prints it. */
export function writeNumber({ text }: NumberValue): Shape {
  const printed = String(Number(text));
  return literal(/[.e]/.test(printed) ? float(printed) : int(printed));
}

/** The members of a plain object, with a refusal or a warning at each that the library will not keep. */
export function writeObject(value: DictValue, writing: Writing): Shape {
  const repeats = repeatedKeys(value.keys);
  for (const [first] of repeats) {
    const message = `A JavaScript object holds the key "${shorten((value.keys[first] as StrValue).value)}" once, so this value is lost.`;
    writing.warn(value.items[first], 'key-clash', message);
  }
  const { keys, items } = inObjectOrder(value, repeats);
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

/** Each distinct key as a Set or Map holds it, with the position of its last mention. */
function distinctKeys(keys: Value[], writing: Writing): { key: Value; last: number }[] {
  const entries = new Map<string | number, { key: Value; last: number }>();
  for (const [index, key] of keys.entries()) {
    const identity = primitiveKey(asJavaScript(key)) ?? index;
    const known = entries.get(identity);
    if (known) {
      known.last = index;
      writing.warn(
        key,
        'key-clash',
        'In JavaScript this equals an earlier key or member, so the two become one.',
      );
    } else entries.set(identity, { key: identity === '0' && key.kind !== 'int' ? int(0) : key, last: index });
  }
  return [...entries.values()];
}

function readBigInt(json: Value): Value {
  const text = expectParsed(
    json,
    'a string of digits',
    (digits) => /^-?\d+$/.exec(digits)?.[0],
    'SyntaxError',
  );
  if (text.length > LIMITS.digits) throw new LimitError('digits', 'This bigint', json);
  return make('int', { text: text.replace(/^(-?)0+(?=\d)/, '$1').replace(/^-0$/, '0'), subtype: 'bigint' });
}

function parseDate(text: string): Value | undefined {
  // Years that a datetime cannot hold keep their text.
  if (/^(?:[+-]\d{6}|0000)-/.test(text))
    return Number.isNaN(Date.parse(text)) ? undefined : make('opaque', { name: 'Date', text });
  const time = parseIsoDateTime(parseIsoDate(text) ? `${text}T00:00Z` : text);
  if (!time?.zone) return time && make('datetime', { ...time, zone: { kind: 'local' } });
  const utc = wallTimeAtMilliseconds(epochMilliseconds(time));
  return dateFault(utc) ? undefined : make('datetime', { ...utc, zone: UTC });
}

function parseRegExp(text: string): Value | undefined {
  const end = text.lastIndexOf('/');
  const flags = text.slice(end + 1);
  if (!text.startsWith('/') || end === 0 || !/^[dgimsuvy]{0,8}$/.test(flags)) return undefined;
  return make('regex', {
    pattern: text.slice(1, end),
    flags: [...flags].sort().join(''),
    dialect: 'javascript',
  });
}

function readFields(json: Value, name: string, reader: Reader): Value {
  const { keys, items } = expectObject(json);
  return reader.instance({ name, fields: keys.map((key) => expectString(key)), items });
}

const ERROR_FIELDS = ['name', 'message', 'cause'];

function readError(json: Value, _: string, reader: Reader): Value {
  const fields = expectObject(json);
  // `allowErrorProps` adds members, such as the stack, that only a record has room for.
  if (fields.keys.some((key) => !ERROR_FIELDS.includes((key as StrValue).value)))
    return readFields(json, 'Error', reader);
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
      : (specialNumberText(cell) ?? writeNumber(cellAt(value, index) as NumberValue)),
  );
}

function readTypedArray(json: Value, name: string): Value {
  const dtype = TYPED_ARRAYS.get(name)?.dtype;
  if (!dtype) throw new Malformed(`"${shorten(name)}" is not a typed array`, 'Error');
  const readText = dtype.endsWith('int64') ? readBigInt : readSpecialNumber;
  const items = expectItems(json);
  const cells = items.map((item) => (item.kind === 'str' ? readText(item) : item));
  const packed = packCells(dtype, cells);
  if ('misfit' in packed)
    throw Malformed.expected(`a number that fits a ${name}`, items[cells.indexOf(packed.misfit)]);
  return typedArrayValue(name, packed.cells as NumericCells);
}

const fieldsOfRecord = ({ fields, items }: { fields: string[]; items: Value[] }): DictValue =>
  dictOf(fields.map((field, index) => [field, items[index]]));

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
      if (value.kind === 'opaque' && value.name === 'Date') return { json: value.text };
      return value.kind === 'datetime'
        ? { json: new Date(epochMilliseconds(value)).toISOString() }
        : undefined;
    },
    read: (json) => expectParsed(json, 'a time such as "2020-01-02T03:04:05.006Z"', parseDate),
  },
  {
    tag: 'regexp',
    write: (value) => (value.kind === 'regex' ? { json: `/${value.pattern}/${value.flags}` } : undefined),
    read: (json) => expectParsed(json, 'a regular expression such as "/a+/g"', parseRegExp, 'SyntaxError'),
  },
  {
    tag: 'URL',
    write: (value) => (value.kind === 'url' ? { json: value.text } : undefined),
    read: (json) =>
      make('url', {
        text: expectParsed(json, 'a URL', (text) => (URL.canParse(text) ? text : undefined), 'TypeError'),
      }),
  },
  {
    tag: 'Error',
    write: (value, writing) => {
      if (value.kind === 'record' && value.name === 'Error')
        return { json: writeObject(fieldsOfRecord(value), writing) };
      if (value.kind !== 'error') return undefined;
      const items = value.items[2].kind === 'null' ? value.items.slice(0, 2) : value.items;
      return {
        json: object(
          items.map((_, index) => str(ERROR_FIELDS[index])),
          items,
        ),
      };
    },
    read: readError,
  },
  {
    tag: 'set',
    write: (value, writing) =>
      value.kind === 'set'
        ? { json: array(distinctKeys(value.items, writing).map(({ key }) => key)) }
        : undefined,
    read: (json) => make('set', { items: expectItems(json) }),
  },
  {
    tag: 'map',
    write: (value, writing) =>
      value.kind === 'dict' && value.subtype === 'Map'
        ? {
            json: array(
              distinctKeys(value.keys, writing).map(({ key, last }) => array([key, value.items[last]])),
            ),
          }
        : undefined,
    read: readMap,
  },
  {
    tag: 'typed-array',
    named: true,
    write: (value) =>
      value.kind === 'ndarray' ? { json: array(writeCells(value)), name: value.typedArray } : undefined,
    read: readTypedArray,
  },
  {
    tag: 'symbol',
    named: true,
    write: (value) => (value.kind === 'opaque' ? { json: value.text, name: value.text } : undefined),
    read: (json, name) =>
      make('opaque', { name: 'Symbol', text: json.kind === 'null' ? name : expectString(json) }),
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
    write: (value, writing) => {
      if (value.kind === 'record')
        return { json: writeObject(fieldsOfRecord(value), writing), name: value.name };
      if (value.kind !== 'custom') return undefined;
      return { json: writeObject(fieldsAsDict(value) as DictValue, writing), name: value.type.name };
    },
    read: readFields,
  },
];

/** The library's reader cannot set anything inside these, so a shared value there stays a copy. */
export const SEALED_TAGS: ReadonlySet<string | undefined> = new Set(['class', 'custom', 'Error']);
