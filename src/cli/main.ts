import { fileURLToPath } from 'node:url';
import type { Host, Outlet } from './host.ts';
import { run } from './run.ts';

/** A failed write is told to its own callback. Unheard as an event, it would end the process with a trace. */
function heard(outlet: Outlet): Outlet {
  return outlet.listenerCount('error') > 0 ? outlet : outlet.on('error', () => undefined);
}

// Node sets up each standard stream when it is first asked for, which takes milliseconds.
const host: Host = {
  cwd: process.cwd(),
  env: process.env,
  get stdin() {
    return process.stdin;
  },
  get stdout() {
    return heard(process.stdout);
  },
  get stderr() {
    return heard(process.stderr);
  },
  home: fileURLToPath(new URL('../..', import.meta.url)),
  childArguments: [...process.execArgv, fileURLToPath(new URL('child.js', import.meta.url))],
};

void run(process.argv.slice(2), host).then((exitCode) => (process.exitCode = exitCode));
