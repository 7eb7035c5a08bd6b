import type { Value } from '../value/model.ts';
import { visitThroughout } from '../value/walk.ts';

/** An address, a URL, a long number, a date, an id, a sentence or a person's name. */
const LIKE_DATA =
  /\w@\w|:\/\/\w|\d{5}|\d[.:/-]\d+[.:/-]\d|[\da-f]{8}-|\S \S+ \S|^\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}/u;

function keysLikeData(root: Value | undefined): Set<string> {
  const found = new Set<string>();
  if (!root) return found;
  visitThroughout(root, (value) => {
    if (value.kind !== 'dict') return;
    for (const key of value.keys) if (key.kind === 'str' && LIKE_DATA.test(key.value)) found.add(key.value);
  });
  return found;
}

/** The keys that masking has kept, and that their owner may well think of as values. */
export function tellingKeys(original: Value | undefined, masked: Value | undefined): string[] {
  const kept = keysLikeData(masked);
  return [...keysLikeData(original)].filter((key) => kept.has(key));
}
