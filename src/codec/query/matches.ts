import { LIMITS, LimitError } from '../value/limits.ts';
import { dereference } from '../value/members.ts';
import type { Container, Value } from '../value/model.ts';
import { pathStep, type Address } from '../value/paths.ts';
import { hasItems } from '../value/walk.ts';
import { asJson } from './json-view.ts';

/** A value and the way to it. The root has no step. */
export interface Match {
  value: Value;
  step?: { from: Match; container: Container; index: number };
}

export function checkMatchCount(count: number): void {
  if (count > LIMITS.matches) throw new LimitError('matches', "This query's result");
}

export function containerOf({ value }: Match): Container | undefined {
  const json = asJson(value);
  return hasItems(json) ? json : undefined;
}

export function childOf(from: Match, container: Container, index: number): Match {
  return { value: container.items[index], step: { from, container, index } };
}

function stepsTo(match: Match): NonNullable<Match['step']>[] {
  const steps = [];
  for (let { step } = match; step; { step } = step.from) steps.push(step);
  return steps.reverse();
}

export function pathOfMatch(match: Match): string {
  return `$${stepsTo(match)
    .map(({ container, index }) => pathStep(container, index))
    .join('')}`;
}

/** Addresses end at a ref or a numpy array, so a match inside one gets that one's. */
export function addressOfMatch(match: Match): Address {
  const steps = stepsTo(match);
  const beyond = steps.findIndex(({ from, container }) => from.value !== container);
  return steps.slice(0, beyond < 0 ? undefined : beyond).map(({ index }) => index);
}

function closesCycle({ value, step }: Match): boolean {
  if (value.kind !== 'ref') return false;
  const target = dereference(value);
  for (let outer = step; outer; outer = outer.from.step) if (outer.container === target) return true;
  return false;
}

/** Visits a container and every one inside it, each before its items. A shared one is entered at each mention. */
export function forEachContainer(start: Match, enter: (match: Match, container: Container) => void): void {
  const levels: { match: Match; container: Container; next: number; isShared: boolean }[] = [];
  let shared = 0;
  const open = (match: Match): void => {
    const container = closesCycle(match) ? undefined : containerOf(match);
    if (!container) return;
    const isShared = match.value.kind === 'ref' || levels.at(-1)?.isShared === true;
    if (isShared) checkMatchCount(++shared);
    enter(match, container);
    levels.push({ match, container, next: 0, isShared });
  };
  open(start);
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    if (level.next === level.container.items.length) levels.pop();
    else open(childOf(level.match, level.container, level.next++));
  }
}
