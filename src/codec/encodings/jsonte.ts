import { make, str } from '../value/build.ts';
import { toBase64 } from '../value/bytes.ts';
import { ownIsoformat } from '../value/classes/questions.ts';
import { fieldsAsDict } from '../value/custom-types.ts';
import { isoDate, isoDateTime } from '../value/iso.ts';
import { member } from '../value/members.ts';
import type { CustomType, DictValue, StrValue, Value } from '../value/model.ts';
import { shorten, stringRepr } from '../value/strings.ts';
import { utcOffset } from '../value/zones.ts';
import type { Encoding, WriteRules, Writing } from './engine/encoding.ts';
import { keywordArguments, librarySettings, type LibraryOptions } from './engine/library-options.ts';
import { PYTHON_STYLE, refuseType, writeDict } from './engine/python-json.ts';
import { Malformed, type Reader } from './engine/reader.ts';
import { ruleMaker, rulesByTag, writeRulesOf } from './engine/rules.ts';
import { object, type Shape } from './engine/shapes.ts';
import { SKIPKEYS } from './engine/skipped-keys.ts';
import type { WriteOptions } from './options.ts';
import { asBuiltin } from './python/builtins.ts';
import { readBase64, readDecimal, readStrictDate, withObjectHook } from './python/constructors.ts';
import { isoformatForDateutil, parseDateTime, parseTime } from './python/dateutil.ts';
import { fieldsSource, hookedInstance } from './python/hooks.ts';
import { stdlibRules } from './python/stdlib.ts';
import { withTimeSubclasses } from './python/subclasses.ts';

const rule = ruleMaker();
const NUMERIC = /^-?(\d|s?NaN$|Infinity$)/;
const OFFSET_DROPPED = 'jsonte writes the offset of a time, but drops it when reading.';

/** In the order that the library looks for them. */
const TAGS = [
  rule({ tag: '#num', kind: 'decimal', write: ({ text }) => text, read: readDecimal }),
  rule({
    tag: '#tstamp',
    kind: 'datetime',
    write: isoformatForDateutil,
    read: (payload, reader) => make('datetime', parseDateTime(payload, reader)),
  }),
  rule({ tag: '#date', kind: 'date', write: isoDate, read: readStrictDate }),
  rule({
    tag: '#time',
    kind: 'time',
    write: (value, writing) => {
      if (utcOffset(value) !== undefined) writing.warn(value, 'offset-dropped', OFFSET_DROPPED);
      return isoformatForDateutil(value, writing);
    },
    read: (payload, reader) => {
      const { zone, ...clock } = parseTime(payload, reader);
      if (zone) reader.warn(payload, 'offset-dropped', OFFSET_DROPPED);
      return make('time', zone && !reader.predicting ? { ...clock, zone } : clock);
    },
  }),
  rule({
    tag: '#bin',
    kind: 'bytearray',
    write: ({ data }) => toBase64(data),
    read: (payload, reader) => make('bytearray', { data: readBase64(payload, reader) }),
  }),
];
const BY_TAG = rulesByTag(TAGS);

