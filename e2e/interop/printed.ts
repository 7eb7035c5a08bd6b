import { parseArgs } from 'node:util';
import { grade, type Grade, type PrintedCase } from '../../src/codec/testing/printed-cases.ts';
import { Python } from './python.ts';

// Judges what is predicted from the repr of a well-known class by what the real libraries do with the object.
//   npx tsx e2e/interop/printed.ts legacy|current VENV [--declined]

const { values, positionals } = parseArgs({
  options: { declined: { type: 'boolean' } },
  allowPositionals: true,
});
const [releases, venv] = positionals as [PrintedCase['releases'], string];
const counts = new Map<Grade, number>();
for (const line of new Python(venv, releases).lines<PrintedCase | { skipped: string }>('printed.py')) {
  if ('skipped' in line) {
    console.log(`Skipped ${line.skipped}`);
    continue;
  }
  const [result, said] = grade({ ...line, releases });
  counts.set(result, (counts.get(result) ?? 0) + 1);
  if (result.startsWith('wrong') || (values.declined && result === "can't tell")) {
    const real = [line.verdict, line.exception, line.text].filter(Boolean).join(' ');
    console.log(
      `${result}: ${line.encoding} ${line.sample}\n  real ${real.slice(0, 300)}\n  ours ${said.slice(0, 300)}`,
    );
  }
}
console.log([...counts].map(([result, count]) => `${count} ${result}`).join('; '));
process.exitCode = counts.has('wrong') ? 1 : 0;
