import type { Finding } from '../value/problems.ts';

export interface UnwrapStep {
  stage: 'compression' | 'charset' | 'wrapper';
  id: string;
  label: string;
  reason: string;
  guess?: boolean;
}

/** Text, and how it was reached. Findings point into this text. */
export interface Layer {
  text: string;
  steps: UnwrapStep[];
  findings: Finding[];
  /** Set when there is no text to read, which a finding explains. */
  isBinary?: boolean;
}

export interface UnwrapOptions {
  /** One of `CHARSETS`, in place of the guess. */
  charset?: string;
  /** The ids of steps not to take. */
  keepWrappers?: readonly string[];
  /** Makes a guessed code page an error. */
  requiresUnicode?: boolean;
}

/** Layers of wrapping. A gzip file can be made to hold itself. */
export const MOST_LAYERS = 16;
