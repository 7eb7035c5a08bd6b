import { otherThan, type Chance } from './chance.ts';

const CONSONANTS = 'bcdfghjklmnprstvz';
const VOWELS = 'aeiou';
export const DIGITS = '0123456789';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();
/** From here on, a run of letters and digits is taken for an id, whose pattern of both would tell much. */
const ID_LENGTH = 8;

/** White space, and the marks that are there to be found: curly quotes, invisible characters, an ellipsis. */
export const KEPT_CHARACTERS = String.raw`\s\x07\x08\x1b\u200b-\u200f\u2018-\u201f\u2026\u2060\u2212\ufffd`;

/**
 * By the first code that it is for, the codes that a character is drawn from. Its size in UTF-8 and UTF-16 stays,
 * and so does what a byte can be in UTF-8.
 */
const CLASSES: readonly (readonly [from: number, low: number, high: number])[] = [
  [0x00, 0x0e, 0x1a],
  [0x20, 0x61, 0x7a],
  [0x7f, 0x0e, 0x1a],
  [0x80, 0xae, 0xbf],
  [0xc0, 0xc3, 0xd6],
  [0xe0, 0xe1, 0xec],
  [0xf0, 0xf1, 0xf3],
  [0xf5, 0xf8, 0xff],
  [0x100, 0x430, 0x44f],
  [0x800, 0x30a1, 0x30f3],
  [0xd800, 0xd800, 0xdbff],
  [0xdc00, 0xdc00, 0xdfff],
  [0xe000, 0x30a1, 0x30f3],
  [0x10000, 0x1f400, 0x1f43e],
];

export function otherCode(code: number, chance: Chance): number {
  const [, low, high] = CLASSES.findLast(([from]) => from <= code) ?? CLASSES[0];
  return otherThan(code, () => chance.between(low, high));
}

export function otherHex(digits: string, chance: Chance): string {
  const drawn = otherThan(digits.toLowerCase(), () => chance.spell(`${DIGITS}abcdef`, digits.length));
  return /[A-F]/.test(digits) ? drawn.toUpperCase() : drawn;
}

/** Without quotes, its first character and the presence of a letter decide whether it is a name or a number. */
function otherId(word: string, chance: Chance): string {
  const isHex = /^(?:[\da-f]+|[\dA-F]+)$/.test(word);
  const cases = (/[a-z]/.test(word) ? LOWER : '') + (/[A-Z]/.test(word) ? UPPER : '');
  const letters = isHex ? cases.slice(0, 6) : cases;
  const first = chance.pick(/^\d/.test(word) ? DIGITS.slice(1) : letters);
  return first + chance.pick(letters.replace(/e/gi, '')) + chance.spell(letters + DIGITS, word.length - 2);
}

function pronounceable(word: string, chance: Chance): string {
  let isVowel = chance.between(0, 3) === 0;
  let drawn = '';
  for (const character of word) {
    const letter = chance.pick(isVowel ? VOWELS : CONSONANTS);
    if (character <= '9') drawn += chance.pick(DIGITS);
    else drawn += character <= 'Z' ? letter.toUpperCase() : letter;
    isVowel = !isVowel;
  }
  return drawn;
}

/** For a run of ASCII letters and digits that has a letter. */
export function otherWord(word: string, chance: Chance): string {
  const isId = word.length >= ID_LENGTH && /\d.*[a-z]|^[a-f\d]+$/i.test(word);
  return otherThan(word, () => (isId ? otherId : pronounceable)(word, chance));
}
