import { fstatSync, writeSync } from 'node:fs';
import type { Outlet } from './host.ts';

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;

function nodeStream(name: keyof typeof DESCRIPTORS): Outlet {
  // A failed write is told to its own callback. Unheard as an event, it would end the process with a trace.
  return process[name].on('error', () => undefined);
}

/** Writes to a file or a pipe directly, since setting up Node's stream takes longer than converting a small file. */
export function standardOutlet(name: keyof typeof DESCRIPTORS): Outlet {
  const descriptor = DESCRIPTORS[name];
  if (fstatSync(descriptor).isCharacterDevice()) return nodeStream(name);
  let stream: Outlet | undefined;
  return {
    write(data, done) {
      let rest = typeof data === 'string' ? Buffer.from(data) : data;
      try {
        while (!stream && rest.length > 0) rest = rest.subarray(writeSync(descriptor, rest));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return done?.(error as Error);
        // A full pipe that does not block, for which only the stream can wait.
        stream = nodeStream(name);
      }
      return stream ? stream.write(rest, done) : done?.();
    },
  };
}
