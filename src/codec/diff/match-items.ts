import { lastAtMost } from '../value/sources.ts';
import { LONGEST_RUN, MAX_EDITS, MOST_ROUNDS } from './limits.ts';

/** A position on each side; -1 where the item has no partner. */
export type Pair = [before: number, after: number];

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

/** Every item of the shorter list in its place in the longer, if items were only added or only removed. */
function embedding(left: number[], right: number[]): Pair[] | undefined {
  const leftIsShorter = left.length < right.length;
  const [short, long] = leftIsShorter ? [left, right] : [right, left];
  const pairs: Pair[] = [];
  long.forEach((item, index) => {
    if (item === short[pairs.length])
      pairs.push(leftIsShorter ? [pairs.length, index] : [index, pairs.length]);
  });
  return pairs.length === short.length ? pairs : undefined;
}

/** Where few items are unique, runs of them still are. Longer runs are tried until there are enough. */
function runAnchors(left: number[], right: number[]): Pair[] {
  let best = uniqueAnchors(left, right);
  let runs = [left, right];
  for (let half = 1; half < LONGEST_RUN && best.length * 2 < Math.min(left.length, right.length); half *= 2) {
    const numbers = new Map<string, number>();
    const numberOf = (run: string): number => numbers.get(run) ?? numbers.set(run, numbers.size).size - 1;
    runs = runs.map((side) => side.slice(half).map((second, index) => numberOf(`${side[index]} ${second}`)));
    const anchors = uniqueAnchors(runs[0], runs[1]);
    if (anchors.length > best.length) best = anchors;
  }
  return best;
}

/** Calls `visit` for each stretch between matches that has items on both sides. */
export function forEachGap(matches: Pair[], to: Pair, visit: (from: Pair, to: Pair) => void): void {
  let from: Pair = [0, 0];
  for (const match of [...matches, to]) {
    if (from[0] < match[0] && from[1] < match[1]) visit(from, match);
    from = [match[0] + 1, match[1] + 1];
  }
}

export interface Matches {
  /** Positions of equal items, in order. */
  pairs: Pair[];
  /** Whether some stretch had equal items that were not matched. */
  gaveUp: boolean;
}

/** Matches equal items in near-linear time: exactly where the edits are few, and else between anchors. */
export function matchItems(left: number[], right: number[], rounds = MOST_ROUNDS): Matches {
  // Items that the other side lacks cannot match, and would only use up the search.
  const [inLeft, inRight] = [new Set(left), new Set(right)];
  const places = [left, right].map((side, which) =>
    [...side.keys()].filter((index) => (which === 0 ? inRight : inLeft).has(side[index])),
  );
  const [before, after] = [places[0].map((index) => left[index]), places[1].map((index) => right[index])];
  const isNear = Math.abs(before.length - after.length) <= MAX_EDITS;
  let pairs = (isNear ? commonSubsequence(before, after) : undefined) ?? embedding(before, after);
  let gaveUp = false;
  if (!pairs) {
    const anchors = rounds > 0 ? runAnchors(before, after) : [];
    const found = [...anchors];
    gaveUp = anchors.length === 0;
    if (!gaveUp)
      forEachGap(anchors, [before.length, after.length], (from, to) => {
        const inner = matchItems(before.slice(from[0], to[0]), after.slice(from[1], to[1]), rounds - 1);
        gaveUp ||= inner.gaveUp;
        for (const [x, y] of inner.pairs) found.push([from[0] + x, from[1] + y]);
      });
    pairs = found.sort((one, other) => one[0] - other[0]);
  }
  return { pairs: pairs.map(([x, y]) => [places[0][x], places[1][y]]), gaveUp };
}
