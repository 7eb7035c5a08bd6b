import type { Call } from '../arguments/parse.ts';
import type { Host } from '../host.ts';
import type { Reporter } from '../report/reporter.ts';

export interface Context {
  call: Call;
  host: Host;
  reporter: Reporter;
}

/** Gives the exit code, or nothing to leave that to whether an error was told. */
export type Runner = (context: Context) => Promise<1 | undefined>;
