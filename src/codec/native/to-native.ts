import { fieldsAsDict, PAYLOAD_FIELD } from '../value/custom-types.ts';
import { LazyContainer } from '../value/lazy.ts';
import { dereference, fieldsOf } from '../value/members.ts';
import type { DictValue, RecordValue, StrValue, Value } from '../value/model.ts';
import { preview } from '../value/preview.ts';
import { typeName } from '../value/type-names.ts';
import { runDeep, visit, type Deep } from '../value/walk.ts';
import { Foreign, FrozenSet, Instance, NamedTuple, Tuple } from './classes.ts';
import { ERROR_EXTENSION, REF_TAG, SHARED_TAG, type Extension } from './extensions.ts';
import { nativeLeaf } from './leaves.ts';
import { setField, type Fields } from './objects.ts';
import type { UserType } from './options.ts';
import { extensionsByTag, Revival, UNFINISHED, type Fault } from './revival.ts';
import type { TaggedTape } from './tagged-tape.ts';
import { TapeFiller } from './tape-filler.ts';

/** JSON's scalars that no option changes. */
const isFixedScalar = ({ kind }: Value): boolean =>
  kind === 'str' || kind === 'int' || kind === 'bool' || kind === 'null';

function payloadOf(record: RecordValue): Value {
  return record.storage === 'payload' ? record.items[0] : fieldsAsDict(record);
}

/** The id and the value of a `Shared` tag. */
function sharedParts(value: Value): [id: string, value: Value] | undefined {
  const payload = value.kind === 'record' && value.name === SHARED_TAG ? value.items[0] : undefined;
  return payload?.kind === 'list' && payload.items.length === 2 && payload.items[0].kind === 'int'
    ? [payload.items[0].text, payload.items[1]]
    : undefined;
}

/** A node, or on a tape, which makes a new node each time, the offset of its text. */
type Identity = Value | number;

/** Turns one document of the value model into native values. */
export class ToNative {
  readonly faults: Fault[];
  readonly #root: Value;
  readonly #extended: boolean;
  readonly #source: TaggedTape | undefined;
  readonly #types: readonly UserType[];
  readonly #extensions: ReadonlyMap<string, Extension>;
  readonly #revival: Revival<Value>;
  /** By identity. A tape is a tree, so of its values only those in `#shared` are remembered. */
  readonly #made = new Map<Identity, unknown>();
  readonly #shared = new Set<Identity>();
  readonly #following = new Set<Identity>();
  #anchors: Map<string, Value> | undefined;

  /**
   * `extended` says that the text was jsonplus, whose unknown tags may be the extension tags. `source` is the tape
   * that `root` is a node of, if it is.
   */
  constructor(root: Value, extended: boolean, types: readonly UserType[] = [], source?: TaggedTape) {
    this.#root = root;
    this.#extended = extended;
    this.#source = source;
    this.#types = types;
    this.#extensions = source?.extensions ?? extensionsByTag(extended, types);
    this.faults = source?.revival.faults ?? [];
    this.#revival = new Revival(this.faults, (value) => value);
  }

  run(): unknown {
    return runDeep(this.#convert(this.#root));
  }

  #fail(value: Value, describe: Fault['describe']): undefined {
    this.faults.push({ value, describe });
    return undefined;
  }

  #leaf(value: Parameters<typeof nativeLeaf>[0]): unknown {
    try {
      return nativeLeaf((this.#source?.number(value) ?? value) as typeof value);
    } catch (cause) {
      return this.#revival.fail(value, cause);
    }
  }

  #identity(value: Value): Identity {
    return this.#source ? value.start : value;
  }

  /** Remembers a value before it is filled, so that a ref inside it finds it. */
  #keep<T>(value: Value, native: T): T {
    if (!this.#source || this.#shared.has(value.start)) this.#made.set(this.#identity(value), native);
    return native;
  }

