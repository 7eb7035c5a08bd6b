import { str } from '../../value/build.ts';
import { baseOf } from '../../value/classes/questions.ts';
import { fieldsAsDict } from '../../value/custom-types.ts';
import { member } from '../../value/members.ts';
import type { Value } from '../../value/model.ts';
import { stringRepr } from '../../value/strings.ts';
import type { Encoding, WriteRules, Writing } from '../engine/encoding.ts';
import { librarySettings, moreArguments, type LibraryOptions } from '../engine/library-options.ts';
import { jsonBaseOf, jsonKeySpelling, refuseType } from '../engine/python-json.ts';
import { writeRulesOf } from '../engine/rules.ts';
import { object, type Shape } from '../engine/shapes.ts';
import { SKIPKEYS } from '../engine/skipped-keys.ts';
import { fieldsSource, hookedPayload } from '../python/hooks.ts';
import { refuseNonFinite } from '../python/non-finite.ts';
import { isCurrent } from '../releases.ts';
import { BOTH_MODES, SIMPLEJSON_RULES } from './simplejson.ts';
import { KEYS_NEED_WHOLE, simplejsonDicts } from './keys.ts';
import { TAGS } from './tags.ts';

export const TAG_KEYS = [str('__class__'), str('__value__')];
const tagged = (tag: string, payload: Shape): Shape => object(TAG_KEYS, [tag, payload]);

/** simplejson 3.18 takes NaN unasked, and 4.3 neither writes nor reads it without this. */
const ALLOW_NAN = {
  allow_nan: {
    type: 'flag',
    onlyIn: 'current',
    help: 'Writes and reads NaN and the infinities, which are not JSON.',
  },
} as const satisfies LibraryOptions;

const allowsNan = ({ options }: Writing): boolean =>
  librarySettings(ALLOW_NAN, options).allow_nan ?? !isCurrent(options);

const ARGUMENTS = { ...ALLOW_NAN, ...SKIPKEYS };

const refuseNanKey = (key: Value, writing: Writing): unknown =>
  refuseNonFinite(key, writing, allowsNan, true);

const RULES: WriteRules = {
  ...SIMPLEJSON_RULES,
  ...writeRulesOf(TAGS, tagged),
  // A tuple goes to the hook, which knows only the class of that very name.
  instance: (value, writing) =>
    (baseOf(value)?.kind === 'tuple' ? undefined : jsonBaseOf(value, writing)) ?? refuseType(value, writing),
  float: (value, writing) => refuseNonFinite(value, writing, allowsNan) ?? value,
  custom: (value) => tagged(value.type.name, fieldsAsDict(value)),
  record: (value, writing) => {
    const payload = hookedPayload(value, writing);
    return payload ? tagged(value.name, payload) : refuseType(value, writing);
  },
};

export const jsonplus: Encoding = {
  ...BOTH_MODES,
  needsWhole: KEYS_NEED_WHOLE,
  id: 'jsonplus',
  label: 'jsonplus',
  summary: 'Keeps dates, tuples, sets, Decimal and UUID in __class__ and __value__ tags.',
  role: 'exact',
  counterpart: 'jsonplus-compat',
  libraryOptions: ARGUMENTS,
  plan: () => ({
    rules: { ...RULES, dict: simplejsonDicts(jsonKeySpelling, refuseNanKey) },
    otherwise: refuseType,
  }),
  detection: {
    key: (key) => key === '__class__',
    object: (json) =>
      member(json, '__class__')?.kind === 'str' && member(json, '__value__')
        ? 'an object has the keys __class__ and __value__'
        : undefined,
  },
  usage: (types, _, options) => ({
    setup: [
      'import jsonplus',
      ...types.flatMap((type) => [
        '',
        `jsonplus.encoder(${stringRepr(type.name)})(lambda obj: ${fieldsSource(type)})`,
        `jsonplus.decoder(${stringRepr(type.name)})(lambda fields: ${type.name}(**fields))`,
      ]),
    ],
    write: `jsonplus.dumps(value${moreArguments(ARGUMENTS, options)})`,
    read: `jsonplus.loads(text${isCurrent(options) ? moreArguments(ALLOW_NAN, options) : ''})`,
  }),
};
