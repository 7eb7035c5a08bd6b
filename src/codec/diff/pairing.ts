import { kindOf } from '../value/kinds/table.ts';
import { fieldsOf } from '../value/members.ts';
import type { Container, DictValue, Value } from '../value/model.ts';
import { floatRepr } from '../value/numbers.ts';
import { preview } from '../value/preview.ts';
import { align } from './align.ts';
import type { Fingerprints } from './fingerprint.ts';
import type { Pair } from './match-items.ts';

/** Pairs equal names, each repeat with the same repeat counted from the last, since the last one wins. */
function pairByName<T>(before: T[], after: T[]): Pair[] {
  const waiting = new Map<T, number[]>();
  after.forEach((name, index) => waiting.get(name)?.push(index) ?? waiting.set(name, [index]));
  const pairs: Pair[] = [];
  for (let index = before.length - 1; index >= 0; index--)
    pairs.push([index, waiting.get(before[index])?.pop() ?? -1]);
  const added = [...waiting.values()].flat().sort((left, right) => left - right);
  return pairs.reverse().concat(added.map((index) => [-1, index]));
}

/** Gives the unpaired items of both sides a second chance, under looser names. */
function pairLeftovers(
  pairs: Pair[],
  beforeName: (index: number, nth: number) => string,
  afterName: (index: number, nth: number) => string,
): Pair[] {
  const removed = pairs.filter(([, after]) => after < 0);
  const added = pairs.filter(([before]) => before < 0);
  if (removed.length === 0 || added.length === 0) return pairs;
  const taken = new Set<Pair>();
  const names = [
    removed.map(([index], nth) => beforeName(index, nth)),
    added.map(([, index], nth) => afterName(index, nth)),
  ];
  for (const [from, to] of pairByName(names[0], names[1])) {
    if (from < 0 || to < 0) continue;
    removed[from][1] = added[to][1];
    taken.add(added[to]);
  }
  return pairs.filter((pair) => !taken.has(pair));
}

function pairLeftoversInTurn(pairs: Pair[]): Pair[] {
  const turn = (_: number, nth: number): string => String(nth);
  return pairLeftovers(pairs, turn, turn);
}

/** About what any library would make of a key as a string. */
function looseKey(key: Value): string {
  const text =
    key.kind === 'str' ? key.value : key.kind === 'float' ? floatRepr(Number(key.text)) : preview(key, 200);
  return text
    .toLowerCase()
    .replace(/^none$/, 'null')
    .replace('infinity', 'inf');
}

function sameStringKeys(before: Value[], after: Value[]): boolean {
  if (before === after) return true;
  return (
    before.length === after.length &&
    before.every((key, index) => {
      const other = after[index];
      return key === other || (key.kind === 'str' && other.kind === 'str' && key.value === other.value);
    })
  );
}

function pairMembers(before: DictValue, after: DictValue, prints: Fingerprints, roundTrip: boolean): Pair[] {
  const names = (object: DictValue): number[] => object.keys.map((key) => prints.of(key));
  const exact = pairByName(names(before), names(after));
  const loose = pairLeftovers(
    exact,
    (index) => looseKey(before.keys[index]),
    (index) => looseKey(after.keys[index]),
  );
  // A round trip keeps the order of members, so whatever is still unpaired was respelled.
  return roundTrip ? pairLeftoversInTurn(loose) : loose;
}

function namesOf(value: Container): readonly string[] | undefined {
  if (value.kind !== 'dict') return fieldsOf(value);
  return value.keys.map((key) => (key.kind === 'str' ? key.value : preview(key)));
}

function isSet(value: Container): boolean {
  return kindOf(value).layout === 'set';
}

function isSequence(value: Container): boolean {
  return isSet(value) || kindOf(value).layout === 'sequence';
}

function pairItems(
  before: Container,
  after: Container,
  prints: Fingerprints,
  roundTrip: boolean,
  onGiveUp: () => void,
): Pair[] | 'in order' {
  const unordered = isSet(before) || isSet(after);
  const sameLength = before.items.length === after.items.length;
  if (
    sameLength &&
    (unordered
      ? before.items.every((item, index) => item === after.items[index])
      : roundTrip || before.items.length < 2)
  )
    return 'in order';
  if (!unordered) {
    const { pairs, gaveUp } = align(before.items, after.items, prints);
    if (gaveUp) onGiveUp();
    return pairs;
  }
  const [left, right] = [before, after].map(({ items }) => items.map((item) => prints.of(item)));
  const pairs = pairByName(left, right);
  return roundTrip ? pairLeftoversInTurn(pairs) : pairs;
}

/** Which items of two containers correspond, or nothing when the two are too unlike to look inside. */
export function pairChildren(
  before: Container,
  after: Container,
  prints: Fingerprints,
  roundTrip: boolean,
  onGiveUp: () => void,
): Pair[] | 'in order' | undefined {
  if (before.kind === 'dict' && after.kind === 'dict') {
    return sameStringKeys(before.keys, after.keys)
      ? 'in order'
      : pairMembers(before, after, prints, roundTrip);
  }
  const beforeNames = namesOf(before);
  const afterNames = beforeNames && namesOf(after);
  if (beforeNames && afterNames) {
    const pairs = pairByName([...beforeNames], [...afterNames]);
    return before.kind === after.kind || pairs.every(([from, to]) => from >= 0 && to >= 0)
      ? pairs
      : undefined;
  }
  return isSequence(before) && isSequence(after)
    ? pairItems(before, after, prints, roundTrip, onGiveUp)
    : undefined;
}
