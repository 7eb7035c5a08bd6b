import { flagLetters } from '../../syntax/python/constructors/scalars.ts';
import { dictOf, int, make, nullValue, str } from '../../value/build.ts';
import { durationOf, totalSeconds } from '../../value/calendar.ts';
import { fieldsDict } from '../../value/classes/contents.ts';
import { ownIsoformat, stateOf } from '../../value/classes/questions.ts';
import type { State } from '../../value/classes/row.ts';
import { classOf, listedClass } from '../../value/classes/table.ts';
import { member } from '../../value/members.ts';
import { MAIN, type ZoneLibrary } from '../../value/model.ts';
import type { ClassName, EnumValue, RecordValue, Value, ValueOf } from '../../value/model.ts';
import { qualifiedName } from '../../value/type-names.ts';
import { isOwnUtc, tzoffset } from '../../value/zones.ts';
import type { WriteRule, WriteRules, Writing } from '../engine/encoding.ts';
import { expectItems, expectMember, expectObject, expectString } from '../engine/payloads.ts';
import { refuseType } from '../engine/python-json.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { array, entries, template, type Shape } from '../engine/shapes.ts';
import { memberNames, warnLoss } from '../python/classes.ts';
import { writeCompatForm } from '../python/hooks.ts';
import { FIELDS_SET, modelSlots, rebuildModel } from '../python/models.ts';
import { rebuildInstance } from '../python/rebuilding.ts';
import { flagBits } from '../python/regex-flags.ts';
import { unlessNotATime, withTimeSubclasses } from '../python/subclasses.ts';
import { byRelease } from '../releases.ts';
import { pathTag } from './builtins.ts';
import { rule, type Tagged } from './rule.ts';

// json_tricks writes whatever it has no encoder for by its class name, slots and attributes.

type Instance = Omit<RecordValue, 'kind' | 'start' | 'end'>;

const INSTANCE = '__instance_type__';
const enumTag = template('__enum__');

/** The field of a record with slots that holds its ordinary attributes, when it has both. */
const ATTRIBUTES = '__dict__';

function writeClass({ module = MAIN, name }: ClassName): Shape {
  return array([module === MAIN ? null : module, name]);
}

function readClass(pair: Value): ClassName {
  const parts = expectItems(pair);
  if (parts.length !== 2) throw Malformed.expected('a module and a class name', pair, 'ValueError');
  return { module: parts[0].kind === 'null' ? MAIN : expectString(parts[0]), name: expectString(parts[1]) };
}

function partsOf({ storage, fields, items }: Instance): { slots?: Value; attributes?: Value } {
  if (storage === 'payload') return { attributes: items[0] };
  if (storage !== 'slots') return { attributes: fieldsDict({ fields, items }) };
  if (fields.at(-1) !== ATTRIBUTES) return { slots: fieldsDict({ fields, items }) };
  return { slots: fieldsDict({ fields: fields.slice(0, -1), items }), attributes: items.at(-1) };
}

function writeInstance(instance: Instance): Shape {
  const { slots, attributes } = partsOf(instance);
  return entries([
    [INSTANCE, writeClass(instance)],
    ['slots', slots],
    ['attributes', attributes],
  ]);
}

function writeAttributes(instance: Instance): Shape {
  const { slots, attributes } = partsOf(instance);
  if (slots?.kind !== 'dict' || attributes?.kind !== 'dict') return slots ?? attributes ?? null;
  return make('dict', {
    keys: [...attributes.keys, ...slots.keys],
    items: [...attributes.items, ...slots.items],
  });
}

function instanceOf(module: string, name: string, state: Record<string, Value>, storage?: 'slots'): Instance {
  return { module, name, fields: Object.keys(state), items: Object.values(state), storage };
}

function withState({ module, name }: ClassName, { slots, attributes }: State): Instance {
  const held = slots ?? attributes;
  const [fields, items] = [(held && memberNames(held)) ?? [], held?.items ?? []];
  if (!slots) return { module, name, fields, items };
  if (!attributes) return { module, name, fields, items, storage: 'slots' };
  return { module, name, fields: [...fields, ATTRIBUTES], items: [...items, attributes], storage: 'slots' };
}

/** What the library's reader makes of a known class or a pydantic model. */
function rebuild(type: ClassName, { json, reader }: Tagged): Value | undefined {
  const [slots, attributes] = [member(json, 'slots'), member(json, 'attributes')];
  if (slots?.kind === 'dict' && member(slots, FIELDS_SET)) return rebuildModel(type, attributes);
  if (listedClass(type)?.obstacle === 'fixed-dict')
    reader.libraryRaises(
      json,
      'AttributeError',
      `it replaces the __dict__ of a ${type.name}, which is read-only`,
    );
  return rebuildInstance(type, [], slots, attributes);
}

type Revival = (field: (name: string) => Value | undefined, json: Value, reader: Reader) => Value | undefined;

function emptyPath(className: 'PurePosixPath' | 'PureWindowsPath'): Revival {
  return (_, json, reader) => {
    reader.warn(json, 'path-dropped', `json_tricks wrote this ${className} without its contents.`);
    return make('path', { className, text: '.' });
  };
}

