import { spanOf, STEP_LENGTH, trace, valueStep } from '../syntax/config/tracing.ts';
import type { ParseContext } from '../syntax/syntax.ts';
import { str } from '../value/build.ts';
import type { Span, StrValue, Value } from '../value/model.ts';
import type { TraceEntry, TraceStep } from '../value/trace.ts';
import { TRACE_STEPS_PER_END } from './limits.ts';

/**
 * Text that is being put together. The engine joins long strings without copying until someone reads
 * them, so traces read `shown` instead: the start of the text, with secrets masked.
 */
export interface Expansion {
  text: string;
  shown: string;
  /** How its own tags were replaced. */
  steps: TraceStep[];
}

export function literal(text: string): Expansion {
  return { text, shown: text.slice(0, STEP_LENGTH), steps: [] };
}

export function extend(whole: Expansion, part: Expansion, steps: readonly TraceStep[] = []): void {
  whole.text += part.text;
  if (whole.shown.length < STEP_LENGTH) whole.shown += part.shown.slice(0, STEP_LENGTH - whole.shown.length);
  whole.steps.push(...steps);
  const excess = whole.steps.length - 2 * TRACE_STEPS_PER_END;
  if (excess > 1) whole.steps.splice(TRACE_STEPS_PER_END, excess, { label: 'and so on', text: '…' });
}

export function textStep(label: string, { shown }: Expansion, source?: Span): TraceStep {
  return valueStep(label, str(shown), source);
}

/** The story of a tag that leads to `target`: how that is written, its own tags, and what it comes to. */
export function lookupSteps(
  tag: string,
  target: Value,
  inner: readonly TraceStep[],
  outcome: Value,
): TraceStep[] {
  if (inner.length === 0) return [valueStep(`${tag} is`, outcome, target)];
  return [
    valueStep(`${tag} is written`, target, target),
    ...inner,
    valueStep(`so ${tag} is`, outcome, target),
  ];
}

/** One tag in a string, and what became of it. */
export interface Substitution extends Pick<TraceEntry, 'kind' | 'label' | 'status' | 'note'> {
  at: Span;
  steps: TraceStep[];
  definition?: Span;
}

/** Traces each tag of a finished string. `outcome` is the result as it may be shown. */
export function traceSubstitutions(
  context: ParseContext,
  substitutions: readonly Substitution[],
  { written, result, outcome }: { written: StrValue; result: Value; outcome: Value },
): void {
  for (const { at, steps, definition, ...entry } of substitutions)
    trace(context, at, () => ({
      ...entry,
      result,
      steps: [valueStep('written', written, written), ...steps, valueStep('result', outcome)],
      ...(definition && { definition: spanOf(definition) }),
    }));
}
