import { pythonStr } from '../syntax/python/print.ts';
import { dashedUuid } from '../value/bytes.ts';
import { isInstanceOf, ownIsoformat } from '../value/classes/questions.ts';
import { isoDate, isoDateTime, isoDuration, pad } from '../value/iso.ts';
import type { DateTimeValue, TimeValue } from '../value/model.ts';
import { utcOffset } from '../value/zones.ts';
import type { Encoding, WriteRules, Writing } from './engine/encoding.ts';
import { moreArguments } from './engine/library-options.ts';
import { PYTHON_STYLE, refuseType } from './engine/python-json.ts';
import { SKIPKEYS } from './engine/skipped-keys.ts';
import { isoformat } from './python/dateutil.ts';
import { hookBody, indented, writeCompatForm } from './python/hooks.ts';
import { stdlibRules } from './python/stdlib.ts';
import { withTimeSubclasses } from './python/subclasses.ts';

function toMilliseconds(value: DateTimeValue | TimeValue, writing: Writing): string {
  if (value.microsecond % 1000 !== 0) {
    const message = `Django cuts the fraction to milliseconds, so .${pad(value.microsecond, 6)} loses its last three digits.`;
    writing.warn(value, 'microseconds-cut', message);
  }
  return isoformat(value, writing).replace(/(\.\d{3})\d{3}/, '$1');
}

const RULES: WriteRules = {
  ...stdlibRules(),
  datetime: (value, writing) => toMilliseconds(value, writing).replace(/\+00:00$/, 'Z'),
  date: isoDate,
  time: (value, writing) =>
    utcOffset(value) === undefined
      ? toMilliseconds(value, writing)
      : writing.refuse(value, 'ValueError', 'it does not write a time that has a time zone'),
  timedelta: (value) => isoDuration(value, { width: 2, zeroFraction: false }),
  decimal: ({ text }) => text,
  uuid: ({ text }) => dashedUuid(text),
  instance: withTimeSubclasses(
    (base, value) => {
      const text = ownIsoformat(value);
      if (!text || base.kind !== 'datetime' || text === isoDateTime(base)) return base;
      return (base.microsecond ? text.slice(0, 23) + text.slice(26) : text).replace(/\+00:00$/, 'Z');
    },
    (value, writing) =>
      isInstanceOf(value, 'django.utils.functional.Promise') ? pythonStr(value) : refuseType(value, writing),
  ),
  custom: writeCompatForm,
};

export const django: Encoding = {
  id: 'django',
  label: 'Django',
  summary: 'DjangoJSONEncoder: times, Decimal and UUID become strings, cut to milliseconds.',
  role: 'compat',
  library: { name: 'Django', version: '3.2.25', current: '5.2.20', language: 'python', install: 'Django' },
  libraryOptions: SKIPKEYS,
  style: PYTHON_STYLE,
  plan: () => ({ rules: RULES, otherwise: refuseType }),
  usage: (types, _, options) => {
    const subclass = [
      '',
      'class Encoder(DjangoJSONEncoder):',
      ...indented(['def default(self, obj):', ...hookBody(types, 'return super().default(obj)')]),
    ];
    return {
      setup: [
        'import json',
        'from django.core.serializers.json import DjangoJSONEncoder',
        ...(types.length > 0 ? subclass : []),
      ],
      write: `json.dumps(value, cls=${types.length > 0 ? 'Encoder' : 'DjangoJSONEncoder'}${moreArguments(SKIPKEYS, options)})`,
      read: 'json.loads(text)',
    };
  },
};
