import { dictOf } from '../../value/build.ts';
import { isSymbol, primitiveKey } from '../../value/javascript.ts';
import { dereference } from '../../value/members.ts';
import type { RefValue, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { refTargets } from '../../value/walk.ts';
import type { WritePlan, Writing } from '../engine/encoding.ts';
import { assumeUtcIfUnknown } from '../engine/instants.ts';
import { array, literal, type Shape } from '../engine/shapes.ts';
import { asJavaScript, asPlainJavaScript } from '../javascript/nearest-values.ts';
import { printedNumber } from '../javascript/scalars.ts';
import { isFunction, stringify } from '../javascript/stringify.ts';
import { RULES, SEALED_TAGS, writeObject } from './annotations.ts';
import { groupsOf, metaJson, type Group, type Place } from './meta.ts';

interface WrittenPlace extends Place {
  parent: WrittenPlace | undefined;
  children: Map<string, WrittenPlace>;
  /** Whether this lies inside a repeat, which the library copies from its first writing without another look. */
  copied: boolean;
  /** For a repeat and the places inside it, the same place in the first writing. */
  original?: WrittenPlace;
  /** Whether a cycle was cut here. */
  cut?: boolean;
  /** The object or ref written here, when it is one of several mentions. */
  shared?: Value;
}

function placeBelow(parent: WrittenPlace | undefined, key: string): WrittenPlace {
  const mirror = parent?.original?.children.get(key);
  const place: WrittenPlace = {
    parent,
    key,
    depth: parent ? parent.depth + 1 : 0,
    children: new Map(),
    copied: !!parent && (parent.copied || !!parent.original),
    original: mirror?.original ?? mirror,
  };
  parent?.children.set(key, place);
  return place;
}

function hasAncestor(place: WrittenPlace, test: (ancestor: WrittenPlace) => boolean): boolean {
  for (let step = place.parent; step; step = step.parent) if (test(step)) return true;
  return false;
}

/** Whether the library notes where it meets this value again. */
const isTracked = (value: Value): boolean => primitiveKey(value) === undefined && !isSymbol(value);

/** Two faults in the library's reader leave a copy, or for a cycle null, where a shared value was. */
function warnOfLostSharing(groups: Group<WrittenPlace>[], writing: Writing): void {
  const replacedAt = new Map(
    groups.flatMap(({ first, kept }, order) => (first === kept ? [] : [[first, order]])),
  );
  for (const [order, { kept, others }] of groups.entries()) {
    for (const place of [kept, ...others]) {
      const isSealed =
        place !== kept && hasAncestor(place, ({ annotation }) => SEALED_TAGS.has(annotation?.tag));
      const isReplaced = hasAncestor(place, (ancestor) => (replacedAt.get(ancestor) ?? -1) > order);
      if (!place.shared || (!isSealed && !isReplaced)) continue;
      const where = isSealed
        ? 'an instance or an Error'
        : 'another shared value that is met again nearer the root';
      const result = place.cut ? 'null' : 'a separate copy';
      const message = `superjson does not restore a shared value inside ${where}, so this comes back as ${result}.`;
      writing.warn(place.shared, 'sharing-lost', message);
    }
  }
}

/** Writes one document's `json`, and notes on the way what its `meta` must say. */
class Envelope {
  readonly #root = placeBelow(undefined, '');
  /** By the object, or by the text of a bigint or NaN, which the library tracks as if they were objects. */
  readonly #mentions = new Map<Value | string, WrittenPlace[]>();
  readonly #classes = new Set<string>();
  #targets: Set<Value> | undefined;
  /** The target of the ref just followed, whose mention has been counted. */
  #followed: Value | undefined;
  /** The path of the last instance that the library passed to `JSON.stringify` without a look inside. */
  #passedOn: (string | number)[] | undefined;
  #isEmpty = false;

  follow(ref: RefValue, writing: Writing): Shape {
    const target = dereference(ref);
    if (this.#isPassedOn(writing))
      return writing.isOpen(target) ? writing.refuse(ref, 'TypeError', 'the value contains itself') : target;
    const isObject = isTracked(asJavaScript(target));
    if (isObject && this.#meetIsCycle(target, ref, writing)) return null;
    this.#followed = target;
    return target;
  }

  write(source: Value, writing: Writing): Shape {
    const counted = this.#followed === source;
    this.#followed = undefined;
    if (source.kind === 'str' || source.kind === 'bool' || source.kind === 'null') return source;
    if (this.#isPassedOn(writing)) return stringify(asPlainJavaScript(source), source, writing);
    if (source.kind === 'undefined' && source.hole) return null;
    const value = asJavaScript(source);
    assumeUtcIfUnknown(source, writing);
    const primitive = primitiveKey(value);
    this.#targets ??= refTargets(writing.root);
    if (isTracked(value)) {
      if (!counted && this.#targets.has(source) && this.#meetIsCycle(source, source, writing)) return null;
    } else if (primitive === 'NaN' || (primitive && value.kind === 'int' && value.subtype === 'bigint'))
      this.#meetIsCycle(primitive, source, writing);

    for (const rule of RULES) {
      const written = rule.write(value, writing);
      if (!written) continue;
      this.#place(writing).annotation ??= { tag: rule.tag, name: written.name };
      if (value.kind === 'record' && written.name !== undefined)
        this.#warnOfClass(value, written.name, writing);
      return written.json;
    }
    if (value.kind === 'int' || value.kind === 'float') return literal(printedNumber(value));
    if (value.kind === 'dict') return writeObject(value, writing);
    if (value.kind === 'list') {
      // The library copies an array index by index, so holes at its end shorten it.
      const length = value.items.findLastIndex((item) => item.kind !== 'undefined' || !item.hole) + 1;
      return value === source && length === value.items.length ? value : array(value.items.slice(0, length));
    }
    if (value.kind === 'record') this.#passedOn = writing.jsonPath();
    if (isFunction(value) || isSymbol(value)) this.#isEmpty = source === dereference(writing.root);
    return stringify(value, source, writing);
  }

  #isPassedOn(writing: Writing): boolean {
    if (!this.#passedOn) return false;
    const path = writing.jsonPath();
    if (this.#passedOn.every((step, depth) => step === path[depth])) return true;
    this.#passedOn = undefined;
    return false;
  }

  finish(json: Value, writing: Writing): Value {
    if (this.#isEmpty) return dictOf([]);
    const groups = groupsOf([...this.#mentions.values()].filter((places) => places.length > 1));
    warnOfLostSharing(groups, writing);
    const meta = metaJson(this.#root, groups);
    return dictOf(
      meta
        ? [
            ['json', json],
            ['meta', meta],
          ]
        : [['json', json]],
    );
  }

  #place(writing: Writing): WrittenPlace {
    let place = this.#root;
    for (const step of writing.jsonPath())
      place = place.children.get(String(step)) ?? placeBelow(place, String(step));
    return place;
  }

  /** Counts a mention of a tracked value, and says whether it lies inside that value. */
  #meetIsCycle(identity: Value | string, value: Value, writing: Writing): boolean {
    const place = this.#place(writing);
    if (place.copied) return place.original?.cut ?? false;
    if (typeof identity !== 'string') place.shared = value;
    const mentions = this.#mentions.get(identity);
    if (!mentions) {
      this.#mentions.set(identity, [place]);
      return false;
    }
    mentions.push(place);
    const [first] = mentions;
    place.cut = hasAncestor(place, (ancestor) => ancestor === first);
    if (!place.cut) place.original = first;
    return place.cut;
  }

  #warnOfClass(value: Value, name: string, writing: Writing): void {
    if (this.#classes.has(name)) return;
    this.#classes.add(name);
    const message = `superjson keeps ${shorten(name)} only where it is registered, both to write and to read.`;
    writing.warn(value, 'needs-registration', message);
  }
}

export function plan(): WritePlan {
  const envelope = new Envelope();
  return {
    rules: { ref: (value, writing) => envelope.follow(value, writing) },
    otherwise: (value, writing) => envelope.write(value, writing),
    finish: (json, writing) => envelope.finish(json, writing),
  };
}
