import type { Verdict } from '../../src/codec/diff/verdict.ts';
import type { MaskedInput } from '../../src/codec/mask/mask.ts';
import type { ReadOptions } from '../../src/codec/read/options.ts';
import type { Address } from '../../src/codec/value/paths.ts';
import type { AnalysisRequest, Side } from '../protocol.ts';

export interface MaskedSide extends MaskedInput {
  /** The original's syntax and encoding are named where the masked text would be taken for another's. */
  syntax: ReadOptions['syntax'];
  encoding: ReadOptions['encoding'];
  unwrapStrings: string[];
  delimiters?: ReadOptions['delimiters'];
}

/** What a library does with a value, as far as masking should leave it alone. */
export interface Outcome {
  verdict: Verdict | 'unknown' | 'unwritten';
  changeCount: number;
}

/** One way in which the masked document does not behave as the original does. */
export type Unlikeness =
  | { in: 'verdict'; label: string; before: Outcome; after: Outcome }
  | { in: 'errors'; side: Side; before: number; after: number }
  | { in: 'types'; side: Side }
  | { in: 'comparison'; before: number; after: number };

export interface Likeness {
  /** How many encodings' verdicts were compared: all, those of the two panes, or none. */
  verdictCount: number;
  /** Those of the input come first, then those of the panes. */
  differences: Unlikeness[];
}

/** Every part of a document that can hold the user's own text, masked. */
export interface MaskedParts extends Pick<ReadOptions, 'classes' | 'customTypes'> {
  input: MaskedSide;
  other?: MaskedSide;
  library: AnalysisRequest['library'];
  /** The selected value's path in the masked document. */
  path?: string;
  likeness: Likeness;
  /** The keys that stay although they look like data. */
  tellingKeys: string[];
}

export interface MaskApi {
  /** The request must hold its inputs' content, since this does not look at what the worker holds. */
  mask(request: AnalysisRequest, selected?: Address): MaskedParts;
}
