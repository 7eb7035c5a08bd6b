import { PYTZ_UTC } from '../../syntax/python/names.ts';
import { float, make } from '../../value/build.ts';
import {
  CLOCK_FIELDS,
  clockFault,
  DATE_FIELDS,
  dateFault,
  durationFromUnits,
  totalSeconds,
} from '../../value/calendar.ts';
import { isoDate, isoDateTime, isoOffset, isoTime, parseIsoTime } from '../../value/iso.ts';
import { member } from '../../value/members.ts';
import type {
  CalendarDate,
  Clock,
  DateTimeValue,
  DictValue,
  TimeValue,
  Value,
  Zone,
} from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { utcOffset } from '../../value/zones.ts';
import type { Writing } from '../engine/encoding.ts';
import { expectInteger, expectNumber, expectString } from '../engine/payloads.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { entries, type Shape } from '../engine/shapes.ts';
import { warnLoss } from '../python/classes.ts';
import { fixedZoneLabel, isDaylightSaving, isPytzName, localize } from '../python/pytz.ts';
import { isTruthy } from '../python/stdlib.ts';
import { byRelease } from '../releases.ts';
import { rule, type Tagged } from './rule.ts';

const DURATION_FIELDS = ['days', 'seconds', 'microseconds'] as const;

type Member = [string, Shape | undefined];

/** Release 3.17 leaves out a field that is zero. */
function fieldsOf<F extends string>(
  value: Record<F, number>,
  fields: readonly F[],
  writing: Writing,
): Member[] {
  const zero = byRelease(writing.options, { legacy: undefined, current: 0 });
  return fields.map((field) => [field, value[field] || zero]);
}

/** A pytz zone's name, or else what `tzname(None)` gives. */
function zoneName(zone: Zone): string | undefined {
  if (zone.kind === 'local') return 'UTC';
  if (zone.kind === 'named') {
    if (zone.library === 'pytz') return zone.key;
    return zone.library === 'zoneinfo' ? fixedZoneLabel(zone.key) : undefined;
  }
  if (zone.label !== undefined) return zone.label || undefined;
  if (zone.seconds === 0) return 'UTC';
  if (zone.library === 'pydantic') return isoOffset(zone.seconds);
  return zone.library === 'datetime' ? `UTC${isoOffset(zone.seconds)}` : undefined;
}

const NAMELESS_ZONE = {
  legacy: { written: undefined, effect: 'drops this zone, so the value reads back naive' },
  current: { written: null, effect: 'writes this zone as null, and cannot read the text back' },
};

function zoneFault(
  time: TimeValue | DateTimeValue,
  zone: Zone,
  name: string | undefined,
  writing: Writing,
): string | undefined {
  if (name === undefined)
    return `${byRelease(writing.options, NAMELESS_ZONE).effect}. Use a pytz zone, or convert to UTC.`;
  if (zone.kind === 'local') return "writes the name of the machine's own zone, taken here to be UTC.";
  if (!isPytzName(name))
    return `writes this offset as the zone name "${shorten(name)}", which does not exist, so it cannot read the text back. Convert to UTC first.`;
  const back = time.kind === 'datetime' ? localize(name, time, isDaylightSaving(time)).zone : undefined;
  if (back && utcOffset({ ...time, zone: back }) !== utcOffset(time))
    return `writes only the name "${name}" and looks up its offset when reading, so the instant moves.`;
  return zone.kind === 'offset' && name !== 'UTC'
    ? `writes only the label "${name}" of this offset, and reads it as the name of a zone.`
    : undefined;
}

function writeZone(time: TimeValue | DateTimeValue, writing: Writing): Member {
  if (time.fold) warnLoss(time, writing, 'does not write fold=1.');
  const name = time.zone && zoneName(time.zone);
  const fault = time.zone && zoneFault(time, time.zone, name, writing);
  if (fault) warnLoss(time, writing, fault);
  return ['tzinfo', time.zone && (name ?? byRelease(writing.options, NAMELESS_ZONE).written)];
}

function field(json: DictValue, name: string): number {
  const value = member(json, name);
  if (value?.kind === 'bool') return Number(value.value);
  return value ? expectInteger(value) : 0;
}

function checked<T>(parts: T, fault: string | undefined): T {
  if (fault) throw new Malformed(fault, 'ValueError');
  return parts;
}

