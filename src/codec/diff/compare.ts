import { censusOf } from '../encodings/engine/census.ts';
import { list } from '../value/build.ts';
import { keepsOrder } from '../value/kinds/collections.ts';
import { kindOf } from '../value/kinds/table.ts';
import { dereference, innerValues } from '../value/members.ts';
import type { Container, Leaf, Referent, Value } from '../value/model.ts';
import type { Trail } from '../value/paths.ts';
import { preview } from '../value/preview.ts';
import { hasItems, refTargets } from '../value/walk.ts';
import { Fingerprints } from './fingerprint.ts';
import type { Pair } from './match-items.ts';
import { pairChildren } from './pairing.ts';

/** `key` is a member whose key changed; `sharing` is a second mention that now is of another object. */
export type ChangeKind = 'type' | 'value' | 'added' | 'removed' | 'key' | 'sharing';

/** Where each side has a value, or for the side that lacks it, its parent. */
interface Place {
  beforeTrail: Trail | undefined;
  afterTrail: Trail | undefined;
}

/** A change before it is put into words, which most of a long list never is. */
export interface Difference extends Place {
  kind: ChangeKind;
  /** For a changed key, the two keys. */
  before: Value | undefined;
  after: Value | undefined;
  /** Two lists that could not be lined up, so that the changes listed within them may be too many. */
  unaligned?: true;
}

interface Level {
  before: Container;
  after: Container;
  pairs: Pair[] | undefined;
  next: number;
  place: Place;
  /** Paths do not lead into keys, cells or an enum's value, so this stands for any difference in one. */
  whole: Difference | undefined;
}

/** A second mention of an object, which counts as lost unless what came back mentions that object's partner. */
interface Mention {
  target: Referent;
  after: Value;
  /** The position of that loss among the differences. */
  position: number;
}

/** Whether the members of a dict that promises to keep its order have changed places. */
function isReordered(before: Container, pairs: Pair[] | undefined): boolean {
  if (!pairs || before.kind !== 'dict' || !keepsOrder(before)) return false;
  const places = pairs.filter(([from, to]) => from >= 0 && to >= 0).map(([, to]) => to);
  return places.some((place, index) => index > 0 && place < places[index - 1]);
}

function within({ beforeTrail, afterTrail }: Place, from: number, to: number): Place {
  const before = from < 0 ? beforeTrail : { outer: beforeTrail, index: from };
  // In a round trip the two sides mostly go the same way, and then share one trail.
  if (from === to && beforeTrail === afterTrail) return { beforeTrail: before, afterTrail: before };
  return { beforeTrail: before, afterTrail: to < 0 ? afterTrail : { outer: afterTrail, index: to } };
}

class Comparison {
  readonly #differences: Difference[] = [];
  readonly #roundTrip: boolean;
  readonly #prints = new Fingerprints();
  readonly #levels: Level[] = [];
  /** Pairs already entered through a ref, which ends cycles and keeps shared values from multiplying. */
  readonly #followed = new Map<Value, Set<Value>>();
  /** In a round trip, the values that refs point at, and what came back in the place of each. */
  readonly #targets: Set<Value>;
  readonly #partners = new Map<Value, Value>();
  readonly #mentions: Mention[] = [];
  #whole: Difference | undefined;

  constructor(roundTrip: boolean, targets: Set<Value>) {
    this.#roundTrip = roundTrip;
    this.#targets = targets;
  }

  run(before: Value, after: Value): Difference[] {
    const levels = this.#levels;
    this.#meet(before, after, { beforeTrail: undefined, afterTrail: undefined });
    while (levels.length > 0) {
      const level = levels[levels.length - 1];
      const { pairs } = level;
      const position = level.next++;
      this.#whole = level.whole;
      if (position >= (pairs ?? level.before.items).length) levels.pop();
      else if (pairs) this.#meetPair(level, pairs[position]);
      else this.#meetInOrder(level, position);
    }
    const kept = new Set(this.#mentions.filter((each) => this.#isKept(each)).map((each) => each.position));
    const lost =
      kept.size > 0 ? this.#differences.filter((_, position) => !kept.has(position)) : this.#differences;
    return lost.filter((difference, position) => position === 0 || difference !== lost[position - 1]);
  }

  /** Passes over the items that are the very same nodes, and meets the first that are not. */
  #meetInOrder(level: Level, from: number): void {
    const before = level.before.items;
    const after = level.after.items;
    let position = from;
    while (position < before.length && before[position] === after[position]) position++;
    level.next = position + 1;
    if (position < before.length)
      this.#meet(before[position], after[position], within(level.place, position, position));
  }

