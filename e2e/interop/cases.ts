import { diff, read, type ReadOptions, type ReadResult, type Verdict } from '../../src/codec/index.ts';
import type { EncodingId } from '../../src/codec/value/ids.ts';
import type { Value } from '../../src/codec/value/model.ts';
import { isError } from '../../src/codec/value/problems.ts';
import type { Run } from './check.ts';
import type { Python } from './python.ts';

/** What a real library did with a value. */
export interface Outcome {
  verdict: Verdict;
  text?: string;
  /** The class of what it raised, on writing or on reading. */
  exception?: string;
  /** What it read back, as text. */
  back?: string;
}

/** What a visitor has of a value, and what the real library did with the value itself. */
export interface Case extends Outcome {
  source: string;
  /** The true reading of each class that the text leaves open. */
  classes?: ReadOptions['classes'];
  /** Whether one of those is only the nearest reading that the page offers. */
  lacksReading?: boolean;
  encoding: EncodingId;
  /** The library's own options that it was called with. */
  library?: Record<string, unknown>;
  /** Whether the value may hold user data that resembles a tag. */
  lookalikes?: boolean;
  /** What the library did with the built-in value that prints the same text. */
  twin?: Outcome;
  /** How the Python side patched this case. */
  excuses: string[];
}

export function adaptedEncodings({ python }: Run): EncodingId[] {
  return python.lines<EncodingId>('cases.py', ['--list']);
}

/** For each encoding, the sets of the library's own options that its adapter has. */
export function variantsOf({ python }: Run): Partial<Record<EncodingId, Record<string, unknown>[]>> {
  return python.lines<ReturnType<typeof variantsOf>>('cases.py', ['--variants'])[0];
}

export function generateCases(python: Python, encoding: EncodingId, { count, seed }: Run): Case[] {
  return python.lines<Case>('cases.py', [encoding, '--count', String(count), '--seed', String(seed)]);
}

/** A text meets one library after another, so its readings are kept until the next text comes. */
let latest = { source: '', readings: new Map<string, ReadResult>() };

export function readOnce(source: string, options: ReadOptions): ReadResult {
  if (source !== latest.source) latest = { source, readings: new Map() };
  const key = JSON.stringify(options);
  const result = latest.readings.get(key) ?? read(source, options);
  latest.readings.set(key, result);
  return result;
}

export function valueOf(source: string, options: ReadOptions = {}): Value {
  const { value, problems } = readOnce(source, { syntax: 'python', encoding: 'none', ...options });
  const error = problems.find(isError);
  if (error || !value) throw new Error(`We do not read ${source}\n${error?.message}`);
  return value;
}

export function firstChange(before: Value, after: Value): string | undefined {
  const [change] = diff(before, after);
  return change && `${change.path}: ${change.message}`;
}

export function describeCase({ source, encoding, library, text, back }: Case, fault: string): string {
  return [
    fault,
    `value  ${source}`,
    `with   ${encoding} ${library ? JSON.stringify(library) : ''}`,
    text && `theirs ${text}`,
    back && `back   ${back}`,
  ]
    .filter(Boolean)
    .join('\n');
}

export const describeError = (error: unknown): string =>
  error instanceof Error ? (error.stack ?? error.message) : String(error);

/** A case that throws is one failure, not the end of the check. */
export function guarded(findFault: () => string | undefined): string | undefined {
  try {
    return findFault();
  } catch (error) {
    return describeError(error);
  }
}
