import type { Clock, DateTimeValue, TimeValue, Zone } from '../../value/model.ts';
import { clockArguments, dateArguments } from '../../value/repr/times.ts';
import { stringRepr } from '../../value/strings.ts';
import { isKnownZone, isOwnUtc } from '../../value/zones.ts';
import { around, call, oneLine, type Code } from '../layout.ts';
import type { Scope } from '../statements.ts';
import type { PythonImports } from './imports.ts';

function offsetCode(zone: Extract<Zone, { kind: 'offset' }>, imports: PythonImports): Code {
  const { library, seconds, label } = zone;
  const name = label === undefined ? undefined : stringRepr(label);
  if (library === 'pytz' && seconds % 60 === 0)
    return `${imports.use('pytz')}.${seconds === 0 ? 'utc' : `FixedOffset(${seconds / 60})`}`;
  if (library === 'dateutil')
    return `${imports.use('dateutil', 'tz')}.${isOwnUtc(zone) ? 'tzutc()' : `tzoffset(${name ?? 'None'}, ${seconds})`}`;
  if (library === 'pydantic') return `${imports.use('pydantic_core', 'TzInfo')}(${seconds})`;
  const module = imports.use('datetime');
  if (library === 'datetime' && seconds === 0 && !name) return `${module}.timezone.utc`;
  const amount =
    seconds % 3600 === 0
      ? `hours=${seconds / 3600}`
      : seconds % 60 === 0
        ? `minutes=${seconds / 60}`
        : `seconds=${seconds}`;
  const offset = `${module}.timedelta(${amount})`;
  if (library === 'bson') return call(imports.use('bson.tz_util', 'FixedOffset'), [offset, name ?? "'UTC'"]);
  return call(`${module}.timezone`, name ? [offset, name] : [offset]);
}

export function zoneCode(zone: Zone, imports: PythonImports, scope: Scope): Code {
  if (zone.kind === 'local') return `${imports.use('dateutil', 'tz')}.tzlocal()`;
  if (zone.kind === 'offset') return offsetCode(zone, imports);
  // A key is a file name to these libraries, so only a known one is passed on.
  if (!isKnownZone(zone.key, zone.library)) {
    scope.notes.add('A time zone that is not known is left out.');
    return 'None';
  }
  const key = stringRepr(zone.key);
  if (zone.library === 'pytz') return `${imports.use('pytz')}.timezone(${key})`;
  return zone.library === 'dateutil'
    ? `${imports.use('dateutil', 'tz')}.gettz(${key})`
    : `${imports.use('zoneinfo', 'ZoneInfo')}(${key})`;
}

/** A pytz zone gets its offset from `localize`. Passed as `tzinfo` it has its first one, called LMT. */
function needsLocalizing({ zone }: Clock): boolean {
  return (
    zone?.kind === 'named' && zone.library === 'pytz' && zone.label !== 'LMT' && isKnownZone(zone.key, 'pytz')
  );
}

export function clockCode(value: TimeValue | DateTimeValue, imports: PythonImports, scope: Scope): Code {
  const name = `${imports.use('datetime')}.${value.kind}`;
  const parts: Code[] = [
    [...(value.kind === 'datetime' ? dateArguments(value) : []), ...clockArguments(value)].join(', '),
  ];
  if (value.fold) parts.push('fold=1');
  if (!value.zone) return call(name, parts);
  const zone = zoneCode(value.zone, imports, scope);
  if (value.kind === 'time' || !needsLocalizing(value))
    return call(name, [...parts, around('tzinfo=', zone)]);
  const isSummer = 'dstSeconds' in value.zone && value.zone.dstSeconds;
  return call(`${oneLine(zone)}.localize`, [call(name, parts), ...(isSummer ? ['is_dst=True'] : [])]);
}
