import { Gunzip, Unzlib } from 'fflate';
import { LIMITS, LimitError } from '../value/limits.ts';
import type { Span } from '../value/model.ts';

export type Compression = 'gzip' | 'zlib';

/** Deflate expands about a thousandfold at most, so one step cannot overshoot the limit by much. */
const STEP = 1 << 14;

/** What the header says. Text can begin like a zlib stream, so only inflating it settles the matter. */
export function compressionOf(bytes: Uint8Array): Compression | undefined {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return 'gzip';
  const isZlib =
    (bytes[0] & 0x8f) === 0x08 && (bytes[1] & 0x20) === 0 && (bytes[0] * 256 + bytes[1]) % 31 === 0;
  return isZlib ? 'zlib' : undefined;
}

/** As much as can be inflated, and whether that is all of it. */
export function inflate(
  bytes: Uint8Array,
  compression: Compression,
  at?: Span,
): { data: Uint8Array; intact: boolean } {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let intact = true;
  const stream = new (compression === 'gzip' ? Gunzip : Unzlib)((chunk: Uint8Array) => {
    size += chunk.length;
    chunks.push(chunk);
  });
  for (let start = 0; intact && start < bytes.length; start += STEP) {
    try {
      stream.push(bytes.subarray(start, start + STEP), start + STEP >= bytes.length);
    } catch {
      intact = false;
    }
    if (size > LIMITS.inputBytes)
      throw new LimitError('inputBytes', `This ${compression} data, inflated,`, at);
  }
  const data = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    data.set(chunk, offset);
    offset += chunk.length;
  }
  return { data, intact };
}

/** Inflates gzip or zlib. Gives nothing for other or damaged bytes, and throws a `LimitError` past the limit. */
export function inflateWithinLimit(bytes: Uint8Array, at?: Span): Uint8Array | undefined {
  const compression = compressionOf(bytes);
  const result = compression && inflate(bytes, compression, at);
  return result?.intact ? result.data : undefined;
}
