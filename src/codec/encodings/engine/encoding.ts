import type { JsonStyle } from '../../syntax/print-json.ts';
import type { EncodingId } from '../../value/ids.ts';
import type { CustomType, DictValue, Kind, NumberValue, Value, ValueOf } from '../../value/model.ts';
import type { WriteOptions } from '../options.ts';
import type { Library } from '../releases.ts';
import type { LibraryOptions } from './library-options.ts';
import type { Reader } from './reader.ts';
import type { Shape } from './shapes.ts';

/** What a rule can ask of the writer. */
export interface Writing {
  readonly encoding: Encoding;
  readonly options: WriteOptions;
  readonly root: Value;
  /** How many JSON arrays and objects the writer is inside. */
  readonly depth: number;
  /** The values that the writer is inside, innermost first. */
  enclosing(): Value[];
  /** The keys and indexes that lead to the JSON being written. */
  jsonPath(): (string | number)[];
  /** Whether the writer is inside this value, so that writing it again would never end. */
  isOpen(value: Value): boolean;
  /** Records that the library raises `exception` here, and gives a placeholder for the preview. */
  refuse(value: Value, exception: string, reason: string): Shape;
  /**
   * Records that the library writes something here that the input does not tell, such as `its attributes`,
   * and gives a placeholder for the preview.
   */
  unknown(value: Value, what?: string): Shape;
  /** Records that the bytes here rest on a guess. `guess` is a clause: `RED is the first member of Color`. */
  assume(value: Value, guess: string): void;
  /** Records a library bug or a silent loss at this value. */
  warn(value: Value, code: string, message: string): void;
}

/** Returning the value itself writes a JSON scalar, list or string-keyed dict as it is. */
export type WriteRule<K extends Kind = Kind> = (value: ValueOf<K>, writing: Writing) => Shape;
export type WriteRules = { [K in Kind]?: WriteRule<K> };

/** One document's rules. They may close over state, such as jsonpickle's numbering. */
export interface WritePlan {
  /** Without a `ref` rule a shared value is written again, and a cycle is refused. */
  rules: WriteRules;
  /** For kinds without a rule. */
  otherwise: WriteRule;
  /** For a value whose insides the text does not tell. No other rule sees one. The default is `writing.unknown`. */
  unknown?: WriteRule<'opaque' | 'record'>;
  /** The exception for a cycle; the default is `ValueError`. */
  cycleException?: string;
  /** Wraps or checks the finished JSON. */
  finish?(json: Value, writing: Writing): Value;
}

/**
 * Sees only what the encoding's clue (`../clues.ts`) lets through. A reason is a phrase that follows "because":
 * `an object has the keys __class__ and __value__`.
 */
export interface Detection {
  /** A quick test that picks the objects for `object` to look at. */
  key?(key: string): boolean;
  object?(object: DictValue): string | undefined;
  /** Gets the strings that start with the prefix of the encoding's clue. */
  string?(text: string): string | undefined;
  /** Looks at the whole document, before the others. */
  root?(value: Value): string | undefined;
  /** For a document that no encoding claims: a reason too weak to change its meaning, so the encoding is offered. */
  hint?(value: Value): string | undefined;
  /** Withdraws the claim after a look at the whole document. */
  veto?(value: Value): boolean;
  /** Gives way to any other encoding's evidence, as its marks are also ordinary data inside theirs. */
  lastResort?: boolean;

  // A stream never holds the whole document, and asks these instead.

  /** Whether `decode` may act on an object that has this key. The default is `key`. */
  touches?(key: string): boolean;
  /** Whether `object` could claim an object of which these members are a part. The default is that it could. */
  inPart?(part: DictValue): boolean;
  /** How `root` may answer, given the document's first members and then each later run of them in turn. */
  rootInParts?(first: Value, part: Value): Prospect;
  /** Whether `decode` only checks and marks what it reads, which is then still the same JSON. */
  onlyMarks?: boolean;
}

export type Prospect = 'ruled-out' | 'open' | 'likely';

/**
 * Why a list's items cannot be taken a few at a time, as a phrase that follows "because". Each is asked about
 * every run of items, and about the empty list before any.
 */
export interface NeedsWhole {
  toRead?(json: Value): string | undefined;
  toWrite?(value: Value, options: WriteOptions): string | undefined;
}

/** Source code that uses the real library. `value` and `text` are the variables in scope. */
export interface Usage {
  /** Imports and any other lines that must come first. */
  setup: string[];
  /** An expression that gives the JSON text of `value`. */
  write: string;
  /** An expression that gives the value of `text`. */
  read: string;
}

export interface Encoding {
  id: EncodingId;
  label: string;
  /** One sentence for menus. */
  summary: string;
  role: 'exact' | 'compat';
  /** The same library's other mode. */
  counterpart?: EncodingId;
  library: Library;
  /** The keyword arguments that the option `library` may hold. Rules take them with `librarySettings`. */
  libraryOptions?: LibraryOptions;
  /** Whether the library converts the whole value before `json.dumps` sees any of it. */
  convertsFirst?: boolean;
  /** The library's default layout. */
  style: JsonStyle;
  /** What the library's own options change in that layout. */
  restyle?(options: WriteOptions): Partial<JsonStyle>;
  /** What the library puts before the JSON of this value, though its reader does not take it off. */
  preamble?(root: Value, options: WriteOptions): string | undefined;
  plan(options: WriteOptions): WritePlan;
  /** The caller's `default` function, which is asked about a type that the library lacks. Nothing declines it. */
  hook?(value: Value, writing: Writing): Shape | undefined;
  /**
   * For a value that is all JSON: whether the library, called without arguments, writes it as it is and reads it
   * back equal, with nothing to warn of. The page then takes no trip. When in doubt, say no.
   */
  leavesAlone?(json: Value): boolean;
  /** The key that makes the library's reader take this user object for a tag, if any. */
  collision?(object: DictValue, root: Value): string | undefined;
  /** Turns tags into values. Absent when the encoding has none. */
  decode?(json: Value, reader: Reader): Value;
  /** How the library's JSON parser differs from Python's, where the last of equal keys wins. */
  parser?: {
    number?(number: NumberValue, reader: Reader): Value;
    keepsDuplicates?: boolean;
    /** Reports, through `reader.libraryRaises`, JSON that the parser does not take. */
    check?(json: Value, reader: Reader): void;
  };
  detection?: Detection;
  /** Absent when a list is read and written as its items are, one by one. */
  needsWhole?: NeedsWhole;
  /** Whether any JSON is written as it is, so that a stream need only lay it out. NaN and the infinities become null. */
  copiesJson?: boolean;
  /** What the writer takes for granted: values rounded to the library's language, or every class registered. */
  assumes?: { nearestValue?(value: Value): Value; registeredClasses?: boolean };
  /** Whether the library writes a dataclass unasked, so that a snippet must not define other classes as one. */
  knowsDataclasses?: boolean;
  /** With the hooks that the value's kinds and the custom types need. Those classes are already defined. */
  usage(types: readonly CustomType[], kinds: ReadonlySet<Kind>, options: WriteOptions): Usage;
}
