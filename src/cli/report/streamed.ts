import type { Streamed, StreamProblem } from '../../codec/stream/convert.ts';
import { plural } from '../../codec/value/strings.ts';
import type { Call } from '../arguments/parse.ts';
import { MOST_LOSSES } from '../limits.ts';
import { excerptOf, type Excerpt, type Message } from './message.ts';
import { adviceOn, asFlags, isWorthTelling, remarkOnAssumption, remarkOnStep, withPath } from './remarks.ts';
import { Tally } from './tally.ts';

function excerptFrom({ excerpt }: Pick<StreamProblem, 'excerpt'>, length = 1): Excerpt | undefined {
  if (!excerpt) return undefined;
  const start = [...excerpt.text].slice(0, excerpt.column - 1).join('').length;
  return excerptOf(excerpt.text, start, start + length);
}

export function messageOfProblem(problem: StreamProblem, file: string): Message {
  const { line, column, severity, code, path, instead, start, end } = problem;
  return {
    ...{ file, line, column, severity, code, path },
    message: withPath(problem.message, path),
    advice: instead ? `${asFlags(instead)} does that.` : adviceOn(problem),
    excerpt: severity === 'error' ? excerptFrom(problem, end - start) : undefined,
  };
}

/** What the whole-document path would tell, from the first of each kind that a stream keeps. */
export function messagesOfStream(outcome: Streamed, file: string, { name, reading }: Call): Message[] {
  const { steps, assumptions, problems, losses, lossCount, certain, isComplete } = outcome;
  const isCheck = name === 'check';
  const severity = isCheck ? 'error' : 'warning';
  const tally = new Tally(MOST_LOSSES[isCheck ? 'check' : 'convert']);
  const told = problems.filter((each) => isWorthTelling(each, name));
  for (const problem of told) {
    const entry = messageOfProblem(problem, file);
    tally.add(problem.code === 'unreadable' ? { ...entry, severity } : entry);
  }
  // Where nothing is written, nothing is lost.
  const isTold = isCheck || isComplete;
  const noted = new Set(isCheck ? [] : told.map(({ path }) => path));
  for (const loss of isTold ? losses : []) {
    const { line, column, path } = loss;
    const excerpt = isCheck ? excerptFrom(loss) : undefined;
    if (!noted.has(path))
      tally.add({
        file,
        line,
        column,
        severity,
        code: 'loss',
        message: `${path}: ${loss.message}.`,
        path,
        excerpt,
      });
  }

  const messages = steps.flatMap((step) => remarkOnStep(step, file, reading));
  for (const assumption of assumptions) {
    const { line, column } = assumption;
    const remark = remarkOnAssumption(assumption);
    if (remark) messages.push({ file, line, column, severity: 'info', code: 'assumption', ...remark });
  }
  messages.push(...tally.messages());
  if (isTold && lossCount > losses.length) {
    const message = `Not listed: ${plural(lossCount - losses.length, 'more loss', 'more losses')}.`;
    messages.push({ file, severity, code: 'unlisted', message });
  }
  if (!certain && isComplete) {
    const message = 'The input leaves something open, so the real library may give another result.';
    messages.push({ file, severity: 'info', code: 'uncertain', message });
  }
  return messages;
}
