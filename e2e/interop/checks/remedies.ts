import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { advise } from '../../../src/codec/advice/advise.ts';
import { withHookFor } from '../../../src/codec/advice/hooks.ts';
import { outcomeOf } from '../../../src/codec/advice/outcome.ts';
import { judge } from '../../../src/codec/diff/certainty.ts';
import { styleFor } from '../../../src/codec/encodings/encode.ts';
import type { WriteOptions } from '../../../src/codec/encodings/options.ts';
import { allEncodings, encodingById } from '../../../src/codec/encodings/registry.ts';
import { read, write } from '../../../src/codec/index.ts';
import { builtInValues, javaScriptValues } from '../../../src/codec/native/testing/values.ts';
import { printJson } from '../../../src/codec/syntax/print-json.ts';
import { modelOf } from '../../../src/codec/testing/javascript-agreement.ts';
import type { EncodingId } from '../../../src/codec/value/ids.ts';
import type { Value } from '../../../src/codec/value/model.ts';
import type { Case } from '../cases.ts';
import type { Check, Run } from '../check.ts';

/** Generated code, and what we say that it writes. */
interface Offer {
  subject: string;
  name: string;
  code: string;
  /** Absent when the input does not tell. */
  text?: string;
  isCertain: boolean;
}

interface Result {
  text?: string | null;
  exception?: string;
}

/** `hasTwin` is set for an object that prints exactly as a built-in value does. */
type Printed = (Pick<Case, 'source' | 'classes' | 'lacksReading'> & { hasTwin?: boolean }) | null;

const CURRENT = { releases: 'current' } as const;
/** Advice tries every library, so it is asked about one value in this many. */
const ADVISED_EVERY = 4;

const PYTHON_CALLS: [EncodingId, WriteOptions['library']?][] = [
  ['json'],
  ['json', { skipkeys: true }],
  ['orjson'],
  ['orjson', { option: ['OPT_NON_STR_KEYS'] }],
  ['django'],
  ['flask'],
  ['pydantic'],
  ['pydantic', { ser_json_bytes: 'base64' }],
];

/** Nothing when the value needs no function, or none cures it, since then the page offers none. */
function offerFor(
  run: Run,
  name: string,
  value: Value,
  id: EncodingId,
  options: WriteOptions,
): Offer | undefined {
  const hooked = withHookFor(value, encodingById(id)!, options);
  if (!hooked) return undefined;
  const { encoding, code } = hooked;
  const { json, refused, unknown, doubt } = judge(value, encoding, options);
  if (refused && !unknown)
    return void run.excuse('not run: a default function or replacer that we say is no cure');
  const text = refused ? undefined : printJson(json, styleFor(encoding, options, value));
  const subject = id === 'json-stringify' ? 'replacers' : 'default functions';
  return {
    subject,
    name: `${id} ${JSON.stringify(options.library ?? {})} ${name}`,
    code,
    text,
    isCertain: !doubt,
  };
}

function grade(run: Run, { subject, name, code, text, isCertain }: Offer, result: Result): void {
  const isRight = text === result.text && !result.exception;
  const detail = `${name}\nwe say    ${text}\nit gives  ${result.exception ?? result.text}\n\n${code}`;
  if (text === undefined) run.grade(subject, result.exception ? 'uncertain, wrong' : 'declined', detail);
  else if (isCertain) run.grade(subject, isRight ? 'certain, right' : 'certain, WRONG');
  else run.grade(subject, isRight ? 'uncertain, right' : 'uncertain, wrong', isRight ? undefined : detail);
  run.record(subject, isCertain && !isRight ? detail : undefined);
}

/** The code of each recommendation that is a call of a library, with the page's own choice of library. */
async function recommendedFor(name: string, root: Value): Promise<Offer[]> {
  const json = encodingById('json')!;
  const recommendations = await advise({
    root,
    types: [],
    encodings: allEncodings().filter(({ library }) => library.language === 'python'),
    inHand: { exact: json, compat: json },
    optionsFor: () => CURRENT,
    outcomeOf: async (encoding, options) => outcomeOf(root, judge(root, encoding, options)),
  });
  return recommendations.flatMap(({ status, remedy }) => {
    if (status !== 'met' || !remedy || remedy.hook) return [];
    const { encoding, settings, code, doubt } = remedy;
    const { text } = write(root, encoding, { ...CURRENT, library: settings });
    return { subject: 'recommended calls', name: `${encoding} ${name}`, code, text, isCertain: !doubt };
  });
}

async function checkPython(run: Run): Promise<void> {
  const args = [String(run.seed), String(Math.ceil(run.count / 2))];
  const offers: (Offer & { index: number })[] = [];
  for (const [index, printed] of run.python.lines<Printed>('remedies.py', args, '').entries()) {
    const classes = { '*': 'dataclass', ...printed?.classes } as const;
    const reading = printed && read(printed.source, { syntax: 'python', encoding: 'none', classes });
    if (!printed || !reading?.value || reading.partial) {
      run.excuse(
        printed
          ? 'not run: a repr that does not read'
          : 'left out: a group of samples whose package is missing',
      );
      continue;
    }
    if (printed.hasTwin) {
      run.excuse(
        'not run: advice on an object that prints as a built-in value does, and so is taken for one',
      );
      continue;
    }
    const { value } = reading;
    const own = PYTHON_CALLS.flatMap(
      ([id, library]) => offerFor(run, printed.source, value, id, { ...CURRENT, library }) ?? [],
    );
    if (index % ADVISED_EVERY === 0) own.push(...(await recommendedFor(printed.source, value)));
    offers.push(
      ...own.map((offer) => ({ ...offer, index, isCertain: offer.isCertain && !printed.lacksReading })),
    );
  }
  const programs = offers.map(({ code, index }) => JSON.stringify({ code, index })).join('\n');
  for (const [position, result] of run.python.lines<Result>('remedies.py', args, programs).entries())
    grade(run, offers[position], result);
  run.summarise('remedies in Python', `${offers.length} run`);
}

function runReplacer(code: string, value: unknown): Result {
  try {
    return { text: runInThisContext(`(value) => {\n${code}return text;\n}`)(value) };
  } catch (error) {
    return { exception: String(error) };
  }
}

function checkJavaScript(run: Run): void {
  const natives = fc.sample(fc.oneof(builtInValues, javaScriptValues), {
    numRuns: run.count * 2,
    seed: run.seed,
  });
  let count = 0;
  for (const [index, native] of natives.entries()) {
    const offer = offerFor(run, `#${index}`, modelOf(native), 'json-stringify', {});
    if (!offer) continue;
    grade(run, offer, runReplacer(offer.code, native));
    count++;
  }
  run.summarise('replacers', `${count} run`);
}

/** Runs each default function and replacer that the page would offer on the real value that it was written for. */
export const remedies: Check = {
  name: 'remedies',
  releases: ['current'],
  async run(run) {
    if (run.wants('default-functions')) await checkPython(run);
    if (run.wants('replacers')) checkJavaScript(run);
  },
};
