// Code that only some documents need is a late part. The library has every part from its start
// (`../all-parts.ts`), so its calls are synchronous. The page's worker and the command start with none: work that
// reaches a missing part throws, and `withLateParts` fetches the part and starts the work again. No code may ask
// whether a part is there, and so no result depends on it.

const declared = new Set<LatePart>();

export class LatePart<Content = unknown> {
  /** Follows "the code for": `YAML`, `Python programs`. */
  readonly name: string;
  readonly #fetch: () => Promise<Content>;
  #content: Content | undefined;
  #hasFailed = false;

  constructor(name: string, fetch: () => Promise<Content>) {
    this.name = name;
    this.#fetch = fetch;
    declared.add(this);
  }

  /** May throw `MissingParts`, so it is called only once the part is sure to be needed, and before any lasting change. */
  get(): Content {
    if (this.#content === undefined) throw new MissingParts([this]);
    return this.#content;
  }

  /** For a program that has imported the content itself. */
  provide(content: Content): this {
    this.#content = content;
    return this;
  }

  async load(): Promise<void> {
    try {
      this.#content ??= await this.#fetch();
    } catch (cause) {
      this.#hasFailed = true;
      throw new FetchFailure(this, cause);
    }
  }

  /** Asks for several parts in one round of fetching. May throw `MissingParts`. */
  static need(parts: readonly LatePart[]): void {
    const missing = parts.filter((part) => part.#content === undefined);
    if (missing.length > 0) throw new MissingParts(missing);
  }

  /** As `need`, before work too long to start again. A part that cannot be fetched is no failure until it is used. */
  static prefer(parts: readonly LatePart[]): void {
    const missing = parts.filter((part) => part.#content === undefined && !part.#hasFailed);
    if (missing.length > 0) throw new MissingParts(missing, true);
  }
}

export class MissingParts extends Error {
  readonly parts: readonly LatePart[];
  readonly areOptional: boolean;

  constructor(parts: readonly LatePart[], areOptional = false) {
    const names = parts.map(({ name }) => name).join(', ');
    super(`The code for ${names} is not loaded. Import all-parts.ts, or call this within withLateParts.`);
    this.parts = parts;
    this.areOptional = areOptional;
  }
}

export class FetchFailure extends Error {
  override readonly name = 'FetchFailure';

  constructor(part: LatePart, cause: unknown) {
    super(`The code for ${part.name} could not be fetched. Check the connection.`, { cause });
  }
}

/**
 * Does work that may need parts, and starts it again when they have arrived. Rejects with a `FetchFailure` if one
 * does not. `onWait` hears of each wait, counted from 1.
 */
export async function withLateParts<T>(
  work: () => T | Promise<T>,
  onWait?: (round: number) => void,
): Promise<T> {
  const awaited = new Set<MissingParts>();
  for (;;) {
    try {
      return await work();
    } catch (error) {
      // Work that keeps a rejected promise would give the same error for ever.
      if (!(error instanceof MissingParts) || awaited.has(error)) throw error;
      awaited.add(error);
      const loads = error.parts.map((part) => part.load());
      onWait?.(awaited.size);
      await (error.areOptional ? Promise.allSettled(loads) : Promise.all(loads));
    }
  }
}

/** Fetches every part, and those that they declare in turn. A failure matters only to work that needs the part. */
export async function loadAllParts(): Promise<void> {
  for (let begun = 0; begun < declared.size;) {
    const parts = [...declared].slice(begun);
    begun = declared.size;
    await Promise.allSettled(parts.map((part) => part.load()));
  }
}

/** The parts of the modules that have been imported so far. */
export function declaredParts(): LatePart[] {
  return [...declared];
}
