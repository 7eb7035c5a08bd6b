import type { Value } from '../../../value/model.ts';
import type { Findings } from '../../../value/problems.ts';
import { visitThroughout } from '../../../value/walk.ts';

/** A text's reading, as printed data or as a program. */
export interface Attempt {
  value: Value | undefined;
  findings: Findings;
}

/** Its errors, and the values of which it does not even know the type. */
export function doubtsOf({ value, findings }: Attempt): number {
  const unknowns = findings.all.filter(({ code }) => code === 'not-evaluated');
  const typed = new Set<number>();
  if (value && unknowns.length > 0)
    visitThroughout(
      value,
      (inner) => void (inner.kind === 'opaque' && inner.specimen && typed.add(inner.start)),
    );
  return findings.errorCount + unknowns.filter(({ start }) => !typed.has(start)).length;
}
