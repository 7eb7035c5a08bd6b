import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from './run.mjs';

/**
 * Leaves a package's `require` of a JSON file as it is, with the file beside the bundle. The tables of the Asian code
 * pages are a third of the bundle's weight, and are then read only for a file in one of them.
 * @param {string} outDir
 * @returns {import('vite').Plugin}
 */
function tablesApart(outDir) {
  /** @type {Map<string, string>} */
  const tables = new Map();
  return {
    name: 'tables-apart',
    enforce: 'pre',
    resolveId(name, importer) {
      if (!importer || !/^\.\/[\w.-]+\.json$/.test(name)) return undefined;
      tables.set(name, join(importer, '..', name));
      return { id: name, external: true };
    },
    writeBundle: () => tables.forEach((path, name) => copyFileSync(path, join(outDir, name))),
  };
}

/** V8 keeps only the functions that have run, so the command first converts a file of each common kind. */
const SAMPLES = {
  'a.json': '{"id": 1, "name": "é", "rows": [{"price": 1.5, "tags": [true, null]}]}',
  'b.jsonl': '{"id": 1}\n{"id": 2}\n',
  'c.py': "{'at': datetime.date(2031, 3, 9), 'fee': Decimal('1.10'), 'box': (1, 2)}",
  'd.js': "const order = { id: 1n, tags: new Set(['a']) };",
  'e.yaml': 'name: a\nports:\n  - 80\n',
  'f.jsn': '{ a: { n: 1 }, b(a): {} }',
};

const SAVE_CACHES = `
const { scripts } = require(process.argv[1]);
process.on('exit', () => scripts.forEach((script, path) => fs.writeFileSync(path, script.createCachedData())));`;

/**
 * Writes the caches that `src/cli/launcher.ts` reads.
 * @param {string} launcher
 * @returns {void}
 */
function cacheCompiledCode(launcher) {
  const cwd = mkdtempSync(join(tmpdir(), 'roundtrip-build-'));
  try {
    for (const [name, text] of Object.entries(SAMPLES)) writeFileSync(join(cwd, name), text);
    // A cache holds only under the V8 flags that it was made with.
    const env = { ...process.env, NODE_OPTIONS: '' };
    const args = ['-e', SAVE_CACHES, launcher, 'convert', ...Object.keys(SAMPLES)];
    execFileSync(process.execPath, args, { cwd, env, stdio: 'pipe' });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/**
 * Bundles the command, since Node takes longer over hundreds of modules than the command does over a file. It is
 * CommonJS, which Node starts sooner, and the late parts are files of their own.
 * @param {string} outDir An absolute path, two levels below the package's own folder.
 * @returns {Promise<void>}
 */
export async function bundleCommand(outDir) {
  await build({
    configFile: false,
    root: ROOT,
    publicDir: false,
    logLevel: 'warn',
    plugins: [tablesApart(outDir)],
    ssr: { noExternal: true, external: ['sirv'] },
    build: {
      ssr: true,
      outDir,
      emptyOutDir: true,
      target: 'node20.19',
      minify: true,
      rolldownOptions: {
        input: { main: 'src/cli/launcher.ts', command: 'src/cli/main.ts', child: 'src/cli/whole/child.ts' },
        output: {
          format: 'cjs',
          entryFileNames: '[name].js',
          chunkFileNames: '[name]-[hash].js',
          dynamicImportInCjs: false,
        },
      },
    },
  });
  writeFileSync(join(outDir, 'package.json'), '{ "type": "commonjs" }\n');
  chmodSync(join(outDir, 'main.js'), 0o755);
  cacheCompiledCode(join(outDir, 'main.js'));
}
