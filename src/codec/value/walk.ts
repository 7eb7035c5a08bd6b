import { dereference, innerValues } from './members.ts';
import type { Container, RefValue, Value } from './model.ts';

// Nothing here recurses: a browser worker's stack holds about 3,000 small frames, and tags multiply depth.

/** As `'items' in value`, which engines do not cache once they have seen many kinds of node. */
export function hasItems(value: Value): value is Container {
  return (value as Partial<Container>).items !== undefined;
}

/** Visits every node in document order, not following refs. Return false to skip a node's children. */
export function visit(root: Value, enter: (value: Value, depth: number) => unknown): void {
  const outerItems: Value[][] = [];
  const outerNext: number[] = [];
  let items = [root];
  let next = 0;
  for (;;) {
    if (next < items.length) {
      const value = items[next++];
      if (enter(value, outerItems.length) === false || !hasItems(value)) continue;
      outerItems.push(items);
      outerNext.push(next);
      items = value.items;
      next = 0;
    } else {
      const outer = outerItems.pop();
      if (!outer) return;
      items = outer;
      next = outerNext.pop() ?? 0;
    }
  }
}

/** Whether the root, or any value below it, passes the test. */
export function holds(root: Value, test: (value: Value) => boolean): boolean {
  let found = false;
  visit(root, (value) => !(found ||= test(value)));
  return found;
}

/** The values that a ref points at, from anywhere in the tree or its keys. */
export function refTargets(root: Value): Set<Value> {
  const targets = new Set<Value>();
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    visit(next, (value) => {
      if (value.kind === 'ref') targets.add(dereference(value));
      if (value.kind === 'dict') for (const key of value.keys) if (key.kind !== 'str') pending.push(key);
    });
  }
  return targets;
}

type Change = (value: Value, original: Value) => Value;

interface Rebuilding {
  original: Container;
  next: number;
  /** A copy of the items, made when the first one changes. */
  changed: Value[] | undefined;
}

/**
 * Rebuilds a tree from the inside out: `change` sees each node after its children, and the node that it
 * was before they changed. Untouched subtrees are shared. For a tree that may hold refs use `transformGraph`.
 */
export function transform(root: Value, change: Change): Value {
  if (!hasItems(root)) return change(root, root);
  const stack: Rebuilding[] = [];
  let top: Rebuilding = { original: root, next: 0, changed: undefined };
  for (;;) {
    let before: Value;
    let after: Value;
    if (top.next < top.original.items.length) {
      before = top.original.items[top.next];
      if (hasItems(before)) {
        stack.push(top);
        top = { original: before, next: 0, changed: undefined };
        continue;
      }
      after = change(before, before);
    } else {
      before = top.original;
      after = change(top.changed ? { ...top.original, items: top.changed } : before, before);
      const outer = stack.pop();
      if (!outer) return after;
      top = outer;
    }
    if (after !== before) (top.changed ??= top.original.items.slice())[top.next] = after;
    top.next++;
  }
}

/** The node with `rebuild` applied where walks do not go: to keys, an enum's value and an array's objects. */
function withInsides(value: Value, rebuild: (inner: Value) => Value): Value {
  const all = (values: Value[]): Value[] => {
    const changed = values.map(rebuild);
    return changed.every((inner, index) => inner === values[index]) ? values : changed;
  };
  if (value.kind === 'dict' && value.keys.some((key) => key.kind !== 'str')) {
    const keys = all(value.keys);
    return keys === value.keys ? value : { ...value, keys };
  }
  if (value.kind === 'ndarray' && value.dtype === 'object' && Array.isArray(value.cells)) {
    const cells = all(value.cells);
    return cells === value.cells ? value : { ...value, cells };
  }
  if (value.kind !== 'enum' || !value.value) return value;
  const inner = rebuild(value.value);
  return inner === value.value ? value : { ...value, value: inner };
}

/** `changeInside` is for the places where walks do not go. A ref or its target may lie there all the same. */
function rebuildGraph(root: Value, change: Change, changeInside: Change): Value {
  const refs: RefValue[] = [];
  /** Each node that changed, and then what it became. */
  const changes: Value[] = [];
  const rebuildInside = (inner: Value): Value => rebuild(inner, changeInside);
  const rebuild = (tree: Value, step: Change): Value =>
    transform(tree, (value, original) => {
      const { kind } = value;
      if (kind === 'ref') return refs[refs.push({ ...value }) - 1];
      const hasInsides = kind === 'dict' || kind === 'enum' || kind === 'ndarray';
      const changed = step(hasInsides ? withInsides(value, rebuildInside) : value, original);
      if (changed !== original) changes.push(original, changed);
      return changed;
    });
  const result = rebuild(root, change);
  const targets = new Map(refs.map(({ target }) => [target, target]));
  for (let index = 0; index < changes.length && targets.size > 0; index += 2)
    if (targets.has(changes[index])) targets.set(changes[index], changes[index + 1]);
  for (const ref of refs) ref.target = targets.get(ref.target) ?? ref.target;
  return result;
}

/** Like `transform`, and each ref then points at what its target became. */
export function transformGraph(root: Value, change: Change): Value {
  return rebuildGraph(root, change, (value) => value);
}

/** Like `transformGraph`, and also where walks do not go: into keys, an enum's value and an array's objects. */
export function transformThroughout(root: Value, change: (value: Value) => Value): Value {
  return rebuildGraph(root, change, change);
}

/** Visits every node in no set order, keys, an enum's value and an array's objects included. */
export function visitThroughout(root: Value, enter: (value: Value) => void): void {
  const pending = [root];
  let knownKeys: Value[] | undefined;
  for (let next = pending.pop(); next; next = pending.pop()) {
    visit(next, (value) => {
      enter(value);
      const { kind } = value;
      if (kind === 'dict' && value.keys !== knownKeys)
        for (const key of (knownKeys = value.keys)) if (key.kind !== 'str' || key.standIn) pending.push(key);
      if (kind === 'enum' || kind === 'ndarray')
        for (const inner of innerValues(value) ?? []) pending.push(inner);
    });
  }
}

/** A recursive computation written as a generator, which yields each inner call in place of making it. */
export type Deep<T> = Generator<Deep<T>, T, T>;

/** Runs a `Deep` computation on the heap, so that its depth is not bound by the call stack. */
export function runDeep<T>(task: Deep<T>): T {
  const waiting: Deep<T>[] = [];
  let current = task;
  let step = current.next();
  for (;;) {
    if (step.done) {
      const caller = waiting.pop();
      if (!caller) return step.value;
      current = caller;
      step = current.next(step.value);
    } else {
      waiting.push(current);
      current = step.value;
      step = current.next();
    }
  }
}
