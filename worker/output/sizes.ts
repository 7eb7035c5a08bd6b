import { Gzip } from 'fflate';
import { toUtf8 } from '../../src/codec/value/bytes.ts';
import type { Sizes } from '../protocol.ts';
import { inSlices } from '../slices.ts';
import { wholeCharacter } from '../windows.ts';

const STEP_LENGTH = 256 * 1024;

/** Measures a text as UTF-8, plain and gzipped, letting other calls through. */
export async function measure(text: string, isWanted: () => boolean): Promise<Sizes | undefined> {
  const sizes = { bytes: 0, gzipped: 0 };
  const gzip = new Gzip((chunk) => (sizes.gzipped += chunk.length));
  let start = 0;
  const step = (): boolean => {
    const end = wholeCharacter(text, Math.min(start + STEP_LENGTH, text.length));
    const bytes = toUtf8(text.slice(start, end));
    sizes.bytes += bytes.length;
    gzip.push(bytes, end === text.length);
    start = end;
    return end < text.length;
  };
  return (await inSlices(step, isWanted)) ? sizes : undefined;
}
