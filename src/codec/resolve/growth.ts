import { LIMITS, LimitError } from '../value/limits.ts';
import type { Span, Value } from '../value/model.ts';
import { makeScale } from '../value/weight.ts';

/** Merges and scopes undo sharing, so each object that they make counts for this many characters. */
export const OBJECT_COST = 128;

/** A running total of what resolution adds, so that it stops before building what is past the limit. */
export class Growth {
  readonly weigh: (value: Value) => number = makeScale();
  readonly #subject: string;
  #total = 0;

  constructor(subject: string) {
    this.#subject = subject;
  }

  add(characters: number, at: Span): void {
    this.expect(characters, at);
    this.#total += characters;
  }

  /** Refuses at once what is sure to be added later. */
  expect(characters: number, at: Span): void {
    if (this.#total + characters > LIMITS.growth) throw new LimitError('growth', this.#subject, at);
  }
}
