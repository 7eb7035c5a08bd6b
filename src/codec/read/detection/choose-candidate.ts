import { compare } from '../../diff/compare.ts';
import type { ReadStep } from '../../value/steps.ts';
import { LARGE_TEXT_LENGTH } from '../limits.ts';
import { isClean, type Candidate } from './candidate.ts';
import type { OtherFormat } from './other-formats.ts';

export interface Choice {
  winner: Candidate;
  /** Another syntax with nearly as good a case, which gives another value. */
  runnerUp?: Candidate;
  /** A format that is not read, whose text this could as well be. */
  unread?: OtherFormat;
}

/**
 * What a sign counts for, in faults. So JSON wins a tie with a typical rival, and a lenient syntax that reads
 * everything loses to a named language, and to a syntax with a sign of its own and one fault.
 */
const HANDICAPS: Record<Candidate['weight'], number> = {
  conclusive: -Infinity,
  own: -0.75,
  default: -0.25,
  typical: 0,
  named: 0.25,
  lenient: 0.5,
};

const costOf = ({ weight, faults, doubt }: Candidate): number => HANDICAPS[weight] + faults + (doubt ? 1 : 0);

/** A lenient syntax has nothing for it, so anything against it decides. */
const isRuledOut = ({ objection, doubt, weight, faults }: Candidate): boolean =>
  objection !== undefined || faults === Infinity || (doubt !== undefined && weight === 'lenient');

const isBeyondDispute = (candidate: Candidate): boolean =>
  candidate.weight !== 'lenient' && !candidate.doubt && isClean(candidate);

function isCloseTo(winner: Candidate, rival: Candidate, isCommoner: boolean): boolean {
  if (!winner.value || !rival.value || winner.context.sources.files[0].text.length > LARGE_TEXT_LENGTH)
    return false;
  // A rarer syntax that has more faults is no rival.
  const mostFaults = isCommoner && winner.weight === 'lenient' ? 1 : Math.min(winner.faults, 1);
  if (rival.doubt || rival.faults > mostFaults || costOf(rival) - costOf(winner) > 1) return false;
  return compare(winner.value, rival.value, false).length > 0;
}

/**
 * The one place where a syntax wins. A candidate with evidence for it and none against wins at once, so that
 * no later one is parsed. Otherwise the least cost wins, and the earlier of two. No choice means that the text
 * is not data.
 */
export function chooseCandidate(candidates: Iterable<Candidate>): Choice | undefined {
  const rivals: Candidate[] = [];
  for (const candidate of candidates) {
    if (candidate.weight === 'conclusive' && !candidate.objection) return { winner: candidate };
    if (isRuledOut(candidate)) continue;
    if (isBeyondDispute(candidate)) return { winner: candidate };
    rivals.push(candidate);
  }
  const [winner, ...losers] = [...rivals].sort((left, right) => costOf(left) - costOf(right));
  const isClose = (rival: Candidate): boolean =>
    isCloseTo(winner, rival, rivals.indexOf(rival) < rivals.indexOf(winner));
  return rivals.length > 0 ? { winner, runnerUp: losers.find(isClose) } : undefined;
}

/** Gives the choice as a step, and reports a close call with the other reading as its offer. */
export function explainChoice({ winner, runnerUp, unread }: Choice): ReadStep {
  const { syntax, sign, weight, doubt, context } = winner;
  const isBestOfBad = (weight === 'typical' || weight === 'lenient') && !isClean(winner);
  let reason = `${sign[0].toUpperCase()}${sign.slice(1)}`;
  reason += isBestOfBad ? ', and no syntax reads it with fewer errors.' : doubt ? `, though ${doubt}.` : '.';
  if (runnerUp) {
    const { id, label } = runnerUp.syntax;
    const outcome = isClean(runnerUp) ? 'gives another value' : 'finds an error in it';
    const message = `This was read as ${syntax.label}, but it could also be ${label}, which ${outcome}.`;
    const offer = { action: 'use-syntax', syntax: id } as const;
    context.findings.info('close-call', message, { start: 0, end: 0 }, { offer });
    reason += ` It could also be ${label}, because ${runnerUp.sign}.`;
  } else if (unread) {
    const message = `This was read as ${syntax.label}, but it could also be ${unread.name}, which is not read here. ${unread.advice}`;
    context.findings.info('close-call', message, { start: 0, end: 0 });
    reason += ` It could also be ${unread.name}.`;
  }
  const guess = isBestOfBad || runnerUp !== undefined || unread !== undefined;
  return { stage: 'syntax', id: syntax.id, label: syntax.label, reason, ...(guess && { guess }) };
}
