import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundleCommand } from '../../.scripts/bundle-command.mjs';
import { workbench } from './testing/workbench.ts';

// What only a process of its own can show, with the bundle that is shipped.

const home = mkdtempSync(join(tmpdir(), 'roundtrip-bundle-'));
const bin = join(home, 'lib/cli/main.js');
beforeAll(() => bundleCommand(join(home, 'lib/cli')));
afterAll(() => rmSync(home, { recursive: true }));

const numbers = (count) => JSON.stringify(Array.from({ length: count }, (_, index) => index));

/** Runs a line of the shell in which `roundtrip` is the command. */
function shell(line, cwd) {
  const script = `roundtrip() { "${process.execPath}" "${bin}" "$@"; }; ${line}`;
  return new Promise((resolve) =>
    execFile('sh', ['-c', script], { cwd }, (error, out, err) =>
      resolve({ code: error?.code ?? 0, out, err }),
    ),
  );
}

test('it ends quietly when its reader stops', async () => {
  const { cwd } = workbench({ 'a.json': numbers(200_000) });
  const line = '(roundtrip convert a.json; echo "exit $?" >&2) | head -n 2';
  expect(await shell(line, cwd)).toEqual({ code: 0, out: '[\n  0,\n', err: 'exit 0\n' });
});

test('it waits for a full pipe that does not block', async () => {
  const { cwd } = workbench({ 'a.json': numbers(140_000) });
  // Asking for Node's stream is what stops the pipe from blocking.
  const line = `"${process.execPath}" -e "process.stdout; require(process.argv[1])" "${bin}" convert -c a.json`;
  const { out, err } = await shell(line, cwd);
  expect([out === `${numbers(140_000)}\n`, err]).toEqual([true, '']);
});

test('a write that fails halfway leaves the old file, which is also the input', async () => {
  const { cwd, text, list } = workbench({ 'a.json': numbers(20_000) });
  expect(await shell('ulimit -f 16; roundtrip convert a.json -o a.json', cwd)).toEqual({
    code: 1,
    out: '',
    err: 'a.json: error: Cannot write a.json: file too large.\n',
  });
  expect([text('a.json'), list()]).toEqual([numbers(20_000), ['a.json']]);
});

test.runIf(existsSync('/dev/full'))('a full standard output is an error', async () => {
  const err = expect.stringContaining('Cannot write to standard output: no space left on device.');
  expect(await shell('echo 1 | roundtrip convert > /dev/full', home)).toEqual({ code: 1, out: '', err });
});

test('Ctrl-C leaves the old file, and no part of the new one', async () => {
  const { cwd, text, list } = workbench({ 'a.json': '[1]', 'out.json': 'old' });
  // It writes the first document, and then waits for standard input.
  const child = spawn(process.execPath, [bin, 'convert', 'a.json', '-', '-o', 'out.json'], { cwd });
  await expect.poll(list, { timeout: 30_000 }).toHaveLength(3);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect([text('out.json'), list()]).toEqual(['old', ['a.json', 'out.json']]);
});

test('a document that fills the heap gives a named limit', async () => {
  const { cwd } = workbench({ 'a.json.gz': gzipSync(`[${'[],'.repeat(2_000_000)}0]`) });
  const line = "export NODE_OPTIONS=--max-old-space-size=32; roundtrip convert a.json.gz --query '$[0]'";
  const err = expect.stringMatching(/^a\.json\.gz: error: .* past the memory limit: .*\n$/);
  expect(await shell(line, cwd)).toEqual({ code: 1, out: '', err });
});
