import { parseArgs } from 'node:util';
import type { Releases } from '../../src/codec/encodings/releases.ts';
import { CHECKS } from './checks/registry.ts';
import { environmentFor, ENVIRONMENTS, type Python } from './python.ts';

const USAGE = `Compares Roundtrip with the real libraries.

npm run interop -- [NAME ...] [--releases legacy|current] [--count N] [--seed N] [--show N]

NAME     a check (${CHECKS.map(({ name }) => name).join(', ')}),
         a subject such as an encoding's id, or both as check/subject; by default, everything
--releases  only the checks against these releases; by default, both
--count  generated values for each subject (1000)
--seed   the generators' seed (1)
--show   failures to print for each check (10)

INTEROP_VENV and INTEROP_CURRENT_VENV name existing virtual environments to use.`;

const MAX_FAULT_LENGTH = 2000;

function wholeNumber(option: string, text: string): number {
  if (!/^\d+$/.test(text)) throw new Error(`--${option} takes a whole number, not "${text}".`);
  return Number(text);
}

async function main(): Promise<boolean> {
  const { values, positionals: names } = parseArgs({
    allowPositionals: true,
    options: {
      count: { type: 'string', default: '1000' },
      seed: { type: 'string', default: '1' },
      show: { type: 'string', default: '10' },
      releases: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return true;
  }
  const [count, seed, show] = (['count', 'seed', 'show'] as const).map((name) =>
    wholeNumber(name, values[name]),
  );
  if (values.releases !== undefined && !Object.hasOwn(ENVIRONMENTS, values.releases))
    throw new Error(`--releases takes legacy or current, not "${values.releases}".`);
  const pythons: Partial<Record<Releases, Python>> = {};
  const runs = CHECKS.flatMap((check) => check.releases.map((releases) => ({ check, releases }))).filter(
    ({ releases }) => releases === (values.releases ?? releases),
  );
  const subjects = names.filter(
    (name) => !name.includes('/') && !CHECKS.some((check) => check.name === name),
  );
  let [passed, failed] = [0, 0];

  for (const { check, releases } of runs) {
    const whole = names.length === 0 || names.includes(check.name);
    const prefix = `${check.name}/`;
    const own = names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
    const asked = [...own, ...subjects];
    if (!whole && asked.length === 0) continue;
    const failedBefore = failed;
    const record = (name: string, fault: string | undefined): void => {
      if (fault === undefined) passed++;
      else if (failed++ - failedBefore < show)
        console.log(
          `FAIL ${prefix}${name} (${releases})\n${fault.slice(0, MAX_FAULT_LENGTH).replace(/^/gm, '    ')}`,
        );
    };
    const python = (pythons[releases] ??= environmentFor(releases));
    try {
      await check.run({
        releases,
        python,
        count,
        seed,
        record,
        wants: (subject) => whole || asked.includes(subject),
      });
    } catch (error) {
      record('run', error instanceof Error ? (error.stack ?? error.message) : String(error));
    }
  }
  if (passed + failed === 0) console.log(`Nothing matches ${names.join(' ')}.\n\n${USAGE}\n`);
  console.log(`${passed} passed, ${failed} failed`);
  return passed > 0 && failed === 0;
}

try {
  process.exitCode = (await main()) ? 0 : 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
