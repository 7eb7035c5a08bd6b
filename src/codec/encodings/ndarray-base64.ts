import { toBase64 } from '../value/bytes.ts';
import { isInstanceOf } from '../value/classes/questions.ts';
import { fieldsAsDict } from '../value/custom-types.ts';
import { parseDtype } from '../value/dtype.ts';
import { member } from '../value/members.ts';
import type { ArrayValue, CustomType, DictValue, Value } from '../value/model.ts';
import type { Encoding, WritePlan, Writing } from './engine/encoding.ts';
import { moreArguments } from './engine/library-options.ts';
import { expectMember, expectObject } from './engine/payloads.ts';
import { jsonBaseOf, PYTHON_STYLE, refuseType } from './engine/python-json.ts';
import { Malformed, type Reader } from './engine/reader.ts';
import { array, entries, template, type Shape } from './engine/shapes.ts';
import { SKIPKEYS } from './engine/skipped-keys.ts';
import { Budget } from './numpy/budget.ts';
import { expectDtype, expectShape } from './numpy/nested-lists.ts';
import { arrayFromBytes, bytesOfArray } from './numpy/memory-layout.ts';
import { readBase64, withObjectHook } from './python/constructors.ts';
import { fieldsSource, hookBody, hookedInstance, indented, RAISE_TYPE_ERROR } from './python/hooks.ts';
import { stdlibRules } from './python/stdlib.ts';

const KEY = '__ndarray__';
const tagged = template(KEY, 'dtype', 'shape');
const customKey = ({ name }: CustomType): string => `__${name}__`;

function writeArray(value: ArrayValue<'ndarray'>, writing: Writing, budget: Budget): Shape {
  const dtype = parseDtype(value.dtype);
  if (!dtype && value.dtype.startsWith('[')) return writing.unknown(value, 'how its records lie in memory');
  if (!dtype || dtype.family === 'object')
    return writing.refuse(
      value,
      'TypeError',
      `an array of ${value.dtype} has no raw bytes that can be read back`,
    );
  return tagged(toBase64(bytesOfArray(value, dtype, budget)), value.dtype, array(value.shape));
}

function readArray(json: DictValue, data: Value, reader: Reader, budget: Budget): Value {
  if (data.kind === 'list' || (data.kind === 'str' && data.value.includes(':')))
    throw Malformed.expected('plain base64 (this looks like json_tricks: choose that encoding)', data);
  const bytes = readBase64(data, reader);
  const dtype = expectDtype(expectMember(json, 'dtype'));
  return arrayFromBytes(bytes, { dtype, shape: expectShape(expectMember(json, 'shape')) }, budget, data);
}

function readCustom(json: DictValue, reader: Reader): Value {
  const [key] = json.keys;
  if (json.keys.length !== 1 || key.kind !== 'str' || !key.value.startsWith('__')) return json;
  const type = reader.declared(key.value.slice(2, -2));
  if (!type || customKey(type) !== key.value) return json;
  return reader.tag(json, key.value, () =>
    hookedInstance({ name: type.name }, expectObject(json.items[0]), reader),
  );
}

function plan(): WritePlan {
  const budget = new Budget();
  return {
    rules: {
      ...stdlibRules(),
      ndarray: (value, writing) => writeArray(value, writing, budget),
      instance: (value, writing) =>
        isInstanceOf(value, 'numpy.ndarray')
          ? writing.unknown(value, 'its bytes')
          : (jsonBaseOf(value, writing) ?? refuseType(value, writing)),
      custom: (value) => entries([[customKey(value.type), fieldsAsDict(value)]]),
    },
    otherwise: refuseType,
  };
}

function decode(root: Value, reader: Reader): Value {
  const budget = new Budget();
  return withObjectHook(root, reader, (json) => {
    const data = member(json, KEY);
    return data
      ? reader.tag(json, 'ndarray', () => readArray(json, data, reader, budget))
      : readCustom(json, reader);
  });
}

/** json_tricks has the same keys, with lists, a prefix such as `b64:`, or the one cell of a 0-d array. */
export function isRawBase64Array(json: DictValue): boolean {
  const [data, dtype, shape] = [KEY, 'dtype', 'shape'].map((key) => member(json, key));
  if (data?.kind !== 'str' || dtype?.kind !== 'str' || shape?.kind !== 'list') return false;
  const type = parseDtype(dtype.value);
  if (shape.items.length === 0 && type?.family === 'object') return false;
  if (shape.items.length === 0 && type?.family === 'text')
    return data.value.length === Math.ceil(type.size / 3) * 4;
  return !/^b64(\.gz)?:/.test(data.value);
}

export const ndarrayBase64: Encoding = {
  id: 'ndarray-base64',
  label: 'Base64 numpy arrays',
  summary: "A common recipe for json.dumps: an array's raw bytes in base64, with its dtype and shape.",
  role: 'exact',
  library: {
    name: 'json with numpy',
    version: '1.24.2',
    current: '2.4.6',
    language: 'python',
    install: 'numpy',
  },
  libraryOptions: SKIPKEYS,
  style: PYTHON_STYLE,
  plan,
  collision: (json) => member(json, KEY) && KEY,
  decode,
  detection: {
    key: (key) => key === KEY,
    object: (json) =>
      isRawBase64Array(json)
        ? `${KEY} holds base64 with no "b64:" prefix, beside dtype and shape`
        : undefined,
  },
  usage: (types, _, options) => ({
    setup: [
      'import base64',
      'import json',
      'import numpy as np',
      '',
      'def to_json(obj):',
      '    if isinstance(obj, np.ndarray) and not obj.dtype.hasobject:',
      '        data = base64.b64encode(obj.tobytes()).decode()',
      "        return {'__ndarray__': data, 'dtype': str(obj.dtype), 'shape': obj.shape}",
      ...hookBody(types, RAISE_TYPE_ERROR, (type) => `{'${customKey(type)}': ${fieldsSource(type)}}`),
      '',
      'def from_json(obj):',
      ...indented([
        "if '__ndarray__' in obj:",
        "    data = bytearray(base64.b64decode(obj['__ndarray__']))",
        "    return np.frombuffer(data, obj['dtype']).reshape(obj['shape'])",
        ...types.flatMap((type) => [
          `if list(obj) == ['${customKey(type)}']:`,
          `    return ${type.name}(**obj['${customKey(type)}'])`,
        ]),
        'return obj',
      ]),
    ],
    write: `json.dumps(value, default=to_json${moreArguments(SKIPKEYS, options)})`,
    read: 'json.loads(text, object_hook=from_json)',
  }),
};
