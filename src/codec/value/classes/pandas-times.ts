import { int, make, nullValue, str } from '../build.ts';
import {
  clockFault,
  dateFault,
  durationOf,
  MIDNIGHT,
  MOMENT_FIELDS,
  totalMicroseconds,
} from '../calendar.ts';
import { isoDateTime, pad, parseIsoDateTime } from '../iso.ts';
import type { InstanceValue, Moment, Value, Zone } from '../model.ts';
import { zoneStr } from '../repr/times.ts';
import { stringRepr } from '../strings.ts';
import { isKnownZone, tzoffset, UTC, utcOffset } from '../zones.ts';
import { argument, contents, first, firstText, noAttributes, textOf } from './contents.ts';
import type { Arguments, ClassRow, Contents } from './row.ts';

const FIRST_DAY: Moment = { year: 1, month: 1, day: 1, ...MIDNIGHT };

const nanosecondsOf = ({ items }: InstanceValue): number => {
  const extra = items.at(1);
  return extra?.kind === 'int' ? Number(extra.text) : 0;
};

function momentOf(given: Arguments): Moment | undefined {
  const input = argument(given, 0, 'ts_input');
  if (input?.kind === 'datetime' || input?.kind === 'date') return { ...FIRST_DAY, ...input };
  if (input?.kind === 'str')
    return parseIsoDateTime(input.value.length === 10 ? `${input.value}T00:00` : input.value);
  const parts = MOMENT_FIELDS.map((name, position) => argument(given, position, name));
  if (!parts[2] || parts.some((part) => part && part.kind !== 'int')) return undefined;
  const [year, month, day, hour, minute, second, microsecond] = parts.map((part) =>
    part?.kind === 'int' ? Number(part.text) : 0,
  );
  const moment = { year, month, day, hour, minute, second, microsecond };
  return (dateFault(moment) ?? clockFault(moment)) ? undefined : moment;
}

/** The zone of `tz=`. A repr has the offset too, which is kept, since it settles a repeated hour. */
function zoneOf(moment: Moment, tz: Value | undefined): Zone | undefined {
  if (tz?.kind === 'tzinfo') return tz.zone;
  const key = textOf(tz) ?? '';
  if (key === 'UTC') return UTC;
  if (key.startsWith('pytz.FixedOffset(') && moment.zone?.kind === 'offset')
    return { ...moment.zone, library: 'pytz' };
  if (key.startsWith('tzoffset(None') && moment.zone?.kind === 'offset') return tzoffset(moment.zone.seconds);
  if (key === 'tzutc()') return { kind: 'offset', library: 'dateutil', seconds: 0 };
  if (!/^[A-Za-z_]+(?:\/[\w+-]+)*$/.test(key) || !isKnownZone(key)) return moment.zone;
  return { kind: 'named', library: 'pytz', key, ...(moment.zone && { seconds: utcOffset(moment) }) };
}

function takeTimestamp(given: Arguments): Contents | undefined {
  const moment = momentOf(given);
  if (!moment) return undefined;
  const zone = zoneOf(moment, given.keywords.get('tz') ?? given.keywords.get('tzinfo'));
  // A time with another offset would be converted to the zone.
  if (zone?.kind === 'offset' && moment.zone && utcOffset(moment) !== zone.seconds) return undefined;
  const { year, month, day, hour, minute, second, microsecond } = moment;
  const input = given.positional.at(0);
  const nanosecond = Number(/\.\d{6}(\d{1,3})/.exec(textOf(input) ?? '')?.[1].padEnd(3, '0') ?? 0);
  return contents({
    datetime: make(
      'datetime',
      { year, month, day, hour, minute, second, microsecond, ...(zone && { zone }) },
      input,
    ),
    nanosecond: nanosecond ? int(nanosecond) : undefined,
  });
}

function timestampText(value: InstanceValue, separator: string): string {
  const time = first(value);
  const iso = time.kind === 'datetime' ? isoDateTime(time, separator) : '';
  const nanoseconds = nanosecondsOf(value);
  if (!nanoseconds) return iso;
  return iso.replace(/(?<=^.{19})(?:\.(\d{6}))?/, (_, micro = '000000') => `.${micro}${pad(nanoseconds, 3)}`);
}

function timestampRepr(_: string[], value: InstanceValue): string {
  const time = first(value);
  const zone = time.kind === 'datetime' ? time.zone : undefined;
  const text = timestampText(value, ' ');
  if (!zone) return `Timestamp('${text}')`;
  return `Timestamp('${text.replace(/(?<=[+-]\d\d):(?=\d\d$)/, '')}', tz=${stringRepr(zoneStr(zone))})`;
}

const SECOND = 1_000_000_000n;
const NANOSECONDS = new Map(
  (
    [
      ['w week weeks', 604_800n * SECOND],
      ['d day days', 86_400n * SECOND],
      ['h hr hour hours', 3600n * SECOND],
      ['m min minute minutes', 60n * SECOND],
      ['s sec second seconds', SECOND],
      ['ms millisecond milliseconds', 1_000_000n],
      ['us microsecond microseconds', 1000n],
      ['ns nanosecond nanoseconds', 1n],
    ] as const
  ).flatMap(([names, size]) => names.split(' ').map((name) => [name, size] as const)),
);

