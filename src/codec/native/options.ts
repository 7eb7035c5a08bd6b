import { checkLibraryOptions, type LibraryOptions } from '../encodings/engine/library-options.ts';
import { WRITE_OPTIONS, type WriteOptions } from '../encodings/options.ts';
import { placeProblems } from '../provenance.ts';
import { READ_OPTIONS, type CLASS_OPTIONS, type ReadOptions } from '../read/options.ts';
import { checkSettings } from '../value/arguments.ts';
import { nullValue } from '../value/build.ts';
import type { EncodingId } from '../value/ids.ts';
import { callback, shape, type Given, type Options } from '../value/options.ts';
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

const NATIVE_OPTIONS = {
  mode: {
    type: 'choice',
    choices: ['exact', 'compat'],
    help: 'Chooses the encoding when none is named: jsonplus for exact, the default, and plain for compat.',
  },
  types: {
    type: shape<readonly UserType[]>(
      'an array of types, each with a name',
      (setting) => Array.isArray(setting) && setting.every((type) => typeof type?.name === 'string'),
    ),
    help: 'Types of your own. The first that matches a value wins, also over the built-in types.',
  },
} as const satisfies Options;

export const DUMPS_OPTIONS = {
  ...NATIVE_OPTIONS,
  fallback: {
    // A method's type, so that a function of a narrower value fits.
    type: callback<{ give(value: unknown, path: string): unknown }['give']>(),
    help: 'Gives something to write for a value of no known type, or undefined to leave it an error.',
  },
  references: {
    type: 'flag',
    help: 'False writes an object in full each time it is met, and refuses a cycle.',
  },
  allowLoss: { type: 'flag', help: 'Accepts what an exact encoding other than jsonplus would lose.' },
} as const satisfies Options;

export interface DumpsOptions extends Given<typeof DUMPS_OPTIONS>, WriteOptions {
  encoding?: EncodingId;
}

export interface LoadsOptions
  extends Given<typeof NATIVE_OPTIONS>, Omit<ReadOptions, keyof typeof CLASS_OPTIONS> {}

/** The encoding that a call names, or else its mode's. */
export function encodingOf<Id>(options: Given<typeof NATIVE_OPTIONS> & { encoding?: Id }): Id | EncodingId {
  return options.encoding ?? defaultEncoding(options);
}

export function defaultEncoding({ mode }: Given<typeof NATIVE_OPTIONS>): EncodingId {
  return mode === 'compat' ? 'plain' : 'jsonplus';
}

// One object of options may serve both calls, so each knows the other's names.
export const BOTH_CALLS = { ...DUMPS_OPTIONS, ...WRITE_OPTIONS };
const warned = new Set<string>();

/** These calls return no problems, so a warning goes to the console, once. */
function requireNoMisuse(check: (findings: Findings) => void): void {
  const findings = new Findings();
  check(findings);
  if (findings.errorCount > 0) throw new RoundtripError(placeProblems(nullValue(), findings.all));
  for (const { message } of findings.all) {
    if (!warned.has(message)) console.warn(`roundtrip: ${message}`);
    warned.add(message);
  }
}

export function requireValidOptions(options: DumpsOptions | LoadsOptions): void {
  requireNoMisuse((findings) => checkSettings(options, BOTH_CALLS, findings, READ_OPTIONS));
}

export function requireValidLibraryOptions(table: LibraryOptions | undefined, options: DumpsOptions): void {
  requireNoMisuse((findings) => checkLibraryOptions(table, options, findings));
}
