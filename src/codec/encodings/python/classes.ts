import { dictOf } from '../../value/build.ts';
import type { RecordValue, Value } from '../../value/model.ts';
import type { Writing } from '../engine/encoding.ts';

// Shared by the libraries that write any instance by its class name and attributes.

export function attributesOf({ fields, items }: Pick<RecordValue, 'fields' | 'items'>): Value {
  return dictOf(fields.map((field, index) => [field, items[index]]));
}

/** The names of an object's members, when all are strings. */
export function memberNames(value: Value): string[] | undefined {
  if (value.kind !== 'dict') return undefined;
  const names = value.keys.flatMap((key) => (key.kind === 'str' ? key.value : []));
  return names.length === value.keys.length ? names : undefined;
}

export function warnLoss(value: Value, writing: Writing, loss: string): void {
  writing.warn(value, 'library-bug', `${writing.encoding.library.name} ${loss}`);
}
