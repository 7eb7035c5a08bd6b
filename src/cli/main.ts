import { fileURLToPath } from 'node:url';
import type { Host, Outlet } from './host.ts';
import { run } from './run.ts';
import { standardOutlet } from './standard-outlets.ts';

let stdout: Outlet | undefined;
let stderr: Outlet | undefined;

// Each stream is set up only when it is first asked for.
const host: Host = {
  cwd: process.cwd(),
  env: process.env,
  get stdin() {
    return process.stdin;
  },
  get stdout() {
    return (stdout ??= standardOutlet('stdout'));
  },
  get stderr() {
    return (stderr ??= standardOutlet('stderr'));
  },
  home: fileURLToPath(new URL('../..', import.meta.url)),
  childArguments: [...process.execArgv, fileURLToPath(new URL('child.js', import.meta.url))],
};

void run(process.argv.slice(2), host).then((exitCode) => (process.exitCode = exitCode));