/** Library classes whose instances are values of their own kind. One that does not fit stays a record. */
const REVIVALS = new Map<string, Revival>(
  Object.entries({
    'uuid.UUID': (field, json, reader) => {
      const number = field('int');
      const digits = number?.kind === 'int' ? BigInt(number.text).toString(16).padStart(32, '0') : '';
      if (!/^[0-9a-f]{32}$/.test(digits)) return undefined;
      reader.libraryRaises(json, 'TypeError', 'it sets the slots of a UUID, which is immutable');
      return make('uuid', { text: digits });
    },
    'pathlib.PurePosixPath': emptyPath('PurePosixPath'),
    'pathlib.PureWindowsPath': emptyPath('PureWindowsPath'),
    'bson.min_key.MinKey': () => make('minkey', { items: [] }),
    'bson.max_key.MaxKey': () => make('maxkey', { items: [] }),
    'bson.regex.Regex': (field) => {
      const [pattern, flags] = [field('pattern'), field('flags')];
      if (pattern?.kind !== 'str' || flags?.kind !== 'int') return undefined;
      return make('regex', {
        pattern: pattern.value,
        flags: flagLetters(int(Number(flags.text) & 0xffff)),
        dialect: 'bson',
      });
    },
    'moneyed.classes.Currency': (field) => {
      const code = field('code');
      return code?.kind === 'str' ? make('currency', { text: code.value }) : undefined;
    },
    'moneyed.classes.Money': (field) => {
      const [amount, currency] = [field('amount'), field('currency')];
      return amount && currency && make('money', { items: [amount, currency] });
    },
    'dateutil.tz.tz.tzutc': () =>
      make('tzinfo', { zone: { kind: 'offset', library: 'dateutil', seconds: 0 } }),
    'dateutil.tz.tz.tzoffset': (field) => {
      const [name, offset] = [field('_name'), field('_offset')];
      if (offset?.kind !== 'timedelta') return undefined;
      const label = name?.kind === 'str' ? name.value : undefined;
      return make('tzinfo', { zone: tzoffset(totalSeconds(offset), label) });
    },
  } satisfies Record<string, Revival>),
);

function readState({ json, reader }: Tagged): Omit<Instance, keyof ClassName> {
  const [slots, attributes] = [member(json, 'slots'), member(json, 'attributes')];
  if (slots) {
    const object = expectObject(slots, 'AttributeError');
    const fields = memberNames(object) ?? [];
    const items = object.items.slice(0, fields.length);
    if (!attributes) return { fields, items, storage: 'slots' };
    return { fields: [...fields, ATTRIBUTES], items: [...items, attributes], storage: 'slots' };
  }
  if (!attributes) return { fields: [], items: [] };
  const fields = memberNames(attributes);
  if (fields) return { fields, items: expectObject(attributes).items };
  reader.libraryRaises(attributes, 'TypeError', 'the attributes of an instance must be an object');
  return { fields: ['value'], items: [attributes], storage: 'payload' };
}

function readInstance(tagged: Tagged): Value {
  const { json, payload, reader } = tagged;
  const type = readClass(payload);
  const rebuilt = reader.predicting ? rebuild(type, tagged) : undefined;
  if (rebuilt) return rebuilt;
  const instance = { ...type, ...readState(tagged) };
  const field = (name: string): Value | undefined => instance.items[instance.fields.indexOf(name)];
  return REVIVALS.get(qualifiedName(instance))?.(field, json, reader) ?? reader.instance(instance);
}

function zoneInstance({ zone }: ValueOf<'tzinfo'>): Instance | undefined {
  if (zone.kind !== 'offset' || zone.library !== 'dateutil') return undefined;
  if (isOwnUtc(zone)) return instanceOf('dateutil.tz.tz', 'tzutc', {});
  const offset = durationOf(BigInt(Math.round(zone.seconds * 1e6)));
  const name = zone.label === undefined ? nullValue() : str(zone.label);
  return (
    offset && instanceOf('dateutil.tz.tz', 'tzoffset', { _name: name, _offset: make('timedelta', offset) })
  );
}

/** These classes name their slots with two underscores, which the encoder does not expand. */
function refusePrivateSlots(value: Value, writing: Writing): Shape {
  return writing.refuse(value, 'AttributeError', 'it cannot get at the private slots of this bson type');
}

