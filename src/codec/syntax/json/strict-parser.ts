import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Value } from '../../value/model.ts';
import * as characters from '../scanning/characters.ts';
import type { Inventory } from './inventory.ts';
import { Shapes, type Shape } from './shapes.ts';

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

/** An open container. Frames are reused from one container to the next. */
interface Frame {
  start: number;
  /** Where its items begin on the stack of pending values. */
  base: number;
  isObject: boolean;
  /** An object's keys so far. For a list, the shape of the member that holds it. */
  shape: Shape;
  /** The keys of an object that has outgrown shapes. */
  ownKeys: Value[] | undefined;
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
  readonly #text: string;
  readonly #onProgress: ((fraction: number) => void) | undefined;
  readonly #frames: Frame[] = [];
  readonly #pending: Value[] = [];
  #nextReport = PROGRESS_STEP;
  /** Where the string last read ends. */
  #stringEnd = 0;

  constructor(text: string, onProgress?: (fraction: number) => void) {
    this.#text = text;
    this.#onProgress = onProgress;
  }

  /**
   * The value that starts at `from` and ends by `limit`, whatever follows it. `outerDepth` counts the
   * containers that are already open.
   */
  valueAt(from: number, outerDepth = 0, limit = this.#text.length): Value | undefined {
    const text = this.#text;
    const pending = this.#pending;
    const { shapes } = this;
    const { initials } = this.inventory;
    let frame = this.#open(0, from, 0, false, this.shapes.empty);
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
      let value: Value | undefined;
      if (code === QUOTE) {
        const content = this.#string(start);
        if (content === undefined) return this.#fail(depth);
        at = this.#stringEnd;
        if (content.length > 0) initials[content.charCodeAt(0) & 0xff] = 1;
        value = { kind: 'str', start, end: at, value: content };
      } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
        const isObject = code === OPEN_BRACE;
        if (depth + outerDepth >= LIMITS.nesting)
          throw new LimitError('nesting', isObject ? 'This object' : 'This array', { start, end: start + 1 });
        at = skipSpace(text, start + 1);
        if (codeAt(text, at) !== (isObject ? CLOSE_BRACE : CLOSE_BRACKET)) {
          frame = this.#open(++depth, start, count, isObject, isObject ? this.shapes.empty : frame.shape);
          continue;
        }
        at++;
        value = isObject
          ? { kind: 'dict', start, end: at, items: [], keys: shapes.keysOf(shapes.empty) }
          : { kind: 'list', start, end: at, items: [] };
      } else {
        value = code <= NINE ? this.#number(start) : this.#literal(start);
        if (!value) return this.#fail(depth);
        at = value.end;
      }

      for (;;) {
        if (at > this.#nextReport) this.#report(at);
        if (depth === 0) return at <= limit ? value : this.#fail(depth);
        pending[count++] = value;
        code = text.charCodeAt(at);
        if (code <= SPACE) code = text.charCodeAt((at = skipSpace(text, at)));
        at++;
        if (code === COMMA) break;
        if (code !== (frame.isObject ? CLOSE_BRACE : CLOSE_BRACKET)) return this.#fail(depth);
        const items = pending.slice(frame.base, count);
        value = frame.isObject
          ? {
              kind: 'dict',
              start: frame.start,
              end: at,
              items,
              keys: frame.ownKeys ?? shapes.keysOf(frame.shape),
            }
          : { kind: 'list', start: frame.start, end: at, items };
        count = frame.base;
        frame = this.#frames[--depth];
      }
    }
  }

  #open(depth: number, start: number, base: number, isObject: boolean, shape: Shape): Frame {
    if (depth === this.#frames.length)
      this.#frames.push({ start, base, isObject, shape, ownKeys: undefined });
    const frame = this.#frames[depth];
    frame.start = start;
    frame.base = base;
    frame.isObject = isObject;
    frame.shape = shape;
    frame.ownKeys = undefined;
    return frame;
  }

  #fail(depth: number): undefined {
    // What was read so far may be most of a large document, which the tolerant parser is about to read again.
    if (depth > 0) this.#pending.length = 0;
    this.failedInside = this.#frames.slice(1, depth + 1).map((frame) => frame.start);
    return undefined;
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
      if (!longer)
        (frame.ownKeys ??= this.shapes.copyKeys(shape)).push({ kind: 'str', start, end, value: name });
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
    const head = this.#text.slice(start + 1, at);
    if (this.#text.charCodeAt(at) !== QUOTE) return this.#escapedString(head, at);
    this.#stringEnd = at + 1;
    return head;
  }

  #escapedString(head: string, from: number): string | undefined {
    const text = this.#text;
    let joined = '';
    let pieces = [head];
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

  #number(start: number): Value | undefined {
    const text = this.#text;
    const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
    const whole = skipDigits(text, first);
    if (whole === first || (whole > first + 1 && text.charCodeAt(first) === ZERO)) return undefined;
    let end = whole;
    if (text.charCodeAt(end) === DOT) {
      end = skipDigits(text, whole + 1);
      if (end === whole + 1) return undefined;
    }
    if ((text.charCodeAt(end) | 0x20) === 0x65 /* e or E */) {
      const sign = codeAt(text, end + 1);
      const digits = sign === PLUS || sign === MINUS ? end + 2 : end + 1;
      end = skipDigits(text, digits);
      if (end === digits) return undefined;
    }
    if (end - first > LIMITS.digits) throw new LimitError('digits', 'This number', { start, end });
    if (end === whole && end - first > this.inventory.longestInteger)
      this.inventory.longestInteger = end - first;
    return { kind: end === whole ? 'int' : 'float', start, end, text: text.slice(start, end) };
  }

  #literal(start: number): Value | undefined {
    const text = this.#text;
    if (text.startsWith('true', start)) return { kind: 'bool', start, end: start + 4, value: true };
    if (text.startsWith('false', start)) return { kind: 'bool', start, end: start + 5, value: false };
    return text.startsWith('null', start) ? { kind: 'null', start, end: start + 4 } : undefined;
  }
}

/** The value of a whole text that is valid JSON; nothing for any other. May throw a `LimitError`. */
export function parseValidJson(text: string, onProgress?: (fraction: number) => void): Value | undefined {
  const value = new StrictParser(text, onProgress).valueAt(0);
  return value && skipSpace(text, value.end) === text.length ? value : undefined;
}
