import type { WriteOptions } from '../encodings/engine/encoding.ts';
import { WRITE_OPTIONS } from '../encodings/write-arguments.ts';
import { placeProblems } from '../provenance.ts';
import type { ReadOptions } from '../read/read-options.ts';
import { checkSettings, FLAG, FUNCTION, type OptionRule } from '../value/arguments.ts';
import { nullValue } from '../value/build.ts';
import type { EncodingId } from '../value/ids.ts';
import { Findings } from '../value/problems.ts';
import { RoundtripError } from './error.ts';

/** A type of the caller's own. It needs `class`, or else `test`, `encode` and `decode`. */
export interface UserType<T = unknown> {
  /** What the text calls it. */
  name: string;
  class?: abstract new (...parameters: never[]) => T;
  /** Picks values in place of `class`. It is not asked about JSON's own scalars. */
  test?(value: unknown): boolean;
  /** What exact encodings store. The default is the own enumerable fields. */
  encode?(value: T): unknown;
  /** The way back. The default sets the fields on an instance of `class`, without calling its constructor. */
  decode?(payload: unknown): T;
  /** What compat encodings write. The default is what `encode` gives. */
  compat?(value: T): unknown;
}

interface Common {
  /** Chooses the encoding when none is named: `jsonplus` for exact, the default, and `plain` for compat. */
  mode?: 'exact' | 'compat';
  /** The first that matches a value wins, also over the built-in types. */
  types?: readonly UserType[];
}

export interface DumpsOptions extends Common, WriteOptions {
  encoding?: EncodingId;
  /** Gives something to write for a value of no known type, or `undefined` to leave it an error. */
  fallback?(value: unknown, path: string): unknown;
  /** False writes an object in full each time it is met, which makes a cycle an error in exact encodings. */
  references?: boolean;
  /** Accepts what an exact encoding other than `jsonplus` would lose, in place of throwing. */
  allowLoss?: boolean;
}

export interface LoadsOptions extends Common, Omit<ReadOptions, 'customTypes'> {}

export function defaultEncoding({ mode }: Common): EncodingId {
  return mode === 'compat' ? 'plain' : 'jsonplus';
}

const RULES: Record<string, OptionRule> = {
  ...WRITE_OPTIONS,
  mode: { wanted: '"exact" or "compat"', fits: (setting) => setting === 'exact' || setting === 'compat' },
  types: {
    wanted: 'an array of types, each with a name',
    fits: (setting) => Array.isArray(setting) && setting.every((type) => typeof type?.name === 'string'),
  },
  fallback: FUNCTION,
  references: FLAG,
  allowLoss: FLAG,
};

export function requireValidOptions(options: DumpsOptions | LoadsOptions): void {
  const findings = new Findings();
  checkSettings(options, RULES, findings);
  if (findings.errorCount > 0) throw new RoundtripError(placeProblems(nullValue(), findings.all));
}
