import type { SyntaxId } from '../value/ids.ts';
import type { Span, Value } from '../value/model.ts';
import type { Findings } from '../value/problems.ts';
import type { Sources } from '../value/sources.ts';
import type { TraceEntry } from '../value/trace.ts';

/** What the config languages take from their surroundings. */
export interface SyntaxOptions {
  /** jsn: the text of each file that can be imported, by name. */
  files?: Record<string, string>;
  /** jsn: the fallback for unknown variables. */
  env?: Record<string, string>;
  /** jsn: selects `key<platform>` members. The default is `linux`. */
  platform?: 'linux' | 'mac' | 'windows';
  /** jsn: keeps the `jsn_vars` members. */
  keepVars?: boolean;
  /** srjson: the opening and closing character of a tag. */
  delimiters?: readonly [string, string];
  /** srjson: answers to `<#PROMPT>` and `<#PASSWORD>`, by dotted path. */
  answers?: Record<string, string>;
  /** srjson: finished text that replaces whole strings, by dotted path. */
  memo?: Record<string, string>;
  /** srjson: answers `<#ACTION>` tags. Returning nothing leaves the action to the built-in rules. */
  resolveAction?: (action: string, path: string) => string | undefined;
}

/** Something the document asks its user. */
export interface Question extends Span {
  /** The key of its answer in `answers`. */
  path: string;
  secret: boolean;
}

export interface ParseContext {
  options: SyntaxOptions;
  sources: Sources;
  findings: Findings;
  trace: TraceEntry[];
  questions: Question[];
  /** Hears now and then how much of a large text has been read, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

export interface Syntax {
  id: SyntaxId;
  label: string;
  /** One sentence for menus. */
  summary: string;
  /** Reads and resolves the main text, recovering from errors where it can. May throw a `LimitError`. */
  parse(text: string, context: ParseContext): Value | undefined;
  /**
   * A quick look at text that is not valid JSON. It gives the reason to try this syntax, as a phrase that
   * follows "because": `it has a call such as ObjectId(…)`.
   */
  signs?(text: string): string | undefined;
  /**
   * For a syntax whose texts are also valid JSON: the reason to prefer it for this parsed document. When the
   * evidence is mixed it gives none, and may add a finding that offers the switch.
   */
  claims?(json: Value, context: ParseContext): string | undefined;
}
