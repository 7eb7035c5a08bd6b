import { dereference, fieldsOf } from '../value/members.ts';
import type { Container, DictValue, Value } from '../value/model.ts';
import type { Trail } from '../value/paths.ts';
import type { Pair } from './align.ts';
import { Fingerprints, leafContent } from './fingerprint.ts';
import { pairChildren } from './pairing.ts';

/** `key` is a member whose key changed; `sharing` is one object that became two. */
export type ChangeKind = 'type' | 'value' | 'added' | 'removed' | 'key' | 'sharing';

/** A change before it is put into words, which most of a long list never is. */
export interface Difference {
  kind: ChangeKind;
  /** For a changed key, the two keys. */
  before: Value | undefined;
  after: Value | undefined;
  /** Where each side has the value, or for the side that lacks it, its parent. */
  beforeTrail: Trail | undefined;
  afterTrail: Trail | undefined;
}

interface Level {
  before: Container;
  after: Container;
  pairs: Pair[] | undefined;
  next: number;
  beforeTrail: Trail | undefined;
  afterTrail: Trail | undefined;
}

/** A reader may hand back a richer dict than it was given without losing anything. */
function sameDictType(before: DictValue, after: DictValue, roundTrip: boolean): boolean {
  if (before.subtype === after.subtype) return before.factory === after.factory;
  const plain = (value: DictValue): boolean => value.subtype === undefined || value.subtype === 'GeoJSON';
  if (plain(before) && plain(after)) return true;
  return roundTrip && plain(before) && (after.subtype === 'OrderedDict' || after.subtype === 'Map');
}

function sameType(before: Value, after: Value, roundTrip: boolean): boolean {
  if (before.kind === 'dict' && after.kind === 'dict') return sameDictType(before, after, roundTrip);
  if (before.kind === 'int' && after.kind === 'int')
    return !roundTrip || !before.subtype || before.subtype === after.subtype;
  if (before.kind === 'path' && after.kind === 'path') return before.className === after.className;
  if (before.kind === 'custom' && after.kind === 'custom') return before.type.name === after.type.name;
  if (before.kind === 'ndarray' && after.kind === 'ndarray' && roundTrip)
    return before.typedArray === after.typedArray;
  if (before.kind !== after.kind) return false;
  return !('name' in before && 'name' in after) || before.kind === 'symbol' || before.name === after.name;
}

function sameLeaf(before: Exclude<Value, Container>, after: Exclude<Value, Container>): boolean {
  // Some libraries store an enum's name and others its value, so only what both sides know is compared.
  if (
    before.kind === 'enum' &&
    after.kind === 'enum' &&
    (before.member === undefined || after.member === undefined)
  ) {
    return !!before.value && !!after.value && compare(before.value, after.value, false).length === 0;
  }
  return leafContent(before) === leafContent(after);
}

/** Whether two containers of one type differ in something other than their items. */
function sameFrame(before: Container, after: Container): boolean {
  if (before.kind === 'deque' && after.kind === 'deque') return before.maxlen === after.maxlen;
  if (before.kind !== 'namedtuple' || after.kind !== 'namedtuple') return true;
  const [beforeFields, afterFields] = [fieldsOf(before), fieldsOf(after)];
  return !beforeFields || !afterFields || beforeFields.join() === afterFields.join();
}

class Comparison {
  readonly differences: Difference[] = [];
  readonly #roundTrip: boolean;
  readonly #prints = new Fingerprints();
  readonly #levels: Level[] = [];
  /** Pairs already entered through a ref, which ends cycles and keeps shared values from multiplying. */
  readonly #followed = new Map<Value, Set<Value>>();

  constructor(roundTrip: boolean) {
    this.#roundTrip = roundTrip;
  }

  run(before: Value, after: Value): void {
    const levels = this.#levels;
    this.#meet(before, after, undefined, undefined);
    while (levels.length > 0) {
      const level = levels[levels.length - 1];
      const { pairs } = level;
      const position = level.next++;
      if (position >= (pairs ?? level.before.items).length) levels.pop();
      else if (pairs) this.#meetPair(level, pairs[position]);
      else if (level.before.items[position] !== level.after.items[position])
        this.#meetItems(level, position, position);
    }
  }

