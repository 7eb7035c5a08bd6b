import { isFieldName } from '../code/names.ts';
import type { Writing } from '../encodings/engine/encoding.ts';
import { array, literal, type Shape } from '../encodings/engine/shapes.ts';
import { asBuiltin } from '../encodings/python/builtins.ts';
import { isoformat } from '../encodings/python/dateutil.ts';
import { compatSource, writeCompatForm } from '../encodings/python/hooks.ts';
import { iterate } from '../encodings/python/stdlib.ts';
import { writeStr } from '../encodings/python/str.ts';
import { toNestedLists } from '../value/arrays.ts';
import { dict, float, list, nullValue } from '../value/build.ts';
import { toBase64 } from '../value/bytes.ts';
import { totalSeconds } from '../value/calendar.ts';
import { fieldsDict } from '../value/classes/contents.ts';
import { isInstanceOf, isUnlisted, iterableOf, mappingOf, ownIsoformat } from '../value/classes/questions.ts';
import { isoDate } from '../value/iso.ts';
import { repeatedKeys } from '../value/members.ts';
import type { DictValue, Kind, ListValue, Value, ValueOf } from '../value/model.ts';
import { stringRepr } from '../value/strings.ts';
import { typeName } from '../value/type-names.ts';
import type { Branch } from './branches.ts';

/** What `type(obj).__name__` gives. */
const className = (value: Value): string => typeName(value).split('.').at(-1) ?? '';

/** By name, since the text does not tell where the class is imported from. The name stays a string. */
const hasName = (value: Value): string => `type(obj).__name__ == ${stringRepr(className(value))}`;

type Typed<K extends Kind> = Omit<Branch, 'takes' | 'write' | 'result' | 'test'> & {
  when?(value: ValueOf<K>): boolean;
  test?: string;
  result: string | ((value: ValueOf<K>) => string);
  write(value: ValueOf<K>, writing: Writing): Shape;
};

function forKinds<K extends Kind>(kinds: K[], { when, test, ...branch }: Typed<NoInfer<K>>): Branch {
  const takes = (value: Value): boolean =>
    kinds.includes(value.kind as K) && (when?.(value as ValueOf<K>) ?? true);
  return { ...branch, takes, test: test ?? hasName } as Branch;
}

function asText(kind: Kind, test: string, needs: string): Branch {
  return forKinds([kind], { test, needs, result: 'str(obj)', write: writeStr });
}

function attributeSource(field: string): string {
  return `${stringRepr(field)}: ${isFieldName(field) ? `obj.${field}` : `getattr(obj, ${stringRepr(field)})`}`;
}

function writeIsoformat(value: Value, writing: Writing): Shape {
  const own = value.kind === 'instance' ? ownIsoformat(value) : undefined;
  const time = asBuiltin(value) as ValueOf<'date' | 'time' | 'datetime'>;
  return own ?? (time.kind === 'date' ? isoDate(time) : isoformat(time, writing));
}

function rowsOf({ items: [index, columns] }: ValueOf<'dataframe'>): Value {
  const { keys, items } = columns as DictValue;
  const cellsOf = (row: number): Value[] => items.map((column) => (column as ListValue).items[row]);
  return list(keys.length > 0 ? (index as ListValue).items.map((_, row) => dict(keys, cellsOf(row))) : []);
}

const isIn = (modules: RegExp) => (value: ValueOf<'instance'>) =>
  modules.test(`${value.module}.${value.name}`);

/** Classes whose `str()` is the whole of them, or is all that they should give away. */
const TEXTUAL =
  /^(?:ipaddress\.|pydantic\.(?:networks|types)\.|pydantic_core\..*Url$|pandas\.Period$|collections\.UserString$|django\.utils\.functional\.)/;
/** Reading one of these uses it up, and gives lines or rows that were never part of the value. */
const STREAMS = /^(?:_io|botocore)\./;
const ARRAY_CLASSES = /^(?:torch\.Tensor|numpy\.(?:matrix|MaskedArray|recarray))$/;
/** Whose `tolist()` gives Python's own values with nothing rounded or renumbered. */
const LISTED_DTYPE = /^(?:bool|u?int\d+|float(?:16|32|64)|complex(?:64|128)|object|<U\d+|\|S\d+)$/;

/** For a class whose attributes are not known. An ORM keeps its own state under an underscore. */
const PUBLIC_ATTRIBUTES = "{name: item for name, item in vars(obj).items() if not name.startswith('_')}";

const TIMES = 'import datetime as dt';

