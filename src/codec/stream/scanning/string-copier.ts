import { JSON_ESCAPES } from '../../syntax/json/strict-parser.ts';
import { quoteJson, type JsonStyle } from '../../syntax/print-json.ts';
import type { Tape } from './tape.ts';

/** How copying a string ended. After a fault, the tape stands at the byte concerned. */
export type StringEnd = 'closed' | 'open' | 'control' | 'escape' | 'not-utf8';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const LETTER_U = 0x75;
const EACH_BYTE = 0x01010101;
const HEX_DIGITS = Uint8Array.from('0123456789abcdef', (digit) => digit.charCodeAt(0));

/** What each byte stands for after a backslash, and as a hexadecimal digit; -1 where it does not. */
const ESCAPED = Int16Array.from(
  { length: 256 },
  (_, byte) => JSON_ESCAPES.get(String.fromCharCode(byte))?.charCodeAt(0) ?? -1,
);
const HEX_VALUES = Int16Array.from({ length: 256 }, (_, byte) => {
  const value = parseInt(String.fromCharCode(byte), 16);
  return Number.isNaN(value) ? -1 : value;
});

/** Negative unless four hexadecimal digits stand there. */
function hexAt(input: Uint8Array, at: number): number {
  const high = (HEX_VALUES[input[at]] << 12) | (HEX_VALUES[input[at + 1]] << 8);
  return high | (HEX_VALUES[input[at + 2]] << 4) | HEX_VALUES[input[at + 3]];
}

/** The code point of a sequence of this many bytes, or -1 if it is broken, overlong or a surrogate. */
function decodeAt(input: Uint8Array, at: number, length: number): number {
  let point = input[at] & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    if ((input[at + index] & 0xc0) !== 0x80) return -1;
    point = (point << 6) | (input[at + index] & 0x3f);
  }
  const least = length === 2 ? 0x80 : length === 3 ? 0x800 : 0x10000;
  return point < least || point > 0x10ffff || point >> 11 === 0x1b ? -1 : point;
}

/** Checks the inside of a string, and writes it with the escapes that the printer would give it. */
export class StringCopier {
  readonly #tape: Tape;
  /** How the printer spells each ASCII character. */
  readonly #spellings: Uint8Array[];
  readonly #isAsciiOnly: boolean;
  /** A word of slashes when those are escaped, and otherwise of quotes, which are looked for anyway. */
  readonly #slashes: number;
  /** Carries DEL into the top bit of its byte when that is escaped. */
  readonly #deleteCarry: number;

