import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {boolean}
 */
export function succeeds(command, args, options) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/**
 * Runs npm, and ends this script if it fails.
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {void}
 */
export function npm(args, options) {
  // On Windows `npm` is a batch file, which cannot be started without a shell; its script can.
  const script = process.env.npm_execpath;
  const done = script?.endsWith('npm-cli.js')
    ? succeeds(process.execPath, [script, ...args], options)
    : succeeds('npm', args, options);
  if (!done) fail(`"npm ${args.join(' ')}" failed.`);
}
