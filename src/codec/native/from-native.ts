import type { Encoding } from '../encodings/engine/encoding.ts';
import { describeArgument } from '../value/arguments.ts';
import { dict, int, list, make, NOWHERE, nullValue, str } from '../value/build.ts';
import { PAYLOAD_FIELD } from '../value/custom-types.ts';
import type { EncodingId } from '../value/ids.ts';
import { jsError, jsHole, jsInstance, jsSymbol, withoutPrototype } from '../value/javascript.ts';
import { LIMITS, LimitError } from '../value/limits.ts';
import type { CustomType, RefValue, Value } from '../value/model.ts';
import { nameStep } from '../value/paths.ts';
import type { Findings } from '../value/problems.ts';
import { runDeep, transform, type Deep } from '../value/walk.ts';
import { isBuiltIn } from './built-ins.ts';
import { Foreign, FrozenSet, Instance, NamedTuple, Tuple } from './classes.ts';
import { failure, reasonOf } from './error.ts';
import { EXTENSIONS, REF_TAG, SHARED_TAG, userExtension, type Extension } from './extensions.ts';
import { functionOrSymbol, javaScriptLeaf } from './javascript-leaves.ts';
import { jsonScalarValue, leafValue } from './leaves.ts';
import { errorFields, isPlainObject, type Fields } from './objects.ts';
import type { DumpsOptions, UserType } from './options.ts';

/** Ends a chain of hooks that keep giving new values, which adds no step to the path. */
const MAX_STEPS = LIMITS.nesting * 4;

const TAKE_JAVASCRIPT: ReadonlySet<EncodingId> = new Set(['json-stringify', 'devalue', 'flatted']);

interface Visit {
  value?: Value;
  /** Set while a `decode` hook's payload is being converted, since that cannot hold the value itself. */
  sealedBy?: string;
}

type Part = readonly [step: string | number, native: unknown];

const tagged = (name: string, payload: Value): Value =>
  make('record', { name, fields: ['value'], items: [payload], storage: 'payload' });

function* indexed(items: Iterable<unknown>): Iterable<Part> {
  let index = 0;
  for (const item of items) yield [index++, item];
}

/** Turns one native value into the value model, as suits the encoding that will write it. */
export class FromNative {
  /** Whether something was met that even the extension tags do not vouch for. */
  metForeign = false;
  readonly #encoding: Encoding;
  readonly #options: DumpsOptions;
  readonly #findings: Findings;
  readonly #extended: boolean;
  /** Whether the library is given JavaScript's values as they are, and not the nearest that Python has. */
  readonly #asTheyAre: boolean;
  readonly #userTypes: [UserType, Extension][];
  readonly #visits = new Map<unknown, Visit>();
  readonly #refs = new Map<RefValue, Visit>();
  readonly #declaredTypes = new Map<string, CustomType>();
  readonly #path: (string | number)[] = [];
  #depth = 0;

  constructor(encoding: Encoding, options: DumpsOptions, findings: Findings) {
    this.#encoding = encoding;
    this.#options = options;
    this.#findings = findings;
    this.#extended = encoding.id === 'jsonplus';
    this.#asTheyAre = TAKE_JAVASCRIPT.has(encoding.id);
    this.#userTypes = (options.types ?? []).map((type) => [type, userExtension(type)]);
  }

  /** May throw a `LimitError`, or a `RoundtripError` when a hook or a getter throws. */
  run(native: unknown): Value {
    const root = jsonScalarValue(native) ?? this.#convertRoot(native);
    for (const [ref, { value }] of this.#refs) ref.target = value as Value;
    return this.#extended && this.#refs.size > 0 && this.#options.references !== false
      ? this.#tagShared(root)
      : root;
  }

  #convertRoot(native: unknown): Value {
    try {
      return runDeep(this.#convert(native));
    } catch (cause) {
      if (cause instanceof LimitError) throw cause;
      throw failure('hook-failed', `A hook or a getter threw: ${reasonOf(cause)}`, {
        path: this.#pathText(),
        cause,
      });
    }
  }

  #tagShared(root: Value): Value {
    const ids = new Map<Value, number>();
    for (const { target } of this.#refs.keys()) if (!ids.has(target)) ids.set(target, ids.size);
    return transform(root, (value, original) => {
      if (value.kind === 'ref')
        return this.#refs.has(value) ? tagged(REF_TAG, int(ids.get(value.target) ?? 0)) : value;
      const id = ids.get(original);
      return id === undefined ? value : tagged(SHARED_TAG, list([int(id), value]));
    });
  }

  #pathText(): string {
    return `$${this.#path.map((step) => (typeof step === 'number' ? `[${step}]` : nameStep(step))).join('')}`;
  }

