import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Value } from '../../value/model.ts';
import * as characters from '../scanning/characters.ts';
import type { Inventory } from './inventory.ts';
import { Shapes, type Shape } from './shapes.ts';
import { ENTRY, scalarNode, Tape, type EntryType } from './tape.ts';

// Local constants are folded into the compiled loop; imported bindings are looked up on each use.
const { BACKSLASH, CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, DOT, MINUS, NINE } = characters;
const { OPEN_BRACE, OPEN_BRACKET, PLUS, QUOTE, SPACE, ZERO, codeAt, matchEnd, skipSpace } = characters;

const PROGRESS_STEP = 1 << 20;
/** Past this length a regular expression finds a string's end sooner than a loop does. */
const SHORT_STRING = 48;
// eslint-disable-next-line no-control-regex -- JSON forbids raw control characters in strings
const PLAIN_RUN = /[^"\\\u0000-\u001f]*/y;
const FOUR_HEX_DIGITS = /[0-9a-fA-F]{4}/y;
const PIECES_PER_JOIN = 4096;

export const JSON_ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
);

const WORDS = (['true', 'false', 'null'] as const).map((word) => ({ word, type: ENTRY[word] }));
const NON_FINITE = /NaN|-?Infinity/y;

/** An open container. Frames are reused from one container to the next. */
interface Frame {
  start: number;
  /** Where its items begin on the stack of pending values. */
  base: number;
  /** Its entry, when there is a tape. */
  entry: number;
  isObject: boolean;
  /** An object's keys so far. For a list, the shape of the member that holds it. */
  shape: Shape;
  /** The keys of an object that has outgrown shapes. */
  ownKeys: Value[] | undefined;
  /** Where those are among the key lists. */
  ownPosition: number;
}

function skipDigits(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < ZERO || code > NINE) break;
  }
  return at;
}

/** The fast path: reads RFC 8259 and nothing else, and leaves explaining a failure to the tolerant parser. */
export class StrictParser {
  readonly shapes = new Shapes();
  readonly inventory: Inventory = {
    keyLists: this.shapes.keyLists,
    initials: new Uint8Array(256),
    longestInteger: 0,
  };
  /** After a failure, where each container that was still open starts, outermost first. */
  failedInside: number[] = [];
  /** The most containers that have been open at once. */
  deepest = 0;
  readonly #text: string;
  readonly #onProgress: ((fraction: number) => void) | undefined;
  readonly #frames: Frame[] = [];
  readonly #pending: Value[] = [];
  #nextReport = PROGRESS_STEP;
  /** Where the string last read ends. */
  #stringEnd = 0;
  /** What the number or the word last read is. */
  #type: EntryType = ENTRY.null;
  #allowsNonFinite = false;

  constructor(text: string, onProgress?: (fraction: number) => void) {
    this.#text = text;
    this.#onProgress = onProgress;
  }

  /**
   * The value that starts at `from` and ends by `limit`, whatever follows it. `outerDepth` counts the
   * containers that are already open.
   */
  valueAt(from: number, outerDepth = 0, limit = this.#text.length): Value | undefined {
    const end = this.#parse(from, LIMITS.nesting - outerDepth, limit, undefined);
    return end < 0 ? undefined : this.#pending[0];
  }

  /** The whole text as a tape, if it is one value. May throw a `LimitError`. */
  tape(mostLevels: number, allowsNonFinite: boolean): Tape | undefined {
    const text = this.#text;
    const tape = new Tape(text, this.shapes.keyLists);
    this.#allowsNonFinite = allowsNonFinite;
    const end = this.#parse(0, mostLevels, text.length, tape);
    return end >= 0 && skipSpace(text, end) === text.length ? tape : undefined;
  }

  /** Puts one value on the tape, or else its node first among the pending ones. Gives its end, or -1. */
  #parse(from: number, mostLevels: number, limit: number, tape: Tape | undefined): number {
    const text = this.#text;
    const pending = this.#pending;
    const { shapes } = this;
    const { initials } = this.inventory;
    let frame = this.#open(0, from, 0, false, shapes.empty);
    let depth = 0;
    let count = 0;
    let at = from;

