import { Gzip } from 'fflate';
import { toUtf8 } from '../src/codec/value/bytes.ts';
import type { Sizes } from './protocol.ts';
import { wholeCharacter } from './windows.ts';

const SLICE_LENGTH = 256 * 1024;

/** Measures a text as UTF-8, plain and gzipped, letting other calls through between slices. */
export async function measure(text: string, isWanted: () => boolean): Promise<Sizes | undefined> {
  const sizes = { bytes: 0, gzipped: 0 };
  const gzip = new Gzip((chunk) => (sizes.gzipped += chunk.length));
  for (let start = 0; ;) {
    const end = wholeCharacter(text, Math.min(start + SLICE_LENGTH, text.length));
    const slice = toUtf8(text.slice(start, end));
    sizes.bytes += slice.length;
    gzip.push(slice, end === text.length);
    if (end === text.length) return sizes;
    start = end;
    await new Promise((resume) => setTimeout(resume));
    if (!isWanted()) return undefined;
  }
}
