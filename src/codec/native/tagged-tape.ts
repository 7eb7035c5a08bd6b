import { Reader } from '../encodings/engine/reader.ts';
import { jsonplus } from '../encodings/jsonplus/exact.ts';
import { readObject } from '../encodings/jsonplus/simplejson.ts';
import { convertNumber } from '../read/convert-numbers.ts';
import { ENTRY, type Tape } from '../syntax/json/tape.ts';
import { make } from '../value/build.ts';
import { member } from '../value/members.ts';
import type { StrValue, Value } from '../value/model.ts';
import { isFiniteText } from '../value/numbers.ts';
import { Findings } from '../value/problems.ts';
import { transform } from '../value/walk.ts';
import { isLibraryTag, SHARED_TAG, tagged, type Extension } from './extensions.ts';
import type { UserType } from './options.ts';
import { extensionsByTag, Revival } from './revival.ts';

/** Ends the loading of a tape. `read` then says what is wrong with the text, and where. */
export class MalformedTag extends Error {}

export const tagsOf = (types: readonly UserType[] = []): Set<string> =>
  new Set(types.map(({ name }) => name));

/**
 * Resolves the tags that must not be read as Python reads them: a user type's, which may have the name of one
 * of the library's, and a set's, since a Set holds arrays and tells `true` from `1`.
 */
export function claimTag(json: Value, userTags: ReadonlySet<string>): Value {
  if (json.kind !== 'dict' || json.keys.length !== 2) return json;
  const [tag, payload] = [member(json, '__class__'), member(json, '__value__')];
  if (tag?.kind !== 'str' || !payload) return json;
  const name = tag.value;
  if (userTags.has(name)) return tagged(name, [payload], json);
  const isSet = (name === 'set' || name === 'frozenset') && payload.kind === 'list';
  return isSet ? make(name, { items: payload.items }, json) : json;
}

/** What all the objects with one sequence of keys have in common. */
export interface Layout {
  names: string[];
  /** Whether a name is also one of `Object.prototype`, so that assigning it would not do. */
  hasInherited: boolean;
  /** For an object with a `__class__`: `exact` if there is a `__value__` and no more, and `odd` otherwise. */
  tag: 'exact' | 'odd' | undefined;
  classPosition: number;
}

/** Says what the entries of a tape mean to `loads`, one at a time. */
export class TaggedTape {
  readonly tape: Tape;
  readonly userTags: ReadonlySet<string>;
  /** What numbers with a fraction become, if not what they are. */
  readonly numbers: 'float' | 'decimal' | undefined;
  /** Whether jsonplus's tags are to be read. */
  readonly extended: boolean;
  readonly extensions: ReadonlyMap<string, Extension>;
  readonly revival: Revival<number>;
  readonly #layouts: Layout[] = [];
  #reader: Reader | undefined;

  constructor(tape: Tape, extended: boolean, types: readonly UserType[], numbers: TaggedTape['numbers']) {
    this.tape = tape;
    this.extended = extended;
    this.userTags = tagsOf(types);
    this.extensions = extensionsByTag(extended, types);
    this.revival = new Revival([], (entry) => tape.nodeAt(entry));
    this.numbers = numbers;
  }

  layoutAt(entry: number): Layout {
    return (this.#layouts[this.tape.detailAt(entry)] ??= this.#layoutOf(this.tape.keysAt(entry)));
  }

  #layoutOf(keys: Value[]): Layout {
    const names = keys.map((key) => (key as StrValue).value);
    const isExact = names.length === 2 && names.includes('__value__');
    const classPosition = names.lastIndexOf('__class__');
    const tag = this.extended && classPosition >= 0 ? (isExact ? 'exact' : 'odd') : undefined;
    return { names, hasInherited: names.some((name) => name in Object.prototype), tag, classPosition };
  }

  /** A tag's `__class__`, if that is a string. */
  nameAt(entry: number, layout: Layout): string | undefined {
    return this.tape.stringAt(this.#memberAt(entry, layout.classPosition));
  }

  /** Of a tag that has no other members. */
  payloadAt(entry: number, layout: Layout): number {
    return this.#memberAt(entry, 1 - layout.classPosition);
  }

  #memberAt(entry: number, position: number): number {
    let member = this.tape.next(entry);
    for (let skipped = 0; skipped < position; skipped++) member = this.tape.after(member);
    return member;
  }

  /** The value that an object with a `__class__` stands for. Whatever its tag only carries stays lazy. */
  resolve(entry: number): Value {
    const { tape } = this;
    const layout = this.layoutAt(entry);
    const name = layout.tag === 'exact' && this.nameAt(entry, layout);
    if (name) {
      const payload = this.payloadAt(entry, layout);
      const span = { start: tape.startOf(entry), end: tape.endOf(entry) };
      if (this.userTags.has(name) || !isLibraryTag(name)) return tagged(name, [tape.nodeAt(payload)], span);
      if (name === 'tuple' && tape.typeAt(payload) === ENTRY.list)
        return make(name, { items: tape.itemsAt(payload) }, span);
    }
    return transform(tape.treeAt(entry), (json) => this.#decode(json));
  }

  /** A number as the option has it. */
  number(value: Value): Value {
    const { numbers } = this;
    return numbers && value.kind === 'float' && isFiniteText(value.text)
      ? convertNumber(value, numbers)
      : value;
  }

  #decode(json: Value): Value {
    const value = claimTag(this.number(json), this.userTags);
    if (value.kind !== 'dict') return value;
    this.#reader ??= new Reader({
      library: jsonplus.library.name,
      predicting: false,
      types: [],
      findings: new Findings(),
    });
    const decoded = readObject(value, this.#reader);
    if (this.#reader.findings.errorCount > 0) throw new MalformedTag();
    return decoded;
  }

  /** Every `Shared` tag, in document order. */
  *sharedTags(): Generator<Value> {
    const { tape } = this;
    for (let entry = 0; entry < tape.length; entry = tape.next(entry)) {
      const layout = tape.typeAt(entry) === ENTRY.dict ? this.layoutAt(entry) : undefined;
      if (layout?.tag && this.nameAt(entry, layout) === SHARED_TAG) yield this.resolve(entry);
    }
  }
}