    for (;;) {
      if (frame.isObject) {
        at = this.#key(at, frame, this.#frames[depth - 1].shape);
        if (at < 0) return this.#fail(depth);
      }
      const start = text.charCodeAt(at) > SPACE ? at : skipSpace(text, at);
      if (start >= limit) return this.#fail(depth);
      let code = text.charCodeAt(start);
      if (code === QUOTE) {
        const plainEnd = this.#plainRun(start + 1);
        const isPlain = codeAt(text, plainEnd) === QUOTE;
        const unescaped = isPlain ? undefined : this.#escapedString(start, plainEnd);
        if (!isPlain && unescaped === undefined) return this.#fail(depth);
        at = isPlain ? plainEnd + 1 : this.#stringEnd;
        if (at - start > 2)
          initials[(unescaped ? unescaped.charCodeAt(0) : text.charCodeAt(start + 1)) & 0xff] = 1;
        if (!tape)
          pending[count] = {
            kind: 'str',
            start,
            end: at,
            value: unescaped ?? text.slice(start + 1, plainEnd),
          };
        else if (unescaped) tape.addEscaped(unescaped, start, at);
        else tape.add(ENTRY.str, start, at);
      } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
        const isObject = code === OPEN_BRACE;
        if (depth >= mostLevels)
          throw new LimitError('nesting', isObject ? 'This object' : 'This array', { start, end: start + 1 });
        frame = this.#open(++depth, start, count, isObject, isObject ? shapes.empty : frame.shape);
        if (tape) frame.entry = tape.add(isObject ? ENTRY.dict : ENTRY.list, start, start);
        at = skipSpace(text, start + 1);
        if (codeAt(text, at) !== (isObject ? CLOSE_BRACE : CLOSE_BRACKET)) continue;
        this.#close(frame, ++at, count, tape);
        frame = this.#frames[--depth];
      } else {
        at = code <= NINE ? this.#number(start) : -1;
        if (at < 0) at = this.#word(start);
        if (at < 0) return this.#fail(depth);
        if (tape) tape.add(this.#type, start, at);
        else pending[count] = scalarNode(text, this.#type, start, at);
      }

      for (;;) {
        if (at > this.#nextReport) this.#report(at);
        if (depth === 0) return at <= limit ? at : this.#fail(depth);
        count++;
        code = text.charCodeAt(at);
        if (code <= SPACE) {
          at = skipSpace(text, at);
          code = text.charCodeAt(at);
        }
        at++;
        if (code === COMMA) break;
        if (code !== (frame.isObject ? CLOSE_BRACE : CLOSE_BRACKET)) return this.#fail(depth);
        this.#close(frame, at, count, tape);
        count = frame.base;
        frame = this.#frames[--depth];
      }
    }
  }

  #open(depth: number, start: number, base: number, isObject: boolean, shape: Shape): Frame {
    if (depth === this.#frames.length) {
      this.#frames.push({ start, base, entry: 0, isObject, shape, ownKeys: undefined, ownPosition: 0 });
      this.deepest = depth;
    }
    const frame = this.#frames[depth];
    frame.start = start;
    frame.base = base;
    frame.isObject = isObject;
    frame.shape = shape;
    frame.ownKeys = undefined;
    return frame;
  }

