import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { grade, type Grade, type PrintedCase } from '../../src/codec/testing/printed-cases.ts';
import { Python } from './python.ts';

const USAGE = `Judges what is predicted from the repr of a well-known class by what the real libraries do with the object.

npx tsx e2e/interop/printed.ts legacy|current VENV [--declined] [--record]

--declined  also list the cases whose verdict is "Can't tell"
--record    rewrite the unit tests' sample`;

const SAMPLE = new URL('../../src/codec/testing/printed.jsonl', import.meta.url);

/** One of each family of rules. */
const RECORDED = ['json', 'default-str', 'django', 'jsonplus', 'ejson-relaxed', 'json-tricks', 'jsonpickle'];

type Run = Omit<PrintedCase, 'releases'> & { sample: string; exception?: string };

const { values, positionals } = parseArgs({
  options: { declined: { type: 'boolean' }, record: { type: 'boolean' } },
  allowPositionals: true,
});
const [releases, venv] = positionals;
if ((releases !== 'legacy' && releases !== 'current') || !venv) throw new Error(USAGE);

const counts = new Map<Grade, number>();
const recorded = new Map<string, unknown[]>();
for (const run of new Python(venv, releases).lines<Run | { skipped: string }>('printed.py')) {
  if ('skipped' in run) {
    console.log(`Skipped ${run.skipped}`);
    continue;
  }
  const { sample, source, encoding, verdict, text, exception } = run;
  const [result, said] = grade({ ...run, releases });
  counts.set(result, (counts.get(result) ?? 0) + 1);
  if (result.startsWith('wrong') || (values.declined && result === "can't tell")) {
    const real = [verdict, exception, text].filter(Boolean).join(' ');
    console.log(
      `${result}: ${encoding} ${sample}\n  real ${real.slice(0, 300)}\n  ours ${said.slice(0, 300)}`,
    );
  }
  if (!RECORDED.includes(encoding)) continue;
  const outcome =
    result === "can't tell" ? [encoding, result] : [encoding, result, verdict, ...(text ? [text] : [])];
  recorded.set(source, [...(recorded.get(source) ?? []), outcome]);
}
console.log([...counts].map(([result, count]) => `${count} ${result}`).join('; '));
if (values.record) writeFileSync(SAMPLE, Array.from(recorded, (row) => `${JSON.stringify(row)}\n`).join(''));
process.exitCode = counts.has('wrong') ? 1 : 0;