  *#convert(named: Value): Deep<unknown> {
    let value = dereference(named);
    if (this.#made.has(this.#identity(value))) {
      const made = this.#made.get(this.#identity(value));
      if (made !== UNFINISHED) return made;
      return this.#fail(named, (at) => `This ${typeName(dereference(at))} cannot hold itself.`);
    }
    if (this.#source && value instanceof LazyContainer) {
      const filler = new TapeFiller(this.#source, value.place);
      if (filler.isMade) {
        this.#keep(value, filler.native);
        for (let next = filler.next(); next; next = filler.next()) filler.put(yield this.#convert(next));
        return filler.native;
      }
      value = dereference(this.#source.resolve(value.place));
    }
    switch (value.kind) {
      case 'list':
      case 'deque':
      case 'tuple': {
        const made = this.#keep(value, value.kind === 'tuple' ? new Tuple() : ([] as unknown[]));
        const array = made instanceof Tuple ? made.items : made;
        yield* this.#each(value.items, (item, index) =>
          'hole' in value.items[index] ? array.length++ : array.push(item),
        );
        return made;
      }
      case 'set':
      case 'frozenset': {
        const set = this.#keep(value, value.kind === 'set' ? new Set() : new FrozenSet());
        yield* this.#each(value.items, (item) => set.add(item));
        return set;
      }
      case 'dict':
        return yield* this.#convertDict(value);
      case 'namedtuple': {
        if (!fieldsOf(value)) return this.#keep(value, new Foreign(value));
        const made = this.#keep(value, new NamedTuple(value.name, {}));
        yield* this.#each(value.items, (item, index) => setField(made.fields, value.fields[index], item));
        return made;
      }
      case 'error':
        return yield* this.#convertExtension(value, ERROR_EXTENSION, fieldsAsDict(value, ['cause']));
      case 'record':
        return yield* this.#convertRecord(value);
      default:
        return this.#keep(value, this.#leaf(value));
    }
  }

  *#each(items: Value[], take: (native: unknown, index: number) => unknown): Deep<unknown> {
    for (const [index, item] of items.entries())
      take(
        isFixedScalar(item) || (item.kind === 'float' && !this.#source)
          ? nativeLeaf(item as StrValue)
          : yield this.#convert(item),
        index,
      );
    return undefined;
  }

  *#convertDict(value: DictValue): Deep<unknown> {
    if (value.subtype !== 'Map' && value.keys.every((key) => key.kind === 'str')) {
      const object = this.#keep<Fields>(value, value.subtype === 'null-prototype' ? Object.create(null) : {});
      yield* this.#each(value.items, (item, index) =>
        setField(object, (value.keys[index] as StrValue).value, item),
      );
      return object;
    }
    const map = this.#keep(value, new Map<unknown, unknown>());
    const keys: unknown[] = [];
    yield* this.#each(value.keys, (key) => keys.push(key));
    yield* this.#each(value.items, (item, index) => map.set(keys[index], item));
    return map;
  }

  *#convertRecord(record: RecordValue): Deep<unknown> {
    const { name, module, storage, fields, items } = record;
    if (this.#extended && (name === SHARED_TAG || name === REF_TAG))
      return yield* this.#convertShared(record);
    const extension = record.javascript?.isError ? ERROR_EXTENSION : this.#extensions.get(name);
    const isWrapped = !this.#extended && fields.length === 1 && fields[0] === PAYLOAD_FIELD;
    const payload = isWrapped ? items[0] : payloadOf(record);
    if (extension && (!module || this.#types.some((type) => type.name === name)))
      return yield* this.#convertExtension(record, extension, payload);
    const instance = this.#keep(
      record,
      new Instance(name, undefined, this.#extended ? {} : { module, storage }),
    );
    instance.state = yield this.#convert(payload);
    return instance;
  }

  *#convertExtension(value: Value, extension: Extension, payload: Value): Deep<unknown> {
    const begun = this.#keep(value, this.#revival.begin(value, extension));
    const earlierFaults = this.faults.length;
    const native = yield this.#convert(payload);
    return this.#keep(value, this.#revival.finish(value, extension, begun, native, earlierFaults));
  }

  *#convertShared(tag: RecordValue): Deep<unknown> {
    const id = tag.items.at(0);
    const target =
      tag.name === SHARED_TAG
        ? sharedParts(tag)?.[1]
        : id?.kind === 'int'
          ? this.#anchor(id.text)
          : undefined;
    if (!target) {
      const wanted = tag.name === SHARED_TAG ? 'an id and a value' : `the id of a ${SHARED_TAG} tag`;
      return this.#fail(
        tag,
        (at) => `Expected ${wanted}, but found ${preview(payloadOf(at as RecordValue), 40)}.`,
      );
    }
    if (this.#following.has(this.#identity(tag)) && !this.#made.has(this.#identity(target)))
      return this.#fail(tag, () => 'This reference leads only to itself.');
    this.#following.add(this.#identity(tag));
    this.#shared.add(this.#identity(target));
    return yield this.#convert(target);
  }

  /** With sorted keys a `Ref` can come before its `Shared`, so all are found at once. */
  #anchor(id: string): Value | undefined {
    if (!this.#anchors) {
      const anchors = (this.#anchors = new Map<string, Value>());
      const note = (value: Value): void => {
        const parts = sharedParts(value);
        if (parts) anchors.set(...parts);
      };
      if (this.#source) for (const tag of this.#source.sharedTags()) note(tag);
      else visit(this.#root, note);
    }
    return this.#anchors.get(id);
  }
}
