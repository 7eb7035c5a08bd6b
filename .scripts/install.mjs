import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, npm, ROOT } from './run.mjs';

/** @typedef {{ version?: string, optional?: boolean, resolved?: string, engines?: { node: string } }} Locked */

/** @returns {Record<string, Locked>} The lock file's entries by folder. The project's own is at `''`. */
export function lockedPackages() {
  return JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).packages;
}

/**
 * @param {string} folder
 * @returns {string | undefined}
 */
function installedVersion(folder) {
  const manifest = join(ROOT, folder, 'package.json');
  return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : undefined;
}

/**
 * Installs the dependencies, unless each is already there in its locked version.
 * @returns {void}
 */
export function installWhatIsMissing() {
  const { '': project, ...dependencies } = lockedPackages();
  const oldest = project.engines?.node.replace('>=', '') ?? '0';
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0)
    fail(`Roundtrip needs Node.js ${oldest} or later, and this is ${process.versions.node}.`);
  const complete = Object.entries(dependencies).every(
    ([folder, { version, optional }]) => optional || installedVersion(folder) === version,
  );
  if (complete) return;
  console.log('Installing dependencies…');
  npm(['ci', '--include=dev', '--no-audit', '--no-fund']);
}
