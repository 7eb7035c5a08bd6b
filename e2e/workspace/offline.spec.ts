import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { serve } from '../../src/cli/server.ts';
import { expect, test } from '../support/test.ts';
import { newTab, notice, share } from '../support/workspace.ts';

test.use({ serviceWorkers: 'allow' });

const cached = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test('after one visit to a sub-path, all of the page works offline', async ({ app, page, context }) => {
  await app.open();
  await cached(page);
  await context.setOffline(true);
  const offline = await newTab(app, '?from=readme#example=cycle');
  await expect(offline.exact.lines).toContainText('py/id');
  await offline.input.paste('(1,)');
  await expect(offline.exact.lines).toContainText('tuple');
  expect(await share(offline)).toContain('#v2=');
});

test('with the server gone after one visit, late parts of every sort still load', async ({ app, page }) => {
  const { server, address } = await serve('dist', 0);
  try {
    await page.goto(address);
    await cached(page);
  } finally {
    server.close();
    server.closeAllConnections();
  }
  // A new worker has fetched nothing yet.
  await page.reload();
  await app.settled();
  await app.input.paste('city: Oslo\nstops:\n  - 1\n  - 2\n');
  await expect(app.compat.lines).toContainText('"city": "Oslo"');
  await app.input.paste('INFO 12:00:01 sent {"id": {"$oid": "65f1c0ffee0123456789abcd"}}');
  await expect(app.input.button(/^Tags/)).toContainText('Extended JSON');
  await app.openFiles({
    name: 'old.json.gz',
    content: gzipSync(Buffer.from('{"by": "Tromsø"}', 'latin1')),
  });
  await expect(app.compat.lines).toContainText('Tromsø');
  const value = await app.openTab('Value');
  await value.getByRole('searchbox').fill('$.by');
  await expect(value).toContainText('1 match');
  await expect(await app.openTab('Code')).toContainText('import');
});

test('the manifest is valid, and its icons are images of the stated size', async ({ app, page, context }) => {
  await app.open();
  const { url, errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const { icons, display, start_url } = JSON.parse(data!);
  expect([display, new URL(start_url, url).href]).toEqual(['standalone', page.url()]);
  const sizes = [];
  for (const { src, sizes: stated } of icons.filter(({ type }: { type: string }) => type === 'image/png')) {
    const png = await (await page.request.get(new URL(src, url).href)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(stated);
    sizes.push(stated);
  }
  expect(sizes).toEqual(expect.arrayContaining(['192x192', '512x512']));
});

test('the site carries the licences of the page, its workers, its fonts and its service worker', async ({
  request,
}) => {
  const text = await (await request.get('licenses.txt')).text();
  for (const name of ['svelte', 'monaco-editor', 'fflate', '@fontsource-variable/inter', 'workbox-core'])
    expect(text).toContain(`=\n${name} `);
  expect(text).toContain('THIRD-PARTY SOFTWARE NOTICES');
  expect(text).toContain('SIL OPEN FONT LICENSE');
});

test('under the command’s own headers, an update is offered, not forced, and keeps the text', async ({
  app,
  page,
  context,
}, info) => {
  const site = info.outputPath('site');
  cpSync('dist', site, { recursive: true });
  const { server, address } = await serve(site, 0);
  try {
    await page.goto(address);
    await cached(page);
    const other = await context.newPage();
    await other.goto(address);
    const title = await other.title();

    const edit = (name: string, from: RegExp, to: string) =>
      writeFileSync(join(site, name), readFileSync(join(site, name), 'utf8').replace(from, to));
    edit('index.html', /<title>[^<]*/, '<title>Next version');
    edit('sw.js', /(?<="index\.html",revision:")\w+/, 'next');
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(notice(app, 'new version')).toBeVisible();
    await expect(page).toHaveTitle(title);

    await app.input.paste('"typed just now"');
    await app.button('Update and reload').click();
    await expect(page).toHaveTitle('Next version');
    await app.input.expectText('"typed just now"');
    await expect(other.getByText('updated in another tab')).toBeVisible();
    await expect(other).toHaveTitle(title);
    await other.getByRole('button', { name: 'Update and reload' }).click();
    await expect(other).toHaveTitle('Next version');
  } finally {
    server.close();
    server.closeAllConnections();
  }
});
