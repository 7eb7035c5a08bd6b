import type { ParseContext, Syntax } from '../syntax/syntax.ts';
import type { Value } from '../value/model.ts';
import { Findings } from '../value/problems.ts';
import { Sources } from '../value/sources.ts';

/** What every attempt at one text starts from. */
export interface Job extends Pick<ParseContext, 'options' | 'onProgress'> {
  text: string;
}

/** One syntax's reading of the text, with findings of its own. */
export interface Attempt {
  syntax: Syntax;
  context: ParseContext;
  value: Value | undefined;
}

export function newContext({ text, options, onProgress }: Job): ParseContext {
  return {
    options,
    onProgress,
    sources: new Sources(text),
    findings: new Findings(),
    trace: [],
    questions: [],
  };
}

export function attempt(syntax: Syntax, job: Job): Attempt {
  const context = newContext(job);
  return { syntax, context, value: context.findings.withinLimits(() => syntax.parse(job.text, context)) };
}

export function isClean({ value, context }: Attempt): boolean {
  return value !== undefined && context.findings.errorCount === 0;
}

/** An attempt, with what speaks for and against it. */
export interface Candidate extends Attempt {
  /** What speaks for it, as a phrase that follows "because". */
  sign: string;
  /** How much that weighs. `default` is for JSON and JSON Lines, which every rival is measured against. */
  weight: 'conclusive' | 'default' | 'strong' | 'weak';
  /** The number of places that it could not read. */
  faults: number;
  /** Why it is not the text's syntax, however few its faults. */
  objection?: string;
}

/** Errors in what a document refers to, which say nothing against the syntax that read it. */
const UNRESOLVED = new Set(['missing-import', 'missing-base', 'unknown-variable', 'cycle']);

function faultsOf({ value, context: { findings } }: Attempt): number {
  // A syntax that got as far as a limit was reading the text well.
  if (!value && !findings.all.some(({ code }) => code === 'limit')) return Infinity;
  let faults = 0;
  for (const { severity, code, fix } of findings.all) {
    if (severity !== 'error' || UNRESOLVED.has(code)) continue;
    // One such error stands for every value that the syntax could not read.
    faults += code === 'bare-text' ? (fix?.edits.length ?? 1) : 1;
  }
  return faults;
}

export function candidate(syntax: Syntax, job: Job, sign: string, weight: Candidate['weight']): Candidate {
  const result = attempt(syntax, job);
  return { ...result, sign, weight, faults: faultsOf(result) };
}
