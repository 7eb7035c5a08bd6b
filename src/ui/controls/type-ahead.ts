import type { Option } from './types.ts';

/** A pause this long starts a new word. */
export const TYPING_PAUSE = 1200;

const wordsOf = (text = ''): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** Whether the text goes on as `typed` does, from its start or from that of any word. Punctuation does not count. */
function continues(text: string | undefined, typed: string, from: 'start' | 'any word'): boolean {
  const words = wordsOf(text);
  return words
    .slice(0, from === 'start' ? 1 : undefined)
    .some((_, index) => words.slice(index).join('').startsWith(typed));
}

/**
 * The option that typing leads to: by its label, or else by a word of its note or its description, so that
 * "mongo" finds Extended JSON. Typing one letter again goes on from `current` to the next with that letter.
 */
export function typedOption<T>(
  options: Option<T>[],
  typed: string,
  current?: Option<T>,
): Option<T> | undefined {
  const letters = wordsOf(typed).join('');
  if (letters === '') return undefined;
  const isRepeat = letters.length > 1 && new Set(letters).size === 1;
  const wanted = isRepeat ? letters[0] : letters;
  const after = isRepeat && current ? options.indexOf(current) + 1 : 0;
  const inTurn = [...options.slice(after), ...options.slice(0, after)];
  return (
    inTurn.find(({ label }) => continues(label, wanted, 'start')) ??
    inTurn.find(({ label, note }) => [label, note].some((text) => continues(text, wanted, 'any word'))) ??
    inTurn.find(({ detail }) => continues(detail, wanted, 'any word'))
  );
}
