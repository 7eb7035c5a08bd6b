import { adaptedEncodings, generateCases } from '../cases.ts';
import { REPRESENTATIVE_COUNT } from '../check.ts';
import type { Check } from '../check.ts';
import { judgeCase } from '../judge.ts';

const VERDICTS = ['refused', 'lossless', 'changed', 'unreadable'] as const;

/** Bytes, refusals, verdicts and what comes back, against each real library on generated values. */
export const encodings: Check = {
  name: 'encodings',
  releases: ['legacy', 'current'],
  run(run) {
    for (const id of adaptedEncodings(run).filter(run.wants)) {
      const cases = generateCases(run.python, id, run);
      const failed = cases.filter(
        (theirs, index) => !judgeCase(run, theirs, { subject: 'generated values', name: `${id} #${index}` }),
      ).length;
      const counts = VERDICTS.map((verdict) => cases.filter((each) => each.verdict === verdict).length);
      const written = cases.length - counts[0];
      if (cases.length >= REPRESENTATIVE_COUNT && written < cases.length / 2)
        run.record(id, `only ${written} of ${cases.length} values were written; check the adapter's kinds`);
      const tally = VERDICTS.map((verdict, index) => `${counts[index]} ${verdict}`).join(', ');
      run.summarise(id, `${written} written, ${tally}${failed ? `; ${failed} FAILED` : ''}`);
    }
  },
};
