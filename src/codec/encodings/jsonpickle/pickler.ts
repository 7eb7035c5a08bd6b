import { printJson } from '../../syntax/print-json.ts';
import { dict, make, str } from '../../value/build.ts';
import { toBase64 } from '../../value/bytes.ts';
import { dereference } from '../../value/members.ts';
import type { Container, DictValue, RefValue, SymbolValue, Value } from '../../value/model.ts';
import { qualifiedName } from '../../value/type-names.ts';
import { runDeep, visit, type Deep } from '../../value/walk.ts';
import type { WritePlan, WriteRules, Writing } from '../engine/encoding.ts';
import { librarySettings } from '../engine/library-options.ts';
import { PYTHON_STYLE, refuseType } from '../engine/python-json.ts';
import { array, object, type Frame, type Shape } from '../engine/shapes.ts';
import { Writer } from '../engine/writer.ts';
import { Budget, NODE_COST } from '../numpy/budget.ts';
import { warnLoss } from '../python/classes.ts';
import { stdlibRules } from '../python/stdlib.ts';
import { PICKLE_ARGUMENTS } from './arguments.ts';
import { Copies } from './copies.ts';
import { KeyWriter } from './keys.ts';
import type { Pickling, Tagging } from './rule.ts';
import { writerOf } from './rule-lookup.ts';
import { base64Tag, constructed, functionTag, idTag, setTag, tupleTag, typeTag } from './tags.ts';

const STDLIB = stdlibRules();

/** Python's scalars, and the kinds that reach Python as one of its built-in types. */
export function writeBuiltin(value: Value, writing: Writing): Shape {
  const rule = STDLIB[value.kind] as WritePlan['otherwise'] | undefined;
  return (rule ?? refuseType)(value, writing);
}

export const SCALAR_RULES: WriteRules = {
  null: STDLIB.null,
  bool: STDLIB.bool,
  float: STDLIB.float,
  str: STDLIB.str,
};

/** What both modes share while they write one document. */
export class PicklingState implements Pickling {
  readonly writing: Writing;
  readonly budget = new Budget();
  readonly keys: KeyWriter;
  /** Present with `make_refs=False`. */
  readonly copies: Copies | undefined;

  constructor(writing: Writing) {
    const { keys, make_refs: makesRefs } = librarySettings(PICKLE_ARGUMENTS, writing.options);
    this.writing = writing;
    this.keys = new KeyWriter(keys);
    this.copies = makesRefs ? undefined : new Copies(writing);
  }

  members(value: DictValue): Frame & { keys: Value[] } {
    return this.keys.members(value, this.writing);
  }

  embed(value: Value): string {
    const text = printJson(
      new Writer(
        value,
        { ...this.writing.encoding, plan: picklePlan },
        { releases: this.writing.options.releases },
      ).run(),
      PYTHON_STYLE,
    );
    this.budget.spend(text.length, 'The tables in this value', value);
    return text;
  }

  /** A defaultdict's members, with its factory as one more. */
  withFactory(value: DictValue): Frame & { keys: Value[] } {
    if (value.factory?.startsWith('<')) this.writing.unknown(value, 'what its factory makes');
    if (!value.factory) return this.members(value);
    const type = make('symbol', { module: '', name: value.factory, role: 'type' });
    const taken = value.keys.findIndex((key) => key.kind === 'str' && key.value === 'default_factory');
    if (taken < 0) {
      const members = this.members(value);
      return { ...members, keys: [...members.keys, str('default_factory')], items: [...members.items, type] };
    }
    warnLoss(
      value.items[taken],
      this.writing,
      'writes the factory of a defaultdict over the key "default_factory".',
    );
    return this.members(dict(value.keys, value.items.with(taken, type)));
  }
}

export function symbolName({ module, name }: Extract<Value, { kind: 'symbol' }>): string {
  return module === '' ? name : qualifiedName({ module, name });
}

const isTransparent = (value: Value): value is Extract<Value, { kind: 'tuple' | 'set' | 'interval' }> =>
  value.kind === 'tuple' || value.kind === 'set' || value.kind === 'interval';

const isNumbered = (value: Value): boolean =>
  value.kind === 'list' || value.kind === 'dict' || writerOf(value) !== undefined;

const OBJECT_KEY = str('py/object');

/** Numbers objects in the order that they are written, and writes a `py/id` for each later mention. */
class Pickler extends PicklingState implements Tagging {
  #count = 0;
  readonly #ids = new Map<Value, number>();
  readonly #singletons = new Map<string, number>();
  /** Values that a ref has written ahead of their own place, as happens when keys are sorted. */
  readonly #early = new Set<Value>();

  /** The refs to tuples and sets whose growth is accounted for. */
  readonly #repeats = new WeakSet<Value>();
  readonly #weights = new Map<Value, number>();

