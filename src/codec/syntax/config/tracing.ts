import type { Span, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { grouped } from '../../value/strings.ts';
import type { TraceEntry, TraceStep } from '../../value/trace.ts';
import { SYNTAX_LIMITS } from '../limits.ts';
import type { ParseContext } from '../syntax.ts';

/** Characters of one step's text. */
export const STEP_LENGTH = 120;

export function isTracing(context: ParseContext): boolean {
  return context.trace.length < SYNTAX_LIMITS.traceEntries;
}

/** Adds an entry to the trace. It is only built while there is room. */
export function trace(context: ParseContext, at: Span, build: () => Omit<TraceEntry, keyof Span>): void {
  if (!isTracing(context)) return;
  context.trace.push({ start: at.start, end: at.end, ...build() });
  if (isTracing(context)) return;
  const message = `Only the first ${grouped(SYNTAX_LIMITS.traceEntries)} references and merges are traced. The value is complete.`;
  context.findings.info('trace-cut', message, at);
}

/** The place alone, so that a trace does not hold on to nodes. */
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function valueStep(label: string, value: Value, source?: Span): TraceStep {
  const text = preview(value, STEP_LENGTH);
  return source ? { label, text, source: spanOf(source) } : { label, text };
}
