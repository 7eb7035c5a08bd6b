import { closeSync, open, read, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { LIMITS } from '../../codec/value/limits.ts';
import { systemFailure } from '../failures.ts';
import type { Host } from '../host.ts';
import { CHUNK, SMALL_INPUT } from '../limits.ts';
import { statOf, type Source } from './sources.ts';

function unreadable(error: unknown): never {
  throw systemFailure('Cannot read it', error);
}

/** From a position, or with `null` from wherever the file stands, which is all that a named pipe allows. */
async function* chunksOf(file: number, from: number | null): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafeSlow(CHUNK);
  for (let position = from; ;) {
    const { bytesRead } = await promisify(read)(file, buffer, 0, CHUNK, position);
    if (bytesRead === 0) return;
    if (position !== null) position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

/** The bytes of one input, whose start has been read to see how large it is. Its methods may throw a `Failure`. */
export class Intake {
  readonly source: Source;
  /** All of a short input, or else its start. */
  head: Uint8Array = new Uint8Array();
  isShort = false;
  /** Absent for a pipe, which can be read only once. */
  size: number | undefined;
  #file: number | undefined;
  #pipe: AsyncIterator<Uint8Array> | undefined;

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
      await intake.#pipe?.return?.();
      if (intake.#file !== undefined) closeSync(intake.#file);
    }
  }

  /** From the start. Each chunk's memory may be used again for the next. */
  async *chunks(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < this.head.length; at += CHUNK) yield this.head.subarray(at, at + CHUNK);
    if (this.isShort) return;
    const rest = this.#pipe ?? chunksOf(this.#file as number, this.head.length);
    for (let next; !(next = await rest.next().catch(unreadable)).done;) yield next.value;
  }

  /** Gives nothing for an input that is longer than `longest`. */
  async whole(longest: number = LIMITS.inputBytes): Promise<Uint8Array | undefined> {
    if ((this.size ?? 0) > longest) return undefined;
    const copies: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of this.chunks()) {
      if ((length += chunk.length) > longest) return undefined;
      copies.push(Buffer.from(chunk));
    }
    return Buffer.concat(copies);
  }

  async #start(host: Host): Promise<void> {
    const { path } = this.source;
    const stats = path === undefined ? undefined : statOf(path);
    this.size = stats?.isFile() ? stats.size : undefined;
    if (path !== undefined && this.size !== undefined && this.size <= SMALL_INPUT) {
      this.head = readFileSync(path);
      this.isShort = true;
      return;
    }
    this.#file = path === undefined ? undefined : await promisify(open)(path, 'r');
    const chunks = this.#file === undefined ? host.stdin[Symbol.asyncIterator]() : chunksOf(this.#file, null);
    if (this.size === undefined) this.#pipe = chunks;
    const copies: Uint8Array[] = [];
    for (let length = 0; length <= SMALL_INPUT && !this.isShort;) {
      const { done = false, value } = await chunks.next();
      this.isShort = done;
      if (done) break;
      copies.push(Buffer.from(value));
      length += value.length;
    }
    this.head = Buffer.concat(copies);
  }
}
