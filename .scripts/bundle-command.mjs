import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from './run.mjs';

/**
 * Bundles the command, since Node takes longer over hundreds of modules than the command does over a file.
 * @param {string} outDir Two levels below the package's own folder.
 * @returns {Promise<void>}
 */
export async function bundleCommand(outDir) {
  await build({
    configFile: false,
    root: ROOT,
    publicDir: false,
    logLevel: 'warn',
    ssr: { noExternal: true, external: ['sirv'] },
    build: {
      ssr: true,
      outDir,
      target: 'node20.19',
      minify: true,
      rolldownOptions: { input: { main: 'src/cli/main.ts', child: 'src/cli/whole/child.ts' } },
    },
  });
  chmodSync(join(outDir, 'main.js'), 0o755);
}
