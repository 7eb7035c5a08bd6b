import { str } from '../build.ts';
import type { Container, Leaf, Referent, Value, ValueOf } from '../model.ts';

// What is true of a kind in every encoding. A row reaches the values inside its own through its arguments.

/** What a user calls the type. One string serves both languages. */
type Names = string | readonly [python: string, javascript: string];

type Text = (value: Value) => string;

/** A text shared by all that Python takes for one key, across kinds. Nothing for a value that equals no other. */
type Hash = (value: Value) => string | undefined;

export interface Printers {
  repr: Text;
  str: Text;
  /** The major version of numpy whose way of printing to follow. */
  numpy: 1 | 2;
}

export interface Row<V> {
  names: Names | ((value: V) => Names);
  /** For a kind that holds several types. With `roundTrip`, `after` is what a library read back. */
  sameType?(before: V, after: V, roundTrip: boolean): boolean;
  /** Whether two of one type mean the same, the values inside them aside. For a leaf, it overrules `content`. */
  same?(before: V, after: V): boolean;
  /** Whether it can be changed in place, so that a copy is a loss. */
  mutable?: boolean;
  /** Python's `str()`, where that is not `repr()`. */
  str?(value: V, print: Printers): string;
  /** One step towards JSON. `text` is a value's nearest JSON without quotes. */
  nearest(value: V, text: Text): Value;
}

export interface LeafRow<V> extends Row<V> {
  /** For people, and without the type. It may stop after `room` characters, and must if it can be long. */
  preview(value: V, room: number, inner: (value: Value, room: number) => string): string;
  repr(value: V, print: Printers): string;
  /** Equal for two of one type that mean the same. */
  content(value: V, preview: Text): string;
  hash: 'unhashable' | 'identity' | ((value: V, inner: Hash) => ReturnType<Hash>);
}

export interface ContainerRow<V> extends Row<V> {
  mutable: boolean;
  /** What tells its items apart: position, nothing, names in any order, or a fixed list of names. */
  layout: 'sequence' | 'set' | 'keyed' | 'fields';
  /** Goes round the previews of its items, where parentheses will not do. */
  preview?(value: V, body: string): string;
  /** `parts` are the reprs of its items, after those of a dict's keys. */
  repr(value: V, parts: string[], print: Printers): string;
  /** What `repr()` prints for it inside itself, where that is not `...`. */
  cycle?(value: V): string;
  hash: 'unhashable' | 'identity' | 'items';
}

export type Rows = { [K in Leaf['kind']]: LeafRow<ValueOf<K>> } & {
  [K in Container['kind']]: ContainerRow<ValueOf<K>>;
};

type Spelling<V> = Required<Pick<LeafRow<V>, 'preview' | 'repr' | 'str' | 'content' | 'nearest'>>;

/** For a kind that one short text describes to people, to Python and in JSON. A row overrides what differs. */
export function spelledBy<V>(text: (value: V) => string): Spelling<V> {
  return { preview: text, repr: text, str: text, content: text, nearest: (value) => str(text(value)) };
}

/** The `nearest` of JSON's own kinds. */
export const itself = (value: Referent): Value => value;
