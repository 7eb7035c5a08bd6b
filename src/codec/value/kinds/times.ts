import { float, str } from '../build.ts';
import { totalMicroseconds, totalSeconds, wallSeconds } from '../calendar.ts';
import { durationText, isoDate, isoDateTime, isoMonths, isoOffset, isoTime } from '../iso.ts';
import type { Clock, Zone } from '../model.ts';
import { clockRepr, dateArguments, durationRepr, zoneRepr, zoneStr } from '../repr/times.ts';
import { fitsDate, isUtcKey, utcOffset } from '../zones.ts';
import { spelledBy, type Rows } from './row.ts';
import { byText } from './texts.ts';

function zoneName(zone: Zone): string {
  if (zone.kind === 'local') return 'local time';
  return zone.kind === 'named' ? zone.key : (zone.label ?? '');
}

function zoneText({ zone }: { zone: Zone }): string {
  return zone.kind === 'offset' ? `UTC${isoOffset(zone.seconds)}` : zoneName(zone);
}

function clockNotes({ zone, fold }: Clock): string {
  const name = zone ? zoneName(zone) : '';
  return (name ? ` ${name}` : '') + (fold ? ' fold=1' : '');
}

/** One offset held by another zone class, or under another label, is the same time. */
function clockContent(clock: Clock): string {
  const { zone } = clock;
  const place =
    zone?.kind === 'named' && !isUtcKey(zone.key) ? zone.key : zone?.kind === 'local' ? 'local' : '';
  const fold = place ? 0 : (clock.fold ?? 0);
  return `${clock.hour}:${clock.minute}:${clock.second}.${clock.microsecond} ${utcOffset(clock)} ${place} ${fold}`;
}

export const TIMES = {
  date: {
    ...spelledBy(isoDate),
    names: ['date', 'PlainDate'],
    repr: (date) => `datetime.date(${dateArguments(date).join(', ')})`,
    hash: (date) => `date ${isoDate(date)}`,
  },
  time: {
    ...spelledBy(isoTime),
    names: ['time', 'Time'],
    preview: (time) => isoTime(time) + clockNotes(time),
    repr: clockRepr,
    content: clockContent,
    hash: (time) => `time ${isoTime(time)}`,
  },
  datetime: {
    names: (time) => ['datetime', fitsDate(time) ? 'Date' : 'DateTime'],
    preview: (time) => isoDateTime(time, ' ') + clockNotes(time),
    repr: clockRepr,
    str: (time) => isoDateTime(time, ' '),
    content: (time) => `${time.year}-${time.month}-${time.day} ${clockContent(time)}`,
    hash: (time) =>
      `${time.zone ? 'instant' : 'naive'} ${wallSeconds(time) - (utcOffset(time) ?? 0)} ${time.microsecond}`,
    nearest: (time) => str(isoDateTime(time)),
  },
  timedelta: {
    ...spelledBy(durationText),
    names: ['timedelta', 'TimeDelta'],
    repr: durationRepr,
    hash: (duration) => `timedelta ${totalMicroseconds(duration)}`,
    nearest: (duration) => float(totalSeconds(duration)),
  },
  months: {
    ...byText,
    names: 'months',
    hash: 'identity',
    nearest: ({ text }) => str(isoMonths(BigInt(text))),
  },
  tzinfo: {
    ...spelledBy(zoneText),
    names: 'tzinfo',
    repr: ({ zone }) => zoneRepr(zone),
    str: ({ zone }) => zoneStr(zone),
    hash: 'identity',
  },
} satisfies Partial<Rows>;
