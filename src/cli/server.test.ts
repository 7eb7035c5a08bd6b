import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { serve } from './server.ts';

const root = mkdtempSync(join(tmpdir(), 'roundtrip-server-'));
const site = join(root, 'site');
mkdirSync(site);
for (const name of ['index.html', 'worker.js', 'sw.js', '../outside.txt'])
  writeFileSync(join(site, name), name);
const { server, address } = await serve(site, 0);

afterAll(() => {
  server.close();
  rmSync(root, { recursive: true });
});

test('serves the page on loopback only', async () => {
  expect(server.address()).toMatchObject({ address: '127.0.0.1' });
  expect(await (await fetch(address)).text()).toBe('index.html');
});

test.each([
  ['', false],
  ['worker.js', false],
  ['sw.js', true],
])('"/%s" has a policy; it may connect: %s', async (path, mayConnect) => {
  const policy = (await fetch(address + path)).headers.get('content-security-policy');
  expect(policy).toContain("default-src 'none'");
  expect(policy.includes('connect-src')).toBe(mayConnect);
});

test.each(['missing.js', '..%2Foutside.txt', '%E0%A4%A', '%00'])('"/%s" is not found', async (path) => {
  expect((await fetch(address + path)).status).toBe(404);
});

test('outlives a range that runs backwards', async () => {
  expect(await (await fetch(address, { headers: { range: 'bytes=5-2' } })).text()).toBe('index.html');
});

test('says that a port is busy', async () => {
  const { port } = new URL(address);
  await expect(serve(site, Number(port))).rejects.toThrow(`Port ${port} is already in use`);
});
