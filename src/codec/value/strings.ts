import { toLatin1 } from './bytes.ts';

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

function escapeForPython(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const [prefix, width] = code > 0xffff ? ['U', 8] : code > 0xff ? ['u', 4] : ['x', 2];
  return SHORT_ESCAPES[character] ?? `\\${prefix}${code.toString(16).padStart(Number(width), '0')}`;
}

function quote(text: string, unprintable: RegExp): string {
  const escaped = replaceCharacters(text, unprintable, escapeForPython);
  if (text.includes("'") && !text.includes('"')) return `"${escaped}"`;
  return `'${replaceCharacters(escaped, /'/g, () => "\\'")}'`;
}

/** A string as Python's `repr()` prints it. */
export function stringRepr(text: string): string {
  return quote(text, /\\|(?! )[\p{C}\p{Z}]/gu);
}

/** Bytes as Python's `repr()` prints them. */
export function bytesRepr(data: Uint8Array): string {
  return `b${quote(toLatin1(data), /\\|[^ -~]/g)}`;
}

/** Orders as Python does. JavaScript's own order puts astral characters before U+E000 to U+FFFF. */
export function compareCodePoints(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const difference = (left.codePointAt(index) ?? 0) - (right.codePointAt(index) ?? 0);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

/** The length as Python counts it, with no array of the characters made. */
export function codePointCount(text: string): number {
  let count = text.length;
  const pair = /[\ud800-\udbff][\udc00-\udfff]/g;
  while (pair.test(text)) count--;
  return count;
}

/** Cuts text for a message or a row, never inside a surrogate pair. */
export function shorten(text: string, length = 60): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** 1234 is `1,234`. `toLocaleString` would first load the locale data, which slows the command's start. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\d+/, (digits) => {
    const first = digits.length % 3 || 3;
    return digits.slice(0, first) + digits.slice(first).replace(/\d{3}/g, ',$&');
  });
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : nouns}`;
}

/** Whether JavaScript lists this key before an object's others, in numeric order. */
export function isArrayIndex(key: string): boolean {
  return key.charCodeAt(0) <= 0x39 && /^(?:0|[1-9]\d{0,9})$/.test(key) && Number(key) < 2 ** 32 - 1;
}

/** Joins parts with commas until the room is used up. Each part is told how much is left. */
export function joinWithin(
  count: number,
  room: number,
  part: (index: number, room: number) => string,
): string {
  let text = '';
  for (let index = 0; index < count; index++) {
    if (text.length >= room) return `${text}…`;
    text += (index > 0 ? ', ' : '') + part(index, room - text.length);
  }
  return text;
}

/** Pieces that are joined at a time. */
const BATCH = 4096;

/** Puts a text together from any number of pieces. With `+=`, each piece would keep an object of 32 bytes. */
export class Joiner {
  #text = '';
  #pieces: string[] = [];

  add(piece: string): void {
    if (this.#pieces.push(piece) < BATCH) return;
    this.#text += this.#pieces.join('');
    this.#pieces = [];
  }

  get text(): string {
    return this.#text + this.#pieces.join('');
  }
}

/** Characters that are searched at a time. */
const STRETCH = 1 << 16;

/**
 * `replace` for a global pattern that matches one character. The engine lists every match before it replaces any,
 * and ends the process when that list outgrows an array or the heap.
 */
export function replaceCharacters(text: string, pattern: RegExp, replace: (found: string) => string): string {
  let result = '';
  for (let start = 0; start < text.length;) {
    let end = start + STRETCH;
    // A surrogate pair stays whole.
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    result += text.slice(start, end).replace(pattern, replace);
    start = end;
  }
  return result;
}

/** One UTF-16 unit as JSON escapes it. */
export const unicodeEscape = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The source of a pattern that matches exactly this text. */
export const literalPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
