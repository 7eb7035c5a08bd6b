import { NOWHERE } from '../../value/build.ts';
import type { Span, Value } from '../../value/model.ts';
import type { TextEdit } from '../../value/problems.ts';
import { visitThroughout } from '../../value/walk.ts';
import { setAside, type Recovered } from '../brackets/document.ts';
import { isHabit, isLossy, type Repair, type RepairCode } from '../scanning/repairs.ts';
import { GUESS, repairFor } from './wording.ts';
import { findSlips, haveSameEffect, type Diagnosis } from './search.ts';

/** These say nothing against a reading: a worse one may only have hidden them inside a string. */
const SPELLINGS: ReadonlySet<RepairCode> = new Set(['single-quotes', 'foreign-literal']);

/** How much a reading had to assume or give up. */
function damageOf({ value, repairs, findings }: Recovered): number {
  const habits = new Set<string>();
  let damage = value ? 2 * (findings?.errorCount ?? 0) : Infinity;
  for (const repair of repairs) {
    if (SPELLINGS.has(repair.code)) continue;
    if (isLossy(repair)) damage += 2;
    else if (isHabit(repair)) habits.add(repair.code);
    else damage++;
  }
  return damage + habits.size;
}

/** Applies edits that are in order to the part of a text that holds them all. */
function edited(text: string, edits: readonly TextEdit[], { start, end }: Span): string {
  let result = '';
  let copied = start;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied, end);
}

/** Where each edit's text lies once all are applied. */
function placesOf(edits: readonly TextEdit[]): Span[] {
  let growth = 0;
  return edits.map(({ start, end, text }) => {
    const place = { start: start + growth, end: start + growth + text.length };
    growth += text.length - (end - start);
    return place;
  });
}

/** A span that has several holders is visited for each. */
function visitSpans({ value, repairs, findings }: Recovered, enter: (span: Span) => void): void {
  const enterNode = (node: Value): void => {
    enter(node);
    if (node.kind === 'dict' && node.keys.at(-1)?.start !== NOWHERE.start) node.keys.forEach(enter);
  };
  if (value) visitThroughout(value, enterNode);
  findings?.assumptions.forEach(enter);
  for (const repair of repairs) [repair, repair.related ?? repair, ...repair.edits].forEach(enter);
  for (const finding of findings?.all ?? [])
    [finding, finding.related ?? finding, ...(finding.fix?.edits ?? [])].forEach(enter);
}

/** Moves each span once. A Set of them would outgrow the engine's cap, so a moved one is marked by its start's sign. */
function moveSpans(reading: Recovered, move: (offset: number) => number): void {
  const flip = (start: number): number => NOWHERE.start - 1 - start;
  visitSpans(reading, (span) => {
    if (span.start < 0) return;
    span.start = flip(move(span.start));
    span.end = move(span.end);
  });
  visitSpans(reading, (span) => {
    if (span.start < NOWHERE.start) span.start = flip(span.start);
  });
}

/**
 * Turns the reading of the mended text into one of the text as it is, with a repair for each slip. Gives nothing
 * when the edits of two slips cannot be kept apart.
 */
function asReadingOf<R extends Recovered>(
  text: string,
  mendedText: string,
  reading: R,
  slips: Diagnosis[],
): R | undefined {
  const edits = slips.map(({ edit }) => edit);
  const places = placesOf(edits);
  const original = (offset: number): number => {
    const index = places.findLastIndex(({ start }) => start < offset);
    if (index < 0) return offset;
    return offset < places[index].end ? edits[index].start : offset - places[index].end + edits[index].end;
  };

  // The edits of one parse never overlap, so a slip's fix takes over those that touch it.
  const own: Repair[] = [];
  for (const [index, place] of places.entries()) {
    const touches = ({ start, end }: Span): boolean => start <= place.end && end >= place.start;
    const taken = reading.repairs.flatMap((repair) => repair.edits.filter(touches));
    for (const repair of taken.length > 0 ? reading.repairs : [])
      repair.edits = repair.edits.filter((edit) => !touches(edit));
    taken.sort((left, right) => left.start - right.start || left.end - right.end);
    const start = Math.min(place.start, taken.at(0)?.start ?? Infinity);
    const end = Math.max(place.end, taken.at(-1)?.end ?? 0);
    if (start <= (places[index - 1]?.end ?? -1) || end >= (places.at(index + 1)?.start ?? Infinity))
      return undefined;
    const edit = {
      start: edits[index].start - (place.start - start),
      end: edits[index].end + (end - place.end),
      text: edited(mendedText, taken, { start, end }),
    };
    own.push({ ...repairFor(slips[index], text), edits: [edit] });
  }
  moveSpans(reading, original);
  const later = reading.repairs.findIndex(({ start, code }) => start >= own[0].start || code === 'truncated');
  return { ...reading, repairs: reading.repairs.toSpliced(later < 0 ? Infinity : later, 0, ...own) };
}

/**
 * Reads a text with `parse`, which recovers from each fault where it meets it. A lost quote or bracket shows only
 * later, so the smallest edits that make the whole text fit are tried too, and the less damaged reading is taken.
 */
export function readMending<R extends Recovered>(
  text: string,
  language: 'json' | 'code',
  parse: (text: string) => R,
): R {
  const first = parse(text);
  const damage = damageOf(first);
  if (damage === 0) return first;
  const { slips, from } = findSlips(text, language === 'code');
  if (slips.length === 0) return first;

  const edits = slips.map(({ edit }) => edit);
  const only = first.repairs.length === 1 && !first.findings?.errorCount ? first.repairs[0] : undefined;
  if (only && slips.length === 1 && only.edits.length <= 2 && haveSameEffect(text, only.edits, edits)) {
    // `{"a", "b"}` is a set in Python.
    only.rulesOutOthers = !/^\s*\{[^:]*$/.test(text);
    if (slips[0].isGuess) only.message += GUESS;
    return first;
  }
  // The parser follows the indentation of the whole text, and the search only that near the fault.
  if (damage === 1 && first.repairs.some(({ code, start }) => code === 'missing-bracket' && start < from))
    return first;

  const mendedText = edited(text, edits, { start: 0, end: text.length });
  const unmended = setAside(first, text, () => parse(text));
  const second = parse(mendedText);
  const margin = damage - damageOf(second) - slips.length;
  const mended = margin >= (slips.length === 1 ? 0 : 1) && asReadingOf(text, mendedText, second, slips);
  if (mended) return mended;
  second.value = undefined;
  return unmended();
}