/** The write rules for every kind that the library takes for an instance. */
export function instanceRules(primitives: boolean): WriteRules {
  const write = primitives ? writeAttributes : writeInstance;
  return {
    record: (value, writing) =>
      value.sort === 'model'
        ? write(withState(value, { slots: modelSlots(value, writing, true), attributes: fieldsDict(value) }))
        : write(value),
    instance: withTimeSubclasses(
      (base, value, writing) => {
        if (primitives && base.kind === 'timedelta' && value.items.length > 1)
          writing.assume(value, 'total_seconds() leaves the nanoseconds out');
        if (primitives) return ownIsoformat(value) ?? base;
        if (base.kind === 'datetime' && base.zone?.kind === 'named') {
          // pandas turns a zone's name into pytz's class before release 3, and then into the standard one.
          const library = byRelease<ZoneLibrary>(writing.options, { legacy: 'pytz', current: 'zoneinfo' });
          writing.assume(value, `this ${value.name} holds a ${library} zone`);
          return { ...base, zone: { ...base.zone, library } };
        }
        return unlessNotATime(base, value, writing);
      },
      (value, writing) => {
        if (classOf(value).obstacle === 'needs-arguments')
          return writing.refuse(value, 'TypeError', `it cannot make a ${value.name} without arguments`);
        const state = stateOf(value);
        if (!state) return writing.unknown(value, 'its private state');
        return state.attributes || state.slots ? write(withState(value, state)) : refuseType(value, writing);
      },
    ),
    custom: (value) => (primitives ? writeCompatForm(value) : write({ ...value.type, items: value.items })),
    uuid: (value, writing) => {
      const effect = primitives ? '' : ' and cannot read them back';
      warnLoss(
        value,
        writing,
        `has no encoder for UUID, so it writes the internal slots${effect}. Write str(uuid) instead.`,
      );
      const safety = make('enum', {
        module: 'uuid',
        name: 'SafeUUID',
        member: 'unknown',
        value: nullValue(),
      });
      return write(
        instanceOf('uuid', 'UUID', { int: int(BigInt(`0x${value.text}`)), is_safe: safety }, 'slots'),
      );
    },
    path: (value, writing) => {
      if (!value.className.startsWith('Pure')) return primitives ? value.text : pathTag(value.text);
      warnLoss(value, writing, `writes a ${value.className} without its contents. Use Path instead.`);
      return write(instanceOf('pathlib', value.className, {}, 'slots'));
    },
    regex: (value, writing) => {
      if (value.dialect !== 'bson') return refuseType(value, writing);
      const [pattern, flags] = [str(value.pattern), int(flagBits(value.flags))];
      const slots = byRelease(writing.options, { legacy: { pattern, flags }, current: { flags, pattern } });
      return write(instanceOf('bson.regex', 'Regex', slots, 'slots'));
    },
    minkey: () => write(instanceOf('bson.min_key', 'MinKey', {}, 'slots')),
    maxkey: () => write(instanceOf('bson.max_key', 'MaxKey', {}, 'slots')),
    objectid: refusePrivateSlots,
    decimal128: refusePrivateSlots,
    timestamp: refusePrivateSlots,
    dbref: refusePrivateSlots,
    money: ({ items: [amount, currency] }) =>
      write(instanceOf('moneyed.classes', 'Money', { amount, currency })),
    currency: (value, writing) => {
      writing.assume(value, 'a currency holds no more than its code');
      return write(instanceOf('moneyed.classes', 'Currency', { code: str(value.text) }));
    },
    error: (value, writing) => {
      warnLoss(value, writing, 'writes an exception without its message.');
      return write(instanceOf('builtins', 'Exception', {}));
    },
    tzinfo: (value, writing) => {
      const instance = zoneInstance(value);
      if (instance) return write(instance);
      // The classes that are written in C or Rust have no attributes.
      const isBare =
        value.zone.kind !== 'local' && /^(?:datetime|zoneinfo|pydantic)$/.test(value.zone.library);
      return isBare ? refuseType(value, writing) : writing.unknown(value, 'its private attributes');
    },
  };
}

/** `json` writes a member that is also an int or a str before the library sees it. */
function byName(write: (value: EnumValue, name: string, writing: Writing) => Shape): WriteRule<'enum'> {
  return (value, writing) => {
    if (value.valued) return value.value ?? writing.unknown(value, 'its value');
    return value.member === undefined
      ? writing.unknown(value, 'its name')
      : write(value, value.member, writing);
  };
}

function readEnum({ payload, reader }: Tagged): Value {
  const parts = expectObject(payload);
  const type = readClass(expectMember(parts, '__enum_instance_type__'));
  const [name, value] = [expectMember(parts, 'name'), member(parts, 'value')];
  if (name.kind === 'str' && name.value.includes('|'))
    reader.libraryRaises(
      name,
      'KeyError',
      'it finds a member by its name, and a combination of flags has none',
    );
  if (name.kind !== 'null' || !value)
    return make('enum', { ...type, member: expectString(name), ...(value && { value }) });
  reader.libraryRaises(name, 'KeyError', 'it finds an enum member only by its name');
  return make('enum', { ...type, value });
}

export const ENUM_RULE = rule({
  key: '__enum__',
  marker: ['dict'],
  members: [],
  kind: 'enum',
  write: byName((value, name) =>
    enumTag(
      entries([
        ['__enum_instance_type__', writeClass(value)],
        ['name', name],
      ]),
    ),
  ),
  primitive: byName((value, name, writing) =>
    value.value ? dictOf([[name, value.value]]) : writing.unknown(value, 'its value'),
  ),
  read: readEnum,
});

export const INSTANCE_RULE = rule({
  key: INSTANCE,
  marker: ['list'],
  members: ['slots', 'attributes'],
  read: readInstance,
});
