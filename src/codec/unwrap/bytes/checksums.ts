// fflate inflates without checking these, so a flipped bit would pass as data.

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** `before` is the checksum of the data that precedes this. */
export function crc32(data: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let index = 0; index < data.length; index++) crc = CRC_TABLE[(crc ^ data[index]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

const ADLER_MODULUS = 65_521;
/** Few enough bytes that neither sum leaves the range of small integers. */
const ADLER_BLOCK = 2048;

export function adler32(data: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let index = 0; index < data.length;) {
    for (const end = Math.min(index + ADLER_BLOCK, data.length); index < end; index++)
      high += low += data[index];
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}
