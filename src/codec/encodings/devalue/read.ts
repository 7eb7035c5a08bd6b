import { dict, list, make } from '../../value/build.ts';
import { holdsPayload } from '../../value/custom-types.ts';
import {
  jsBoxed,
  jsBytes,
  jsHole,
  jsNumber,
  jsUndefined,
  primitiveKey,
  withoutPrototype,
} from '../../value/javascript.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { ListValue, StrValue, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import type { Deep } from '../../value/walk.ts';
import { expectBase64, expectInteger, expectString } from '../engine/payloads.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { TableReading } from '../javascript/flat-table.ts';
import { readLeaf, readView } from './leaves.ts';
import { CONSTANTS, CONTAINER_TAGS, LEAF_TAGS, VIEW_TAGS } from './tags.ts';

type Filling = Generator<Deep<Value>, Value[], Value>;

/** What the tables of one document share. */
export interface Opening {
  reader: Reader;
  /** How many empty slots the sparse arrays have asked for. */
  holes: number;
  /** A framework's own reviver. It gives nothing for a tag that is not its own. */
  revive?(tag: string, payload: Value, entry: Value, depth: number): Deep<Value> | undefined;
}

const NUMBERS = new Map<number, number>([
  [CONSTANTS.NaN, NaN],
  [CONSTANTS.Infinity, Infinity],
  [CONSTANTS['-Infinity'], -Infinity],
  [CONSTANTS['-0'], -0],
]);

const numberIn = (json: Value | undefined): number => (json?.kind === 'int' ? Number(json.text) : NaN);
const evens = <T>(items: T[]): T[] => items.filter((_, position) => position % 2 === 0);
const odds = <T>(items: T[]): T[] => items.filter((_, position) => position % 2 === 1);

function constantAt(json: Value): Value | undefined {
  const code = numberIn(json);
  if (!(code < 0)) return undefined;
  const number = NUMBERS.get(code);
  if (number !== undefined) return jsNumber(number, json);
  return code === CONSTANTS.undefined ? jsUndefined(json) : undefined;
}

function expectPairs(items: Value[], wanted: string): void {
  if (items.length % 2 === 1) throw new Malformed(`expected pairs of ${wanted}`, 'Error', items.at(-1));
}

function sparseLayout(size: Value | undefined, pairs: Value[]): { length: number; places: number[] } {
  const length = expectInteger(size, 'Error');
  if (length < 0) throw Malformed.expected('a length', size, 'Error');
  expectPairs(pairs, 'a position and an index');
  const places = evens(pairs).map((place) => expectInteger(place, 'Error'));
  const stray = places.findIndex((place, order) => place >= length || place <= (places[order - 1] ?? -1));
  if (stray >= 0) throw Malformed.expected(`rising positions below ${length}`, pairs[stray * 2], 'Error');
  return { length, places };
}

function isBoxable(entry: Value): boolean {
  if (entry.kind !== 'list') return entry.kind !== 'dict' && entry.kind !== 'null';
  const [tag, digits] = entry.items;
  return tag?.kind === 'str' && tag.value === 'BigInt' && digits?.kind === 'str';
}

class Unflattening {
  readonly #table: TableReading;
  readonly #opening: Opening;
  readonly #reader: Reader;
  readonly #buffers = new Map<number, Uint8Array>();
  /** By entry, the items that each open object has so far. */
  readonly #filled = new Map<Value, Value[]>();

  constructor(json: ListValue, opening: Opening) {
    this.#table = new TableReading(json, opening.reader);
    this.#opening = opening;
    this.#reader = opening.reader;
  }

  *run(json: Value, depth: number): Deep<Value> {
    const root = this.#table.known(0, json) ?? (yield this.#open(0, depth));
    this.#table.finish();
    return root;
  }

