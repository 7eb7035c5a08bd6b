import { PipeClosed, systemFailure } from '../failures.ts';
import type { Host } from '../host.ts';

/** Where output goes. Its methods may throw a `Failure` or a `PipeClosed`. */
export interface Sink {
  /** Resolves once the data is taken, so that a slow reader holds the work back and its memory may be used again. */
  write(data: Uint8Array | string): Promise<void>;
  /** Gives a way to take back all that is written from now on, where there is one. */
  mark(): Promise<(() => Promise<void>) | undefined>;
  /** Makes what was written the output. */
  commit(): Promise<void>;
  /** Takes back whatever can be taken back. After `commit` it does nothing. */
  discard(): Promise<void>;
}

export function standardOutput(host: Host): Sink {
  return {
    write: (data) =>
      new Promise((resolve, reject) =>
        host.stdout.write(data, (error) =>
          error ? reject(systemFailure('Cannot write to standard output', error)) : resolve(),
        ),
      ),
    mark: async () => undefined,
    commit: async () => undefined,
    discard: async () => undefined,
  };
}

/** Prints a command's whole answer. Its exit code stands whether or not anyone reads to the end. */
export async function print(text: string, host: Host): Promise<void> {
  try {
    await standardOutput(host).write(text);
  } catch (error) {
    if (!(error instanceof PipeClosed)) throw error;
  }
}
