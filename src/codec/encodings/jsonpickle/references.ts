import { make, nullValue } from '../../value/build.ts';
import { dereference } from '../../value/members.ts';
import type { RefValue, Value } from '../../value/model.ts';
import { plural, shorten } from '../../value/strings.ts';
import { visit } from '../../value/walk.ts';
import { checkGrowth } from '../../value/weight.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { partOf } from './call-arguments.ts';

/** Python keeps one object for each of these anyway, so a second mention is just the value again. */
const SINGLETONS = new Set<Value['kind']>(['tzinfo', 'enum', 'symbol', 'currency']);

/** A ref whose target is not known yet. */
interface Pending {
  ref: RefValue;
  json: Value;
  /** A `py/id`'s number or a `py/ref`'s path. */
  address: number | string;
}

/** Turns a node that is already in the tree into another, as its parents cannot be rebuilt without moving other targets. */
function become(node: RefValue, replacement: Value): void {
  const { start, end } = node;
  Object.assign(node, replacement, { start, end });
  Reflect.deleteProperty(node, 'target');
}

/** The numbered values of one document, and the references to them. */
export class References {
  readonly #reader: Reader;
  /** A value that is still being read has no entry yet. */
  readonly #values: (Value | undefined)[] = [];
  readonly #pending: Pending[] = [];
  readonly #refs: RefValue[] = [];
  /** The numbers of the `py/reduce` tags being read. */
  readonly #reducing = new Set<number>();

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  reserve(isReduction = false): number {
    const id = this.#values.push(undefined) - 1;
    if (isReduction) this.#reducing.add(id);
    return id;
  }

  fill(id: number, value: Value): Value {
    this.#reducing.delete(id);
    return (this.#values[id] = value);
  }

  /** In a tuple, the library cannot replace its placeholder for an object that is not built yet. */
  byNumber(json: Value, id: number, inTuple: boolean): Value {
    const target = this.#values[id];
    if (!target && inTuple && this.#reader.predicting && this.#reducing.has(id))
      return make('opaque', { name: '_Proxy', text: '<jsonpickle.unpickler._Proxy object>' });
    if (!target) return this.#defer(json, id);
    const mention = SINGLETONS.has(target.kind) ? { ...target, start: -1 } : this.#refTo(target, json);
    return this.#reader.resolved(json, 'py/id', mention, `The value numbered ${id}.`);
  }

  byPath(json: Value, path: string): Value {
    return this.#defer(json, path);
  }

  #refTo(target: Value, json: Value): RefValue {
    const ref = make('ref', { target }, json);
    this.#refs.push(ref);
    return ref;
  }

  #defer(json: Value, address: number | string): Value {
    const ref = this.#refTo(json, json);
    this.#pending.push({ ref, json, address });
    return ref;
  }

  /** Settles every reference, once the whole document is read. */
  finish(root: Value): Value {
    if (this.#refs.length === 0) return root;
    for (const pending of this.#pending) this.#settle(pending, root);
    const adopted = this.#adoptOrphans(root);
    // The paths through a graph with cycles can be countless though it is small, and it is never shown in full.
    if (adopted || (this.#pending.length === 0 && !this.#reader.predicting))
      checkGrowth(root, 'Following every py/id', this.#refs[this.#refs.length - 1]);
    return root;
  }

  #settle({ ref, json, address }: Pending, root: Value): void {
    const isPath = typeof address === 'string';
    const label = isPath ? 'py/ref' : 'py/id';
    const target = isPath
      ? address.split('/').filter(Boolean).reduce<Value | undefined>(partOf, root)
      : this.#values[address];
    if (target && target !== json && dereference(target) !== json) {
      ref.target = dereference(target);
      this.#reader.resolved(
        json,
        label,
        ref,
        isPath ? `The value at ${shorten(address)}.` : `The value numbered ${address}.`,
      );
    } else if (this.#reader.predicting) become(ref, nullValue());
    else {
      const reason = isPath
        ? `nothing lies at "${shorten(address)}"`
        : `it points to number ${address}, but the text has ${plural(this.#values.length, 'numbered value')}, counted from 0`;
      become(ref, this.#reader.failed(json, label, new Malformed(reason)));
    }
  }

  /** A target may have been only a part of a tag, such as a zone's timedelta. Its first mention then takes its place. */
  #adoptOrphans(root: Value): boolean {
    const orphans = new Set(this.#refs.flatMap((ref) => (ref.kind === 'ref' ? ref.target : [])));
    visitWithCells(root, (value) => {
      orphans.delete(value);
      return orphans.size > 0;
    });
    if (orphans.size === 0) return false;
    const places = new Map<Value, Value>();
    visitWithCells(root, (value) => {
      if (value.kind !== 'ref' || !orphans.has(value.target)) return true;
      const { target } = value;
      const place = places.get(target);
      if (place) value.target = place;
      else {
        places.set(target, value);
        become(value, target);
      }
      return true;
    });
    return places.size > 0;
  }
}

/** Visits each node once, going into the cells of object arrays, keys and enum values, which walks take for leaves. */
function visitWithCells(root: Value, enter: (value: Value) => boolean): void {
  const roots = [root];
  const seen = new Set<Value[]>();
  for (const next of roots) {
    visit(next, (value) => {
      if (!enter(value)) return false;
      if (value.kind === 'enum' && value.value) roots.push(value.value);
      if (value.kind === 'dict' && value.keys.some(({ kind }) => kind !== 'str'))
        roots.push(make('list', { items: value.keys }));
      if (value.kind === 'ndarray' && Array.isArray(value.cells))
        roots.push(make('list', { items: value.cells }));
      return 'items' in value && seen.size < seen.add(value.items).size;
    });
  }
}
