import { checkSettings, valueFault } from '../value/arguments.ts';
import { NOWHERE } from '../value/build.ts';
import { isObject } from '../value/options.ts';
import type { Findings } from '../value/problems.ts';
import type { Encoding } from './engine/encoding.ts';
import { checkLibraryOptions } from './engine/library-options.ts';
import { WRITE_OPTIONS } from './options.ts';
import { requireEncoding } from './registry.ts';

/** Gives the encoding to write with, or reports what is wrong with the arguments. */
export function checkWriteArguments(
  value: unknown,
  encodingId: string,
  options: unknown,
  findings: Findings,
): Encoding | undefined {
  const fault = valueFault(value);
  if (fault) findings.error('bad-input', fault, NOWHERE);
  const encoding = requireEncoding(encodingId, findings);
  checkSettings(options, WRITE_OPTIONS, findings);
  if (encoding && isObject(options)) checkLibraryOptions(encoding.libraryOptions, options, findings);
  return findings.errorCount > 0 ? undefined : encoding;
}
