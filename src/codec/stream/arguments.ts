import type { Encoding } from '../encodings/engine/encoding.ts';
import type { WriteOptions } from '../encodings/options.ts';
import { checkWriteArguments } from '../encodings/write-arguments.ts';
import { RoundtripError } from '../native/error.ts';
import { placeProblems } from '../provenance.ts';
import { checkOptions } from '../read/check-options.ts';
import { READ_OPTIONS, type ReadOptions } from '../read/options.ts';
import { checkSettings } from '../value/arguments.ts';
import { nullValue } from '../value/build.ts';
import { callback, isObject, type Given, type Options } from '../value/options.ts';
import { Findings, type Problem } from '../value/problems.ts';

const RECORD_OPTIONS = {
  lines: {
    type: 'flag',
    help: 'Writes JSON Lines, each record a document of its own, in place of one array.',
  },
  onProblem: {
    type: callback<(problem: Problem) => void>(),
    help: 'Hears each warning and assumption. An error ends the stream instead.',
  },
} as const satisfies Options;

export type RecordOptions = Given<typeof RECORD_OPTIONS>;

/** Throws a `RoundtripError` if the check finds an error, and tells of its warnings. */
function requireSound<T>(check: (findings: Findings) => T, onProblem?: RecordOptions['onProblem']): T {
  const findings = new Findings();
  const result = check(findings);
  const problems = placeProblems(nullValue(), findings.all);
  if (findings.errorCount > 0) throw new RoundtripError(problems);
  for (const problem of problems) onProblem?.(problem);
  return result;
}

export function soundReadOptions(given: ReadOptions, onProblem?: RecordOptions['onProblem']): ReadOptions {
  return requireSound((findings) => {
    checkSettings(given, READ_OPTIONS, findings);
    return checkOptions(given, findings);
  }, onProblem);
}

export function soundEncoding(
  id: string,
  options: WriteOptions,
  onProblem?: RecordOptions['onProblem'],
): Encoding {
  return requireSound(
    (findings) => checkWriteArguments(nullValue(), id, options, findings) as Encoding,
    onProblem,
  );
}

/** Parts the stream's own options from those for each record. */
export function splitOptions<T extends object>(given: T & RecordOptions): [RecordOptions, T] {
  if (!isObject(given)) requireSound((findings) => checkSettings(given, RECORD_OPTIONS, findings));
  const { lines, onProblem, ...others } = given;
  requireSound((findings) => checkSettings({ lines, onProblem }, RECORD_OPTIONS, findings));
  return [{ lines, onProblem }, others as T];
}
