import { PYTZ_UTC } from '../../syntax/python/names.ts';
import { dictOf, make, nullValue, str } from '../../value/build.ts';
import { durationFromUnits, totalSeconds } from '../../value/calendar.ts';
import { isoOffset } from '../../value/iso.ts';
import { dereference } from '../../value/members.ts';
import type { DictValue, Value, ValueOf, Zone, ZoneLibrary } from '../../value/model.ts';
import { qualifiedName } from '../../value/type-names.ts';
import { isOwnUtc, tzoffset, zoneFault } from '../../value/zones.ts';
import { expectInteger, expectString } from '../engine/payloads.ts';
import { Malformed } from '../engine/reader.ts';
import { array, entries, type Shape } from '../engine/shapes.ts';
import { fixedZoneLabel } from '../python/pytz.ts';
import { isCurrent } from '../releases.ts';
import { attribute } from './call-arguments.ts';
import { flatNull, withLeakedTag } from './losses.ts';
import { rule, type Call, type Pickling, type Tagging } from './rule.ts';
import { called, constructed, typeTag } from './tags.ts';

type ZoneValue = ValueOf<'tzinfo'>;
type OffsetZone = Extract<Zone, { kind: 'offset' }>;
type NamedZone = Extract<Zone, { kind: 'named' }>;

const PYDANTIC_ZONE = 'pydantic_core._pydantic_core.TzInfo';

const zoneValue = (zone: Zone): Value => make('tzinfo', { zone });

function offsetValue(seconds: number): Value {
  const duration = durationFromUnits([['seconds', seconds]]);
  return duration ? make('timedelta', duration) : nullValue();
}

const numbers = new WeakMap<object, number>();
let zoneCount = 0;

/** Times that a program made with one zone hold that very object. */
function ownIdentity(zone: ZoneValue['zone']): string {
  if (!numbers.has(zone)) numbers.set(zone, zoneCount++);
  return `object ${numbers.get(zone)}`;
}

/** The libraries keep one object per named zone, and pytz and dateutil also one per offset. */
function identity({ zone }: ZoneValue): string | undefined {
  if (zone.kind === 'local' || zone.library === 'pydantic') return undefined;
  if (zone.kind === 'named')
    return `${zone.library} ${zone.key} ${zone.seconds} ${zone.dstSeconds} ${zone.label}`;
  const isCached = zone.library === 'pytz' || zone.library === 'dateutil';
  const isUtc = isOwnUtc(zone) || (zone.library === 'bson' && zone.seconds === 0 && zone.label === 'UTC');
  return isCached || isUtc ? `${zone.library} ${zone.seconds} ${isUtc ? '' : zone.label}` : ownIdentity(zone);
}

/** dateutil 4 reduces a zone to a call of its class, and 2.8 to a bare tzinfo with a state. */
function writeDateutil(name: string, tagging: Tagging, state?: DictValue): Shape {
  if (isCurrent(tagging.writing.options)) return constructed(`dateutil.tz.tz.${name}`, state?.items ?? []);
  const base = tagging.inner(() => constructed('datetime.tzinfo', []));
  return called(
    'copyreg._reconstructor',
    [typeTag(`dateutil.tz.tz.${name}`), typeTag('datetime.tzinfo'), base],
    ...(state ? [state] : []),
  );
}

function writeOffset(zone: OffsetZone, tagging: Tagging): Shape {
  const { library, seconds, label } = zone;
  if (library === 'pytz')
    return seconds === 0 ? called('pytz._UTC', []) : called('pytz.FixedOffset', [Math.round(seconds / 60)]);
  if (library === 'dateutil') {
    if (isOwnUtc(zone)) return writeDateutil('tzutc', tagging);
    const state = dictOf([
      ['_name', label === undefined ? nullValue() : str(label)],
      ['_offset', offsetValue(seconds)],
    ]);
    return writeDateutil('tzoffset', tagging, state);
  }
  if (library === 'pydantic') return constructed(PYDANTIC_ZONE, [seconds]);
  const offset = offsetValue(seconds);
  if (library !== 'bson')
    return constructed('datetime.timezone', label === undefined ? [offset] : [offset, label]);
  const name = label ?? `UTC${seconds === 0 ? '' : isoOffset(seconds)}`;
  const state = dictOf([
    ['_FixedOffset__offset', make('ref', { target: offset })],
    ['_FixedOffset__name', str(name)],
  ]);
  return constructed('bson.tz_util.FixedOffset', [offset, name], state);
}

