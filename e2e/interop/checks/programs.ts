import { adaptedEncodings, type Case } from '../cases.ts';
import type { Check } from '../check.ts';
import { judgeCase } from '../judge.ts';

/** A program that ends in an exception, and so has no value. */
interface Raising {
  raises: string;
}

/** Generated programs, pasted with nothing chosen, against what the libraries do with the value that CPython gives. */
export const programs: Check = {
  name: 'programs',
  // The folding follows numpy 2.
  releases: ['current'],
  run(run) {
    const encodings = adaptedEncodings(run).filter(run.wants);
    if (encodings.length === 0) return;
    const args = [...encodings, `--count=${run.count}`, `--seed=${run.seed}`];
    for (const [index, theirs] of run.python.lines<Case | Raising>('programs.py', args).entries()) {
      if ('raises' in theirs) run.excuse('left out: programs that raise an exception');
      else
        judgeCase(run, theirs, { subject: 'programs', name: `${theirs.encoding} #${index}`, isPasted: true });
    }
    run.summarise('programs', `${run.count} programs`);
  },
};
