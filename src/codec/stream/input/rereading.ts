import type { UnwrapOptions } from '../../unwrap/layer.ts';
import { joinBytes } from '../../value/bytes.ts';
import { copyOf, type Chunks } from './chunks.ts';
import { InputText, UnreadableBytes } from './input-text.ts';

export interface ByteSource {
  /** The bytes from the start, as they are stored. A chunk may be overwritten once the next is asked for. */
  open(): Chunks;
  /** Whether `open` may be called again, as for a file and not for a pipe. */
  reopens: boolean;
}

/** Reads a source from its start more than once: a file always, and a pipe until it has given too much to keep. */
export class Rereading {
  /** How much of a pipe is kept. */
  keptLength = Infinity;
  readonly #source: ByteSource;
  #pipedLength = 0;
  #kept: Uint8Array[] | undefined = [];
  #pipe: AsyncIterator<Uint8Array> | undefined;

  constructor(source: ByteSource) {
    this.#source = source;
  }

  static of(bytes: Uint8Array): Rereading {
    async function* open(): Chunks {
      yield bytes;
    }
    return new Rereading({ open, reopens: true });
  }

  isPast(length: number): boolean {
    return this.#pipedLength > length;
  }

  get canStartAgain(): boolean {
    return this.#kept !== undefined;
  }

  fromStart(): Chunks {
    return this.#source.reopens ? this.#source.open() : this.#replay();
  }

  /** All of the input as it is stored, unless it is longer than this before or after inflating. */
  async holdAll(longest: number, options: UnwrapOptions): Promise<Uint8Array | undefined> {
    const held: Uint8Array[] = [];
    const raw = this.fromStart()[Symbol.asyncIterator]();
    let length = 0;
    const next = async (): Promise<IteratorResult<Uint8Array>> => {
      const step = await raw.next();
      if (!step.done && (length += step.value.length) <= longest) held.push(copyOf(step.value));
      return length > longest ? { done: true, value: undefined } : step;
    };
    try {
      let inflatedLength = 0;
      for await (const chunk of new InputText(options).inflated({ [Symbol.asyncIterator]: () => ({ next }) }))
        if ((inflatedLength += chunk.length) > longest) return undefined;
    } catch (failure) {
      if (!(failure instanceof UnreadableBytes)) throw failure;
      // The whole-document path reports the damage.
      while (length <= longest && !(await next()).done);
    } finally {
      await raw.return?.();
    }
    return length <= longest ? joinBytes(held) : undefined;
  }

  async close(): Promise<void> {
    await this.#pipe?.return?.();
  }

  async *#replay(): AsyncGenerator<Uint8Array> {
    yield* this.#kept?.slice() ?? [];
    const pipe = (this.#pipe ??= this.#source.open()[Symbol.asyncIterator]());
    for (let step = await pipe.next(); !step.done; step = await pipe.next()) {
      if (this.#pipedLength > this.keptLength) this.#kept = undefined;
      this.#pipedLength += step.value.length;
      this.#kept?.push(copyOf(step.value));
      yield step.value;
    }
  }
}
