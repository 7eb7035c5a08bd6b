import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { systemFailure } from '../failures.ts';

/** A temporary file with no name, which is therefore gone however the process ends. */
export class Spool {
  #file: number | undefined;
  #size = 0;
  /** Most inputs are never read again, so a failure to keep one is told only when it matters. */
  #fault: unknown;

  constructor() {
    const path = join(tmpdir(), `roundtrip-${process.pid}-${Math.random().toString(36).slice(2)}`);
    this.#try(() => {
      this.#file = openSync(path, 'wx+', 0o600);
      rmSync(path);
    });
  }

  add(chunk: Uint8Array): void {
    this.#try(() => this.#file !== undefined && writeFileSync(this.#file, chunk));
    this.#size += chunk.length;
  }

  /** May throw a `Failure`. */
  read(): Uint8Array {
    const bytes = Buffer.allocUnsafeSlow(this.#size);
    this.#try(() => this.#file !== undefined && readSync(this.#file, bytes, 0, bytes.length, 0));
    if (this.#fault)
      throw systemFailure(`It has to be read again, but could not be kept in ${tmpdir()}`, this.#fault);
    return bytes;
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }

  #try(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      this.#fault = error;
      this.close();
    }
  }
}
