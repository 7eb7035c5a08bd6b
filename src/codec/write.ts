import { encodeAsText, noteFinding, placeNotes } from './encodings/encode.ts';
import type { WriteOptions } from './encodings/options.ts';
import { checkWriteArguments } from './encodings/write-arguments.ts';
import { placeProblems } from './provenance.ts';
import type { EncodingId } from './value/ids.ts';
import type { Value } from './value/model.ts';
import { Findings, type Problem } from './value/problems.ts';

export interface WriteResult {
  /** Absent when the library would refuse the value; an error in `problems` then says where and why. */
  text?: string;
  problems: Problem[];
}

/** Writes a value as the encoding's library would. With no options, these are that library's exact bytes. */
export function write(value: Value, encodingId: EncodingId, options: WriteOptions = {}): WriteResult {
  const findings = new Findings();
  const encoding = checkWriteArguments(value, encodingId, options, findings);
  const text =
    encoding &&
    findings.withinLimits(() => {
      const { text, notes } = encodeAsText(value, encoding, options);
      for (const note of placeNotes(value, notes)) findings.add(noteFinding(note, value, encoding));
      return text;
    });
  const problems = placeProblems(value, findings.all);
  return text === undefined ? { problems } : { text, problems };
}
