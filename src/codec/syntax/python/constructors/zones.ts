import { int, make } from '../../../value/build.ts';
import { totalSeconds } from '../../../value/calendar.ts';
import type { Span, Value, Zone, ZoneLibrary } from '../../../value/model.ts';
import { tzoffset, zoneFault } from '../../../value/zones.ts';
import {
  asInteger,
  asText,
  bind,
  isGiven,
  mismatch,
  ofKind,
  sole,
  type Call,
  type Constructor,
} from '../../constructors/call.ts';
import type { Scanner } from '../../scanning/scanner.ts';

export function namedZone(library: ZoneLibrary, key: string, at: Span, scanner: Scanner): Value {
  if (library === 'pytz' && key === 'UTC')
    return make('tzinfo', { zone: { kind: 'offset', library, seconds: 0 } }, at);
  const fault = zoneFault(key, library);
  if (fault) scanner.findings.frequentWarning('unknown-zone', fault, at);
  return make('tzinfo', { zone: { kind: 'named', library, key } }, at);
}

function named(library: ZoneLibrary): Constructor {
  return (call) => namedZone(library, asText(sole(call, 'key')), call, call.scanner);
}

/** `offset` is a timedelta, or a count of `unit` seconds. */
function fixed(call: Call, library: ZoneLibrary, offset: Value, unit: number, label?: Value): Value {
  const seconds = offset.kind === 'timedelta' ? totalSeconds(offset) : asInteger(offset) * unit;
  if (Math.abs(seconds) >= 86_400 || !Number.isInteger(seconds))
    mismatch(offset, 'an offset of less than a day, in whole seconds');
  const zone: Zone = { kind: 'offset', library, seconds };
  if (isGiven(label)) zone.label = asText(label);
  return make('tzinfo', { zone: library === 'dateutil' ? tzoffset(seconds, zone.label) : zone }, call);
}

function timezone(call: Call): Value {
  const [offset, name] = bind(call, ['offset', 'name'], 1);
  if (offset?.kind === 'str' && call.name === 'timezone') return named('pytz')(call);
  return fixed(call, 'datetime', ofKind(offset, 'timedelta', 'a timedelta'), 1, name);
}

function inMinutes(library: (call: Call) => ZoneLibrary): Constructor {
  return (call) => {
    const [offset, name] = bind(call, ['offset', 'name'], 1);
    return fixed(call, library(call), offset as Value, 60, name);
  };
}

function tzlocal(call: Call): Value {
  bind(call, []);
  const message =
    'tzlocal() is the zone of the machine that printed this, so the wall time is kept and its offset is unknown. Replace it with the real zone to get an offset.';
  call.scanner.findings.frequentWarning('unknown-offset', message, call);
  return make('tzinfo', { zone: { kind: 'local' } }, call);
}

function tzfile(call: Call): Value {
  const file = asText(sole(call, 'filename'));
  return namedZone('dateutil', file.replace(/^.*zoneinfo\//, ''), call, call.scanner);
}

export const ZONES: Record<string, Constructor> = {
  timezone,
  ZoneInfo: named('zoneinfo'),
  'pytz.timezone': named('pytz'),
  'pytz.FixedOffset': inMinutes(() => 'pytz'),
  // bson's class of this name takes a label too, and pytz's does not.
  FixedOffset: inMinutes((call) => (call.items.length > 1 ? 'bson' : 'pytz')),
  FixedOffsetTimezone: inMinutes(() => 'datetime'),
  TzInfo(call) {
    const offset = sole(call, 'seconds');
    return offset.kind === 'tzinfo'
      ? fixed(call, 'pydantic', int(offset.zone.kind === 'offset' ? offset.zone.seconds : 0), 1)
      : fixed(call, 'pydantic', offset, 1);
  },
  tzutc(call) {
    bind(call, []);
    return make('tzinfo', { zone: { kind: 'offset', library: 'dateutil', seconds: 0 } }, call);
  },
  tzoffset(call) {
    const [name, offset] = bind(call, ['name', 'offset'], 2);
    return fixed(call, 'dateutil', offset as Value, 1, name);
  },
  tzlocal,
  tzfile,
  gettz: tzfile,
};
