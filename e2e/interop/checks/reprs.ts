import { adaptedEncodings, type Case } from '../cases.ts';
import type { Check } from '../check.ts';
import { judgeCase } from '../judge.ts';

export interface SampleCase extends Case {
  /** The code that made the object. */
  sample: string;
  place: 'member' | 'key' | 'alone';
}

/** A group of samples whose package this environment lacks. */
export interface MissingPackage {
  missing: string;
  samples: number;
}

/** What real objects of well-known classes print, pasted with nothing chosen, against what each library does with them. */
export const reprs: Check = {
  name: 'reprs',
  releases: ['legacy', 'current'],
  run(run) {
    const encodings = adaptedEncodings(run).filter(run.wants);
    if (encodings.length === 0) return;
    const samples = new Set<string>();
    for (const theirs of run.python.lines<SampleCase | MissingPackage>('printed.py', encodings)) {
      if ('missing' in theirs) {
        run.excuse(
          `left out: samples that need ${theirs.missing}, which ${run.releases} lacks`,
          theirs.samples,
        );
        continue;
      }
      samples.add(theirs.sample);
      const name = `${theirs.encoding} ${theirs.sample} as ${theirs.place}`;
      judgeCase(run, theirs, { subject: 'well-known classes', name, isPasted: true });
    }
    run.summarise('reprs', `${samples.size} samples through ${encodings.length} encodings`);
  },
};
