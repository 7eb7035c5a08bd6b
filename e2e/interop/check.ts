import type { Releases } from '../../src/codec/encodings/releases.ts';
import type { Python } from './python.ts';
import type { Grade } from './tally.ts';

/** What a check is given. */
export interface Run {
  releases: Releases;
  /** The environment that has those releases. */
  python: Python;
  /** How many values or documents to generate for each subject. */
  count: number;
  seed: number;
  /** Whether the command line asks for this subject of the check, such as an encoding's id. */
  wants(subject: string): boolean;
  /** Counts one case. `fault` says what is wrong with it; nothing means that it passed. */
  record(name: string, fault: string | undefined): void;
  /** Counts cases that were patched, left out or not compared in full, under the reason. */
  excuse(reason: string, cases?: number): void;
  /** Counts one answer by how it compares with the real one. `detail` describes one that is not right. */
  grade(subject: string, grade: Grade, detail?: string): void;
  /** Prints one line on how much of a subject was compared. */
  summarise(subject: string, text: string): void;
}

export interface Check {
  name: string;
  /** The check runs once under each. */
  releases: readonly Releases[];
  run(run: Run): void | Promise<void>;
}

/** In a run this long the library must accept most of what is generated, or the run would prove little. */
export const REPRESENTATIVE_COUNT = 100;
