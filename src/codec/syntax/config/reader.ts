import { str } from '../../value/build.ts';
import type { Span, StrValue } from '../../value/model.ts';
import type { Fix } from '../../value/problems.ts';
import type { SourceFile } from '../../value/sources.ts';
import { shorten } from '../../value/strings.ts';
import { codeAt, LINE_FEED, matchEnd, RETURN, SPACE } from '../scanning/characters.ts';
import { JSON_ESCAPES } from '../json/strict-parser.ts';
import type { ParseContext } from '../syntax.ts';

const MOST_ERRORS = 500;
export const REST_OF_LINE = /[^\r\n]*/y;
/** A backslash that ends a line, with the next line's indentation. */
export const CONTINUATION = /\\(?:\r\n?|\n)[ \t]*/y;
// eslint-disable-next-line no-control-regex -- raw control characters end a run of plain text
const PLAIN_RUN = /[^"'\\\u0000-\u001f]*/y;
const UNICODE_ESCAPE = /\\u[0-9a-fA-F]{4}/y;

interface QuoteRules {
  rawTabs?: boolean;
  /** Whether `\'` and a backslash at the end of a line are escapes. */
  extraEscapes?: boolean;
}

/** Text from the document, set in a message. */
export function cite(text: string): string {
  return `“${shorten(text, 40)}”`;
}

/** A position in one file of a config language. It takes offsets in the file and gives spans among all files. */
export class Scanner {
  protected readonly text: string;
  protected readonly context: ParseContext;
  protected at: number;
  readonly #base: number;
  #lastErrorAt = -1;
  #errors = 0;

  constructor(file: SourceFile, context: ParseContext) {
    this.text = file.text;
    this.context = context;
    this.at = file.text.startsWith('\ufeff') ? 1 : 0;
    this.#base = file.base;
  }

  protected span(start: number, end = this.at): Span {
    return { start: this.#base + start, end: this.#base + Math.min(end, this.text.length) };
  }

  /** The current character, or `''` at the end. */
  protected peek(): string {
    return this.text.charAt(this.at);
  }

  protected sees(pattern: RegExp): boolean {
    return matchEnd(pattern, this.text, this.at) >= 0;
  }

  /** Moves past a sticky pattern's match, if there is one, and gives its text. */
  protected take(pattern: RegExp): string {
    const start = this.at;
    this.at = Math.max(matchEnd(pattern, this.text, start), start);
    return this.text.slice(start, this.at);
  }

  /** Like `take`, but stops before the blanks that end the match. */
  protected takeTrimmed(pattern: RegExp): string {
    const start = this.at;
    const text = this.take(pattern).trimEnd();
    this.at = start + text.length;
    return text;
  }

  /** Skips white space, and says whether it passed a line break. */
  protected skipSpace(): boolean {
    let broke = false;
    for (; ; this.at++) {
      const code = codeAt(this.text, this.at);
      if (code === LINE_FEED || code === RETURN) broke = true;
      else if (code !== SPACE && ((code > SPACE && code < 0x80) || !this.sees(/\s/y))) return broke;
    }
  }

  /** What stands at the current position, for a message. */
  protected found(): string {
    if (this.at >= this.text.length) return 'the end of the text';
    const line = /^[^\r\n]*/.exec(this.text.slice(this.at, this.at + 60))?.[0];
    return line ? cite(line) : 'the end of the line';
  }

  protected here(): Span {
    return this.span(this.at, this.at + 1);
  }

  protected edit(title: string, start: number, end: number, text: string): Fix {
    return { title, edits: [{ ...this.span(start, end), text }] };
  }

  /** A second error at one place follows from the first, and is left out. */
  protected error(code: string, message: string, at: Span, fix?: Fix): void {
    if (at.start === this.#lastErrorAt) return;
    this.#lastErrorAt = at.start;
    const { findings } = this.context;
    if (++this.#errors <= MOST_ERRORS) findings.error(code, message, at, fix && { fix });
    else if (this.#errors === MOST_ERRORS + 1)
      findings.error('too-many-errors', `Only the first ${MOST_ERRORS} syntax errors are listed.`, at);
  }

  /** Reads a string with JSON's escapes. One that is not closed ends with its line. */
  protected quoted(rules: QuoteRules): StrValue {
    const start = this.at;
    const quote = this.text[this.at++];
    let value = '';
    for (;;) {
      value += this.take(PLAIN_RUN);
      const character = this.peek();
      if (character === '\\') value += this.#escape(rules);
      else if (character === '' || character === '\n' || character === '\r') {
        const message = `This string is not closed. Expected ${quote} before the end of the line.`;
        const fix = this.edit('Close the string', this.at, this.at, quote);
        this.error('unclosed-string', message, this.span(start), fix);
        break;
      } else {
        if (character < ' ' && !(character === '\t' && rules.rawTabs)) this.#refuseControl(character);
        this.at++;
        if (character === quote) break;
        value += character;
      }
    }
    return str(value, this.span(start));
  }

  #refuseControl(character: string): void {
    const escape = JSON.stringify(character).slice(1, -1);
    const fix = this.edit(`Write it as ${escape}`, this.at, this.at + 1, escape);
    const message = `A string cannot hold a raw control character. Write it as ${escape}.`;
    this.error('control-character', message, this.here(), fix);
  }

  #escape(rules: QuoteRules): string {
    if (rules.extraEscapes && this.take(CONTINUATION)) return '';
    const unicode = this.take(UNICODE_ESCAPE);
    if (unicode) return String.fromCharCode(parseInt(unicode.slice(2), 16));
    const start = this.at++;
    const letter = this.peek();
    const character = rules.extraEscapes && letter === "'" ? letter : JSON_ESCAPES.get(letter);
    if (character !== undefined) {
      this.at++;
      return character;
    }
    const message = `${cite(`\\${letter.trim()}`)} is not an escape. Expected one of \\" \\\\ \\/ \\b \\f \\n \\r \\t or \\u and four hex digits; write \\\\ for a backslash.`;
    const fix = this.edit('Double the backslash', start, start, '\\');
    this.error('bad-escape', message, this.span(start, start + 2), fix);
    return '\\';
  }
}
