import type { Span, Value } from './model.ts';

/** One move on the way from the written text to the result. */
export interface TraceStep {
  /** A short phrase, such as `<db.host> is` or `overrides`. */
  label: string;
  /** The text or value at this step. */
  text: string;
  /** Where it was written. */
  source?: Span;
}

/** How one tag, reference or merge resolved. The span is where it is written. */
export interface TraceEntry extends Span {
  kind: 'tag' | 'reference' | 'action' | 'variable' | 'inherit' | 'import' | 'merge' | 'platform';
  /** As the text spells it: `datetime`, `$oid`, `<db.host>`, `${dir}`. */
  label: string;
  /** `kept` is a tag or key that was recognised and deliberately left as it is. */
  status: 'resolved' | 'failed' | 'kept';
  result?: Value;
  /** Why it failed or was kept, or what else is worth knowing. */
  note?: string;
  steps?: TraceStep[];
  /** Where go-to-definition leads. */
  definition?: Span;
}
