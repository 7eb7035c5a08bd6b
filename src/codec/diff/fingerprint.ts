import { toLatin1 } from '../value/bytes.ts';
import { dereference, innerValues } from '../value/members.ts';
import type { ArrayValue, Kind, Leaf, Value } from '../value/model.ts';
import { quantityKey } from '../value/numbers.ts';
import { preview } from '../value/preview.ts';
import { typeName } from '../value/type-names.ts';
import { runDeep, type Deep } from '../value/walk.ts';
import { utcOffset } from '../value/zones.ts';

/** Equal for two leaves of one type when they mean the same. The values inside a leaf are left out. */
export function leafContent(value: Leaf): string {
  switch (value.kind) {
    case 'str':
      return value.value;
    case 'int':
      return value.text === '-0' ? '0' : value.text;
    case 'float':
      return quantityKey(value.text);
    case 'bytes':
    case 'bytearray':
      return toLatin1(value.data);
    case 'binary':
      return `${value.subtype} ${toLatin1(value.data)}`;
    case 'time':
    case 'datetime': {
      // One offset held by another zone class, or under another label, is the same time.
      const { zone } = value;
      const place =
        zone?.kind === 'named' && !isUtcKey(zone.key) ? zone.key : zone?.kind === 'local' ? 'local' : '';
      const day = value.kind === 'datetime' ? `${value.year}-${value.month}-${value.day}` : '';
      const fold = place ? 0 : (value.fold ?? 0);
      return `${day} ${value.hour}:${value.minute}:${value.second}.${value.microsecond} ${utcOffset(value)} ${place} ${fold}`;
    }
    case 'enum':
      return `${value.name}.${value.member ?? (value.value && preview(value.value))}`;
    case 'ndarray':
    case 'npscalar':
      return `${value.dtype} ${value.shape.join()} ${numericContent(value)}`;
    default:
      return 'text' in value ? value.text : preview(value, Number.MAX_SAFE_INTEGER);
  }
}

function isUtcKey(key: string): boolean {
  return key === 'UTC' || key === 'Etc/UTC';
}

function numericContent({ cells }: ArrayValue): string {
  return Array.isArray(cells)
    ? ''
    : toLatin1(new Uint8Array(cells.buffer, cells.byteOffset, cells.byteLength));
}

const UNORDERED = new Set<Kind>(['dict', 'record', 'set', 'frozenset']);

/** An enum's value is left out, as one side may lack it. */
function childrenOf(value: Value): Value[] | undefined {
  if ('items' in value) return value.items;
  return 'cells' in value ? innerValues(value) : undefined;
}

/** What tells a value from others with the same children. */
function labelOf(value: Value): string {
  if (!('items' in value)) return `${value.kind} ${leafContent(value)}`;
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

  *#ofParent(parent: Value, children: Value[]): Deep<number> {
    // A cycle back to an unfinished value counts as this marker.
    this.#parents.set(parent, -1);
    const parts: (number | string)[] = [];
    for (const [index, named] of children.entries()) {
      const child = dereference(named);
      const inner = childrenOf(child);
      const number = inner
        ? (this.#parents.get(child) ?? (yield this.#ofParent(child, inner)))
        : this.of(child);
      if (parent.kind === 'dict') parts.push(`${this.of(parent.keys[index])}:${number}`);
      else parts.push(parent.kind === 'record' ? `${parent.fields[index]}:${number}` : number);
    }
    if (UNORDERED.has(parent.kind)) parts.sort();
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
