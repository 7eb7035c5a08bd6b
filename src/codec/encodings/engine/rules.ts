import type { Kind, Value, ValueOf } from '../../value/model.ts';
import type { WriteRule, WriteRules, Writing } from './encoding.ts';
import type { Reader } from './reader.ts';
import type { Shape } from './shapes.ts';

/** One row of an encoding's table: a type's way out and its way back. `P` is what a tag's reader is given. */
export interface TagRule<P = Value, K extends Kind = Kind> {
  tag: string;
  /** Absent, with `write`, for a form that is only read. */
  kind?: K;
  write?(value: ValueOf<K>, writing: Writing): Shape;
  /** Gives a new node, or throws `Malformed`. */
  read(payload: P, reader: Reader): Value;
}

/** Gives the function that makes rows, each typed by its kind: `const rule = ruleMaker<DictValue>()`. */
export function ruleMaker<P = Value>(): <K extends Kind>(row: TagRule<P, K>) => TagRule<P> {
  return (row) => row as TagRule<P>;
}

/** The write rules of a table. `wrap` puts a row's tag around what the row wrote. */
export function writeRulesOf<P>(
  table: readonly TagRule<P>[],
  wrap: (tag: string, payload: Shape) => Shape = (_, payload) => payload,
): WriteRules {
  const rules: Partial<Record<Kind, WriteRule>> = {};
  for (const { kind, tag, write } of table) {
    if (kind && write) rules[kind] = (value, writing) => wrap(tag, write(value, writing));
  }
  return rules;
}

export function rulesByTag<P>(table: readonly TagRule<P>[]): ReadonlyMap<string, TagRule<P>> {
  return new Map(table.map((row) => [row.tag, row]));
}
