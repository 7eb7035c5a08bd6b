import { int, list, nullValue, str, tuple } from '../build.ts';
import { parseDtype } from '../dtype.ts';
import { member } from '../members.ts';
import type { InstanceValue, Value } from '../model.ts';
import {
  argument,
  contents,
  dictFrom,
  fieldsDict,
  first,
  firstText,
  instanceOf,
  noAttributes,
  rangeItems,
  rowsNamed,
  sequenceItems,
  stateless,
  takeMembers,
  textOf,
} from './contents.ts';
import { NOT_A_TIME, PERIOD, TIMEDELTA, TIMESTAMP } from './pandas-times.ts';
import type { Arguments, ClassRow, Contents } from './row.ts';
import { structSequence } from './standard.ts';

const field = (value: InstanceValue, name: string): Value | undefined => member(fieldsDict(value), name);

/** The data, and then the keywords as they were given. */
function takeData({ positional, keywords }: Arguments): Contents | undefined {
  return positional.length === 1
    ? contents({ data: positional[0], ...Object.fromEntries(keywords) })
    : undefined;
}

/** A class whose repr lays out and rounds its cells in a way of its own. */
const cells = { form: 'call', positional: 1, isCommonName: true, repr: 'printed', nearest: first } as const;

/** `cell` is the class of the items, which the repr shows as strings. */
function index(name: string, cell?: ClassRow): ClassRow {
  const item = (shown: Value, dtype: string): Value | undefined => {
    if (textOf(shown) === 'NaT') return instanceOf(NOT_A_TIME, contents({}));
    const [, freq, tz] = /^period\[(.+)\]$|, (.+)\]$/.exec(dtype) ?? [];
    const keywords = new Map(
      Object.entries({ freq, tz }).flatMap(([key, text]) => (text ? [[key, str(text)]] : [])),
    );
    const taken = cell?.take?.({ positional: [shown], keywords });
    return cell && taken && instanceOf(cell, taken);
  };
  return {
    ...cells,
    module: 'pandas',
    name,
    take: (given) => (given.positional.at(0)?.kind === 'list' ? takeData(given) : undefined),
    iterable(value) {
      const dtype = textOf(field(value, 'dtype')) ?? '';
      return list((sequenceItems(first(value)) ?? []).map((shown) => (cell && item(shown, dtype)) ?? shown));
    },
    obstacle: 'needs-arguments',
  };
}

function takeRangeIndex(given: Arguments): Contents | undefined {
  const only =
    given.positional.length === 1 ? { ...given, positional: [int(0), given.positional[0]] } : given;
  const [start, stop, step] = [
    argument(only, 0, 'start') ?? int(0),
    argument(only, 1, 'stop'),
    argument(only, 2, 'step') ?? int(1),
  ];
  const fits = start.kind === 'int' && stop?.kind === 'int' && step.kind === 'int' && Number(step.text) !== 0;
  return fits ? contents({ start, stop, step, name: given.keywords.get('name') }) : undefined;
}

const BRACKETS = new Map(Object.entries({ right: '(]', left: '[)', both: '[]', neither: '()' }));

function takeInterval(given: Arguments): Contents | undefined {
  const [left, right, closed = str('right')] = ['left', 'right', 'closed'].map((name, position) =>
    argument(given, position, name),
  );
  const isBound = (bound: Value | undefined): boolean =>
    bound?.kind === 'instance'
      ? /^Time(?:stamp|delta)$/.test(bound.name)
      : /^(?:int|float|npscalar)$/.test(bound?.kind ?? '');
  return isBound(left) && isBound(right) && BRACKETS.has(textOf(closed) ?? '')
    ? contents({ left, right, closed })
    : undefined;
}

const dtypeName = (written: Value | undefined): string | undefined => parseDtype(textOf(written) ?? '')?.name;

