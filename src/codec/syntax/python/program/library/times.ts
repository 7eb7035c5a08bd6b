import { float, int, make, nullValue, str } from '../../../../value/build.ts';
import {
  CLOCK_FIELDS,
  DATE_FIELDS,
  durationOf,
  MIDNIGHT,
  MOMENT_FIELDS,
  ordinalOf,
  totalMicroseconds,
  totalSeconds,
  wallSeconds,
  wallTime,
  weekdayOf,
} from '../../../../value/calendar.ts';
import { isoDate, isoDateTime, isoTime } from '../../../../value/iso.ts';
import type { CalendarDate, Clock, Moment, Value, ValueOf, Zone } from '../../../../value/model.ts';
import { isUtcKey, offsetAtInstant, UTC, utcOffset } from '../../../../value/zones.ts';
import { asText, bind, isGiven, ofKind, sole } from '../../../constructors/call.ts';
import { giveUp } from '../../../folding/fold.ts';
import { TIMES } from '../../constructors/times.ts';
import { countOf } from '../objects/protocols.ts';
import { raise, rowOf, unsupported, type Invocation, type Runtime } from '../objects/runtime.ts';
import { roundedQuotient } from './decimals.ts';
import { calculate, floorQuotient, isNumber, ratioOf } from './numbers.ts';
import { each, given, keywordsOf, type Method, type Module, type Type, type Types } from './row.ts';
import { strftime, strptime } from './time-texts.ts';

const MILLION = 1_000_000n;
const LAST_CLOCK = { hour: 23, minute: 59, second: 59, microsecond: 999_999 };
const [FIRST_DAY, LAST_DAY] = [
  { year: 1, month: 1, day: 1 },
  { year: 9999, month: 12, day: 31 },
];

export const dateOf = ({ year, month, day }: CalendarDate): Value => make('date', { year, month, day });

function clockOf({ hour, minute, second, microsecond, fold }: Clock, zone?: Zone): Clock {
  return { hour, minute, second, microsecond, ...(fold && { fold }), ...(zone && { zone }) };
}

function datetimeOf({ year, month, day }: CalendarDate, clock: Clock, zone?: Zone): ValueOf<'datetime'> {
  return make('datetime', { year, month, day, ...clockOf(clock, zone) });
}

export const durationValue = (microseconds: bigint): Value =>
  make('timedelta', durationOf(microseconds) ?? raise('OverflowError'));

const wallMicroseconds = (time: Moment): bigint =>
  BigInt(wallSeconds(time)) * MILLION + BigInt(time.microsecond);

function atWall(microseconds: bigint, zone?: Zone): ValueOf<'datetime'> {
  const seconds = floorQuotient(microseconds, MILLION);
  const time = wallTime(Number(seconds), Number(microseconds - seconds * MILLION));
  return time.year >= 1 && time.year <= 9999 ? datetimeOf(time, time, zone) : raise('OverflowError');
}

const needsLocalZone = (): never => giveUp('it depends on the time zone of the machine');

/** A pytz zone that was never localized has its place's first offset, which only pytz's own tables hold. */
function offsetOf(time: Moment): number {
  const { zone } = time;
  if (zone?.kind === 'named' && zone.library === 'pytz' && zone.seconds === undefined) unsupported();
  return utcOffset(time) ?? needsLocalZone();
}

export const instantOf = (time: Moment): bigint => wallMicroseconds(time) - BigInt(offsetOf(time)) * MILLION;

export function atInstant(microseconds: bigint, zone: Zone): ValueOf<'datetime'> {
  if (zone.kind === 'local') return needsLocalZone();
  const epochSeconds = Number(floorQuotient(microseconds, MILLION));
  if (Math.abs(epochSeconds) > 1e12) raise('OverflowError');
  const seconds =
    zone.kind === 'offset' ? zone.seconds : (offsetAtInstant(zone.key, epochSeconds) ?? unsupported());
  const isPinned = zone.kind === 'named' && zone.library === 'pytz';
  const own: Zone = isPinned ? { kind: 'named', library: 'pytz', key: zone.key, seconds } : zone;
  const time = atWall(microseconds + BigInt(seconds) * MILLION, own);
  return utcOffset(time) === seconds ? time : { ...time, fold: 1 };
}

export const asZone = (value: Value): Zone => ofKind(value, 'tzinfo', 'a time zone').zone;

function scaleDuration(
  run: Runtime,
  operator: string,
  microseconds: bigint,
  number: Value,
): Value | undefined {
  if (!['int', 'bool', 'float'].includes(number.kind)) return undefined;
  const [top, bottom] = ratioOf(run, number);
  if (operator === '*') return durationValue(roundedQuotient(microseconds * top, bottom));
  if (top === 0n) raise('ZeroDivisionError');
  if (operator === '/') return durationValue(roundedQuotient(microseconds * bottom, top));
  return operator === '//' && number.kind === 'int'
    ? durationValue(floorQuotient(microseconds, top))
    : undefined;
}

