import { lastAtMost } from '../value/sources.ts';

/** A position on each side; -1 where the item has no partner. */
export type Pair = [before: number, after: number];

/** Beyond this many edits the exact search gives way to anchoring on unique items. */
const MAX_EDITS = 600;

/** The positions of a longest common subsequence (Myers' search), or nothing past `MAX_EDITS`. */
function commonSubsequence(left: number[], right: number[]): Pair[] | undefined {
  const rounds: Int32Array[] = [];
  const reach = (edits: number, diagonal: number): number => rounds[edits][diagonal + edits];
  const comesDown = (edits: number, diagonal: number): boolean =>
    diagonal === -edits ||
    (diagonal !== edits && reach(edits - 1, diagonal - 1) < reach(edits - 1, diagonal + 1));
  const entry = (edits: number, diagonal: number): number => {
    if (edits === 0) return 0;
    return comesDown(edits, diagonal) ? reach(edits - 1, diagonal + 1) : reach(edits - 1, diagonal - 1) + 1;
  };
  const traceBack = (): Pair[] => {
    const matches: Pair[] = [];
    let diagonal = left.length - right.length;
    for (let edits = rounds.length - 1; edits >= 0; edits--) {
      for (let x = reach(edits, diagonal) - 1, from = entry(edits, diagonal); x >= from; x--)
        matches.push([x, x - diagonal]);
      if (edits > 0) diagonal += comesDown(edits, diagonal) ? 1 : -1;
    }
    return matches.reverse();
  };

  for (let edits = 0; edits <= MAX_EDITS; edits++) {
    rounds.push(new Int32Array(2 * edits + 1));
    for (let diagonal = -edits; diagonal <= edits; diagonal += 2) {
      let x = entry(edits, diagonal);
      while (x < left.length && x - diagonal < right.length && left[x] === right[x - diagonal]) x++;
      rounds[edits][diagonal + edits] = x;
      if (x === left.length && x - diagonal === right.length) return traceBack();
    }
  }
  return undefined;
}

/** The longest ordered run of items that occur once on each side. */
function uniqueAnchors(left: number[], right: number[]): Pair[] {
  const onlyPositions = (items: number[]): Map<number, number> => {
    const positions = new Map<number, number>();
    items.forEach((item, index) => positions.set(item, positions.has(item) ? -1 : index));
    return positions;
  };
  const inRight = onlyPositions(right);
  interface Run {
    pair: Pair;
    previous: Run | undefined;
  }
  const best: Run[] = [];
  const ends: number[] = [];
  for (const [item, before] of onlyPositions(left)) {
    const after = inRight.get(item) ?? -1;
    if (before < 0 || after < 0) continue;
    const length = lastAtMost(ends, after) + 1;
    best[length] = { pair: [before, after], previous: best[length - 1] };
    ends[length] = after;
  }
  const anchors: Pair[] = [];
  for (let run = best.at(-1); run; run = run.previous) anchors.push(run.pair);
  return anchors.reverse();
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

const LOOKAHEAD = 16;

/** Lines up two lists of fingerprints, so that one inserted item is one unpaired position. */
export function align(
  left: number[],
  right: number[],
  likeness: (before: number, after: number) => number,
): Pair[] {
  const pairs: Pair[] = [];
  let next: Pair = [0, 0];
  for (const match of commonSubsequence(left, right) ?? uniqueAnchors(left, right)) {
    pairGap(pairs, next, match, likeness);
    pairs.push(match);
    next = [match[0] + 1, match[1] + 1];
  }
  pairGap(pairs, next, [left.length, right.length], likeness);
  return pairs;
}
