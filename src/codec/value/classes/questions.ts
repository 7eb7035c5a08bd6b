import type { DictValue, InstanceValue, Value } from '../model.ts';
import type { State } from './row.ts';
import { classOf, listedClass } from './table.ts';

// What a library asks of an object whose class it does not know by name.

/** The instance as the built-in type that it subclasses, if it subclasses one. */
export function baseOf(value: InstanceValue): Value | undefined {
  return classOf(value).base?.(value);
}

/** What `.items()` gives, for anything that has it. A QueryDict gives less than its base holds. */
export function mappingOf(value: InstanceValue): DictValue | undefined {
  const mapping = classOf(value).mapping?.(value) ?? baseOf(value);
  return mapping?.kind === 'dict' ? mapping : undefined;
}

/** A built-in value that a `for` loop gets the same from. */
export function iterableOf(value: InstanceValue): Value | undefined {
  return classOf(value).iterable?.(value) ?? mappingOf(value) ?? baseOf(value);
}

/** Whether the class has no row, so that it may be iterable or a mapping for all that is known. */
export function isUnlisted(value: InstanceValue): boolean {
  return listedClass(value) === undefined;
}

/** `isinstance`, for a class other than the type of the base: `builtins.BaseException`, `collections.abc.Set`. */
export function isInstanceOf(value: InstanceValue, qualifiedName: string): boolean {
  return (
    qualifiedName === `${value.module}.${value.name}` ||
    (classOf(value).ancestors?.includes(qualifiedName) ?? false)
  );
}

/** The class's own `isoformat()`, where that is not the one of its base. */
export function ownIsoformat(value: InstanceValue): string | undefined {
  return classOf(value).isoformat?.(value);
}

/** pandas' NaT is a datetime whose fields are all NaN, and most of whose methods raise ValueError. */
export function isNotATime(value: InstanceValue): boolean {
  return ownIsoformat(value) === 'NaT';
}

/** Its attributes and slots, or nothing when the repr does not tell them. */
export function stateOf(value: InstanceValue): State | undefined {
  return classOf(value).state?.(value);
}
