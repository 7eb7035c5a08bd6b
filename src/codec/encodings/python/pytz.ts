import { PYTZ_UTC } from '../../syntax/python/names.ts';
import { wallSeconds } from '../../value/calendar.ts';
import type { Moment, Zone } from '../../value/model.ts';
import { isKnownZone, offsetAtInstant, utcOffset } from '../../value/zones.ts';

// What pytz and `dst()` say about a named zone, worked out from the offsets that the runtime knows.

const QUARTER = 91 * 86_400;
const UTC_NAMES = /^(Etc\/)?(UTC|UCT|Universal|Zulu)$/i;
const GMT_NAMES = /^(Etc\/)?(GMT[+-]?0?|Greenwich)$/i;

export const isPytzName = (key: string): boolean => isKnownZone(key, 'pytz');

/** The abbreviation of a zone whose offset never changes; nothing for any other. */
export function fixedZoneLabel(key: string): string | undefined {
  if (UTC_NAMES.test(key)) return 'UTC';
  if (GMT_NAMES.test(key)) return 'GMT';
  if (/^(EST|MST|HST)$/.test(key)) return key;
  const [, sign, hours] = /^Etc\/GMT([+-])(\d\d?)$/.exec(key) ?? [];
  // These names count hours to the west.
  return hours && `${sign === '+' ? '-' : '+'}${hours.padStart(2, '0')}`;
}

/** How far an offset is ahead of the zone's standard one, which it returns to both before and after. */
function daylightSeconds(key: string, time: Moment, offset: number): number {
  const around = (direction: number): number[] =>
    [1, 2, 3].map((step) => offsetAtInstant(key, wallSeconds(time) + direction * step * QUARTER) ?? offset);
  // Irish standard time is the summer's, so its winter saves a negative hour.
  if (/^(Europe\/Dublin|Eire)$/.test(key) && time.year > 1971) return offset - 3600;
  return Math.max(0, offset - Math.max(Math.min(...around(-1)), Math.min(...around(1))));
}

/** Python's `bool(time.dst())`. */
export function isDaylightSaving(time: Moment): boolean {
  const { zone } = time;
  if (zone?.kind !== 'named') return false;
  return (zone.dstSeconds ?? daylightSeconds(zone.key, time, utcOffset(time) ?? 0)) !== 0;
}

/** pytz has the changes of 1902 to 2037 only, and keeps the first or last offset beyond them. */
function withinTable(time: Moment): Moment {
  if (time.year > 2037) return { ...time, year: 2037, month: 12, day: 31 };
  return time.year < 1902 ? { ...time, year: 1800, month: 1, day: 1 } : time;
}

/** The runtime takes these names for a city each, whose early history is not theirs. */
function sourceOfHistory(key: string, year: number): string {
  const name = key.toUpperCase();
  if (year >= 1977) return key;
  if (name === 'CET' || name === 'MET') return year > 1900 && year < 1945 ? 'Europe/Berlin' : 'Etc/GMT-1';
  return name === 'EET' ? 'Etc/GMT-2' : name === 'WET' ? 'Etc/GMT' : key;
}

/** `pytz.timezone(key).localize(time, is_dst)`. `inDoubt` says that the wall time is repeated or skipped. */
export function localize(key: string, wall: Moment, isDst: boolean): { zone: Zone; inDoubt: boolean } {
  if (key.toUpperCase() === 'UTC') return { zone: PYTZ_UTC, inDoubt: false };
  const zone: Zone = { kind: 'named', library: 'pytz', key };
  const time = { ...withinTable(wall), zone: { ...zone, key: sourceOfHistory(key, wall.year) } };
  const [first, second] = [undefined, 1 as const].map((fold) => utcOffset({ ...time, fold }) ?? 0);
  const offset = isDst ? Math.max(first, second) : Math.min(first, second);
  const seconds = Math.floor((offset + 30) / 60) * 60;
  return {
    zone: { ...zone, seconds, dstSeconds: daylightSeconds(time.zone.key, time, offset) },
    inDoubt: first !== second,
  };
}
