import { baseOf, isNotATime } from '../../value/classes/questions.ts';
import type { InstanceValue, ValueOf } from '../../value/model.ts';
import { typeName } from '../../value/type-names.ts';
import type { WriteRule, Writing } from '../engine/encoding.ts';
import { jsonBaseOf, refuseType, writeItems } from '../engine/python-json.ts';
import type { Shape } from '../engine/shapes.ts';

type Time = ValueOf<'datetime' | 'timedelta'>;

/** The datetime or timedelta that an instance is, to `isinstance`. */
export function timeBaseOf(value: InstanceValue): Time | undefined {
  const base = baseOf(value);
  return base?.kind === 'datetime' || base?.kind === 'timedelta' ? base : undefined;
}

/** The rule for instances in a library whose hook asks `isinstance` of times. `write` gives nothing to refuse one. */
export function withTimeSubclasses(
  write: (base: Time, value: InstanceValue, writing: Writing) => Shape | undefined,
  fallback: WriteRule<'instance'> = refuseType,
): WriteRule<'instance'> {
  return (value, writing) => {
    const time = timeBaseOf(value);
    return (time ? write(time, value, writing) : jsonBaseOf(value, writing)) ?? fallback(value, writing);
  };
}

/** For a library that copies any dict through `.items()` before `json` sees it. */
export function writeDictSubclass(value: InstanceValue, writing: Writing): Shape | undefined {
  return baseOf(value)?.kind === 'dict' ? writeItems(value, writing) : undefined;
}

/** For a library that reads the fields of a time, which for NaT are all NaN. */
export function unlessNotATime(
  base: Time,
  value: InstanceValue,
  writing: Writing,
  exception = 'ValueError',
): Shape {
  return isNotATime(value)
    ? writing.refuse(
        value,
        exception,
        `it takes ${typeName(value)} for a datetime, but that has no fields to read`,
      )
    : base;
}
