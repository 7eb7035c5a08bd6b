import type { SyntaxId } from '../value/ids.ts';
import type { LatePart } from '../value/late-parts.ts';
import type { Span, Value } from '../value/model.ts';
import type { Findings } from '../value/problems.ts';
import type { Sources } from '../value/sources.ts';
import type { TraceEntry } from '../value/trace.ts';
import type { Sign } from './evidence.ts';

/** Something the document asks its user. */
export interface Question extends Span {
  /** The key of its answer in `answers`. */
  path: string;
  secret: boolean;
}

export interface ParseContext {
  /** All that the caller gave. A syntax takes its own with `settingsFor`. */
  options: object;
  sources: Sources;
  findings: Findings;
  trace: TraceEntry[];
  questions: Question[];
  /** Set when a wrapper has left only records, which may then run over several lines each. */
  isSeries?: boolean;
  /** Hears now and then how much of a large text has been read, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

export interface Syntax {
  id: SyntaxId;
  label: string;
  /** One sentence for menus. */
  summary: string;
  /** What `parse` may ask for. Every other member is at hand from the start, so that detection fetches only what it tries. */
  lateParts?: readonly LatePart[];
  /** Reads and resolves the main text, recovering from errors where it can. May throw a `LimitError`. */
  parse(text: string, context: ParseContext): Value | undefined;
  /** A quick look at text that is not valid JSON, for the reason to try this syntax. A string is a typical sign. */
  signs?(text: string): Sign | string | undefined;
  /** For a text with no sign of this syntax: why it may be written in it all the same. It is then offered. */
  resembles?(text: string): string | undefined;
  /** What speaks against a reading although it has no errors, as a phrase: `it takes nil for a string`. */
  doubt?(value: Value, text: string): string | undefined;
  /**
   * For a syntax whose texts are also valid JSON: a key in this parsed document that no other language
   * uses. On lesser evidence it gives none, and may add a finding that offers the switch.
   */
  claims?(json: Value, context: ParseContext): string | undefined;
}
