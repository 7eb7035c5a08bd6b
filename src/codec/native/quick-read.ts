import * as characters from '../syntax/scanning/characters.ts';
import { parseValidJson } from '../syntax/json/strict-parser.ts';
import { dateFault } from '../value/calendar.ts';
import { LIMITS } from '../value/limits.ts';
import { isSafeIntegerText } from '../value/numbers.ts';
import { EXTENSIONS } from './extensions.ts';
import { setField, type Fields } from './objects.ts';

// The short cut for `loads`: compact jsonplus text with the commonest tags goes straight to native values.

// Local constants are folded into the compiled loop; imported bindings are looked up on each use.
const { BACKSLASH, CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, DOT, NINE, OPEN_BRACE, OPEN_BRACKET } =
  characters;
const { MINUS, QUOTE, SPACE, ZERO, matchEnd } = characters;

const GIVE_UP = Symbol('give up');
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
/** A whole millisecond in UTC. */
const INSTANT = /"\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3}000)?\+00:00"/y;
const TAG_OPENING = '{"__class__":"';
const TAG_MIDDLE = '","__value__":';
const EXTENSION_BY_TAG = new Map(EXTENSIONS.map((extension) => [extension.tag, extension]));
/** The tags that are read without the table. */
const TAG_NAME = /(?:datetime|set|BigInt|Map|undefined)","__value__":/y;
const WORDS = Object.entries({ true: true, false: false, null: null, NaN, Infinity, '-Infinity': -Infinity });

/** A key, with the keys that last came after it and inside its value. Guessing them saves making strings. */
interface Key {
  name: string;
  /** With its quotes and colon, as the text had it. */
  spelling: string;
  isInherited: boolean;
  next: Key | undefined;
  inner: Key | undefined;
}

const newKey = (name: string, spelling: string): Key => ({
  name,
  spelling,
  isInherited: name in Object.prototype,
  next: undefined,
  inner: undefined,
});

