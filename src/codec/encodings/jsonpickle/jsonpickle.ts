import { member } from '../../value/members.ts';
import type { CustomType, Value, DictValue, Kind } from '../../value/model.ts';
import { holds } from '../../value/walk.ts';
import type { Encoding } from '../engine/encoding.ts';
import { moreArguments } from '../engine/library-options.ts';
import { PYTHON_STYLE } from '../engine/python-json.ts';
import { compatSource } from '../python/hooks.ts';
import { KEYS, PICKLE_ARGUMENTS } from './arguments.ts';
import { flattenPlan } from './flattener.ts';
import { picklePlan } from './pickler.ts';
import { JSON_KEY, TAG_KEYS, tagOf, type Tag } from './tags.ts';
import { unpickle } from './unpickler.ts';

/** What the library puts under each tag that does not hold a string. */
const PAYLOAD_KINDS: Partial<Record<Tag, Kind>> = {
  'py/tuple': 'list',
  'py/set': 'list',
  'py/iterator': 'list',
  'py/reduce': 'list',
  'py/id': 'int',
};

const JSON_KEY_START = /^json:\/\/(-?\d[\d.e+-]*$|(null|true|false|NaN|-?Infinity)$|["{])/;

function evidence(json: DictValue): string | undefined {
  const tag = tagOf(json.keys);
  if (!tag) {
    const hasJsonKey = json.keys.some((key) => key.kind === 'str' && JSON_KEY_START.test(key.value));
    return hasJsonKey ? `a key is ${JSON_KEY} followed by JSON` : undefined;
  }
  const fits =
    member(json, tag)?.kind === (PAYLOAD_KINDS[tag] ?? 'str') &&
    (tag === 'py/object' || json.keys.length === 1);
  return fits ? `an object has the key ${tag}` : undefined;
}

const NUMBERED = 'a py/id refers to an object by its number in the whole document';

/** A key that is JSON can hold a reference too. */
const isReference = (key: Value): boolean => key.kind === 'str' && /py\/(?:id|ref)/.test(key.value);

const referencesIn = (json: Value): string | undefined =>
  holds(json, (value) => value.kind === 'dict' && value.keys.some(isReference)) ? NUMBERED : undefined;

function bytesKey(json: DictValue): string | undefined {
  return ['py/b64', 'py/b85'].find((key) => member(json, key));
}

function handlerSource(type: CustomType): string[] {
  return [
    '',
    `@jsonpickle.handlers.register(${type.name})`,
    `class ${type.name}Handler(jsonpickle.handlers.BaseHandler):`,
    '    def flatten(self, obj, data):',
    `        return self.context.flatten(${compatSource(type)}, reset=False)`,
  ];
}

const PANDAS_HANDLERS = ['import jsonpickle.ext.pandas', 'jsonpickle.ext.pandas.register_handlers()'];

const COMMON: Pick<Encoding, 'library' | 'libraryOptions' | 'style' | 'decode'> = {
  library: {
    name: 'jsonpickle',
    version: '4.1.2',
    current: '4.1.4',
    companions: ['CPython', 'numpy', 'pandas', 'pymongo', 'python-dateutil'],
    language: 'python',
    install: 'jsonpickle',
    runsCode: 'calls any function that the text names',
  },
  libraryOptions: PICKLE_ARGUMENTS,
  style: PYTHON_STYLE,
  decode: unpickle,
};

export const jsonpickle: Encoding = {
  ...COMMON,
  id: 'jsonpickle',
  label: 'jsonpickle',
  summary: 'Keeps almost any Python object in py/ tags, with shared references and cycles.',
  role: 'exact',
  counterpart: 'jsonpickle-plain',
  plan: picklePlan,
  // An OrderedDict's keys are written as values, and a Counter's are checked with the dict that holds them.
  collision: (json) =>
    json.subtype === 'OrderedDict' || json.subtype === 'Counter' ? undefined : bytesKey(json),
  detection: {
    key: (key) => TAG_KEYS.has(key) || key.startsWith(JSON_KEY),
    object: evidence,
    touches: (key) => key.startsWith('py/') || key.startsWith(JSON_KEY),
  },
  needsWhole: { toRead: referencesIn, toWrite: () => NUMBERED },
  usage: (_, kinds, options) => ({
    setup: ['import jsonpickle', ...(kinds?.has('dataframe') || kinds?.has('series') ? PANDAS_HANDLERS : [])],
    write: `jsonpickle.encode(value${moreArguments(PICKLE_ARGUMENTS, options)})`,
    read: `jsonpickle.decode(text${moreArguments(KEYS, options)})`,
  }),
};

export const jsonpicklePlain: Encoding = {
  ...COMMON,
  id: 'jsonpickle-plain',
  label: 'jsonpickle, plain',
  summary: 'jsonpickle with unpicklable=False: bare attributes, and null for what has none.',
  role: 'compat',
  counterpart: 'jsonpickle',
  plan: flattenPlan,
  needsWhole: { toRead: referencesIn },
  collision: bytesKey,
  usage: (types, _, options) => ({
    setup: ['import jsonpickle', ...types.flatMap(handlerSource)],
    write: `jsonpickle.encode(value, unpicklable=False${moreArguments(PICKLE_ARGUMENTS, options)})`,
    read: `jsonpickle.decode(text${moreArguments(KEYS, options)})`,
  }),
};