  constructor(tape: Tape, style: JsonStyle) {
    const encoder = new TextEncoder();
    this.#tape = tape;
    this.#spellings = Array.from({ length: 0x80 }, (_, code) =>
      encoder.encode(quoteJson(String.fromCharCode(code), style).slice(1, -1)),
    );
    this.#isAsciiOnly = this.#spellings[0x7f].length > 1;
    this.#slashes = (this.#spellings[0x2f].length > 1 ? 0x2f : QUOTE) * EACH_BYTE;
    this.#deleteCarry = this.#isAsciiOnly ? EACH_BYTE : 0;
  }

  /** Goes on from inside a string. It never stops within a character or an escape. */
  copy(from: number, to: number): StringEnd {
    const tape = this.#tape;
    const { input, inputView, outputView } = tape;
    const slashes = this.#slashes;
    const deleteCarry = this.#deleteCarry;
    let at = from;
    let size = to;
    for (;;) {
      const word = inputView.getInt32(at, true);
      outputView.setInt32(size, word, true);
      // Sets the top bit of the first byte that is a control, a quote, a backslash or more than ASCII.
      const quotes = ((word ^ 0x22222222) - EACH_BYTE) | ((word ^ 0x5c5c5c5c) - EACH_BYTE);
      const others = (word - 0x20202020) | ((word ^ slashes) - EACH_BYTE) | (word + deleteCarry);
      const marks = (quotes | others) & 0x80808080;
      if (marks === 0) {
        at += 4;
        size += 4;
        continue;
      }
      const plain = (31 - Math.clz32(marks & -marks)) >> 3;
      if (input[at + plain] === QUOTE) {
        tape.at = at + plain + 1;
        tape.size = size + plain + 1;
        return 'closed';
      }
      tape.at = at + plain;
      tape.size = size + plain;
      const end = this.#copyOne();
      if (end) return end;
      ({ at, size } = tape);
    }
  }

  #copyOne(): StringEnd | undefined {
    const tape = this.#tape;
    const byte = tape.input[tape.at];
    if (byte >= 0x80) return this.#copyWide();
    if (byte === BACKSLASH) return this.#copyEscape();
    if (byte < 0x20) return tape.at < tape.end ? 'control' : 'open';
    tape.at++;
    return this.#write(byte);
  }

  /** Copies a run of characters beyond ASCII. */
  #copyWide(): StringEnd | undefined {
    const tape = this.#tape;
    const { input } = tape;
    for (let byte = input[tape.at]; byte >= 0x80; byte = input[tape.at]) {
      const { at } = tape;
      const length = byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
      const point = byte < 0xc0 || byte > 0xf7 ? -1 : decodeAt(input, at, length);
      if (point < 0) return this.#lacks(length) ? 'open' : 'not-utf8';
      tape.at = at + length;
      tape.continuations += length - 1;
      if (length === 4) tape.astrals++;
      if (this.#isAsciiOnly) this.#write(point);
      else {
        tape.outputView.setInt32(tape.size, tape.inputView.getInt32(at, true), true);
        tape.size += length;
      }
    }
    return undefined;
  }

  #copyEscape(): StringEnd | undefined {
    const tape = this.#tape;
    const { input, at } = tape;
    let length = input[at + 1] === LETTER_U ? 6 : 2;
    let point = length === 6 ? hexAt(input, at + 2) : ESCAPED[input[at + 1]];
    if (point < 0) return this.#lacks(length) ? 'open' : 'escape';
    if (point >> 10 === 0x36) {
      if (this.#lacks(12)) return 'open';
      const low = input[at + 6] === BACKSLASH && input[at + 7] === LETTER_U ? hexAt(input, at + 8) : -1;
      if (low >> 10 === 0x37) {
        point = 0x10000 + ((point & 0x3ff) << 10) + (low & 0x3ff);
        length = 12;
      }
    }
    tape.at = at + length;
    return this.#write(point);
  }

  /** Whether this many bytes have yet to arrive. */
  #lacks(length: number): boolean {
    const tape = this.#tape;
    return tape.at + length > tape.end && !tape.isFinal;
  }

  #write(point: number): undefined {
    const tape = this.#tape;
    const { output } = tape;
    if (point < 0x80) {
      const spelling = this.#spellings[point];
      for (let index = 0; index < spelling.length; index++) output[tape.size++] = spelling[index];
    } else if (point > 0xffff && this.#isAsciiOnly) {
      this.#writeUnit(0xd7c0 + (point >> 10));
      this.#writeUnit(0xdc00 + (point & 0x3ff));
    } else if (this.#isAsciiOnly || point >> 11 === 0x1b) {
      this.#writeUnit(point);
    } else {
      const following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
      output[tape.size++] = (0xff80 >> following) | (point >> (6 * following));
      for (let shift = 6 * (following - 1); shift >= 0; shift -= 6)
        output[tape.size++] = 0x80 | ((point >> shift) & 0x3f);
    }
    return undefined;
  }

  #writeUnit(unit: number): void {
    const tape = this.#tape;
    tape.output[tape.size++] = BACKSLASH;
    tape.output[tape.size++] = LETTER_U;
    for (let shift = 12; shift >= 0; shift -= 4) tape.output[tape.size++] = HEX_DIGITS[(unit >> shift) & 0xf];
  }
}
