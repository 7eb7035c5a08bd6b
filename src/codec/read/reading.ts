import type { Question, SyntaxOptions } from '../syntax/syntax.ts';
import type { EncodingId, IdNumbering, SyntaxId } from '../value/ids.ts';
import type { CustomType, Value } from '../value/model.ts';
import type { Finding } from '../value/problems.ts';
import type { Sources } from '../value/sources.ts';
import type { TraceEntry } from '../value/trace.ts';

export interface ReadOptions extends SyntaxOptions {
  syntax?: SyntaxId | 'auto';
  encoding?: EncodingId | 'auto' | 'none';
  /** What a JSON number with a fraction or exponent becomes. By default it keeps its spelling. */
  numbers?: 'as-written' | 'float' | 'decimal';
  /** The character set of bytes, such as `utf-16le` or `shift_jis`, in place of the guess. */
  charset?: string;
  /** The ids of unwrapping steps not to take, such as `base64` or `log-prefix`. */
  keepWrappers?: string[];
  /** Paths, such as `$.payload`, of strings whose JSON is read in place of the string. */
  unwrapStrings?: string[];
  /** How jsonpickle's `py/id` numbers count, in place of the guess. */
  idNumbering?: IdNumbering;
  customTypes?: CustomType[];
}

/** One decision on the way from the input to the value. */
export interface ReadStep {
  stage: 'compression' | 'charset' | 'wrapper' | 'syntax' | 'encoding';
  id: string;
  /** A word or two: `gzip`, `UTF-16LE`, `Python repr`. */
  label: string;
  /** A whole sentence. */
  reason: string;
  /** Whether the evidence left room for another answer. */
  guess?: boolean;
}

/** Everything that reading found out. The published `read` gives a part of it. */
export interface Reading {
  value?: Value;
  /** Whether the value was recovered from text with syntax errors. */
  partial: boolean;
  syntax: SyntaxId;
  encoding: EncodingId | 'none';
  steps: ReadStep[];
  /** The input as text: the string given, or the bytes after decompression and decoding. */
  inputText: string;
  /**
   * The texts that spans point into. A wrapper that only surrounds the document is blanked out, so offsets
   * and lines still match `inputText`; after one that rewrites it, such as base64, `inPlace` is false.
   */
  sources: Sources;
  inPlace: boolean;
  findings: Finding[];
  trace: TraceEntry[];
  questions: Question[];
}
