import { cellAt } from '../../value/arrays.ts';
import { member, perShape } from '../../value/members.ts';
import type { CustomType, DictValue, Kind, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import type { Encoding, Usage, WriteRule, WriteRules, Writing } from '../engine/encoding.ts';
import { librarySettings, moreArguments } from '../engine/library-options.ts';
import { expectMember } from '../engine/payloads.ts';
import {
  jsonKeySpelling,
  PYTHON_STYLE,
  refuseType,
  writeDict,
  type KeySpelling,
} from '../engine/python-json.ts';
import type { Reader } from '../engine/reader.ts';
import { isRawBase64Array } from '../ndarray-base64.ts';
import { Budget } from '../numpy/budget.ts';
import { withObjectHook } from '../python/constructors.ts';
import { compatSource } from '../python/hooks.ts';
import { refuseNonFinite } from '../python/non-finite.ts';
import { stdlibRules } from '../python/stdlib.ts';
import { PRIMITIVE_ARGUMENTS, TRICKS_ARGUMENTS } from './arguments.ts';
import { ARRAY_RULE } from './arrays.ts';
import { BUILTIN_RULES, PATH_RULE } from './builtins.ts';
import { ENUM_RULE, INSTANCE_RULE, instanceRules } from './instances.ts';
import { PANDAS_RULES } from './pandas.ts';
import type { TricksRule } from './rule.ts';
import { TIME_RULES } from './times.ts';

/** When an object has the keys of several tags, the earliest here decides. */
const TABLE = [
  PATH_RULE,
  ...PANDAS_RULES,
  ARRAY_RULE,
  ENUM_RULE,
  ...TIME_RULES,
  ...BUILTIN_RULES,
  INSTANCE_RULE,
];
const KEYS = new Set(TABLE.map(({ key }) => key));

function ruleFor(keys: Value[]): TricksRule | null {
  const isTagKey = (key: Value): boolean =>
    key.kind === 'str' && key.value.startsWith('__') && KEYS.has(key.value);
  if (!keys.some(isTagKey)) return null;
  return TABLE.find((row) => keys.some((key) => key.kind === 'str' && key.value === row.key)) ?? null;
}

const allowsNan = ({ options }: Writing): boolean => librarySettings(TRICKS_ARGUMENTS, options).allow_nan;

const keySpelling: KeySpelling = (key, writing) => {
  refuseNonFinite(key, writing, allowsNan, true);
  return jsonKeySpelling(key, writing);
};

function writeRules(primitives: boolean): WriteRules {
  const tags: Partial<Record<Kind, WriteRule>> = {};
  for (const { kind, write, primitive } of TABLE) if (kind) tags[kind] = primitives ? primitive : write;
  return {
    ...stdlibRules(),
    ...instanceRules(primitives),
    ...tags,
    float: (value, writing) => refuseNonFinite(value, writing, allowsNan) ?? value,
    dict: (value, writing) => writeDict(value, writing, keySpelling),
    npscalar: (value) => cellAt(value, 0),
  };
}

function warnOfStrayMember(json: DictValue, { key, members }: TricksRule, reader: Reader): void {
  if (!members || reader.predicting) return;
  const stray = json.keys.findIndex(
    (name) => name.kind !== 'str' || (name.value !== key && !members.includes(name.value)),
  );
  if (stray < 0) return;
  const message = `The member ${preview(json.keys[stray], 40)} is no part of the ${key} tag, so it is discarded. If this object is ordinary data, turn decoding off.`;
  reader.warn(json.items[stray], 'discarded-member', message);
}

function decode(root: Value, reader: Reader): Value {
  const budget = new Budget();
  const ruleOf = perShape(ruleFor);
  return withObjectHook(root, reader, (json) => {
    const row = ruleOf(json.keys);
    if (!row) return reader.predicting ? { ...json, subtype: 'OrderedDict' } : json;
    return reader.tag(json, row.key, () => {
      const value = row.read({ json, payload: expectMember(json, row.key), reader, budget });
      warnOfStrayMember(json, row, reader);
      return value;
    });
  });
}

function evidence(json: DictValue): string | undefined {
  const row = ruleFor(json.keys);
  const payload = row && member(json, row.key);
  if (!payload || !row.marker.includes(payload.kind)) return undefined;
  if (row === ENUM_RULE && !(payload.kind === 'dict' && member(payload, '__enum_instance_type__')))
    return undefined;
  if (row !== ARRAY_RULE) return `an object has the key ${row.key}`;
  return member(json, 'dtype') && member(json, 'shape') && !isRawBase64Array(json)
    ? `${row.key} holds the cells, or base64 after "b64:", beside dtype and shape`
    : undefined;
}

/** `flattened` are the custom types that write their compat form. */
function usageWith(more: string, flattened: readonly CustomType[]): Usage {
  return {
    setup: [
      'import json_tricks',
      ...flattened.flatMap((type) => [
        '',
        `${type.name}.__json_encode__ = lambda obj: ${compatSource(type)}`,
      ]),
    ],
    write: `json_tricks.dumps(value${more})`,
    read: 'json_tricks.loads(text)',
  };
}

const EXACT_RULES = writeRules(false);
const PRIMITIVE_RULES = writeRules(true);

const COMMON: Pick<Encoding, 'library' | 'style' | 'collision' | 'decode'> = {
  library: {
    name: 'json_tricks',
    version: '3.17.3',
    current: '3.20.0',
    companions: ['numpy', 'pandas', 'pymongo'],
    language: 'python',
    install: 'json-tricks pytz',
    runsCode: 'imports any module that the text names',
  },
  style: PYTHON_STYLE,
  collision: (json) => ruleFor(json.keys)?.key,
  decode,
};

export const jsonTricks: Encoding = {
  ...COMMON,
  id: 'json-tricks',
  label: 'json_tricks',
  summary: 'Keeps numpy arrays, pandas tables, dates, sets, enums and instances in tags such as __ndarray__.',
  role: 'exact',
  counterpart: 'json-tricks-primitives',
  libraryOptions: TRICKS_ARGUMENTS,
  plan: (options) => ({
    rules: librarySettings(TRICKS_ARGUMENTS, options).primitives ? PRIMITIVE_RULES : EXACT_RULES,
    otherwise: refuseType,
  }),
  detection: { key: (key) => KEYS.has(key), object: evidence },
  usage: (types, _, options) =>
    usageWith(
      moreArguments(TRICKS_ARGUMENTS, options),
      librarySettings(TRICKS_ARGUMENTS, options).primitives ? types : [],
    ),
};

export const jsonTricksPrimitives: Encoding = {
  ...COMMON,
  id: 'json-tricks-primitives',
  label: 'json_tricks, primitives',
  summary: 'json_tricks with primitives=True: nested lists, ISO dates and bare attributes.',
  role: 'compat',
  counterpart: 'json-tricks',
  libraryOptions: PRIMITIVE_ARGUMENTS,
  plan: () => ({ rules: PRIMITIVE_RULES, otherwise: refuseType }),
  usage: (types, _, options) =>
    usageWith(`, primitives=True${moreArguments(PRIMITIVE_ARGUMENTS, options)}`, types),
};