  #meetPair(level: Level, [from, to]: Pair): void {
    const { before, after } = level;
    const beforeTrail = from < 0 ? level.beforeTrail : { outer: level.beforeTrail, index: from };
    const afterTrail = to < 0 ? level.afterTrail : { outer: level.afterTrail, index: to };
    if (from < 0) return this.#report('added', undefined, after.items[to], beforeTrail, afterTrail);
    if (to < 0) return this.#report('removed', before.items[from], undefined, beforeTrail, afterTrail);
    if (
      before.kind === 'dict' &&
      after.kind === 'dict' &&
      this.#prints.of(before.keys[from]) !== this.#prints.of(after.keys[to])
    ) {
      this.#report('key', before.keys[from], after.keys[to], beforeTrail, afterTrail);
    }
    this.#meet(before.items[from], after.items[to], beforeTrail, afterTrail);
  }

  #meetItems({ before, after, beforeTrail, afterTrail }: Level, from: number, to: number): void {
    this.#meet(
      before.items[from],
      after.items[to],
      { outer: beforeTrail, index: from },
      { outer: afterTrail, index: to },
    );
  }

  #meet(before: Value, after: Value, beforeTrail: Trail | undefined, afterTrail: Trail | undefined): void {
    if (before === after) return;
    if (before.kind === 'ref' || after.kind === 'ref')
      return this.#meetShared(before, after, beforeTrail, afterTrail);
    const typeKept = sameType(before, after, this.#roundTrip);
    if (!typeKept) this.#report('type', before, after, beforeTrail, afterTrail);
    if (!('items' in before) || !('items' in after)) {
      if (typeKept && !('items' in before) && !('items' in after) && !sameLeaf(before, after))
        this.#report('value', before, after, beforeTrail, afterTrail);
      return;
    }
    if (typeKept && !sameFrame(before, after)) this.#report('value', before, after, beforeTrail, afterTrail);
    const pairs = pairChildren(before, after, this.#prints, this.#roundTrip);
    if (pairs)
      this.#levels.push({
        before,
        after,
        pairs: pairs === 'in order' ? undefined : pairs,
        next: 0,
        beforeTrail,
        afterTrail,
      });
  }

  #meetShared(
    before: Value,
    after: Value,
    beforeTrail: Trail | undefined,
    afterTrail: Trail | undefined,
  ): void {
    const [left, right] = [dereference(before), dereference(after)];
    if (this.#roundTrip) {
      // The target is compared where it stands. Sharing shows only in what can be changed in place.
      if (before.kind === 'ref' && after.kind === 'ref') return;
      if (before.kind === 'ref' && isMutable(left))
        return this.#report('sharing', before, after, beforeTrail, afterTrail);
    }
    const partners = this.#followed.get(left) ?? new Set();
    if (partners.has(right)) return;
    this.#followed.set(left, partners.add(right));
    this.#meet(left, right, beforeTrail, afterTrail);
  }

  #report(
    kind: ChangeKind,
    before: Value | undefined,
    after: Value | undefined,
    beforeTrail: Trail | undefined,
    afterTrail: Trail | undefined,
  ): void {
    this.differences.push({ kind, before, after, beforeTrail, afterTrail });
  }
}

function isMutable(value: Value): boolean {
  return [
    'list',
    'dict',
    'set',
    'deque',
    'record',
    'custom',
    'bytearray',
    'ndarray',
    'dataframe',
    'series',
    'error',
  ].includes(value.kind);
}

/**
 * Compares by meaning: key order, set order and the spelling of numbers and tags do not count. With
 * `roundTrip`, `after` is what a library read back, so items correspond by position and sharing counts.
 */
export function compare(before: Value, after: Value, roundTrip: boolean): Difference[] {
  const comparison = new Comparison(roundTrip);
  comparison.run(before, after);
  return comparison.differences;
}
