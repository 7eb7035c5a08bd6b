import {
  dateFault,
  MIDNIGHT,
  SECONDS_PER_DAY,
  wallSeconds,
  wallTime,
  weekdayOf,
} from '../../value/calendar.ts';
import { parseIsoDate, parseIsoTime } from '../../value/iso.ts';
import type { CalendarDate, Clock, Moment } from '../../value/model.ts';

// `fromisoformat` as of Python 3.11, which also takes ISO 8601's basic form, week dates and a bare hour.

const DATE_THEN_TIME = /^(\d{4})(-?)(?:(\d\d)\2(\d\d)|W(\d\d)(?:\2([1-7]))?)(?:.(\d.*))?$/su;
const TIME = /^T?(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)([.,]\d+)?)?)?( ?(?:Z|[+-][\d:]+))?$/;

/** Week 1 is the one with 4 January in it, and a week belongs to the year of its Thursday. */
function weekDate(year: number, week: number, weekday: number): CalendarDate | undefined {
  const fourth = { year, month: 1, day: 4, ...MIDNIGHT };
  const monday = wallSeconds(fourth) + ((week - 1) * 7 - weekdayOf(fourth)) * SECONDS_PER_DAY;
  const date = wallTime(monday + (weekday - 1) * SECONDS_PER_DAY);
  return wallTime(monday + 3 * SECONDS_PER_DAY).year === year && !dateFault(date) ? date : undefined;
}

export function timeFromIsoformat(text: string): Clock | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hour, , minute = '00', second = '00', fraction = '', zone = ''] = match;
  return parseIsoTime(`${hour}:${minute}:${second}${fraction}${zone}`);
}

export function dateTimeFromIsoformat(text: string): Moment | undefined {
  const match = DATE_THEN_TIME.exec(text);
  if (!match) return undefined;
  const [, year, , month, day, week, weekday = '1', time] = match;
  const date = week
    ? weekDate(Number(year), Number(week), Number(weekday))
    : parseIsoDate(`${year}-${month}-${day}`);
  const clock = time === undefined ? MIDNIGHT : timeFromIsoformat(time);
  return date && clock && { ...date, ...clock };
}
