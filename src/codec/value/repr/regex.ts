import type { RegexValue } from '../model.ts';
import { stringRepr } from '../strings.ts';

/** The flags of `re`, in the order that `repr()` lists them. */
export const REGEX_FLAGS = [
  { letter: 'i', name: 'IGNORECASE', bit: 2 },
  { letter: 'l', name: 'LOCALE', bit: 4 },
  { letter: 'm', name: 'MULTILINE', bit: 8 },
  { letter: 's', name: 'DOTALL', bit: 16 },
  { letter: 'u', name: 'UNICODE', bit: 32 },
  { letter: 'x', name: 'VERBOSE', bit: 64 },
  { letter: 'a', name: 'ASCII', bit: 256 },
] as const;

/** `repr()` of a pattern cuts it to this many characters. */
const PATTERN_LENGTH = 200;

/** The flags as `re.IGNORECASE|re.DOTALL`. */
export function flagNames(flags: string): string {
  return REGEX_FLAGS.flatMap(({ letter, name }) => (flags.includes(letter) ? [`re.${name}`] : [])).join('|');
}

export function regexRepr({ pattern, flags, dialect }: RegexValue): string {
  const names = flagNames(dialect === 'bson' ? flags : flags.replace('u', ''));
  if (dialect === 'bson') return `Regex(${stringRepr(pattern)}, ${names || 0})`;
  const shown = Array.from(stringRepr(pattern)).slice(0, PATTERN_LENGTH).join('');
  return `re.compile(${shown}${names && `, ${names}`})`;
}
