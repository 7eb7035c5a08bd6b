import { LIMITS, LimitError } from '../value/limits.ts';
import { member } from '../value/members.ts';
import type { Value } from '../value/model.ts';
import { hasItems, visit } from '../value/walk.ts';
import { EXTENSIONS } from './extensions.ts';

// `dumps` and `loads` count a JavaScript value's own levels in jsonplus, and not those that its tag adds.

/** The levels that a tag's object counts for. A Map's makes up for its pairs, which lie in a list. */
const TAG_LEVELS: ReadonlyMap<string, number> = new Map([
  ...['set', 'datetime', ...EXTENSIONS.map(({ tag }) => tag)].map((tag) => [tag, 0] as const),
  ['Map', -1],
]);

/** The most levels of JSON that can count as no more than the limit. */
export const DEEPEST_TAGGED_JSON = LIMITS.nesting * 3 + 1;

export const levelsOfTag = (tag: string): number => TAG_LEVELS.get(tag) ?? 1;

function levelsOf(json: Value): number {
  const tag = json.kind === 'dict' && member(json, '__value__') && member(json, '__class__');
  return tag && tag.kind === 'str' ? levelsOfTag(tag.value) : 1;
}

/** Throws a `LimitError` for jsonplus that nests too deeply. */
export function checkLevels(json: Value, subject: string): void {
  const levels = [0];
  visit(json, (value, depth) => {
    if (!hasItems(value)) return;
    levels[depth + 1] = levels[depth] + levelsOf(value);
    if (levels[depth + 1] > LIMITS.nesting || depth >= DEEPEST_TAGGED_JSON)
      throw new LimitError('nesting', subject, value);
  });
}
