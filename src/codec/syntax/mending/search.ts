import type { TextEdit } from '../../value/problems.ts';
import { endBeforeSpace, skipSpace } from '../scanning/characters.ts';
import { MOST_SLIPS, MOST_WEIGHED, QUOTE_LOOKBACK, READING_BUDGET, WINDOW } from './limits.ts';
import { Oddness } from './oddness.ts';
import { Outline, type Role } from './outline.ts';
import { punctuationSlips, quoteSlips, type Slip } from './slips.ts';
import type { Token } from './tokens.ts';

/** How many more tokens an edit must make readable if a further fault follows. */
const LEAST_PROGRESS = 3;
/** Text that lacks only its last bracket is more often cut short than damaged inside. */
const FINAL_BRACKET_COST = -0.25;

export interface Diagnosis extends Slip {
  /** Whether an edit that gives another value is about as likely. */
  isGuess: boolean;
}

export interface Search {
  slips: Diagnosis[];
  /** Where the search for the first one began. */
  from: number;
}

/** A token that was read, and the outline before it. */
interface Step {
  before: Outline;
  token: Token;
  role: Role | undefined;
}

/** A slip, and how the text reads once it is undone. */
interface Trial {
  slip: Slip;
  step: number;
  after: Outline;
  /** Where reading stops again. Infinite when it does not. */
  reach: number;
  cost: number;
}

/** Whether two edits give the same text, white space aside. */
export function haveSameEffect(text: string, left: readonly TextEdit[], right: readonly TextEdit[]): boolean {
  const from = Math.min(...[...left, ...right].map(({ start }) => start));
  const to = Math.max(...[...left, ...right].map(({ end }) => end));
  const edited = (edits: readonly TextEdit[]): string =>
    edits
      .toSorted((first, second) => first.start - second.start)
      .reduceRight(
        (piece, edit) => piece.slice(0, edit.start - from) + edit.text + piece.slice(edit.end - from),
        text.slice(from, to),
      )
      .replace(/\s/g, '');
  return edited(left) === edited(right);
}

/** The last steps up to the first token that does not fit, which is the last of them. */
function stepsToFault(start: Outline): Step[] {
  let [earlier, later] = [start, start];
  for (const probe = start.copy(); ; [earlier, later] = [later, probe.copy()]) {
    const limit = probe.next().start + WINDOW;
    const stop = probe.run(limit);
    if (stop.kind === 'end' && probe.isWhole) return [];
    if (stop.start < limit) break;
  }
  const steps: Step[] = [];
  const outline = earlier.copy();
  do {
    const [before, token] = [outline.copy(), outline.next()];
    steps.push({ before, token, role: outline.take(token) });
  } while (steps[steps.length - 1].role);
  return steps;
}

function undo(
  { token, edit }: Slip,
  before: Outline,
  oddness?: Oddness,
  spelling?: string,
): Outline | undefined {
  const outline = before.copy();
  const role = token && outline.take(token);
  if (token && !role) return undefined;
  if (token && role) oddness?.hear(token, role, spelling);
  oddness?.shift(edit.text.length - (edit.end - edit.start));
  outline.at = token?.end ?? edit.end;
  return outline;
}

function* slipsAt({ before, token }: Step, mayBeQuote: boolean): Generator<Slip> {
  yield* punctuationSlips(before, token);
  // What looks like a comment may be a string that lost its quote.
  if (mayBeQuote && before.level.outer) yield* quoteSlips(before.text, skipSpace(before.text, before.at));
}

/** Every slip whose undoing gets past the fault, nearest to it first. */
function trialsAt(steps: Step[], horizon: number): Trial[] {
  const { before, token: fault } = steps[steps.length - 1];
  let budget = READING_BUDGET + 3 * before.text.length;
  const tails = new Map<string, number>();
  const reachOf = (outline: Outline): number => {
    const { signature } = outline;
    const known = tails.get(signature);
    if (known !== undefined) return known;
    const stop = outline.run();
    const reach = stop.kind === 'end' && outline.isWhole ? Infinity : stop.start;
    tails.set(signature, reach);
    return reach;
  };
  const trials: Trial[] = [];
  for (let step = steps.length - 1, whole = 0; step >= 0 && whole < MOST_WEIGHED && budget > 0; step--) {
    for (const slip of slipsAt(steps[step], steps.length - step <= QUOTE_LOOKBACK)) {
      const after = undo(slip, steps[step].before);
      if (!after) continue;
      const outline = after.copy();
      let progress = 0;
      outline.run(horizon, ({ start }) => (progress += Number(start >= fault.start)));
      const reach = outline.at >= fault.start || fault.kind === 'end' ? reachOf(outline) : 0;
      budget -= outline.at - after.at;
      if (reach === Infinity) whole++;
      if (reach === Infinity || progress >= LEAST_PROGRESS)
        trials.push({ slip, step, after, reach, cost: slip.cost });
    }
  }
  return trials;
}

function weigh({ slip, step }: Trial, steps: Step[], horizon: number): number {
  const { text, at } = steps[0].before;
  const oddness = new Oddness(text, at);
  for (const { token, role } of steps.slice(0, step)) if (role) oddness.hear(token, role);
  undo(slip, steps[step].before, oddness, slip.spelling)?.run(horizon, (token, role) =>
    oddness.hear(token, role),
  );
  const isFinal = slip.kind === 'lost' && steps[step].token.kind === 'end';
  return oddness.total + (isFinal ? FINAL_BRACKET_COST : 0);
}

/** The likeliest of the slips that let the text be read furthest. */
function diagnose(steps: Step[]): { slip: Diagnosis; after: Outline } | undefined {
  const { before, token: fault } = steps[steps.length - 1];
  const { text } = before;
  if (fault.kind === 'end' && !/[\]})]/.test(text.charAt(endBeforeSpace(text) - 1))) return undefined;
  const horizon = fault.start + WINDOW;
  const trials = trialsAt(steps, horizon);
  const reach = trials.reduce((furthest, trial) => Math.max(furthest, trial.reach), 0);
  const best = trials.filter((trial) => trial.reach === reach).slice(0, MOST_WEIGHED);
  if (best.length > 1) for (const trial of best) trial.cost += weigh(trial, steps, horizon);
  const winner = best.sort((left, right) => left.cost - right.cost).at(0);
  if (!winner) return undefined;
  const isGuess = best.some(
    ({ slip, cost }) => cost - winner.cost < 0.5 && !haveSameEffect(text, [slip.edit], [winner.slip.edit]),
  );
  return { slip: { ...winner.slip, isGuess }, after: winner.after };
}

/** The fewest and likeliest slips that explain why a text's brackets, commas, colons and quotes do not fit. */
export function findSlips(text: string, isCode: boolean): Search {
  const found: Search = { slips: [], from: 0 };
  for (let outline = new Outline(text, isCode); found.slips.length < MOST_SLIPS;) {
    const steps = stepsToFault(outline);
    const diagnosis = steps.length > 0 ? diagnose(steps) : undefined;
    if (!diagnosis) break;
    if (found.slips.push(diagnosis.slip) === 1) found.from = steps[0].before.at;
    outline = diagnosis.after;
  }
  return found;
}
