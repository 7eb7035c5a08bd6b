import { abbreviated, MONTH_NAMES, WEEKDAY_NAMES } from '../../../../value/calendar-names.ts';
import { clockFault, dateFault, MIDNIGHT, ordinalOf, weekdayOf } from '../../../../value/calendar.ts';
import { isoOffset, pad } from '../../../../value/iso.ts';
import type { CalendarDate, Clock, Moment } from '../../../../value/model.ts';
import { zoneStr } from '../../../../value/repr/times.ts';
import { isUtcKey, utcOffset } from '../../../../value/zones.ts';
import { raise, rowOf, unsupported } from '../objects/runtime.ts';

// `strftime` and `strptime`, in the C locale that a program has unless it sets another.

const FIRST_MOMENT: Moment = { year: 1900, month: 1, day: 1, ...MIDNIGHT };

const SHORTHANDS: Record<string, string> = {
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  R: '%H:%M',
};

function zoneName({ zone }: Moment): string {
  if (!zone) return '';
  if (zone.kind === 'offset' && zone.library === 'datetime') return zoneStr(zone);
  if (zone.kind === 'offset' && zone.library === 'pytz' && zone.seconds === 0) return 'UTC';
  return zone.kind === 'named' && isUtcKey(zone.key) ? 'UTC' : unsupported();
}

const DIRECTIVES: Record<string, (time: Moment) => string> = {
  Y: ({ year }) => (year < 1000 ? unsupported() : String(year)),
  y: ({ year }) => pad(year % 100),
  m: ({ month }) => pad(month),
  d: ({ day }) => pad(day),
  H: ({ hour }) => pad(hour),
  I: ({ hour }) => pad(hour % 12 || 12),
  M: ({ minute }) => pad(minute),
  S: ({ second }) => pad(second),
  f: ({ microsecond }) => pad(microsecond, 6),
  p: ({ hour }) => (hour < 12 ? 'AM' : 'PM'),
  B: ({ month }) => MONTH_NAMES[month - 1],
  b: ({ month }) => abbreviated(MONTH_NAMES[month - 1]),
  A: (time) => WEEKDAY_NAMES[weekdayOf(time)],
  a: (time) => abbreviated(WEEKDAY_NAMES[weekdayOf(time)]),
  w: (time) => String((weekdayOf(time) + 1) % 7),
  j: (time) => pad(ordinalOf(time) - ordinalOf({ year: time.year, month: 1, day: 1 }) + 1, 3),
  z: (time) => (time.zone ? isoOffset(utcOffset(time) ?? unsupported()).replaceAll(':', '') : ''),
  Z: zoneName,
  '%': () => '%',
};

export function strftime(time: CalendarDate | Clock, template: string): string {
  const moment = { ...FIRST_MOMENT, ...time };
  return template.replace(/%(-?)(.?)/gs, (_, unpadded: string, letter: string) => {
    const longhand = rowOf(SHORTHANDS, letter);
    const text = longhand ? strftime(time, longhand) : (rowOf(DIRECTIVES, letter) ?? unsupported())(moment);
    return unpadded ? text.replace(/^0+(?=\d)/, '') : text;
  });
}

type Reader = [pattern: string, store: (time: Moment, text: string) => unknown];

const count = (pattern: string, field: keyof CalendarDate | 'hour' | 'minute' | 'second'): Reader => [
  pattern,
  (time, text) => (time[field] = Number(text)),
];

function monthName(length?: number): Reader {
  const names = MONTH_NAMES.map((name) => name.slice(0, length).toLowerCase());
  return [names.join('|'), (time, text) => (time.month = names.indexOf(text.toLowerCase()) + 1)];
}

function storeOffset(time: Moment, text: string): void {
  const size = Number(text.slice(1, 3)) * 3600 + Number(text.slice(1).slice(-2)) * 60;
  time.zone = { kind: 'offset', library: 'datetime', seconds: text.startsWith('-') ? 0 - size : size };
}

const READERS: Record<string, Reader> = {
  Y: count(String.raw`\d{4}`, 'year'),
  y: [String.raw`\d\d`, (time, text) => (time.year = Number(text) + (Number(text) < 69 ? 2000 : 1900))],
  m: count('1[0-2]|0?[1-9]', 'month'),
  d: count(String.raw`3[01]|[12]\d|0?[1-9]`, 'day'),
  H: count(String.raw`2[0-3]|[01]?\d`, 'hour'),
  I: ['1[0-2]|0?[1-9]', (time, text) => (time.hour += Number(text) % 12)],
  p: ['am|pm', (time, text) => (time.hour += /p/i.test(text) ? 12 : 0)],
  M: count(String.raw`[0-5]?\d`, 'minute'),
  S: count(String.raw`[0-5]?\d`, 'second'),
  f: [String.raw`\d{1,6}`, (time, text) => (time.microsecond = Number(text.padEnd(6, '0')))],
  B: monthName(),
  b: monthName(3),
  A: [WEEKDAY_NAMES.join('|'), () => undefined],
  a: [WEEKDAY_NAMES.map(abbreviated).join('|'), () => undefined],
  z: [String.raw`Z|[+-][01]\d:?[0-5]\d`, storeOffset],
};

export function strptime(text: string, template: string): Moment {
  const readers = new Map<string, Reader>();
  const pattern = template.replace(/%(.?)|\s+|[$()*+.?[\\\]^{|}]/gs, (found, letter?: string) => {
    if (letter === undefined) return found.trim() ? `\\${found}` : String.raw`\s+`;
    const reader = (readers.has(letter) ? undefined : rowOf(READERS, letter)) ?? unsupported();
    readers.set(letter, reader);
    return `(${reader[0]})`;
  });
  if (readers.has('p') && !readers.has('I')) unsupported();
  const match = new RegExp(`^${pattern}$`, 'i').exec(text) ?? raise('ValueError');
  const moment = { ...FIRST_MOMENT };
  for (const [index, [, store]] of [...readers.values()].entries()) store(moment, match[index + 1]);
  return (dateFault(moment) ?? clockFault(moment)) ? raise('ValueError') : moment;
}
