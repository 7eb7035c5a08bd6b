import type { Doubt, Judgement } from '../diff/certainty.ts';
import type { Difference } from '../diff/compare.ts';
import { describe } from '../diff/describe.ts';
import type { Trip, Verdict } from '../diff/verdict.ts';
import { ASSUMED_OUTPUT } from '../encodings/engine/writer.ts';
import { dereference } from '../value/members.ts';
import type { Kind, NumberValue, Value } from '../value/model.ts';
import { isSafeIntegerText } from '../value/numbers.ts';
import { addressOf, findNodes, pathOf, type Trail } from '../value/paths.ts';
import { shorten } from '../value/strings.ts';
import type { Language } from '../value/type-names.ts';
import { hasItems, visit } from '../value/walk.ts';

export interface Remark {
  path: string;
  message: string;
}

/** What a trip came to, without the values, so that it can be kept for every library. */
export interface Outcome {
  verdict: Verdict;
  doubt?: Doubt;
  changeCount: number;
  refusalCount: number;
  refusal?: Remark;
  /** Changes that lose more than a type: a member, a set's items, the digits of a second. */
  lossCount: number;
  loss?: Remark;
  /** The first NaN or infinity that is written bare. Its message is the token. */
  bareToken?: Remark;
  /** The first integer that a double cannot hold. Its message is the digits. */
  longInteger?: Remark;
}

/** For a trip that a limit ended. */
export const STOPPED: Outcome = { verdict: 'refused', changeCount: 0, refusalCount: Infinity, lossCount: 0 };

/** As a string, one of these is its printed form, which only its own language reads. */
const WITH_INSIDES: ReadonlySet<Kind> = new Set<Kind>([
  ...(['list', 'dict', 'tuple', 'namedtuple', 'set', 'frozenset', 'deque', 'record'] as const),
  ...(['range', 'ndarray', 'dataframe', 'series', 'opaque'] as const),
]);

/** A repr, as `default=str` writes for a class that has no `__str__`. */
const PRINTED = /^(?:<.*>|[\w.]+\(.*\)|b['"].*)$/s;

/** Warnings about what a plain reader would not have had in any case. */
const HARMLESS = new Set([ASSUMED_OUTPUT, 'sharing-lost', 'type-approximated', 'factory-dropped']);

function isNothing(value: Value): boolean {
  return value.kind === 'undefined' || (value.kind === 'instance' && /^(?:NaT|NA)Type$/.test(value.name));
}

/** The diff does not look into an array, where a NaN can become null. */
function blanksCells(sent: Value | undefined, after: Value | undefined): boolean {
  if (!after || sent?.kind !== 'ndarray' || Array.isArray(sent.cells)) return false;
  let found = false;
  visit(after, ({ kind }) => !(found ||= kind === 'null'));
  return found;
}

function lossMessage(loss: Difference, language?: Language): string {
  return blanksCells(loss.before, loss.after)
    ? 'NaN and the infinities become null.'
    : `${describe(loss, true, language)}.`;
}

/** Whether a reader could not tell from what arrives what was sent, even knowing its type. */
function losesContent({ kind, before, after }: Difference): boolean {
  if (!before || kind === 'key') return false;
  if (!after) return true;
  const sent = dereference(before);
  if (after.kind === 'null') return !isNothing(sent);
  if (after.kind === 'str' && sent.kind !== 'str')
    return WITH_INSIDES.has(sent.kind) || (!('text' in sent) && PRINTED.test(after.value));
  if (blanksCells(sent, after)) return true;
  if (after.kind === 'dict' && after.items.length === 0) return !hasItems(sent) || sent.items.length > 0;
  return kind === 'value' && !hasItems(sent);
}

function oddNumbers(json: Value): Pick<Outcome, 'bareToken' | 'longInteger'> {
  let bare: NumberValue | undefined;
  let long: NumberValue | undefined;
  visit(json, (value) => {
    if (value.kind === 'float' && /NaN|Inf/.test(value.text)) bare ??= value;
    if (value.kind === 'int' && !isSafeIntegerText(value.text)) long ??= value;
  });
  const remark = (number: NumberValue): Remark => ({
    path: shorten(pathOf(json, addressOf(findNodes(json, new Set([number])).get(number))), 80),
    message: shorten(number.text),
  });
  return { bareToken: bare && remark(bare), longInteger: long && remark(long) };
}

export function outcomeOf(root: Value, trip: Trip & Pick<Judgement, 'doubt'>, language?: Language): Outcome {
  const { verdict, doubt, notes, differences } = trip;
  const at = (trail: Trail | undefined, message: string): Remark => ({
    path: shorten(pathOf(root, addressOf(trail)), 80),
    message: shorten(message, 240),
  });
  const refusals = notes.filter(({ exception }) => exception);
  const warnings = notes.filter(({ severity, code }) => severity === 'warning' && !HARMLESS.has(code));
  const losses = differences.filter(losesContent);
  const [refusal, warning, loss] = [refusals.at(0), warnings.at(0), losses.at(0)];
  return {
    verdict,
    doubt,
    changeCount: differences.length,
    refusalCount: refusals.length,
    refusal: refusal && at(refusal.trail, refusal.message),
    ...(verdict === 'changed'
      ? {
          lossCount: Math.max(warnings.length, losses.length),
          loss: warning
            ? at(warning.trail, warning.message)
            : loss && at(loss.beforeTrail, lossMessage(loss, language)),
        }
      : { lossCount: 0 }),
    ...(!trip.refused && oddNumbers(trip.json)),
  };
}
