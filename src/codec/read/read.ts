import { placeProblems, rememberSources } from '../provenance.ts';
import { checkSettings, inputFault } from '../value/arguments.ts';
import type { Assumption } from '../value/assumptions.ts';
import { NOWHERE, nullValue } from '../value/build.ts';
import { Findings, type Position, type Problem } from '../value/problems.ts';
import { READ_OPTIONS, type ReadOptions } from './options.ts';
import { readDocument, type Reading } from './pipeline.ts';

export interface ReadResult extends Pick<
  Reading,
  'value' | 'syntax' | 'encoding' | 'trace' | 'partial' | 'steps'
> {
  problems: Problem[];
  /** What the value rests on that the input does not tell. A class that `classes` names is not among them. */
  assumptions: (Assumption & Position)[];
}

/** Reads text or a file's bytes in any syntax and encoding. Bad input gives problems and never throws. */
export function read(input: string | Uint8Array, options: ReadOptions = {}): ReadResult {
  const misuse = new Findings();
  const fault = inputFault(input);
  if (fault) misuse.error('bad-input', fault, NOWHERE);
  checkSettings(options, READ_OPTIONS, misuse);
  const ofCall = placeProblems(nullValue(), misuse.all);
  if (misuse.errorCount > 0)
    return {
      syntax: 'json',
      encoding: 'none',
      problems: ofCall,
      assumptions: [],
      trace: [],
      partial: false,
      steps: [],
    };
  const reading = readDocument(input, options);
  const { value, syntax, encoding, trace, partial, steps, sources, findings, inPlace } = reading;
  const assumptions = reading.assumptions
    .filter((assumption) => !('told' in assumption))
    .map((assumption) => ({ ...assumption, ...sources.position(Math.max(0, assumption.start)) }));
  const problems = ofCall.concat(findings.map((finding) => sources.place(finding)));
  // Inside a wrapper such as base64, edits would point into a text that the caller does not have.
  if (!inPlace) for (const problem of problems) delete problem.fix;
  const result = { syntax, encoding, problems, assumptions, trace, partial, steps };
  if (!value) return result;
  rememberSources(value, sources);
  return { value, ...result };
}
