import { createGzip } from 'node:zlib';
import type { Sink } from './sink.ts';

/** Compresses what is written, on another thread, on its way to `inner`. */
export function gzipSink(inner: Sink): Sink {
  const gzip = createGzip({ chunkSize: 1 << 18 });
  const drained = (async () => {
    for await (const chunk of gzip) await inner.write(chunk);
  })();
  // A failure to write surfaces in the call that is waiting, or in the next one.
  let wake: ((reason: unknown) => void) | undefined;
  const settled = drained.catch((error) => wake?.(error));
  return {
    async write(data) {
      await new Promise((resolve) => {
        wake = resolve;
        gzip.write(data, resolve);
      });
      if (gzip.destroyed) await drained;
    },
    async commit() {
      gzip.end();
      await drained;
      await inner.commit();
    },
    async discard() {
      gzip.destroy();
      await settled;
      await inner.discard();
    },
  };
}
