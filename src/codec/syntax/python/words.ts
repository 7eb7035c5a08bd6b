// A large repr has the same few names over and over: its classes, their fields, its enums' members.

import type { Span, Value } from '../../value/model.ts';
import { isSpelledAt } from '../scanning/characters.ts';
import type { Scanner } from '../scanning/scanner.ts';
import { Callee } from './constructors/table.ts';
import { constantFor } from './names.ts';
import { mayBeUnparsed } from './unread-calls.ts';

/** A name, with what the tables say of it. */
export class Word {
  readonly name: string;
  readonly constant: ((at: Span) => Value) | undefined;
  /** Whether a call of it may have insides that are not Python's syntax. */
  readonly mayBeUnparsed: boolean;
  readonly isArray: boolean;
  /** The word that last followed this one, which is nearly always the next to follow it. */
  likelyNext: Word | undefined = undefined;
  #callee: Callee | undefined = undefined;

  constructor(name: string) {
    this.name = name;
    this.constant = constantFor(name);
    this.isArray = name.endsWith('array');
    this.mayBeUnparsed = mayBeUnparsed(name);
  }

  get callee(): Callee {
    return (this.#callee ??= new Callee(this.name));
  }
}

const MOST_WORDS = 4096;
const LETTER = 1;
const DIGIT = 2;
const DOT = 3;
const CHARACTERS = Uint8Array.from({ length: 0x80 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Za-z_]/.test(character) ? LETTER : /\d/.test(character) ? DIGIT : character === '.' ? DOT : 0;
});

const endsWord = (code: number): boolean => code === 0x28 || code === 0x3d || code === 0x2c || code === 0x29;

/** The words of one text. One that comes again is found by its hash, with no new string and no table searched. */
export class Words {
  readonly #byHash = new Map<number, Word>();
  #last: Word | undefined = undefined;

  /** Reads a dotted ASCII name that one of `( = , )` follows directly. Otherwise it does not move. */
  read(scanner: Scanner): Word | undefined {
    const { text, at: start } = scanner;
    const last = this.#last;
    const likely = last?.likelyNext;
    const isLikely =
      likely &&
      isSpelledAt(text, start, likely.name) &&
      endsWord(text.charCodeAt(start + likely.name.length));
    const word = isLikely ? likely : this.#wordAt(text, start);
    if (!word) return undefined;
    if (last) last.likelyNext = word;
    scanner.at += word.name.length;
    return (this.#last = word);
  }

  #wordAt(text: string, start: number): Word | undefined {
    let hash = 0;
    let end = start;
    let code = 0;
    let previous = DOT;
    for (; end < text.length; end++) {
      code = text.charCodeAt(end);
      const sort = code < 0x80 ? CHARACTERS[code] : 0;
      if (previous === DOT && sort !== LETTER) return undefined;
      if (sort === 0) break;
      previous = sort;
      hash = (hash * 31 + code) & 0xfffff;
    }
    if (!endsWord(code)) return undefined;
    const known = this.#byHash.get(hash);
    if (known?.name.length === end - start && isSpelledAt(text, start, known.name)) return known;
    const word = new Word(text.slice(start, end));
    if (this.#byHash.size < MOST_WORDS) this.#byHash.set(hash, word);
    return word;
  }
}
