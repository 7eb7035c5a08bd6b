import { scanBrackets } from '../../unwrap/brackets.ts';

export type Closer = ']' | '}';

/** How far back a line's start is sought. Text with longer lines is not laid out by indentation. */
const LONGEST_LINE = 400;

/** What the whole text says about a bracket that does not fit where it stands. */
export class BracketClues {
  readonly #text: string;
  #surplus: Record<Closer, number> | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  isMissing(closer: Closer): boolean {
    return this.#counts()[closer] < 0;
  }

  isSpare(closer: Closer): boolean {
    return this.#counts()[closer] > 0;
  }

  /** Accounts for a repair that adds closers of this kind or, with a negative count, uses them up. */
  adjust(closer: Closer, count: number): void {
    this.#counts()[closer] += count;
  }

  /** Whether the token at `at` opens a line that is indented too little to lie inside `opener`. */
  isOutdented(at: number, opener: number, isCloser: boolean): boolean {
    const line = this.#lineAround(at);
    const openerLine = this.#lineAround(opener);
    if (!line || !openerLine || line.start + line.indent !== at) return false;
    return isCloser ? line.indent < openerLine.indent : line.indent <= openerLine.indent;
  }

  /** Whether the first item of a container stands on a line of its own, further in than the opener's. */
  indentsItems(opener: number, firstItem: number): boolean {
    const line = this.#lineAround(firstItem);
    return line !== undefined && line.indent > (this.#lineAround(opener)?.indent ?? Infinity);
  }

  #lineAround(at: number): { start: number; indent: number } | undefined {
    const from = Math.max(0, at - LONGEST_LINE);
    const before = this.#text.slice(from, at + 1);
    const start = before.lastIndexOf('\n') + 1;
    return start === 0 && from > 0
      ? undefined
      : { start: from + start, indent: before.slice(start).search(/\S/) };
  }

  #counts(): Record<Closer, number> {
    if (this.#surplus) return this.#surplus;
    const surplus = { ']': 0, '}': 0 };
    scanBrackets(this.#text, 0, (bracket) => {
      surplus[bracket === '[' || bracket === ']' ? ']' : '}'] += bracket === ']' || bracket === '}' ? 1 : -1;
      return false;
    });
    return (this.#surplus = surplus);
  }
}