function writeNamed(value: ZoneValue, zone: NamedZone, { writing }: Tagging): Shape {
  const { library, key, seconds, dstSeconds = 0, label } = zone;
  if (library === 'dateutil') return writing.unknown(value, "the zone file's whole table of changes");
  if (library !== 'pytz') return called('zoneinfo.ZoneInfo._unpickle', [key, 1]);
  if (key === 'UTC') return called('pytz._UTC', []);
  if (fixedZoneLabel(key)) return called('pytz._p', [key]);
  if (seconds === undefined || label === undefined)
    writing.assume(value, 'pytz finds this zone by its name and offset alone');
  // pytz finds the entry by its offsets when the abbreviation is not its own.
  return called(
    'pytz._p',
    seconds === undefined ? [key] : [key, seconds, dstSeconds, label ?? isoOffset(seconds)],
  );
}

function writeZone(value: ZoneValue, tagging: Tagging): Shape {
  const { zone } = value;
  if (zone.kind === 'offset') return writeOffset(zone, tagging);
  if (zone.kind === 'named') return writeNamed(value, zone, tagging);
  return tagging.writing.unknown(value, "the machine's own offsets");
}

function flatZone(value: ZoneValue, pickling: Pickling): Shape {
  const { zone } = value;
  if (zone.kind === 'named' && zone.library === 'zoneinfo') return flatNull(value, pickling);
  if (zone.kind === 'offset' && zone.library === 'datetime')
    return withLeakedTag(
      value,
      pickling,
      entries([['py/initargs', array(zone.label === undefined ? [null] : [null, zone.label])]]),
    );
  if (zone.kind === 'offset' && zone.library === 'pydantic') return flatNull(value, pickling);
  if (isOwnUtc(zone)) return entries([]);
  return pickling.writing.unknown(value, 'its private attributes');
}

function offsetZone(library: ZoneLibrary, offset: Value | undefined, name: Value | undefined): Value {
  const duration = offset && dereference(offset);
  if (duration?.kind !== 'timedelta') throw Malformed.expected('a timedelta', offset);
  const seconds = totalSeconds(duration);
  if (Math.abs(seconds) >= 86_400)
    throw Malformed.expected('an offset of less than a day', offset, 'ValueError');
  if (library === 'dateutil')
    return zoneValue(tzoffset(seconds, name?.kind === 'str' ? name.value : undefined));
  return zoneValue({ kind: 'offset', library, seconds, ...(name?.kind === 'str' && { label: name.value }) });
}

function readPytz({ args }: Call): Value {
  const zone: Zone = { kind: 'named', library: 'pytz', key: expectString(args[0]) };
  if (args.length === 1) return zoneValue(zone);
  return zoneValue({
    ...zone,
    seconds: expectInteger(args[1]),
    dstSeconds: expectInteger(args[2]),
    label: expectString(args[3]),
  });
}

function readDateutil(call: Call): Value | undefined {
  const [type] = call.args;
  const name =
    call.name === 'copyreg._reconstructor' && type?.kind === 'symbol' ? qualifiedName(type) : call.name;
  switch (/^dateutil\.tz(?:\.tz)?\.(\w+)$/.exec(name)?.[1]) {
    case 'tzutc':
      return zoneValue({ kind: 'offset', library: 'dateutil', seconds: 0 });
    case 'tzoffset':
      return offsetZone(
        'dateutil',
        attribute(call, '_offset') ?? call.args[1],
        attribute(call, '_name') ?? call.args[0],
      );
    case 'tzlocal':
      return zoneValue({ kind: 'local' });
    case 'tzfile':
      return zoneValue({
        kind: 'named',
        library: 'dateutil',
        key: expectString(call.args.at(-1)).split('/zoneinfo/').at(-1) ?? '',
      });
    default:
      return undefined;
  }
}

export const ZONE_RULES = [
  rule({
    names: /^datetime\.timezone$/,
    kind: 'tzinfo',
    identity,
    write: writeZone,
    flat: flatZone,
    read: ({ args }) => offsetZone('datetime', args[0], args[1]),
  }),
  rule({
    names: /^(backports\.)?zoneinfo\.ZoneInfo(\._unpickle)?$/,
    read({ args, json }, { reader }) {
      const key = expectString(args[0]);
      const fault = zoneFault(key, 'zoneinfo');
      if (fault) reader.warn(json, 'unknown-zone', fault);
      return zoneValue({ kind: 'named', library: 'zoneinfo', key });
    },
  }),
  rule({
    names: /^pydantic_core\._pydantic_core\.TzInfo$/,
    read: ({ args }) => offsetZone('pydantic', offsetValue(expectInteger(args[0])), undefined),
  }),
  rule({ names: /^pytz\._UTC$/, read: () => zoneValue(PYTZ_UTC) }),
  rule({ names: /^pytz\._p$/, read: readPytz }),
  rule({
    names: /^pytz\.FixedOffset$/,
    read: ({ args }) => offsetZone('pytz', offsetValue(expectInteger(args[0]) * 60), undefined),
  }),
  rule({ names: /^(copyreg\._reconstructor|dateutil\.tz\..*)$/, read: readDateutil }),
  rule({ names: /^bson\.tz_util\.FixedOffset$/, read: ({ args }) => offsetZone('bson', args[0], args[1]) }),
];
