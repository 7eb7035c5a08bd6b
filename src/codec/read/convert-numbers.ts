import { float, make } from '../value/build.ts';
import type { FloatValue, Value } from '../value/model.ts';
import { decimalText, isFiniteText } from '../value/numbers.ts';
import { transformGraph, visit } from '../value/walk.ts';

export function convertNumber(number: FloatValue, form: 'float' | 'decimal'): Value {
  if (form === 'float') return float(Number(number.text), number);
  return make('decimal', { text: decimalText(number.text, number) ?? number.text }, number);
}

/**
 * Applies the `numbers` option to the numbers that `json` spells and that are still numbers in `decoded`.
 * Tags are read first, because their payloads need plain numbers and their results already have a type.
 */
export function convertNumbers(decoded: Value, json: Value, form: 'float' | 'decimal'): Value {
  const spelled = decoded === json ? undefined : new Set<Value>();
  if (spelled) visit(json, (value) => void (value.kind === 'float' && spelled.add(value)));
  return transformGraph(decoded, (value) =>
    value.kind === 'float' && isFiniteText(value.text) && (spelled?.has(value) ?? true)
      ? convertNumber(value, form)
      : value,
  );
}
