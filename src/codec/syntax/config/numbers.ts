import { float, int, bool, nullValue } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { FloatValue, IntValue, Span, Value } from '../../value/model.ts';

const FLOAT = /^(?:\+|(-))?(?=\.?\d)(\d*)(?:(\.)(\d*))?([eE][+-]?\d+)?$/;

export function keyword(text: string, at: Span): Value | undefined {
  if (text === 'true' || text === 'false') return bool(text === 'true', at);
  return text === 'null' ? nullValue(at) : undefined;
}

/** Reads `+1.5`, `.5`, `5.`, `01.5` or `1e3`, changing no more of the spelling than JSON requires. */
export function looseFloat(text: string, at: Span): FloatValue | undefined {
  const match = FLOAT.exec(text);
  if (!match) return undefined;
  const [, sign = '', whole, point, fraction, exponent = ''] = match;
  if (!point && !exponent) return undefined;
  return float(
    `${sign}${whole.replace(/^0+/, '') || '0'}${point ? `.${fraction || '0'}` : ''}${exponent}`,
    at,
  );
}

/** Reads an integer that has at most a sign, then a `0x`, `0o` or `0b` prefix, then digits. */
export function bigInteger(text: string, at: Span): bigint {
  if (text.length > LIMITS.digits) throw new LimitError('digits', 'This integer', at);
  const magnitude = BigInt(text.replace(/^[+-]/, ''));
  return text.startsWith('-') ? -magnitude : magnitude;
}

export function looseInteger(text: string, at: Span): IntValue {
  return int(/^(?:0|-?[1-9]\d{0,15})$/.test(text) ? text : bigInteger(text, at), at);
}