class QuickReader {
  readonly #text: string;
  readonly #keys = new Map<string, Key>();
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  run(): unknown {
    const value = this.#value(0, newKey('', ''));
    if (characters.skipSpace(this.#text, this.#at) < this.#text.length) throw GIVE_UP;
    return value;
  }

  #take(code: number): boolean {
    if (this.#text.charCodeAt(this.#at) !== code) return false;
    this.#at++;
    return true;
  }

  #expect(code: number): void {
    if (this.#text.charCodeAt(this.#at++) !== code) throw GIVE_UP;
  }

  #value(depth: number, holder: Key): unknown {
    const code = this.#text.charCodeAt(this.#at);
    if (code === QUOTE) return this.#string();
    if (code === OPEN_BRACKET) return this.#array(depth, holder);
    if (code !== OPEN_BRACE) return this.#startsNumber(code) ? this.#number() : this.#word();
    return this.#text.startsWith(TAG_OPENING, this.#at)
      ? this.#tag(depth, holder)
      : this.#object(depth, holder);
  }

  #startsNumber(code: number): boolean {
    return (code === MINUS ? this.#text.charCodeAt(this.#at + 1) : code) <= NINE;
  }

  #array(depth: number, holder: Key): unknown[] {
    if (depth >= LIMITS.nesting) throw GIVE_UP;
    const array: unknown[] = [];
    this.#expect(OPEN_BRACKET);
    if (this.#take(CLOSE_BRACKET)) return array;
    do array.push(this.#value(depth + 1, holder));
    while (this.#take(COMMA));
    this.#expect(CLOSE_BRACKET);
    return array;
  }

  #object(depth: number, holder: Key): Fields {
    if (depth >= LIMITS.nesting) throw GIVE_UP;
    const object: Fields = {};
    this.#at++;
    if (this.#take(CLOSE_BRACE)) return object;
    for (let key = (holder.inner = this.#key(holder.inner)); ; key = key.next = this.#key(key.next)) {
      const value = this.#value(depth + 1, key);
      if (key.isInherited) setField(object, key.name, value);
      else object[key.name] = value;
      if (!this.#take(COMMA)) break;
    }
    this.#expect(CLOSE_BRACE);
    return object;
  }

  #key(likely: Key | undefined): Key {
    const start = this.#at;
    if (likely && this.#text.startsWith(likely.spelling, start)) {
      this.#at += likely.spelling.length;
      return likely;
    }
    if (this.#text.charCodeAt(start) !== QUOTE) throw GIVE_UP;
    const name = this.#string();
    this.#expect(COLON);
    if (name === '__class__') throw GIVE_UP;
    let key = this.#keys.get(name);
    if (!key) this.#keys.set(name, (key = newKey(name, this.#text.slice(start, this.#at))));
    return key;
  }

  #tag(depth: number, holder: Key): unknown {
    const start = this.#at + TAG_OPENING.length;
    this.#at = matchEnd(TAG_NAME, this.#text, start);
    if (this.#at < 0) return this.#extension(start, depth, holder);
    const initial = this.#text[start];
    let value: unknown;
    if (initial === 'd') value = this.#date();
    else if (initial === 'M') value = this.#map(depth, holder);
    else if (initial === 'B') value = BigInt(this.#number());
    else if (initial === 'u') this.#word();
    else value = new Set(this.#array(depth, holder));
    this.#expect(CLOSE_BRACE);
    return value;
  }

  #extension(start: number, depth: number, holder: Key): unknown {
    const end = this.#text.indexOf('"', start);
    const extension = EXTENSION_BY_TAG.get(this.#text.slice(start, end));
    if (!extension || !this.#text.startsWith(TAG_MIDDLE, end)) throw GIVE_UP;
    this.#at = end + TAG_MIDDLE.length;
    const payload = this.#value(depth, holder);
    this.#expect(CLOSE_BRACE);
    if ('decode' in extension) return extension.decode(payload);
    const target = extension.create();
    extension.fill(target, payload);
    return target;
  }

  #map(depth: number, holder: Key): Map<unknown, unknown> {
    if (depth >= LIMITS.nesting) throw GIVE_UP;
    const map = new Map<unknown, unknown>();
    this.#expect(OPEN_BRACKET);
    if (this.#take(CLOSE_BRACKET)) return map;
    do {
      this.#expect(OPEN_BRACKET);
      const key = this.#value(depth + 1, holder);
      this.#expect(COMMA);
      map.set(key, this.#value(depth + 1, holder));
      this.#expect(CLOSE_BRACKET);
    } while (this.#take(COMMA));
    this.#expect(CLOSE_BRACKET);
    return map;
  }

  #digits(from: number, to: number): number {
    let number = 0;
    for (let at = from; at < to; at++) number = number * 10 + this.#text.charCodeAt(at) - ZERO;
    return number;
  }

  #date(): Date {
    const start = this.#at + 1;
    this.#at = matchEnd(INSTANT, this.#text, this.#at);
    if (this.#at < 0) throw GIVE_UP;
    const field = (offset: number, length = 2): number =>
      this.#digits(start + offset, start + offset + length);
    const [year, month, day] = [field(0, 4), field(5), field(8)];
    // Date.UTC reads the years 0 to 99 as 19xx, and rolls a day that is too large into the next month.
    if (year < 100 || dateFault({ year, month, day })) throw GIVE_UP;
    const milliseconds = this.#text.charCodeAt(start + 19) === DOT ? field(20, 3) : 0;
    return new Date(Date.UTC(year, month - 1, day, field(11), field(14), field(17), milliseconds));
  }

  #string(): string {
    const text = this.#text;
    const start = this.#at;
    let isEscaped = false;
    let at = start + 1;
    for (let code = text.charCodeAt(at); code !== QUOTE; code = text.charCodeAt(++at)) {
      if (code === BACKSLASH) {
        isEscaped = true;
        at++;
      } else if (!(code >= SPACE)) throw GIVE_UP;
    }
    this.#at = at + 1;
    if (!isEscaped) return text.slice(start + 1, at);
    const string = parseValidJson(text.slice(start, at + 1));
    if (string?.kind !== 'str') throw GIVE_UP;
    return string.value;
  }

  #number(): number | bigint {
    const text = this.#text;
    const start = this.#at;
    const end = matchEnd(NUMBER, text, start);
    if (end < 0 || end - start > LIMITS.digits) throw GIVE_UP;
    this.#at = end;
    const spelling = text.slice(start, end);
    return isSafeIntegerText(spelling) || /[.eE]/.test(spelling) ? Number(spelling) : BigInt(spelling);
  }

  #word(): unknown {
    for (const [word, value] of WORDS) {
      if (!this.#text.startsWith(word, this.#at)) continue;
      this.#at += word.length;
      return value;
    }
    throw GIVE_UP;
  }
}

/** Gives nothing for text that needs the full path, which also reports whatever went wrong here. */
export function quickRead(text: string): { value: unknown } | undefined {
  if (text.length > LIMITS.inputBytes) return undefined;
  try {
    return { value: new QuickReader(text).run() };
  } catch {
    return undefined;
  }
}
