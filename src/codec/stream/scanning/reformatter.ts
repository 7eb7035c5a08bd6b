// Checks JSON or JSON Lines and lays it out again, from UTF-8 to UTF-8, with no tree in between. It can stop
// at any byte and go on when more has arrived, so it holds only the stack of open containers.

import type { JsonStyle } from '../../syntax/print-json.ts';
import { LIMITS } from '../../value/limits.ts';
import { KnownKeys, UNKNOWN_KEY } from './known-keys.ts';
import { copyScalar, nullNonFinite, whyNoScalar } from './scalars.ts';
import { StringCopier, type StringEnd } from './string-copier.ts';
import type { Tape } from './tape.ts';

// Local constants are folded into the compiled loop; imported bindings are looked up on each use.
const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
/** What closes the document, and the list of JSON Lines' records: no byte. */
const NO_CLOSER = -1;

// What comes next.
const VALUE = 0;
const FIRST_MEMBER = 1;
const KEY = 2;
const KEY_COLON = 3;
const SEPARATOR = 4;
const REST_OF_STRING = 5;
const REST_OF_KEY = 6;

/** The most output that one byte can give, as DEL does with `\u007f`. */
const MOST_GROWTH = 6;

export type Fault =
  | Exclude<StringEnd, 'closed' | 'open'>
  | 'value'
  | 'key'
  | 'colon'
  | 'separator'
  | 'number'
  | 'string-end'
  | 'line-end'
  | 'after-record'
  | 'after-document'
  | 'second-line'
  | 'nesting'
  | 'digits';

/** Why scanning stopped. At a `boundary`, a value has just ended. After a fault, the tape stands at it. */
export type Halt = 'starved' | 'full' | 'boundary' | 'done' | Fault;

export interface Reformatting {
  /** Its comma is one character. */
  style: JsonStyle;
  /** Whether the input is JSON Lines, which is written as a list. */
  isLines: boolean;
  /** Stands between the items of the outermost list, in place of the style's comma. */
  recordSeparator?: string;
  /** Whether NaN and the infinities are taken. They are written as null. */
  takesNonFinite: boolean;
  /** The keys, and the starts of strings, that set `hasNotable`. */
  isNotableKey(name: string): boolean;
  notablePrefixes: readonly Uint8Array[];
}

/** An open container, and the member of it that scanning has reached. */
export interface Level {
  index: number;
  /** Absent in a list. */
  key?: string;
}

/** Up to four ASCII characters as one word. */
const wordOf = (text: string): number =>
  [...text].reduce((word, character, index) => word | (character.charCodeAt(0) << (index * 8)), 0);

export class Reformatter {
  readonly keys: KnownKeys;
  /** Scanning stops after each value that has at most this many containers round it. */
  stopDepth = -1;
  /** The caller clears these two. */
  hasNotable = false;
  nonFiniteCount = 0;
  /** Whether a line has ended inside a container. */
  spansLines = false;

  readonly #tape: Tape;
  readonly #setup: Reformatting;
  readonly #marks: Record<'comma' | 'recordComma' | 'colon' | 'colonLength', number>;
  readonly #strings: StringCopier;
  /** A line feed and the deepest indentation, eight bytes at a time. */
  readonly #margin: Float64Array;
  readonly #indentLength: number;
  readonly #breakLength: number;
  readonly #initials = new Uint8Array(256);

  #phase = VALUE;
  #depth = 0;
  // Of each open container: its closing byte, its present member, and where its output began.
  readonly #closers = new Int16Array(LIMITS.nesting + 1).fill(NO_CLOSER);
  readonly #indexes = new Float64Array(LIMITS.nesting + 1);
  readonly #memberKeys = new Int32Array(LIMITS.nesting + 1);
  readonly #unknownNames: string[] = [];
  readonly #starts = new Float64Array(LIMITS.nesting + 1);
  /** Where the string that is open began, in all the input and in all the output. */
  #stringFrom = 0;
  #stringStart = 0;
  /** The line of the last value that stood at the top. */
  #recordLine = 0;