  write(value: Value): Shape {
    const copy = this.copies?.write(value);
    if (copy !== undefined) return copy;
    if (value.kind === 'ref') return this.#writeRef(value);
    if (isNumbered(value)) return this.#early.has(value) ? this.#mention(value) : this.#writeNumbered(value);
    if (isTransparent(value)) return (value.kind === 'set' ? setTag : tupleTag)(value.items);
    if (value.kind === 'bytes') return base64Tag(toBase64(value.data));
    if (value.kind === 'symbol') return this.#writeSymbol(value);
    return writeBuiltin(value, this.writing);
  }

  inner(write: () => Shape, key?: string): Shape {
    if (this.copies) return write();
    const known = key === undefined ? undefined : this.#singletons.get(key);
    if (known !== undefined) return idTag(known);
    if (key !== undefined) this.#singletons.set(key, this.#count);
    this.#count++;
    return write();
  }

  again(value: Value, isPaidFor = false): Shape {
    if (this.copies && value.kind === 'ref') return value;
    const target = dereference(value);
    if (!isNumbered(target) && !isTransparent(target)) return target;
    const ref = make('ref', { target });
    if (isPaidFor && isTransparent(target)) this.#repeats.add(ref);
    return ref;
  }

  #writeSymbol(value: SymbolValue): Shape {
    if (value.module === undefined) this.writing.assume(value, `${value.name} is defined in the main script`);
    return (value.role === 'type' ? typeTag : functionTag)(symbolName(value));
  }

  #mention(value: Value): Shape {
    return idTag(this.#ids.get(value) ?? null);
  }

  #writeNumbered(value: Value): Shape {
    const row = writerOf(value);
    const identity = row?.identity?.(value);
    const key = identity === undefined ? undefined : `${value.kind} ${identity}`;
    this.#ids.set(value, (key === undefined ? undefined : this.#singletons.get(key)) ?? this.#count);
    return this.inner(
      () => (value.kind === 'dict' ? this.#writeDict(value) : (row?.write?.(value, this) ?? value)),
      key,
    );
  }

  #writeDict(value: DictValue): Shape {
    const { subtype, keys, items } = value;
    if (subtype === 'Counter') return constructed('collections.Counter', [dict(keys, items)]);
    if (subtype === 'OrderedDict')
      return constructed(
        'collections.OrderedDict',
        [],
        null,
        null,
        tupleTag(keys.map((key, index) => tupleTag([key, items[index]]))),
      );
    if (subtype !== 'defaultdict') return this.keys.areOrdinary(value) ? value : this.members(value);
    const members = this.withFactory(value);
    return object([OBJECT_KEY, ...members.keys], ['collections.defaultdict', ...members.items]);
  }

  #writeRef(ref: RefValue): Shape {
    const target = dereference(ref);
    if (isTransparent(target)) {
      if (this.#weights.size === 0) this.#payForRepeats(this.writing.root);
      if (!this.#repeats.has(ref)) this.#payForRepeats(ref);
      return (target.kind === 'set' ? setTag : tupleTag)(target.items.map((item) => this.again(item, true)));
    }
    if (!isNumbered(target)) return target;
    if (this.#ids.has(target)) {
      this.#checkProxy(ref, target);
      return this.#mention(target);
    }
    this.#early.add(target);
    const shape = this.#writeNumbered(target);
    if (shape !== target) return shape;
    return target.kind === 'dict'
      ? object(target.keys, target.items)
      : array('items' in target ? target.items : []);
  }

  /** All at once, so that a doubling chain is refused before any of it is written. */
  #payForRepeats(root: Value): void {
    visit(root, (value) => {
      const target = dereference(value);
      if (value === target || !isTransparent(target)) return;
      this.#repeats.add(value);
      this.budget.spend(runDeep(this.#weigh(target)), 'Writing every shared tuple and set in full', value);
    });
  }

  /** What a tuple or a set costs each time that it is written again. One that holds itself has no end. */
  *#weigh(container: Container): Deep<number> {
    const known = this.#weights.get(container);
    if (known !== undefined) return known;
    this.#weights.set(container, Infinity);
    let total = NODE_COST;
    for (const item of container.items.map(dereference))
      total += isTransparent(item)
        ? yield this.#weigh(item)
        : NODE_COST + (item.kind === 'bytes' ? item.data.length : 0);
    this.#weights.set(container, total);
    return total;
  }

  #checkProxy(ref: RefValue, target: Value): void {
    const isReduced = target.kind === 'deque' || (target.kind === 'dict' && target.subtype === 'OrderedDict');
    if (isReduced && this.writing.isOpen(target) && this.writing.jsonPath().at(-2) === 'py/tuple')
      warnLoss(
        ref,
        this.writing,
        'reads this reference back as its own placeholder, a _Proxy, because the container is not built yet.',
      );
  }
}

export function picklePlan(): WritePlan {
  let pickler: Pickler | undefined;
  const write = (value: Value, writing: Writing): Shape => (pickler ??= new Pickler(writing)).write(value);
  return {
    rules: { ...SCALAR_RULES, ref: write },
    otherwise: write,
    finish: (json, writing) => pickler?.keys.merge(json, writing) ?? json,
  };
}
