import type { Span } from '../../value/model.ts';
import type { TextEdit } from '../../value/problems.ts';
import { matchEnd, skipSpace } from '../scanning/characters.ts';
import { DIALECTS, type DialectId, type Extension } from './dialects.ts';
import { MOST_REPAIRS, removal, type Repair, type RepairCode } from '../scanning/repairs.ts';

const REST_OF_LINE = /[^\n\r]*/y;
const REST_OF_SCRIPT_LINE = /[^\n\r\u2028\u2029]*/y;
const SCRIPT_SPACE = /\s+/y;
/** Spaces that JSON does not know, and characters that show as nothing. */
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

export function codePointLabel(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A place to go back to, forgetting the repairs made since. */
export interface Mark {
  at: number;
  repairs: number;
}

/** The tolerant parser's place in the text, and its record of what it met on the way. */
export class Scanner {
  readonly text: string;
  readonly dialect: DialectId;
  readonly repairs: Repair[] = [];
  readonly extensions = new Set<Extension>();
  at = 0;
  /** Set when the text ends inside a token: what kind, and the edits that finish it if it is kept. */
  cut: { inside: string; edits: TextEdit[] } | undefined;

  constructor(text: string, dialect: DialectId) {
    this.text = text;
    this.dialect = dialect;
  }

  /** The character here; empty at the end. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  get exhausted(): boolean {
    return this.repairs.length >= MOST_REPAIRS;
  }

  /** Whether the dialect allows an extension that the text has just been seen to use. */
  accepts(extension: Extension): boolean {
    const allowed = DIALECTS[this.dialect].includes(extension);
    if (allowed) this.extensions.add(extension);
    return allowed;
  }

  mark(): Mark {
    return { at: this.at, repairs: this.repairs.length };
  }

  rewind(mark: Mark): void {
    this.at = mark.at;
    this.repairs.length = mark.repairs;
  }

  /** Moves past a sticky pattern's match, if there is one here. */
  take(pattern: RegExp): Span | undefined {
    const start = this.at;
    const end = matchEnd(pattern, this.text, start);
    if (end < 0) return undefined;
    this.at = end;
    return { start, end };
  }

  repair(code: RepairCode, message: string, at: Span, edits: TextEdit[]): Repair {
    const repair = { code, message, start: at.start, end: at.end, edits };
    this.repairs.push(repair);
    return repair;
  }

  replace(code: RepairCode, message: string, at: Span, text: string): Repair {
    return this.repair(code, message, at, [{ start: at.start, end: at.end, text }]);
  }

  /** Moves past white space, comments and whatever stands in for them. */
  skipTrivia(): void {
    do this.at = skipSpace(this.text, this.at);
    while (!this.exhausted && (this.#comment() || this.#oddSpace()));
  }

  #comment(): boolean {
    const { text, at: start } = this;
    const isHash = text[start] === '#';
    if (text.startsWith('/*', start)) {
      const close = text.indexOf('*/', start + 2);
      this.at = close < 0 ? text.length : close + 2;
      if (close < 0) {
        const message = 'This comment never ends. Close it with */.';
        this.repair('open-comment', message, { start, end: start + 2 }, [removal(start, this.at)]);
        return true;
      }
    } else if (isHash || text.startsWith('//', start)) {
      this.take(this.dialect === 'json5' ? REST_OF_SCRIPT_LINE : REST_OF_LINE);
    } else {
      return false;
    }
    if (!this.accepts(isHash ? 'hashComments' : 'slashComments')) {
      const rule = this.dialect === 'json5' ? 'JSON5 has no # comments' : 'Strict JSON has no comments';
      const message = `${rule}. Remove this one, or read the text as JSONC.`;
      const repair = this.replace('comment', message, { start, end: this.at }, '');
      repair.offer = { action: 'use-syntax', syntax: 'jsonc' };
    }
    return true;
  }

  #oddSpace(): boolean {
    const { next } = this;
    if (next === '\\') {
      const escape = this.take(ESCAPED_SPACE);
      const message = 'Found escaped white space outside any string: the text was copied from inside one.';
      if (escape) this.replace('stray-escaping', message, escape, ' ');
      return escape !== undefined;
    }
    if (next === '' || (next > ' ' && next <= '~')) return false;
    if (/\s/.test(next) && this.accepts('ecmascript')) return this.take(SCRIPT_SPACE) !== undefined;
    const run = this.take(INVISIBLE);
    if (!run) return false;
    const code = this.text.codePointAt(run.start) ?? 0;
    const name = CHARACTER_NAMES.get(code) ?? 'an invisible character';
    const message = `Found ${name} (${codePointLabel(code)}) outside a string. JSON allows only spaces, tabs and line breaks here.`;
    const spaces = this.text.slice(run.start, run.end).replace(/\P{Zs}/gu, '');
    this.replace('odd-space', message, run, ' '.repeat(spaces.length));
    return true;
  }
}
