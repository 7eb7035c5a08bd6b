import { member } from '../../value/members.ts';
import type { CustomType, DictValue, StrValue, Value } from '../../value/model.ts';
import type { Encoding, Usage } from '../engine/encoding.ts';
import { changedSettings, keywordArguments, moreArguments } from '../engine/library-options.ts';
import { lastKeyWins } from '../engine/library-parse.ts';
import { PYTHON_STYLE } from '../engine/python-json.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { rulesByTag, type TagRule } from '../engine/rules.ts';
import { SKIPKEYS } from '../engine/skipped-keys.ts';
import type { WriteOptions } from '../options.ts';
import { withObjectHook } from '../python/constructors.ts';
import { compatSource, defaultHook, fieldsSource } from '../python/hooks.ts';
import { isCurrent } from '../releases.ts';
import { CANONICAL_DETECTION, RELAXED_DETECTION } from './detect.ts';
import { JSON_OPTIONS, underJsonOptions } from './json-options.ts';
import { isDbRef, TAGS } from './tags.ts';
import { CANONICAL_PLAN, RELAXED_PLAN, TYPE_KEY } from './write.ts';

const BY_TAG = rulesByTag(TAGS);

/** The first known key decides, and the two that are also ordinary keys must fit their tag. */
function ruleFor(json: DictValue): TagRule<DictValue> | undefined {
  const key = json.keys.find(
    (name): name is StrValue => name.kind === 'str' && BY_TAG.has(name.value),
  )?.value;
  if (key === undefined || (key === '$ref' && !isDbRef(json))) return undefined;
  return key === '$regex' && member(json, key)?.kind !== 'str' ? undefined : BY_TAG.get(key);
}

function readCustom(json: DictValue, reader: Reader): Value {
  const name = member(json, TYPE_KEY);
  const type = name?.kind === 'str' ? reader.declared(name.value) : undefined;
  if (!type) return json;
  return reader.tag(json, type.name, () => {
    const items = type.fields.flatMap((field) => member(json, field) ?? []);
    if (items.length !== type.fields.length || json.items.length !== items.length + 1)
      throw new Malformed(`${type.name} has the fields ${type.fields.join(', ')}`);
    return reader.instance({ name: type.name, fields: type.fields, items });
  });
}

/** Release 4.17 passes over the members that it does not need. */
function checkTimestamp(json: DictValue, reader: Reader): void {
  const parts = member(json, '$timestamp');
  const isExact =
    parts?.kind === 'dict' && parts.keys.length === 2 && member(parts, 't') && member(parts, 'i');
  if (json.keys.length > 1 || !isExact)
    reader.libraryRaises(json, 'TypeError', '$timestamp must stand alone, and hold only "t" and "i"');
}

function readObject(json: DictValue, reader: Reader): Value {
  const rule = ruleFor(json);
  if (!rule) return json;
  if (rule.tag === '$timestamp' && isCurrent(reader.options)) checkTimestamp(json, reader);
  // With other members it is a query, whose other operators a user wants to see.
  if (rule.tag === '$regex' && !reader.predicting && json.keys.length > (member(json, '$options') ? 2 : 1)) {
    const note = 'This is a query with other operators beside $regex. PyMongo would drop them when reading.';
    reader.warn(json, 'members-dropped', note);
    return reader.kept(json, rule.tag, note);
  }
  return reader.tag(json, rule.tag, () => underJsonOptions(rule.read(json, reader), reader));
}

/** The hook also sees an object that a repeated key then replaces, so the keys are merged only afterwards. */
function withMergingHook(json: Value, reader: Reader, hook: (found: DictValue) => Value): Value {
  return withObjectHook(json, reader, (found) => hook(reader.predicting ? lastKeyWins(found) : found));
}

