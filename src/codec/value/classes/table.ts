import { LatePart } from '../late-parts.ts';
import type { ClassName } from '../model.ts';
import type { ClassRow } from './row.ts';

export const classRows = new LatePart('Python’s classes', () => import('./rows.ts'));

export function listedClass({ module, name }: ClassName): ClassRow | undefined {
  return classRows.get().BY_PATH.get(`${module}.${name}`);
}

/** Of a class that has no row, it is known only that it subclasses no built-in type. */
export function classOf({ module, name }: Required<ClassName>): ClassRow {
  return listedClass({ module, name }) ?? { module, name, form: 'hidden' };
}
