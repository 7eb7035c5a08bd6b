import { jsnDoubt, jsnKeyReason, jsnSigns } from '../../syntax/jsn/signs.ts';
import type { Syntax } from '../../syntax/syntax.ts';
import { LatePart } from '../../value/late-parts.ts';

export const jsnResolver = new LatePart('jsn', () => import('./resolve.ts'));

export const jsn: Syntax = {
  id: 'jsn',
  label: 'jsn',
  summary: 'Relaxed JSON with imports, inheritance, variables and platform keys.',
  lateParts: [jsnResolver],
  parse: (text, context) => jsnResolver.get().resolveJsn(text, context),
  signs: jsnSigns,
  doubt: jsnDoubt,
  claims: jsnKeyReason,
};
