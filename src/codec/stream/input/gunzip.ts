// pako, since the platforms' own inflaters refuse or silently drop the members that follow padding.
import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
  ZStream,
} from 'pako';

/** The largest window, with a gzip header and trailer. */
const GZIP_WINDOW_BITS = 15 + 16;
const OUTPUT_BYTES = 1 << 16;
const GZIP_FIRST_BYTE = 0x1f;
/** Tape archives pad with zeros, and shells add a line break. */
const PADDING: ReadonlySet<number> = new Set([0, 0x0a, 0x0d, 0x20]);

/** Inflates any number of gzip members in a row. */
export class Gunzip {
  isDamaged = false;
  /** How many bytes followed that are neither compressed data nor padding. */
  surplus = 0;
  readonly #stream = new ZStream();
  #isInMember = true;

  constructor() {
    zlibInflateInit2(this.#stream, GZIP_WINDOW_BITS);
    this.#stream.output = new Uint8Array(OUTPUT_BYTES);
  }

  get isIntact(): boolean {
    return !this.isDamaged && !this.#isInMember;
  }

  /** Each chunk that it gives is overwritten by the next. */
  *inflate(bytes: Uint8Array): Generator<Uint8Array> {
    const stream = this.#stream;
    Object.assign(stream, { input: bytes, next_in: 0, avail_in: bytes.length });
    while (!this.isDamaged && (this.#isInMember || this.#startsMember())) {
      Object.assign(stream, { next_out: 0, avail_out: OUTPUT_BYTES });
      const status = zlibInflate(stream, Z_NO_FLUSH);
      if (stream.next_out > 0) yield stream.output.subarray(0, stream.next_out);
      if (status === Z_STREAM_END) this.#isInMember = false;
      else if (status !== Z_OK && status !== Z_BUF_ERROR) this.isDamaged = true;
      else if (stream.avail_out > 0) return;
    }
  }

  #startsMember(): boolean {
    const stream = this.#stream;
    for (; this.surplus === 0 && PADDING.has(stream.input[stream.next_in]); stream.avail_in--)
      stream.next_in++;
    this.#isInMember = this.surplus === 0 && stream.input[stream.next_in] === GZIP_FIRST_BYTE;
    if (this.#isInMember) zlibInflateReset(stream);
    else this.surplus += stream.avail_in;
    return this.#isInMember;
  }
}
