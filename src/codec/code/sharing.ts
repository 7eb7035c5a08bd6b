import { childrenOf, dereference } from '../value/members.ts';
import type { DictValue, Value } from '../value/model.ts';
import { runDeep, type Deep } from '../value/walk.ts';
import { MAX_CODE_LENGTH } from './limits.ts';

export class TooLarge extends Error {}

/** What must be known about a value before any of it is written as code. */
export interface Graph {
  /** Values that are mentioned more than once, and so need a variable. */
  shared: Set<Value>;
  /** Values that a cycle leads back to. */
  reentered: Set<Value>;
  /** Values with a reference somewhere inside. */
  holdingRefs: Set<Value>;
  dicts: DictValue[];
}

/** The fewest characters that the value's own code can take. */
function leastLength(value: Value): number {
  if (value.kind === 'str') return value.value.length + 4;
  if ('text' in value) return value.text.length + 2;
  if ('data' in value) return value.data.length + 4;
  if ('cells' in value) return value.cells.length * 3 + 4;
  return 'items' in value ? value.items.length + 2 : 4;
}

/** Throws `TooLarge` as soon as the code is sure to be, so its cost does not grow with the document. */
export function survey(root: Value): Graph {
  const graph: Graph = {
    shared: new Set(),
    reentered: new Set(),
    holdingRefs: new Set(),
    dicts: [],
  };
  const open = new Set<Value>();
  const done = new Set<Value>();
  let length = 0;

  function* explore(mention: Value): Deep<boolean> {
    const value = dereference(mention);
    const isRef = mention !== value;
    if (isRef) graph.shared.add(value);
    if (open.has(value)) graph.reentered.add(value);
    if (open.has(value) || (done.has(value) && graph.shared.has(value))) return true;
    length += leastLength(value);
    if (length > MAX_CODE_LENGTH) throw new TooLarge();
    if (value.kind === 'dict') graph.dicts.push(value);

    open.add(value);
    for (const child of childrenOf(value)) if (yield explore(child)) graph.holdingRefs.add(value);
    open.delete(value);
    done.add(value);
    return isRef || graph.holdingRefs.has(value);
  }

  runDeep(explore(root));
  return graph;
}
