import { open, type FileHandle } from 'node:fs/promises';
import { LIMITS } from '../../codec/value/limits.ts';
import { systemFailure } from '../failures.ts';
import type { Host } from '../host.ts';
import { CHUNK, SMALL_INPUT } from '../limits.ts';
import type { Source } from './sources.ts';
import type { Spool } from './spool.ts';

async function* chunksOf(file: FileHandle, from: number | null): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafeSlow(CHUNK);
  for (let position = from; ;) {
    const { bytesRead } = await file.read(buffer, 0, CHUNK, position);
    if (bytesRead === 0) return;
    if (position !== null) position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

/**
 * The bytes of one input, which can be taken a chunk at a time and then, if that does not do, once more whole.
 * Its methods may throw a `Failure`.
 */
export class Intake {
  readonly source: Source;
  /** All of a small input, or else its start. */
  head: Uint8Array = new Uint8Array();
  /** Absent for a pipe that has not ended. */
  size: number | undefined;
  /** How many bytes have been read. */
  position = 0;
  #file: FileHandle | undefined;
  #isRegular = false;
  #rest: AsyncIterator<Uint8Array> | undefined;
  #spool: Spool | undefined;

  private constructor(source: Source) {
    this.source = source;
  }

  /** Opens a source for the length of `work`. */
  static async use<T>(source: Source, host: Host, work: (intake: Intake) => Promise<T>): Promise<T> {
    const intake = new Intake(source);
    try {
      await intake.#start(host).catch(unreadable);
      return await work(intake);
    } finally {
      await intake.#rest?.return?.();
      await intake.#file?.close();
      intake.#spool?.close();
    }
  }

  /** Whether `head` is all there is. */
  get isShort(): boolean {
    return this.size === this.head.length;
  }

  /** Whether the input is known to be too large to be read whole. */
  get isPastLimit(): boolean {
    return Math.max(this.size ?? 0, this.position) > LIMITS.inputBytes;
  }

  /** Each chunk's memory may be used again for the next. */
  async *chunks(): AsyncGenerator<Uint8Array> {
    for (let start = 0; start < this.head.length; start += CHUNK)
      yield this.head.subarray(start, start + CHUNK);
    for (let chunk = await this.#next(); chunk; chunk = await this.#next()) {
      if (!this.#isRegular) await this.#keep(chunk);
      yield chunk;
    }
  }

  /** Gives nothing past the input size limit. */
  async whole(): Promise<Uint8Array | undefined> {
    if (this.isShort) return this.head;
    if (this.isPastLimit) return undefined;
    const copies = [this.head];
    if (this.#isRegular && this.#file) {
      this.#rest = chunksOf(this.#file, (this.position = this.head.length));
    } else if (this.#spool) copies.push(this.#spool.read());
    for (let chunk = await this.#next(); chunk; chunk = await this.#next()) {
      if (this.isPastLimit) return undefined;
      copies.push(Buffer.from(chunk));
    }
    return Buffer.concat(copies);
  }

  async #start(host: Host): Promise<void> {
    const { path } = this.source;
    const file = (this.#file = path === undefined ? undefined : await open(path));
    const stats = await file?.stat();
    this.#isRegular = stats?.isFile() ?? false;
    if (this.#isRegular) this.size = stats?.size;
    this.#rest = file ? chunksOf(file, null) : host.stdin[Symbol.asyncIterator]();
    const copies: Uint8Array[] = [];
    for (let chunk; this.position <= SMALL_INPUT && (chunk = await this.#next());)
      copies.push(Buffer.from(chunk));
    this.head = Buffer.concat(copies);
  }

  async #next(): Promise<Uint8Array | undefined> {
    const next = await this.#rest?.next().catch(unreadable);
    if (next && !next.done) {
      this.position += next.value.length;
      return next.value;
    }
    this.size = this.position;
    return undefined;
  }

  /** A pipe cannot be read twice, so what has passed is kept on disk for as long as it could be read whole. */
  async #keep(chunk: Uint8Array): Promise<void> {
    this.#spool ??= new (await import('./spool.ts')).Spool();
    if (this.isPastLimit) this.#spool.close();
    else this.#spool.add(chunk);
  }
}

function unreadable(error: unknown): never {
  throw systemFailure('Cannot read it', error);
}
