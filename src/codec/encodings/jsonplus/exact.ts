import { baseOf } from '../../value/classes/questions.ts';
import { fieldsAsDict } from '../../value/custom-types.ts';
import { member } from '../../value/members.ts';
import { stringRepr } from '../../value/strings.ts';
import type { Encoding, WriteRules } from '../engine/encoding.ts';
import { jsonBaseOf, jsonKeySpelling, refuseType } from '../engine/python-json.ts';
import { writeRulesOf } from '../engine/rules.ts';
import { template } from '../engine/shapes.ts';
import { fieldsSource, hookedPayload } from '../python/hooks.ts';
import { BOTH_MODES, SIMPLEJSON_RULES } from './simplejson.ts';
import { simplejsonDicts } from './keys.ts';
import { TAGS } from './tags.ts';

const tagged = template('__class__', '__value__');

const RULES: WriteRules = {
  ...SIMPLEJSON_RULES,
  ...writeRulesOf(TAGS, tagged),
  // A tuple goes to the hook, which knows only the class of that very name.
  instance: (value, writing) =>
    (baseOf(value)?.kind === 'tuple' ? undefined : jsonBaseOf(value, writing)) ?? refuseType(value, writing),
  custom: (value) => tagged(value.type.name, fieldsAsDict(value)),
  record: (value, writing) => {
    const payload = hookedPayload(value, writing);
    return payload ? tagged(value.name, payload) : refuseType(value, writing);
  },
};

export const jsonplus: Encoding = {
  ...BOTH_MODES,
  id: 'jsonplus',
  label: 'jsonplus',
  summary: 'Keeps dates, tuples, sets, Decimal and UUID in __class__ and __value__ tags.',
  role: 'exact',
  counterpart: 'jsonplus-compat',
  plan: () => ({ rules: { ...RULES, dict: simplejsonDicts(jsonKeySpelling) }, otherwise: refuseType }),
  detection: {
    key: (key) => key === '__class__',
    object: (json) =>
      member(json, '__class__')?.kind === 'str' && member(json, '__value__')
        ? 'an object has the keys __class__ and __value__'
        : undefined,
  },
  usage: (types) => ({
    setup: [
      'import jsonplus',
      ...types.flatMap((type) => [
        '',
        `jsonplus.encoder(${stringRepr(type.name)})(lambda obj: ${fieldsSource(type)})`,
        `jsonplus.decoder(${stringRepr(type.name)})(lambda fields: ${type.name}(**fields))`,
      ]),
    ],
    write: 'jsonplus.dumps(value)',
    read: 'jsonplus.loads(text)',
  }),
};
