import { kindOf } from './kinds/table.ts';
import { dereference } from './members.ts';
import { MAIN, type ClassName, type Value } from './model.ts';

/** A class whose module is not known counts as the main script's. */
export function qualifiedName({ module = MAIN, name }: ClassName): string {
  return `${module}.${name}`;
}

/** JSON has JavaScript's names, but its numbers stay as they are spelled. */
export type Language = 'python' | 'javascript' | 'json';

/** What a user of the language calls the value's type: `dict` or `object`, `Decimal`, `Point`. */
export function typeName(named: Value, language: Language = 'python'): string {
  const value = dereference(named);
  const row = kindOf(value);
  const names = typeof row.names === 'function' ? row.names(value) : row.names;
  return typeof names === 'string' ? names : names[language === 'python' ? 0 : 1];
}

/** Whether plain JSON has this very type. */
export function isJsonType(value: Value): boolean {
  if (value.kind === 'dict' || value.kind === 'int') return value.subtype === undefined;
  return ['null', 'bool', 'float', 'str', 'list'].includes(value.kind);
}
