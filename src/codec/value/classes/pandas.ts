import { int, list, nullValue, str } from '../build.ts';
import type { Value } from '../model.ts';
import {
  argument,
  contents,
  field,
  fieldsDict,
  first,
  instanceOf,
  rangeItems,
  sequenceItems,
  stateless,
  textOf,
} from './contents.ts';
import { cells, takeData } from './numpy.ts';
import { NOT_A_TIME, PERIOD, TIMEDELTA, TIMESTAMP } from './pandas-times.ts';
import type { Arguments, ClassRow, Contents } from './row.ts';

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

export const PANDAS: ClassRow[] = [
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
];
