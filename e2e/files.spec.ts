import { truncate, writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { pickFromMenu } from './support/app.ts';
import { expect, test } from './support/test.ts';

test.beforeEach(({ app }) => app.open());

test('a gzipped UTF-16 file opens with its steps, and can then be edited', async ({ app, page }) => {
  await app.openFiles({ name: 'dump.bin', content: gzipSync(Buffer.from('\ufeff["é"]', 'utf16le')) });
  await expect(app.input.region).toContainText('gzip → UTF-16LE → JSON');
  await app.input.expectText('["é"]');
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(', 77');
  await expect(app.compat.lines).toContainText('77');
  await expect(app.input.region).not.toContainText('gzip');
});

test('a guessed character set is announced, and can be changed more than once', async ({ app, page }) => {
  await app.input.drop([{ name: 'old.json', content: Uint8Array.of(0x22, 0xe4, 0xe0, 0x22) }]);
  await expect(app.input.region).toContainText('Windows-1252 (guess)');
  await app.input.button('why?').click();
  await app.button(/^Character set/).click();
  await page.getByRole('menuitemradio', { name: /1251/ }).click();
  await expect(app.input.lines).toHaveText('"да"');
  await pickFromMenu(app.button(/^Character set/), 'Auto');
  await expect(app.input.lines).toHaveText('"äà"');
});

test('two dropped files are compared', async ({ app }) => {
  await app.input.drop([
    { name: 'left.json', content: '[1]' },
    { name: 'right.json', content: '[2]' },
  ]);
  await app.input.expectText('[1]');
  await app.other.expectText('[2]');
});

test('a file past the limit is refused with the command that takes it', async ({ app, page }, testInfo) => {
  const path = testInfo.outputPath('huge.json');
  await writeFile(path, '');
  await truncate(path, 129 * 1024 * 1024);
  const chooser = page.waitForEvent('filechooser');
  await app.input.focus();
  await page.keyboard.press('ControlOrMeta+o');
  await (await chooser).setFiles(path);
  await expect(app.toasts).toContainText('limit of 128 MB');
  await expect(app.toasts).toContainText('roundtrip convert huge.json -o huge.plain.json');
  await expect(app.input.lines).toContainText('datetime');

  const member = gzipSync(Buffer.alloc(1024 * 1024, ' '));
  await app.openFiles({ name: 'huge.json.gz', content: Buffer.concat(Array(129).fill(member)) });
  await expect(app.compat.region).toContainText('roundtrip convert huge.json.gz -o huge.plain.json.gz');
});

test('a long output comes in windows that follow the selection, and copies whole', async ({ app, page }) => {
  const rows = Array.from({ length: 30_000 }, (_, index) => `row ${index} ${'.'.repeat(90)}`);
  const text = JSON.stringify(rows, null, 2);
  await app.openFiles({ name: 'rows.json', content: text });
  await expect(app.compat.region).toContainText(/Lines 1–[\d,]+ of 30,002/);
  await app.compat.button('Next part').click();
  await expect(app.compat.region).toContainText(/Lines \d,\d+–[\d,]+ of 30,002/);

  await app.input.focus();
  await page.keyboard.press('ControlOrMeta+End');
  await app.input.clickOn('row 29995');
  await expect(app.compat.lines).toContainText('row 29995');
  await app.compat.button('Copy').click();
  await expect.poll(async () => (await app.clipboard()) === text).toBe(true);
});

test('an input too large to edit is shown in read-only windows', async ({ app, page }) => {
  const rows = Array.from({ length: 26_000 }, (_, index) => `row ${index} ${'.'.repeat(1000)}`);
  await app.openFiles({ name: 'big.json.gz', content: gzipSync(JSON.stringify(rows, null, 1)) });
  await expect(app.input.region).toContainText('Too large to edit', { timeout: 45_000 });
  await app.input.button('Last part').click();
  await expect(app.input.region).toContainText('26,002 of 26,002');
  await app.input.focus();
  await page.keyboard.type('Z');
  await expect(app.input.lines).not.toContainText('Z');
  await app.input.button('Close big.json.gz').click();
  await expect(app.compat.region).toContainText('Nothing to write yet');
});

test('a large paste over everything can be undone', async ({ app }) => {
  await app.input.paste(JSON.stringify(['x'.repeat(1_200_000), 1]));
  await expect(app.compat.lines).toContainText('xxxx');
  await app.toasts.getByRole('button', { name: 'Undo' }).click();
  await expect(app.input.lines).toContainText('datetime');
});

test('a guessed code page says so, and previews the others', async ({ app, page }) => {
  await app.open();
  const word = [
    0xcf, 0xee, 0xe5, 0xe7, 0xe4, 0x20, 0xe8, 0xe4, 0xe5, 0xf2, 0x20, 0xed, 0xe0, 0x20, 0xfe, 0xe3,
  ];
  await app.openFiles({ name: 'old.json', content: Buffer.from([0x5b, 0x22, ...word, 0x22, 0x5d]) });
  await app.input.expectText('["Поезд идет на юг"]');
  await expect(app.input.region).toContainText('Windows-1251 (Cyrillic) is a guess');
  await app.button('Other readings').click();
  const other = page.getByRole('menuitemradio').first();
  const preview = await other.locator('.menu-label').innerText();
  await other.click();
  await expect(app.input.lines).toContainText(preview);
  await expect(app.input.region).not.toContainText('is a guess');
});
