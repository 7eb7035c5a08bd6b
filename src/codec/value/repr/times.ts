import { durationOf } from '../calendar.ts';
import { durationText, isoOffset } from '../iso.ts';
import type { CalendarDate, Clock, Duration, Moment, Zone } from '../model.ts';
import { stringRepr } from '../strings.ts';
import { isOwnUtc } from '../zones.ts';

function offsetDuration(seconds: number): Duration {
  return durationOf(BigInt(Math.round(seconds * 1e6))) ?? { days: 0, seconds: 0, microseconds: 0 };
}

export function durationRepr({ days, seconds, microseconds }: Duration): string {
  const parts = Object.entries({ days, seconds, microseconds }).filter(([, amount]) => amount !== 0);
  return `datetime.timedelta(${parts.map(([unit, amount]) => `${unit}=${amount}`).join(', ') || 0})`;
}

function offsetRepr(zone: Extract<Zone, { kind: 'offset' }>): string {
  const { library, seconds, label } = zone;
  const name = label === undefined ? undefined : stringRepr(label);
  const offset = durationRepr(offsetDuration(seconds));
  if (library === 'pytz') return seconds === 0 ? '<UTC>' : `pytz.FixedOffset(${Math.trunc(seconds / 60)})`;
  if (library === 'dateutil') return isOwnUtc(zone) ? 'tzutc()' : `tzoffset(${name ?? 'None'}, ${seconds})`;
  if (library === 'pydantic') return `TzInfo(${seconds})`;
  if (library === 'bson') return `FixedOffset(${offset}, ${name ?? "'UTC'"})`;
  if (name) return `datetime.timezone(${offset}, ${name})`;
  return seconds === 0 ? 'datetime.timezone.utc' : `datetime.timezone(${offset})`;
}

export function zoneRepr(zone: Zone): string {
  if (zone.kind === 'local') return 'tzlocal()';
  if (zone.kind === 'offset') return offsetRepr(zone);
  const key = stringRepr(zone.key);
  if (zone.library === 'dateutil') return `tzfile(${stringRepr(`/usr/share/zoneinfo/${zone.key}`)})`;
  if (zone.library !== 'pytz') return `zoneinfo.ZoneInfo(key=${key})`;
  if (zone.key === 'UTC') return '<UTC>';
  if (zone.seconds === undefined) return `<StaticTzInfo ${key}>`;
  const offset = (zone.seconds > 0 ? '+' : '') + durationText(offsetDuration(zone.seconds));
  return `<DstTzInfo ${key} ${zone.label ?? 'LMT'}${offset} ${zone.dstSeconds ? 'DST' : 'STD'}>`;
}

export function zoneStr(zone: Zone): string {
  if (zone.kind === 'named' && zone.library !== 'dateutil') return zone.key;
  if (zone.kind !== 'offset') return zoneRepr(zone);
  if (zone.library === 'pydantic') return zone.seconds === 0 ? 'UTC' : isoOffset(zone.seconds);
  if (zone.library === 'datetime')
    return zone.label ?? (zone.seconds === 0 ? 'UTC' : `UTC${isoOffset(zone.seconds)}`);
  return zone.library === 'pytz' && zone.seconds === 0 ? 'UTC' : zoneRepr(zone);
}

export function dateArguments({ year, month, day }: CalendarDate): number[] {
  return [year, month, day];
}

/** Hour and minute always, and the rest as far as it is not zero. */
export function clockArguments({ hour, minute, second, microsecond }: Clock): number[] {
  return [hour, minute, second, microsecond].slice(0, microsecond ? 4 : second ? 3 : 2);
}

export function clockRepr(time: Clock | Moment): string {
  const zone = time.zone ? `, tzinfo=${zoneRepr(time.zone)}` : '';
  const fold = time.fold ? ', fold=1' : '';
  const clock = clockArguments(time).join(', ');
  if (!('year' in time)) return `datetime.time(${clock}${zone}${fold})`;
  return `datetime.datetime(${dateArguments(time).join(', ')}, ${clock}${fold}${zone})`;
}
