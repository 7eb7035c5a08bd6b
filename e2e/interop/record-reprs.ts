// Rewrites the unit tests' sample of the `reprs` check: npx tsx e2e/interop/record-reprs.ts
import { writeFileSync } from 'node:fs';
import { grade } from '../../src/codec/testing/printed-cases.ts';
import type { MissingPackage, SampleCase } from './checks/reprs.ts';
import { environmentFor } from './python.ts';

const SAMPLE = new URL('../../src/codec/testing/printed.jsonl', import.meta.url);

/** One of each family of rules. */
const RECORDED = ['json', 'default-str', 'django', 'jsonplus', 'ejson-relaxed', 'json-tricks', 'jsonpickle'];

const recorded = new Map<string, unknown[]>();
for (const run of environmentFor('current').lines<SampleCase | MissingPackage>('printed.py', RECORDED)) {
  if ('missing' in run) throw new Error(`Install ${run.missing} first, or its samples would be lost.`);
  if (run.place !== 'member' || run.library || run.twin) continue;
  const { source, encoding, verdict, text } = run;
  const [result] = grade({ ...run, classes: { '*': 'dataclass', ...run.classes }, releases: 'current' });
  const outcome =
    result === "can't tell" ? [encoding, result] : [encoding, result, verdict, ...(text ? [text] : [])];
  recorded.set(source, [...(recorded.get(source) ?? []), outcome]);
}
writeFileSync(SAMPLE, Array.from(recorded, (row) => `${JSON.stringify(row)}\n`).join(''));
