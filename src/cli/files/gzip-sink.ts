import { createGzip } from 'node:zlib';
import { CHUNK } from '../limits.ts';
import type { Sink } from './sink.ts';

/** One gzip member, compressed on another thread on its way to a sink. A file may hold several in a row. */
class Member {
  readonly #gzip = createGzip({ chunkSize: CHUNK });
  readonly #drained: Promise<void>;
  readonly #settled: Promise<unknown>;
  #wake: ((reason: unknown) => void) | undefined;

  constructor(sink: Sink) {
    this.#drained = (async () => {
      for await (const chunk of this.#gzip) await sink.write(chunk);
    })();
    // A failure to write surfaces in the call that is waiting, or in the next one.
    this.#settled = this.#drained.catch((error) => this.#wake?.(error));
  }

  async write(data: Uint8Array | string): Promise<void> {
    await new Promise((resolve) => this.#gzip.write(data, (this.#wake = resolve)));
    if (this.#gzip.destroyed) await this.#drained;
  }

  end(): Promise<void> {
    this.#gzip.end();
    return this.#drained;
  }

  async abandon(): Promise<void> {
    this.#gzip.destroy();
    await this.#settled;
  }
}

export function gzipSink(inner: Sink): Sink {
  let member: Member | undefined;
  const close = async (how: 'end' | 'abandon'): Promise<void> => {
    await member?.[how]();
    member = undefined;
  };
  return {
    write: (data) => (member ??= new Member(inner)).write(data),
    async mark() {
      await close('end');
      const takeBack = await inner.mark();
      return takeBack && (() => close('abandon').then(takeBack));
    },
    async commit() {
      // Even no data at all needs a header.
      member ??= new Member(inner);
      await close('end');
      await inner.commit();
    },
    discard: () => close('abandon').then(() => inner.discard()),
  };
}