  #meetPair({ before, after, place: outer }: Level, [from, to]: Pair): void {
    const place = within(outer, from, to);
    if (from < 0) return this.#report('added', undefined, after.items[to], place);
    if (to < 0) return this.#report('removed', before.items[from], undefined, place);
    if (before.kind === 'dict' && after.kind === 'dict')
      this.#meetKeys(before.keys[from], after.keys[to], place);
    this.#meet(before.items[from], after.items[to], place);
  }

  #meetKeys(before: Value, after: Value, place: Place): void {
    if (this.#prints.of(before) !== this.#prints.of(after)) this.#report('key', before, after, place);
    else if (before.kind !== 'str')
      this.#enterWhole({ kind: 'key', before, after, ...place }, [before], [after]);
  }

  #meet(before: Value, after: Value, place: Place): void {
    if (before === after) return;
    if (this.#targets.size > 0 && this.#targets.has(before) && !this.#partners.has(before))
      this.#partners.set(before, after);
    if (before.kind === 'ref' || after.kind === 'ref') return this.#meetShared(before, after, place);
    const row = kindOf(before);
    const typeKept = before.kind === after.kind && (row.sameType?.(before, after, this.#roundTrip) ?? true);
    if (!typeKept) this.#report('type', before, after, place);
    if (!hasItems(before) || !hasItems(after)) {
      if (typeKept) this.#meetLeaves(before as Leaf, after as Leaf, place);
      return;
    }
    const paired = pairChildren(before, after, this.#prints, this.#roundTrip, () =>
      this.#differences.push(this.#whole ?? { kind: 'value', before, after, ...place, unaligned: true }),
    );
    const pairs = paired === 'in order' ? undefined : paired;
    if (typeKept && (row.same?.(before, after) === false || (this.#roundTrip && isReordered(before, pairs))))
      this.#report('value', before, after, place);
    if (paired) this.#levels.push({ before, after, pairs, next: 0, place, whole: this.#whole });
  }

  #meetLeaves(before: Leaf, after: Leaf, place: Place): void {
    const { same, content } = kindOf(before);
    const isSame = same ? same(before, after) : content(before, preview) === content(after, preview);
    if (!isSame) return this.#report('value', before, after, place);
    const left = innerValues(before);
    const right = left && innerValues(after);
    if (right) this.#enterWhole({ kind: 'value', before, after, ...place }, left, right);
  }

  /** Compares values in order, and reports `whole` if any of them differ. */
  #enterWhole(whole: Difference, before: Value[], after: Value[]): void {
    const sides = { before: list(before), after: list(after) };
    this.#levels.push({ ...sides, pairs: undefined, next: 0, place: whole, whole: this.#whole ?? whole });
  }

  #meetShared(before: Value, after: Value, place: Place): void {
    const [left, right] = [dereference(before), dereference(after)];
    // The target is compared where it stands. A copy shows only in what can be changed in place.
    if (this.#roundTrip && before.kind === 'ref' && (after.kind === 'ref' || kindOf(left).mutable)) {
      this.#mentions.push({ target: left, after, position: this.#differences.length });
      return this.#report('sharing', before, after, place);
    }
    const followed = this.#followed.get(left) ?? new Set();
    if (followed.has(right)) return;
    this.#followed.set(left, followed.add(right));
    this.#meet(left, right, place);
  }

  /** Members can change places, so either of the two mentions may have come back as the ref. */
  #isKept({ target, after }: Mention): boolean {
    const partner = this.#partners.get(target);
    if (after.kind !== 'ref') return partner?.kind === 'ref' && dereference(partner) === after;
    if (partner && dereference(partner) === dereference(after)) return true;
    return !(partner && kindOf(target).mutable) && this.#prints.of(target) === this.#prints.of(after);
  }

  #report(
    kind: ChangeKind,
    before: Value | undefined,
    after: Value | undefined,
    { beforeTrail, afterTrail }: Place,
  ): void {
    this.#differences.push(this.#whole ?? { kind, before, after, beforeTrail, afterTrail });
  }
}

/**
 * Compares by meaning: key order, set order and the spelling of numbers and tags do not count. With
 * `roundTrip`, `after` is what a library read back, so items correspond by position and sharing counts.
 */
export function compare(before: Value, after: Value, roundTrip: boolean): Difference[] {
  if (before === after) return [];
  const targets = roundTrip && censusOf(before).mayHaveRefs ? refTargets(before) : new Set<Value>();
  return new Comparison(roundTrip, targets).run(before, after);
}
