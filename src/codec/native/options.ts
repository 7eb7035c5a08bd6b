import type { WriteOptions } from '../encodings/engine/encoding.ts';
import type { ReadOptions } from '../read/reading.ts';
import type { EncodingId } from '../value/ids.ts';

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
