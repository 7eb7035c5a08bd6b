import { gzipSync } from 'node:zlib';
import { expect, test } from './support/test.ts';

// These also run in Firefox, where it is installed.

test('typing gives both outputs, their losses and their diff', async ({ app, page }) => {
  await app.open();
  await expect(app.compat.lines).toContainText('was datetime');
  await app.input.focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('[date(2031, 3, 9), 2]');
  await expect(app.exact.lines).toContainText('"__class__": "date"');
  await expect(app.compat.region).toContainText('1 change');
  await app.compat.clickOn('2031');
  await expect(app.statusBar).toContainText('$[0]');

  const diff = await app.openTab('Diff');
  await expect(diff).toContainText('Type lost');
  await diff.getByRole('radio', { name: 'Text' }).check();
  await expect(diff.locator('.line-delete').first()).toBeAttached();

  await app.input.focus();
  await page.keyboard.press('Backspace');
  await expect(app.exact.region).toContainText('Stale');
});

test('a file opens, is searched, survives a reload and travels as a link', async ({ app, page }) => {
  await app.open();
  await app.openFiles({ name: 'rows.json.gz', content: gzipSync('{"rows": [{"py/set": [41]}]}') });
  await expect(app.input.region).toContainText('gzip');
  const value = await app.openTab('Value');
  await value.getByRole('searchbox').fill('41');
  await expect(value.getByRole('treeitem')).toHaveText([/\$\.rows\[0\]\[0\]/]);
  await expect(await app.openTab('Matrix')).toContainText('Lossless');

  await page.reload();
  await expect(app.exact.lines).toContainText('py/set');
  await app.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await app.open('#input=7');
  await page.goto(link);
  await expect(app.exact.lines).toContainText('py/set');
});
