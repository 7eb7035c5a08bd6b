import { MAX_PYTHON_DIGITS } from '../../value/limits.ts';
import { repeatedKeys } from '../../value/members.ts';
import type { NumberValue, Value } from '../../value/model.ts';
import { quantityKey } from '../../value/numbers.ts';
import { visit } from '../../value/walk.ts';
import { censusOf } from './census.ts';

/** A double holds any decimal of this many digits, if it has no exponent. */
const SAFE_LENGTH = 15;
const EXPONENT = /e/i;

function survivesPython({ kind, text }: NumberValue): boolean {
  if (kind === 'int') return text.length <= MAX_PYTHON_DIGITS;
  if (text.length <= SAFE_LENGTH && !EXPONENT.test(text)) return true;
  const read = String(Number(text));
  return read === text || quantityKey(read) === quantityKey(text);
}

/** Whether Python's `json` gives this JSON back as it was, when its reader's hook looks for `tagKey` alone. */
export function isOrdinaryJson(json: Value, tagKey?: string): boolean {
  for (const keys of censusOf(json).keyLists)
    if (repeatedKeys(keys).length > 0 || keys.some((key) => key.kind === 'str' && key.value === tagKey))
      return false;
  let isOrdinary = true;
  visit(
    json,
    (value) => (isOrdinary &&= (value.kind !== 'int' && value.kind !== 'float') || survivesPython(value)),
  );
  return isOrdinary;
}
