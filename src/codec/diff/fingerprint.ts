import { kindOf } from '../value/kinds/table.ts';
import { dereference, innerValues } from '../value/members.ts';
import type { Referent, Value } from '../value/model.ts';
import { preview } from '../value/preview.ts';
import { typeName } from '../value/type-names.ts';
import { hasItems, runDeep, type Deep } from '../value/walk.ts';

/** An enum's value is left out, as one side may lack it. */
function childrenOf(value: Value): Value[] | undefined {
  if (hasItems(value)) return value.items;
  return 'cells' in value ? innerValues(value) : undefined;
}

/** What tells a value from others with the same children. */
function labelOf(value: Referent): string {
  if (!hasItems(value)) return `${value.kind} ${kindOf(value).content(value, preview)}`;
  return value.kind === 'dict' ? 'dict' : `${value.kind} ${typeName(value)}`;
}

/** V8 hashes a string of over 16,383 characters by its length alone, which makes a Map of them quadratic. */
const PIECE_LENGTH = 8192;

/**
 * Numbers values so that equal ones get equal numbers, whatever their key order or set order. Each container
 * is numbered once, which keeps the matching of keys, set members and list items linear.
 */
export class Fingerprints {
  readonly #numbers = new Map<string, number>();
  readonly #parents = new Map<Value, number>();

  of(named: Value): number {
    const value = dereference(named);
    const children = childrenOf(value);
    if (!children) return this.#number(labelOf(value));
    return this.#parents.get(value) ?? runDeep(this.#ofParent(value, children));
  }

  *#ofParent(parent: Referent, children: Value[]): Deep<number> {
    // A cycle back to an unfinished value counts as this marker.
    this.#parents.set(parent, -1);
    const parts: (number | string)[] = [];
    for (const [index, named] of children.entries()) {
      const child = dereference(named);
      const inner = childrenOf(child);
      const number = inner
        ? (this.#parents.get(child) ?? (yield this.#ofParent(child, inner)))
        : this.#number(labelOf(child));
      if (parent.kind === 'dict') parts.push(`${this.of(parent.keys[index])}:${number}`);
      else parts.push(parent.kind === 'record' ? `${parent.fields[index]}:${number}` : number);
    }
    const layout = hasItems(parent) && kindOf(parent).layout;
    if (layout === 'set' || layout === 'keyed') parts.sort();
    const number = this.#number(`${labelOf(parent)} ${parts.join()}`);
    this.#parents.set(parent, number);
    return number;
  }

  #number(description: string): number {
    if (description.length > PIECE_LENGTH) {
      const pieces = Array.from({ length: Math.ceil(description.length / PIECE_LENGTH) }, (_, index) =>
        this.#number(description.slice(index * PIECE_LENGTH, (index + 1) * PIECE_LENGTH)),
      );
      return this.#number(`pieces ${pieces.join()}`);
    }
    let number = this.#numbers.get(description);
    if (number === undefined) this.#numbers.set(description, (number = this.#numbers.size));
    return number;
  }
}
