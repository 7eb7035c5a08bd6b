import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { installWhatIsMissing } from './install.mjs';
import { npm, ROOT, succeeds } from './run.mjs';

// Installs the package in an empty folder and uses it there. The argument says from where; without one, both from
// a new tarball and from a git URL of the files as they are now.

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

const FILES = {
  'order.py': "{'total': Decimal('12.50')}",
  'app.jsn': 'import base.jsn\n{ prod(server): {} }',
  'base.jsn': '{ server: { port: 80 } }',
  'app.yaml': 'prod:\n  port: 81\nserver:\n  port: 80\n',
  'broken.json': '[1,\n 2 3]',
  'japanese.json': Buffer.from([0x22, 0x93, 0xfa, 0x96, 0x7b, 0x22]),
  'large.json': JSON.stringify(Array(600_000).fill('record')),
};

/** @type {[call: string, exitCode: number, printed: RegExp][]} */
const CALLS = [
  ['--version', 0, /^roundtrip \d/],
  ['convert order.py --to django --compact --quiet', 0, /^\{"total":"12.50"\}\n$/],
  ['convert app.jsn --query $.prod.port --lines', 0, /^80\n$/],
  ['convert japanese.json --charset shift_jis', 0, /^"日本"\n$/],
  ['convert large.json -o large.json.gz', 0, /^$/],
  ['check order.py --to jsonplus', 0, /^$/],
  ['check broken.json', 1, /^broken\.json:2:4: error: /],
  ['diff large.json large.json.gz', 0, /^$/],
  ['diff app.jsn app.yaml', 1, /^~ \$\.prod\.port: 80 → 81\n$/],
  ['link order.py --base https://example.org/', 0, /^https:\/\/example\.org\/#v\d+=\S+\n$/],
];

const scratch = mkdtempSync(join(tmpdir(), 'roundtrip-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** @returns {string} */
function pack() {
  const folder = mkdtempSync(join(scratch, 'tarball-'));
  npm(['pack', '--loglevel=warn', '--pack-destination', folder]);
  return join(folder, readdirSync(folder)[0]);
}

/** @returns {string} The URL of a new repository, so that edits count before they are committed. */
function commit() {
  const repository = join(scratch, 'repository.git');
  execFileSync('git', ['init', '--quiet', '--bare', repository]);
  const git = ['--git-dir', repository, '--work-tree', ROOT, '-c', 'user.name=test', '-c', 'user.email='];
  execFileSync('git', [...git, 'add', '--all'], { cwd: ROOT });
  execFileSync('git', [...git, 'commit', '--quiet', '--no-gpg-sign', '--message', 'Test'], { cwd: ROOT });
  return `git+${pathToFileURL(repository)}`;
}

/**
 * @param {string} source
 * @param {string} folder
 * @returns {void}
 */
function checkInstall(source, folder) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  npm(['install', '--no-audit', '--no-fund', source], { cwd: folder });
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  const installed = Object.keys(packages).flatMap((path) => path.split('node_modules/').slice(1));
  assert.deepEqual(installed.sort(), RUNTIME_PACKAGES);
}

/**
 * @param {string} folder
 * @returns {void}
 */
function checkLibrary(folder) {
  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022'];
  assert(succeeds(process.execPath, [tsc, ...flags, 'program.ts'], { cwd: folder }), 'The types fail.');
  assert(succeeds(process.execPath, ['program.js'], { cwd: folder }), 'The library fails.');
}

/**
 * @param {string} folder
 * @returns {void}
 */
function checkSubcommands(folder) {
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
  for (const [call, exitCode, printed] of CALLS) {
    const { status, stdout, stderr } = spawnSync(
      join(folder, 'node_modules/.bin/roundtrip'),
      call.split(' '),
      { cwd: folder, encoding: 'utf8' },
    );
    assert(
      status === exitCode && printed.test(stdout + stderr),
      `"roundtrip ${call}" exits with ${status}, and prints:\n${stdout}${stderr}`,
    );
  }
  const indented = `${JSON.stringify(JSON.parse(FILES['large.json']), null, 2)}\n`;
  assert(
    gunzipSync(readFileSync(join(folder, 'large.json.gz'))).toString() === indented,
    'The large file differs.',
  );
}

/**
 * @param {string} folder
 * @returns {Promise<void>}
 */
async function checkServer(folder) {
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
for (const source of process.argv[2] ? [process.argv[2]] : [pack(), commit()]) {
  const folder = mkdtempSync(join(scratch, 'project-'));
  checkInstall(source, folder);
  checkLibrary(folder);
  checkSubcommands(folder);
  await checkServer(folder);
  console.log(`Installed from ${source}, the command, the library and its types work.`);
}
