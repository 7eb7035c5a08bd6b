import { parseArgs } from 'node:util';
import { CHECKS } from './checks/registry.ts';
import { environmentFor } from './python.ts';

const USAGE = `Compares Roundtrip with the real libraries.

npm run interop -- [NAME ...] [--count N] [--seed N] [--show N]

NAME     a check (${CHECKS.map(({ name }) => name).join(', ')}),
         a subject such as an encoding's id, or both as check/subject; by default, everything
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
  const python = environmentFor('requirements.txt', 'INTEROP_VENV');
  const subjects = names.filter(
    (name) => !name.includes('/') && !CHECKS.some((check) => check.name === name),
  );
  let [passed, failed] = [0, 0];

  for (const check of CHECKS) {
    const whole = names.length === 0 || names.includes(check.name);
    const prefix = `${check.name}/`;
    const own = names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
    const asked = [...own, ...subjects];
    if (!whole && asked.length === 0) continue;
    const failedBefore = failed;
    const record = (name: string, fault: string | undefined): void => {
      if (fault === undefined) passed++;
      else if (failed++ - failedBefore < show)
        console.log(`FAIL ${prefix}${name}\n${fault.slice(0, MAX_FAULT_LENGTH).replace(/^/gm, '    ')}`);
    };
    try {
      await check.run({ python, count, seed, record, wants: (subject) => whole || asked.includes(subject) });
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
