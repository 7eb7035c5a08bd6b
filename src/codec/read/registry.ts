import { json } from '../syntax/json/syntaxes.ts';
import type { Syntax } from '../syntax/syntax.ts';

/** In menu order. When two syntaxes read a text equally well, detection takes the earlier. */
// prettier-ignore
export const SYNTAXES: readonly Syntax[] = [
  json,
];

export function syntaxById(id: string): Syntax | undefined {
  return SYNTAXES.find((syntax) => syntax.id === id);
}
