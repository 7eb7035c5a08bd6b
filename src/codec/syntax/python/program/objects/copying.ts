import type { Value } from '../../../../value/model.ts';
import { isMutable, type Runtime, unsupported } from './runtime.ts';

/** What each defaultdict calls for a missing key. */
export const factories = new WeakMap<Value, Value>();

export function shallowCopy(run: Runtime, value: Value): Value {
  if (!('items' in value)) return 'cells' in value ? { ...value, cells: value.cells.slice() } : { ...value };
  run.growItems(value.items.length);
  const copy = { ...value, items: [...value.items] };
  if (copy.kind === 'dict') copy.keys = [...copy.keys];
  if ('fields' in copy) copy.fields = [...copy.fields];
  const [type, factory] = [run.classes.get(value), factories.get(value)];
  if (type) run.classes.set(copy, type);
  if (factory) factories.set(copy, factory);
  return copy;
}

export function deepCopy(run: Runtime, root: Value): Value {
  const copies = new Map<Value, Value>();
  for (const value of run.reachable([root])) {
    if (run.lazies.has(value) || run.classes.get(value)?.oddity) unsupported();
    const isKept = !('items' in value) && !isMutable(value) && !/^(?:date|time|uuid|path)/.test(value.kind);
    if (!isKept) copies.set(value, shallowCopy(run, value));
  }
  for (const copy of copies.values())
    if ('items' in copy) copy.items = copy.items.map((item) => copies.get(item) ?? item);
  return copies.get(root) ?? root;
}
