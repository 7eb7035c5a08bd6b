import { array, literal, object, type Shape } from '../encodings/engine/shapes.ts';
import type { Writing } from '../encodings/engine/encoding.ts';
import { fieldsAsObject, inObjectOrder, isError, ownProperties } from '../encodings/javascript/properties.ts';
import { cellAt } from '../value/arrays.ts';
import { dict, nullValue, str } from '../value/build.ts';
import { isMap, jsBigInt } from '../value/javascript.ts';
import { member } from '../value/members.ts';
import type { ArrayValue, DictValue, TextValue, Value, ValueOf } from '../value/model.ts';
import { isFiniteText } from '../value/numbers.ts';
import type { Branch } from './branches.ts';

const textOf = (value: Value): string => (value as TextValue<string>).text;

function writeObject({ keys, items }: DictValue, writing: Writing): Shape {
  const members = inObjectOrder(dict(keys, items), writing);
  return object(members.keys, members.items);
}

function writeError(value: Value, writing: Writing): Shape {
  const error = value as ValueOf<'error' | 'record'>;
  const [all, own] = [fieldsAsObject(error), ownProperties(error)];
  const usual = ['name', 'message', 'cause'].filter((name) => member(all, name));
  const items = usual.map((name) => member(all, name) as Value);
  const extra = own.keys.flatMap((key, index) =>
    key.kind === 'str' && usual.includes(key.value) ? [] : index,
  );
  return writeObject(
    dict(
      [...usual.map((name) => str(name)), ...extra.map((index) => own.keys[index])],
      [...items, ...extra.map((index) => own.items[index])],
    ),
    writing,
  );
}

function writeCells(value: Value): Shape {
  const cells = value as ArrayValue;
  return array(
    Array.from({ length: cells.cells.length }, (_, index) => {
      const cell = cellAt(cells, index);
      return cells.dtype.endsWith('int64') ? jsBigInt(textOf(cell)) : cell;
    }),
  );
}

const writeBytes = (value: Value): Shape => array([...(value as ValueOf<'bytes'>).data]);

/** A Date, a URL and a Buffer need none: their `toJSON` has run before a replacer sees them. */
export const JAVASCRIPT_BRANCHES: readonly Branch[] = [
  {
    takes: ({ kind }) => kind === 'undefined',
    test: 'item === undefined',
    result: 'null',
    write: () => literal(nullValue()),
  },
  {
    takes: (value) => value.kind === 'int' && value.subtype === 'bigint',
    test: "typeof item === 'bigint'",
    result: 'String(item)',
    write: textOf,
  },
  {
    takes: (value) => value.kind === 'float' && !isFiniteText(String(Number(value.text))),
    test: "typeof item === 'number' && !Number.isFinite(item)",
    result: 'String(item)',
    write: (value) => String(Number(textOf(value))),
  },
  {
    takes: ({ kind }) => kind === 'set',
    test: 'item instanceof Set',
    result: '[...item]',
    write: (value) => array((value as ValueOf<'set'>).items),
  },
  {
    // As an object, the keys 1 and '1' would become one, and every object key "[object Object]".
    takes: (value) => isMap(value) && value.keys.some(({ kind }) => kind !== 'str'),
    test: "item instanceof Map && [...item.keys()].some((each) => typeof each !== 'string')",
    result: '[...item]',
    write: (value) => {
      const { keys, items } = value as DictValue;
      return array(keys.map((key, index) => array([key, items[index]])));
    },
  },
  {
    takes: isMap,
    test: 'item instanceof Map',
    result: 'Object.fromEntries(item)',
    write: (value, writing) => writeObject(value as DictValue, writing),
  },
  {
    takes: ({ kind }) => kind === 'regex',
    test: 'item instanceof RegExp',
    result: 'String(item)',
    write: (value) => {
      const { pattern, flags } = value as ValueOf<'regex'>;
      return `/${pattern}/${flags}`;
    },
  },
  {
    takes: isError,
    test: 'item instanceof Error',
    result:
      "{ name: item.name, message: item.message, ...('cause' in item && { cause: item.cause }), ...item }",
    write: writeError,
  },
  {
    takes: (value) => value.kind === 'builtin' && value.name === 'URLSearchParams',
    test: 'item instanceof URLSearchParams',
    result: 'String(item)',
    write: textOf,
  },
  {
    takes: (value) => value.kind === 'bytes' && value.className === 'ArrayBuffer',
    test: 'item instanceof ArrayBuffer',
    result: '[...new Uint8Array(item)]',
    write: writeBytes,
  },
  {
    takes: (value) => value.kind === 'bytes' && value.className === 'DataView',
    test: 'item instanceof DataView',
    result: '[...new Uint8Array(item.buffer, item.byteOffset, item.byteLength)]',
    write: writeBytes,
  },
  {
    takes: ({ kind }) => kind === 'ndarray',
    test: 'ArrayBuffer.isView(item)',
    result: '[...item]',
    write: writeCells,
  },
];