function difference(left: Moment, right: Moment): Value {
  if (!left.zone !== !right.zone) raise('TypeError');
  const isSameZone = JSON.stringify(left.zone) === JSON.stringify(right.zone);
  const count = isSameZone ? wallMicroseconds : instantOf;
  return durationValue(count(left) - count(right));
}

/** Nothing when the operands are not times, or the operator is not one of theirs. */
export function timeArithmetic(run: Runtime, operator: string, left: Value, right: Value): Value | undefined {
  if (operator === '-' && left.kind === 'datetime' && right.kind === 'datetime')
    return difference(left, right);
  if (operator === '-' && left.kind === 'date' && right.kind === 'date')
    return difference({ ...left, ...MIDNIGHT }, { ...right, ...MIDNIGHT });
  if (left.kind === 'timedelta') {
    const microseconds = totalMicroseconds(left);
    if (isNumber(right)) return scaleDuration(run, operator, microseconds, right);
    if (right.kind !== 'timedelta')
      return operator === '+' ? timeArithmetic(run, '+', right, left) : undefined;
    if (!['+', '-', '%', '/', '//'].includes(operator)) return undefined;
    const result = calculate(run, operator, int(microseconds), int(totalMicroseconds(right)));
    return result.kind === 'int' && operator !== '//' ? durationValue(BigInt(result.text)) : result;
  }
  if (right.kind !== 'timedelta') return undefined;
  if (operator === '*') return scaleDuration(run, operator, totalMicroseconds(right), left);
  if (operator !== '+' && operator !== '-') return undefined;
  const sign = operator === '+' ? 1n : -1n;
  if (left.kind === 'datetime')
    return atWall(wallMicroseconds(left) + sign * totalMicroseconds(right), left.zone);
  if (left.kind !== 'date') return undefined;
  return dateOf(
    atWall(wallMicroseconds({ ...left, ...MIDNIGHT }) + sign * BigInt(right.days) * 86_400n * MILLION),
  );
}

function microsecondsOf(run: Runtime, seconds: Value): bigint {
  const [top, bottom] = ratioOf(run, seconds);
  return roundedQuotient(top * MILLION, bottom);
}

function fromTimestamp(call: Invocation): ValueOf<'datetime'> {
  const [seconds, zone] = bind(call, ['timestamp', 'tz'], 1);
  const microseconds = microsecondsOf(call.run, seconds as Value);
  if (isGiven(zone)) return atInstant(microseconds, asZone(zone));
  return call.run.standIn(atWall(microseconds), 'The local time zone', call);
}

export const TIME_FUNCTIONS: Module = {
  constants: {
    'datetime.min': () => datetimeOf(FIRST_DAY, MIDNIGHT),
    'datetime.max': () => datetimeOf(LAST_DAY, LAST_CLOCK),
    'date.min': () => dateOf(FIRST_DAY),
    'date.max': () => dateOf(LAST_DAY),
    'time.min': () => make('time', MIDNIGHT),
    'time.max': () => make('time', LAST_CLOCK),
    'timedelta.max': () => make('timedelta', { days: 999_999_999, seconds: 86_399, microseconds: 999_999 }),
    ...each(
      'tz.UTC dateutil.tz.UTC',
      () => () => make('tzinfo', { zone: { ...UTC, library: 'dateutil' } as Zone }),
    ),
  },
  computes: {
    'datetime.fromtimestamp': fromTimestamp,
    'date.fromtimestamp': (call) => ({ ...dateOf(fromTimestamp(call)), standIn: true }),
    'datetime.utcfromtimestamp': (call) => atWall(microsecondsOf(call.run, sole(call, 'timestamp'))),
    'date.fromordinal': (call) =>
      dateOf(atWall(BigInt(countOf(sole(call, 'n')) - 719_163) * 86_400n * MILLION)),
    'datetime.strptime'(call) {
      const [text, template] = bind(call, ['date_string', 'format'], 2);
      return make('datetime', strptime(asText(text), asText(template)));
    },
    'datetime.combine'(call) {
      const [date, time, zone] = bind(call, ['date', 'time', 'tzinfo'], 2);
      const clock = ofKind(time, 'time', 'a time');
      const day = date?.kind === 'datetime' ? date : ofKind(date, 'date', 'a date');
      return datetimeOf(day, clock, zone ? given(zone, asZone) : clock.zone);
    },
  },
};

