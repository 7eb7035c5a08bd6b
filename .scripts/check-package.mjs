import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { installWhatIsMissing } from './install.mjs';
import { npm, ROOT, succeeds } from './run.mjs';

// Installs the package in an empty folder and uses it there. The argument says from where, such as a
// git URL; without one, from a new tarball.

const RUNTIME_PACKAGES = [
  '@exodus/bytes',
  '@polka/url',
  'chardet',
  'fflate',
  'json-p3',
  'mrmime',
  'pako',
  'roundtrip-playground',
  'sirv',
  'totalist',
  'yaml',
];

const PROGRAM = `
import { read, roundtrip, write, type Verdict } from 'roundtrip-playground';

const { value } = read('[9007199254740993]');
if (!value) throw new Error('read gave no value');
const verdict: Verdict = roundtrip(value, 'jsonplus').verdict;
if (verdict !== 'lossless') throw new Error(verdict);
if (write(value, 'json').text !== '[9007199254740993]') throw new Error('write gave other text');
// @ts-expect-error Compiles only if the declarations were found and are not \`any\`.
write(value, 'no-such-encoding');
`;

const folder = mkdtempSync(join(tmpdir(), 'roundtrip-package-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

/** @returns {string} */
function pack() {
  npm(['pack', '--loglevel=warn', '--pack-destination', folder]);
  return join(folder, readdirSync(folder)[0]);
}

/**
 * @param {string} source
 * @returns {void}
 */
function checkInstall(source) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  npm(['install', '--no-audit', '--no-fund', source], { cwd: folder });
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  const installed = Object.keys(packages).flatMap((path) => path.split('node_modules/').slice(1));
  assert.deepEqual(installed.sort(), RUNTIME_PACKAGES);
}

/** @returns {void} */
function checkLibrary() {
  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022'];
  assert(succeeds(process.execPath, [tsc, ...flags, 'program.ts'], { cwd: folder }), 'The types fail.');
  assert(succeeds(process.execPath, ['program.js'], { cwd: folder }), 'The library fails.');
}

/** @returns {Promise<void>} */
async function checkCommand() {
  const server = spawn(join(folder, 'node_modules/.bin/roundtrip'), ['--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 60_000,
  });
  try {
    const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(line)?.[0];
    assert(address, 'The command printed no address.');
    const page = await (await fetch(address)).text();
    const script = /<script[^>]* src="([^"]+)"/.exec(page)?.[1];
    assert(script, 'The page has no script.');
    for (const file of [script, 'sw.js', 'manifest.webmanifest', 'licenses.txt'])
      assert((await fetch(new URL(file, address), { method: 'HEAD' })).ok, `${file} is not served.`);
  } finally {
    server.kill();
  }
}

installWhatIsMissing();
checkInstall(process.argv[2] ?? pack());
checkLibrary();
await checkCommand();
console.log('The installed package works: the command, the library and its types.');
