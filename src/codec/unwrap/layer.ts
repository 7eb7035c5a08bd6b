import type { Finding } from '../value/problems.ts';
import type { ReadStep } from '../value/steps.ts';

/** Text, and how it was reached. Findings point into this text. */
export interface Layer {
  text: string;
  steps: ReadStep[];
  findings: Finding[];
  /** Set when there is no text to read, which a finding explains. */
  isUnreadable?: boolean;
  /** Set when offsets in the text are no longer offsets in the text that was given. */
  isRewritten?: boolean;
  /** Set when the text is records, each starting on a line of its own. */
  isSeries?: boolean;
}

export interface UnwrapOptions {
  /** One of `CHARSETS`, in place of the guess. */
  charset?: string;
  /** The ids of steps not to take. */
  keepWrappers?: readonly string[];
  /** Makes a guessed code page an error. */
  requiresUnicode?: boolean;
}
