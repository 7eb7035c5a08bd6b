export type Check<T> = (value: unknown) => value is T;

/** A check for every member, so that adding one to the type does not compile until it can be stored. */
export type Checks<T> = { [K in keyof T]-?: Check<Exclude<T[K], undefined>> };

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function oneOf<const T>(...choices: T[]): Check<T> {
  return (value): value is T => choices.includes(value as T);
}

export function either<A, B>(first: Check<A>, second: Check<B>): Check<A | B> {
  return (value) => first(value) || second(value);
}

export function wholeNumberUpTo(most: number): Check<number> {
  return (value): value is number =>
    typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= most;
}

export function listOf<T>(check: Check<T>): Check<T[]> {
  return (value): value is T[] => Array.isArray(value) && value.every(check);
}

/** An object with these members and no others. */
export function objectOf<T>(checks: Checks<T>): Check<T> {
  const members = Object.entries<Check<unknown>>(checks);
  return (value): value is T =>
    isObject(value) &&
    Object.keys(value).length === members.length &&
    members.every(([name, check]) => check(value[name]));
}
