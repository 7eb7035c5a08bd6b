import type { Span, Value } from '../../value/model.ts';
import type { Scanner } from '../scanning/scanner.ts';
import type { Bracket, Frame } from './frame.ts';

/** Says that what was read, such as `name=`, needs a term after it. */
export const TERM_FOLLOWS = Symbol('a term follows');

/** A whole term, or a bracket that the parser fills and hands to `build`, or the start of a longer term. */
export type Reading = Value | Frame | typeof TERM_FOLLOWS;

/** What a syntax tells the parser. Commas, colons, closing brackets and all recovery are the parser's. */
export interface Dialect {
  readonly scanner: Scanner;
  /** Whether `)` is a bracket. */
  readonly hasParentheses: boolean;
  /** Whether `...` is a term, rather than a sign of items that were left out. */
  readonly hasEllipsis?: boolean;
  /** What stands for items that were left out, where that is more than the dots. */
  readonly omittedItems?: RegExp;
  /** Whether a colon starts a term, as in Ruby's `:name`. */
  readonly hasSymbols?: boolean;
  /** Its own words for brackets, in messages. */
  readonly nouns?: Partial<Record<Bracket, string>>;
  /**
   * Reads the key or value that starts with `code`. Where there is none it gives nothing, having either not
   * moved or set `scanner.cut`.
   */
  readTerm(frame: Frame, code: number): Reading | undefined;
  /** A fast path: a term with nothing to report, if a separator or a closing bracket follows it directly. */
  readPlain?(frame: Frame, code: number): Value | undefined;
  /** A fast path: moves past `name=`, if a term follows it directly, and notes it in the frame. */
  readKeyword?(frame: Frame): void;
  /** Reads what continues a term, such as an operator. It is asked again until it gives nothing. */
  extend?(term: Value, frame: Frame): Reading | undefined;
  build(frame: Frame, at: Span): Value;
  /** Asked when the text has one. The default is to allow it. */
  allowsTrailingComma?(): boolean;
  /** Whether a part of this frame's items would make another value, so that it is left out when cut short. */
  needsAllItems?(frame: Frame): boolean;
}
