import { fieldsAsDict } from '../value/custom-types.ts';
import { PAYLOAD_FIELD } from '../value/custom-types.ts';
import { LimitError } from '../value/limits.ts';
import { dereference, fieldsOf } from '../value/members.ts';
import type { DictValue, RecordValue, StrValue, Value } from '../value/model.ts';
import { preview } from '../value/preview.ts';
import { typeName } from '../value/type-names.ts';
import { runDeep, visit, type Deep } from '../value/walk.ts';
import { Foreign, FrozenSet, Instance, NamedTuple, Tuple } from './classes.ts';
import { reasonOf } from './error.ts';
import {
  ERROR_EXTENSION,
  EXTENSIONS,
  REF_TAG,
  SHARED_TAG,
  userExtension,
  type Extension,
} from './extensions.ts';
import { nativeLeaf } from './leaves.ts';
import { setField, type Fields } from './objects.ts';
import type { UserType } from './options.ts';

/** A value that could not be made. */
interface Fault {
  value: Value;
  message: string;
  cause?: unknown;
}

/** Stands in `made` for a value whose `decode` still waits for its payload. */
const UNFINISHED = Symbol('unfinished');

const isJsonScalar = ({ kind }: Value): boolean =>
  kind === 'str' || kind === 'int' || kind === 'float' || kind === 'bool' || kind === 'null';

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

/** Turns one document of the value model into native values. */
export class ToNative {
  readonly faults: Fault[] = [];
  readonly #root: Value;
  readonly #extended: boolean;
  readonly #extensions: Map<string, Extension>;
  readonly #userTags: Set<string>;
  readonly #made = new Map<Value, unknown>();
  readonly #following = new Set<Value>();
  #anchors: Map<string, Value> | undefined;

  /** `extended` says that the text was jsonplus, whose unknown tags may be the extension tags. */
  constructor(root: Value, extended: boolean, types: readonly UserType[] = []) {
    this.#root = root;
    this.#extended = extended;
    this.#userTags = new Set(types.map(({ name }) => name));
    const known = [...(extended ? EXTENSIONS : [ERROR_EXTENSION]), ...types.map(userExtension).reverse()];
    this.#extensions = new Map(known.map((extension) => [extension.tag, extension]));
  }

  run(): unknown {
    return runDeep(this.#convert(this.#root));
  }

  #fail(value: Value, message: string, cause?: unknown): undefined {
    this.faults.push({ value, message, cause });
    return undefined;
  }

  #attempt(value: Value, action: () => unknown): unknown {
    try {
      return action();
    } catch (cause) {
      if (cause instanceof LimitError) throw cause;
      return this.#fail(value, `This ${typeName(value)} cannot be loaded: ${reasonOf(cause)}`, cause);
    }
  }

  /** Remembers a value before it is filled, so that a ref inside it finds it. */
  #keep<T>(value: Value, native: T): T {
    this.#made.set(value, native);
    return native;
  }

  *#convert(named: Value): Deep<unknown> {
    const value = dereference(named);
    if (this.#made.has(value)) {
      const made = this.#made.get(value);
      return made === UNFINISHED ? this.#fail(named, `This ${typeName(value)} cannot hold itself.`) : made;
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
      default: {
        const made = this.#attempt(value, () => nativeLeaf(value));
        return this.#keep(value, made);
      }
    }
  }

  *#each(items: Value[], take: (native: unknown, index: number) => unknown): Deep<unknown> {
    for (const [index, item] of items.entries())
      take(isJsonScalar(item) ? nativeLeaf(item as StrValue) : yield this.#convert(item), index);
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
    if (extension && (!module || this.#userTags.has(name)))
      return yield* this.#convertExtension(record, extension, payload);
    const instance = this.#keep(
      record,
      new Instance(name, undefined, this.#extended ? {} : { module, storage }),
    );
    instance.state = yield this.#convert(payload);
    return instance;
  }

  *#convertExtension(value: Value, extension: Extension, payload: Value): Deep<unknown> {
    const target = this.#keep(
      value,
      'create' in extension ? this.#attempt(value, extension.create) : UNFINISHED,
    );
    const faults = this.faults.length;
    const native = yield this.#convert(payload);
    // A hook is not handed a payload with holes in it.
    if (target === undefined || this.faults.length > faults) return this.#keep(value, undefined);
    if ('decode' in extension)
      return this.#keep(
        value,
        this.#attempt(value, () => extension.decode(native)),
      );
    this.#attempt(value, () => extension.fill(target, native));
    return target;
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
      return this.#fail(tag, `Expected ${wanted}, but found ${preview(payloadOf(tag), 40)}.`);
    }
    if (this.#following.has(tag) && !this.#made.has(target))
      return this.#fail(tag, 'This reference leads only to itself.');
    this.#following.add(tag);
    return yield this.#convert(target);
  }

  /** With sorted keys a `Ref` can come before its `Shared`, so all are found at once. */
  #anchor(id: string): Value | undefined {
    if (!this.#anchors) {
      const anchors = (this.#anchors = new Map<string, Value>());
      visit(this.#root, (value) => {
        const parts = sharedParts(value);
        if (parts) anchors.set(...parts);
      });
    }
    return this.#anchors.get(id);
  }
}
