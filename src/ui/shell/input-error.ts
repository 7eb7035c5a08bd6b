import type { ProblemRow, Report } from '../../../worker/protocol.ts';

/** The most serious problem, if it is an error in an input and not in writing it. */
export function inputError(report: Report | undefined): ProblemRow | undefined {
  const headline = report?.headline;
  return headline?.severity === 'error' && !headline.pane ? headline : undefined;
}
