import { SECONDS_PER_DAY, wallSeconds } from './calendar.ts';
import type { Clock, Moment, Zone, ZoneLibrary } from './model.ts';
import { shorten, stringRepr } from './strings.ts';
import { ianaName } from './zone-names.ts';

export const UTC: Zone = { kind: 'offset', library: 'datetime', seconds: 0 };

const UNCHANGING_ZONE = /^(Etc\/|(UTC|GMT|[EMH]ST)$)/;
const formats = new Map<string, Intl.DateTimeFormat | undefined>();

function formatFor(name: string): Intl.DateTimeFormat | undefined {
  const key = ianaName(name);
  if (key === undefined) return undefined;
  if (formats.has(key)) return formats.get(key);
  try {
    formats.set(key, new Intl.DateTimeFormat('en-US', { timeZone: key, timeZoneName: 'longOffset' }));
  } catch {
    formats.set(key, undefined);
  }
  return formats.get(key);
}

/** Whether this is an IANA name whose offsets the runtime has. Only pytz takes one in any case. */
export function isKnownZone(key: string, library?: ZoneLibrary): boolean {
  return (library === 'pytz' || ianaName(key) === key) && formatFor(key) !== undefined;
}

const ON_UNKNOWN_NAME: Partial<Record<ZoneLibrary, string>> = {
  zoneinfo: ', so ZoneInfo raises ZoneInfoNotFoundError',
  pytz: ', so pytz raises UnknownTimeZoneError',
};

/** Sentences that say why a named zone has no offset, or nothing for one that has. */
export function zoneFault(key: string, library: ZoneLibrary): string | undefined {
  if (isKnownZone(key, library)) return undefined;
  const [shown, name] = [stringRepr(shorten(key)), ianaName(key)];
  const outcome = 'The wall time is kept, and its offset is unknown.';
  if (name === key) return `This runtime has no offsets for the time zone ${shown}. ${outcome}`;
  const advice = name ? `Spell it '${name}'.` : "Use an area and a city, such as 'Asia/Kolkata'.";
  return `The time zone ${shown} is not an IANA name${ON_UNKNOWN_NAME[library] ?? ''}. ${outcome} ${advice}`;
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
function offsetAtWallTime(key: string, time: Moment): number | undefined {
  const wall = wallSeconds(time);
  const before = offsetAtInstant(key, wall - SECONDS_PER_DAY);
  const after = offsetAtInstant(key, wall + SECONDS_PER_DAY);
  if (before === undefined || after === undefined || before === after) return before;
  const fitsBefore = offsetAtInstant(key, wall - before) === before;
  const fitsAfter = offsetAtInstant(key, wall - after) === after;
  if (fitsBefore !== fitsAfter) return fitsBefore ? before : after;
  return time.fold ? after : before;
}

/** Python's `utcoffset()` in seconds: nothing when naive, in an unknown zone, or a named zone lacks a date. */
export function utcOffset(time: Clock | Moment): number | undefined {
  const { zone } = time;
  if (!zone || zone.kind === 'local') return undefined;
  if (zone.kind === 'offset') return zone.seconds;
  if ('year' in time && zone.seconds !== undefined) return zone.seconds;
  if (!isKnownZone(zone.key, zone.library)) return undefined;
  if ('year' in time) return offsetAtWallTime(zone.key, time);
  return UNCHANGING_ZONE.test(zone.key) ? offsetAtInstant(zone.key, 0) : undefined;
}

/** Milliseconds since 1970, rounded down. A time whose offset is not known counts as UTC. */
export function epochMilliseconds(time: Moment): number {
  return (wallSeconds(time) - (utcOffset(time) ?? 0)) * 1000 + Math.floor(time.microsecond / 1000);
}

export function isUtcKey(key: string): boolean {
  return key === 'UTC' || key === 'Etc/UTC';
}

/** Whether a JavaScript Date holds all of this time. */
export function fitsDate(time: Moment): boolean {
  const isUtc = time.zone?.kind === 'named' ? isUtcKey(time.zone.key) : utcOffset(time) === 0;
  return isUtc && time.microsecond % 1000 === 0;
}

/** Whether this is its library's one object for UTC, and not an offset that happens to be zero. */
export function isOwnUtc(zone: Zone): boolean {
  return zone.kind === 'offset' && zone.seconds === 0 && zone.label === undefined && !zone.isTzoffset;
}

/** dateutil's `tzoffset(label, seconds)`. */
export function tzoffset(seconds: number, label?: string): Zone {
  const zone = { kind: 'offset', library: 'dateutil', seconds } as const;
  return label !== undefined ? { ...zone, label } : seconds === 0 ? { ...zone, isTzoffset: true } : zone;
}