  /** `count` is that of all pending values. The container's node takes the place of its items. */
  #close(frame: Frame, end: number, count: number, tape: Tape | undefined): void {
    const { start, base, shape, ownKeys } = frame;
    const keys = frame.isObject ? (ownKeys ?? this.shapes.keysOf(shape)) : undefined;
    if (tape)
      return tape.close(
        frame.entry,
        end,
        keys ? (ownKeys ? frame.ownPosition : shape.position) : count - base,
      );
    const items = this.#pending.slice(base, count);
    this.#pending[base] = keys
      ? { kind: 'dict', start, end, items, keys }
      : { kind: 'list', start, end, items };
  }

  #fail(depth: number): number {
    // What was read so far may be most of a large document, which the tolerant parser is about to read again.
    if (depth > 0) this.#pending.length = 0;
    this.failedInside = this.#frames.slice(1, depth + 1).map((frame) => frame.start);
    return -1;
  }

  #report(at: number): void {
    this.#nextReport = at + PROGRESS_STEP;
    this.#onProgress?.(at / this.#text.length);
  }

  /** Adds a key to the frame. Gives the offset after its colon, or -1. */
  #key(from: number, frame: Frame, holder: Shape): number {
    const text = this.#text;
    const start = text.charCodeAt(from) === QUOTE ? from : skipSpace(text, from);
    if (text.charCodeAt(start) !== QUOTE) return -1;
    const { shape } = frame;
    const likely = frame.ownKeys ? undefined : shape.size === 0 ? holder.likelyInner : shape.likelyNext;
    let end: number;
    if (likely?.spelling !== undefined && text.startsWith(likely.spelling, start + 1)) {
      frame.shape = likely;
      end = start + 1 + likely.spelling.length;
    } else {
      const name = this.#string(start);
      if (name === undefined) return -1;
      end = this.#stringEnd;
      const longer = frame.ownKeys ? undefined : this.shapes.extend(shape, name);
      if (!longer && !frame.ownKeys) {
        frame.ownPosition = this.shapes.keyLists.length;
        frame.ownKeys = this.shapes.copyKeys(shape);
      }
      if (!longer) frame.ownKeys?.push({ kind: 'str', start, end, value: name });
      else if (shape.size === 0) frame.shape = holder.likelyInner = longer;
      else frame.shape = shape.likelyNext = longer;
    }
    if (text.charCodeAt(end) === COLON) return end + 1;
    const colon = skipSpace(text, end);
    return codeAt(text, colon) === COLON ? colon + 1 : -1;
  }

  /** The end of a run of characters that stand for themselves in a string. */
  #plainRun(from: number): number {
    const text = this.#text;
    const limit = Math.min(from + SHORT_STRING, text.length);
    for (let at = from; at < limit; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE || code === BACKSLASH || code < SPACE) return at;
    }
    return matchEnd(PLAIN_RUN, text, limit);
  }

  #string(start: number): string | undefined {
    const at = this.#plainRun(start + 1);
    if (codeAt(this.#text, at) !== QUOTE) return this.#escapedString(start, at);
    this.#stringEnd = at + 1;
    return this.#text.slice(start + 1, at);
  }

  /** `from` is where the plain run after the opening quote ends. */
  #escapedString(start: number, from: number): string | undefined {
    const text = this.#text;
    let joined = '';
    let pieces = [text.slice(start + 1, from)];
    let at = from;
    while (codeAt(text, at) === BACKSLASH) {
      let next = at + 2;
      let character = JSON_ESCAPES.get(text.charAt(at + 1));
      if (character === undefined) {
        next = text[at + 1] === 'u' ? matchEnd(FOUR_HEX_DIGITS, text, next) : -1;
        if (next < 0) return undefined;
        character = String.fromCharCode(parseInt(text.slice(at + 2, next), 16));
      }
      at = this.#plainRun(next);
      if (pieces.push(character, text.slice(next, at)) > PIECES_PER_JOIN) {
        joined += pieces.join('');
        pieces = [];
      }
    }
    if (codeAt(text, at) !== QUOTE) return undefined;
    this.#stringEnd = at + 1;
    return joined + pieces.join('');
  }

  /** Gives its end, or -1. */
  #number(start: number): number {
    const text = this.#text;
    const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
    const whole = skipDigits(text, first);
    if (whole === first || (whole > first + 1 && text.charCodeAt(first) === ZERO)) return -1;
    let end = whole;
    if (text.charCodeAt(end) === DOT) {
      end = skipDigits(text, whole + 1);
      if (end === whole + 1) return -1;
    }
    if ((text.charCodeAt(end) | 0x20) === 0x65 /* e or E */) {
      const sign = codeAt(text, end + 1);
      const digits = sign === PLUS || sign === MINUS ? end + 2 : end + 1;
      end = skipDigits(text, digits);
      if (end === digits) return -1;
    }
    if (end - first > LIMITS.digits) throw new LimitError('digits', 'This number', { start, end });
    if (end === whole && end - first > this.inventory.longestInteger)
      this.inventory.longestInteger = end - first;
    this.#type = end === whole ? ENTRY.int : ENTRY.float;
    return end;
  }

  /** Gives its end, or -1. */
  #word(start: number): number {
    for (const { word, type } of WORDS) {
      if (this.#text.charCodeAt(start) !== word.charCodeAt(0) || !this.#text.startsWith(word, start))
        continue;
      this.#type = type;
      return start + word.length;
    }
    this.#type = ENTRY.float;
    return this.#allowsNonFinite ? matchEnd(NON_FINITE, this.#text, start) : -1;
  }
}

/** The value of a whole text that is valid JSON; nothing for any other. May throw a `LimitError`. */
export function parseValidJson(text: string, onProgress?: (fraction: number) => void): Value | undefined {
  const value = new StrictParser(text, onProgress).valueAt(0);
  return value && skipSpace(text, value.end) === text.length ? value : undefined;
}
