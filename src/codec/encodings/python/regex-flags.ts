import { REGEX_FLAGS } from '../../value/repr/regex.ts';

/** The integer that `re` has for these flag letters. */
export function flagBits(letters: string): number {
  return REGEX_FLAGS.reduce((bits, { letter, bit }) => (letters.includes(letter) ? bits | bit : bits), 0);
}
