import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { normalizePath, type Plugin } from 'vite';

const ALL_PARTS = new URL('../src/codec/all-parts.ts', import.meta.url);
const CATALOG = new URL('../worker/catalog.ts', import.meta.url);

/** Replaces the worker's catalog with its result, which takes every encoding's code to work out. */
export function readyCatalog(): Plugin {
  const program = `
    await import(${JSON.stringify(ALL_PARTS)});
    const { catalog } = await import(${JSON.stringify(CATALOG)});
    console.log(JSON.stringify(catalog()));`;
  return {
    name: 'ready-catalog',
    apply: 'build',
    async load(id) {
      if (id !== normalizePath(fileURLToPath(CATALOG))) return undefined;
      const flags = ['--import', 'tsx', '--input-type=module', '--eval', program];
      const { stdout } = await promisify(execFile)(process.execPath, flags);
      return `export const catalog = () => (${stdout});`;
    },
  };
}
