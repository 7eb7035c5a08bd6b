#!/usr/bin/env node
// The package's `bin`. Compiling the bundle takes as long as starting Node does, so the build leaves V8's compiled form
// beside each file. V8 passes over one that another version made, and compiles as usual.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** By the path of each one's cache, for the build to write. */
export const scripts = new Map<string, Script>();

const modules = new Map<string, { exports: unknown }>();

/** `require`, for the bundle's own files. Node 22 has `module.enableCompileCache` for this, but Node 20 does not. */
function load(name: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the bundle is CommonJS
  if (!/^\.\/.*\.js$/.test(name)) return require(name);
  const known = modules.get(name);
  if (known) return known.exports;
  const module = { exports: {} };
  modules.set(name, module);
  const filename = join(__dirname, name);
  const cache = `${filename}.cache`;
  const script = new Script(
    `(function (exports, require, module, __filename) {${readFileSync(filename, 'utf8')}\n})`,
    {
      filename,
      cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
    },
  );
  scripts.set(cache, script);
  script.runInThisContext()(module.exports, load, module, filename);
  return module.exports;
}

load('./command.js');
