import type { ReadStep } from '../value/steps.ts';
import { isClean, type Candidate } from './candidate.ts';

/** Orders rivals that all have errors: by the first measure, then the next. Less is better. */
const MEASURES: readonly ((rival: Candidate) => number)[] = [
  ({ weight }) => Number(weight === 'weak'),
  ({ faults }) => faults,
  ({ context }) => Number(context.findings.all.some(({ code }) => code === 'bare-text')),
];

function byMeasures(left: Candidate, right: Candidate): number {
  const measure = MEASURES.find((measure) => measure(left) !== measure(right));
  return measure ? measure(left) - measure(right) : 0;
}

/**
 * The one place where a syntax wins. The first candidate that is clean or conclusive wins at once, so that no
 * later one is parsed. Otherwise the best rival wins if it has fewer faults than the default. No winner means
 * that the text is not data.
 */
export function chooseCandidate(candidates: Iterable<Candidate>): Candidate | undefined {
  let byDefault: Candidate | undefined;
  const rivals: Candidate[] = [];
  for (const candidate of candidates) {
    if (candidate.objection) continue;
    if (isClean(candidate) || candidate.weight === 'conclusive') return candidate;
    if (candidate.weight === 'default') byDefault = candidate;
    else rivals.push(candidate);
  }
  const rival = rivals.sort(byMeasures).at(0);
  return rival && rival.faults < (byDefault?.faults ?? Infinity) ? rival : byDefault;
}

export function explainChoice(winner: Candidate): ReadStep {
  const { syntax, sign, weight } = winner;
  const guess = weight === 'weak' && !isClean(winner);
  const reason = `${sign[0].toUpperCase()}${sign.slice(1)}${guess ? ', and no syntax reads it with fewer errors' : ''}.`;
  return { stage: 'syntax', id: syntax.id, label: syntax.label, reason, ...(guess && { guess }) };
}
