import { decodeTags } from '../encodings/decode.ts';
import type { Encoding } from '../encodings/engine/encoding.ts';
import type { Assumption } from '../value/assumptions.ts';
import type { Value } from '../value/model.ts';
import type { Findings } from '../value/problems.ts';
import type { TraceEntry } from '../value/trace.ts';
import { convertNumbers } from './convert-numbers.ts';
import type { ReadOptions } from './options.ts';
import { settleClasses } from './settle-classes.ts';

export const declaresTypes = ({ customTypes = [] }: ReadOptions): boolean => customTypes.length > 0;

/** Reads the encoding's tags, converts numbers and settles classes. May throw a `LimitError`. */
export function meaningOf(
  json: Value,
  encoding: Encoding | undefined,
  options: ReadOptions,
  findings: Findings,
  trace?: TraceEntry[],
): { value: Value; assumptions: Assumption[] } {
  const { numbers = 'as-written', customTypes = [], classes = {} } = options;
  const decoded = encoding
    ? decodeTags(json, encoding, { types: customTypes, options, findings, trace })
    : json;
  const value = numbers === 'as-written' ? decoded : convertNumbers(decoded, json, numbers);
  if (!findings.hasOpenClasses && !declaresTypes(options))
    return { value, assumptions: findings.assumptions };
  const settled = settleClasses(value, classes, customTypes);
  return { value: settled.value, assumptions: [...findings.assumptions, ...settled.assumptions] };
}