  #refuse(code: string, message: string): Value {
    this.#findings.error(code, message, NOWHERE, { path: this.#pathText() });
    return nullValue();
  }

  *#convert(native: unknown): Deep<Value> {
    const known = this.#visits.get(native);
    if (known?.sealedBy !== undefined)
      return this.#refuse(
        'cycle',
        `This ${known.sealedBy} holds itself, so its decode function could never be given it.`,
      );
    // In jsonplus a Date, a Decimal and their like stay plain tags, which Python can read.
    if (known && this.#extended && known.value && !('items' in known.value)) return known.value;
    if (known) {
      const ref = make('ref', { target: nullValue() });
      this.#refs.set(ref, known);
      return ref;
    }
    const visit: Visit = {};
    if (typeof native === 'object' && !(native instanceof Foreign)) this.#visits.set(native, visit);
    if (this.#depth++ > MAX_STEPS) throw new LimitError('nesting', 'This value');
    visit.value = yield this.#convertNew(native, visit);
    this.#depth--;
    return visit.value;
  }

  /** For what a hook gave. A ref is kept out of the value's own place, where it could point at itself. */
  *#convertStandIn(standIn: unknown): Deep<Value> {
    const known = this.#visits.get(standIn);
    if (known && !known.value)
      return this.#refuse('cycle', 'A hook gave back the value itself, or one that holds it.');
    return jsonScalarValue(standIn) ?? (yield this.#convert(standIn));
  }

  *#convertNew(native: unknown, visit: Visit): Deep<Value> {
    const [type, own] = this.#userTypes.find(([, { test }]) => test(native)) ?? [];
    if (type && own && this.#encoding.role === 'compat')
      return yield this.#convertStandIn(type.compat ? type.compat(native) : own.encode(native));
    const extension = own ?? (this.#extended ? EXTENSIONS.find(({ test }) => test(native)) : undefined);
    if (extension) return yield this.#convertExtension(extension, native, visit);
    if (this.#asTheyAre) {
      const value = yield* this.#convertAsItIs(native);
      if (value) return value;
    }
    if (Array.isArray(native)) return list(yield* this.#convertAll(indexed(native)));
    if (isPlainObject(native)) {
      const { fields, items } = yield* this.#convertFields(native);
      return dict(
        fields.map((key) => str(key)),
        items,
      );
    }
    return this.#convertLeaf(native) ?? (yield this.#convertInstance(native));
  }

  /** Gives nothing for what is converted alike for every library. */
  *#convertAsItIs(native: unknown): Generator<Deep<Value>, Value | undefined, Value> {
    if (typeof native !== 'object' || native === null) return undefined;
    const leaf = javaScriptLeaf(native);
    if (leaf) return leaf;
    if (Array.isArray(native)) {
      const items = yield* this.#convertAll(indexed(native));
      return list(items.map((item, index) => (index in native ? item : jsHole())));
    }
    if (!isPlainObject(native) && !isBuiltIn(native, 'Error')) return undefined;
    if (this.#callsToJson(native)) return yield this.#convertStandIn(native.toJSON());
    const { fields, items } = yield* this.#convertFields(native as Fields);
    if (isBuiltIn(native, 'Error')) {
      const own = fields.map((field, index) => [field, items[index]] as const);
      const hasCause = 'cause' in native && !fields.includes('cause');
      const [cause] = yield* this.#convertAll(hasCause ? [['cause', native.cause]] : []);
      const { constructor, name, message } = native;
      return jsError({ className: constructor.name, inheritedName: name, message, cause, own });
    }
    const symbols = Object.getOwnPropertySymbols(native).filter((key) =>
      Object.prototype.propertyIsEnumerable.call(native, key),
    );
    const keyed = yield* this.#convertAll(symbols.map((key) => [String(key), Reflect.get(native, key)]));
    const keys = [...fields.map((key) => str(key)), ...symbols.map((key) => jsSymbol(key.description ?? ''))];
    const object = dict(keys, items.concat(keyed));
    return Object.getPrototypeOf(native) === null ? withoutPrototype(object) : object;
  }

  #callsToJson(native: object): native is { toJSON(): unknown } {
    return this.#encoding.id !== 'devalue' && 'toJSON' in native && typeof native.toJSON === 'function';
  }

  *#convertAll(parts: Iterable<Part>): Generator<Deep<Value>, Value[], Value> {
    if (this.#path.length >= LIMITS.nesting) throw new LimitError('nesting', 'This value');
    const items: Value[] = [];
    for (const [step, native] of parts) {
      this.#path.push(step);
      items.push(jsonScalarValue(native) ?? (yield this.#convert(native)));
      this.#path.pop();
    }
    return items;
  }

  *#convertFields(object: Fields): Generator<Deep<Value>, { fields: string[]; items: Value[] }, Value> {
    const entries = Object.entries(object);
    return { fields: entries.map(([key]) => key), items: yield* this.#convertAll(entries) };
  }

  *#convertExtension(extension: Extension, native: unknown, visit: Visit): Deep<Value> {
    const { tag } = extension;
    const encoded = extension.encode(native);
    if ('decode' in extension) visit.sealedBy = tag;
    const payload = jsonScalarValue(encoded) ?? (yield this.#convert(encoded));
    visit.sealedBy = undefined;
    const hasFields = payload.kind === 'dict' && !payload.subtype;
    if (this.#extended || (this.#encoding.id === 'superjson-js' && !hasFields)) return tagged(tag, payload);
    const fields = hasFields ? Object.keys(encoded as Fields) : [PAYLOAD_FIELD];
    const key = JSON.stringify([tag, fields]);
    const type = this.#declaredTypes.get(key) ?? { name: tag, fields, compat: { form: 'object' } };
    this.#declaredTypes.set(key, type);
    return make('custom', { type, items: hasFields ? payload.items : [payload] });
  }

  #convertLeaf(native: unknown): Value | undefined {
    const leaf = leafValue(native);
    this.metForeign ||= native instanceof Foreign;
    const isRounded =
      isBuiltIn(native, 'ArrayBuffer') || (isBuiltIn(native, 'Date') && leaf?.kind === 'null');
    if (isRounded && this.#encoding.role === 'exact' && !this.#options.allowLoss) {
      const what = isBuiltIn(native, 'Date') ? 'an invalid Date' : 'an ArrayBuffer';
      return this.#refuse(
        'loss',
        `${this.#encoding.id} has no form for ${what}. Use jsonplus, or set allowLoss.`,
      );
    }
    // jsonte takes binary data only as a bytearray.
    return leaf?.kind === 'bytes' && this.#encoding.id === 'jsonte'
      ? make('bytearray', { data: leaf.data })
      : leaf;
  }

  *#convertInstance(native: unknown): Deep<Value> {
    if (isBuiltIn(native, 'Set'))
      return make(native instanceof FrozenSet ? 'frozenset' : 'set', {
        items: yield* this.#convertAll(indexed(native)),
      });
    if (native instanceof Tuple) return make('tuple', { items: yield* this.#convertAll(indexed(native)) });
    if (native instanceof NamedTuple)
      return make('namedtuple', { name: native.name, ...(yield* this.#convertFields(native.fields)) });
    if (isBuiltIn(native, 'Map')) {
      const keys = yield* this.#convertAll(indexed(native.keys()));
      return { ...dict(keys, yield* this.#convertAll(indexed(native.values()))), subtype: 'Map' };
    }
    if (isBuiltIn(native, 'Error')) {
      const { fields, items } = yield* this.#convertFields(errorFields(native));
      return fields.length > (fields[2] === 'cause' && items[2].kind !== 'null' ? 3 : 2)
        ? make('record', { name: 'Error', fields, items })
        : make('error', { items: [items[0], items[1], items[2] ?? nullValue()] });
    }
    return yield native instanceof Instance ? this.#convertNamed(native) : this.#convertUnknown(native);
  }

  *#convertNamed({ name, module, storage, state }: Instance): Deep<Value> {
    if (!this.#extended && storage !== 'payload' && isPlainObject(state))
      return make('record', { name, module, storage, ...(yield* this.#convertFields(state)) });
    const items = yield* this.#convertAll([['state', state]]);
    return make('record', { name, module, storage: 'payload', fields: [PAYLOAD_FIELD], items });
  }

  *#convertUnknown(native: unknown): Deep<Value> {
    const standIn = this.#options.fallback?.(native, this.#pathText());
    if (standIn !== undefined) return yield this.#convertStandIn(standIn);
    if (this.#asTheyAre) {
      if (typeof native !== 'object' || native === null) return functionOrSymbol(native);
      if (this.#callsToJson(native)) return yield this.#convertStandIn(native.toJSON());
      const { fields, items } = yield* this.#convertFields(native as Fields);
      return jsInstance(
        native.constructor?.name ?? 'Object',
        fields.map((field, index) => [field, items[index]]),
        true,
      );
    }
    if (this.#encoding.role === 'compat' && typeof native === 'object' && native !== null) {
      if ('toJSON' in native && typeof native.toJSON === 'function')
        return yield this.#convertStandIn(native.toJSON());
      if (Object.prototype.toString.call(native) === '[object Object]')
        return yield this.#convertStandIn({ ...native });
    }
    const message = `There is no way to write ${describeArgument(native)}. List it in the option "types", or give a "fallback".`;
    return this.#refuse('unknown-type', message);
  }
}
