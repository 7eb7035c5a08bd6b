import { Hashing } from '../syntax/python/hashing.ts';
import { flattenLists, packCells, toNestedLists } from '../value/arrays.ts';
import { make, str } from '../value/build.ts';
import { toBase64 } from '../value/bytes.ts';
import { fieldsAsDict } from '../value/custom-types.ts';
import { isoDate } from '../value/iso.ts';
import type { CustomType, DictValue, PathValue, Value } from '../value/model.ts';
import { preview } from '../value/preview.ts';
import { shorten } from '../value/strings.ts';
import { qualifiedName, typeName } from '../value/type-names.ts';
import type { Encoding, WriteRules, Writing } from './engine/encoding.ts';
import { librarySettings, moreArguments, type LibraryOptions } from './engine/library-options.ts';
import { expectString } from './engine/payloads.ts';
import { asArray, jsonBaseOf, PYTHON_STYLE, refuseType, writeDict } from './engine/python-json.ts';
import { Malformed, type Reader } from './engine/reader.ts';
import { ruleMaker, rulesByTag, writeRulesOf, type TagRule } from './engine/rules.ts';
import { array, object, type Shape } from './engine/shapes.ts';
import { SKIPKEYS } from './engine/skipped-keys.ts';
import {
  expectIterable,
  hashable,
  readBase64,
  readSet,
  readStrictDate,
  withObjectHook,
} from './python/constructors.ts';
import { isoformatForDateutil, parseDateTime } from './python/dateutil.ts';
import { fieldsSource, hookedInstance, hookedPayload, indented } from './python/hooks.ts';
import { isTuple, stdlibRules } from './python/stdlib.ts';
import { writeDictSubclass } from './python/subclasses.ts';
import { isCurrent } from './releases.ts';

const rule = ruleMaker();
const ORDERED_DICT = '$collections.OrderedDict';
const CLASS_KEY = /^\$((?:[A-Za-z_]\w*\.)+)([A-Z]\w*)$/;

const ARGUMENTS = {
  ...SKIPKEYS,
  release: {
    type: 'choice',
    choices: ['1.0.2', '0.0.13'],
    default: '1.0.2',
    help: 'Not an argument: 0.0.13 also writes numpy arrays and paths.',
  },
} as const satisfies LibraryOptions;

const isOldRelease = (options: object | undefined): boolean =>
  librarySettings(ARGUMENTS, options).release === '0.0.13';

const tagged = (tag: string, payload: Shape): Shape => object([str(tag)], [payload]);

function warnTuple(at: Value, place: string, writing: Writing): void {
  const message = `superjson writes a tuple as an array, which cannot be ${place}, so it raises TypeError when reading.`;
  writing.warn(at, 'tuple-unreadable', message);
}

/** The keys of an OrderedDict go straight to `json.dumps`, so they get no tags. */
function writeUntagged(key: Value, item: Value, writing: Writing): Shape {
  if (isTuple(key)) return array(key.items.map((part) => writeUntagged(part, item, writing)));
  if (!['datetime', 'date', 'bytes', 'custom'].includes(key.kind)) return key;
  const reason = `its key holds the ${typeName(key)} ${preview(key, 40)}, and keys are never tagged`;
  return writing.refuse(item, 'TypeError', reason);
}

function writePairs({ keys, items }: DictValue, writing: Writing): Shape {
  return array(
    keys.map((key, index) => {
      if (isTuple(key)) warnTuple(items[index], 'a key', writing);
      return array([writeUntagged(key, items[index], writing), items[index]]);
    }),
  );
}

function readPairs(payload: Value, reader: Reader): Value {
  if (payload.kind === 'dict') return { ...payload, subtype: 'OrderedDict' };
  const pairs = expectIterable(payload).map((pair) => {
    const parts = expectIterable(pair);
    if (parts.length !== 2) throw Malformed.expected('a key and a value', pair, 'ValueError');
    return parts;
  });
  const keys = pairs.map(([key]) => hashable(key, reader));
  new Hashing(reader.findings).checkKeys(keys);
  return make('dict', { items: pairs.map(([, item]) => item), keys, subtype: 'OrderedDict' });
}

