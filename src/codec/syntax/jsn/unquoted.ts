import { int, str } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Span, Value } from '../../value/model.ts';
import { bigInteger, keyword, looseFloat, looseInteger } from '../config/numbers.ts';
import { cite } from '../config/reader.ts';

const BITS_PER_DIGIT = Math.log2(10);
const DECIMAL = /^[+-]?\d+$/;

/** Bare text that the language refuses. Quotes make a string of it. */
interface Refusal {
  code: string;
  message: string;
}

export function hasShift(text: string): boolean {
  return text.includes('<<') || text.includes('>>');
}

/** What a value without quotes means. */
export function typeBare(text: string, at: Span): Value | Refusal {
  if (/^(?:0x[0-9a-fA-F]+|0b[01]+|[+-]?(?:0|[1-9]\d*))$/.test(text)) return looseInteger(text, at);
  if (hasShift(text)) return evaluateShifts(text, at);
  const float = looseFloat(text, at);
  if (/^[+-]?0\d/.test(text) && (float || DECIMAL.test(text)))
    return { code: 'bad-number', message: `${cite(text)} has a leading zero. Remove it, or quote the text.` };
  if (/^[+-]?\d[\d_]*$/.test(text) && !text.endsWith('_'))
    return { code: 'bad-number', message: `${cite(text)} has an underscore. Remove it, or quote the text.` };
  if (/[ \t]/.test(text))
    return { code: 'bare-space', message: `Text without quotes cannot hold spaces. Quote ${cite(text)}.` };
  return float ?? keyword(text, at) ?? str(text, at);
}

function evaluateShifts(text: string, at: Span): Value | Refusal {
  // One allowance for the whole expression bounds the work as well as the result.
  let bitsLeft = LIMITS.digits * BITS_PER_DIGIT;
  let result = 0n;
  for (const term of text.split('|')) {
    const parts = term.split(/(<<|>>)/).map((part) => part.trim());
    const wrong = parts.find((part, index) => index % 2 === 0 && !(index ? /^\+?\d+$/ : DECIMAL).test(part));
    if (wrong !== undefined) {
      const message = `Expected a decimal integer in this bit shift but found ${wrong ? cite(wrong) : 'nothing'}. Write it like 1 << 3 | 1, or quote the text.`;
      return { code: 'bad-shift', message };
    }
    bitsLeft -= term.length;
    for (let index = 1; index < parts.length; index += 2)
      if (parts[index] === '<<') bitsLeft -= Number(parts[index + 1]);
    if (bitsLeft < 0) throw new LimitError('digits', 'This bit shift', at);
    let value = bigInteger(parts[0], at);
    for (let index = 1; index < parts.length; index += 2) {
      const count = BigInt(parts[index + 1]);
      value = parts[index] === '<<' ? value << count : value >> count;
    }
    result |= value;
  }
  return int(result, at);
}
