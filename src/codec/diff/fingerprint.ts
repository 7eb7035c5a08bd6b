import { cellAt, cellCount } from '../value/arrays.ts';
import { toLatin1 } from '../value/bytes.ts';
import type { ArrayValue, Container, Value } from '../value/model.ts';
import { quantityKey } from '../value/numbers.ts';
import { preview } from '../value/preview.ts';
import { typeName } from '../value/type-names.ts';
import { runDeep, type Deep } from '../value/walk.ts';
import { utcOffset } from '../value/zones.ts';

type Leaf = Exclude<Value, Container>;

/** Equal for two leaves of one kind exactly when they mean the same. */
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
      return `${value.name}.${value.member ?? (value.value && preview(value.value, Number.MAX_SAFE_INTEGER))}`;
    case 'ndarray':
    case 'npscalar':
      return `${value.dtype} ${value.shape.join()} ${cellsContent(value)}`;
    default:
      return 'text' in value
        ? value.text
        : preview(value, value.kind === 'ref' ? 80 : Number.MAX_SAFE_INTEGER);
  }
}

function isUtcKey(key: string): boolean {
  return key === 'UTC' || key === 'Etc/UTC';
}

function cellsContent(array: ArrayValue): string {
  const { cells } = array;
  if (!Array.isArray(cells))
    return Array.from(cells as ArrayLike<number | bigint>, (cell) =>
      Object.is(cell, -0) ? '-0' : cell,
    ).join();
  return Array.from({ length: cellCount(array.shape) }, (_, index) => {
    const cell = cellAt(array, index);
    return JSON.stringify(
      'items' in cell ? preview(cell, Number.MAX_SAFE_INTEGER) : cell.kind + leafContent(cell),
    );
  }).join();
}

/**
 * Numbers values so that equal ones get equal numbers, whatever their key order or set order. Each container
 * is numbered once, which keeps the matching of keys, set members and list items linear.
 */
export class Fingerprints {
  readonly #numbers = new Map<string, number>();
  readonly #containers = new Map<Value, number>();

  of(named: Value): number {
    const value = named.kind === 'ref' ? named.target : named;
    if (!('items' in value)) return this.#number(`${value.kind} ${leafContent(value)}`);
    return this.#containers.get(value) ?? runDeep(this.#ofContainer(value));
  }

  *#ofContainer(container: Container): Deep<number> {
    // A cycle back to an unfinished container counts as this marker.
    this.#containers.set(container, -1);
    const parts: (number | string)[] = [];
    for (const [index, named] of container.items.entries()) {
      const item = named.kind === 'ref' ? named.target : named;
      const number =
        'items' in item ? (this.#containers.get(item) ?? (yield this.#ofContainer(item))) : this.of(item);
      parts.push(container.kind === 'dict' ? `${this.of(container.keys[index])}:${number}` : number);
    }
    if (container.kind === 'dict' || container.kind === 'set' || container.kind === 'frozenset') parts.sort();
    const number = this.#number(
      `${container.kind} ${container.kind === 'dict' ? '' : typeName(container)} ${parts.join()}`,
    );
    this.#containers.set(container, number);
    return number;
  }

  #number(description: string): number {
    let number = this.#numbers.get(description);
    if (number === undefined) this.#numbers.set(description, (number = this.#numbers.size));
    return number;
  }
}
