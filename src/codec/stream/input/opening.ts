import { LINE_FEED, SPACE } from '../../syntax/scanning/characters.ts';
import { copyOf, type Chunks } from './chunks.ts';

/**
 * Whether, within this many bytes, the first line ends a value and the next begins one. No one JSON document does
 * that, so a text that is not JSON Lines either loses nothing by being taken for it.
 */
export async function opensAsLines(text: Chunks, length: number): Promise<boolean> {
  let left = length;
  let last: number | undefined;
  let isPastLine = false;
  for await (const chunk of text) {
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte === LINE_FEED) isPastLine = last !== undefined;
      if (byte <= SPACE) continue;
      if (isPastLine) return /^[\]}"\w][[{"\dtfn-]$/.test(String.fromCharCode(last ?? 0, byte));
      // Only the end of the line matters.
      const lineEnd = chunk.indexOf(LINE_FEED, at);
      const end = lineEnd < 0 ? chunk.length : lineEnd;
      last = chunk.subarray(at, end).findLast((each) => each > SPACE);
      at = end - 1;
    }
    if ((left -= chunk.length) <= 0) break;
  }
  return false;
}

/** The first byte that is not white space, and all of the text still to be read. */
export async function withFirstByte(text: Chunks): Promise<{ first: number | undefined; chunks: Chunks }> {
  const iterator = text[Symbol.asyncIterator]();
  const opening: Uint8Array[] = [];
  let first: number | undefined;
  while (first === undefined) {
    const step = await iterator.next();
    if (step.done) break;
    opening.push(copyOf(step.value));
    first = step.value.find((byte) => byte > SPACE);
  }
  async function* again(): Chunks {
    yield* opening.splice(0);
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { first, chunks: again() };
}