export const PYTHON_BRANCHES: readonly Branch[] = [
  {
    takes: (value) => value.kind === 'custom',
    test: hasName,
    result: (value) => compatSource((value as ValueOf<'custom'>).type),
    write: (value) => writeCompatForm(value as ValueOf<'custom'>),
  },
  // Naming the attributes holds for a dataclass, a model and a plain object alike, and leaks none that the repr hid.
  forKinds(['record'], {
    when: ({ storage }) => storage === undefined || storage === 'slots',
    result: ({ fields }) =>
      fields.length > 0 ? `{${fields.map(attributeSource).join(', ')}}` : PUBLIC_ATTRIBUTES,
    general: 'vars(obj)',
    write: fieldsDict,
  }),
  forKinds(['instance'], {
    when: isIn(/^(?:types\.SimpleNamespace|argparse\.Namespace)$/),
    result: 'vars(obj)',
    write: fieldsDict,
  }),
  // NaT is a datetime to isinstance, so it comes first.
  forKinds(['instance'], {
    when: isIn(/^pandas\.(?:NaT|NA)Type$/),
    result: 'None',
    write: () => literal(nullValue()),
  }),
  forKinds(['enum'], {
    test: 'isinstance(obj, Enum)',
    needs: 'from enum import Enum',
    result: 'obj.value',
    write: (value, writing) => value.value ?? writing.unknown(value, 'its value'),
  }),
  ...(['datetime', 'date', 'time'] as const).map((kind): Branch => ({
    takes: (value) => asBuiltin(value).kind === kind,
    test: `isinstance(obj, dt.${kind})`,
    needs: TIMES,
    result: 'obj.isoformat()',
    write: writeIsoformat,
  })),
  {
    takes: (value) => asBuiltin(value).kind === 'timedelta',
    test: 'isinstance(obj, dt.timedelta)',
    needs: TIMES,
    result: 'obj.total_seconds()',
    write: (value) => float(totalSeconds(asBuiltin(value) as ValueOf<'timedelta'>)),
  },
  asText('tzinfo', 'isinstance(obj, dt.tzinfo)', TIMES),
  asText('decimal', 'isinstance(obj, Decimal)', 'from decimal import Decimal'),
  asText('fraction', 'isinstance(obj, Fraction)', 'from fractions import Fraction'),
  asText('uuid', 'isinstance(obj, UUID)', 'from uuid import UUID'),
  asText('path', 'isinstance(obj, PurePath)', 'from pathlib import PurePath'),
  asText('objectid', 'isinstance(obj, ObjectId)', 'from bson import ObjectId'),
  asText('decimal128', 'isinstance(obj, Decimal128)', 'from bson import Decimal128'),
  forKinds(['npscalar'], {
    when: ({ dtype }) => dtype.startsWith('datetime64'),
    test: 'isinstance(obj, np.datetime64)',
    needs: 'import numpy as np',
    result: 'str(obj)',
    write: writeStr,
  }),
  // Some of numpy's scalars subclass complex or bytes, so they come before those.
  forKinds(['ndarray', 'npscalar'], {
    when: ({ dtype }) => LISTED_DTYPE.test(dtype),
    test: 'isinstance(obj, (np.ndarray, np.generic))',
    needs: 'import numpy as np',
    result: 'obj.tolist()',
    write: toNestedLists,
  }),
  forKinds(['instance'], {
    when: isIn(ARRAY_CLASSES),
    result: 'obj.tolist()',
    write: (value, writing) => writing.unknown(value, 'the digits that it does not print'),
  }),
  forKinds(['instance'], {
    when: isIn(/^numpy\.dtype$/),
    test: 'isinstance(obj, np.dtype)',
    needs: 'import numpy as np',
    result: 'str(obj)',
    write: writeStr,
  }),
  forKinds(['dataframe'], { result: "obj.to_dict('records')", write: rowsOf }),
  forKinds(['series'], { result: 'obj.tolist()', write: ({ items }) => items[3] }),
  forKinds(['bytes', 'bytearray', 'binary'], {
    test: 'isinstance(obj, (bytes, bytearray))',
    needs: 'import base64',
    result: 'base64.b64encode(obj).decode()',
    write: ({ data }) => toBase64(data),
  }),
  forKinds(['complex'], {
    test: 'isinstance(obj, complex)',
    result: '[obj.real, obj.imag]',
    write: ({ real, imag }) => array([float(real), float(imag)]),
  }),
  forKinds(['regex'], { result: 'obj.pattern', write: ({ pattern }) => pattern }),
  forKinds(['set', 'frozenset'], {
    test: 'isinstance(obj, (set, frozenset))',
    result: 'list(obj)',
    write: ({ items }) => array(items),
  }),
  forKinds(['deque', 'range', 'namedtuple'], {
    result: 'list(obj)',
    write: (value) => array(iterate(value) ?? []),
  }),
  forKinds(['instance'], {
    when: (value) => isIn(TEXTUAL)(value) || isInstanceOf(value, 'builtins.BaseException'),
    result: 'str(obj)',
    write: writeStr,
  }),
  forKinds(['instance'], {
    when: (value) =>
      mappingOf(value) !== undefined && repeatedKeys(mappingOf(value)?.keys ?? []).length === 0,
    result: 'dict(obj.items())',
    write: (value) => mappingOf(value) as DictValue,
  }),
  forKinds(['instance'], {
    when: (value) =>
      !isIn(STREAMS)(value) &&
      (isInstanceOf(value, 'collections.abc.Iterator') || iterableOf(value) !== undefined),
    result: 'list(obj)',
    write: (value, writing) => {
      const items = iterate(value);
      return items ? array(items) : writing.unknown(value, 'the items that it yields');
    },
  }),
  forKinds(['instance'], {
    when: isUnlisted,
    result: PUBLIC_ATTRIBUTES,
    write: (value, writing) => writing.unknown(value, 'its attributes'),
  }),
];
