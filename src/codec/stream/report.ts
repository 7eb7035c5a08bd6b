import type { ChangeKind } from '../diff/compare.ts';
import type { Verdict } from '../diff/verdict.ts';
import type { Assumption } from '../value/assumptions.ts';
import { MOST_LISTED, type Finding, type Position, type Problem } from '../value/problems.ts';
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

/** Rewrites the path of a finding about a list of some values, given where each of those really is. */
export function withTruePath<T extends { path?: string; message: string }>(
  about: T,
  pathOf: (position: number) => string,
): T {
  const { path, message } = about;
  const [step, position] = /^\$\[(\d+)\]/.exec(path ?? '') ?? [];
  if (path === undefined || step === undefined) return about;
  const truePath = pathOf(Number(position)) + path.slice(step.length);
  return { ...about, path: truePath, message: message.replace(path, () => truePath) };
}

/** Rewrites the path of a finding about a value that was taken by itself, and really lies at `outer`. */
export function underPath<T extends { path?: string; message: string }>(about: T, outer: string): T {
  const { path = '$', message } = about;
  const truePath = outer + path.slice(1);
  return { ...about, path: truePath, message: message.replace(` at ${path}`, () => ` at ${truePath}`) };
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

  readonly #onProblem: ((problem: Problem) => void) | undefined;

  /** `onProblem` hears what is listed, but for errors. */
  constructor(onProblem?: (problem: Problem) => void) {
    this.#onProblem = onProblem;
  }

  /** `describe` is called only for a problem that is listed. */
  note(code: string, describe: () => StreamProblem): void {
    const count = (this.#counts.get(code) ?? 0) + 1;
    this.#counts.set(code, count);
    if (count > MOST_LISTED + 1) return;
    const problem = describe();
    const ending = count > MOST_LISTED ? ' Further cases of this are not listed.' : '';
    const listed = { ...problem, message: problem.message + ending };
    this.problems.push(listed);
    if (problem.severity === 'error') this.errorCount++;
    else this.#onProblem?.(listed);
  }

  /** Warns of bytes that followed the compressed data, if there is such a message. */
  noteLeftOut(message: string | undefined): void {
    const place = { start: 0, end: 0, line: 1, column: 1 };
    if (message) this.note('left-out', () => ({ severity: 'warning', code: 'left-out', message, ...place }));
  }

  lose(describe: () => Loss): void {
    if (this.lossCount++ < MOST_LISTED) this.losses.push(describe());
  }

  assume(assumption: Assumption, locator: Locator): void {
    const { kind, name } = assumption;
    const isListed = this.assumptions.some((listed) => listed.kind === kind && listed.name === name);
    if ('told' in assumption || isListed || this.assumptions.length >= MOST_LISTED) return;
    const problem = locator.locate({ ...assumption, severity: 'info', code: 'assumption' });
    const { start, end, line, column } = problem;
    this.assumptions.push({ ...assumption, start, end, line, column });
    this.#onProblem?.(problem);
  }

  /** The worst verdict on any records is that on all of them. */
  judge(verdict: Verdict): void {
    if (VERDICTS.indexOf(verdict) > VERDICTS.indexOf(this.verdict)) this.verdict = verdict;
  }
}
