// Fast paths for what makes up most of a large text, in source and in a console's output alike. None of them
// moves the scanner unless it succeeds.

import { str } from '../../value/build.ts';
import type { Value } from '../../value/model.ts';
import type { Frame } from '../brackets/frame.ts';
import { Shapes, type Shape } from '../json/shapes.ts';
import { SYNTAX_LIMITS } from '../limits.ts';
import type { Scanner } from '../scanning/scanner.ts';
import { isSpelledAt } from '../scanning/characters.ts';

/** A double holds every number of this many digits, and prints it back as it was. */
const SURE_DIGITS = 15;
const LONGEST_PLAIN_NUMBER = 40;
/** A key that is no array index, and that does not set the prototype or a hook. */
const PLAIN_KEY =
  /(['"]?)(?!(?:__proto__|toJSON)\1:)(?:[A-Za-z_$][\w$]*|(?<=['"])[A-Za-z_$@][\w$@ ./-]*)\1:/y;

const NAME = /^[\w$]+$/;

const isBlank = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;

/** Whether nothing continues a term that ends at `end`: no operator, comment, empty slot or folded member. */
export function endsItem(text: string, end: number): boolean {
  const hasComma = end < text.length && text.charCodeAt(end) === 0x2c;
  for (let at = hasComma ? end + 1 : end; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isBlank(code)) continue;
    if (!hasComma) return code === 0x7d || code === 0x5d || code === 0x29;
    return code > 0x20 && code < 0x7f && code !== 0x2c && code !== 0x2f && code !== 0x5c;
  }
  return false;
}

function plainString(text: string, start: number, quote: number): Value | undefined {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return { kind: 'str', start, end: at + 1, value: text.slice(start + 1, at) };
    if (code === 0x5c || code <= 0x0d) break;
  }
  return undefined;
}

/** A number or a BigInt that is spelled as JavaScript prints it. */
function plainNumber(text: string, start: number): Value | undefined {
  const first = text.charCodeAt(start) === 0x2d ? start + 1 : start;
  let point = -1;
  let end = first;
  let code = 0;
  for (; end < text.length; end++) {
    code = text.charCodeAt(end);
    if (code === 0x2e && point < 0) point = end;
    else if (code < 0x30 || code > 0x39) break;
  }
  if (end === first || point === first || end - first > LONGEST_PLAIN_NUMBER) return undefined;
  const startsWithZero = text.charCodeAt(first) === 0x30;
  const written = text.slice(start, end);
  if (point < 0) {
    if (startsWithZero && end - start > 1) return undefined;
    if (code === 0x6e) return { kind: 'int', start, end: end + 1, text: written, subtype: 'bigint' };
    return end - first <= SURE_DIGITS ? { kind: 'int', start, end, text: written } : undefined;
  }
  if (end - point === 1 || text.charCodeAt(end - 1) === 0x30) return undefined;
  if (startsWithZero && (point > first + 1 || text.startsWith('0000', point + 1))) return undefined;
  const isAsPrinted = end - first <= SURE_DIGITS + 1 || String(Number(written)) === written;
  return isAsPrinted ? { kind: 'float', start, end, text: written } : undefined;
}

function plainTerm(text: string, start: number, code: number): Value | undefined {
  if (code === 0x27 || code === 0x22) return plainString(text, start, code);
  if (code <= 0x39) return code >= 0x2d ? plainNumber(text, start) : undefined;
  if (code === 0x6e && isSpelledAt(text, start, 'null')) return { kind: 'null', start, end: start + 4 };
  const word = code === 0x74 ? 'true' : code === 0x66 ? 'false' : undefined;
  return word && isSpelledAt(text, start, word)
    ? { kind: 'bool', start, end: start + word.length, value: code === 0x74 }
    : undefined;
}

/** A whole item that is a string without escapes, a number, null, true or false. `code` is its first character. */
export function readPlainTerm(scanner: Scanner, code: number): Value | undefined {
  const term = plainTerm(scanner.text, scanner.at, code);
  if (!term || !endsItem(scanner.text, term.end)) return undefined;
  scanner.at = term.end;
  return term;
}

function hasKey(shape: Shape, name: string): boolean {
  for (let step = shape; step.parent; step = step.parent) if (step.key.value === name) return true;
  return false;
}

const shared = new WeakSet<readonly Value[]>();

/** Whether objects share this array, so that it must not change. Its keys are plain, and none is repeated. */
export const areShared = (keys: readonly Value[]): boolean => shared.has(keys);

/** Lets the objects of one shape in a large text share their keys. */
export class SharedKeys {
  readonly #scanner: Scanner;
  readonly #shapes: Shapes | undefined;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
    this.#shapes = scanner.text.length < SYNTAX_LIMITS.keysWithSpans ? undefined : new Shapes();
  }

  /** Reads a key as the next step of the object's shape, trying the likeliest step first. */
  read(frame: Frame, code: number): Value | undefined {
    const scanner = this.#scanner;
    const { text, at: start } = scanner;
    const shape = frame.size === 0 ? this.#shapes?.empty : frame.shape;
    if (!shape || shape.size * 2 !== frame.size) return undefined;
    const outer = shape.size === 0 ? (frame.outer?.shape ?? frame.outer?.outer?.shape) : undefined;
    const quotes = code === 0x27 || code === 0x22 ? 1 : 0;
    let next = outer ? outer.likelyInner : shape.likelyNext;
    let end = start + (next?.key.value.length ?? 0) + 2 * quotes;
    const isLikely =
      next !== undefined &&
      isSpelledAt(text, start + quotes, next.key.value) &&
      text.charCodeAt(end) === 0x3a &&
      (quotes === 0 || text.charCodeAt(end - 1) === code);
    if (!next || !isLikely) {
      if (!scanner.sees(PLAIN_KEY)) return undefined;
      end = PLAIN_KEY.lastIndex - 1;
      next = this.#extend(shape, text.slice(start + quotes, end - quotes));
      if (!next) return undefined;
      // The likeliest key is taken with or without quotes, so it has to be a name.
      const likely = quotes === 0 || NAME.test(next.key.value) ? next : undefined;
      if (outer) outer.likelyInner = likely;
      else shape.likelyNext = likely;
    }
    frame.shape = next;
    scanner.at = end;
    return next.key;
  }

  #extend(shape: Shape, name: string): Shape | undefined {
    return shape.longer?.get(name) ?? (hasKey(shape, name) ? undefined : this.#shapes?.extend(shape, name));
  }

  /** The keys of an object that turned out not to share them. Each gets its span back, for what is said of it. */
  ownKeys(frame: Frame): Value[] {
    const { text } = this.#scanner;
    return frame.keys().map((key, index) => {
      if (key.start >= 0 || key.kind !== 'str') return key;
      const end = text.lastIndexOf(':', frame.valueAt(index * 2 + 1).start - 1);
      const quotes = Number(text[end - 1] === "'" || text[end - 1] === '"');
      const start = end - key.value.length - 2 * quotes;
      return isSpelledAt(text, start + quotes, key.value) ? str(key.value, { start, end }) : key;
    });
  }

  /** The shared array, if it has every key of this frame. */
  of({ shape, size }: Frame): Value[] | undefined {
    if (!this.#shapes || !shape || shape.size * 2 !== size) return undefined;
    if (!shape.keys) shared.add(this.#shapes.keysOf(shape));
    return shape.keys;
  }
}
