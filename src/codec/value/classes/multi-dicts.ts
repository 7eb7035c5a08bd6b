import { list } from '../build.ts';
import type { DictValue, Value } from '../model.ts';
import { contentsOfPairs, fieldsDict, sequenceItems } from './contents.ts';
import type { Contents } from './row.ts';

// What Django's and Werkzeug's dicts with several values for a key have in common.

export const listed = (item: Value): Value[] => sequenceItems(item) ?? [item];

/** Gathers the values of each key, in the order of the keys' first places. */
export function groupByKey(pairs: Iterable<[string, Value]>): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const [key, item] of pairs) if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  return groups;
}

export const pairsIn = ({ fields, items }: Contents): [string, Value][] =>
  fields.map((field, index) => [field, items[index]]);

export const listsOf = (groups: Map<string, Value[]>): Contents =>
  contentsOfPairs([...groups].map(([key, items]) => [key, list(items)]));

export const picking = ({ fields, items }: Contents, place: number): DictValue =>
  fieldsDict({ fields, items: items.map((item) => listed(item).at(place) ?? item) });

/** Keeps every value of a key only where there are several. */
export const losslessly = ({ fields, items }: Contents): Value =>
  fieldsDict({ fields, items: items.map((item) => (listed(item).length === 1 ? listed(item)[0] : item)) });
