import { jsnDoubt, jsnKeyReason, jsnSigns } from '../../syntax/jsn/signs.ts';
import { checkNesting } from '../../syntax/config/nesting.ts';
import type { Syntax } from '../../syntax/syntax.ts';
import { checkGrowth } from '../../value/weight.ts';
import { loadFile } from './imports.ts';
import { Resolution } from './resolution.ts';
import { substituteVariables } from './variables.ts';

export const jsn: Syntax = {
  id: 'jsn',
  label: 'jsn',
  summary: 'Relaxed JSON with imports, inheritance, variables and platform keys.',
  parse(text, context) {
    const resolution = new Resolution(context);
    const merged = loadFile({ text, base: 0 }, resolution);
    if (!merged) return undefined;
    const value = substituteVariables(merged, resolution);
    checkGrowth(value, 'What variables make of this document');
    checkNesting(value);
    resolution.settleTrace();
    context.trace.sort((left, right) => left.start - right.start);
    return value;
  },
  signs: jsnSigns,
  doubt: jsnDoubt,
  claims: jsnKeyReason,
};
