import type { Value } from '../../../src/codec/value/model.ts';
import { addressOf, pathOf, type Trail } from '../../../src/codec/value/paths.ts';
import { shorten } from '../../../src/codec/value/strings.ts';
import type { Language } from '../../../src/codec/value/type-names.ts';
import type { Rows, ShapeRow, ShapeSummary } from '../protocol.ts';
import { rowsOf } from '../summary.ts';
import { ANY_ITEM, ANY_KEY, OTHER_TYPES, Survey, type Place } from './survey.ts';
import type { Tally } from './tally.ts';

/** Something stands out when the usual thing is this many times as common. */
const ODDS = 3;
/** Optional keys are ordinary, so one has to be rarer than that. */
const RARE_KEY_ODDS = 50;

interface Finding {
  /** The words before the path. */
  lead: string;
  count: number;
  first: Trail | undefined;
}

const isOdd = (count: number, usual: number): boolean => count > 0 && count * ODDS <= usual;

function typesOf(place: Place): { name: string; tally: Tally; odd: boolean }[] {
  const types = [...place.types].sort(([, left], [, right]) => right.count - left.count);
  const usual = types[0][1].count;
  return types.map(([name, tally]) => ({ name, tally, odd: isOdd(tally.count, usual) }));
}

function presenceOf({ outer, step, present }: Place): ShapeRow['present'] {
  return outer && step !== ANY_ITEM && step !== ANY_KEY ? { count: present, of: outer.records } : undefined;
}

function findingsAt(place: Place): Finding[] {
  const findings: Finding[] = [];
  const types = typesOf(place);
  for (const { name, tally, odd } of types) {
    const { count, first, timeCount, nanCount, firstOther, sample } = tally;
    if (odd) findings.push({ lead: `${shorten(name, 40)} at`, count, first });
    if (sample.kind === 'str' && isOdd(count - timeCount, timeCount))
      findings.push({ lead: 'No ISO time at', count: count - timeCount, first: firstOther });
    if (isOdd(nanCount, count - nanCount))
      findings.push({ lead: 'NaN at', count: nanCount, first: firstOther });
  }
  const { count = 0, of = 0 } = presenceOf(place) ?? {};
  if (isOdd(of - count, count))
    findings.push({ lead: 'Missing from', count: of - count, first: place.firstLack });
  // Where keys were too many to list, a rare one is the rule.
  if (count > 0 && count * RARE_KEY_ODDS <= of && !place.outer?.inner.has(ANY_KEY))
    findings.push({ lead: 'Only at', count, first: [...place.types.values()][0].first });
  return findings;
}

function pathTo(place: Place): string {
  const steps: string[] = [];
  for (let at: Place | undefined = place; at; at = at.outer) steps.push(shorten(at.step, 200));
  return steps.reverse().join('');
}

/** Each path of a value, outer ones first, with what stands out there. */
export class Shape {
  readonly summary: ShapeSummary;
  readonly #root: Value;
  readonly #places: Place[] = [];
  readonly #oddPlaces: Place[];

  constructor(root: Value, language?: Language) {
    this.#root = root;
    const survey = new Survey(root, language);
    const pending = [survey.root];
    for (let place = pending.pop(); place; place = pending.pop()) {
      this.#places.push(place);
      pending.push(...[...place.inner.values()].reverse());
    }
    this.#oddPlaces = this.#places.filter((place) => findingsAt(place).length > 0);
    this.summary = { paths: this.#places.length, oddPaths: this.#oddPlaces.length, leftOut: survey.leftOut };
  }

  rows(onlyOdd: boolean, from: number, count: number): Rows<ShapeRow> {
    const places = onlyOdd ? this.#oddPlaces : this.#places;
    return rowsOf(places.length, from, count, (index) => this.#rowOf(places[index]));
  }

  #rowOf(place: Place): ShapeRow {
    const types = typesOf(place);
    const usual = types.filter(({ name, odd }) => !odd && name !== OTHER_TYPES);
    return {
      path: pathTo(place),
      address: addressOf([...place.types.values()][0].first),
      types: types.map(({ name, tally, odd }) => ({ name: shorten(name, 40), count: tally.count, odd })),
      present: presenceOf(place),
      values: usual.flatMap(({ tally }) => tally.values() ?? []).slice(0, 2),
      oddities: findingsAt(place).map(({ lead, count, first }) => {
        const address = addressOf(first);
        return { lead, count, address, path: pathOf(this.#root, address) };
      }),
    };
  }
}
