import { CLOSER_OF } from '../scanning/characters.ts';
import { type Role } from './outline.ts';
import type { Token } from './tokens.ts';

/** What each oddity weighs. The unit is one more fact needed to describe the document's structure. */
const WEIGHTS = {
  misalignedLine: 4,
  repeatedKey: 4,
  unknownWord: 3,
  punctuationString: 3,
  comment: 3,
  trailingComma: 2,
  keyWithoutValue: 2,
  mixedItems: 1,
} as const;

const KNOWN_WORD = /^(?:[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?|true|false|null|none|nan)$/i;
const STARTS_AS_PUNCTUATION = /^.\s*[,:\]}]/;

interface Container {
  /** The key that holds it, with a mark for each list in between. */
  place: string;
  /** The indentation of the line that opens it, when known. */
  indent?: number;
  /** The column of its first item. */
  column?: number;
  keys?: Set<string>;
  /** Its last key, or the type of its last item. */
  last: string;
}

/**
 * Weighs how unlike a real document a run of tokens is. Real ones repeat their structure, keep their indentation
 * and have no key twice, so of two ways to mend a text the less odd is the likelier.
 */
export class Oddness {
  readonly #text: string;
  readonly #facts = new Set<string>();
  readonly #outer: Container[] = [];
  #container: Container = { place: '', last: '' };
  #weight = 0;
  #previous: Token | undefined;
  #lineStart: number;
  #indent: number | undefined;
  #startsLine = false;
  #awaitsColon = false;

  constructor(text: string, from: number) {
    this.#text = text;
    this.#lineStart = from;
    this.#indent = from === 0 ? 0 : undefined;
  }

  get total(): number {
    return this.#weight + this.#facts.size;
  }

  /** Accounts for characters that an edit puts into the current line. */
  shift(characters: number): void {
    this.#lineStart -= characters;
  }

  /** `spelling` is for a token that the text does not hold as it should. */
  hear(token: Token, role: Role, spelling?: string): void {
    const column = this.#columnOf(token);
    const container = this.#container;
    const afterComma = this.#previous?.kind === ',';
    if (this.#awaitsColon && role !== 'part' && token.kind !== ':') this.#weight += WEIGHTS.keyWithoutValue;
    this.#awaitsColon = role === 'key' && !CLOSER_OF[token.kind];
    this.#previous = token;
    if (role === 'separator') return;
    if (role === 'closer') {
      const isLaidOut = this.#startsLine && container.indent !== undefined && spelling === undefined;
      if (isLaidOut && column !== container.indent) this.#weight += WEIGHTS.misalignedLine;
      if (afterComma) this.#weight += WEIGHTS.trailingComma;
      if (container.keys) this.#facts.add(`${container.last} ends`);
      this.#container = this.#outer.pop() ?? { place: '', last: '' };
      return;
    }
    if (role === 'key' || role === 'item') {
      if (container.column === undefined || this.#outer.length === 0) container.column = column;
      else if (this.#startsLine && column !== container.column) this.#weight += WEIGHTS.misalignedLine;
    }
    const text = spelling ?? this.#text.slice(token.start, token.end);
    const type = this.#typeOf(token, text, role);
    const place = role === 'item' ? `${container.place}*` : container.last;
    if (role === 'key') this.#hearKey(token.kind === 'string' ? text.slice(1, -1) : text);
    else if (role !== 'part' && type !== 'null') this.#facts.add(`${place} holds ${type}`);
    if (role === 'item' && type !== 'null') {
      if (container.last !== '' && container.last !== type) this.#weight += WEIGHTS.mixedItems;
      container.last = type;
    }
    if (!CLOSER_OF[token.kind]) return;
    this.#outer.push(container);
    this.#container = { place, indent: this.#indent, last: '' };
  }

  #columnOf({ start }: Token): number {
    const from = this.#previous?.end ?? this.#lineStart;
    const gap = this.#text.slice(from, start);
    if (/[#/]/.test(gap)) this.#weight += WEIGHTS.comment;
    this.#startsLine = gap.includes('\n');
    if (this.#startsLine) {
      this.#lineStart = from + gap.lastIndexOf('\n') + 1;
      this.#indent = start - this.#lineStart;
    }
    return start - this.#lineStart;
  }

  #typeOf({ kind, end }: Token, text: string, role: Role): string {
    if (kind === 'string' && STARTS_AS_PUNCTUATION.test(text)) this.#weight += WEIGHTS.punctuationString;
    // One kind of quote is used throughout, except around the other kind.
    if (kind === 'string' && !/['"]/.test(text.slice(1, -1))) this.#facts.add(text[0]);
    if (kind !== 'word') return kind;
    if (KNOWN_WORD.test(text))
      return /^n(?:ull|one)$/i.test(text) ? 'null' : /\d/.test(text) ? 'number' : 'flag';
    if (role !== 'key' && this.#text[end] !== '(' && !text.includes('=')) this.#weight += WEIGHTS.unknownWord;
    return kind;
  }

  #hearKey(key: string): void {
    const container = this.#container;
    container.keys ??= new Set();
    if (container.keys.has(key)) this.#weight += WEIGHTS.repeatedKey;
    container.keys.add(key);
    this.#facts.add(`${key} follows ${container.last}`);
    container.last = key;
  }
}
