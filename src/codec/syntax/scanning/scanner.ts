import { make } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { OpaqueValue, Span } from '../../value/model.ts';
import { Findings, type TextEdit } from '../../value/problems.ts';
import { SYNTAX_LIMITS } from '../limits.ts';
import { codePointLabel, matchEnd } from './characters.ts';
import type { Repair, RepairCode } from './repairs.ts';

/** What `skipTrivia` gives when the text is used up. */
export const END = -1;

/** Unusual spaces, and characters that show as nothing. */
const INVISIBLE = /(?:(?![ \t\n\r])[\s\p{Cc}\p{Cf}]){1,1000}/uy;
const ESCAPED_SPACE = /\\{1,8}[nrt]|\\(?=[\n\r])/y;

const CHARACTER_NAMES = new Map([
  [0x00, 'a null character'],
  [0xa0, 'a no-break space'],
  [0x200b, 'a zero-width space'],
  [0x202f, 'a narrow no-break space'],
  [0x2028, 'a line separator'],
  [0x3000, 'an ideographic space'],
  [0xfeff, 'a byte order mark'],
]);

/** Comments, prompts and whatever else a syntax lets stand between its tokens. */
export interface Asides {
  /** Marks the printable ASCII codes that one can start with. */
  starts: Uint8Array;
  skip(scanner: Scanner): boolean;
}

export function asides(starts: RegExp, skip: Asides['skip']): Asides {
  const mayStart = (code: number): boolean => code < 0x20 || starts.test(String.fromCharCode(code));
  return {
    starts: Uint8Array.from({ length: 0x7f }, (_, code) => Number(code === 0x5c || mayStart(code))),
    skip,
  };
}

const NO_ASIDES = asides(/(?!)/, () => false);

/** A place to go back to, forgetting what was reported since. */
export interface Mark {
  at: number;
  repairs: number;
  findings: number;
}

/** A place in a text, and the record of what was met on the way there. Every syntax reads through one. */
export class Scanner {
  readonly text: string;
  /** Damage to the text, each with the edits that mend it. */
  readonly repairs: Repair[] = [];
  /** Everything else that there is to say. */
  readonly findings: Findings;
  at = 0;
  /** Set when the text ends inside a token: what kind, and the edits that finish it if it is kept. */
  cut: { inside: string; edits: TextEdit[] } | undefined;
  readonly #asides: Asides;
  readonly #noted = new Set<string>();
  #grown = 0;

  constructor(text: string, between = NO_ASIDES, findings = new Findings()) {
    this.text = text;
    this.#asides = between;
    this.findings = findings;
  }

  /** The character here; empty at the end. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  /** Whether so much is wrong that reading should stop. */
  get exhausted(): boolean {
    return this.repairs.length >= SYNTAX_LIMITS.repairs || this.findings.errorCount >= SYNTAX_LIMITS.errors;
  }

  sees(pattern: RegExp, at = this.at): boolean {
    return matchEnd(pattern, this.text, at) >= 0;
  }

  /** Moves past a sticky pattern if it matches here. */
  skip(pattern: RegExp): boolean {
    const end = matchEnd(pattern, this.text, this.at);
    if (end >= 0) this.at = end;
    return end >= 0;
  }

  /** Like `skip`, and gives the match. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** Like `skip`, and gives the text, which is empty if there is no match. */
  takeText(pattern: RegExp): string {
    const start = this.at;
    return this.skip(pattern) ? this.text.slice(start, this.at) : '';
  }

  /** Like `takeText`, but stops before the blanks that end the match. */
  takeTrimmed(pattern: RegExp): string {
    const start = this.at;
    const text = this.takeText(pattern).trimEnd();
    this.at = start + text.length;
    return text;
  }

  takeSpan(pattern: RegExp): Span | undefined {
    const start = this.at;
    return this.skip(pattern) ? this.spanFrom(start) : undefined;
  }

  spanFrom(start: number): Span {
    return { start, end: this.at };
  }

  /** Moves past white space, asides and whatever stands in for them, and gives the next code unit. */
  skipTrivia(): number {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) this.at++;
      else if ((code < 0x7f && this.#asides.starts[code] === 0) || !this.#skipAside(code)) return code;
    }
    return END;
  }

  mark(at = this.at): Mark {
    return { at, repairs: this.repairs.length, findings: this.findings.all.length };
  }

  /** Takes back what was reported since the mark, and stays here. */
  forget(mark: Mark): void {
    if (this.repairs.length === mark.repairs && this.findings.all.length === mark.findings) return;
    this.repairs.length = mark.repairs;
    for (const { severity } of this.findings.all.splice(mark.findings))
      if (severity === 'error') this.findings.errorCount--;
  }

  rewind(mark: Mark): void {
    this.forget(mark);
    this.at = mark.at;
  }

  repair(code: RepairCode, message: string, at: Span, edits: TextEdit[]): Repair {
    const repair = { code, message, start: at.start, end: at.end, edits };
    this.repairs.push(repair);
    return repair;
  }

  replace(code: RepairCode, message: string, at: Span, text: string): Repair {
    return this.repair(code, message, at, [{ start: at.start, end: at.end, text }]);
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

  #skipAside(code: number): boolean {
    if (this.exhausted) return false;
    if (this.#asides.skip(this)) return true;
    if (code === 0x5c) {
      const escape = this.takeSpan(ESCAPED_SPACE);
      const message = 'Found escaped white space outside any string: the text was copied from inside one.';
      if (escape) this.replace('stray-escaping', message, escape, ' ');
      return escape !== undefined;
    }
    const run = code > 0x20 && code < 0x7f ? undefined : this.takeSpan(INVISIBLE);
    if (!run) return false;
    const first = this.text.codePointAt(run.start) ?? 0;
    const name = CHARACTER_NAMES.get(first) ?? 'an invisible character';
    const message = `Found ${name} (${codePointLabel(first)}) outside a string. Only spaces, tabs and line breaks may stand here.`;
    const spaces = this.text.slice(run.start, run.end).replace(/\P{Zs}/gu, '');
    this.replace('odd-space', message, run, ' '.repeat(spaces.length));
    return true;
  }
}
