import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeFor } from '../../../src/codec/code/generate.ts';
import { snippetValueFor } from '../../../src/codec/code/snippet-value.ts';
import { takeTrip } from '../../../src/codec/diff/verdict.ts';
import type { Encoding } from '../../../src/codec/encodings/engine/encoding.ts';
import type { WriteOptions } from '../../../src/codec/encodings/options.ts';
import { allEncodings, encodingById } from '../../../src/codec/encodings/registry.ts';
import { write } from '../../../src/codec/index.ts';
import { pythonRepr } from '../../../src/codec/syntax/python/print.ts';
import { JAVASCRIPT_LIBRARIES } from '../../../src/codec/testing/javascript-agreement.ts';
import { adaptedEncodings, variantsOf } from '../cases.ts';
import type { Check, Run } from '../check.ts';
import { samplesFor, type Sample } from '../snippet-samples.ts';

/** What a program did. */
interface Outcome {
  /** Whether it got as far as making the value. */
  built: boolean;
  /** What it printed; for a Python program that only makes the value, its `repr()`. */
  output?: string;
  exception?: string;
  message?: string;
}

/** A Python library runs where it has an adapter. JavaScript's have one release, so they run once. */
function runnableEncodings(run: Run): Encoding[] {
  const adapted = adaptedEncodings(run);
  return allEncodings().filter(({ id, library }) =>
    library.language === 'python' ? adapted.includes(id) : run.releases === 'legacy',
  );
}

const PACKAGES = {
  'roundtrip-playground': new URL('../../../src/codec/index.ts', import.meta.url).href,
  devalue: import.meta.resolve('devalue'),
  flatted: import.meta.resolve('flatted'),
  superjson: import.meta.resolve('superjson'),
};

function runPython(run: Run, sources: string[]): Outcome[] {
  const input = sources.map((source) => JSON.stringify({ source, hasHooks: /^class /m.test(source) }));
  return run.python.lines<Outcome>('snippets.py', [], input.join('\n'));
}

/** Runs a module with its packages resolved to this checkout's, and with a console of its own. */
async function runModule(source: string, file: string): Promise<Outcome> {
  const printed: string[] = [];
  const outcome: Outcome = { built: false };
  const resolved = Object.entries(PACKAGES).reduce(
    (text, [name, url]) => text.replaceAll(` from '${name}';\n`, ` from '${url}';\n`),
    source,
  );
  const marked = resolved.replace(/^const text = |(?![^])/m, 'globalThis.snippet.built();\n$&');
  writeFileSync(file, `const { console } = globalThis.snippet;\n${marked}`);
  const console = { log: (text: string) => printed.push(`${text}\n`), dir: () => undefined };
  Object.assign(globalThis, { snippet: { console, built: () => (outcome.built = true) } });
  try {
    await import(pathToFileURL(file).href);
  } catch (error) {
    Object.assign(outcome, { exception: (error as Error).name, message: String(error) });
  }
  return { ...outcome, output: printed.at(0) };
}

