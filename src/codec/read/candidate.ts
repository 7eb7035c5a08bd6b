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
