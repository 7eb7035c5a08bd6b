import { parseValidJson } from '../../syntax/json/strict-parser.ts';
import type { StrValue } from '../../value/model.ts';
import { LONGEST_KNOWN_KEY, MOST_KNOWN_KEYS } from '../limits.ts';
import { decodeUtf8 } from './stretch.ts';
import type { Tape } from './tape.ts';

/** Stands for every key that is not remembered. */
export const UNKNOWN_KEY = 0;

const SLOTS = MOST_KNOWN_KEYS * 4;

function nameOf(spelling: Uint8Array): string {
  const text = decodeUtf8(spelling);
  return text.includes('\\') ? (parseValidJson(text) as StrValue).value : text.slice(1, -1);
}

/**
 * Numbers the keys that a document uses, as it spells them and by the key that they lie under. In records, one key
 * nearly always follows another as it did before, so it can be matched and copied a word at a time, and what is
 * asked about a key is asked once.
 */
export class KnownKeys {
  /** At `2 * key`, the key that last followed it, and after that the one that last came first under it. */
  readonly guesses = new Int32Array(MOST_KNOWN_KEYS * 2);
  /** Each key's spelling with its quotes, at `starts[key]`. */
  readonly words = new Int32Array((MOST_KNOWN_KEYS * LONGEST_KNOWN_KEY) / 4);
  readonly starts = new Int32Array(MOST_KNOWN_KEYS);
  readonly lengths = new Int32Array(MOST_KNOWN_KEYS);
  /** The bytes of each that continue a character. */
  readonly continuations = new Uint8Array(MOST_KNOWN_KEYS);
  readonly notable = new Uint8Array(MOST_KNOWN_KEYS);
  /** In the order of their first use. */
  readonly names = [''];
  /** Whether some key is not among `names`. */
  hasForgotten = false;
  readonly #holders = new Int32Array(MOST_KNOWN_KEYS);
  readonly #isGuessable = new Uint8Array(MOST_KNOWN_KEYS);
  readonly #slots = new Int32Array(SLOTS);
  readonly #isNotable: (name: string) => boolean;
  #wordCount = 0;

  constructor(isNotable: (name: string) => boolean) {
    this.#isNotable = isNotable;
  }

  /**
   * The number of the key that the tape has just passed, which began at `from` and was `written` bytes long in
   * the output. `guess` is the place in `guesses` that missed it.
   */
  find(tape: Tape, from: number, written: number, holder: number, guess: number): number {
    const length = tape.at - from;
    let hash = holder;
    for (let at = from; at < tape.at; at++) hash = Math.imul(hash ^ tape.input[at], 0x01000193);
    let slot = (hash >>> 8) % SLOTS;
    let key = this.#slots[slot];
    while (key !== UNKNOWN_KEY && !(this.#holders[key] === holder && this.#spells(key, tape, from))) {
      slot = (slot + 1) % SLOTS;
      key = this.#slots[slot];
    }
    if (key === UNKNOWN_KEY) {
      const spelling = tape.input.subarray(from, tape.at);
      const name = nameOf(spelling);
      if (length <= LONGEST_KNOWN_KEY && this.names.length < MOST_KNOWN_KEYS) {
        key = this.#slots[slot] = this.names.length;
        this.#remember(key, spelling, holder, written);
      } else this.hasForgotten = true;
      this.names[key] = name;
      this.notable[key] = Number(this.#isNotable(name));
    }
    if (this.#isGuessable[key] === 1) this.guesses[guess] = key;
    return key;
  }

  #spells(key: number, { input, at }: Tape, from: number): boolean {
    const length = this.lengths[key];
    if (length !== at - from) return false;
    const start = this.starts[key];
    for (let index = 0; index < length; index++)
      if (input[from + index] !== ((this.words[start + (index >> 2)] >> (index * 8)) & 0xff)) return false;
    return true;
  }

  #remember(key: number, spelling: Uint8Array, holder: number, written: number): void {
    const start = this.#wordCount;
    this.#wordCount += Math.ceil(spelling.length / 4);
    spelling.forEach((byte, index) => (this.words[start + (index >> 2)] |= byte << (index * 8)));
    this.starts[key] = start;
    this.lengths[key] = spelling.length;
    this.#holders[key] = holder;
    this.continuations[key] = spelling.filter((byte) => (byte & 0xc0) === 0x80).length;
    const isCopied = written === spelling.length && !spelling.some((byte) => byte === 0x5c || byte >= 0xf0);
    this.#isGuessable[key] = Number(isCopied);
  }
}
