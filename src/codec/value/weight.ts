import { LIMITS, LimitError } from './limits.ts';
import type { Container, Span, Value } from './model.ts';
import { runDeep, type Deep } from './walk.ts';

function leafWeight(value: Value): number {
  if (value.kind === 'str') return value.value.length + 2;
  if ('text' in value) return value.text.length;
  if ('data' in value) return value.data.length;
  return 'cells' in value ? value.cells.length * 2 : 4;
}

/**
 * Makes a scale that says about how many characters a value takes once every shared node and ref is
 * written out in full. It weighs each container once, so a doubling chain is judged without expanding it.
 */
export function makeScale(): (value: Value) => number {
  const weights = new Map<Value, number>();

  function* weigh(container: Container): Deep<number> {
    // While a container is being weighed, a cycle back to it counts as a short marker.
    weights.set(container, 4);
    let total = 2;
    if (container.kind === 'dict') for (const key of container.keys) total += leafWeight(key) + 1;
    for (const item of container.items) {
      const value = item.kind === 'ref' ? item.target : item;
      total += 1 + ('items' in value ? (weights.get(value) ?? (yield weigh(value))) : leafWeight(value));
    }
    weights.set(container, total);
    return total;
  }

  return (value) => ('items' in value ? (weights.get(value) ?? runDeep(weigh(value))) : leafWeight(value));
}

/** Refuses a value that is larger, written out in full, than any input could be. */
export function checkGrowth(value: Value, subject: string, at: Span = value): void {
  if (makeScale()(value) > LIMITS.growth) throw new LimitError('growth', subject, at);
}
