import type { DictValue, Kind, Span, Value, ValueOf } from '../../value/model.ts';
import type { Writing } from '../engine/encoding.ts';
import type { Reader } from '../engine/reader.ts';
import type { Frame, Shape } from '../engine/shapes.ts';
import type { Budget } from '../numpy/budget.ts';

/** What a row can ask of the pickler, in either mode. */
export interface Pickling {
  readonly writing: Writing;
  readonly budget: Budget;
  /** A dict's members, with their keys spelled, dropped and merged as the library does. */
  members(value: DictValue): Frame & { keys: Value[] };
  /** A value as a document of its own, for the handlers that store JSON in a string. */
  embed(value: Value): string;
}

/** What a row can ask for when tags are written. Its own value has been numbered already. */
export interface Tagging extends Pickling {
  /** Numbers an inner object that comes before any of the user's. With a `key`, Python keeps only one such. */
  inner(write: () => Shape, key?: string): Shape;
  /** A second mention of a value that is written earlier. */
  again(value: Value): Shape;
}

/** A `py/object` or `py/reduce` tag, with everything inside it read. */
export interface Call {
  json: DictValue;
  /** The class or function, under its canonical name. */
  name: string;
  args: Value[];
  state?: Value;
  /** What is appended to the new object, and the pairs that are set in it. */
  appended?: Value[];
  pairs?: Value[];
  /** The members of a `py/object` other than the reserved ones. */
  attributes: DictValue;
}

/** What a row can ask of the unpickler. */
export interface Unpickling {
  readonly reader: Reader;
  readonly budget: Budget;
  /** Reads a document that a string holds. Throws `Malformed` when it is not JSON. */
  embedded(text: string, at: Span): Value;
}

/** One class in jsonpickle: its two ways out and its way back. */
export interface PickleRule<K extends Kind = Kind> {
  /** The canonical names of the classes and functions that `read` is for. */
  names: RegExp;
  kind?: K;
  /** Equal for values of which Python keeps one object, so that the second is written as a `py/id`. */
  identity?(value: ValueOf<K>): string | undefined;
  write?(value: ValueOf<K>, tagging: Tagging): Shape;
  /** What `unpicklable=False` writes. Without it, that is null. */
  flat?(value: ValueOf<K>, pickling: Pickling): Shape;
  /** Gives a new node, or nothing for a form that is better kept as a record. May throw `Malformed`. */
  read(call: Call, unpickling: Unpickling): Value | undefined;
}

export function rule<K extends Kind>(row: PickleRule<K>): PickleRule {
  return row as PickleRule;
}