const PANDAS: ClassRow[] = [
  TIMESTAMP,
  TIMEDELTA,
  PERIOD,
  NOT_A_TIME,
  {
    module: 'pandas',
    name: 'NAType',
    printedAs: 'NA',
    form: 'constant',
    repr: () => '<NA>',
    nearest: () => nullValue(),
  },
  {
    module: 'pandas',
    name: 'Interval',
    form: 'call',
    positional: 2,
    isCommonName: true,
    take: takeInterval,
    state: stateless,
    // Its module differs between releases.
    pickle: 'untold',
    str({ items }, print) {
      const [left, right, closed] = items.map(print.str);
      const [opening, closing] = BRACKETS.get(closed) ?? '(]';
      return `${opening}${left}, ${right}${closing}`;
    },
  },
  ...['Index', 'Int64Index', 'Float64Index', 'CategoricalIndex'].map((name) => index(name)),
  { ...index('MultiIndex'), source: null },
  index('DatetimeIndex', TIMESTAMP),
  index('TimedeltaIndex', TIMEDELTA),
  index('PeriodIndex', PERIOD),
  {
    module: 'pandas',
    name: 'RangeIndex',
    form: 'call',
    positional: 0,
    take: takeRangeIndex,
    iterable: (value) => list(rangeItems(value)),
    nearest: fieldsDict,
  },
  {
    module: 'numpy',
    name: 'dtype',
    form: 'call',
    take: ({ positional }) =>
      dtypeName(positional.at(0)) || positional.at(0)?.kind === 'list'
        ? contents({ dtype: positional[0] })
        : undefined,
    state: stateless,
    pickle: 'untold',
    str: (value, print) => dtypeName(first(value)) ?? print.repr(first(value)),
    nearest: (value) => (first(value).kind === 'list' ? first(value) : str(dtypeName(first(value)) ?? '')),
  },
];

const ARRAY_SUBCLASSES = rowsNamed('matrix MaskedArray recarray', {
  module: 'numpy',
  form: 'hidden',
  ancestors: ['numpy.ndarray'],
  iterable: () => list([]),
});

const DAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const signed = (number: string): string => (number.startsWith('-') ? number : `+${number}`);
const numberOf = (value: Value | undefined): number => (value?.kind === 'int' ? Number(value.text) : 0);

function weekdayText({ items: [day, nth] }: Contents): string {
  return DAYS[numberOf(day)] + (numberOf(nth) ? `(${signed(String(numberOf(nth)))})` : '');
}

export const WEEKDAY: ClassRow = {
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

const TENSOR: ClassRow = {
  ...cells,
  module: 'torch',
  name: 'Tensor',
  printedAs: 'tensor',
  take(given) {
    const data = given.positional.at(0);
    if (!data) return given.keywords.size === 0 ? contents({ data: list([]) }) : undefined;
    // These two are printed, but are no parameters.
    const keywords = new Map([...given.keywords].filter(([name]) => name !== 'grad_fn' && name !== 'size'));
    return /^(?:list|int|float|bool|complex)$/.test(data.kind) ? takeData({ ...given, keywords }) : undefined;
  },
  iterable(value) {
    const rows = sequenceItems(first(value));
    return rows && list(rows.map((data) => instanceOf(TENSOR, contents({ data }))));
  },
  state: noAttributes,
  pickle: 'untold',
  source: { name: 'tensor' },
};

function takeDevice(given: Arguments): Contents | undefined {
  const [, type, number] =
    /^(cpu|cuda|mps|meta|xla|xpu)(?::(\d+))?$/.exec(textOf(argument(given, 0, 'type')) ?? '') ?? [];
  return type
    ? contents({ type: str(type), index: number ? int(number) : argument(given, 1, 'index') })
    : undefined;
}

const deviceText = (value: InstanceValue): string =>
  firstText(value) + (value.items.length > 1 ? `:${numberOf(value.items[1])}` : '');

export const TORCH_DTYPE: ClassRow = {
  module: 'torch',
  name: 'dtype',
  form: 'hidden',
  state: stateless,
  obstacle: 'no-constructor',
  repr: (_, value) => `torch.${firstText(value)}`,
  nearest: (value) => str(`torch.${firstText(value)}`),
  source: { template: 'repr' },
};

const TORCH: ClassRow[] = [
  TENSOR,
  TORCH_DTYPE,
  {
    module: 'torch',
    name: 'Size',
    printedAs: 'torch.Size',
    form: 'members',
    isCommonName: true,
    take: takeMembers,
    base: ({ items }) => tuple(items),
    state: stateless,
    pickle: ({ items }) => ({ newArguments: [tuple(items)] }),
  },
  {
    module: 'torch',
    name: 'device',
    form: 'call',
    positional: 0,
    take: takeDevice,
    state: stateless,
    pickle: ({ items }) => ({ reduction: { args: items } }),
    str: deviceText,
    nearest: (value) => str(deviceText(value)),
  },
  ...['max', 'min', 'sort', 'topk', 'median', 'mode'].map((name): ClassRow => ({
    ...structSequence('torch.return_types', name, 'values indices'),
    repr: 'printed',
    source: null,
  })),
];

export const SCIENCE: ClassRow[] = [...PANDAS, ...ARRAY_SUBCLASSES, WEEKDAY, RELATIVE_DELTA, ...TORCH];
