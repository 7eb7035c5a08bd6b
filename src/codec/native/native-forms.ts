import type { Encoding } from '../encodings/engine/encoding.ts';
import { describeArgument } from '../value/arguments.ts';
import { dict, list, make, nullValue, str, tuple } from '../value/build.ts';
import { isInPythonRange } from '../value/calendar.ts';
import { PAYLOAD_FIELD } from '../value/custom-types.ts';
import type { EncodingId } from '../value/ids.ts';
import { jsError, jsHole, jsInstance, jsSymbol, withoutPrototype } from '../value/javascript.ts';
import type { CustomType, Value } from '../value/model.ts';
import { isBuiltIn } from './built-ins.ts';
import { Foreign, FrozenSet, Instance, NamedTuple, Tuple } from './classes.ts';
import { extensionFor, hasTagKey, tagged, userExtension, type Extension } from './extensions.ts';
import { functionOrSymbol, javaScriptLeaf } from './javascript-leaves.ts';
import { isSafeBigInt, leafValue } from './leaves.ts';
import { levelsOfTag } from './levels.ts';
import { errorFields, isPlainObject, type Fields } from './objects.ts';
import type { Opener, Opening } from './opening.ts';
import type { DumpsOptions, UserType } from './options.ts';
import { LIST, SET, Tag, type Part } from './snapshot.ts';

const TAKE_JAVASCRIPT: ReadonlySet<EncodingId> = new Set(['json-stringify', 'devalue', 'flatted']);

/** What the forms ask of the walk that they serve. */
export interface Walk {
  path(): string;
  /** Reports an error at the value being converted, and gives something to stand in its place. */
  refuse(code: string, message: string): Value;
  /** Whether the walk is inside this value. */
  isOpen(native: unknown): boolean;
}

const pairs = (fields: string[], items: Value[]): [string, Value][] =>
  fields.map((field, index) => [field, items[index]]);

/** Says what each native value is in the value model, as suits the encoding that will write it. */
export class NativeForms {
  /** Whether something was met that even the extension tags do not vouch for. */
  metForeign = false;
  readonly #encoding: Encoding;
  readonly #options: DumpsOptions;
  readonly #walk: Walk;
  readonly #extended: boolean;
  /** Whether the library is given JavaScript's values as they are, and not the nearest that Python has. */
  readonly #asTheyAre: boolean;
  readonly #userTypes: { type: UserType; extension: Extension }[];
  readonly #open: Opener;
  readonly #tags = new Map<Extension, Tag>();
  #declaredTypes: Map<string, CustomType> | undefined;

  constructor(encoding: Encoding, options: DumpsOptions, walk: Walk, opener: Opener) {
    this.#open = opener;
    this.#encoding = encoding;
    this.#options = options;
    this.#walk = walk;
    this.#extended = encoding.id === 'jsonplus';
    this.#asTheyAre = TAKE_JAVASCRIPT.has(encoding.id);
    this.#userTypes = (options.types ?? []).map((type) => ({ type, extension: userExtension(type) }));
  }

