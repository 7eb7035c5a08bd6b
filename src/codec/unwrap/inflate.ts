import { Gunzip, Unzlib } from 'fflate';
import { LIMITS, LimitError } from '../value/limits.ts';
import type { Span } from '../value/model.ts';
import { adler32, crc32 } from './checksums.ts';
import { MOST_PADDING_BYTES } from './limits.ts';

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

/** Whether the stream ends with this checksum. Padding or a line break may follow it. */
function endsWithChecksum(bytes: Uint8Array, checksum: number, compression: Compression): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [shortestBody, trailer] = compression === 'gzip' ? [12, 8] : [4, 4];
  for (let at = bytes.length - trailer; at >= Math.max(shortestBody, bytes.length - MOST_PADDING_BYTES); at--)
    if (view.getUint32(at, compression === 'gzip') === checksum) return true;
  return false;
}

/** As much as can be inflated, and whether its checksum shows that to be all of it, unharmed. */
export function inflate(
  bytes: Uint8Array,
  compression: Compression,
  at?: Span,
): { data: Uint8Array; intact: boolean } {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let lastMember = 0;
  const stream = new (compression === 'gzip' ? Gunzip : Unzlib)((chunk: Uint8Array) => {
    size += chunk.length;
    chunks.push(chunk);
  });
  if (stream instanceof Gunzip) stream.onmember = () => (lastMember = size);
  try {
    for (let start = 0; start < bytes.length && size <= LIMITS.inputBytes; start += STEP)
      stream.push(bytes.subarray(start, start + STEP));
  } catch {
    // The checksum decides whether this was damage or only padding after the stream.
  }
  if (size > LIMITS.inputBytes) throw new LimitError('inputBytes', `This ${compression} data, inflated,`, at);
  const data = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    data.set(chunk, offset);
    offset += chunk.length;
  }
  const checksum = compression === 'gzip' ? crc32(data.subarray(lastMember)) : adler32(data);
  return { data, intact: endsWithChecksum(bytes, checksum, compression) };
}

/** Inflates gzip or zlib. Gives nothing for other or damaged bytes, and throws a `LimitError` past the limit. */
export function inflateWithinLimit(bytes: Uint8Array, at?: Span): Uint8Array | undefined {
  const compression = compressionOf(bytes);
  const result = compression && inflate(bytes, compression, at);
  return result?.intact ? result.data : undefined;
}
