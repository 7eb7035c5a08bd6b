import { make } from '../../value/build.ts';
import { toBase64 } from '../../value/bytes.ts';
import { clockFault, dateFault, durationFromUnits } from '../../value/calendar.ts';
import { isoDate, isoDateTime, isoTime } from '../../value/iso.ts';
import type { CalendarDate, Clock, DateTimeValue, TimeValue, Value } from '../../value/model.ts';
import { expectBase64, expectNumber } from '../engine/payloads.ts';
import { Malformed } from '../engine/reader.ts';
import { array, template, type Shape } from '../engine/shapes.ts';
import { warnLoss } from '../python/classes.ts';
import { localize } from '../python/pytz.ts';
import { rule, type Call, type Tagging } from './rule.ts';
import { constructed, typeTag } from './tags.ts';

const timeTag = template('py/object', '__reduce__');

/** The top bit of the month, or of a time's hour, holds the fold in pickle protocol 4 and later. */
const FOLD_BIT = 0x80;

const dateBytes = ({ year, month, day }: CalendarDate): number[] => [year >> 8, year & 0xff, month, day];

function clockBytes({ hour, minute, second, microsecond }: Clock): number[] {
  return [hour, minute, second, microsecond >> 16, (microsecond >> 8) & 0xff, microsecond & 0xff];
}

function writePacked(name: string, bytes: number[], ...zone: Shape[]): Shape {
  return timeTag(name, array([typeTag(name), array([toBase64(Uint8Array.from(bytes)), ...zone])]));
}

function writeTime(time: TimeValue | DateTimeValue, { writing }: Tagging): Shape {
  const fault = time.kind === 'datetime' && dateFault(time);
  if (fault) return writing.refuse(time, 'ValueError', `Python has no such datetime: ${fault}`);
  if (time.fold)
    warnLoss(time, writing, 'does not write fold=1, so the time reads back as the first of the two.');
  const name = `datetime.${time.kind}`;
  const bytes = [...(time.kind === 'datetime' ? dateBytes(time) : []), ...clockBytes(time)];
  let { zone } = time;
  if (!zone) return writePacked(name, bytes);
  if (
    zone.kind === 'named' &&
    zone.library === 'pytz' &&
    zone.seconds === undefined &&
    time.kind === 'datetime'
  )
    zone = localize(zone.key, time, !time.fold).zone;
  return writePacked(name, bytes, make('tzinfo', { zone }));
}

function packedBytes({ args: [packed] }: Call, length: number): Uint8Array {
  const bytes = packed?.kind === 'bytes' ? packed.data : expectBase64(packed);
  if (bytes.length !== length) throw Malformed.expected(`base64 of ${length} bytes`, packed);
  return bytes;
}

function readDate(bytes: Uint8Array): CalendarDate {
  const date = { year: (bytes[0] << 8) | bytes[1], month: bytes[2] & ~FOLD_BIT, day: bytes[3] };
  const fault = dateFault(date);
  if (fault) throw new Malformed(fault, 'ValueError');
  return date;
}

function readClock(
  [hour, minute, second, high, middle, low]: Uint8Array,
  fold: number,
  zone: Value | undefined,
): Clock {
  const clock: Clock = {
    hour: hour & ~FOLD_BIT,
    minute,
    second,
    microsecond: (high << 16) | (middle << 8) | low,
  };
  const fault = clockFault(clock);
  if (fault) throw new Malformed(fault, 'ValueError');
  if (fold & FOLD_BIT) clock.fold = 1;
  if (zone?.kind === 'tzinfo') clock.zone = zone.zone;
  return clock;
}

/** A time in a zone of an unknown class stays a record, which loses nothing. */
function hasKnownZone({ args: [, zone] }: Call): boolean {
  if (!zone || zone.kind === 'tzinfo' || zone.kind === 'null') return true;
  if ((zone.kind === 'ref' ? zone.target : zone).kind === 'record') return false;
  throw Malformed.expected('a time zone', zone);
}

export const TIME_RULES = [
  rule({
    names: /^datetime\.date$/,
    kind: 'date',
    write: (date) => writePacked('datetime.date', dateBytes(date)),
    flat: isoDate,
    read: (call) => make('date', readDate(packedBytes(call, 4))),
  }),
  rule({
    names: /^datetime\.time$/,
    kind: 'time',
    write: writeTime,
    flat: isoTime,
    read: (call) => {
      const bytes = packedBytes(call, 6);
      return hasKnownZone(call) ? make('time', readClock(bytes, bytes[0], call.args[1])) : undefined;
    },
  }),
  rule({
    names: /^datetime\.datetime$/,
    kind: 'datetime',
    write: writeTime,
    flat: (time) => isoDateTime(time),
    read: (call) => {
      const bytes = packedBytes(call, 10);
      if (!hasKnownZone(call)) return undefined;
      return make('datetime', {
        ...readDate(bytes),
        ...readClock(bytes.subarray(4), bytes[2], call.args[1]),
      });
    },
  }),
  rule({
    names: /^datetime\.timedelta$/,
    kind: 'timedelta',
    write: ({ days, seconds, microseconds }) =>
      constructed('datetime.timedelta', [days, seconds, microseconds]),
    read: ({ args }) => {
      const units = ['days', 'seconds', 'microseconds'];
      const duration = durationFromUnits(units.map((unit, index) => [unit, expectNumber(args[index])]));
      if (!duration) throw new Malformed('a timedelta holds at most 999,999,999 days', 'OverflowError');
      return make('timedelta', duration);
    },
  }),
];
