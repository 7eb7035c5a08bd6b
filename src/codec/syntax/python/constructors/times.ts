import { make } from '../../../value/build.ts';
import {
  CLOCK_FIELDS,
  clockFault,
  DATE_FIELDS,
  dateFault,
  DURATION_UNITS,
  durationFromUnits,
} from '../../../value/calendar.ts';
import { parseIsoDate, parseIsoDateTime, parseIsoTime } from '../../../value/iso.ts';
import type { Clock, DateTimeValue, DateValue, Moment, TimeValue, Value } from '../../../value/model.ts';
import {
  asInteger,
  asIntegerIn,
  asParsed,
  asReal,
  bind,
  isGiven,
  ofKind,
  reject,
  sole,
  type Call,
  type Constructor,
} from '../../constructors/call.ts';

const TIME_PARAMETERS = [...CLOCK_FIELDS, 'tzinfo', 'fold'];
const DATETIME_PARAMETERS = [...DATE_FIELDS, ...TIME_PARAMETERS];
const DURATION_PARAMETERS = [...DURATION_UNITS.keys()];

function orZero(value: Value | undefined): number {
  return value ? asInteger(value) : 0;
}

/** Rejects at the argument that the fault names, such as `month` in "the month is 13". */
function check(
  fault: string | undefined,
  parameters: readonly string[],
  given: (Value | undefined)[],
  call: Call,
): void {
  if (fault) reject(fault, given[parameters.indexOf(fault.split(' ')[1])] ?? call);
}

function addZone(clock: Clock, zone: Value | undefined, fold: Value | undefined): void {
  if (isGiven(zone)) clock.zone = ofKind(zone, 'tzinfo', 'a time zone').zone;
  if (fold && asIntegerIn(fold, 0, 1) === 1) clock.fold = 1;
}

function date(call: Call): Value {
  const given = bind(call, DATE_FIELDS, 3);
  const { start, end } = call;
  const value: DateValue = {
    kind: 'date',
    start,
    end,
    year: asInteger(given[0]),
    month: asInteger(given[1]),
    day: asInteger(given[2]),
  };
  check(dateFault(value), DATE_FIELDS, given, call);
  return value;
}

function time(call: Call): Value {
  const given = bind(call, TIME_PARAMETERS);
  const { start, end } = call;
  const value: TimeValue = {
    kind: 'time',
    start,
    end,
    hour: orZero(given[0]),
    minute: orZero(given[1]),
    second: orZero(given[2]),
    microsecond: orZero(given[3]),
  };
  check(clockFault(value), TIME_PARAMETERS, given, call);
  addZone(value, given[4], given[5]);
  return value;
}

function datetime(call: Call): Value {
  const given = bind(call, DATETIME_PARAMETERS, 3);
  const value: DateTimeValue = {
    kind: 'datetime',
    start: call.start,
    end: call.end,
    year: asInteger(given[0]),
    month: asInteger(given[1]),
    day: asInteger(given[2]),
    hour: orZero(given[3]),
    minute: orZero(given[4]),
    second: orZero(given[5]),
    microsecond: orZero(given[6]),
  };
  check(dateFault(value) ?? clockFault(value), DATETIME_PARAMETERS, given, call);
  addZone(value, given[7], given[8]);
  return value;
}

function timedelta(call: Call): Value {
  const given: (Value | undefined)[] = bind(call, DURATION_PARAMETERS);
  const amounts = given.flatMap((amount, index) =>
    amount ? [[DURATION_PARAMETERS[index], asReal(amount)] as const] : [],
  );
  const duration = durationFromUnits(amounts) ?? reject('it must be within 999,999,999 days', call);
  return make('timedelta', duration, call);
}

/** An ISO date and time, or a date alone for its midnight. */
export function parseMoment(text: string): Moment | undefined {
  return parseIsoDateTime(text.length === 10 ? `${text}T00:00` : text);
}

export const TIMES: Record<string, Constructor> = {
  date,
  time,
  datetime,
  timedelta,
  'date.fromisoformat': (call) =>
    make('date', asParsed(sole(call, 'text'), parseIsoDate, 'an ISO date'), call),
  'time.fromisoformat': (call) =>
    make('time', asParsed(sole(call, 'text'), parseIsoTime, 'an ISO time'), call),
  'datetime.fromisoformat': (call) =>
    make('datetime', asParsed(sole(call, 'text'), parseMoment, 'an ISO date and time'), call),
};