/** `json_util` converts before `json.dumps` asks the hook, so the hook converts what it returns. */
function usageWith(
  mode: 'CANONICAL' | 'RELAXED',
  types: readonly CustomType[],
  source: (type: CustomType) => string,
  options: WriteOptions,
): Usage {
  const changes = keywordArguments(JSON_OPTIONS, options).join(', ');
  const preset = `json_util.${mode}_JSON_OPTIONS`;
  const reading = changes && ', json_options=json_options';
  const writing = reading || (mode === 'CANONICAL' ? `, json_options=${preset}` : '');
  const hook = types.length > 0 ? ', default=to_json' : '';
  const dumps = (value: string): string =>
    `json_util.dumps(${value}${writing}${hook}${moreArguments(SKIPKEYS, options)})`;
  return {
    setup: [
      ...(types.length > 0 ? ['import json'] : []),
      'from bson import json_util',
      ...(changes.includes('UuidRepresentation') ? ['from bson.binary import UuidRepresentation'] : []),
      ...(changes ? ['', `json_options = ${preset}.with_options(${changes})`] : []),
      ...defaultHook(types, undefined, (type) => `json.loads(${dumps(source(type))})`),
    ],
    write: dumps('value'),
    read: `json_util.loads(text${reading})`,
  };
}

function canonicalUsage(types: readonly CustomType[], options: WriteOptions): Usage {
  const source = (type: CustomType): string => `{'${TYPE_KEY}': '${type.name}', **${fieldsSource(type)}}`;
  const usage = usageWith('CANONICAL', types, source, options);
  if (types.length === 0) return usage;
  const branches = types.flatMap(({ name }) => [
    `    if members.get('${TYPE_KEY}') == '${name}':`,
    `        return ${name}(**{key: item for key, item in members.items() if key != '${TYPE_KEY}'})`,
  ]);
  return {
    ...usage,
    setup: [
      ...usage.setup,
      '',
      'def from_json(members):',
      ...branches,
      `    return json_util.object_hook(members${changedSettings(JSON_OPTIONS, options).length > 0 ? ', json_options' : ''})`,
    ],
    read: 'json.loads(text, object_hook=from_json)',
  };
}

const COMMON: Pick<
  Encoding,
  'library' | 'libraryOptions' | 'convertsFirst' | 'style' | 'collision' | 'parser'
> = {
  library: {
    name: 'PyMongo',
    version: '4.17.0',
    current: '4.20.3',
    companions: ['numpy'],
    language: 'python',
    install: 'pymongo',
  },
  libraryOptions: { ...JSON_OPTIONS, ...SKIPKEYS },
  convertsFirst: true,
  style: PYTHON_STYLE,
  parser: { keepsDuplicates: true },
  collision: (json) => ruleFor(json)?.tag,
};

export const ejsonCanonical: Encoding = {
  ...COMMON,
  id: 'ejson-canonical',
  label: 'Extended JSON, canonical',
  summary: "MongoDB's format with a tag on every BSON type, numbers included.",
  role: 'exact',
  counterpart: 'ejson-relaxed',
  plan: () => CANONICAL_PLAN,
  decode: (json, reader) =>
    withMergingHook(json, reader, (found) => {
      const custom = readCustom(found, reader);
      return custom === found ? readObject(found, reader) : custom;
    }),
  detection: CANONICAL_DETECTION,
  usage: (types, _, options) => canonicalUsage(types, options),
};

export const ejsonRelaxed: Encoding = {
  ...COMMON,
  id: 'ejson-relaxed',
  label: 'Extended JSON, relaxed',
  summary: "MongoDB's default: plain numbers, ISO dates, and tags for the other BSON types.",
  role: 'compat',
  counterpart: 'ejson-canonical',
  plan: () => RELAXED_PLAN,
  decode: (json, reader) => withMergingHook(json, reader, (found) => readObject(found, reader)),
  detection: RELAXED_DETECTION,
  usage: (types, _, options) => usageWith('RELAXED', types, compatSource, options),
};
