import type { ClassReading, EnumValue, Value, ValueOf } from './model.ts';

// `Name(a=1)` and `<Name.A: 1>` are printed by several sorts of class, which libraries treat differently.

/** The reading of each class by its name. `*` is for the names that are not listed. */
export type Classes = Record<string, ClassReading>;

/** How each reading completes "Name is…". */
export const READING_NOUNS: Record<ClassReading, string> = {
  dataclass: 'a dataclass',
  model: 'a pydantic model',
  object: 'a plain object',
  namedtuple: 'a namedtuple',
  enum: 'an Enum',
  'value-enum': 'an IntEnum or StrEnum',
};

// The first of each list holds when nothing else is asked for.
export const ANY_CLASS: readonly ClassReading[] = ['namedtuple', 'dataclass', 'model', 'object'];
export const ANY_INSTANCE: readonly ClassReading[] = ['object', 'dataclass', 'model'];
export const PLAIN_OR_DATACLASS: readonly ClassReading[] = ['object', 'dataclass'];
export const ANY_ENUM: readonly ClassReading[] = ['enum', 'value-enum'];

export type Assumed = ValueOf<'record' | 'namedtuple' | 'enum'> & { assumed: readonly ClassReading[] };

export function isAssumed(value: Value): value is Assumed {
  return (value as Partial<Assumed>).assumed !== undefined;
}

export function readingOf(value: Assumed): ClassReading {
  if (value.kind === 'enum') return value.valued ? 'value-enum' : 'enum';
  return value.kind === 'record' ? (value.sort ?? 'object') : 'namedtuple';
}

/** The value under another reading, if its text allows that one. */
export function readAs(value: Assumed, reading: ClassReading | undefined): Assumed {
  if (!reading || !value.assumed.includes(reading) || reading === readingOf(value)) return value;
  if (value.kind === 'enum') {
    // The standard library has no FloatEnum.
    const valued = value.value?.kind === 'float' ? 'mixin' : 'repr-enum';
    return { ...value, valued: reading === 'enum' ? undefined : valued };
  }
  const { start, end, items, module, name, fields, assumed } = value;
  // Nearly every instance on the page comes this way, and a spread would cost more than its parse did.
  if (value.kind === 'namedtuple' && (reading === 'dataclass' || reading === 'model'))
    return { kind: 'record', start, end, items, module, name, fields, assumed, sort: reading };
  const registration = value.kind === 'record' && value.isRegistered && { isRegistered: value.isRegistered };
  const instance = { start, end, items, module, name, fields, assumed, ...registration };
  if (reading === 'dataclass' || reading === 'model') return { kind: 'record', ...instance, sort: reading };
  return { kind: reading === 'namedtuple' ? 'namedtuple' : 'record', ...instance };
}

/** Marks a member that has just been built, if its text does not tell whether it is also an int or a str. */
export function assumeEnum(member: EnumValue, findings: { hasOpenClasses: boolean }): EnumValue {
  if (member.value && !['int', 'float', 'str'].includes(member.value.kind)) return member;
  findings.hasOpenClasses = true;
  member.assumed = ANY_ENUM;
  return member;
}
