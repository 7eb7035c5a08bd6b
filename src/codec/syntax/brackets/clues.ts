import { scanBrackets } from '../../unwrap/brackets.ts';
import { CLOSER_OF } from '../scanning/characters.ts';
import type { Scanner } from '../scanning/scanner.ts';

/** How far back a line's start is sought. Text with longer lines is not laid out by indentation. */
const LONGEST_LINE = 400;

type Surplus = Record<string, number>;

/** A text can have a parser for each of its values, and its brackets are counted once for them all. */
const surpluses = new WeakMap<Scanner, Partial<Record<'with' | 'without', Surplus>>>();

function countSurplus(text: string, hasParentheses: boolean): Surplus {
  const surplus: Surplus = { ']': 0, '}': 0, ')': 0, '>': 0 };
  const count = (bracket: string): boolean => {
    surplus[CLOSER_OF[bracket] ?? bracket] += bracket in CLOSER_OF ? -1 : 1;
    return false;
  };
  scanBrackets(text, 0, count, hasParentheses);
  return surplus;
}

/** What the whole text says about a bracket that does not fit where it stands. */
export class BracketClues {
  readonly #scanner: Scanner;
  readonly #text: string;
  readonly #hasParentheses: boolean;
  #surplus: Surplus | undefined;

  constructor(scanner: Scanner, hasParentheses: boolean) {
    this.#hasParentheses = hasParentheses;
    this.#scanner = scanner;
    this.#text = scanner.text;
  }

  isMissing(closer: string): boolean {
    return this.#counts()[closer] < 0;
  }

  isSpare(closer: string): boolean {
    return this.#counts()[closer] > 0;
  }

  /** Accounts for a repair that adds closers of this kind or, with a negative count, uses them up. */
  adjust(closer: string, count: number): void {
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

  #counts(): Surplus {
    if (this.#surplus) return this.#surplus;
    const counted = surpluses.get(this.#scanner) ?? {};
    surpluses.set(this.#scanner, counted);
    const sort = this.#hasParentheses ? 'with' : 'without';
    return (this.#surplus = { ...(counted[sort] ??= countSurplus(this.#text, this.#hasParentheses)) });
  }
}