function readDate(json: DictValue): CalendarDate {
  const [year, month, day] = DATE_FIELDS.map((name) => field(json, name));
  return checked({ year, month, day }, dateFault({ year, month, day }));
}

function readClock(json: DictValue): Clock {
  const [hour, minute, second, microsecond] = CLOCK_FIELDS.map((name) => field(json, name));
  const clock = { hour, minute, second, microsecond };
  return checked(clock, clockFault(clock));
}

function readZone(name: Value, reader: Reader): Zone | undefined {
  if (name.kind === 'null') {
    reader.libraryRaises(name, 'UnknownTimeZoneError', 'it wrote null for a zone that has no fixed name');
    return undefined;
  }
  const key = expectString(name, 'AttributeError');
  if (isPytzName(key))
    return key.toUpperCase() === 'UTC' ? PYTZ_UTC : { kind: 'named', library: 'pytz', key };
  const offset = /^(UTC)?[+-]/.test(key) ? parseIsoTime(`00:00${key.replace('UTC', '')}`)?.zone : undefined;
  if (!offset) throw Malformed.expected('a zone name such as "Europe/Paris"', name, 'UnknownTimeZoneError');
  reader.libraryRaises(name, 'UnknownTimeZoneError', `"${key}" is an offset, and it knows only zone names`);
  return offset;
}

function readDateTime({ json, reader }: Tagged): Value {
  const [name, isDst] = [member(json, 'tzinfo'), member(json, 'is_dst')];
  const zone = name && readZone(name, reader);
  const time = { ...readDate(json), ...readClock(json) };
  if (isDst && !name)
    reader.warn(
      json,
      'zone-dropped',
      'This datetime has is_dst but no tzinfo: json_tricks dropped its zone when writing.',
    );
  if (zone?.kind !== 'named') return make('datetime', zone ? { ...time, zone } : time);
  const local = localize(zone.key, time, isDst !== undefined && isTruthy(isDst));
  if (local.inDoubt && (!isDst || isDst.kind === 'null'))
    reader.libraryRaises(
      json,
      'InvalidTimeError',
      `the clocks of ${zone.key} change at this time and is_dst is missing`,
    );
  return make('datetime', { ...time, zone: local.zone });
}

function readDuration({ json }: Tagged): Value {
  const duration = durationFromUnits(
    DURATION_FIELDS.map((unit) => [unit, member(json, unit) ? expectNumber(member(json, unit)) : 0]),
  );
  if (!duration) throw new Malformed('a timedelta holds at most 999,999,999 days', 'OverflowError');
  return make('timedelta', duration);
}

export const TIME_RULES = [
  rule({
    key: '__date__',
    marker: ['null'],
    members: DATE_FIELDS,
    kind: 'date',
    write: (date, writing) => entries([['__date__', null], ...fieldsOf(date, DATE_FIELDS, writing)]),
    primitive: isoDate,
    read: ({ json }) => make('date', readDate(json)),
  }),
  rule({
    key: '__time__',
    marker: ['null'],
    members: [...CLOCK_FIELDS, 'tzinfo'],
    kind: 'time',
    write: (time, writing) =>
      entries([['__time__', null], ...fieldsOf(time, CLOCK_FIELDS, writing), writeZone(time, writing)]),
    primitive: isoTime,
    read: ({ json, reader }) => {
      const name = member(json, 'tzinfo');
      const zone = name && readZone(name, reader);
      return make('time', { ...readClock(json), ...(zone && { zone }) });
    },
  }),
  rule({
    key: '__datetime__',
    marker: ['null'],
    members: [...DATE_FIELDS, ...CLOCK_FIELDS, 'tzinfo', 'is_dst'],
    kind: 'datetime',
    write: (time, writing) =>
      entries([
        ['__datetime__', null],
        ...fieldsOf(time, DATE_FIELDS, writing),
        ...fieldsOf(time, CLOCK_FIELDS, writing),
        writeZone(time, writing),
        ['is_dst', time.zone && isDaylightSaving(time)],
      ]),
    primitive: (time) => isoDateTime(time),
    read: readDateTime,
  }),
  rule({
    key: '__timedelta__',
    marker: ['null'],
    members: DURATION_FIELDS,
    kind: 'timedelta',
    write: (duration, writing) =>
      entries([['__timedelta__', null], ...fieldsOf(duration, DURATION_FIELDS, writing)]),
    primitive: (duration) => float(totalSeconds(duration)),
    read: readDuration,
  }),
];
