import { joinBytes } from '../../value/bytes.ts';

// Here a chunk is only lent: whoever gives it may overwrite it once the next is asked for.

export type Chunks = AsyncIterable<Uint8Array>;

/** `slice` would not do, since that of Node's Buffer copies nothing. */
export const copyOf = (chunk: Uint8Array): Uint8Array => new Uint8Array(chunk);

/** Joins the first chunks, so that the first one has this many bytes if the input does. */
export async function* withHead(chunks: Chunks, length: number): AsyncGenerator<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array(0);
  for await (const chunk of chunks) {
    const joined: Uint8Array = head?.length ? joinBytes([head, chunk]) : chunk;
    head = head && joined.length < length ? copyOf(joined) : undefined;
    if (!head) yield joined;
  }
  if (head?.length) yield head;
}

/** Chunks of exactly this length but for the last, so that nothing depends on how the input arrived. */
export async function* inBlocks(chunks: Chunks, length: number): AsyncGenerator<Uint8Array> {
  const block = new Uint8Array(length);
  let size = 0;
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length;) {
        const part = chunk.subarray(at, at + length - size);
        at += part.length;
        if (part.length < length) block.set(part, size);
        size = (size + part.length) % length;
        if (size === 0) yield part.length < length ? block : part;
      }
    }
  } catch (failure) {
    // What came before a failure says where it lies.
    if (size > 0) yield block.subarray(0, size);
    throw failure;
  }
  if (size > 0) yield block.subarray(0, size);
}
