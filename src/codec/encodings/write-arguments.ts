import { checkSettings, FLAG, valueFault, type OptionRule } from '../value/arguments.ts';
import { NOWHERE } from '../value/build.ts';
import type { Findings } from '../value/problems.ts';
import type { Encoding, WriteOptions } from './engine/encoding.ts';
import { requireEncoding } from './registry.ts';

const isCount = (setting: unknown): boolean => Number.isInteger(setting) && (setting as number) >= 0;

export const WRITE_OPTIONS: Record<keyof WriteOptions, OptionRule> = {
  indent: {
    wanted: 'a whole number from 0 up, a string of white space or "compact"',
    fits: (setting) =>
      typeof setting === 'string' ? /^(?:compact|[ \t\r\n]*)$/.test(setting) : isCount(setting),
  },
  sortKeys: FLAG,
  asciiOnly: FLAG,
  escapeSlash: FLAG,
  allowNan: FLAG,
  coerceKeys: FLAG,
  floatPrecision: { wanted: 'a whole number from 0 up', fits: isCount },
};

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
  return findings.errorCount > 0 ? undefined : encoding;
}
