import type { Span, Value } from './model.ts';

/** Holds many containers' items in a form that costs the garbage collector little, and makes their nodes. */
export interface ItemSource {
  itemsAt(place: number): Value[];
}

/**
 * A list, set or dict whose items are made when they are first asked for. Keeping a node for every value would cost
 * more than all the rest of `dumps` or `loads`, so those never ask. To any other code it is an ordinary node, though a
 * spread copies `items` only once they have been read.
 */
export class LazyContainer {
  readonly kind: 'list' | 'set' | 'dict';
  readonly start: number;
  readonly end: number;
  readonly keys: Value[] | undefined;
  readonly source: ItemSource;
  readonly place: number;

  constructor(
    kind: LazyContainer['kind'],
    { start, end }: Span,
    keys: Value[] | undefined,
    source: ItemSource,
    place: number,
  ) {
    this.kind = kind;
    this.start = start;
    this.end = end;
    this.keys = keys;
    this.source = source;
    this.place = place;
  }

  get items(): Value[] {
    const items = this.source.itemsAt(this.place);
    Object.defineProperty(this, 'items', { value: items, enumerable: true });
    return items;
  }
}