  constructor(tape: Tape, setup: Reformatting) {
    const { indent, comma, colon } = setup.style;
    this.#marks = {
      comma: wordOf(comma),
      recordComma: wordOf(setup.recordSeparator ?? comma),
      colon: wordOf(colon),
      colonLength: colon.length,
    };
    this.#tape = tape;
    this.#setup = setup;
    this.keys = new KnownKeys(setup.isNotableKey);
    this.#strings = new StringCopier(tape, setup.style);
    this.#indentLength = indent?.length ?? 0;
    this.#breakLength = indent === undefined ? 0 : 1;
    const margin = `\n${(indent ?? '').repeat(LIMITS.nesting)}`;
    const view = new DataView(new TextEncoder().encode(margin + ' '.repeat(8)).buffer);
    this.#margin = Float64Array.from({ length: Math.ceil(margin.length / 8) }, (_, index) =>
      view.getFloat64(index * 8, true),
    );
    for (const prefix of setup.notablePrefixes) this.#initials[prefix[0]] = 1;
    if (!setup.isLines) return;
    tape.output[tape.size++] = OPEN_BRACKET;
    this.#depth = 1;
    this.#indexes[1] = -1;
    this.#phase = SEPARATOR;
  }

  /** Outermost first. */
  get levels(): Level[] {
    return Array.from({ length: this.#depth }, (_, outer) => {
      const depth = outer + 1;
      const [index, key] = [this.#indexes[depth], this.#memberKeys[depth]];
      if (this.#closers[depth] !== CLOSE_BRACE) return { index };
      return { index, key: key === UNKNOWN_KEY ? this.#unknownNames[depth] : this.keys.names[key] };
    });
  }

  /** Whether the outermost value is a list, and is open. */
  get isInList(): boolean {
    return this.#depth > 0 && this.#closers[1] !== CLOSE_BRACE;
  }

  /** How many of the open containers have given at least this much output. */
  depthOver(length: number): number {
    const since = this.#tape.outputBase + this.#tape.size - length;
    let depth = 0;
    while (depth < this.#depth && this.#starts[depth + 1] <= since) depth++;
    return depth;
  }

  /** Whether scanning stands in a string value that has given at least this much output. */
  isInStringOver(length: number): boolean {
    const { outputBase, size } = this.#tape;
    return this.#phase === REST_OF_STRING && outputBase + size - this.#stringStart >= length;
  }

  /** Scans on, and pauses as `full` once it has given about this much output. */
  run(length: number): Halt {
    const tape = this.#tape;
    // Only lines make the output longer than this, and the loop looks at the room before it starts one.
    tape.reserve(length + (tape.end - tape.at) * MOST_GROWTH + this.#margin.byteLength + 64);
    const room = tape.size + length;
    return this.#resumeString() ?? this.#scan(room);
  }

  /** The common cases, in the order that a member has them. */
  #scan(room: number): Halt {
    const tape = this.#tape;
    const { input, inputView, output, outputView, outputBase, end } = tape;
    const { guesses, words, starts, lengths, notable, continuations } = this.keys;
    const { comma, recordComma, colon, colonLength } = this.#marks;
    const closers = this.#closers;
    const indexes = this.#indexes;
    const memberKeys = this.#memberKeys;
    const { stopDepth } = this;
    let { at, size } = tape;
    let phase = this.#phase;
    let depth = this.#depth;
    let halt: Halt | undefined;

    while (size <= room) {
      let byte = input[at];
      if (byte <= SPACE) {
        at = this.#skipSpace(at, depth);
        byte = input[at];
        if (byte <= SPACE) {
          halt = at < end && (byte === 0x0a || byte === 0x0d) ? 'line-end' : this.#haltAt(at, phase, depth);
          if (halt === 'done' && depth === 1) {
            if (indexes[1] >= 0) size = this.#startLine(size, 0);
            output[size++] = CLOSE_BRACKET;
            depth = 0;
          }
          break;
        }
      }

      if (phase === SEPARATOR) {
        const closer = closers[depth];
        if (byte === closer) {
          size = this.#startLine(size, --depth);
          output[size++] = byte;
          at++;
          if (depth <= 1) this.#recordLine = tape.line;
          if (depth > stopDepth) continue;
          halt = 'boundary';
          break;
        }
        if (closer === NO_CLOSER) halt = this.#faultOfNext(depth);
        else if (byte === COMMA) byte = input[++at];
        else halt = 'separator';
        if (halt) break;
        if (++indexes[depth] > 0)
          output[size++] = depth === 1 && closer !== CLOSE_BRACE ? recordComma : comma;
        size = this.#startLine(size, depth);
        phase = closer === CLOSE_BRACE ? KEY : VALUE;
        if (byte <= SPACE) continue;
      } else if (phase === FIRST_MEMBER) {
        if (byte === closers[depth]) {
          output[size++] = byte;
          at++;
          phase = SEPARATOR;
          if (--depth <= 1) this.#recordLine = tape.line;
          if (depth > stopDepth) continue;
          halt = 'boundary';
          break;
        }
        size = this.#startLine(size, depth);
        phase = closers[depth] === CLOSE_BRACE ? KEY : VALUE;
      }

      if (phase === KEY) {
        const key = guesses[this.#guessFor(depth)];
        const length = lengths[key];
        let isGuessed = key !== UNKNOWN_KEY;
        for (let done = 0, word = starts[key]; isGuessed && done < length; done += 4, word++) {
          const found = inputView.getInt32(at + done, true);
          outputView.setInt32(size + done, found, true);
          // The shift drops the bytes that follow the key.
          isGuessed = (found ^ words[word]) << (length - done < 4 ? (done - length) * 8 : 0) === 0;
        }
        if (isGuessed) {
          at += length;
          size += length;
          memberKeys[depth] = key;
          if (notable[key] === 1) this.hasNotable = true;
          if (continuations[key] > 0) tape.continuations += continuations[key];
        } else {
          halt = byte === QUOTE ? this.#beginKey(at, size, depth) : 'key';
          if (byte === QUOTE) ({ at, size } = tape);
          if (halt === 'starved') phase = REST_OF_KEY;
          if (halt) break;
        }
        phase = KEY_COLON;
        byte = input[at];
        if (byte <= SPACE) continue;
      }

      if (phase === KEY_COLON) {
        if (byte !== COLON) {
          halt = 'colon';
          break;
        }
        outputView.setInt32(size, colon, true);
        size += colonLength;
        phase = VALUE;
        byte = input[++at];
        if (byte === SPACE) byte = input[++at];
        if (byte <= SPACE) continue;
      }

      if (byte === QUOTE) {
        output[size] = QUOTE;
        const stringEnd = this.#strings.copy(at + 1, size + 1);
        const start = size;
        ({ at, size } = tape);
        if (stringEnd !== 'closed') {
          this.#stringStart = outputBase + start;
          phase = REST_OF_STRING;
          halt = this.#haltInString(stringEnd);
          break;
        }
        if (this.#initials[output[start + 1]] === 1) this.#notePrefix(start);
      } else if ((byte | 0x20) === OPEN_BRACE) {
        if (depth === LIMITS.nesting) {
          halt = 'nesting';
          break;
        }
        depth++;
        // Each closing bracket comes two after its opening one.
        closers[depth] = byte + 2;
        indexes[depth] = 0;
        memberKeys[depth] = memberKeys[depth - 1];
        this.#starts[depth] = outputBase + size;
        output[size++] = byte;
        at++;
        phase = FIRST_MEMBER;
        continue;
      } else {
        const length = copyScalar(tape, at, size);
        at += length;
        size += length;
        if (length === 0) {
          halt = this.#takeOddValue(at, size, depth);
          ({ at, size } = tape);
          if (halt) break;
        }
      }
      phase = SEPARATOR;
      if (depth <= 1) this.#recordLine = tape.line;
      if (depth <= stopDepth) {
        halt = 'boundary';
        break;
      }
    }
    tape.at = at;
    tape.size = size;
    this.#phase = phase;
    this.#depth = depth;
    return halt ?? 'full';
  }

  #startLine(size: number, depth: number): number {
    const length = this.#breakLength + depth * this.#indentLength;
    const { outputView } = this.#tape;
    for (let done = 0; done < length; done += 8)
      outputView.setFloat64(size + done, this.#margin[done >> 3], true);
    return size + length;
  }

  /** It stops at a line break inside a record of JSON Lines. */
  #skipSpace(from: number, depth: number): number {
    const tape = this.#tape;
    const { input, inputView } = tape;
    for (let at = from; ; at++) {
      while (inputView.getInt32(at, true) === 0x20202020) at += 4;
      const byte = input[at];
      if (byte === SPACE || byte === 0x09) continue;
      if ((byte !== 0x0a && byte !== 0x0d) || (depth > 1 && this.#setup.isLines)) return at;
      tape.breakLine(at);
      if (depth > 0) this.spansLines = true;
    }
  }

  /** At the end of the input so far, or at a control character. */
  #haltAt(at: number, phase: number, depth: number): Halt {
    const { end, isFinal } = this.#tape;
    if (at >= end && !isFinal) return 'starved';
    if (phase === FIRST_MEMBER) return this.#closers[depth] === CLOSE_BRACE ? 'key' : 'value';
    if (phase !== SEPARATOR) return phase === KEY ? 'key' : phase === KEY_COLON ? 'colon' : 'value';
    if (this.#closers[depth] !== NO_CLOSER) return 'separator';
    return at >= end ? 'done' : depth === 0 ? 'after-document' : 'after-record';
  }

  /** What is wrong with a further value at the top. */
  #faultOfNext(depth: number): Fault | undefined {
    const isOnNewLine = this.#tape.line > this.#recordLine;
    if (depth === 1) return isOnNewLine ? undefined : 'after-record';
    return isOnNewLine ? 'second-line' : 'after-document';
  }

  /** The place in `guesses` of the key that comes next. */
  #guessFor(depth: number): number {
    return this.#memberKeys[depth] * 2 + (this.#indexes[depth] === 0 ? 1 : 0);
  }

  #beginKey(at: number, size: number, depth: number): Halt | undefined {
    const tape = this.#tape;
    this.#stringFrom = tape.inputBase + at;
    this.#stringStart = tape.outputBase + size;
    tape.output[size] = QUOTE;
    return this.#finishKey(this.#strings.copy(at + 1, size + 1), depth);
  }

  #finishKey(stringEnd: StringEnd, depth: number): Halt | undefined {
    if (stringEnd !== 'closed') return this.#haltInString(stringEnd);
    const { keys } = this;
    const tape = this.#tape;
    const from = this.#stringFrom - tape.inputBase;
    const written = tape.outputBase + tape.size - this.#stringStart;
    const key = keys.find(tape, from, written, this.#memberKeys[depth - 1], this.#guessFor(depth));
    this.#memberKeys[depth] = key;
    if (key === UNKNOWN_KEY) this.#unknownNames[depth] = keys.names[key];
    if (keys.notable[key] === 1) this.hasNotable = true;
    return undefined;
  }

  #resumeString(): Halt | undefined {
    if (this.#phase < REST_OF_STRING) return undefined;
    const tape = this.#tape;
    const stringEnd = this.#strings.copy(tape.at, tape.size);
    if (stringEnd !== 'closed') return this.#haltInString(stringEnd);
    if (this.#phase === REST_OF_KEY) {
      this.#phase = KEY_COLON;
      return this.#finishKey(stringEnd, this.#depth);
    }
    this.#phase = SEPARATOR;
    if (this.#stringStart >= tape.outputBase) this.#notePrefix(this.#stringStart - tape.outputBase);
    if (this.#depth <= 1) this.#recordLine = tape.line;
    return this.#depth <= this.stopDepth ? 'boundary' : undefined;
  }

  #haltInString(stringEnd: Exclude<StringEnd, 'closed'>): Halt {
    return stringEnd !== 'open' ? stringEnd : this.#tape.isFinal ? 'string-end' : 'starved';
  }

  #notePrefix(quote: number): void {
    const { output } = this.#tape;
    this.hasNotable ||= this.#setup.notablePrefixes.some((prefix) =>
      prefix.every((byte, index) => output[quote + 1 + index] === byte),
    );
  }

  #takeOddValue(at: number, size: number, depth: number): Halt | undefined {
    const tape = this.#tape;
    const { isLines, takesNonFinite } = this.#setup;
    tape.at = at;
    tape.size = size;
    if (!takesNonFinite || depth <= Number(isLines) || !nullNonFinite(tape)) return whyNoScalar(tape);
    this.nonFiniteCount++;
    return undefined;
  }
}