async function runJavaScript(sources: string[]): Promise<Outcome[]> {
  const folder = mkdtempSync(join(tmpdir(), 'roundtrip-snippets-'));
  try {
    const outcomes: Outcome[] = [];
    for (const [index, source] of sources.entries())
      outcomes.push(await runModule(source, join(folder, `${index}.mjs`)));
    return outcomes;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const APPROXIMATE = 'a snippet that differs, for a sample that source can only approximate';

function snippetFault(
  { value, types, language, isApproximate, approximateIn }: Sample,
  encoding: Encoding,
  outcome: Outcome,
  options: WriteOptions,
  { excuse }: Run,
): string | undefined {
  const excused = (what: string): undefined => void excuse(`not compared: ${what}`);
  if (!outcome.built) return `it does not get as far as the value: ${outcome.message}`;
  if (language && !(encoding.id in JAVASCRIPT_LIBRARIES))
    return excused("what a snippet prints for its stand-in for another language's value");
  const { text } = write(value, encoding.id, options);
  if (text === undefined && takeTrip(value, encoding, options).unknown)
    return excused("what a snippet prints where we say Can't tell");
  if (text === undefined && outcome.exception) return undefined;
  if (text === undefined)
    return isApproximate ? excused(APPROXIMATE) : `we refuse it, but it prints ${outcome.output}`;
  if (outcome.output === undefined) return `we write ${text}\nbut it raises ${outcome.message}`;
  const isApproximated = isApproximate || approximateIn?.test(encoding.id);
  if (isApproximated && !outcome.output.startsWith(`${text}\n`)) return excused(APPROXIMATE);
  if (isApproximated && outcome.exception) return excused(APPROXIMATE);
  if (!outcome.output.startsWith(`${text}\n`)) return `we write  ${text}\nit prints ${outcome.output}`;
  const isReadable =
    takeTrip(snippetValueFor({ root: value, types }, encoding).root, encoding, options).verdict !==
    'unreadable';
  return isReadable && outcome.exception ? `reading back raises ${outcome.message}` : undefined;
}

function recordAll(
  run: Run,
  subject: string,
  sources: string[],
  outcomes: Outcome[],
  faultOf: (sample: Sample, outcome: Outcome) => string | undefined,
): void {
  for (const [index, sample] of samplesFor(run).entries()) {
    const fault = faultOf(sample, outcomes[index]);
    run.record(`${subject} ${sample.name}`, fault && `${fault}\n\n${sources[index]}`);
  }
}

async function checkValues(run: Run): Promise<void> {
  const code = samplesFor(run).map(({ value, types }) => codeFor(value, encodingById('json')!, types));
  const python = code.map((each) => each.python);
  recordAll(
    run,
    'python',
    python,
    runPython(run, python),
    ({ value, isApproximate, language }, { output, message }) => {
      const expected = pythonRepr(value);
      if (message !== undefined || output === expected) return message;
      if (!isApproximate && !language) return `it makes ${output}, not ${expected}`;
      run.excuse(`not compared: ${APPROXIMATE}`);
      return undefined;
    },
  );
  const javascript = code.map((each) => each.javascript);
  recordAll(run, 'javascript', javascript, await runJavaScript(javascript), (_, { message }) => message);
}

/** Runs the Code tab's programs, and compares what they print with what we write. */
export const snippets: Check = {
  name: 'snippets',
  releases: ['legacy', 'current'],
  async run(run) {
    if (run.wants('values') && run.releases === 'legacy') await checkValues(run);
    const encodings = runnableEncodings(run).filter(({ id }) => run.wants(id));
    const variants = encodings.length > 0 ? variantsOf(run) : {};
    const programs = encodings.flatMap((encoding) =>
      [undefined, ...(variants[encoding.id] ?? [])].map((library) => {
        const options = { releases: run.releases, library };
        const sources = samplesFor(run).map(
          ({ value, types }) => codeFor(value, encoding, types, options).snippet.text,
        );
        return { encoding, options, sources };
      }),
    );
    const isPython = ({ encoding }: { encoding: Encoding }) => encoding.library.language === 'python';
    const fromPython = runPython(
      run,
      programs.filter(isPython).flatMap(({ sources }) => sources),
    );
    for (const { encoding, options, sources } of programs) {
      const outcomes = isPython({ encoding })
        ? fromPython.splice(0, sources.length)
        : await runJavaScript(sources);
      const crashes = outcomes.filter(({ exception }) => exception === 'SIGSEGV').length;
      run.excuse('library: a snippet crashed Python, which is taken for a refusal', crashes);
      recordAll(
        run,
        `${encoding.id} ${JSON.stringify(options.library ?? {})}`,
        sources,
        outcomes,
        (sample, outcome) => snippetFault(sample, encoding, outcome, options, run),
      );
    }
    run.summarise('snippets', `${samplesFor(run).length} values through ${encodings.length} encodings`);
  },
};
