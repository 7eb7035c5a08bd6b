import { make } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { OpaqueValue, Span } from '../../value/model.ts';
import type { Findings, Fix } from '../../value/problems.ts';

/** What `skipSpace` gives when the text is used up. */
export const END = -1;

const ODD_SPACES = /[\p{Zs}\u200b\u2028\u2029\u2060\ufeff](?:(?! )[\p{Zs}\u200b\u2028\u2029\u2060\ufeff])*/uy;

export function replacing(title: string, at: Span, text: string): { fix: Fix } {
  return { fix: { title, edits: [{ start: at.start, end: at.end, text }] } };
}

export function inserting(title: string, offset: number, text: string): { fix: Fix } {
  return replacing(title, { start: offset, end: offset }, text);
}

/** A place in a text, and where to report what is found there. */
export class Cursor {
  readonly text: string;
  readonly findings: Findings;
  position = 0;
  /** Set when the text ended inside a string, which explains the brackets that are then left open. */
  endedInString = false;
  #grown = 0;
  readonly #asides: RegExp;
  readonly #mayStartAside = new Uint8Array(128);
  readonly #noted = new Set<string>();

  /** `asides` is a sticky pattern for comments and the like, which all start with one of `asideStarts`. */
  constructor(text: string, findings: Findings, asides: RegExp, asideStarts: string) {
    this.text = text;
    this.findings = findings;
    this.#asides = asides;
    for (const character of asideStarts) this.#mayStartAside[character.charCodeAt(0)] = 1;
  }

  /** Moves to the next token and gives its first code unit. */
  skipSpace(): number {
    const { text } = this;
    for (let position = this.position; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code === 0x20 || (code <= 0x0d && code >= 0x09)) continue;
      this.position = position;
      if (code < 0x80 ? this.#mayStartAside[code] === 0 || !this.skip(this.#asides) : !this.#skipOddSpace())
        return code;
      position = this.position - 1;
    }
    this.position = text.length;
    return END;
  }

  /** Moves past a sticky pattern if it matches here. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.text)) return false;
    this.position = pattern.lastIndex;
    return true;
  }

  /** Like `skip`, and gives the match. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  sees(pattern: RegExp, position = this.position): boolean {
    pattern.lastIndex = position;
    return pattern.test(this.text);
  }

  spanFrom(start: number): Span {
    return { start, end: this.position };
  }

  /** Keeps text that could not be read as a value, so that nothing around it moves or is lost. */
  opaque(name: string, at: Span): OpaqueValue {
    return make('opaque', { text: this.text.slice(at.start, at.end), name }, at);
  }

  /** An info that is worth giving only at its first place in a document. */
  noteOnce(code: string, message: string, at: Span): void {
    if (this.#noted.has(code)) return;
    this.#noted.add(code);
    this.findings.info(code, message, at);
  }

  /** Counts characters that a short text, such as `bytes(1000)`, stands for. */
  grow(characters: number, subject: string, at: Span): void {
    this.#grown += characters;
    if (this.#grown > LIMITS.growth) throw new LimitError('growth', subject, at);
  }

  #skipOddSpace(): boolean {
    const start = this.position;
    if (!this.skip(ODD_SPACES)) return false;
    const at = this.spanFrom(start);
    const name = `U+${this.text.charCodeAt(start).toString(16).toUpperCase().padStart(4, '0')}`;
    this.findings.error(
      'odd-space',
      `Found ${name}, which only looks like a space. Use an ordinary space.`,
      at,
      replacing('Use ordinary spaces', at, ' '.repeat(at.end - start)),
    );
    return true;
  }
}