const TAGS = [
  rule({
    tag: '$builtins.bytes',
    kind: 'bytes',
    write: ({ data }) => toBase64(data),
    read: (payload, reader) => {
      expectString(payload, 'AttributeError');
      return make('bytes', { data: readBase64(payload, reader) });
    },
  }),
  rule({
    tag: '$datetime.datetime',
    kind: 'datetime',
    write: isoformatForDateutil,
    read: (payload, reader) => {
      if (isOldRelease(reader.options))
        reader.libraryRaises(
          payload,
          'AttributeError',
          'its own copy of dateutil does not run on Python 3.10 or later',
        );
      return make('datetime', parseDateTime(payload, reader));
    },
  }),
  rule({ tag: '$datetime.date', kind: 'date', write: isoDate, read: readStrictDate }),
  rule({
    tag: '$builtins.set',
    kind: 'set',
    write: (value, writing) => {
      for (const item of value.items) if (isTuple(item)) warnTuple(item, 'a set member', writing);
      return asArray(value);
    },
    read: (payload, reader) => readSet('set', payload, reader),
  }),
  rule({
    tag: '$collections.deque',
    kind: 'deque',
    write: asArray,
    read: (payload) => make('deque', { items: expectIterable(payload) }),
  }),
  rule({ tag: ORDERED_DICT, read: readPairs }),
];
const CURRENT = rulesByTag(TAGS);

/** The dtype is not stored, so it is the one that `numpy.array` would pick. */
function readArray(payload: Value, reader: Reader): Value {
  const { shape, values } = flattenLists(payload);
  const holdsOnly = (...kinds: string[]): boolean => values.every(({ kind }) => kinds.includes(kind));
  const longest = values.reduce(
    (most, cell) => Math.max(most, cell.kind === 'str' ? [...cell.value].length : 0),
    1,
  );
  const wide = values.filter((cell) => cell.kind === 'int' && BigInt(cell.text) >> 63n === 1n).length;
  const choices: [dtype: string, fits: boolean][] = [
    ['float64', values.length === 0],
    ['bool', holdsOnly('bool')],
    ['uint64', wide === values.length],
    // Opening keeps the digits, which numpy loses where signed and unsigned integers meet.
    ['float64', reader.predicting && wide > 0 && holdsOnly('int')],
    ['int64', holdsOnly('bool', 'int')],
    ['float64', holdsOnly('bool', 'int', 'float')],
    [`<U${longest}`, holdsOnly('str')],
  ];
  const dtype = choices.find(([, fits]) => fits)?.[0] ?? 'object';
  const packed = packCells(dtype, values);
  return make(
    'ndarray',
    'cells' in packed ? { dtype, shape, ...packed } : { dtype: 'object', shape, cells: values },
  );
}

function pathRule(className: PathValue['className']): TagRule {
  return {
    tag: `$pathlib.${className}`,
    read: (payload) => make('path', { className, text: expectString(payload) }),
  };
}

/** Written by 0.0.13, or under Python 2. Release 1.0.2 leaves them as dicts. */
const OLDER = rulesByTag([
  rule({ tag: '$numpy.ndarray', read: readArray }),
  pathRule('PosixPath'),
  pathRule('WindowsPath'),
  rule({ tag: '$__builtin__.set', read: (payload, reader) => readSet('set', payload, reader) }),
]);

const OLD_TAGS = new Set(['$numpy.ndarray', '$pathlib.PosixPath']);

function loneKey({ keys }: DictValue): string | undefined {
  return keys.length === 1 && keys[0].kind === 'str' ? keys[0].value : undefined;
}

/** The library skips a key's first character without looking at it. */
function isTakenForTag(key: string): boolean {
  return CURRENT.has(key.replace(/^./su, '$'));
}

function readObject(json: DictValue, reader: Reader): Value {
  const key = loneKey(json);
  if (key === undefined) return json;
  const [payload] = json.items;
  const current = CURRENT.get(key);
  if (current) return reader.tag(json, key, () => current.read(payload, reader));
  if (isTakenForTag(key)) reader.libraryRaises(json, 'KeyError', `it takes the key "${key}" for a tag`);
  const isOld = isOldRelease(reader.options);
  if (isOld && !OLD_TAGS.has(key) && OLD_TAGS.has(key.replace(/^./su, '$')))
    reader.libraryRaises(json, 'KeyError', `it takes the key "${key}" for a tag`);
  const older = !reader.predicting || (isOld && OLD_TAGS.has(key)) ? OLDER.get(key) : undefined;
  if (older) {
    reader.warn(json, 'older-form', `superjson 1.0.2 no longer knows ${key}, and reads it as a plain dict.`);
    return reader.tag(json, key, () => older.read(payload, reader));
  }
  const [, module, name] = CLASS_KEY.exec(key) ?? /^\$(__main__\.)(.+)$/.exec(key) ?? [];
  if (!name || (reader.predicting && !reader.declared(name))) return json;
  return reader.tag(json, key, () => hookedInstance({ module: module.slice(0, -1), name }, payload, reader));
}

