import type { Value } from '../../value/model.ts';

/** The names of a module, a function or a loop. */
export class Scope {
  readonly names = new Map<string, Value>();
  readonly outer: Scope | undefined;

  constructor(outer?: Scope) {
    this.outer = outer;
  }

  /** The nearest scope that has the name. */
  ownerOf(name: string): Scope | undefined {
    return this.names.has(name) ? this : this.outer?.ownerOf(name);
  }

  get(name: string): Value | undefined {
    return this.ownerOf(name)?.names.get(name);
  }
}
