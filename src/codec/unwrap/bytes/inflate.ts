import { Gunzip, gunzipSync, Unzlib } from 'fflate';
import { joinBytes } from '../../value/bytes.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Span } from '../../value/model.ts';
import { adler32, crc32 } from './checksums.ts';
import { compressionOf, type Compression } from './compression.ts';

/** Deflate expands about a thousandfold at most, so one step cannot overshoot the limit by much. */
const STEP = 1 << 14;
const GZIP_TRAILER_BYTES = 8;
const SHORTEST_GZIP_BODY_BYTES = 12;
const SHORTEST_ZLIB_BODY_BYTES = 4;
const ZLIB_TAIL_BYTES = 1024;

export interface Inflated {
  /** As much as could be inflated. */
  data: Uint8Array;
  /** Whether every checksum and length shows that to be all of it, unharmed. */
  intact: boolean;
  /** How many bytes follow that are neither compressed data nor padding. */
  surplus: number;
}

/** The output so far, kept under the limit. */
class Sink {
  readonly chunks: Uint8Array[] = [];
  size = 0;
  readonly #overflow: () => LimitError;

  constructor(overflow: () => LimitError) {
    this.#overflow = overflow;
  }

  readonly take = (chunk: Uint8Array): void => {
    this.size += chunk.length;
    this.chunks.push(chunk);
  };

  pour(stream: Gunzip | Unzlib, bytes: Uint8Array): void {
    try {
      for (let start = 0; start < bytes.length && this.size <= LIMITS.inputBytes; start += STEP)
        stream.push(bytes.subarray(start, start + STEP));
    } catch {
      // The checksum decides whether this was damage or only padding after the stream.
    }
    if (this.size > LIMITS.inputBytes) throw this.#overflow();
  }
}

/** The end of the first trailer from `from` on that has these bytes, or nothing. */
function endOfTrailer(bytes: Uint8Array, trailer: Uint8Array, from: number): number | undefined {
  for (let at = bytes.indexOf(trailer[0], from); at >= 0; at = bytes.indexOf(trailer[0], at + 1))
    if (trailer.every((byte, index) => bytes[at + index] === byte)) return at + trailer.length;
  return undefined;
}

/** Tape archives pad with zeros, and shells add a line break. */
function skipPadding(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] === 0 || bytes[at] === 0x0a || bytes[at] === 0x0d || bytes[at] === 0x20) at++;
  return at;
}

function gzipTrailer(chunks: Uint8Array[]): Uint8Array {
  let [crc, length] = [0, 0];
  for (const chunk of chunks) [crc, length] = [crc32(chunk, crc), length + chunk.length];
  return new Uint8Array(Uint32Array.of(crc, length).buffer);
}

/** An empty member's trailer is all zeros, which any padding would pass for. */
function isWellFormed(emptyMember: Uint8Array): boolean {
  try {
    gunzipSync(emptyMember);
    return true;
  } catch {
    return false;
  }
}

/** A gzip file is any number of members in a row, each with its own checksum and length. */
function inflateMembers(bytes: Uint8Array, sink: Sink): Omit<Inflated, 'data'> {
  let intact = true;
  let rest = bytes;
  // fflate goes from one member to the next, but stops at padding between them.
  while (rest[0] === 0x1f && (rest[1] ?? 0x8b) === 0x8b) {
    const run = rest;
    let member = { start: 0, chunk: sink.chunks.length };
    const endOfMember = (from: number, to?: number): number | undefined =>
      endOfTrailer(run.subarray(0, to), gzipTrailer(sink.chunks.slice(member.chunk)), from);
    const stream = new Gunzip(sink.take);
    stream.onmember = (start) => {
      intact &&= endOfMember(start - GZIP_TRAILER_BYTES, start) !== undefined;
      member = { start, chunk: sink.chunks.length };
    };
    sink.pour(stream, run);
    const end = endOfMember(member.start + SHORTEST_GZIP_BODY_BYTES);
    const isEmpty = sink.chunks.slice(member.chunk).every((chunk) => chunk.length === 0);
    if (end === undefined || (isEmpty && !isWellFormed(run.subarray(member.start, end))))
      return { intact: false, surplus: 0 };
    rest = run.subarray(skipPadding(run, end));
  }
  return { intact, surplus: rest.length };
}

/** May throw a `LimitError`. */
export function inflate(bytes: Uint8Array, compression: Compression, at?: Span): Inflated {
  const sink = new Sink(() => new LimitError('inputBytes', `This ${compression} data, inflated,`, at));
  if (compression === 'gzip') return { ...inflateMembers(bytes, sink), data: joinBytes(sink.chunks) };
  sink.pour(new Unzlib(sink.take), bytes);
  const data = joinBytes(sink.chunks);
  let unpadded = bytes.length;
  while (bytes[unpadded - 1] === 0) unpadded--;
  // Four bytes could turn up anywhere in a long stream by chance, so only its end is searched.
  const trailer = new Uint8Array(Uint32Array.of(adler32(data)).buffer).reverse();
  const end = endOfTrailer(bytes, trailer, Math.max(SHORTEST_ZLIB_BODY_BYTES, unpadded - ZLIB_TAIL_BYTES));
  return { data, intact: end !== undefined, surplus: bytes.length - skipPadding(bytes, end ?? bytes.length) };
}

/** Inflates gzip or zlib. Gives nothing for other or damaged bytes, and throws a `LimitError` past the limit. */
export function inflateWithinLimit(bytes: Uint8Array, at?: Span): Uint8Array | undefined {
  const compression = compressionOf(bytes);
  const result = compression && inflate(bytes, compression, at);
  return result?.intact ? result.data : undefined;
}
