import type { SyntaxOptions } from '../syntax/syntax.ts';
import type { EncodingId, IdNumbering, SyntaxId } from '../value/ids.ts';
import type { CustomType } from '../value/model.ts';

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
