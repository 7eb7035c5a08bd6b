import { LIMITS, LimitError } from '../../value/limits.ts';
import type { RefValue, Value } from '../../value/model.ts';
import type { Shape } from '../json/shapes.ts';
import type { Repair } from '../scanning/repairs.ts';
import type { Mark } from '../scanning/scanner.ts';

/**
 * `tagged` is `<Name: value>`. Python's braces are a `set` until their first item turns out to be a key. In
 * `braces` the dialect reads the keys itself, as keywords.
 */
export const BRACKETS = {
  root: { closer: '', noun: 'document' },
  list: { closer: ']', noun: 'array' },
  dict: { closer: '}', noun: 'object' },
  set: { closer: '}', noun: 'set' },
  braces: { closer: '}', noun: 'map' },
  parens: { closer: ')', noun: 'tuple' },
  call: { closer: ')', noun: 'call' },
  tagged: { closer: '>', noun: 'repr' },
} as const;

export type Bracket = keyof typeof BRACKETS;

/** A bracket that is open. Frames form a linked list, so depth costs no call stack. */
export class Frame {
  bracket: Bracket;
  readonly closer: string;
  /** Of a call or a tag. */
  readonly name: string;
  readonly start: number;
  readonly outer: Frame | undefined;
  /** Levels of the value being built, which a constructor's own brackets do not add to. */
  readonly depth: number;
  /** How many values it holds. A dict's keys count too. */
  size = 0;
  /** Where the last whole item ends, which is where a missing comma or bracket belongs. */
  lastEnd: number;
  /** The separators since then, judged once it is known what follows them. */
  separators: number[] | undefined = undefined;
  /** Where the item being read starts, until it is whole. */
  item: Mark | undefined = undefined;
  /** Whether the separators before that item have been judged. */
  isSettled = false;
  keyEnd = 0;
  /** For a frame whose opening bracket is missing, the repair that supplies it. */
  implied: Repair | undefined = undefined;
  /** The keyword of each item that has one, at that item's index. */
  keywords: (string | undefined)[] | undefined = undefined;
  /** References from inside, to be pointed at the value once it exists. */
  refs: RefValue[] | undefined = undefined;
  /** The keys so far, for a dict that shares them with others. */
  shape: Shape | undefined = undefined;
  /** All open frames keep their values on one stack, so that each finished array has its exact size. */
  readonly #stack: Value[];
  readonly #base: number;

  /** `start` to `end` is the opening bracket, with any name before it. */
  constructor(outer: Frame | undefined, bracket: Bracket, start: number, end: number, name = '', levels = 1) {
    this.bracket = bracket;
    this.closer = BRACKETS[bracket].closer;
    this.name = name;
    this.start = start;
    this.outer = outer;
    this.depth = outer ? outer.depth + levels : 0;
    this.lastEnd = end;
    this.#stack = outer ? outer.#stack : [];
    this.#base = outer ? outer.#base + outer.size : 0;
    if (this.depth > LIMITS.nesting)
      throw new LimitError('nesting', `This ${BRACKETS[bracket].noun}`, { start, end: start + 1 });
  }

  get awaitsKey(): boolean {
    return this.bracket === 'dict' ? (this.size & 1) === 0 : this.bracket === 'set' && this.size === 0;
  }

  /** Whether a key has been read, and its value not yet. */
  get awaitsValue(): boolean {
    return this.bracket === 'dict' && (this.size & 1) === 1;
  }

  get hasItems(): boolean {
    return this.size > (this.bracket === 'dict' ? 1 : 0);
  }

  /** Adds an item, or a dict's next key or value, whose text runs to `end`. */
  add(value: Value, end: number): void {
    this.#stack[this.#base + this.size++] = value;
    if (this.awaitsValue) {
      this.keyEnd = end;
      return;
    }
    this.lastEnd = end;
    this.separators = this.item = undefined;
    this.isSettled = false;
  }

  /** Forgets the key or keyword of an item that will not be finished. */
  dropItem(): void {
    if (this.awaitsValue) this.size--;
    this.keywords?.splice(this.size);
    this.shape = this.item = undefined;
    this.isSettled = false;
  }

  takeSeparators(): number[] {
    const { separators = [] } = this;
    this.separators = undefined;
    return separators;
  }

  valueAt(index: number): Value {
    return this.#stack[this.#base + index];
  }

  /** The items, which for a dict are its values. */
  items(): Value[] {
    return this.bracket === 'dict'
      ? this.#everySecond(1)
      : this.#stack.slice(this.#base, this.#base + this.size);
  }

  keys(): Value[] {
    return this.#everySecond(0);
  }

  #everySecond(first: number): Value[] {
    const values = new Array<Value>(this.size >> 1);
    for (let index = 0; index < values.length; index++) values[index] = this.valueAt(first + index * 2);
    return values;
  }
}
