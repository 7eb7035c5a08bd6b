import { checkNesting } from '../../syntax/config/nesting.ts';
import type { ParseContext } from '../../syntax/syntax.ts';
import type { Value } from '../../value/model.ts';
import { checkGrowth } from '../../value/weight.ts';
import { loadFile } from './imports.ts';
import { Resolution } from './resolution.ts';
import { substituteVariables } from './variables.ts';

export function resolveJsn(text: string, context: ParseContext): Value | undefined {
  const resolution = new Resolution(context);
  const merged = loadFile({ text, base: 0 }, resolution);
  if (!merged) return undefined;
  const value = substituteVariables(merged, resolution);
  checkGrowth(value, 'What variables make of this document');
  checkNesting(value);
  resolution.settleTrace();
  context.trace.sort((left, right) => left.start - right.start);
  return value;
}
