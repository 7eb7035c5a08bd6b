import type { Span } from '../value/model.ts';

/** The parts of a text that are the document, and why. */
export interface Inside {
  /** In order, and never empty. */
  parts: Span[];
  reason: string;
  guess?: boolean;
  /** A warning, when what is left out may be data too. */
  loss?: string;
}

/** How much text may come before the document. */
export const HEAD = 16_384;
