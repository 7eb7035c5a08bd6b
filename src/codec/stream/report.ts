import type { ChangeKind } from '../diff/compare.ts';
import type { Verdict } from '../diff/verdict.ts';
import type { Assumption } from '../value/assumptions.ts';
import { MOST_LISTED, type Finding, type Position } from '../value/problems.ts';
import type { StreamProblem } from './stop.ts';

/** A value that the library's reader would not give back as it was. */
export interface Loss extends Position, Pick<StreamProblem, 'message' | 'excerpt'> {
  path: string;
  kind: ChangeKind;
}

/** Gives a finding about some records its place and path in the whole document. */
export interface Locator {
  locate(finding: Finding): StreamProblem;
}

/** Mildest first. */
const VERDICTS: readonly Verdict[] = ['lossless', 'changed', 'unreadable', 'refused'];

/** What a pass has found. It lists the first of each kind, so its size does not grow with the input. */
export class Report {
  readonly problems: StreamProblem[] = [];
  readonly assumptions: (Assumption & Position)[] = [];
  readonly losses: Loss[] = [];
  /** With those that are not listed. */
  lossCount = 0;
  errorCount = 0;
  verdict: Verdict = 'lossless';
  /** False when an assumption or an unknown value could change the verdict or the text. */
  certain = true;
  readonly #counts = new Map<string, number>();

  /** `describe` is called only for a problem that is listed. */
  note(code: string, describe: () => StreamProblem): void {
    const count = (this.#counts.get(code) ?? 0) + 1;
    this.#counts.set(code, count);
    if (count > MOST_LISTED + 1) return;
    const problem = describe();
    if (problem.severity === 'error') this.errorCount++;
    const ending = count > MOST_LISTED ? ' Further cases of this are not listed.' : '';
    this.problems.push({ ...problem, message: problem.message + ending });
  }

  lose(describe: () => Loss): void {
    if (this.lossCount++ < MOST_LISTED) this.losses.push(describe());
  }

  assume(assumption: Assumption, locator: Locator): void {
    const { kind, name } = assumption;
    const isListed = this.assumptions.some((listed) => listed.kind === kind && listed.name === name);
    if ('told' in assumption || isListed || this.assumptions.length >= MOST_LISTED) return;
    const { start, end, line, column } = locator.locate({ ...assumption, severity: 'info', code: kind });
    this.assumptions.push({ ...assumption, start, end, line, column });
  }

  /** The worst verdict on any records is that on all of them. */
  judge(verdict: Verdict): void {
    if (VERDICTS.indexOf(verdict) > VERDICTS.indexOf(this.verdict)) this.verdict = verdict;
  }
}
