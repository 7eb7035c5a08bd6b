import { wallSeconds } from './calendar.ts';
import type { CalendarDate, Clock, Zone } from './model.ts';

export const UTC: Zone = { kind: 'offset', library: 'datetime', seconds: 0 };

const UNCHANGING_ZONE = /^(Etc\/|(UTC|GMT|[EMH]ST)$)/;
const DAY = 86_400;
const MAX_CACHED_ZONES = 1000;
const formats = new Map<string, Intl.DateTimeFormat | undefined>();

function formatFor(key: string): Intl.DateTimeFormat | undefined {
  if (formats.has(key)) return formats.get(key);
  if (formats.size >= MAX_CACHED_ZONES) formats.clear();
  try {
    formats.set(key, new Intl.DateTimeFormat('en-US', { timeZone: key, timeZoneName: 'longOffset' }));
  } catch {
    formats.set(key, undefined);
  }
  return formats.get(key);
}

export function isKnownZone(key: string): boolean {
  return /^[A-Za-z]/.test(key) && formatFor(key) !== undefined;
}

/** A named zone's offset in seconds at an instant, from the runtime's own time zone database. */
export function offsetAtInstant(key: string, epochSeconds: number): number | undefined {
  const text = formatFor(key)?.format(epochSeconds * 1000);
  if (text === undefined) return undefined;
  const [, sign = '+', hours = 0, minutes = 0, seconds = 0] =
    /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  const magnitude = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === '-' ? 0 - magnitude : magnitude;
}

/** In a repeated or skipped hour, fold 0 takes the offset before the change and fold 1 the one after. */
function offsetAtWallTime(key: string, time: CalendarDate & Clock): number | undefined {
  const wall = wallSeconds(time);
  const before = offsetAtInstant(key, wall - DAY);
  const after = offsetAtInstant(key, wall + DAY);
  if (before === undefined || after === undefined || before === after) return before;
  const fitsBefore = offsetAtInstant(key, wall - before) === before;
  const fitsAfter = offsetAtInstant(key, wall - after) === after;
  if (fitsBefore !== fitsAfter) return fitsBefore ? before : after;
  return time.fold ? after : before;
}

/** Python's `utcoffset()` in seconds: nothing when naive, in an unknown zone, or a named zone lacks a date. */
export function utcOffset(time: Clock | (CalendarDate & Clock)): number | undefined {
  const { zone } = time;
  if (!zone || zone.kind === 'local') return undefined;
  if (zone.kind === 'offset') return zone.seconds;
  if ('year' in time) return zone.seconds ?? offsetAtWallTime(zone.key, time);
  return UNCHANGING_ZONE.test(zone.key) ? offsetAtInstant(zone.key, 0) : undefined;
}

/** Milliseconds since 1970, rounded down. A time whose offset is not known counts as UTC. */
export function epochMilliseconds(time: CalendarDate & Clock): number {
  return (wallSeconds(time) - (utcOffset(time) ?? 0)) * 1000 + Math.floor(time.microsecond / 1000);
}

export function isUtcKey(key: string): boolean {
  return key === 'UTC' || key === 'Etc/UTC';
}

/** Whether a JavaScript Date holds all of this time. */
export function fitsDate(time: CalendarDate & Clock): boolean {
  const isUtc = time.zone?.kind === 'named' ? isUtcKey(time.zone.key) : utcOffset(time) === 0;
  return isUtc && time.microsecond % 1000 === 0;
}
