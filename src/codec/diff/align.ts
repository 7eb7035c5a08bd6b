import { fieldsOf, member } from '../value/members.ts';
import type { Value } from '../value/model.ts';
import type { Fingerprints } from './fingerprint.ts';
import { LOOKAHEAD } from './limits.ts';
import { forEachGap, matchItems, type Matches, type Pair } from './match-items.ts';

/** Members that tell records apart, the surest first. */
const IDENTIFIERS = [/^(_?id|pk|uu?id|guid)$/i, /[a-z]Id$|_id$/, /^(key|name|slug|sku|code)$/i];

/** How many items two containers have in common. */
function likeness(before: Value, after: Value, prints: Fingerprints): number {
  if (!('items' in before) || !('items' in after)) return before.kind === after.kind ? 0.5 : 0;
  const sample = (items: Value[]): number[] => items.slice(0, 64).map((item) => prints.of(item));
  const known = new Set(sample(before.items));
  return (
    sample(after.items).filter((print) => known.has(print)).length + (before.kind === after.kind ? 0.5 : 0)
  );
}

/** Pairs the items between two matches. Where one side has more, each item takes the likeliest partner. */
function pairGap(
  pairs: Pair[],
  from: Pair,
  to: Pair,
  likeness: (before: number, after: number) => number,
): void {
  let [before, after] = from;
  while (before < to[0] && after < to[1]) {
    const surplus = to[0] - before - (to[1] - after);
    let skip = 0;
    let best = surplus === 0 ? 0 : likeness(before, after);
    for (let ahead = 1; ahead <= Math.min(Math.abs(surplus), LOOKAHEAD); ahead++) {
      const score = surplus > 0 ? likeness(before + ahead, after) : likeness(before, after + ahead);
      if (score > best) [skip, best] = [ahead, score];
    }
    for (; skip > 0; skip--) pairs.push(surplus > 0 ? [before++, -1] : [-1, after++]);
    pairs.push([before++, after++]);
  }
  while (before < to[0]) pairs.push([before++, -1]);
  while (after < to[1]) pairs.push([-1, after++]);
}

function fieldOf(record: Value, name: string): Value | undefined {
  if (record.kind === 'dict') return member(record, name);
  return 'items' in record ? record.items[fieldsOf(record)?.indexOf(name) ?? -1] : undefined;
}

/** Each side's values of a member that every record has and no two of one side share. */
function identities(sides: Value[][], prints: Fingerprints): number[][] | undefined {
  const first = sides[0].at(0);
  if (!first || !('items' in first)) return undefined;
  const names =
    first.kind === 'dict'
      ? first.keys.flatMap((key) => (key.kind === 'str' ? key.value : []))
      : (fieldsOf(first) ?? []);
  for (const name of IDENTIFIERS.flatMap((pattern) => names.find((each) => pattern.test(each)) ?? [])) {
    const found = sides.map((records) =>
      records.flatMap((record) => fieldOf(record, name) ?? []).map((id) => prints.of(id)),
    );
    if (found.every((ids, side) => new Set(ids).size === sides[side].length)) return found;
  }
  return undefined;
}

/** Lines up two lists, so that one inserted item is one unpaired position: equal items, then records by their id. */
export function align(before: Value[], after: Value[], prints: Fingerprints): Matches {
  const ends: Pair = [before.length, after.length];
  const [left, right] = [before, after].map((items) => items.map((item) => prints.of(item)));
  const equal = matchItems(left, right);
  const matches = [...equal.pairs];
  forEachGap(equal.pairs, ends, (from, to) => {
    const ids = identities([before.slice(from[0], to[0]), after.slice(from[1], to[1])], prints);
    for (const [x, y] of ids ? matchItems(ids[0], ids[1]).pairs : [])
      matches.push([from[0] + x, from[1] + y]);
  });
  const pairs: Pair[] = [];
  let next: Pair = [0, 0];
  for (const match of [...matches.sort((one, other) => one[0] - other[0]), ends]) {
    pairGap(pairs, next, match, (from, to) => likeness(before[from], after[to], prints));
    if (match !== ends) pairs.push(match);
    next = [match[0] + 1, match[1] + 1];
  }
  return { pairs, gaveUp: equal.gaveUp };
}
