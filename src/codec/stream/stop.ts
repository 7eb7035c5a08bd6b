import type { ReadOptions } from '../read/options.ts';
import type { EncodingId } from '../value/ids.ts';
import type { Problem } from '../value/problems.ts';
import type { ReadStep } from '../value/steps.ts';

export interface StreamProblem extends Problem {
  /** The line, or the part of it near the problem, and the problem's column in that text. */
  excerpt?: { text: string; column: number };
  /** The options that the message advises. */
  instead?: ReadOptions;
}

/** What one pass over the input knows from those before it. */
export interface Hindsight {
  isLines?: boolean;
  /** Whether even a huge record must stay in one piece, as it may be a tag. */
  keepsRecordsWhole?: boolean;
  /** What detection chose once it had seen enough. */
  tags?: { id: EncodingId | 'none'; step: ReadStep };
}

/**
 * What would get past a stop: another pass, the whole-document path, that path if the text is in another syntax
 * or can be repaired, or nothing.
 */
export type Remedy = Hindsight | 'whole' | 'tolerance' | 'none';

/** A way on that the caller can choose. `advice` is a whole sentence. */
export interface Alternative {
  options: ReadOptions;
  advice: string;
}

/** Ends a pass that cannot go on and be sure of giving what the whole-document path would. */
export class Stop extends Error {
  readonly remedy: Remedy;
  readonly #problem: StreamProblem;
  readonly #alternative: Alternative | undefined;

  constructor(problem: StreamProblem, remedy: Remedy, alternative?: Alternative) {
    super(problem.message);
    this.#problem = problem;
    this.remedy = remedy;
    this.#alternative = alternative;
  }

  /** The problem to report, with a sentence on why the remedy could not be had. */
  explained(obstacle?: string): StreamProblem {
    const message = [this.message, obstacle, this.#alternative?.advice].filter(Boolean).join(' ');
    return { ...this.#problem, message, ...(this.#alternative && { instead: this.#alternative.options }) };
  }
}

export const LEAVE_TAGS: Alternative = {
  options: { encoding: 'none' },
  advice: 'To stream it with its tags left as they are, name the encoding none.',
};

/** A stop that concerns no place in the text. */
export function stopAtStart(code: string, message: string, remedy: Remedy, alternative?: Alternative): Stop {
  return new Stop(
    { severity: 'error', code, message, start: 0, end: 0, line: 1, column: 1 },
    remedy,
    alternative,
  );
}
