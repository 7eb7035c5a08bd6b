import type { Span } from '../value/model.ts';

interface Unwrapped {
  reason: string;
  /** A warning, when what is left out may be data too. */
  loss?: string;
  /** Where the `loss` is, in order. */
  lost?: Span[];
  /** A note, when what is left out is only about the data: an event's id, a request's headers. */
  aside?: string;
  /** Whether what is left is records, each starting on a line of its own. */
  isSeries?: boolean;
}

/** The parts of a text that are the document, and why. */
export interface Surrounded extends Unwrapped {
  /** In order, and never empty. */
  parts: Span[];
  guess?: boolean;
}

/** What a text spells another way, and why. */
export interface Rewritten extends Unwrapped {
  content: string | Uint8Array;
  /** Whether the wrapper is so unlike a document that any text may be inside it. */
  isCertain?: boolean;
  /** Whether the text is a string literal, and so a value in its own right. */
  isString?: boolean;
  /** A warning about the content as a whole. */
  caveat?: { code: string; message: string };
}

/** `decode` gets text with no white space around it, and `find` text with none before it. */
export type Wrapper = {
  id: string;
  label: string;
  /** Whether it may take the lines of a config file or a table for a log's, and so stays on when those have signs. */
  isLoose?: true;
} & (
  { decode(text: string): Rewritten | undefined } | { find(text: string): Surrounded | Rewritten | undefined }
);
