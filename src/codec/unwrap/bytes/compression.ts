export type Compression = 'gzip' | 'zlib';

/** What the header says. Text can begin like a zlib stream, so only inflating it settles the matter. */
export function compressionOf(bytes: Uint8Array): Compression | undefined {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return 'gzip';
  const isZlib =
    (bytes[0] & 0x8f) === 0x08 && (bytes[1] & 0x20) === 0 && (bytes[0] * 256 + bytes[1]) % 31 === 0;
  return isZlib ? 'zlib' : undefined;
}
