import { int, nullValue, str } from '../build.ts';
import type { InstanceValue, Value } from '../model.ts';
import { contents, dictFrom, field, fieldsDict, instanceOf, numberOf } from './contents.ts';
import type { Arguments, ClassRow, Contents } from './row.ts';

const DAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

const signed = (number: string): string => (number.startsWith('-') ? number : `+${number}`);

function weekdayText({ items: [day, nth] }: Contents): string {
  return DAYS[numberOf(day)] + (numberOf(nth) ? `(${signed(String(numberOf(nth)))})` : '');
}

const WEEKDAY: ClassRow = {
  module: 'dateutil._common',
  name: 'weekday',
  form: 'call',
  take: ({ keywords }) =>
    keywords.has('weekday')
      ? contents({ weekday: keywords.get('weekday'), n: keywords.get('n') ?? nullValue() })
      : undefined,
  state: (value) => ({ slots: fieldsDict(value) }),
  repr: (_, value) => weekdayText(value),
  nearest: (value) => str(weekdayText(value)),
  source: { from: 'dateutil.relativedelta', template: '@(…)' },
};

/** dateutil's `MO`, or with a count `MO(+1)`. */
export function weekdayNamed(name: string, nth: Value = nullValue()): InstanceValue | undefined {
  const day = DAYS.indexOf(name);
  return day < 0 ? undefined : instanceOf(WEEKDAY, contents({ weekday: int(day), n: nth }));
}

const RELATIVE = ['years', 'months', 'days', 'leapdays', 'hours', 'minutes', 'seconds', 'microseconds'];

const ABSOLUTE = ['year', 'month', 'day', 'weekday', 'hour', 'minute', 'second', 'microsecond'];

const CARRIES = [
  ['microseconds', 'seconds', 1e6],
  ['seconds', 'minutes', 60],
  ['minutes', 'hours', 60],
  ['hours', 'days', 24],
  ['months', 'years', 12],
] as const;

function takeRelativeDelta({ positional, keywords }: Arguments): Contents | undefined {
  const isFit = ([name, item]: [string, Value]): boolean =>
    name === 'weekday'
      ? item.kind === 'null' || item.kind === 'instance'
      : [...RELATIVE, ...ABSOLUTE, 'weeks', '_has_time'].includes(name) && /^(?:int|null)$/.test(item.kind);
  if (positional.length > 0 || ![...keywords].every(isFit)) return undefined;
  const amounts = Object.fromEntries(RELATIVE.map((name) => [name, numberOf(keywords.get(name))]));
  amounts.days += 7 * numberOf(keywords.get('weeks'));
  for (const [small, large, size] of CARRIES) {
    amounts[large] += Math.trunc(amounts[small] / size);
    amounts[small] %= size;
  }
  if (!Object.values(amounts).every(Number.isSafeInteger)) return undefined;
  const set = (name: string): Value | undefined =>
    keywords.get(name)?.kind === 'null' ? undefined : keywords.get(name);
  return contents(
    Object.fromEntries([
      ...RELATIVE.map((name) => [name, amounts[name] ? int(amounts[name], keywords.get(name)) : undefined]),
      ...ABSOLUTE.map((name) => [name, set(name)]),
    ]) as Record<string, Value | undefined>,
  );
}

const RELATIVE_DELTA: ClassRow = {
  module: 'dateutil.relativedelta',
  name: 'relativedelta',
  form: 'call',
  positional: 0,
  take: takeRelativeDelta,
  state(value) {
    const names = [...RELATIVE, ...ABSOLUTE.filter((name) => name !== 'weekday'), 'weekday'];
    const members = names.map((name) => [
      name,
      field(value, name) ?? (RELATIVE.includes(name) ? int(0) : nullValue()),
    ]);
    const hasTime = value.fields.some((name) => /^(?:hour|minute|second|microsecond)/.test(name));
    return {
      attributes: dictFrom({
        ...(Object.fromEntries(members) as Record<string, Value>),
        _has_time: int(Number(hasTime)),
      }),
    };
  },
  repr: (parts, { fields }) =>
    `relativedelta(${fields.map((name, at) => `${name}=${RELATIVE.includes(name) ? signed(parts[at]) : parts[at]}`).join(', ')})`,
};

export const DATEUTIL: ClassRow[] = [WEEKDAY, RELATIVE_DELTA];
