import type { StrValue, Value } from '../value/model.ts';
import { replaceCharacters, unicodeEscape } from '../value/strings.ts';
import { LONGEST_COPIED, Stamp, TextBuffer } from './text-buffer.ts';

export interface JsonStyle {
  /** One level of indentation; absent for a single line. */
  indent?: string;
  comma: string;
  colon: string;
  /** Which characters beyond the controls become `\uXXXX`. Lone surrogates always do. */
  asciiOnly?: boolean;
  escapeSlash?: boolean;
  /** Escapes `<` and the Unicode line ends, so that the text is safe inside a script element, as devalue does. */
  scriptSafe?: boolean;
  /** Gives an empty container two lines when indenting, as jsonlib does. */
  opensEmpty?: boolean;
  /** Puts a line feed after the text. */
  endsLine?: boolean;
  /** Stands before the JSON. */
  preamble?: string;
}

/** Hears where each node lands in the text, in document order. */
export interface PrintListener {
  open(value: Value, offset: number): void;
  close(offset: number): void;
}

// eslint-disable-next-line no-control-regex -- control characters are what JSON must escape
const MAY_NEED_ESCAPES = /[\u0000-\u001f"<\\/\u007f-\uffff]/;
const BEYOND_ASCII = /[\u007f-\uffff]/g;

type Escapes = Pick<JsonStyle, 'asciiOnly' | 'escapeSlash' | 'scriptSafe'>;

export function quoteJson(text: string, style: Escapes): string {
  if (!MAY_NEED_ESCAPES.test(text)) return `"${text}"`;
  let quoted = JSON.stringify(text);
  if (style.scriptSafe) quoted = quoted.replaceAll('<', '\\u003C').replace(/[\u2028\u2029]/g, unicodeEscape);
  if (style.asciiOnly) quoted = replaceCharacters(quoted, BEYOND_ASCII, unicodeEscape);
  return style.escapeSlash ? quoted.replaceAll('/', '\\/') : quoted;
}

const MOST_CHARACTERS_REMEMBERED = 8192;

/** What `quoteJson` makes of each character in one style. */
class Alphabet {
  readonly isPlain = new Uint8Array(0x80);
  readonly #stamps = new Map<number, Stamp>();
  readonly #escapes: Escapes;

  constructor(escapes: Escapes) {
    this.#escapes = escapes;
    for (let code = 0; code < 0x80; code++) this.isPlain[code] = Number(this.spell(code).text.length === 1);
  }

  readonly spell = (codePoint: number): Stamp => {
    const known = this.#stamps.get(codePoint);
    if (known) return known;
    const stamp = new Stamp(quoteJson(String.fromCodePoint(codePoint), this.#escapes).slice(1, -1));
    if (this.#stamps.size < MOST_CHARACTERS_REMEMBERED) this.#stamps.set(codePoint, stamp);
    return stamp;
  };
}

const alphabets: Alphabet[] = [];

function alphabetOf({ asciiOnly, escapeSlash, scriptSafe }: Escapes): Alphabet {
  const index = (asciiOnly ? 1 : 0) + (escapeSlash ? 2 : 0) + (scriptSafe ? 4 : 0);
  return (alphabets[index] ??= new Alphabet({ asciiOnly, escapeSlash, scriptSafe }));
}

const [OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = Array.from('[]{}', (mark) =>
  mark.charCodeAt(0),
);
const [TRUE, FALSE, NULL] = ['true', 'false', 'null'].map((word) => new Stamp(word));
const MOST_SHAPES_REMEMBERED = 4096;
/** Stamping a shape's keys costs more than printing them, so it waits until the shape has come up this often. */
const USES_BEFORE_STAMPING = 4;

interface Members {
  uses: number;
  /** All that comes before each member's value, if another member has come before it. */
  stamps: Stamp[] | undefined;
  /** The same for the first member. */
  opening: Stamp | undefined;
}

/** The containers at one depth: the text that they share, and the state of the one that is open. */
class Level {
  readonly outer: Level | undefined;
  inner: Level | undefined = undefined;
  /** Before the first item, before each later one, and before the closing bracket. */
  readonly first: Stamp;
  readonly later: Stamp;
  readonly last: Stamp;
  readonly shapes = new Map<Value[], Members>();
  /** Absent for a list. */
  keys: Value[] | undefined = undefined;
  members: Members | undefined = undefined;
  next = 0;
  isEmpty = true;

  constructor({ indent, comma }: JsonStyle, outer?: Level) {
    this.outer = outer;
    this.last = outer?.first ?? new Stamp(indent === undefined ? '' : '\n');
    this.first = outer && indent !== undefined ? new Stamp(this.last.text + indent) : this.last;
    this.later = outer && indent === undefined ? outer.later : new Stamp(comma + this.first.text);
  }
}

/** Takes JSON in document order, and lays it out. An object's keys are given when it opens, and are strings. */
export class JsonPrinter {
  readonly style: JsonStyle;
  readonly #alphabet: Alphabet;
  readonly buffer = new TextBuffer();
  /** The most containers that have been open at once. */
  deepest = 0;
  #level: Level;

  constructor(style: JsonStyle) {
    this.style = style;
    this.#alphabet = alphabetOf(style);
    this.#level = new Level(style);
    if (style.preamble) this.buffer.string(style.preamble);
  }

  /** The rest of the text. */
  finish(): string {
    if (this.style.endsLine) this.buffer.copy('\n');
    return this.buffer.finish();
  }

  /** Writes what stands before the next value: a comma, a new line, a key. */
  advance(): void {
    const level = this.#level;
    if (!level.outer) return;
    const index = level.next++;
    const { keys, members, isEmpty } = level;
    level.isEmpty = false;
    if (members?.stamps && (index === 0 || !isEmpty))
      return this.buffer.stamp(isEmpty ? (members.opening as Stamp) : members.stamps[index]);
    this.buffer.stamp(isEmpty ? level.first : level.later);
    if (!keys) return;
    this.string((keys[index] as StrValue).value);
    this.buffer.copy(this.style.colon);
  }

  /** Leaves out the next member of an object. A list has null in its place. */
  skip(): void {
    if (this.#level.keys) return void this.#level.next++;
    this.advance();
    this.buffer.stamp(NULL);
  }

  string(text: string): void {
    if (text.length > LONGEST_COPIED) this.buffer.string(quoteJson(text, this.style));
    else this.buffer.quoted(text, this.#alphabet.isPlain, this.#alphabet.spell);
  }

  scalar(value: Value): void {
    switch (value.kind) {
      case 'str':
        return this.string(value.value);
      case 'int':
      case 'float':
        return this.buffer.copy(value.text);
      case 'bool':
        return this.buffer.stamp(value.value ? TRUE : FALSE);
      case 'null':
        return this.buffer.stamp(NULL);
      default:
        throw new TypeError(`A ${value.kind} reached the JSON printer without being encoded.`);
    }
  }

  /** Opens an object, or without `keys` a list. */
  open(keys: Value[] | undefined): void {
    const level = this.#level.inner ?? this.#addLevel();
    this.#level = level;
    this.buffer.code(keys ? OPEN_BRACE : OPEN_BRACKET);
    if (keys !== level.keys || !level.members?.stamps) level.members = keys && this.#membersOf(keys, level);
    level.keys = keys;
    level.next = 0;
    level.isEmpty = true;
  }

  close(): void {
    const { keys, isEmpty, last, outer } = this.#level;
    if (last.text !== '' && (!isEmpty || this.style.opensEmpty)) this.buffer.stamp(last);
    this.buffer.code(keys ? CLOSE_BRACE : CLOSE_BRACKET);
    this.#level = outer as Level;
  }

  #addLevel(): Level {
    this.deepest++;
    this.#level.inner = new Level(this.style, this.#level);
    return this.#level.inner;
  }

  #membersOf(keys: Value[], { shapes, first, later }: Level): Members | undefined {
    const members = shapes.get(keys);
    if (!members && shapes.size < MOST_SHAPES_REMEMBERED)
      shapes.set(keys, { uses: 1, stamps: undefined, opening: undefined });
    if (members && !members.stamps && ++members.uses >= USES_BEFORE_STAMPING) {
      const names = (keys as StrValue[]).map(({ value }) => quoteJson(value, this.style) + this.style.colon);
      members.stamps = names.map((name) => new Stamp(later.text + name));
      members.opening = new Stamp(first.text + (names[0] ?? ''));
    }
    return members;
  }
}

const CHUNK_LENGTH = 1 << 15;

/** A walk that gives a tree to a printer, and can pause. */
class TreePrinting {
  isDone = false;
  readonly #printer: JsonPrinter;
  readonly #listener: PrintListener | undefined;
  readonly #outerItems: Value[][] = [];
  readonly #outerNext: number[] = [];
  #items: Value[];
  #next = 0;

  constructor(root: Value, style: JsonStyle, listener?: PrintListener) {
    this.#printer = new JsonPrinter(style);
    this.#listener = listener;
    this.#items = [root];
  }

  chunk(): string {
    const printer = this.#printer;
    const { buffer } = printer;
    const listener = this.#listener;
    let items = this.#items;
    let next = this.#next;
    do {
      const value = items[next++];
      const { kind } = value;
      printer.advance();
      listener?.open(value, buffer.offset);
      if (kind === 'list' || kind === 'dict') {
        printer.open(kind === 'dict' ? value.keys : undefined);
        this.#outerItems.push(items);
        this.#outerNext.push(next);
        items = value.items;
        next = 0;
      } else {
        printer.scalar(value);
        listener?.close(buffer.offset);
      }
      while (next === items.length) {
        const outer = this.#outerItems.pop();
        this.isDone = !outer;
        if (!outer) return printer.finish();
        printer.close();
        listener?.close(buffer.offset);
        items = outer;
        next = this.#outerNext.pop() as number;
      }
    } while (buffer.waiting <= CHUNK_LENGTH);
    this.#items = items;
    this.#next = next;
    return buffer.take();
  }
}

/** Prints a tree of JSON's own kinds with string keys, which is what an encoding's writer gives. */
export function printJson(root: Value, style: JsonStyle): string {
  return [...printChunks(root, style)].join('');
}

/** The same text a chunk at a time, each printed only when it is asked for. No chunk ends inside a token. */
export function* printChunks(root: Value, style: JsonStyle, listener?: PrintListener): Generator<string> {
  const printing = new TreePrinting(root, style, listener);
  while (!printing.isDone) yield printing.chunk();
}
