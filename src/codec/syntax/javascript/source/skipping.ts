// Moves past code without reading it: function bodies, which are read only if they are called, and types.

import { DEEPEST_TYPE_ARGUMENTS } from '../../limits.ts';
import { endBeforeSpace } from '../../scanning/characters.ts';
import type { Scanner } from '../../scanning/scanner.ts';
import { COMMENT, IDENTIFIER, NUMERAL, REGEX } from '../tokens.ts';

const LANDMARK = /[[\]{}()'"`/]/g;
const TEMPLATE_LANDMARK = /\\[^]|`|\$\{/g;
const BEFORE_REGEX = /(?:[(,=:[!&|?{};+*%<>~^-]|\b(?:return|yield|await|typeof|case|of|in))\s*$/;

const TYPE_PREFIX = /(?:typeof|keyof|readonly|infer|unique|new|asserts)\s+|[|&]/y;
const TYPE_NAME = new RegExp(String.raw`${IDENTIFIER}(?:\.${IDENTIFIER})*|-?${NUMERAL.source}`, 'uy');
const TYPE_JOINT = /\s*[|&](?![|&])|[ \t]+(?:is|extends)\s/y;
/** What can stand between the angle brackets of type arguments, outside any inner bracket. */
const TYPE_TEXT = /(?:[\p{ID_Continue}$\s,.?:]|[|&](?![|&])|=>?(?!=)){1,400}/uy;

function quotedEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== '\n'; at += text[at] === '\\' ? 2 : 1)
    if (text[at] === text[start]) return at + 1;
  return start + 1;
}

/** Finds where brackets and templates close, and remembers it, so that nested ones are searched once. */
export class Partners {
  readonly #text: string;
  readonly #ends = new Map<number, number>();

  constructor(text: string) {
    this.#text = text;
  }

  /** The offset after what closes the bracket or backtick at `start`, or -1. */
  endOf(start: number): number {
    const text = this.#text;
    const open = [start];
    for (let at = start + 1; !this.#ends.has(start);) {
      const inTemplate = text[open[open.length - 1]] === '`';
      const landmark = inTemplate ? TEMPLATE_LANDMARK : LANDMARK;
      landmark.lastIndex = at;
      const found = landmark.exec(text)?.[0];
      at = landmark.lastIndex;
      if (found === undefined) for (const opener of open) this.#ends.set(opener, -1);
      else if (inTemplate ? found === '`' : ')]}'.includes(found)) this.#ends.set(open.pop() as number, at);
      else if (found === '/') at = this.#afterSlash(at - 1);
      else if (found === '"' || found === "'") at = quotedEnd(text, at - 1);
      else if (!found.startsWith('\\')) open.push(at - 1);
    }
    return this.#ends.get(start) as number;
  }

  #afterSlash(slash: number): number {
    const text = this.#text;
    const mayBeRegex = BEFORE_REGEX.test(text.slice(Math.max(0, slash - 40), slash));
    for (const pattern of mayBeRegex ? [COMMENT, REGEX] : [COMMENT]) {
      pattern.lastIndex = slash;
      if (pattern.test(text)) return pattern.lastIndex;
    }
    return slash + 1;
  }
}

export class Skipper {
  readonly #scanner: Scanner;
  readonly #partners: Partners;

  constructor(scanner: Scanner, partners: Partners) {
    this.#scanner = scanner;
    this.#partners = partners;
  }

  /** Moves past the bracket here and all that it holds, if it ever closes. */
  closedBracket(): boolean {
    const end = this.#partners.endOf(this.#scanner.at);
    if (end >= 0) this.#scanner.at = end;
    return end >= 0;
  }

  /** Like `closedBracket`, where no other reading is left. */
  bracket(): void {
    const scanner = this.#scanner;
    const { at: start, next } = scanner;
    if (this.closedBracket()) return;
    const message = `This ${next} is never closed. The input was probably cut short.`;
    scanner.repair('truncated', message, { start, end: start + 1 }, []);
    scanner.at = Math.max(start + 1, endBeforeSpace(scanner.text));
  }

  /** Moves past `<T, U>`, if that is what stands here. */
  typeArguments(): boolean {
    const scanner = this.#scanner;
    const start = scanner.at;
    let depth = 0;
    while (depth <= DEEPEST_TYPE_ARGUMENTS && scanner.text[start] === '<') {
      const { next } = scanner;
      if (next === '<' || next === '>') {
        scanner.at++;
        depth += next === '<' ? 1 : -1;
        if (depth === 0) return true;
      } else if (!scanner.skip(TYPE_TEXT) && !this.#literalType()) break;
    }
    scanner.at = start;
    return false;
  }

  /** Moves past `: Type`, if one stands here. */
  annotation(): void {
    if (this.#scanner.skip(/\s*:/y)) this.type();
  }

  type(): void {
    const scanner = this.#scanner;
    do {
      do scanner.skipTrivia();
      while (scanner.skip(TYPE_PREFIX));
      this.typeArguments();
      const isParameters = scanner.next === '(';
      if (!this.#literalType() && scanner.skip(TYPE_NAME)) this.typeArguments();
      while (scanner.next === '[' && this.closedBracket());
      if (isParameters && scanner.skip(/\s*=>/y)) this.type();
    } while (scanner.skip(TYPE_JOINT));
  }

  #literalType(): boolean {
    const scanner = this.#scanner;
    if (!scanner.sees(/['"]/y)) return scanner.sees(/[[{(`]/y) && this.closedBracket();
    scanner.at = quotedEnd(scanner.text, scanner.at);
    return true;
  }

  /** Moves to the end of a statement: its semicolon, or a line break that nothing carries over. */
  statement(): void {
    const scanner = this.#scanner;
    while (scanner.next !== '' && !scanner.sees(/[;}]/y)) {
      if (scanner.sees(/(?<![=|&,?:.]\s{0,80})[\r\n](?!\s*[|&?:.{])/y)) return;
      if (scanner.sees(/[[{(`]/y)) this.bracket();
      else if (!scanner.skip(COMMENT) && !this.#literalType()) scanner.at++;
    }
  }
}