const STDLIB = stdlibRules();

const RULES: WriteRules = {
  ...STDLIB,
  ...writeRulesOf(TAGS, tagged),
  dict: (value, writing) =>
    value.subtype === 'OrderedDict'
      ? tagged(ORDERED_DICT, writePairs(value, writing))
      : writeDict(value, writing),
  instance: (value, writing) =>
    writeDictSubclass(value, writing) ?? jsonBaseOf(value, writing) ?? refuseType(value, writing),
  enum: (value, writing) =>
    value.valued && value.value?.kind === 'float'
      ? writing.refuse(
          value,
          'ValueError',
          "it hands a float's repr() to float(), and a member's names its enum",
        )
      : (STDLIB.enum?.(value, writing) ?? value),
  npscalar: (value, writing) =>
    value.dtype === 'float64' && isCurrent(writing.options)
      ? writing.refuse(
          value,
          'ValueError',
          "it hands a float's repr() to float(), and numpy 2's names its type",
        )
      : (STDLIB.npscalar?.(value, writing) ?? value),
  custom: (value) => tagged(`$__main__.${value.type.name}`, fieldsAsDict(value)),
  record: (value, writing) => {
    const payload = hookedPayload(value, writing);
    return payload ? tagged(`$${qualifiedName(value)}`, payload) : refuseType(value, writing);
  },
};

/** Release 0.0.13 knows the path class of the system that it runs on. */
const OLD_RULES: WriteRules = {
  ...RULES,
  ndarray: (value) => tagged('$numpy.ndarray', toNestedLists(value)),
  path: (value, writing) =>
    value.className.startsWith('Pure')
      ? refuseType(value, writing)
      : tagged(`$pathlib.${value.className === 'WindowsPath' ? 'WindowsPath' : 'PosixPath'}`, value.text),
};

function methods(type: CustomType): string[] {
  const className = `class_name='__main__.${type.name}'`;
  return [
    '',
    `def dump_${type.name}(self, obj, ${className}):`,
    `    return {'$' + class_name: self._json_convert(${fieldsSource(type)})}`,
    '',
    `def load_${type.name}(self, dct, ${className}):`,
    `    return ${type.name}(**dct['$' + class_name])`,
  ];
}

export const superjsonPy: Encoding = {
  id: 'superjson-py',
  label: 'superjson (Python)',
  summary: 'Keeps bytes, dates, sets, deques and OrderedDicts in tags such as $builtins.set.',
  role: 'exact',
  library: {
    name: 'superjson',
    version: '1.0.2',
    older: ['0.0.13'],
    companions: ['numpy'],
    language: 'python',
    install: 'superjson python-dateutil',
  },
  libraryOptions: ARGUMENTS,
  convertsFirst: true,
  style: PYTHON_STYLE,
  plan: (options) => ({
    rules: isOldRelease(options) ? OLD_RULES : RULES,
    otherwise: refuseType,
    cycleException: 'RecursionError',
  }),
  collision: (value) => {
    const key = value.subtype === 'OrderedDict' ? undefined : loneKey(value);
    return key !== undefined && isTakenForTag(key) ? key : undefined;
  },
  decode: (json, reader) => withObjectHook(json, reader, (found) => readObject(found, reader)),
  detection: {
    touches: (key) => key.startsWith('$'),
    // A dotted name alone is no sign: Mongo updates and JSONPath maps have such keys too.
    key: (key) => CURRENT.has(key) || OLDER.has(key) || key.startsWith('$__main__.'),
    object: (json) => {
      const key = loneKey(json);
      return key && `an object has the single key ${shorten(key)}`;
    },
  },
  usage: (types, _, options) => ({
    setup:
      types.length === 0
        ? ['from superjson import SuperJson', '', 'codec = SuperJson()']
        : [
            'from superjson import SuperJson',
            '',
            'class Codec(SuperJson):',
            ...indented(types.flatMap(methods).slice(1)),
            '',
            'codec = Codec()',
          ],
    write: `codec.dumps(value${moreArguments(SKIPKEYS, options)})`,
    read: 'codec.loads(text)',
  }),
};
