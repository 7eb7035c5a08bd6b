import type { ClassName } from '../model.ts';
import { ADDRESSES } from './addresses.ts';
import { DATABASES } from './databases.ts';
import { EXCEPTIONS } from './exceptions.ts';
import type { ClassRow } from './row.ts';
import { SCIENCE } from './science.ts';
import { STANDARD } from './standard.ts';
import { WEB } from './web.ts';

export const CLASSES: readonly ClassRow[] = [
  ...STANDARD,
  ...EXCEPTIONS,
  ...ADDRESSES,
  ...WEB,
  ...DATABASES,
  ...SCIENCE,
];

const BY_PATH = new Map(CLASSES.map((row) => [`${row.module}.${row.name}`, row]));

export function listedClass({ module, name }: ClassName): ClassRow | undefined {
  return BY_PATH.get(`${module}.${name}`);
}

/** Of a class that has no row, it is known only that it subclasses no built-in type. */
export function classOf({ module, name }: Required<ClassName>): ClassRow {
  return listedClass({ module, name }) ?? { module, name, form: 'hidden' };
}