const tagged = (tag: string, payload: Shape): Shape => object([str(tag)], [payload]);
const isSpecial = (key: Value): key is StrValue => key.kind === 'str' && /^[#~]|^$/.test(key.value);
const isEscaped = (key: Value): key is StrValue => key.kind === 'str' && key.value.startsWith('~');

/** Renames keys as the library does: one at a time, each moving to the end or overwriting its namesake. */
function renameInTurn(
  value: DictValue,
  names: string[],
  rename: (name: string) => string,
  onOverwrite?: (lost: Value, name: string) => void,
): DictValue {
  const members = new Map(
    value.keys.map((key, index) => [key.kind === 'str' ? key.value : key, value.items[index]]),
  );
  for (const name of new Set(names)) {
    const [item, lost] = [members.get(name), members.get(rename(name))];
    if (lost) onOverwrite?.(lost, name);
    members.delete(name);
    if (item) members.set(rename(name), item);
  }
  const keys = Array.from(members.keys(), (key) => (typeof key === 'string' ? str(key) : key));
  return { ...value, keys, items: [...members.values()] };
}

function writeTopLevel(value: DictValue, writing: Writing): Shape {
  const empty = member(value, '');
  if (empty) writing.refuse(empty, 'IndexError', 'its key is empty, which crashes the escaping of keys');
  const names = value.keys.filter(isSpecial).map((key) => key.value);
  const escaped = renameInTurn(
    value,
    names.filter(Boolean),
    (name) => `~${name}`,
    (lost, name) =>
      writing.warn(
        lost,
        'escape-clash',
        `jsonte escapes the key "${shorten(name)}" as "~${shorten(name)}", which overwrites this value.`,
      ),
  );
  const shape = writeDict(escaped, writing);
  return shape === escaped ? object(escaped.keys, escaped.items) : shape;
}

function warnUnescaped(value: DictValue, writing: Writing): void {
  for (const [index, key] of value.keys.entries()) {
    if (!isSpecial(key) || BY_TAG.has(key.value)) continue;
    const effect = isEscaped(key) ? 'loses its ~ when read' : 'would be read as any tag of that name';
    const message = key.value
      ? `jsonte escapes keys only in the top-level object, though its format asks for all, so "${shorten(key.value)}" ${effect}.`
      : 'jsonte writes an empty key here, but raises IndexError when it reads one.';
    writing.warn(value.items[index], key.value ? 'key-not-escaped' : 'empty-key', message);
  }
}

const RULES: WriteRules = {
  ...stdlibRules(),
  ...writeRulesOf(TAGS, tagged),
  dict: (value, writing) => {
    if (!value.keys.some(isSpecial)) return writeDict(value, writing);
    if (value === writing.root) return writeTopLevel(value, writing);
    warnUnescaped(value, writing);
    return writeDict(value, writing);
  },
  instance: withTimeSubclasses((base, value) =>
    base.kind === 'datetime' ? tagged('#tstamp', ownIsoformat(value) ?? isoDateTime(base)) : undefined,
  ),
  custom: (value) => tagged(`#${value.type.name}`, fieldsAsDict(value)),
};

const WEB_SAFE_PREFIX = ")]}',\n";

const ARGUMENTS = {
  array_websafety: {
    type: 'choice',
    choices: ['prefix', 'exception'],
    help: "Guards a list at the top against JSON hijacking: puts )]}', before it, or refuses it.",
  },
  ...SKIPKEYS,
} as const satisfies LibraryOptions;

/** Only a list is guarded, though a tuple is written as an array too. */
function websafetyOf(root: Value, options: WriteOptions): string | undefined {
  return asBuiltin(root).kind === 'list' ? librarySettings(ARGUMENTS, options).array_websafety : undefined;
}

function checkWebsafety(json: Value, writing: Writing): Value {
  if (websafetyOf(writing.root, writing.options) === 'exception')
    writing.refuse(writing.root, 'RuntimeError', "it is a list, and array_websafety is 'exception'");
  return json;
}

function unescape(json: DictValue, reader: Reader): Value {
  if (member(json, '')) reader.libraryRaises(json, 'IndexError', 'a key is empty');
  const names = json.keys.filter(isEscaped).map((key) => key.value);
  if (names.length === 0) return json;
  if (reader.predicting) return renameInTurn(json, names, (name) => name.slice(1));
  const keys = json.keys.map((key) => (isEscaped(key) ? str(key.value.slice(1), key) : key));
  return reader.resolved(
    json,
    names[0],
    { ...json, keys },
    'One leading ~ is removed from each escaped key.',
  );
}

function readObject(json: DictValue, reader: Reader): Value {
  if (!json.keys.some(isSpecial)) return json;
  for (const { tag, read } of TAGS) {
    const payload = member(json, tag);
    if (!payload) continue;
    return reader.tag(json, tag, () => {
      const value = read(payload, reader);
      if (json.keys.length > 1) throw new Malformed('a tag takes no other member', 'ValueError');
      return value;
    });
  }
  const [key] = json.keys;
  if (json.keys.length > 1 || key.kind !== 'str' || !key.value.startsWith('#')) return unescape(json, reader);
  const name = key.value.slice(1);
  if (!reader.declared(name)) return reader.kept(json, key.value, 'jsonte has no tag of this name.');
  return reader.tag(json, key.value, () => hookedInstance({ name }, json.items[0], reader));
}

function registration(type: CustomType): string[] {
  const tag = stringRepr(`#${type.name}`);
  return [
    `serialiser.add_type_serialiser(${type.name}, lambda obj: jsonte.SerialisationDict({${tag}: ${fieldsSource(type)}}))`,
    `serialiser.add_type_deserialiser(${tag}, lambda tag: ${type.name}(**tag[${tag}]))`,
  ];
}

export const jsonte: Encoding = {
  id: 'jsonte',
  label: 'jsonte',
  summary: 'Keeps dates, times, Decimal and bytearray in short tags such as #date.',
  role: 'exact',
  library: { name: 'jsonte', version: '0.8.6', language: 'python', install: 'jsonte' },
  libraryOptions: ARGUMENTS,
  style: PYTHON_STYLE,
  preamble: (root, options) => (websafetyOf(root, options) === 'prefix' ? WEB_SAFE_PREFIX : undefined),
  plan: () => ({ rules: RULES, otherwise: refuseType, finish: checkWebsafety }),
  collision: (value, root) => (value === root ? undefined : TAGS.find(({ tag }) => member(value, tag))?.tag),
  decode: (json, reader) => withObjectHook(json, reader, (found) => readObject(found, reader)),
  detection: {
    touches: (key) => isSpecial(str(key)),
    key: (key) => BY_TAG.has(key.replace(/^~/, '')),
    object: ({ keys, items }) => {
      const { value: name } = keys.find(isSpecial) ?? str('');
      if (name.startsWith('~#')) return `an object has the escaped key ${shorten(name)}`;
      const [payload] = items;
      // DynamoDB's attribute names look alike: {"#date": "date"}.
      const fits =
        payload.kind === 'str' &&
        (name === '#bin' ? payload.value.length % 4 === 0 : NUMERIC.test(payload.value));
      return keys.length === 1 && fits ? `an object has the single key ${name}` : undefined;
    },
  },
  usage: (types, _, options) => ({
    setup: [
      'import json',
      'import jsonte',
      '',
      `serialiser = jsonte.JsonteSerialiser(${keywordArguments(ARGUMENTS, options).join(', ')})`,
      ...types.flatMap(registration),
      ...(types.length > 0 ? ['serialiser.finalise_serialisers()'] : []),
      '# serialiser.loads() fails on Python 3.9 and later, so its hook goes to the standard parser.',
    ],
    write: 'serialiser.dumps(value)',
    read: 'json.loads(text, object_hook=serialiser._jsonte_objecthook)',
  }),
};
