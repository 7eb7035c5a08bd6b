import { compare } from '../../diff/compare.ts';
import { LARGE_TEXT_LENGTH } from '../limits.ts';
import { SYNTAXES } from '../registry.ts';
import { candidate, isClean, type Job } from './candidate.ts';
import type { Choice } from './choose-candidate.ts';
import { tomlLookalike } from './other-formats.ts';

/** Adds to a choice the language that has no sign in the text, but could have written it and meant something else. */
export function withLookalikes(choice: Choice, job: Job): Choice {
  const { winner, runnerUp } = choice;
  const { value } = winner;
  const isValidJson = winner.weight === 'conclusive' && isClean(winner);
  if (runnerUp || !value || isValidJson || winner.weight === 'own') return choice;
  for (const syntax of job.text.length > LARGE_TEXT_LENGTH ? [] : SYNTAXES) {
    const reason = syntax === winner.syntax ? undefined : syntax.resembles?.(job.text);
    const rival = reason === undefined ? undefined : candidate(syntax, job, reason, 'lenient');
    if (rival?.value && isClean(rival) && compare(value, rival.value, false).length > 0)
      return { winner, runnerUp: rival };
  }
  return { winner, unread: tomlLookalike(job.text) };
}
