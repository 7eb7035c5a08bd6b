import { str } from '../../value/build.ts';
import type { Span, Value } from '../../value/model.ts';
import { keyword, looseFloat, looseInteger } from '../config/numbers.ts';

const INTEGER = /^[+-]?(?:\d[\d_]*|0x[\da-f_]+|0o[0-7_]+|0b[01_]+)$/i;

/** What trimmed text without quotes means: a keyword, a number, or else itself. */
export function typeBare(text: string, at: Span): Value {
  if (INTEGER.test(text) && !text.endsWith('_')) return looseInteger(text.replaceAll('_', ''), at);
  return keyword(text, at) ?? looseFloat(text, at) ?? str(text, at);
}
