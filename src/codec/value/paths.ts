import { fieldsOf } from './members.ts';
import type { Container, Value } from './model.ts';
import { preview } from './preview.ts';
import { visit } from './walk.ts';

/** The positions of the items that lead from the root to a value. Unlike keys, these are never ambiguous. */
export type Address = number[];

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

export function nameStep(name: string): string {
  return IDENTIFIER.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}

/** One step of a path: `.id`, `["a b"]`, `[3]`, or `[(1, 2)]` for a key that is not a string. */
export function pathStep(parent: Container, index: number): string {
  if (parent.kind === 'dict') {
    const key = parent.keys[index];
    return key.kind === 'str' ? nameStep(key.value) : `[${preview(key)}]`;
  }
  const field = fieldsOf(parent)?.[index];
  return field === undefined ? `[${index}]` : nameStep(field);
}

/** The root and each value below it along the address, as far as the address holds. */
export function valuesAlong(root: Value, address: Address): Value[] {
  const values = [root];
  let value = root;
  for (const index of address) {
    if (!('items' in value) || index >= value.items.length) break;
    value = value.items[index];
    values.push(value);
  }
  return values;
}

export function valueAt(root: Value, address: Address): Value | undefined {
  return valuesAlong(root, address)[address.length];
}

export function pathOf(root: Value, address: Address): string {
  const parents = valuesAlong(root, address).slice(0, -1) as Container[];
  return `$${parents.map((parent, depth) => pathStep(parent, address[depth])).join('')}`;
}

/** The inverse of `pathOf`. Of two members with one key, it finds the last, which is the one that readers keep. */
export function addressAt(root: Value, path: string): Address | undefined {
  const address: Address = [];
  let value = root;
  let at = 1;
  while (at < path.length) {
    if (!('items' in value)) return undefined;
    const parent = value;
    const isNext = (step: string): boolean =>
      path.startsWith(step, at) && '.['.includes(path.charAt(at + step.length));
    const index = parent.items.findLastIndex((_, index) => isNext(pathStep(parent, index)));
    if (index < 0) return undefined;
    address.push(index);
    at += pathStep(parent, index).length;
    value = parent.items[index];
  }
  return path.startsWith('$') ? address : undefined;
}

/** An address as a chain that shares its beginning with its neighbours'. The root is `undefined`. */
export interface Trail {
  outer: Trail | undefined;
  index: number;
}

export function addressOf(trail: Trail | undefined): Address {
  const address: Address = [];
  for (let step = trail; step; step = step.outer) address.push(step.index);
  return address.reverse();
}

/** Finds the first place of each wanted node in one walk. Nodes that are not in the tree are left out. */
export function findNodes(root: Value, wanted: ReadonlySet<Value>): Map<Value, Trail | undefined> {
  const found = new Map<Value, Trail | undefined>();
  const trails: (Trail | undefined)[] = [];
  const counts: number[] = [];
  visit(root, (value, depth) => {
    if (found.size === wanted.size) return false;
    const index = depth > 0 ? counts[depth - 1]++ : 0;
    const isWanted = wanted.has(value) && !found.has(value);
    if (!isWanted && !('items' in value)) return false;
    trails[depth] = depth > 0 ? { outer: trails[depth - 1], index } : undefined;
    counts[depth] = 0;
    if (isWanted) found.set(value, trails[depth]);
    return true;
  });
  return found;
}
