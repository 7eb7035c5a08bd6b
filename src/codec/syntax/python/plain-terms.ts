import type { StrValue, Value } from '../../value/model.ts';
import { isSpelledAt } from '../scanning/characters.ts';
import type { Scanner } from '../scanning/scanner.ts';
import { readPlainNumber } from './numbers.ts';

// Fast paths for what makes up most of a large repr. None of them moves the scanner unless it succeeds.

/** A string without escapes that a separator or a closing bracket follows directly. */
export function readPlainString(scanner: Scanner, quote: number): StrValue | undefined {
  const { text, at: start } = scanner;
  for (let position = start + 1; position < text.length - 1; position++) {
    const code = text.charCodeAt(position);
    if (code === quote) {
      const next = text.charCodeAt(position + 1);
      if (next !== 0x2c && next !== 0x3a && next !== 0x7d && next !== 0x5d && next !== 0x29) break;
      scanner.at = position + 1;
      return { kind: 'str', start, end: position + 1, value: text.slice(start + 1, position) };
    }
    if (code === 0x5c || code <= 0x0d) break;
  }
  return undefined;
}

function readPlainWord(scanner: Scanner, word: 'None' | 'True' | 'False'): Value | undefined {
  const { text, at: start } = scanner;
  const end = start + word.length;
  const next = isSpelledAt(text, start, word) ? text.charCodeAt(end) : 0;
  if (next !== 0x2c && next !== 0x7d && next !== 0x5d && next !== 0x29) return undefined;
  scanner.at = end;
  return word === 'None'
    ? { kind: 'null', start, end }
    : { kind: 'bool', start, end, value: word === 'True' };
}

/** A plain string, number, None, True or False, whose first character is `code`. */
export function readPlainTerm(scanner: Scanner, code: number): Value | undefined {
  if (code === 0x27 || code === 0x22) return readPlainString(scanner, code);
  if (code <= 0x39) return code >= 0x2d ? readPlainNumber(scanner) : undefined;
  if (code === 0x4e) return readPlainWord(scanner, 'None');
  if (code === 0x54) return readPlainWord(scanner, 'True');
  return code === 0x46 ? readPlainWord(scanner, 'False') : undefined;
}
