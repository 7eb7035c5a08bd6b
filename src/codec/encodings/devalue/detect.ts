import { member } from '../../value/members.ts';
import type { ListValue, Value } from '../../value/model.ts';
import type { Detection, Prospect } from '../engine/encoding.ts';
import { Malformed } from '../engine/reader.ts';
import { mixesKinds, strengthOf, type Census } from '../javascript/flat-table.ts';
import { readLeaf } from './leaves.ts';
import { actionTable, hasNodes, isDataResponse } from './sveltekit.ts';
import { CONSTANTS, isBuiltInTag, LEAF_TAGS, VIEW_TAGS } from './tags.ts';

/** Nuxt's reducers, which stand at the root of every payload that it writes. */
const NUXT_TAGS = new Set(['Reactive', 'ShallowReactive', 'Ref', 'ShallowRef']);

function tagOf(entry: Value): string | undefined {
  const head = entry.kind === 'list' ? entry.items.at(0) : undefined;
  return head?.kind === 'str' ? head.value : undefined;
}

/** A table's heading, such as `["Date", "Amount"]`, is not. */
function isWrittenLeaf(tag: string, texts: Value[]): boolean {
  try {
    return texts.length <= (tag === 'RegExp' ? 2 : 1) && !!readLeaf(tag, texts);
  } catch (fault) {
    if (fault instanceof Malformed) return false;
    throw fault;
  }
}

/** The places in an entry that must hold indexes, or nothing if no writer would give it. */
function mentionsIn(entry: Value): Value[] | undefined {
  if (entry.kind !== 'list') return entry.kind === 'dict' ? entry.items : [];
  const { items } = entry;
  const tag = tagOf(entry);
  if (tag === undefined) {
    const isSparse = items[0]?.kind === 'int' && Number(items[0].text) === CONSTANTS.sparse;
    return isSparse ? items.filter((_, position) => position > 1 && position % 2 === 1) : items;
  }
  if (LEAF_TAGS.has(tag)) return isWrittenLeaf(tag, items.slice(1)) ? [] : undefined;
  if (VIEW_TAGS.has(tag)) return items.slice(1, 2);
  if (tag === 'null') return items.filter((_, position) => position > 0 && position % 2 === 0);
  return tag === 'Set' || tag === 'Map' || items.length === 2 ? items.slice(1) : undefined;
}

/** Nothing unless the indexes count through every entry depth first, as the writer numbers them. */
function censusOf(table: Value, isCut = false): Census | undefined {
  if (table.kind !== 'list') return undefined;
  const { items: entries } = table;
  const census = { entries, inObjects: 0, inAll: 0 };
  const open: Iterator<Value, undefined>[] = [];
  let numbered = 0;
  for (let index = 0; ;) {
    if (index === numbered) {
      if (isCut && index === entries.length) return census;
      const mentions = index < entries.length ? mentionsIn(entries[numbered++]) : undefined;
      if (!mentions) return undefined;
      open.push(mentions.values());
      if (entries[index].kind === 'dict') census.inObjects += mentions.length;
      census.inAll += mentions.length;
    } else if (!(index < numbered && index > CONSTANTS.sparse)) return undefined;
    let mention = open.at(-1)?.next().value;
    while (!mention && open.pop()) mention = open.at(-1)?.next().value;
    if (!mention) return numbered === entries.length ? census : undefined;
    index = mention.kind === 'int' ? Number(mention.text) : NaN;
  }
}

const COUNTING = 'its numbers are indexes that count through all of its entries';

function detect(root: Value): string | undefined {
  if (isDataResponse(root)) return 'it has the "type" and "nodes" of SvelteKit\'s __data.json';
  const census = censusOf(actionTable(root) ?? root);
  const tag = census?.entries.map(tagOf).find((name) => name && (isBuiltInTag(name) || NUXT_TAGS.has(name)));
  if (tag) return `${COUNTING}, and one has the tag "${tag}"`;
  return census && (actionTable(root) || strengthOf(census) === 'strong') ? COUNTING : undefined;
}

const isEntry = (entry: Value): boolean => mentionsIn(entry)?.every(({ kind }) => kind === 'int') ?? false;

function tableInParts(first: ListValue, part: ListValue): Prospect {
  if (!part.items.every(isEntry) || (part === first && !censusOf(first, true))) return 'ruled-out';
  return mixesKinds(first, part) || part.items.some(tagOf) ? 'likely' : 'open';
}

function rootInParts(first: Value, part: Value): Prospect {
  if (part.kind === 'dict') {
    const data = member(part, 'data');
    return hasNodes(part) || (data?.kind === 'list' && tableInParts(data, data) === 'likely')
      ? 'likely'
      : 'open';
  }
  if (first.kind !== 'list' || part.kind !== 'list') return 'ruled-out';
  return hasNodes(first.items[0]) ? 'likely' : tableInParts(first, part);
}

export const DETECTION: Detection = {
  root: detect,
  rootInParts,
  hint(root) {
    const census = censusOf(root);
    return census && strengthOf(census) && COUNTING;
  },
};
