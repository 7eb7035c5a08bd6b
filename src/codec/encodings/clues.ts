// An encoding's own `detection` comes with its code, which is a late part. Its clue is at hand from the start, and
// says whether there is anything for that detection to look at. A clue may be generous, which costs a fetch, but
// what it turns away is never detected.

import { member } from '../value/members.ts';
import type { Value } from '../value/model.ts';
import { isAttribute, isItem, ITEM_HOLDERS } from './dynamodb/types.ts';

export interface Clue {
  /** Passes every key that `detection.key` does. */
  key?: RegExp;
  /** Strings that start with this are given to `detection.string`. */
  prefix?: string;
  /** Passes every document of which `detection.root` or `detection.hint` may have something to say. */
  root?(value: Value): boolean;
}

/** What the first entry of a table of values holds. */
function firstMentions(root: Value): Value[] {
  const first = root.kind === 'list' ? root.items.at(0) : undefined;
  return first?.kind === 'list' || first?.kind === 'dict' ? first.items : [];
}

const has = (value: Value, key: string): boolean => value.kind === 'dict' && member(value, key) !== undefined;

export const SUPERJSON_CLUE: Clue = { key: /^json$/, root: (root) => has(root, 'json') };

export const DEVALUE_CLUE: Clue = {
  root(root) {
    const first = root.kind === 'list' ? root.items.at(0) : undefined;
    // SvelteKit's responses hold tables, and a streamed one is the first of several lines.
    const response = first ?? root;
    if (has(response, 'type') && (has(response, 'nodes') || has(response, 'status'))) return true;
    const mentions = firstMentions(root);
    const isTagged = first?.kind === 'list' && mentions.at(0)?.kind === 'str';
    const indexes = first?.kind === 'list' ? mentions.slice(0, 1) : mentions;
    return isTagged || (indexes.length > 0 && indexes.every(({ kind }) => kind === 'int'));
  },
};

export const FLATTED_CLUE: Clue = {
  root(root) {
    const texts = firstMentions(root).filter((item) => item.kind === 'str');
    return texts.length > 0 && texts.every(({ value }) => /^\d+$/.test(value));
  },
};

export const DYNAMODB_CLUE: Clue = {
  key: new RegExp(`^(?:${[...ITEM_HOLDERS].join('|')})$`),
  root: (root) =>
    root.kind === 'list'
      ? root.items.length > 0 && root.items.every(isItem)
      : root.kind === 'dict' && root.items.length > 0 && (isItem(root) || isAttribute(root)),
};

export const EJSON_CLUE: Clue = {
  key: /^\$(?:oid|date|number[A-Z]\w+|binary|uuid|regularExpression|timestamp|dbPointer|minKey|maxKey)$/,
};
