import { str } from '../../value/build.ts';
import type { Span, StrValue } from '../../value/model.ts';
import type { Fix } from '../../value/problems.ts';
import type { SourceFile } from '../../value/sources.ts';
import { shorten } from '../../value/strings.ts';
import { codeAt, LINE_FEED, RETURN, SPACE } from '../scanning/characters.ts';
import { JSON_ESCAPES } from '../json/strict-parser.ts';
import { SYNTAX_LIMITS } from '../limits.ts';
import { Scanner } from '../scanning/scanner.ts';
import type { ParseContext } from '../syntax.ts';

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
export class ConfigReader extends Scanner {
  protected readonly context: ParseContext;
  readonly #base: number;
  #lastErrorAt = -1;
  #errors = 0;

  constructor(file: SourceFile, context: ParseContext) {
    super(file.text, undefined, context.findings);
    this.context = context;
    this.at = file.text.startsWith('\ufeff') ? 1 : 0;
    this.#base = file.base;
  }

  protected span(start: number, end = this.at): Span {
    return { start: this.#base + start, end: this.#base + Math.min(end, this.text.length) };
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
    const { findings } = this;
    const most = SYNTAX_LIMITS.listedConfigErrors;
    if (++this.#errors <= most) findings.error(code, message, at, fix && { fix });
    else if (this.#errors === most + 1)
      findings.error('too-many-errors', `Only the first ${most} syntax errors are listed.`, at);
  }

  /** Reads a string with JSON's escapes. One that is not closed ends with its line. */
  protected quoted(rules: QuoteRules): StrValue {
    const start = this.at;
    const quote = this.text[this.at++];
    let value = '';
    for (;;) {
      value += this.takeText(PLAIN_RUN);
      const character = this.next;
      if (character === '\\') value += this.#escape(rules);
      else if (character === '' || character === '\n' || character === '\r') {
        const message = `This string is not closed. Expected ${quote} before the end of the line.`;
        const fix = this.edit('Close the string', this.at, this.at, quote);
        this.error('missing-quote', message, this.span(start), fix);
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
    if (rules.extraEscapes && this.skip(CONTINUATION)) return '';
    const unicode = this.takeText(UNICODE_ESCAPE);
    if (unicode) return String.fromCharCode(parseInt(unicode.slice(2), 16));
    const start = this.at++;
    const letter = this.next;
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