  /** For anything but JSON's own scalars. */
  of(native: unknown): Part | Opening {
    const own = this.#userTypes.length > 0 ? this.#ofUserType(native) : undefined;
    const asItIs = own ?? (this.#asTheyAre ? this.#asItIs(native) : undefined);
    if (asItIs) return asItIs;
    if (Array.isArray(native)) return this.#open.array(native, LIST);
    if (native instanceof Date && isInPythonRange(native.getTime())) return native;
    if (typeof native === 'bigint' && !(this.#extended && isSafeBigInt(native))) return native;
    if (isBuiltIn(native, 'Set'))
      return this.#open.set(
        native,
        native instanceof FrozenSet ? (items) => make('frozenset', { items }) : SET,
      );
    if (isPlainObject(native) && !(this.#extended && hasTagKey(native))) return this.#open.object(native);
    const extension = this.#extended ? extensionFor(native) : undefined;
    if (extension) return this.#ofExtension(extension, native);
    return this.#ofLeaf(native) ?? this.#ofInstance(native);
  }

  #ofUserType(native: unknown): Value | Opening | undefined {
    for (const { type, extension } of this.#userTypes) {
      if (!extension.test(native)) continue;
      if (this.#encoding.role !== 'compat') return this.#ofExtension(extension, native);
      return this.#ofStandIn(type.compat ? type.compat(native) : extension.encode(native));
    }
    return undefined;
  }

  /** For what a hook gave. A ref is kept out of the value's own place, where it could point at itself. */
  #ofStandIn(standIn: unknown): Value | Opening {
    if (!this.#walk.isOpen(standIn)) return this.#open.payload(standIn, ([value]) => value);
    return this.#walk.refuse('cycle', 'A hook gave back the value itself, or one that holds it.');
  }

  #ofExtension(extension: Extension, native: unknown): Opening {
    const { tag } = extension;
    const encoded = extension.encode(native);
    const opening = this.#open.payload(
      encoded,
      this.#extended ? this.#tagOf(extension) : ([payload]) => this.#declared(tag, encoded, payload),
    );
    opening.madeLevels = extension.madeLevels ?? 0;
    opening.levels = Math.min(0, levelsOfTag(tag));
    if ('decode' in extension) opening.sealedBy = tag;
    return opening;
  }

  #tagOf(extension: Extension): Tag {
    if (!this.#tags.has(extension)) this.#tags.set(extension, new Tag(extension.tag));
    return this.#tags.get(extension) as Tag;
  }

  /** A user's type for a library other than jsonplus. */
  #declared(tag: string, encoded: unknown, payload: Value): Value {
    const hasFields = payload.kind === 'dict' && !payload.subtype;
    if (this.#encoding.id === 'superjson-js' && !hasFields) return tagged(tag, [payload]);
    const fields = hasFields ? Object.keys(encoded as Fields) : [PAYLOAD_FIELD];
    const key = JSON.stringify([tag, fields]);
    const type = this.#declaredTypes?.get(key) ?? { name: tag, fields, compat: { form: 'object' } };
    (this.#declaredTypes ??= new Map()).set(key, type);
    return make('custom', { type, items: hasFields ? payload.items : [payload] });
  }

  /** Gives nothing for what is converted alike for every library. */
  #asItIs(native: unknown): Value | Opening | undefined {
    if (typeof native !== 'object' || native === null) return undefined;
    const leaf = javaScriptLeaf(native);
    if (leaf) return leaf;
    const isCollection = Array.isArray(native) || isBuiltIn(native, 'Map') || isBuiltIn(native, 'Set');
    if (isCollection && this.#callsToJson(native)) return this.#ofStandIn(native.toJSON());
    if (Array.isArray(native))
      return this.#open.array(native, (items) =>
        list(items.map((item, index) => (index in native ? item : jsHole()))),
      );
    if (!isPlainObject(native) && !isBuiltIn(native, 'Error')) return undefined;
    if (this.#callsToJson(native)) return this.#ofStandIn(native.toJSON());
    return isBuiltIn(native, 'Error') ? this.#errorAsItIs(native) : this.#objectAsItIs(native);
  }

  #errorAsItIs(error: Error): Opening {
    const hasCause = 'cause' in error && !Object.keys(error).includes('cause');
    const finish = (items: Value[], fields: string[]): Value => {
      const own = pairs(fields, items);
      const cause = hasCause ? own.pop()?.[1] : undefined;
      const { constructor, name, message } = error;
      return jsError({ className: constructor.name, inheritedName: name, message, cause, own });
    };
    return this.#open.fields(error, finish, hasCause ? [['cause', error.cause]] : []);
  }

  #objectAsItIs(object: object): Opening {
    const symbols = Object.getOwnPropertySymbols(object).filter((key) =>
      Object.prototype.propertyIsEnumerable.call(object, key),
    );
    const hasPrototype = Object.getPrototypeOf(object) !== null;
    if (hasPrototype && symbols.length === 0) return this.#open.object(object as Fields);
    const finish = (items: Value[], steps: string[]): Value => {
      const named: Value[] = steps.slice(0, steps.length - symbols.length).map((name) => str(name));
      const value = dict(named.concat(symbols.map((key) => jsSymbol(key.description ?? ''))), items);
      return hasPrototype ? value : withoutPrototype(value);
    };
    return this.#open.fields(
      object,
      finish,
      symbols.map((key) => [String(key), Reflect.get(object, key)]),
    );
  }

