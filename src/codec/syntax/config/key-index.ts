import { indexOfKey } from '../../value/members.ts';
import type { DictValue, StrValue, Value } from '../../value/model.ts';

const FEW_KEYS = 12;

/** The key of a member in a config language, where every key is a string. */
export function keyAt(object: DictValue, index: number): StrValue {
  return object.keys[index] as StrValue;
}

export function append(object: DictValue, key: Value, value: Value): void {
  object.keys.push(key);
  object.items.push(value);
}

/** Finds members by name in constant time, also in objects that are still growing. */
export class KeyIndex {
  readonly #tables = new Map<Value[], { positions: Map<string, number>; count: number }>();

  /** The position of the last member with this name, or -1. */
  find(object: DictValue, name: string): number {
    const { keys } = object;
    if (keys.length <= FEW_KEYS) return indexOfKey(object, name);
    let table = this.#tables.get(keys);
    if (!table) this.#tables.set(keys, (table = { positions: new Map(), count: 0 }));
    for (; table.count < keys.length; table.count++)
      table.positions.set(keyAt(object, table.count).value, table.count);
    return table.positions.get(name) ?? -1;
  }
}
