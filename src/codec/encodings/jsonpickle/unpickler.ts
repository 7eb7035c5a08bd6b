import { parseEmbeddedJson } from '../../syntax/json/parse.ts';
import { dict, make, str } from '../../value/build.ts';
import { UNIMPORTABLE } from '../../value/classes/namedtuples.ts';
import { listedClass } from '../../value/classes/table.ts';
import { member, perShape } from '../../value/members.ts';
import type { DictValue, ListValue, Span, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { shorten } from '../../value/strings.ts';
import { qualifiedName } from '../../value/type-names.ts';
import { runDeep, type Deep, visitThroughout } from '../../value/walk.ts';
import { librarySettings } from '../engine/library-options.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { Budget } from '../numpy/budget.ts';
import { memberNames } from '../python/classes.ts';
import { hashable, readSet } from '../python/constructors.ts';
import { KEYS } from './arguments.ts';
import { sequenceOf } from './call-arguments.ts';
import { readObject, readReduction } from './instances.ts';
import { rebuildKnownClass } from './known-classes.ts';
import { LEAF_READERS } from './leaf-readers.ts';
import { NUMBERED_TAGS, numberingOf } from './numbering.ts';
import { References } from './references.ts';
import type { Call, PickleRule, Unpickling } from './rule.ts';
import { readerOf } from './rule-lookup.ts';
import {
  BARE_ARRAY_KEYS,
  canonicalName,
  isJsonKey,
  isVerbatimMember,
  JSON_KEY,
  payloadOf,
  RESERVED_KEYS,
  splitName,
  tagOf,
  type Tag,
} from './tags.ts';

type JsonContainer = ListValue | DictValue;

/** A part of a computation, which `yield*` runs in place. */
type Part<T> = Generator<Deep<Value>, T, Value>;

/** How a value stands in the tag around it. */
interface Place {
  /** The levels of tuples, from here down, that are only that tag's syntax and are not traced. */
  syntax: number;
  inTuple: boolean;
}

const ORDINARY: Place = { syntax: 0, inTuple: false };
const NO_ATTRIBUTES = dict([], []);

const isContainer = (json: Value): json is JsonContainer => json.kind === 'list' || json.kind === 'dict';

/** Where the library cannot find a class by its name, it gives back the object's JSON. */
const isLeftAsDict = (value: Value): boolean =>
  value.kind === 'record' &&
  (value.fields.includes('py/newargs') || listedClass(value)?.obstacle === 'no-constructor');

/** Reads one document from the outside in, since each object takes its number before those inside it. */
class Unpickler implements Unpickling {
  readonly reader: Reader;
  readonly budget: Budget;
  readonly #numbersDicts: boolean;
  /** The library reads `json://` keys only with `keys=True`. */
  readonly #readsKeys: boolean;
  /** With `keys=True` it leaves its placeholder under a string key, as it does in a tuple. */
  readonly #underText: Place;
  readonly #references: References;
  readonly #tagOf = perShape(tagOf);
  readonly #hasJsonKeys = perShape((keys) => keys.some(isJsonKey));
  readonly #classes = new Map<string, { name: string; row: PickleRule | undefined }>();

  constructor(reader: Reader, budget: Budget, numbersDicts: boolean) {
    this.reader = reader;
    this.budget = budget;
    this.#numbersDicts = numbersDicts;
    this.#readsKeys = !reader.predicting || librarySettings(KEYS, reader.options).keys;
    this.#underText = { syntax: 0, inTuple: reader.predicting && this.#readsKeys };
    this.#references = new References(reader);
  }

  run(json: Value): Value {
    return isContainer(json) ? this.#references.finish(runDeep(this.#restore(json, ORDINARY))) : json;
  }

  embedded(text: string, at: Span): Value {
    this.budget.spend(text.length, 'The JSON inside the strings of this document', at);
    const json = parseEmbeddedJson(text, at, true);
    if (!json) throw Malformed.expected('a string that holds JSON', str(text, at), 'JSONDecodeError');
    return new Unpickler(this.reader, this.budget, this.#numbersDicts).run(json);
  }

  #restore(json: JsonContainer, place: Place): Deep<Value> {
    const tag = json.kind === 'dict' ? this.#tagOf(json.keys) : null;
    return tag && json.kind === 'dict' ? this.#restoreTag(json, tag, place) : this.#restorePlain(json);
  }

  /** The same array when no item changes. */
  *#restoreAll(items: Value[], place = ORDINARY): Part<Value[]> {
    let restored = items;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (!isContainer(item)) continue;
      const value = yield this.#restore(item, place);
      if (value === item) continue;
      if (restored === items) restored = items.slice();
      restored[index] = value;
    }
    return restored;
  }

  *#restorePlain(json: JsonContainer): Deep<Value> {
    const id = json.kind === 'list' || this.#numbersDicts ? this.#references.reserve() : undefined;
    let value: Value = json;
    if (json.kind === 'dict' && this.#readsKeys && this.#hasJsonKeys(json.keys)) {
      value = { ...json, ...(yield* this.#restoreMembers(json, '')) };
    } else if (json.items.some(isContainer)) {
      const items = yield* this.#restoreAll(json.items, json.kind === 'dict' ? this.#underText : ORDINARY);
      if (items !== json.items) value = { ...json, items };
    }
    return id === undefined ? value : this.#references.fill(id, value);
  }

  *#restoreKey(key: Value, item: Value): Part<Value> {
    if (key.kind !== 'str' || !isJsonKey(key) || !this.#readsKeys) return key;
    const at = key.start < 0 ? item : key;
    const json = parseEmbeddedJson(key.value.slice(JSON_KEY.length), at, true);
    if (!json && this.reader.predicting)
      this.reader.libraryRaises(item, 'JSONDecodeError', `what follows ${JSON_KEY} in a key is not JSON`);
    if (!json)
      return this.reader.kept(
        str(key.value, at),
        JSON_KEY,
        'What follows json:// is not JSON, so the key stays a string.',
      );
    const value = isContainer(json) ? yield this.#restore(json, { syntax: 1, inTuple: false }) : json;
    if (isLeftAsDict(value))
      this.reader.libraryRaises(item, 'TypeError', 'it cannot rebuild a key, and a dict cannot be one');
    if (this.reader.predicting) return this.reader.tag(item, JSON_KEY, () => hashable(value, this.reader));
    return this.reader.resolved(
      json,
      JSON_KEY,
      value,
      `The key ${shorten(key.value)}, as keys=True writes it.`,
    );
  }

  /** The members of a dict, or with a `className` those of a `py/object`. */
  *#restoreMembers(json: DictValue, className: string): Part<Pick<DictValue, 'keys' | 'items'>> {
    const keys: Value[] = [];
    const items: Value[] = [];
    for (const [index, key] of json.keys.entries()) {
      const item = json.items[index];
      const name = className && key.kind === 'str' ? key.value : '';
      keys.push(isJsonKey(key) ? yield* this.#restoreKey(key, item) : key);
      if (!isContainer(item) || isVerbatimMember(className, name)) items.push(item);
      else if (!className && !isJsonKey(key)) items.push(yield this.#restore(item, this.#underText));
      else if (item.kind === 'list' && (BARE_ARRAY_KEYS.has(name) || name === '__reduce__'))
        items.push(yield* this.#restoreBare(item, name === '__reduce__'));
      else
        items.push(
          yield this.#restore(item, name === 'py/newargs' ? { syntax: 1, inTuple: false } : ORDINARY),
        );
    }
    return { keys, items };
  }

  /** An array that takes no number. That of `__reduce__` holds a class, and a second such array of arguments. */
  *#restoreBare(json: ListValue, isReduce: boolean): Part<Value> {
    const [type, args] = json.items;
    if (!isReduce || args?.kind !== 'list') return { ...json, items: yield* this.#restoreAll(json.items) };
    const [callable] = yield* this.#restoreAll([type], { syntax: 1, inTuple: false });
    return { ...json, items: [callable, yield* this.#restoreBare(args, false)] };
  }

  *#restoreTag(json: DictValue, tag: Tag, place: Place): Deep<Value> {
    const payload = member(json, tag) ?? json;
    if (tag !== 'py/object' && json.keys.length > 1) this.#warnOfStrayMember(json, tag);
    const id = NUMBERED_TAGS.has(tag) ? this.#references.reserve(tag === 'py/reduce') : undefined;
    const readLeaf = LEAF_READERS[tag];
    let value: Value;
    if (readLeaf) {
      const read = (): Value => readLeaf(payload, this.reader);
      const isCallable =
        place.syntax > 0 && payload.kind === 'str' && (tag === 'py/type' || tag === 'py/function');
      value = isCallable
        ? Object.assign(read(), { start: json.start, end: json.end })
        : this.reader.tag(json, tag, read);
    } else if (tag === 'py/id' && payload.kind === 'int')
      value = this.#references.byNumber(json, Number(payload.text), place.inTuple);
    else if (tag === 'py/ref' && payload.kind === 'str') value = this.#references.byPath(json, payload.value);
    else if (tag === 'py/object' && payload.kind === 'str')
      value = yield* this.#restoreObject(json, payload.value);
    else if (tag === 'py/reduce' && payload.kind === 'list')
      value = yield* this.#restoreReduction(json, payload);
    else if (/^py\/(tuple|set|iterator)$/.test(tag) && payload.kind === 'list')
      value = yield* this.#restoreCollection(json, tag, payload, place);
    else {
      const wanted =
        tag === 'py/id' ? 'an integer' : tag === 'py/object' || tag === 'py/ref' ? 'a string' : 'an array';
      value = this.reader.failed(json, tag, Malformed.expected(wanted, payload));
    }
    return id === undefined ? value : this.#references.fill(id, value);
  }

  #warnOfStrayMember(json: DictValue, tag: Tag): void {
    const stray = json.keys.findIndex((key) => key.kind !== 'str' || key.value !== tag);
    if (stray < 0) return;
    const message = `The member ${preview(json.keys[stray], 40)} is no part of the ${tag} tag, so it is discarded. If this object is ordinary data, turn decoding off.`;
    this.reader.warn(json.items[stray], 'discarded-member', message);
  }

  *#restoreCollection(json: DictValue, tag: Tag, payload: ListValue, { syntax }: Place): Part<Value> {
    const items = yield* this.#restoreAll(payload.items, {
      syntax: syntax - 1,
      inTuple: tag !== 'py/iterator',
    });
    if (tag === 'py/set')
      return this.reader.tag(json, tag, () => readSet('set', { ...payload, items }, this.reader));
    if (tag === 'py/iterator')
      return this.reader.resolved(
        json,
        tag,
        make('record', { name: 'iterator', fields: [tag], items: [{ ...payload, items }] }),
      );
    const tuple = make('tuple', { items }, json);
    return syntax > 0 ? tuple : this.reader.resolved(json, tag, tuple);
  }

  #classNamed(spelling: string): { name: string; row: PickleRule | undefined } {
    let known = this.#classes.get(spelling);
    if (!known) {
      const name = canonicalName(spelling);
      this.#classes.set(spelling, (known = { name, row: readerOf(name) }));
    }
    return known;
  }

  *#restoreObject(json: DictValue, spelling: string): Part<Value> {
    const [newargs, sequence] = [payloadOf(member(json, 'py/newargs'), 'py/tuple'), member(json, 'py/seq')];
    const isOfNamedtuple = (key: Value, index: number): boolean =>
      key.kind === 'str' &&
      (/^py\/(object|newargs|seq)$/.test(key.value) ||
        (key.value === 'py/state' && json.items[index].kind === 'null'));
    // A namedtuple's py/seq only repeats its arguments.
    if (
      newargs?.kind === 'list' &&
      !listedClass(splitName(spelling)) &&
      !(this.reader.predicting && UNIMPORTABLE.has(spelling)) &&
      sequenceOf(sequence)?.length === newargs.items.length &&
      json.keys.every(isOfNamedtuple)
    ) {
      const items = yield* this.#restoreAll(newargs.items, { syntax: 0, inTuple: true });
      return this.reader.resolved(
        json,
        spelling,
        make('namedtuple', { ...splitName(spelling), fields: [], items }),
      );
    }
    const members = { ...json, ...(yield* this.#restoreMembers(json, spelling || 'object')) };
    const { name, row } = this.#classNamed(spelling);
    return this.reader.tag(
      json,
      spelling,
      () =>
        this.#readKnown(row, objectCall(json, name, members)) ?? this.#readInstance(json, spelling, members),
    );
  }

  /** A user's payload keeps a known class as a record, which writes the same text again whatever release stored it. */
  #readKnown(row: PickleRule | undefined, call: Call): Value | undefined {
    return row?.read(call, this) ?? (this.reader.predicting ? rebuildKnownClass(call) : undefined);
  }

  #readInstance(json: DictValue, spelling: string, { items }: DictValue): Value {
    const names = memberNames(json);
    if (!names) throw new Malformed('the names of attributes must be strings');
    const isField = (_: unknown, index: number): boolean =>
      names[index] !== 'py/object' && !(names[index] === 'py/state' && items[index].kind === 'null');
    return readObject(splitName(spelling), names.filter(isField), items.filter(isField), this.reader);
  }

  *#restoreReduction(json: DictValue, payload: ListValue): Part<Value> {
    const callable = payloadOf(payload.items[0], 'py/type') ?? payloadOf(payload.items[0], 'py/function');
    const { name, row } = this.#classNamed(callable?.kind === 'str' ? callable.value : '');
    const parts: Value[] = [];
    for (const [index, part] of payload.items.entries()) {
      // Each of the dict items is a pair, and numpy's state is tuples all the way down.
      const syntax = name.startsWith('numpy.') ? Infinity : index === 4 ? 2 : 1;
      parts.push(isContainer(part) ? yield this.#restore(part, { syntax, inTuple: false }) : part);
    }
    const label = parts[0]?.kind === 'symbol' ? qualifiedName(parts[0]) : 'py/reduce';
    return this.reader.tag(json, label, () => {
      if (parts.length < 2 || parts.length > 5)
        throw Malformed.expected(
          'a callable, its arguments and at most three more parts',
          payload,
          'ValueError',
        );
      const [args, appended, pairs] = [1, 3, 4].map((index) => sequenceOf(parts[index]));
      if (!args) throw Malformed.expected('a tuple of arguments', parts[1]);
      return (
        this.#readKnown(row, {
          json,
          name,
          args,
          state: parts[2],
          appended,
          pairs,
          attributes: NO_ATTRIBUTES,
        }) ?? readReduction(parts, this.reader)
      );
    });
  }
}

function objectCall(json: DictValue, name: string, members: DictValue): Call {
  const args =
    member(members, 'py/newargs') ??
    member(members, 'py/initargs') ??
    sequenceOf(member(members, '__reduce__'))?.[1];
  const isAttribute = (_: Value, index: number): boolean => {
    const key = json.keys[index];
    return key.kind !== 'str' || !RESERVED_KEYS.has(key.value);
  };
  return {
    json,
    name,
    args: sequenceOf(args) ?? [],
    state: member(members, 'py/state'),
    attributes: dict(members.keys.filter(isAttribute), members.items.filter(isAttribute), json),
  };
}

export function unpickle(json: Value, reader: Reader): Value {
  const { numbersDicts, guessed } = numberingOf(json, reader);
  const value = new Unpickler(reader, new Budget(), numbersDicts).run(json);
  if (guessed.size === 0) return value;
  visitThroughout(value, (node) => {
    if (node.kind === 'ref' && guessed.has(node.start))
      node.guess = 'If the py/id numbers count the other way, the value is another one.';
  });
  return value;
}
