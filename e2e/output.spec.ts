import { readFile } from 'node:fs/promises';
import { gunzipSync, inflateSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { expect, test } from './support/test.ts';

const INDENTED = '{\n  "b": 1.25,\n  "a": "/"\n}';

async function downloadAfter(page: Page, action: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

test.beforeEach(async ({ app }) => {
  await app.open();
  await app.input.paste('{"b": 1.25, "a": "/"}');
  await app.unfoldExact();
  await expect(app.exact.lines).toContainText('1.25');
});

test('the footer says which bytes are shown, and switches between them', async ({ app }) => {
  await app.exact.button('Re-indented view').click();
  await app.exact.expectText('{"b":1.25,"a":"/"}');
  await app.exact.button('Library’s default bytes').click();
  await app.exact.expectText(INDENTED);
});

test('typing in the menu finds an encoding, and a doubtful one is only offered', async ({ app, page }) => {
  await app.exact.button(/^Encoding/).click();
  await expect(page.getByRole('menu')).toBeVisible();
  await page.keyboard.type('svelte');
  await expect(page.getByRole('menuitemradio', { name: /^devalue/ })).toBeFocused();
  await page.keyboard.press('Enter');
  await app.exact.button('Re-indented view').click();
  await app.exact.expectText('[{"b":1,"a":2},1.25,"/"]');

  await app.input.paste('[{"name":"1"},"Ada"]');
  await app.input.button('Read as flatted').click();
  await app.exact.expectText('[{"name":1},"Ada"]');
});

test('copying gives the view, the library’s bytes, or zlib in base64', async ({ app }) => {
  await app.exact.button('Copy').click();
  await expect(app.exact.button('Copied')).toBeVisible();
  expect(await app.clipboard()).toBe(INDENTED);
  await app.exact.pick('More', 'Copy the library’s own bytes');
  await expect.poll(() => app.clipboard()).toBe('{"b":1.25,"a":"/"}');
  await app.exact.pick('More', 'Copy as zlib in base64');
  await expect(app.toasts).toContainText('Copied as zlib');
  expect(inflateSync(Buffer.from(await app.clipboard(), 'base64')).toString()).toBe(INDENTED);
});

test('a copy that the browser refuses says so', async ({ app, page }) => {
  await page.evaluate(() => void (navigator.clipboard.write = () => Promise.reject(new Error('denied'))));
  await app.exact.button('Copy').click();
  await expect(app.toasts).toContainText('Copy failed');
});

test('downloads come plain, or in another character set and compressed', async ({ app, page }) => {
  const plain = await downloadAfter(page, () => app.exact.button('Download').click());
  expect([plain.name, plain.bytes.toString()]).toEqual(['roundtrip.jsonplus.json', INDENTED]);

  await app.exact.pick('More', 'Download as…');
  await page.getByRole('radio', { name: 'UTF-16' }).check();
  await page.getByRole('radio', { name: 'gzip' }).check();
  const packed = await downloadAfter(page, () =>
    page.getByRole('dialog').getByRole('button', { name: 'Download' }).click(),
  );
  expect(packed.name).toBe('roundtrip.jsonplus.json.gz');
  expect(gunzipSync(packed.bytes).toString('utf16le')).toBe(`\ufeff${INDENTED}`);
});

test('saving over a file replaces all of it', async ({ app, page }) => {
  const file = await page.evaluateHandle(async () => {
    const handle = await (await navigator.storage.getDirectory()).getFileHandle('old.json', { create: true });
    const stream = await handle.createWritable();
    await stream.write('old '.repeat(100));
    await stream.close();
    Object.assign(window, { showOpenFilePicker: async () => [handle] });
    return handle;
  });
  await app.exact.pick('More', 'Save over a file…');
  await expect(app.toasts).toContainText('Saved old.json');
  expect(await file.evaluate(async (handle) => (await handle.getFile()).text())).toBe(INDENTED);

  await app.input.paste('[(1, 2), 3');
  await expect(app.exact.region.getByText('Partial', { exact: true })).toBeVisible();
  await app.exact.pick('More', 'Save over a file…');
  await expect(app.toasts).toContainText('the file could lose data');
});

test('a pane’s options change its text alone, and reset', async ({ app, page }) => {
  const choose = (group: string, name: string) =>
    page.getByRole('radiogroup', { name: group }).getByRole('radio', { name, exact: true }).check();
  await app.exact.button('Options').click();
  await choose('Layout', 'Compact');
  await choose('Sorted keys', 'On');
  await choose('Escaped slash', 'On');
  await page.getByRole('spinbutton', { name: 'Float precision' }).fill('0');
  await expect(app.exact.lines).toContainText('{"a":"\\/","b":1.0');
  await expect(app.exact.button('Changed by options')).toBeVisible();
  await expect(app.compat.button('Re-indented view')).toBeVisible();
  await app.button('Reset').click();
  await expect(app.exact.button('Re-indented view')).toBeVisible();
  await page.getByRole('spinbutton', { name: 'Spaces per level' }).fill('3');
  await page.keyboard.press('Escape');
  await app.exact.expectText(INDENTED.replaceAll('  ', '   '));
});
