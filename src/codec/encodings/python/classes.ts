import type { Value } from '../../value/model.ts';
import type { Writing } from '../engine/encoding.ts';

// Shared by the libraries that write any instance by its class name and attributes.

/** The names of an object's members, when all are strings. */
export function memberNames(value: Value): string[] | undefined {
  if (value.kind !== 'dict') return undefined;
  const names = value.keys.flatMap((key) => (key.kind === 'str' ? key.value : []));
  return names.length === value.keys.length ? names : undefined;
}

export function warnLoss(value: Value, writing: Writing, loss: string): void {
  writing.warn(value, 'library-bug', `${writing.encoding.library.name} ${loss}`);
}
