import { JsonPrinter, type JsonStyle } from '../../syntax/print-json.ts';
import { dict, list, nullValue } from '../../value/build.ts';
import type { Container, Value } from '../../value/model.ts';
import { primitiveJson, type Primitive } from './shapes.ts';

/** Where the writer puts JSON, in document order. `source` is the value that it stands for; a tag's parts have none. */
export interface JsonOutput {
  primitive(primitive: Primitive, source: Value | undefined): void;
  scalar(json: Value, source: Value | undefined): void;
  /** No member at all in an object, and null anywhere else. */
  omit(source: Value | undefined): void;
  /** A list has no `keys`. `itself` is the source, if it is this JSON for as long as its items are their own. */
  open(keys: Value[] | undefined, source: Value | undefined, itself: Container | undefined): void;
  close(): void;
}

/** Hears, for each JSON node that is not itself a node of the value, which value it stands for. */
export interface Origins {
  set(json: Value, source: Value): unknown;
}

/** An open container. Levels are reused from one container to the next. */
interface Level {
  keys: Value[] | undefined;
  source: Value | undefined;
  itself: Container | undefined;
  /** Where its items begin among the pending values. */
  base: number;
  /** The positions of the members to leave out. */
  omitted: Set<number> | undefined;
}

/** Makes a tree, which shares every part that the encoding left as it was. */
export class JsonTree implements JsonOutput {
  readonly #origins: Origins | undefined;
  readonly #levels: Level[] = [];
  readonly #pending: Value[] = [];
  #depth = 0;
  #count = 0;

  constructor(origins?: Origins) {
    this.#origins = origins;
  }

  get root(): Value {
    return this.#pending[0];
  }

  primitive(primitive: Primitive, source: Value | undefined): void {
    this.scalar(primitiveJson(primitive), source);
  }

  scalar(json: Value, source: Value | undefined): void {
    if (source && json !== source) this.#origins?.set(json, source);
    this.#pending[this.#count++] = json;
  }

  omit(source: Value | undefined): void {
    const level = this.#depth > 0 ? this.#levels[this.#depth - 1] : undefined;
    if (level?.keys) (level.omitted ??= new Set()).add(this.#count - level.base);
    this.scalar(nullValue(), source);
  }

  open(keys: Value[] | undefined, source: Value | undefined, itself: Container | undefined): void {
    const base = this.#count;
    if (this.#depth === this.#levels.length)
      this.#levels.push({ keys, source, itself, base, omitted: undefined });
    const level = this.#levels[this.#depth++];
    level.keys = keys;
    level.source = source;
    level.itself = itself;
    level.base = base;
    level.omitted = undefined;
  }

  close(): void {
    const level = this.#levels[--this.#depth];
    const { itself, base, source } = level;
    const json = itself && this.#arePending(itself.items, base) ? itself : this.#build(level);
    this.#count = base;
    this.scalar(json, source);
  }

  #arePending(items: Value[], base: number): boolean {
    for (let index = 0; index < items.length; index++)
      if (items[index] !== this.#pending[base + index]) return false;
    return true;
  }

  #build({ keys, base, omitted }: Level): Value {
    const items = this.#pending.slice(base, this.#count);
    if (!keys) return list(items);
    if (!omitted) return dict(keys, items);
    const stays = (_: Value, index: number): boolean => !omitted.has(index);
    return dict(keys.filter(stays), items.filter(stays));
  }
}

/** Prints the JSON as it comes, so that none of it outlives its turn. */
export class JsonText implements JsonOutput {
  readonly printer: JsonPrinter;

  constructor(style: JsonStyle) {
    this.printer = new JsonPrinter(style);
  }

  primitive(primitive: Primitive): void {
    this.printer.advance();
    if (typeof primitive === 'string') this.printer.string(primitive);
    else this.printer.scalar(primitiveJson(primitive));
  }

  scalar(json: Value): void {
    this.printer.advance();
    this.printer.scalar(json);
  }

  omit(): void {
    this.printer.skip();
  }

  open(keys: Value[] | undefined): void {
    this.printer.advance();
    this.printer.open(keys);
  }

  close(): void {
    this.printer.close();
  }
}
