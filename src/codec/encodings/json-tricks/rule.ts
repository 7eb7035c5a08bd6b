import type { DictValue, Kind, Value, ValueOf } from '../../value/model.ts';
import type { Writing } from '../engine/encoding.ts';
import type { Reader } from '../engine/reader.ts';
import type { Shape } from '../engine/shapes.ts';
import type { Budget } from '../numpy/budget.ts';

/** An object that has a tag's key. */
export interface Tagged {
  json: DictValue;
  /** The value of the tag's key. */
  payload: Value;
  reader: Reader;
  budget: Budget;
}

/** One type in json_tricks: its tag, its two ways out and its way back. */
export interface TricksRule<K extends Kind = Kind> {
  key: string;
  /** The kinds of JSON that the library puts under the key. Detection takes nothing else for a tag. */
  marker: readonly Kind[];
  /** The other members that the reader uses. Absent when they vary. */
  members?: readonly string[];
  kind?: K;
  write?(value: ValueOf<K>, writing: Writing): Shape;
  /** What `primitives=True` writes. */
  primitive?(value: ValueOf<K>, writing: Writing): Shape;
  /** Gives a new node, or throws `Malformed`. */
  read(tagged: Tagged): Value;
}

export function rule<K extends Kind>(row: TricksRule<K>): TricksRule {
  return row as TricksRule;
}
