import type { Assumption } from './assumptions.ts';
import type { EncodingId, IdNumbering, SyntaxId } from './ids.ts';
import { LimitError } from './limits.ts';
import type { Span } from './model.ts';

export type Severity = 'error' | 'warning' | 'info';

export const isError = ({ severity }: { severity: Severity }): boolean => severity === 'error';

/** Replaces the text in the span. */
export interface TextEdit extends Span {
  text: string;
}

export interface Fix {
  title: string;
  edits: TextEdit[];
}

/** A problem as a stage reports it, placed by offsets alone. */
export interface Finding extends Span {
  severity: Severity;
  code: string;
  /** What was found, what was expected and what to try. */
  message: string;
  fix?: Fix;
  /** Another place that explains this one, such as the first of two equal keys. */
  related?: Span & { message: string };
  /** The value concerned, such as `$.rows[0].id`. */
  path?: string;
  /** Something the page can offer to do that is not a text edit. */
  offer?:
    | { action: 'use-syntax'; syntax: SyntaxId }
    /** Reads the text again with these options. `label` names the library whose tags they read. */
    | { action: 'use-tags'; label: string; options: { encoding: EncodingId } }
    | { action: 'use-numbering'; idNumbering: IdNumbering }
    | { action: 'create-file'; name: string }
    /** Adds the finding's `path` to the strings whose JSON is read in their place. */
    | { action: 'unwrap-string' };
}

/** Lines and columns count from 1, columns in code points. Only LF, CRLF and a lone CR end a line. */
export interface Position {
  line: number;
  column: number;
  /** The imported file; absent for the main input. */
  file?: string;
}

export interface Problem extends Finding, Position {}

type Extras = Pick<Finding, 'fix' | 'related' | 'path' | 'offer'>;

/** How many warnings of one kind are listed. */
export const MOST_LISTED = 100;

/** Collects what a stage finds. */
export class Findings {
  readonly all: Finding[] = [];
  errorCount = 0;
  readonly assumptions: Assumption[] = [];
  /** Whether some value has `assumed` set. Without one, no walk in search of them is needed. */
  hasOpenClasses = false;
  readonly #frequent = new Map<string, number>();

  error(code: string, message: string, at: Span, extras?: Extras): void {
    this.add({ severity: 'error', code, message, start: at.start, end: at.end, ...extras });
  }

  warning(code: string, message: string, at: Span, extras?: Extras): void {
    this.add({ severity: 'warning', code, message, start: at.start, end: at.end, ...extras });
  }

  /** A warning that a document can earn without end. The first of a kind are listed, and then one says so. */
  frequentWarning(code: string, message: string, at: Span, extras?: Extras): void {
    const count = (this.#frequent.get(code) ?? 0) + 1;
    this.#frequent.set(code, count);
    if (count <= MOST_LISTED) this.warning(code, message, at, extras);
    else if (count === MOST_LISTED + 1)
      this.warning(code, `${message} Further cases of this are not listed.`, at, extras);
  }

  info(code: string, message: string, at: Span, extras?: Extras): void {
    this.add({ severity: 'info', code, message, start: at.start, end: at.end, ...extras });
  }

  add(finding: Finding): void {
    if (finding.severity === 'error') this.errorCount++;
    this.all.push(finding);
  }

  /** Takes over all that another collected. */
  absorb(other: Findings): void {
    for (const finding of other.all) this.add(finding);
    for (const assumption of other.assumptions) this.assumptions.push(assumption);
    this.hasOpenClasses ||= other.hasOpenClasses;
  }

  /** Runs a stage. Passing a limit gives an error finding and no result. */
  withinLimits<T>(stage: () => T): T | undefined {
    try {
      return stage();
    } catch (error) {
      const passed = asLimitError(error);
      if (!passed) throw error;
      this.error('limit', passed.message, passed);
      return undefined;
    }
  }
}

/** The engine's own ceilings on stack depth, string length and the size of a Map count as ours. */
function asLimitError(error: unknown): LimitError | undefined {
  if (error instanceof LimitError) return error;
  if (!(error instanceof Error)) return undefined;
  if (/call stack|too much recursion/i.test(error.message)) return new LimitError('nesting', 'This value');
  if (/maximum size exceeded/i.test(error.message))
    return new LimitError('growth', 'This many tagged values');
  if (/invalid string length|allocation size overflow/i.test(error.message))
    return new LimitError('outputLength', 'This text');
  return undefined;
}
