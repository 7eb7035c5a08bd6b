import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCommand } from './bundle-command.mjs';
import { fail, ROOT, succeeds } from './run.mjs';

const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');

rmSync(join(ROOT, 'lib'), { recursive: true, force: true });
// Without Node's types, so that the library cannot come to need them.
if (!succeeds(process.execPath, [tsc, '-p', 'tsconfig.lib.json'])) fail('The library did not compile.');
await bundleCommand(join(ROOT, 'lib/cli'));
