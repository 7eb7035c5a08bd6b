import type { TraceEntry, TraceStep } from '../src/codec/value/trace.ts';

/**
 * A substitution's result is the whole string around it, which its first and last steps show. These are the
 * steps between the two, and they end in its own value. Other entries have none.
 */
export function ownSteps({ kind, status, steps = [] }: TraceEntry): TraceStep[] {
  return (kind === 'variable' || kind === 'reference') && status === 'resolved' ? steps.slice(1, -1) : [];
}
