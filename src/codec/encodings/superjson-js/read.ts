import { make } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import { member } from '../../value/members.ts';
import type { DictValue, RefValue, Span, StrValue, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { runDeep, transformGraph, type Deep } from '../../value/walk.ts';
import { expectItems, expectObject, expectString } from '../engine/payloads.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { asDouble } from '../javascript/scalars.ts';
import { RULES, SEALED_TAGS, type Annotation } from './annotations.ts';
import { splitPath } from './paths.ts';

/** A node of `json` that a path in `meta` reaches. Shared values make these a graph. */
interface Slot {
  json: Value;
  annotation?: Annotation;
  /** By the position of the item. */
  children?: Map<number, Slot>;
  positions?: Map<string, number>;
  /** What it resolved to, once finished. */
  value?: Value;
  started?: boolean;
}

interface Step {
  parent: Slot | undefined;
  index: number;
  slot: Slot;
  depth: number;
  sealed: boolean;
}

const RULE_BY_TAG = new Map(RULES.map((rule) => [rule.tag, rule]));

function positionOf(slot: Slot, key: string): number | undefined {
  const { json } = slot;
  if (json.kind === 'list')
    return /^\d+$/.test(key) && Number(key) < json.items.length ? Number(key) : undefined;
  if (json.kind !== 'dict') return undefined;
  slot.positions ??= new Map(json.keys.map((name, index) => [(name as StrValue).value, index]));
  return slot.positions.get(key);
}

function readAnnotation(type: Value | undefined): Annotation {
  const [tag, name] = type?.kind === 'list' ? type.items : [type];
  const rule = tag?.kind === 'str' ? RULE_BY_TAG.get(tag.value) : undefined;
  if (!rule || !!rule.named !== (type?.kind === 'list'))
    throw Malformed.expected('an annotation such as "Date" or ["class", "Point"]', type, 'Error');
  return { tag: rule.tag, name: rule.named && expectString(name) };
}

function isPrimitive({ json, annotation }: Slot): boolean {
  return annotation
    ? ['bigint', 'number', 'undefined', 'symbol'].includes(annotation.tag)
    : !('items' in json);
}

/** Applies one envelope's `meta` to its `json`. */
class Opening {
  readonly #reader: Reader;
  readonly #root: Slot;
  readonly #legacy: boolean;
  readonly #refs: [RefValue, Slot][] = [];

  constructor(json: Value, legacy: boolean, reader: Reader) {
    this.#root = { json };
    this.#legacy = legacy;
    this.#reader = reader;
  }

  open(meta: DictValue): Value {
    const [values, equalities] = [member(meta, 'values'), member(meta, 'referentialEqualities')];
    if (values && values.kind !== 'null') runDeep(this.#annotate(this.#root, values));
    if (equalities && equalities.kind !== 'null')
      this.#attempt(equalities, 'referentialEqualities', () => this.#shareAll(equalities));
    const value = runDeep(this.#resolve(this.#root, 0));
    for (const [ref, slot] of this.#refs) ref.target = slot.value as Value;
    return value;
  }

  /** A fault in one entry of `meta` is reported there, and the other entries still apply. */
  #attempt<T>(entry: Value, label: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (fault) {
      if (!(fault instanceof Malformed)) throw fault;
      this.#reader.failed(entry, label, fault);
      return undefined;
    }
  }

  #walk(from: Slot, path: string): Step {
    const keys = splitPath(path, this.#legacy);
    if (!keys)
      throw new Malformed(`the path "${shorten(path)}" has a backslash that escapes nothing`, 'Error');
    const step: Step = { parent: undefined, index: 0, slot: from, depth: keys.length, sealed: false };
    for (const key of keys) {
      const parent = step.slot;
      const index = positionOf(parent, key);
      if (index === undefined || !('items' in parent.json))
        throw new Malformed(`the path "${shorten(path)}" leads to nothing in "json"`);
      const slot = parent.children?.get(index) ?? { json: parent.json.items[index] };
      (parent.children ??= new Map()).set(index, slot);
      step.parent = parent;
      step.index = index;
      step.slot = slot;
      step.sealed ||= SEALED_TAGS.has(parent.annotation?.tag);
    }
    return step;
  }

  *#annotate(slot: Slot, tree: Value): Deep<void> {
    const inner = this.#attempt(tree, 'values', () => {
      if (tree.kind === 'dict') return tree;
      const [type, children] = expectItems(tree);
      slot.annotation = readAnnotation(type);
      return children && expectObject(children);
    });
    for (const [index, child] of inner?.items.entries() ?? []) {
      const step = this.#attempt(child, 'values', () => this.#walk(slot, expectString(inner?.keys[index])));
      if (step) yield this.#annotate(step.slot, child);
    }
  }

  #shareAll(equalities: Value): void {
    const [ofRoot, others] = equalities.kind === 'list' ? equalities.items : [undefined, equalities];
    if (ofRoot)
      this.#share({ parent: undefined, index: 0, slot: this.#root, depth: 0, sealed: false }, ofRoot);
    if (!others) return;
    const { keys, items } = expectObject(others);
    for (const [index, paths] of items.entries()) {
      // A shared function is listed although "json" leaves it out, and the library's reader does not mind.
      if (this.#reader.predicting && !this.#leadsToValue(expectString(keys[index]))) continue;
      this.#attempt(paths, 'referentialEqualities', () =>
        this.#share(this.#walk(this.#root, expectString(keys[index])), paths),
      );
    }
  }

  #leadsToValue(path: string): boolean {
    try {
      return !!this.#walk(this.#root, path);
    } catch (fault) {
      if (fault instanceof Malformed) return false;
      throw fault;
    }
  }

  #share(listed: Step, paths: Value): void {
    const steps = expectItems(paths).map((path) => (): Step => this.#walk(this.#root, expectString(path)));
    const kept = this.#reader.predicting
      ? listed
      : firstWriting(
          listed,
          steps.map((walk) => walk()),
        );
    if (kept !== listed) link(listed, kept.slot);
    // Each path is walked in turn, since one may lead through a place that an earlier one replaced.
    for (const walk of steps) {
      const step = walk();
      if (!(step.sealed && this.#reader.predicting)) link(step, kept.slot);
    }
  }

  *#resolve(slot: Slot, depth: number): Deep<Value> {
    const { json, annotation, children } = slot;
    if (depth > LIMITS.nesting * 2) throw new LimitError('nesting', 'This value', json);
    slot.started = true;
    let value = json;
    if (children && 'items' in json) {
      const items = json.items.slice();
      for (const [index, child] of [...children].sort(([left], [right]) => left - right))
        items[index] = child.started
          ? this.#refTo(child, items[index])
          : yield this.#resolve(child, depth + 1);
      value = { ...json, items };
    }
    const rule = annotation && RULE_BY_TAG.get(annotation.tag);
    const payload = value;
    slot.value = rule
      ? this.#reader.tag(payload, annotation.name ?? annotation.tag, () =>
          rule.read(payload, annotation.name ?? '', this.#reader),
        )
      : payload;
    return slot.value;
  }

  #refTo(slot: Slot, { start, end }: Span): Value {
    const ref = make('ref', { target: slot.json }, { start, end });
    this.#refs.push([ref, slot]);
    return this.#reader.resolved(ref, 'referentialEqualities', ref);
  }
}

