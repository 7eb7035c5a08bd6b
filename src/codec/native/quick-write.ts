import { COMPACT_STYLE } from '../encodings/engine/python-json.ts';
import { quoteJson } from '../syntax/print-json.ts';
import { isInPythonRange } from '../value/calendar.ts';
import { pad } from '../value/iso.ts';
import { LIMITS } from '../value/limits.ts';
import { floatText } from '../value/numbers.ts';
import { EXTENSIONS } from './extensions.ts';
import { isSafeBigInt } from './leaves.ts';
import type { Fields } from './objects.ts';

// The short cut for `dumps`: the commonest types go straight to jsonplus text, without the value model.

const GIVE_UP = Symbol('give up');
const CHUNK_LENGTH = 1 << 14;
const REMEMBERED_KEYS = 4096;
/** Python prints no integer of more than 4,300 digits, and the full path explains that. */
const LONGEST_BIGINT = 4000;
const TWO_DIGITS = Array.from({ length: 60 }, (_, number) => pad(number));

function dateText(date: Date): string {
  if (!isInPythonRange(date.getTime())) throw GIVE_UP;
  const day = `${pad(date.getUTCFullYear(), 4)}-${TWO_DIGITS[date.getUTCMonth() + 1]}-${TWO_DIGITS[date.getUTCDate()]}`;
  const clock = `${TWO_DIGITS[date.getUTCHours()]}:${TWO_DIGITS[date.getUTCMinutes()]}:${TWO_DIGITS[date.getUTCSeconds()]}`;
  const milliseconds = date.getUTCMilliseconds();
  return `{"__class__":"datetime","__value__":"${day}T${clock}${milliseconds ? `.${pad(milliseconds, 3)}000` : ''}+00:00"}`;
}

function primitiveText(value: unknown): string {
  if (typeof value === 'string') return quoteJson(value, COMPACT_STYLE);
  if (typeof value === 'number')
    return Number.isSafeInteger(value) && !Object.is(value, -0) ? `${value}` : floatText(value);
  if (typeof value === 'boolean') return value ? 'true' : 'false';
  if (value === null) return 'null';
  if (value === undefined) return '{"__class__":"undefined","__value__":null}';
  if (typeof value !== 'bigint') throw GIVE_UP;
  const digits = `${value}`;
  if (digits.length > LONGEST_BIGINT) throw GIVE_UP;
  return digits.length < 16 || isSafeBigInt(value) ? `{"__class__":"BigInt","__value__":${digits}}` : digits;
}

class QuickWriter {
  #done = '';
  #text = '';
  readonly #seen = new Set<object>();
  /** Each key as it opens an object, and as it follows a member. */
  readonly #keys = new Map<string, [first: string, later: string]>();

  run(value: unknown): string {
    this.#write(value, 0);
    return this.#done + this.#text;
  }

  #write(value: unknown, depth: number): void {
    if (typeof value !== 'object' || value === null) {
      this.#text += primitiveText(value);
      return;
    }
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype === Date.prototype) {
      this.#text += dateText(value as Date);
      return;
    }
    const count = this.#seen.size;
    if (depth >= LIMITS.nesting || this.#seen.add(value).size === count) throw GIVE_UP;
    if (prototype === Object.prototype) this.#writeObject(value as Fields, depth + 1);
    else if (prototype === Array.prototype) this.#writeArray(value as unknown[], depth + 1);
    else if (prototype === Set.prototype) this.#writeSet(value as Set<unknown>, depth + 1);
    else if (prototype === Map.prototype) this.#writeMap(value as Map<unknown, unknown>, depth + 1);
    else this.#writeExtension(value, depth);
    if (this.#text.length > CHUNK_LENGTH) this.#flush();
  }

  #flush(): void {
    // Reading a character flattens the rope, so its many small pieces die young.
    this.#text.charCodeAt(0);
    this.#done += this.#text;
    this.#text = '';
  }

  #spell(key: string): [string, string] {
    if (key === '__class__') throw GIVE_UP;
    const quoted = quoteJson(key, COMPACT_STYLE);
    const spellings: [string, string] = [`{${quoted}:`, `,${quoted}:`];
    if (this.#keys.size < REMEMBERED_KEYS) this.#keys.set(key, spellings);
    return spellings;
  }

  #writeObject(object: Fields, depth: number): void {
    let position = 0;
    for (const key of Object.keys(object)) {
      this.#text += (this.#keys.get(key) ?? this.#spell(key))[position];
      position = 1;
      this.#write(object[key], depth);
    }
    this.#text += position === 0 ? '{}' : '}';
  }

  #writeArray(array: unknown[], depth: number): void {
    for (let index = 0; index < array.length; index++) {
      this.#text += index === 0 ? '[' : ',';
      this.#write(array[index], depth);
      if (this.#text.length > CHUNK_LENGTH) this.#flush();
    }
    this.#text += array.length === 0 ? '[]' : ']';
  }

  #writeSet(set: Set<unknown>, depth: number): void {
    this.#text += '{"__class__":"set","__value__":[';
    let first = true;
    for (const member of set) {
      if (!first) this.#text += ',';
      first = false;
      this.#write(member, depth);
    }
    this.#text += ']}';
  }

  #writeExtension(value: object, depth: number): void {
    const extension = EXTENSIONS.find(({ test }) => test(value));
    if (!extension) throw GIVE_UP;
    this.#text += `{"__class__":"${extension.tag}","__value__":`;
    this.#write(extension.encode(value), depth);
    this.#text += '}';
  }

  #writeMap(map: Map<unknown, unknown>, depth: number): void {
    let opening = '{"__class__":"Map","__value__":[[';
    for (const [key, item] of map) {
      this.#text += opening;
      opening = '],[';
      this.#write(key, depth);
      this.#text += ',';
      this.#write(item, depth);
    }
    this.#text += map.size === 0 ? '{"__class__":"Map","__value__":[]}' : ']]}';
  }
}

/** Gives nothing for a value that needs the full path, which also reports whatever went wrong here. */
export function quickWrite(value: unknown): string | undefined {
  try {
    return new QuickWriter().run(value);
  } catch {
    return undefined;
  }
}
