import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT, succeeds } from './run.mjs';

const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');

rmSync(join(ROOT, 'lib'), { recursive: true, force: true });
// Two projects, so that the library is compiled without Node's types and cannot come to need them.
for (const project of ['tsconfig.lib.json', 'tsconfig.cli.json'])
  if (!succeeds(process.execPath, [tsc, '-p', project])) fail(`${project} did not compile.`);
chmodSync(join(ROOT, 'lib/cli/main.js'), 0o755);
