import { LIMITS, LimitError } from '../value/limits.ts';

// Text is put together as UTF-8 in one reused buffer. Joining strings would make an object for every comma.

const CAPACITY = 1 << 16;
/** Longer texts are kept as the strings that they are, which costs less than copying them. */
export const LONGEST_COPIED = 256;
/** A character takes at most six bytes, as an escape, and a stamp writes a whole word at its end. */
const MOST_BYTES_AT_ONCE = LONGEST_COPIED * 6 + 8;
const QUOTE = 0x22;
const ZERO = 0x30;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Text that is written many times, encoded once. It holds no lone surrogate. */
export class Stamp {
  readonly text: string;
  /** The text's bytes, four at a time; absent when it is too long to copy. */
  readonly words: number[] | undefined;
  readonly byteCount: number;

  constructor(text: string) {
    this.text = text;
    this.byteCount = 0;
    this.words = text.length > LONGEST_COPIED ? undefined : [];
    if (!this.words) return;
    const bytes = /^[\0-~]*$/.test(text) ? undefined : encoder.encode(text);
    this.byteCount = (bytes ?? text).length;
    for (let at = 0; at < this.byteCount; at += 4) {
      let word = 0;
      for (let index = Math.min(at + 3, this.byteCount - 1); index >= at; index--)
        word = (word << 8) | (bytes ? bytes[index] : text.charCodeAt(index));
      this.words.push(word);
    }
  }
}

/** The last buffer's memory, so that a small text does not pay for its own. */
let spare: DataView | undefined;

/** Any write may throw a `LimitError`. */
export class TextBuffer {
  readonly #view: DataView;
  #at = 0;
  /** How many more bytes than UTF-16 code units the view holds. */
  #surplus = 0;
  /** What comes before the view's bytes. */
  #text = '';
  #taken = 0;

  constructor() {
    this.#view = spare ?? new DataView(new ArrayBuffer(CAPACITY + MOST_BYTES_AT_ONCE));
    spare = undefined;
  }

  /** How many UTF-16 code units wait to be taken. */
  get waiting(): number {
    return this.#text.length + this.#at - this.#surplus;
  }

  /** How many have been written in all. */
  get offset(): number {
    return this.#taken + this.waiting;
  }

  /** Empties the buffer. */
  take(): string {
    this.#flush();
    const text = this.#text;
    this.#taken += text.length;
    this.#text = '';
    return text;
  }

  /** The last `take`, after which nothing may be written. */
  finish(): string {
    spare = this.#view;
    return this.take();
  }

  /** One ASCII character. */
  code(code: number): void {
    if (this.#at > CAPACITY) this.#flush();
    this.#view.setUint8(this.#at++, code);
  }

  /** A number from 0 to 99, as two digits. */
  twoDigits(number: number): void {
    if (this.#at > CAPACITY) this.#flush();
    const tens = (number / 10) | 0;
    this.#view.setUint16(this.#at, ((ZERO + tens) << 8) | (ZERO + number - tens * 10));
    this.#at += 2;
  }

  stamp({ text, words, byteCount }: Stamp): void {
    if (!words) return this.string(text);
    if (this.#at > CAPACITY) this.#flush();
    const view = this.#view;
    const at = this.#at;
    for (let index = 0; index < words.length; index++) view.setInt32(at + 4 * index, words[index], true);
    this.#at = at + byteCount;
    this.#surplus += byteCount - text.length;
  }

  /** Any text, at the cost of a string of its own. */
  string(text: string): void {
    this.#flush();
    this.#text += text;
  }

  /** Any text, at little cost if it is short and ASCII. */
  copy(text: string): void {
    if (text.length > LONGEST_COPIED) return this.string(text);
    if (this.#at > CAPACITY) this.#flush();
    const view = this.#view;
    let at = this.#at;
    let all = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      all |= code;
      view.setUint8(at++, code);
    }
    if (all < 0x80) this.#at = at;
    else this.string(text);
  }

  /**
   * Writes a text of at most `LONGEST_COPIED` between quotes. The ASCII characters that `isPlain` marks stand for
   * themselves, and `spell` gives the others, a surrogate pair as one.
   */
  quoted(text: string, isPlain: Uint8Array, spell: (codePoint: number) => Stamp): void {
    if (this.#at > CAPACITY) this.#flush();
    const view = this.#view;
    let at = this.#at;
    view.setUint8(at++, QUOTE);
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x80 && isPlain[code] === 1) {
        view.setUint8(at++, code);
        continue;
      }
      const codePoint = text.codePointAt(index) as number;
      if (codePoint > 0xffff) index++;
      this.#at = at;
      this.stamp(spell(codePoint));
      at = this.#at;
    }
    view.setUint8(at++, QUOTE);
    this.#at = at;
  }

  #flush(): void {
    if (this.#at === 0) return;
    if (this.offset > LIMITS.outputLength) throw new LimitError('outputLength', 'This output');
    this.#text += decoder.decode(new Uint8Array(this.#view.buffer, 0, this.#at));
    this.#at = 0;
    this.#surplus = 0;
  }
}
