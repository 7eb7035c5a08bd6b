import { copyOf, type Chunks } from '../input/chunks.ts';

export interface ByteSink {
  /** The bytes are overwritten once it has settled. */
  write(bytes: Uint8Array): Promise<void> | void;
  /** Takes back all that was written. A file can, and a pipe cannot. */
  reset?(): Promise<void> | void;
}

/** Compares bytes, as they come, with those of an earlier output. */
class Comparison {
  readonly #earlier: AsyncIterator<Uint8Array>;
  #rest: Uint8Array = new Uint8Array(0);

  constructor(earlier: Chunks) {
    this.#earlier = earlier[Symbol.asyncIterator]();
  }

  async matches(bytes: Uint8Array): Promise<boolean> {
    for (let at = 0; at < bytes.length;) {
      if (this.#rest.length === 0) {
        const step = await this.#earlier.next();
        if (step.done) return false;
        this.#rest = step.value;
      }
      const rest = this.#rest;
      const length = Math.min(rest.length, bytes.length - at);
      for (let index = 0; index < length; index++) if (rest[index] !== bytes[at + index]) return false;
      this.#rest = rest.subarray(length);
      at += length;
    }
    return true;
  }

  async close(): Promise<void> {
    await this.#earlier.return?.();
  }
}

/**
 * Gives the sink the output of one pass after another. Where bytes cannot be taken back, the pass that gave them is
 * run again beside the new one, and if the two agree that far, the new one goes on from there.
 */
export class Outlet {
  readonly #sink: ByteSink;
  readonly #heldLength: number;
  #given = 0;
  #giveAgain: (() => Chunks) | undefined;

  constructor(sink: ByteSink, heldLength: number) {
    this.#sink = sink;
    this.#heldLength = heldLength;
  }

  /** False when this output departs from what has been given. `again` gives the same output anew. */
  async pour(output: Chunks | Uint8Array[], again?: () => Chunks): Promise<boolean> {
    if (this.#given > 0 && this.#sink.reset) {
      await this.#sink.reset();
      this.#given = 0;
    }
    let unmatched = this.#given;
    const comparison = unmatched > 0 && this.#giveAgain ? new Comparison(this.#giveAgain()) : undefined;
    const held: Uint8Array[] = [];
    let room = this.#given === 0 ? this.#heldLength : -1;
    try {
      for await (const chunk of output) {
        const repeated = Math.min(unmatched, chunk.length);
        if (repeated > 0 && !(await comparison?.matches(chunk.subarray(0, repeated)))) return false;
        unmatched -= repeated;
        if (repeated === chunk.length) continue;
        room -= chunk.length;
        if (room >= 0) held.push(copyOf(chunk));
        else await this.#give([...held.splice(0), chunk.subarray(repeated)], again);
      }
    } finally {
      await comparison?.close();
    }
    await this.#give(held, again);
    return unmatched === 0;
  }

  async #give(chunks: Uint8Array[], again: (() => Chunks) | undefined): Promise<void> {
    for (const chunk of chunks) {
      this.#given += chunk.length;
      this.#giveAgain = again;
      await this.#sink.write(chunk);
    }
  }
}
