import { spawn, spawnSync } from 'node:child_process';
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
 * On Windows `npm` is a batch file, which cannot be started without a shell; its script can.
 * @param {string[]} args
 * @returns {[command: string, args: string[]]}
 */
function npmCommand(args) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js') ? [process.execPath, [script, ...args]] : ['npm', args];
}

/**
 * Runs npm, and ends this script if it fails.
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {void}
 */
export function npm(args, options) {
  if (!succeeds(...npmCommand(args), options)) fail(`"npm ${args.join(' ')}" failed.`);
}

/**
 * Prints the script's output in one piece when it ends, so that it does not mingle with another's.
 * @param {string} script
 * @returns {Promise<boolean>} Whether it passed.
 */
function runHeldBack(script) {
  const started = performance.now();
  const child = spawn(...npmCommand(['run', script]), { cwd: ROOT, stdio: ['ignore', 'pipe', 'pipe'] });
  /** @type {Buffer[]} */
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      const seconds = Math.round((performance.now() - started) / 1000);
      const outcome = `${script} ${status === 0 ? 'passed' : 'FAILED'} after ${seconds} s.`;
      process.stdout.write(`${Buffer.concat(output)}\n${outcome}\n`, () => resolve(status === 0));
    });
  });
}

/**
 * Runs npm scripts side by side, each to its end, and then ends this script if any failed.
 * @param {string[]} scripts
 * @returns {Promise<void>}
 */
export async function npmSideBySide(scripts) {
  console.log(`Running ${scripts.join(', ')}…`);
  const passed = await Promise.all(scripts.map(runHeldBack));
  const failed = scripts.filter((_, index) => !passed[index]);
  if (failed.length > 0) fail(failed.map((script) => `"npm run ${script}" failed.`).join('\n'));
}