function amountOf(number: string, unit: string): bigint | undefined {
  const [, whole, fraction = ''] = /^([+-]?\d{1,19})(?:\.(\d{1,9}))?$/.exec(number) ?? [];
  const size = NANOSECONDS.get(unit.toLowerCase());
  return whole && size ? (BigInt(whole + fraction) * size) / 10n ** BigInt(fraction.length) : undefined;
}

/** The amounts in `-1 days +23:59:59.5` or `1h30min`. Only a leading count of days can be negative. */
function amountsIn(text: string): (bigint | undefined)[] {
  const spelled = text.replace(/\+?(\d+):(\d\d):([\d.]+)$/, '$1h $2m $3s');
  if (spelled.length > 200 || !/^(?:-\d+ days? (?=\d))?(?:[\d.]+ ?[a-z]+ ?)+$/i.test(spelled))
    return [undefined];
  return Array.from(spelled.matchAll(/(-?[\d.]+) ?([a-z]+)/gi), ([, number, unit]) => amountOf(number, unit));
}

function takeTimedelta(given: Arguments): Contents | undefined {
  const input = argument(given, 0, 'value');
  const amount = (number: Value, unit: string): bigint | undefined =>
    number.kind === 'int' || number.kind === 'float' ? amountOf(number.text, unit) : undefined;
  let amounts: (bigint | undefined)[];
  if (!input) amounts = Array.from(given.keywords, ([unit, number]) => amount(number, unit));
  else if (input.kind === 'timedelta') amounts = [totalMicroseconds(input) * 1000n];
  else if (input.kind === 'str') amounts = amountsIn(input.value);
  else amounts = [amount(input, textOf(argument(given, 1, 'unit')) ?? 'ns')];
  if (amounts.length === 0 || !amounts.every((each) => each !== undefined)) return undefined;
  const total = amounts.reduce((sum, each) => sum + each);
  const nanoseconds = ((total % 1000n) + 1000n) % 1000n;
  const duration = durationOf((total - nanoseconds) / 1000n);
  return (
    duration &&
    contents({
      timedelta: make('timedelta', duration, input),
      nanoseconds: nanoseconds ? int(nanoseconds) : undefined,
    })
  );
}

function timedeltaText(value: InstanceValue): string {
  const duration = first(value);
  if (duration.kind !== 'timedelta') return '';
  const { days, seconds, microseconds } = duration;
  const clock = [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => pad(Math.floor(part)))
    .join(':');
  const nanoseconds = nanosecondsOf(value);
  const fraction =
    microseconds || nanoseconds ? `.${pad(microseconds, 6)}${nanoseconds ? pad(nanoseconds, 3) : ''}` : '';
  return `${days} days ${days < 0 ? '+' : ''}${clock}${fraction}`;
}

const FREQUENCIES: [RegExp, string][] = [
  [/^\d{4}$/, 'Y-DEC'],
  [/^\d{4}Q[1-4]$/, 'Q-DEC'],
  [/^\d{4}-\d\d$/, 'M'],
  [/^\d{4}-\d\d-\d\d$/, 'D'],
];

function takePeriod(given: Arguments): Contents | undefined {
  const value = argument(given, 0, 'value');
  const implied = FREQUENCIES.find(([pattern]) => pattern.test(textOf(value) ?? ''))?.[1];
  const freq = textOf(argument(given, 1, 'freq')) ?? implied;
  if (!/^\d{4}/.test(textOf(value) ?? '') || !freq) return undefined;
  // With a frequency of another size, pandas would respell the text.
  const isRespelled = implied && /^[YQMDWh]/.test(freq) && freq[0] !== implied[0];
  return isRespelled
    ? undefined
    : contents({ value, freq: str(freq.length === 1 && implied?.startsWith(freq) ? implied : freq) });
}

// A pickle holds the unit of a Timestamp or a Timedelta, which its repr does not show.
const shared = { module: 'pandas', form: 'call', isCommonName: true, pickle: 'untold' } as const;

export const TIMESTAMP: ClassRow = {
  ...shared,
  name: 'Timestamp',
  aliases: ['pandas.to_datetime'],
  take: takeTimestamp,
  base: first,
  isoformat: (value) => timestampText(value, 'T'),
  state: noAttributes,
  repr: timestampRepr,
  str: (value) => timestampText(value, ' '),
  nearest: (value) => str(timestampText(value, 'T')),
  source: { template: 'repr' },
};

export const TIMEDELTA: ClassRow = {
  ...shared,
  name: 'Timedelta',
  aliases: ['pandas.to_timedelta'],
  isCommonName: undefined,
  take: takeTimedelta,
  base: first,
  repr: (_, value) => `Timedelta('${timedeltaText(value)}')`,
  str: timedeltaText,
  source: { template: 'repr' },
};

export const PERIOD: ClassRow = {
  ...shared,
  name: 'Period',
  take: takePeriod,
  str: firstText,
  nearest: first,
};

export const NOT_A_TIME: ClassRow = {
  module: 'pandas',
  name: 'NaTType',
  printedAs: 'NaT',
  form: 'constant',
  base: () => make('datetime', FIRST_DAY),
  isoformat: () => 'NaT',
  nearest: () => nullValue(),
};
