import type { Span } from '../value/model.ts';

/** The parts of a text that are the document, and why. */
export interface Surrounded {
  /** In order, and never empty. */
  parts: Span[];
  reason: string;
  guess?: boolean;
  /** A warning, when what is left out may be data too. */
  loss?: string;
}

/** What a text spells another way, and why. */
export interface Rewritten {
  content: string | Uint8Array;
  reason: string;
  /** Whether the wrapper is so unlike a document that any text may be inside it. */
  isCertain?: boolean;
  /** Whether the text is a string literal, and so a value in its own right. */
  isString?: boolean;
}

/** `decode` gets text with no white space around it, and `find` text with none before it. */
export type Wrapper = { id: string; label: string } & (
  { decode(text: string): Rewritten | undefined } | { find(text: string): Surrounded | undefined }
);
