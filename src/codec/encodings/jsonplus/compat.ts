import { float, str } from '../../value/build.ts';
import { dashedUuid } from '../../value/bytes.ts';
import { isoDate } from '../../value/iso.ts';
import type { ValueOf } from '../../value/model.ts';
import { isFiniteText } from '../../value/numbers.ts';
import { preview } from '../../value/preview.ts';
import { stringRepr } from '../../value/strings.ts';
import type { Encoding, WriteRules, Writing } from '../engine/encoding.ts';
import { moreArguments } from '../engine/library-options.ts';
import { asArray, jsonKeySpelling, refuseType, type KeySpelling } from '../engine/python-json.ts';
import { object } from '../engine/shapes.ts';
import { SKIPKEYS } from '../engine/skipped-keys.ts';
import { isoformat } from '../python/dateutil.ts';
import { compatSource, hookedPayload, writeCompatForm } from '../python/hooks.ts';
import { decimalAsNumber } from '../python/stdlib.ts';
import { isCurrent } from '../releases.ts';
import { BOTH_MODES, SIMPLEJSON_RULES } from './simplejson.ts';
import { KEYS_NEED_WHOLE, simplejsonDicts } from './keys.ts';
import { writeComplex, writeFraction } from './tags.ts';

const keySpelling: KeySpelling = (key, writing) => {
  if (key.kind === 'decimal') return key.text;
  const text = jsonKeySpelling(key, writing);
  return text === 'NaN' || text?.endsWith('Infinity') ? 'null' : text;
};

function writeMoney(money: ValueOf<'money'>, writing: Writing): string {
  const message = `py-moneyed formats Money for the locale of the machine that writes it, so the real text differs from this one.`;
  writing.warn(money, 'locale-dependent', message);
  return money.items.map((item) => preview(item, Number.MAX_SAFE_INTEGER)).join(' ');
}

const RULES: WriteRules = {
  ...SIMPLEJSON_RULES,
  float: (value) => (isFiniteText(value.text) ? value : null),
  datetime: isoformat,
  date: isoDate,
  time: isoformat,
  // The library sums in floating point, which rounds differently from total_seconds().
  timedelta: ({ days, seconds, microseconds }) =>
    float((microseconds + (seconds + days * 86_400) * 1e6) / 1e6),
  set: asArray,
  frozenset: asArray,
  namedtuple: (value) =>
    value.fields.length === value.items.length
      ? object(
          value.fields.map((field) => str(field)),
          value.items,
        )
      : asArray(value),
  complex: writeComplex,
  fraction: writeFraction,
  decimal: (value, writing) => {
    if (!isFiniteText(value.text)) {
      if (isCurrent(writing.options)) return null;
      const message = `jsonplus writes this Decimal as the bare token ${value.text}, which is not JSON, though it turns such a float into null.`;
      writing.warn(value, 'bare-decimal', message);
    }
    return decimalAsNumber(value);
  },
  uuid: ({ text }) => dashedUuid(text),
  currency: ({ text }) => text,
  money: writeMoney,
  custom: writeCompatForm,
  record: (value, writing) => hookedPayload(value, writing) ?? refuseType(value, writing),
};

export const jsonplusCompat: Encoding = {
  ...BOTH_MODES,
  needsWhole: KEYS_NEED_WHOLE,
  id: 'jsonplus-compat',
  label: 'jsonplus compat',
  summary: 'jsonplus with exact=False: each type becomes its nearest plain JSON.',
  role: 'compat',
  counterpart: 'jsonplus',
  libraryOptions: SKIPKEYS,
  plan: () => ({ rules: { ...RULES, dict: simplejsonDicts(keySpelling) }, otherwise: refuseType }),
  usage: (types, _, options) => ({
    setup: [
      'import jsonplus',
      ...types.flatMap((type) => [
        '',
        `jsonplus.encoder(${stringRepr(type.name)}, exact=False)(lambda obj: ${compatSource(type)})`,
      ]),
    ],
    write: `jsonplus.dumps(value, exact=False${moreArguments(SKIPKEYS, options)})`,
    read: 'jsonplus.loads(text)',
  }),
};
