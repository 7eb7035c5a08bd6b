import type { Encoding } from '../encodings/engine/encoding.ts';
import type { EncodingId } from '../value/ids.ts';
import type { Outcome } from './outcome.ts';

export type NeedId = 'any-reader' | 'types-back';

/** One thing that a person may want of a library. */
export interface Need {
  id: NeedId;
  /** The pane whose library the person has already. */
  role: Encoding['role'];
  admits(encoding: Encoding): boolean;
  /** The libraries meant for any data, best first. Any other is named only when none of these will do. */
  preferred: readonly EncodingId[];
  /** Worst first, so that the first count that differs decides. The need is met when all are 0. */
  faults(outcome: Outcome): number[];
}

const failures = ({ refusalCount, doubt, verdict }: Outcome): number[] => [
  refusalCount,
  Number(doubt?.cause === 'unknown'),
  Number(verdict === 'unreadable'),
];

/** `plain` is this project's own, and no library that anyone has. */
const isLibrary = ({ id }: Encoding): boolean => id !== 'plain';

export const ANY_READER: Need = {
  id: 'any-reader',
  role: 'compat',
  // Relaxed Extended JSON still has tags.
  admits: (encoding) => isLibrary(encoding) && encoding.role === 'compat' && encoding.id !== 'ejson-relaxed',
  preferred: ['json', 'pydantic', 'orjson', 'json-stringify'],
  faults: (outcome) => [...failures(outcome), Number(outcome.bareToken !== undefined), outcome.lossCount],
};

export const TYPES_BACK: Need = {
  id: 'types-back',
  role: 'exact',
  admits: isLibrary,
  // Nothing to install comes first, and a reader that runs code last.
  preferred: [
    ...(['json', 'jsonplus', 'kombu', 'json-tricks', 'jsonpickle'] as const),
    ...(['json-stringify', 'superjson-js', 'devalue', 'flatted'] as const),
  ],
  faults: (outcome) => [...failures(outcome), outcome.lossCount, outcome.changeCount],
};

export const isMet = (need: Need, outcome: Outcome): boolean =>
  need.faults(outcome).every((count) => count === 0);

/** Negative when `left` serves the need better. */
export function byFaults(need: Need, left: Outcome, right: Outcome): number {
  const others = need.faults(right);
  return (
    need
      .faults(left)
      .map((count, index) => count - others[index])
      .find(Boolean) ?? 0
  );
}