  #open(index: number, depth: number): Deep<Value> {
    return this.#table.open(index, depth, this.#entry(index, depth + 1));
  }

  #indexAt(mention: Value | undefined): number | undefined {
    const index = numberIn(mention);
    return index >= 0 && index < this.#table.entries.length ? index : undefined;
  }

  #badIndex(mention: Value | undefined): Malformed {
    return Malformed.expected(`an index from 0 to ${this.#table.entries.length - 1}`, mention, 'Error');
  }

  *#follow(mentions: Value[], depth: number, items: Value[] = []): Filling {
    for (const mention of mentions) {
      const index = this.#indexAt(mention);
      if (index === undefined)
        items.push(constantAt(mention) ?? this.#reader.failed(mention, 'index', this.#badIndex(mention)));
      else
        items.push(
          this.#revivedEarly(index) ?? this.#table.known(index, mention) ?? (yield this.#open(index, depth)),
        );
    }
    return items;
  }

  #isBeingRevived(index: number): boolean {
    const entry = this.#table.entries[index];
    const tag = this.#table.isOpen(index) && entry.kind === 'list' ? entry.items[0] : undefined;
    return tag?.kind === 'str' && (!CONTAINER_TAGS.has(tag.value) || !!this.#reader.declared(tag.value));
  }

  /** In a cycle through a reducer, the library revives a second instance from the fields that it has so far. */
  #revivedEarly(index: number): Value | undefined {
    if (!this.#reader.predicting || !this.#isBeingRevived(index)) return undefined;
    const [tag, mention] = (this.#table.entries[index] as ListValue).items;
    const payload = this.#table.entries[numberIn(mention)];
    const items = this.#filled.get(payload)?.slice();
    if (!items || payload.kind !== 'dict') return undefined;
    const fields = payload.keys.slice(0, items.length).map((key) => (key as StrValue).value);
    return make('record', { name: expectString(tag), fields, items });
  }

  *#entry(index: number, depth: number): Deep<Value> {
    const entry = this.#table.entries[index];
    if (entry.kind === 'dict') {
      this.#checkKeys(entry.keys, entry);
      const items: Value[] = [];
      if (this.#reader.predicting) this.#filled.set(entry, items);
      return { ...entry, items: yield* this.#follow(entry.items, depth, items) };
    }
    if (entry.kind !== 'list') return entry;
    const [head, ...rest] = entry.items;
    if (head?.kind === 'str') return yield* this.#tagged(index, head.value, rest, depth);
    if (numberIn(head) === CONSTANTS.sparse) return yield* this.#sparse(entry, rest, depth);
    const isHole = (mention: Value): boolean => numberIn(mention) === CONSTANTS.hole;
    const filled = yield* this.#follow(
      entry.items.filter((mention) => !isHole(mention)),
      depth,
    );
    let next = 0;
    return {
      ...entry,
      items: entry.items.map((mention) => (isHole(mention) ? jsHole(mention) : filled[next++])),
    };
  }

  #checkKeys(keys: Value[], entry: Value): void {
    if (keys.some((key) => key.kind === 'str' && key.value === '__proto__'))
      this.#reader.libraryRaises(entry, 'Error', 'an object has the key "__proto__"');
  }

  /** An entry is checked before its parts are opened, or a later ref could point at a part that was then dropped. */
  #checked<T>(entry: Value, label: string, check: () => T): T | undefined {
    try {
      return check();
    } catch (fault) {
      if (!(fault instanceof Malformed)) throw fault;
      this.#reader.failed(entry, label, fault);
      return undefined;
    }
  }

  *#sparse(entry: Value, [size, ...pairs]: Value[], depth: number): Deep<Value> {
    const layout = this.#checked(entry, 'sparse array', () => sparseLayout(size, pairs));
    if (!layout) return entry;
    const { length, places } = layout;
    this.#opening.holes += length - places.length;
    if (this.#opening.holes > LIMITS.holes) throw new LimitError('holes', 'This array', entry);
    const items = new Array<Value>(length).fill(jsHole());
    const filled = yield* this.#follow(odds(pairs), depth);
    for (const [order, place] of places.entries()) items[place] = filled[order];
    return this.#reader.resolved(entry, 'sparse array', list(items));
  }

  *#tagged(index: number, tag: string, rest: Value[], depth: number): Deep<Value> {
    const reader = this.#reader;
    const entry = this.#table.entries[index];
    const isDeclared = rest.length === 1 && rest[0].kind === 'int' && !!reader.declared(tag);
    if (!isDeclared && CONTAINER_TAGS.has(tag)) return yield* this.#container(entry, tag, rest, depth);
    if (isDeclared || !(LEAF_TAGS.has(tag) || VIEW_TAGS.has(tag)))
      return yield* this.#revived(entry, tag, rest, depth);
    return reader.tag(entry, tag, () => {
      if (tag === 'ArrayBuffer') return jsBytes(tag, this.#buffer(index));
      if (LEAF_TAGS.has(tag)) return readLeaf(tag, rest);
      const buffer = this.#indexAt(rest[0]);
      if (buffer === undefined) throw this.#badIndex(rest[0]);
      return readView(tag, this.#buffer(buffer).buffer, rest.slice(1), entry, reader);
    });
  }

  #buffer(index: number): Uint8Array {
    const entry = this.#table.take(index);
    const [tag, text] = entry.kind === 'list' ? entry.items : [];
    if (tag?.kind !== 'str' || tag.value !== 'ArrayBuffer')
      throw Malformed.expected('an ArrayBuffer', entry, 'Error');
    const data = this.#buffers.get(index) ?? expectBase64(text, 'Error');
    this.#buffers.set(index, data);
    return data;
  }

  /** The parts of a container's entry that are indexes. */
  #mentionsIn(entry: Value, tag: string, written: Value[]): Value[] {
    if (tag === 'Set') return written;
    if (tag === 'Object') {
      const [mention] = written;
      const boxed = this.#table.entries[numberIn(mention)];
      if (written.length === 1 && (boxed ? isBoxable(boxed) : NUMBERS.has(numberIn(mention)))) return written;
      throw Malformed.expected('the index of a number, a string, a boolean or a BigInt', mention, 'Error');
    }
    expectPairs(written, 'a key and a value');
    if (tag === 'Map') return written;
    for (const key of evens(written)) expectString(key, 'Error');
    this.#checkKeys(evens(written), entry);
    return odds(written);
  }

  *#container(entry: Value, tag: string, written: Value[], depth: number): Deep<Value> {
    const label = tag === 'null' ? 'null prototype' : tag;
    const mentions = this.#checked(entry, label, () => this.#mentionsIn(entry, tag, written));
    if (!mentions) return entry;
    const items = yield* this.#follow(mentions, depth);
    return this.#reader.tag(entry, label, () => {
      if (tag === 'Set') return make('set', { items });
      if (tag === 'Map') return { ...dict(evens(items), odds(items)), subtype: 'Map' };
      if (tag === 'null') return withoutPrototype(dict(evens(written), items));
      if (primitiveKey(items[0]) === undefined) throw Malformed.expected('a BigInt', items[0], 'Error');
      return jsBoxed(items[0]);
    });
  }

  /** Any other tag is a reducer's. Its reviver is taken to undo it. */
  *#revived(entry: Value, name: string, rest: Value[], depth: number): Deep<Value> {
    const reader = this.#reader;
    if (rest.length !== 1 || rest[0].kind !== 'int')
      return reader.failed(entry, name, new Malformed("expected one index after a reducer's name", 'Error'));
    const type = reader.declared(name);
    const hasFields = !!type && !holdsPayload(type);
    const [payload] = yield* this.#follow(rest, hasFields ? depth - 1 : depth);
    if (this.#isBeingRevived(numberIn(rest[0])))
      reader.libraryRaises(entry, 'Error', `this ${shorten(name)} is its own payload`);
    const framework = this.#opening.revive?.(name, payload, entry, depth);
    if (framework) return reader.resolved(entry, name, yield framework);
    return reader.tag(entry, name, () => {
      if (type && !hasFields) return reader.instance({ name, fields: type.fields, items: [payload] });
      const isObject = payload.kind === 'dict' && !payload.subtype;
      if (!hasFields || !isObject || !this.#table.release(numberIn(rest[0])))
        return make('record', { name, fields: ['value'], items: [payload], storage: 'payload' });
      return reader.instance({
        name,
        fields: payload.keys.map((key) => expectString(key)),
        items: payload.items,
      });
    });
  }
}

/** Opens what one call of `stringify` wrote. */
export function* unflatten(json: Value, opening: Opening, depth = 0): Deep<Value> {
  if (json.kind === 'list' && json.items.length > 0)
    return yield new Unflattening(json, opening).run(json, depth);
  const fault = Malformed.expected('an array of entries, or -1 or -3 to -6', json, 'Error');
  return constantAt(json) ?? opening.reader.failed(json, 'devalue', fault);
}