  #callsToJson(native: object): native is { toJSON(): unknown } {
    return this.#encoding.id !== 'devalue' && 'toJSON' in native && typeof native.toJSON === 'function';
  }

  #ofLeaf(native: unknown): Value | undefined {
    const leaf = leafValue(native);
    if (!leaf) return undefined;
    this.metForeign ||= native instanceof Foreign;
    const isInvalidDate = leaf.kind === 'null' && isBuiltIn(native, 'Date');
    const isRounded = isInvalidDate || (leaf.kind === 'bytes' && isBuiltIn(native, 'ArrayBuffer'));
    if (isRounded && this.#encoding.role === 'exact' && !this.#options.allowLoss) {
      const what = isInvalidDate ? 'an invalid Date' : 'an ArrayBuffer';
      return this.#walk.refuse(
        'loss',
        `${this.#encoding.id} has no form for ${what}. Use jsonplus, or set allowLoss.`,
      );
    }
    // jsonte takes binary data only as a bytearray.
    return leaf.kind === 'bytes' && this.#encoding.id === 'jsonte'
      ? make('bytearray', { data: leaf.data })
      : leaf;
  }

  #ofInstance(native: unknown): Value | Opening {
    if (native instanceof Tuple) return this.#open.array([...native], (items) => tuple(items));
    if (native instanceof NamedTuple)
      return this.#open.fields(native.fields, (items, fields) =>
        make('namedtuple', { name: native.name, fields, items }),
      );
    if (isBuiltIn(native, 'Map')) {
      const keys = Array.from(native.keys());
      const indexes = keys.map((_, index) => index);
      const finish = (items: Value[]): Value => ({
        ...dict(items.slice(0, keys.length), items.slice(keys.length)),
        subtype: 'Map',
      });
      return this.#open.array(keys.concat(Array.from(native.values())), finish, indexes.concat(indexes));
    }
    if (isBuiltIn(native, 'Error'))
      return this.#open.fields(errorFields(native), (items, fields) =>
        fields.length > (fields[2] === 'cause' && items[2].kind !== 'null' ? 3 : 2)
          ? make('record', { name: 'Error', fields, items })
          : make('error', { items: [items[0], items[1], items[2] ?? nullValue()] }),
      );
    return native instanceof Instance ? this.#ofNamed(native) : this.#ofUnknown(native);
  }

  #ofNamed({ name, module, storage, state }: Instance): Opening {
    if (!this.#extended && storage !== 'payload' && isPlainObject(state))
      return this.#open.fields(state, (items, fields) =>
        make('record', { name, module, storage, fields, items }),
      );
    return this.#open.fields({ state }, (items) =>
      make('record', { name, module, storage: 'payload', fields: [PAYLOAD_FIELD], items }),
    );
  }

  #ofUnknown(native: unknown): Value | Opening {
    const standIn = this.#options.fallback?.(native, this.#walk.path());
    if (standIn !== undefined) return this.#ofStandIn(standIn);
    if (this.#asTheyAre) {
      if (typeof native !== 'object' || native === null) return functionOrSymbol(native);
      if (this.#callsToJson(native)) return this.#ofStandIn(native.toJSON());
      return this.#open.fields(native, (items, fields) =>
        jsInstance(native.constructor?.name ?? 'Object', pairs(fields, items), true),
      );
    }
    if (this.#encoding.role === 'compat' && typeof native === 'object' && native !== null) {
      if (this.#callsToJson(native)) return this.#ofStandIn(native.toJSON());
      if (Object.prototype.toString.call(native) === '[object Object]') return this.#ofStandIn({ ...native });
    }
    const message = `There is no way to write ${describeArgument(native)}. List it in the option "types", or give a "fallback".`;
    return this.#walk.refuse('unknown-type', message);
  }
}
