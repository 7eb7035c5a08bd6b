import type { Value } from '../../value/model.ts';

/**
 * What a parse noticed on its way. A walk over a large tree costs a third as much as parsing it did, and
 * this often shows that the walk would find nothing.
 */
export interface Inventory {
  /** The keys of every object, once for each shape. */
  keyLists: Value[][];
  /** Marks the low byte of the first code unit of every string value. */
  initials: Uint8Array;
  longestInteger: number;
}

const inventories = new WeakMap<Value, Inventory>();

export function rememberInventory(root: Value, inventory: Inventory): void {
  inventories.set(root, inventory);
}

/** Present only for the root of a document that the strict parser read whole. */
export function inventoryOf(root: Value): Inventory | undefined {
  return inventories.get(root);
}

export function mayStartWith({ initials }: Inventory, prefix: string): boolean {
  return prefix === '' || initials[prefix.charCodeAt(0) & 0xff] === 1;
}
