import type { Writing } from '../encodings/engine/encoding.ts';
import type { Shape } from '../encodings/engine/shapes.ts';
import type { Value } from '../value/model.ts';

/** Source that is the same for every value, or that is made from one. */
type Source = string | ((value: Value) => string);

/** One `if` of a default function or a replacer: its source, and what that source does. */
export interface Branch {
  takes(value: Value): boolean;
  test: Source;
  result: Source;
  /** Stands in for `result` when values that pass one test need different ones. */
  general?: string;
  /** The import that the source needs. */
  needs?: string;
  write(value: Value, writing: Writing): Shape;
}

export function sourceOf(source: Source, value: Value): string {
  return typeof source === 'string' ? source : source(value);
}

export interface Clause {
  test: string;
  result: string;
  needs?: string;
}

/** The branches that one value needs. Until it is closed it takes on each that it is asked for. */
export class Hook {
  readonly #branches: readonly Branch[];
  readonly #clauses = new Map<Branch, Map<string, Clause>>();
  #isClosed = false;

  /** The first branch that takes a value has it, and the source tests them in the same order. */
  constructor(branches: readonly Branch[]) {
    this.#branches = branches;
  }

  get clauses(): Clause[] {
    return this.#branches.flatMap((branch) => [...(this.#clauses.get(branch)?.values() ?? [])]);
  }

  /** From now on it does what its source does, so another reading of a class can show that source to fail. */
  close(): void {
    this.#isClosed = true;
  }

  write(value: Value, writing: Writing): Shape | undefined {
    const branch = this.#branches.find((each) => each.takes(value));
    if (!branch) return undefined;
    const test = sourceOf(branch.test, value);
    if (!this.#isClosed) this.#add(branch, test, sourceOf(branch.result, value));
    return this.#clauses.get(branch)?.has(test) ? branch.write(value, writing) : undefined;
  }

  #add(branch: Branch, test: string, result: string): void {
    const clauses = this.#clauses.get(branch) ?? new Map<string, Clause>();
    const isShared = (clauses.get(test)?.result ?? result) !== result;
    clauses.set(test, { test, result: (isShared && branch.general) || result, needs: branch.needs });
    this.#clauses.set(branch, clauses);
  }
}