/**
 * The library lists the shallowest mention first, and reads the others as that one. When it is a later copy,
 * the references inside belong to the first writing, so that is the one that holds the meaning.
 */
function firstWriting(listed: Step, others: Step[]): Step {
  let first = listed;
  for (const step of others) {
    const { json } = step.slot;
    if (
      step.depth > listed.depth &&
      json.kind === listed.slot.json.kind &&
      json.start < first.slot.json.start
    )
      first = step;
  }
  return first;
}

function link({ parent, index, slot }: Step, target: Slot): void {
  if (slot === target) return;
  const { start, end } = slot.json;
  // Equal bigints and NaNs are listed too, but primitives have no identity to share.
  const shared = isPrimitive(target)
    ? { json: { ...target.json, start, end }, annotation: target.annotation }
    : target;
  parent?.children?.set(index, shared);
}

/** `envelope` has a `json` member. */
export function openEnvelope(envelope: DictValue, reader: Reader): Value {
  const json = transformGraph(member(envelope, 'json') as Value, asDouble);
  const meta = member(envelope, 'meta');
  if (!meta || meta.kind === 'null') return json;
  if (meta.kind !== 'dict') {
    reader.failed(meta, 'meta', Malformed.expected('an object', meta));
    return json;
  }
  const version = member(meta, 'v');
  const legacy = version?.kind !== 'int' || Number(version.text) < 1;
  return new Opening(json, legacy, reader).open(meta);
}