const zoneValue = ({ zone }: Clock): Value => (zone ? make('tzinfo', { zone }) : nullValue());

function fields<K extends string>(names: readonly K[]): Record<string, (self: Record<K, number>) => Value> {
  return Object.fromEntries(names.map((name) => [name, (self: Record<K, number>) => int(self[name])]));
}

const replace: Method<ValueOf<'date' | 'time' | 'datetime'>> = (self, call) => {
  const parts = new Map<string, Value>();
  if (self.kind !== 'time') for (const name of DATE_FIELDS) parts.set(name, int(self[name]));
  if (self.kind !== 'date') {
    for (const name of CLOCK_FIELDS) parts.set(name, int(self[name]));
    parts.set('tzinfo', zoneValue(self)).set('fold', int(self.fold ?? 0));
  }
  const names = [...parts.keys()];
  call.items.forEach((item, index) => parts.set(call.keywords[index] ?? names[index], item));
  return TIMES[self.kind]({ ...call, items: [...parts.values()], keywords: [...parts.keys()] });
};

const TIMESPEC_LENGTHS = { hours: 2, minutes: 5, seconds: 8, milliseconds: 12, microseconds: 15 };

function withTimespec(iso: string, timespec: Value | undefined): Value {
  const name = given(timespec, asText) ?? 'auto';
  if (name === 'auto') return str(iso);
  const length = rowOf(TIMESPEC_LENGTHS, name) ?? raise('ValueError');
  const cut = (_: string, whole: string, fraction = '.000000'): string => (whole + fraction).slice(0, length);
  return str(iso.replace(/(\d\d:\d\d:\d\d)(\.\d+)?/, cut));
}

const SHARED = {
  replace,
  strftime: (self: CalendarDate | Clock, call: Invocation) =>
    str(strftime(self, asText(sole(call, 'format')))),
};

const OF_DAYS = {
  ...SHARED,
  weekday: (self: CalendarDate) => int(weekdayOf(self)),
  isoweekday: (self: CalendarDate) => int(weekdayOf(self) + 1),
  toordinal: (self: CalendarDate) => int(ordinalOf(self)),
};

const DATETIME: Type<ValueOf<'datetime'>> = {
  attributes: { ...fields(MOMENT_FIELDS), tzinfo: zoneValue },
  computes: {
    ...OF_DAYS,
    date: dateOf,
    time: (self) => make('time', clockOf(self)),
    timetz: (self) => make('time', clockOf(self, self.zone)),
    isoformat(self, call) {
      const [separator, timespec] = bind(call, ['sep', 'timespec']);
      if (self.zone) offsetOf(self);
      return withTimespec(isoDateTime(self, given(separator, asText)), timespec);
    },
    utcoffset: (self) => (self.zone ? durationValue(BigInt(offsetOf(self)) * MILLION) : nullValue()),
    timestamp(self, call) {
      const seconds = float(Number(`${self.zone ? instantOf(self) : wallMicroseconds(self)}e-6`));
      return self.zone || self.standIn ? seconds : call.run.standIn(seconds, 'The local time zone', call);
    },
    astimezone: (self, call) =>
      atInstant(instantOf(self), given(bind(call, ['tz'])[0], asZone) ?? needsLocalZone()),
  },
};

export const TIME_TYPES: Types = {
  datetime: DATETIME,
  date: {
    attributes: fields(DATE_FIELDS),
    computes: { ...OF_DAYS, isoformat: (self) => str(isoDate(self)) },
  },
  time: {
    attributes: { ...fields(CLOCK_FIELDS), tzinfo: zoneValue },
    computes: {
      ...SHARED,
      isoformat: (self, call) => withTimespec(isoTime(self), bind(call, ['timespec'])[0]),
    },
  },
  timedelta: {
    attributes: fields(['days', 'seconds', 'microseconds']),
    computes: { total_seconds: (self) => float(totalSeconds(self)) },
  },
  tzinfo: {
    computes: {
      localize({ zone }, call) {
        const time = ofKind(call.items.at(0), 'datetime', 'a datetime');
        if (zone.kind === 'local' || zone.library !== 'pytz' || time.zone || keywordsOf(call).size > 0)
          unsupported();
        if (zone.kind === 'offset' || isUtcKey(zone.key)) return datetimeOf(time, time, zone);
        const unpinned = { kind: 'named', library: 'pytz', key: zone.key } as const;
        const [seconds, other] = [undefined, 1 as const].map((fold) =>
          utcOffset({ ...time, fold, zone: unpinned }),
        );
        return seconds === other ? datetimeOf(time, time, { ...unpinned, seconds }) : unsupported();
      },
    },
  },
};
