import { pythonStr } from '../syntax/python/print.ts';
import { make } from '../value/build.ts';
import { fromUtf8, toBase64, toUtf8, uuidDigits } from '../value/bytes.ts';
import { isInstanceOf } from '../value/classes/questions.ts';
import { fieldsAsDict } from '../value/custom-types.ts';
import { isoDate } from '../value/iso.ts';
import { member } from '../value/members.ts';
import type { CustomType, DictValue, Value } from '../value/model.ts';
import { shorten, stringRepr } from '../value/strings.ts';
import type { Encoding, WriteRule, WriteRules } from './engine/encoding.ts';
import { moreArguments } from './engine/library-options.ts';
import { lastKeyWins } from './engine/library-parse.ts';
import { expectInteger, expectMember, expectParsed, expectString } from './engine/payloads.ts';
import { PYTHON_STYLE, refuseType } from './engine/python-json.ts';
import { Malformed, type Reader } from './engine/reader.ts';
import { ruleMaker, rulesByTag, writeRulesOf } from './engine/rules.ts';
import { template } from './engine/shapes.ts';
import { SKIPKEYS } from './engine/skipped-keys.ts';
import { asBuiltin } from './python/builtins.ts';
import { expectKeywords, readBase64, readDecimal, withObjectHook } from './python/constructors.ts';
import { isoformat } from './python/dateutil.ts';
import { dateTimeFromIsoformat, timeFromIsoformat } from './python/fromisoformat.ts';
import { fieldsSource, hookedInstance, hookedPayload } from './python/hooks.ts';
import { stdlibRules } from './python/stdlib.ts';

const [TYPE, VALUE] = ['__type__', '__value__'];
const tagged = template(TYPE, VALUE);
const hexObject = template('hex');
const rule = ruleMaker();

/** Older releases wrote the version beside the digits, and `UUID()` stamps it into them. */
function readUuid(payload: Value): Value {
  const parts = expectKeywords(payload, ['hex', 'version']);
  const digits = expectParsed(expectMember(parts, 'hex', 'TypeError'), '32 hex digits', uuidDigits);
  const stamp = member(parts, 'version');
  if (!stamp || stamp.kind === 'null') return make('uuid', { text: digits });
  const version = expectInteger(stamp);
  if (version < 1 || version > 5) throw Malformed.expected('a version from 1 to 5', stamp, 'ValueError');
  const variant = (8 | (parseInt(digits[16], 16) & 3)).toString(16);
  return make('uuid', {
    text: digits.slice(0, 12) + version + digits.slice(13, 16) + variant + digits.slice(17),
  });
}

function readText(payload: Value): Value {
  const text = expectString(payload, 'AttributeError');
  if (!text.isWellFormed())
    throw new Malformed('the text has a lone surrogate', 'UnicodeEncodeError', payload);
  return make('bytes', { data: toUtf8(text) });
}

const TAGS = [
  rule({
    tag: 'datetime',
    kind: 'datetime',
    write: (value, writing) => isoformat(value, writing),
    read: (payload) => make('datetime', expectParsed(payload, 'an ISO date and time', dateTimeFromIsoformat)),
  }),
  rule({
    tag: 'date',
    kind: 'date',
    write: isoDate,
    read: (payload) => {
      const { year, month, day } = expectParsed(payload, 'an ISO date', dateTimeFromIsoformat);
      return make('date', { year, month, day });
    },
  }),
  rule({
    tag: 'time',
    kind: 'time',
    write: (value, writing) => isoformat(value, writing),
    read: (payload) => make('time', expectParsed(payload, 'an ISO time', timeFromIsoformat)),
  }),
  rule({ tag: 'decimal', kind: 'decimal', write: ({ text }) => text, read: readDecimal }),
  rule({ tag: 'uuid', kind: 'uuid', write: ({ text }) => hexObject(text), read: readUuid }),
  rule({ tag: 'bytes', read: readText }),
  rule({ tag: 'base64', read: (payload, reader) => make('bytes', { data: readBase64(payload, reader) }) }),
];
const BY_TAG = rulesByTag(TAGS);

