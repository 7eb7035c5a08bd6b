import type { Value } from '../value/model.ts';
import { shorten } from '../value/strings.ts';
import { visit } from '../value/walk.ts';
import { MOST_VALUES_DOUBTED } from './limits.ts';

/** Something in a text that speaks for a syntax. */
export interface Sign {
  /** A phrase that follows "because": `it has a call such as ObjectId(…)`. */
  reason: string;
  /** Only this syntax has an `own` sign. A `lenient` one says no more than that the grammar fits. */
  weight: 'own' | 'typical' | 'lenient';
}

export const ownSign = (reason: string): Sign => ({ reason, weight: 'own' });
export const lenientSign = (reason: string): Sign => ({ reason, weight: 'lenient' });

/** A reason by itself is a typical sign. */
export const asSign = (sign: Sign | string): Sign =>
  typeof sign === 'string' ? { reason: sign, weight: 'typical' } : sign;

/** Speaks against a reading that takes for a string some unquoted text that means more in another language. */
export function doubtBareText(root: Value, text: string, foreign: RegExp): string | undefined {
  let found: string | undefined;
  let seen = 0;
  visit(root, (value) => {
    if (found !== undefined || ++seen > MOST_VALUES_DOUBTED) return false;
    const isBare = value.kind === 'str' && text.slice(value.start, value.end).trim() === value.value;
    if (isBare && foreign.test(value.value)) found = value.value;
    return true;
  });
  return found && `it takes ${shorten(found, 40)} for a string`;
}
