import { fork } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { Releases } from '../../src/codec/encodings/releases.ts';
import { describeError } from './cases.ts';
import type { Check } from './check.ts';
import { CHECKS } from './checks/registry.ts';
import { environmentFor, ENVIRONMENTS } from './python.ts';
import { SUBJECT_WIDTH, Tally, type Counts } from './tally.ts';

const USAGE = `Compares Roundtrip with the real libraries.

npm run interop -- [NAME ...] [--releases legacy|current] [--count N] [--seed N] [--show N] [--doubts]

NAME     a check (${CHECKS.map(({ name }) => name).join(', ')}),
         a subject such as an encoding's id, or both as check/subject; by default, everything
--releases  only the checks against these releases; by default, both
--count  generated values for each subject (1000)
--seed   the generators' seed (1)
--show   failures to print for each check (10)
--doubts also print the uncertain answers that are wrong or declined

INTEROP_VENV and INTEROP_CURRENT_VENV name existing virtual environments to use.`;

const MAX_FAULT_LENGTH = 2000;

function wholeNumber(option: string, text: string): number {
  if (!/^\d+$/.test(text)) throw new Error(`--${option} takes a whole number, not "${text}".`);
  return Number(text);
}

interface Request {
  names: string[];
  count: number;
  seed: number;
  show: number;
  doubts: boolean;
}

/** Which of a check's subjects the command line asks for, or nothing when it asks for none. */
function subjectsOf({ name }: Check, names: string[]): ((subject: string) => boolean) | undefined {
  if (names.length === 0 || names.includes(name)) return () => true;
  const asked = names
    .filter((each) => !CHECKS.some((check) => check.name === each))
    .map((each) => (each.startsWith(`${name}/`) ? each.slice(name.length + 1) : each))
    .filter((each) => !each.includes('/'));
  return asked.length > 0 ? (subject) => asked.includes(subject) : undefined;
}

function printCase(heading: string, detail: string): void {
  console.log(`${heading}\n${detail.slice(0, MAX_FAULT_LENGTH).replace(/^/gm, '    ')}`);
}

async function runChecks(releases: Releases, { names, count, seed, show, doubts }: Request): Promise<Counts> {
  const tally = new Tally();
  const python = environmentFor(releases);
  for (const check of CHECKS.filter((each) => each.releases.includes(releases))) {
    const wants = subjectsOf(check, names);
    if (!wants) continue;
    let failed = 0;
    const record = (name: string, fault: string | undefined): void => {
      tally.record(fault === undefined);
      if (fault !== undefined && failed++ < show)
        printCase(`FAIL ${check.name}/${name} (${releases})`, fault);
    };
    try {
      await check.run({
        releases,
        python,
        count,
        seed,
        wants,
        record,
        excuse: (reason, cases) => tally.excuse(reason, cases),
        summarise: (subject, text) => console.log(`${subject}, ${releases}`.padEnd(SUBJECT_WIDTH) + text),
        grade(subject, grade, detail) {
          tally.grade(subject, grade);
          if (doubts && detail) printCase(`DOUBT ${subject}: ${grade} (${releases})`, detail);
        },
      });
    } catch (error) {
      record('run', describeError(error));
    }
  }
  return tally.counts;
}

/** Starts the checks in a process of their own. What it prints is held until the function that this gives is called. */
function startApart(releases: Releases): () => Promise<Counts> {
  const args = [...process.argv.slice(2), '--releases', releases];
  const child = fork(fileURLToPath(import.meta.url), args, { stdio: ['ignore', 'pipe', 'inherit', 'ipc'] });
  let counts: Counts | undefined;
  child.on('message', (message: Counts) => (counts = message));
  const ended = Promise.all([child.stdout && text(child.stdout), once(child, 'close')]);
  return async () => {
    const [output] = await ended;
    process.stdout.write(output ?? '');
    if (!counts) throw new Error(`The checks of the ${releases} releases ended without a result.`);
    return counts;
  };
}

async function main(): Promise<boolean> {
  const { values, positionals: names } = parseArgs({
    allowPositionals: true,
    options: {
      count: { type: 'string', default: '1000' },
      seed: { type: 'string', default: '1' },
      show: { type: 'string', default: '10' },
      doubts: { type: 'boolean', default: false },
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
  const request = { names, count, seed, show, doubts: values.doubts };
  const all = Object.keys(ENVIRONMENTS) as Releases[];
  const asked = all.filter((releases) => releases === (values.releases ?? releases));
  if (asked.length === 0) throw new Error(`--releases takes legacy or current, not "${values.releases}".`);
  if (process.send) {
    process.send(await runChecks(asked[0], request));
    return true;
  }
  for (const releases of asked) environmentFor(releases);
  const tally = new Tally();
  for (const finish of asked.map(startApart)) tally.add(await finish());

  const { passed, failed } = tally.counts;
  console.log(passed + failed > 0 ? tally.describe() : `Nothing matches ${names.join(' ')}.\n\n${USAGE}`);
  return passed > 0 && failed === 0;
}

try {
  process.exitCode = (await main()) ? 0 : 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
