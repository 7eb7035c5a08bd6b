import { judge } from './diff/certainty.ts';
import { changeOf, type Change } from './diff/changes.ts';
import type { Verdict } from './diff/verdict.ts';
import { noteFinding } from './encodings/encode.ts';
import type { WriteOptions } from './encodings/options.ts';
import { checkWriteArguments } from './encodings/write-arguments.ts';
import { placeProblems } from './provenance.ts';
import { NOWHERE } from './value/build.ts';
import type { EncodingId } from './value/ids.ts';
import type { Value } from './value/model.ts';
import { Findings, type Problem } from './value/problems.ts';

export interface RoundtripResult {
  /** `refused` also stands for "can't tell", when `certain` is false and a problem has the code `unknown-value`. */
  verdict: Verdict;
  /** False when an assumption, a stand-in or an unknown value could change the verdict or the text. */
  certain: boolean;
  changes: Change[];
  /** What the library's own reader gives back, unless it refuses to write or fails to read. */
  value?: Value;
  /** Why it refuses or fails, and the known bugs that this value meets. */
  problems: Problem[];
}

/** Writes a value as the library would, reads it back as the library would, and compares. */
export function roundtrip(value: Value, encodingId: EncodingId, options: WriteOptions = {}): RoundtripResult {
  const findings = new Findings();
  const encoding = checkWriteArguments(value, encodingId, options, findings);
  const trip = encoding && findings.withinLimits(() => judge(value, encoding, options));
  if (!encoding || !trip)
    return { verdict: 'refused', certain: true, changes: [], problems: placeProblems(value, findings.all) };
  const { verdict, back, raised, notes, differences, doubt } = trip;
  for (const note of notes) findings.add(noteFinding(note, value, encoding));
  if (raised) {
    findings.error(
      'unreadable',
      `${encoding.library.name} raises ${raised.exception} on reading its own text: ${raised.message}.`,
      NOWHERE,
    );
  }
  const changes = back
    ? differences.map((difference) => changeOf(difference, { before: value, after: back, roundTrip: true }))
    : [];
  return {
    verdict,
    certain: !doubt,
    changes,
    ...(back && { value: back }),
    problems: placeProblems(value, findings.all),
  };
}