/** The encoder's `default`, which also takes a subclass of a type that has a tag. */
const writeDefault: WriteRule = (value, writing) => {
  if (value.kind === 'instance' && isInstanceOf(value, 'django.utils.functional.Promise'))
    return pythonStr(value);
  const builtin = asBuiltin(value);
  if (builtin.kind === 'bytes') {
    const text = fromUtf8(builtin.data);
    return text === undefined ? tagged('base64', toBase64(builtin.data)) : tagged('bytes', text);
  }
  return TAGS.some(({ kind }) => kind === builtin.kind) ? builtin : refuseType(value, writing);
};

const RULES: WriteRules = {
  ...stdlibRules(writeDefault),
  ...writeRulesOf(TAGS, tagged),
  custom: (value) => tagged(value.type.name, fieldsAsDict(value)),
  record: (value, writing) => {
    const payload = hookedPayload(value, writing);
    return payload ? tagged(value.name, payload) : refuseType(value, writing);
  },
};

/** A tag is an object with these two keys and no other. */
function partsOf(json: DictValue): { marker: Value; payload: Value } | undefined {
  const marker = json.keys.length === 2 ? member(json, TYPE) : undefined;
  const payload = marker && member(json, VALUE);
  return marker && payload && { marker, payload };
}

function readObject(json: DictValue, reader: Reader): Value {
  const parts = partsOf(json);
  if (!parts) return json;
  const { marker, payload } = parts;
  return reader.tag(json, marker.kind === 'str' ? marker.value : TYPE, () => {
    const name = expectString(marker, 'items' in marker ? 'TypeError' : 'ValueError');
    const known = BY_TAG.get(name);
    if (known) return known.read(payload, reader);
    if (reader.predicting && !reader.declared(name))
      throw new Malformed(`no type is registered as "${shorten(name)}"`, 'ValueError');
    return hookedInstance({ name }, payload, reader);
  });
}

function evidenceIn(json: DictValue): string | undefined {
  const parts = partsOf(json);
  if (parts?.marker.kind !== 'str') return undefined;
  const name = parts.marker.value;
  // Home-made encoders use these keys too, with other lower-case names or other payloads.
  const fits = BY_TAG.has(name)
    ? parts.payload.kind === (name === 'uuid' ? 'dict' : 'str')
    : /^\p{Lu}[\p{L}\p{N}_]*$/u.test(name);
  return fits
    ? `an object has just the keys ${TYPE} and ${VALUE}, with the type ${shorten(name)}`
    : undefined;
}

function registration(type: CustomType): string {
  const { name } = type;
  return `register_type(${name}, ${stringRepr(name)}, lambda obj: ${fieldsSource(type)}, lambda fields: ${name}(**fields))`;
}

export const kombu: Encoding = {
  id: 'kombu',
  label: 'kombu (Celery)',
  summary: "Celery's messages: keeps dates, times, Decimal, UUID and bytes in __type__ and __value__ tags.",
  role: 'exact',
  library: { name: 'kombu', version: '5.7.0', language: 'python', install: 'kombu' },
  libraryOptions: SKIPKEYS,
  style: PYTHON_STYLE,
  plan: () => ({ rules: RULES, otherwise: writeDefault }),
  collision: (value) => partsOf(value) && TYPE,
  // The hook also sees an object that a repeated key then replaces, so the keys are merged only afterwards.
  parser: { keepsDuplicates: true },
  decode: (json, reader) =>
    withObjectHook(json, reader, (found) =>
      readObject(reader.predicting ? lastKeyWins(found) : found, reader),
    ),
  detection: { key: (key) => key === TYPE, object: evidenceIn },
  usage: (types, _, options) => ({
    setup: [
      `from kombu.utils.json import dumps, loads${types.length > 0 ? ', register_type' : ''}`,
      ...types.map(registration),
    ],
    write: `dumps(value${moreArguments(SKIPKEYS, options)})`,
    read: 'loads(text)',
  }),
};
