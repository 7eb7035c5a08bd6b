import type { Sign } from '../../syntax/evidence.ts';
import type { ParseContext, Syntax } from '../../syntax/syntax.ts';
import { LimitError } from '../../value/limits.ts';
import type { Value } from '../../value/model.ts';
import { Findings, type Finding } from '../../value/problems.ts';
import { Sources } from '../../value/sources.ts';
import { MEMBER_LENGTH } from '../limits.ts';

/** What every attempt at one text starts from. */
export interface Job extends Pick<ParseContext, 'options' | 'onProgress' | 'isSeries'> {
  text: string;
  /** The text's value, from a caller that has found it to be valid JSON already. */
  parsed?: Value;
}

/** One syntax's reading of the text, with findings of its own. */
export interface Attempt {
  syntax: Syntax;
  context: ParseContext;
  value: Value | undefined;
  /** Set when the text was read well, and it is what it asks for that is past a limit. */
  asksTooMuch?: boolean;
}

export function newContext({ text, options, onProgress, isSeries }: Job): ParseContext {
  return {
    options,
    onProgress,
    isSeries,
    sources: new Sources(text),
    findings: new Findings(),
    trace: [],
    questions: [],
  };
}

const LIMITS_OF_WORK: readonly LimitError['limit'][] = ['foldSteps', 'growth', 'holes', 'yamlTokens'];

export function attempt(syntax: Syntax, job: Job): Attempt {
  const context = newContext(job);
  let asksTooMuch = false;
  const value = context.findings.withinLimits(() => {
    try {
      return syntax.parse(job.text, context);
    } catch (error) {
      asksTooMuch = error instanceof LimitError && LIMITS_OF_WORK.includes(error.limit);
      throw error;
    }
  });
  return { syntax, context, value, asksTooMuch };
}

export function isClean({ value, context }: Attempt): boolean {
  return value !== undefined && context.findings.errorCount === 0;
}

/** An attempt, with what speaks for and against it. */
export interface Candidate extends Attempt {
  /** What speaks for it, as a phrase that follows "because". */
  sign: string;
  /**
   * How much that weighs. `default` is for JSON and JSON Lines, which need no sign, and `named` for JSON's
   * repair of what another language printed.
   */
  weight: Sign['weight'] | 'conclusive' | 'default' | 'named';
  /** The number of places that it could not read. */
  faults: number;
  /** What speaks against it besides its faults. */
  doubt?: string;
  /** Why it is not the text's syntax, however few its faults. */
  objection?: string;
  /** Set when it stands for a format that is not read. Its one finding names that format. */
  isRefusal?: true;
}

/** One error can skip any amount of text, and then counts for about each member that it may have held. */
export function faultsIn({ code, start, end }: Pick<Finding, 'code' | 'start' | 'end'>): number {
  return code === 'stray-text' ? Math.max(1, Math.round((end - start) / MEMBER_LENGTH)) : 1;
}

/** Errors in what a document refers to, which say nothing against the syntax that read it. */
const UNRESOLVED = new Set(['missing-import', 'missing-base', 'unknown-variable', 'cycle']);

function faultsOf({ value, asksTooMuch, context: { findings } }: Attempt): number {
  // A syntax that got as far as a limit was reading the text well.
  if (!value && !findings.all.some(({ code }) => code === 'limit')) return Infinity;
  let faults = 0;
  for (const finding of findings.all) {
    const { severity, code, fix } = finding;
    if (severity !== 'error' || UNRESOLVED.has(code) || (asksTooMuch && code === 'limit')) continue;
    // One such error stands for every value that the syntax could not read.
    faults += code === 'bare-text' ? (fix?.edits.length ?? 1) : faultsIn(finding);
  }
  return faults;
}

export function candidate(syntax: Syntax, job: Job, sign: string, weight: Candidate['weight']): Candidate {
  const result = attempt(syntax, job);
  const doubt = result.value && weight !== 'conclusive' ? syntax.doubt?.(result.value, job.text) : undefined;
  return { ...result, sign, weight, faults: faultsOf(result), doubt };
}
