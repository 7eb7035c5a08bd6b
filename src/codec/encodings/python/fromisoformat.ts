import { dateFault, wallSeconds, wallTime } from '../../value/calendar.ts';
import { parseIsoDate, parseIsoTime } from '../../value/iso.ts';
import type { CalendarDate, Clock } from '../../value/model.ts';

// `fromisoformat` as of Python 3.11, which also takes ISO 8601's basic form, week dates and a bare hour.

const MIDNIGHT: Clock = { hour: 0, minute: 0, second: 0, microsecond: 0 };
const DAY = 86_400;
const DATE_THEN_TIME = /^(\d{4})(-?)(?:(\d\d)\2(\d\d)|W(\d\d)(?:\2([1-7]))?)(?:.(\d.*))?$/su;
const TIME = /^T?(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)([.,]\d+)?)?)?( ?(?:Z|[+-][\d:]+))?$/;

/** Week 1 is the one with 4 January in it, and a week belongs to the year of its Thursday. */
function weekDate(year: number, week: number, weekday: number): CalendarDate | undefined {
  const fourth = wallSeconds({ year, month: 1, day: 4, ...MIDNIGHT });
  const monday = fourth + ((week - 1) * 7 - ((new Date(fourth * 1000).getUTCDay() + 6) % 7)) * DAY;
  const date = wallTime(monday + (weekday - 1) * DAY);
  return wallTime(monday + 3 * DAY).year === year && !dateFault(date) ? date : undefined;
}

export function timeFromIsoformat(text: string): Clock | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hour, , minute = '00', second = '00', fraction = '', zone = ''] = match;
  return parseIsoTime(`${hour}:${minute}:${second}${fraction}${zone}`);
}

export function dateTimeFromIsoformat(text: string): (CalendarDate & Clock) | undefined {
  const match = DATE_THEN_TIME.exec(text);
  if (!match) return undefined;
  const [, year, , month, day, week, weekday = '1', time] = match;
  const date = week
    ? weekDate(Number(year), Number(week), Number(weekday))
    : parseIsoDate(`${year}-${month}-${day}`);
  const clock = time === undefined ? MIDNIGHT : timeFromIsoformat(time);
  return date && clock && { ...date, ...clock };
}
