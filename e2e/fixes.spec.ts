import { expectAccessible } from './support/accessibility.ts';
import { expect, test } from './support/test.ts';

test.beforeEach(({ app }) => app.open());

test('Fix all mends every error in one step that Undo takes back', async ({ app, page }) => {
  const broken = '{"a": 1 "b": [2 3]}';
  await app.input.paste(broken);
  await app.input.button('Fix all').click();
  await app.input.expectText('{"a": 1, "b": [2, 3]}');
  await expect(app.compat.region).toContainText('Lossless');
  await page.keyboard.press('ControlOrMeta+z');
  await app.input.expectText(broken);
});

test('a quick fix mends one error, at the right place in text with CRLF', async ({ app, page }) => {
  await app.input.paste('{\r\n"a": 1,\r\n"b": [2 3],\r\n"c": [4 5]\r\n}');
  await expect(app.input.button('Fix all')).toBeVisible();
  await app.input.clickOn('2 3');
  await page.keyboard.press('ControlOrMeta+.');
  await expect(app.input.region.getByText('Insert a comma')).toBeVisible();
  await expectAccessible(page, '.action-widget');
  await page.keyboard.press('Enter');
  await app.input.expectText('{\n"a": 1,\n"b": [2, 3],\n"c": [4 5]\n}');
});

test('mixed line ends survive pasting, typing and Undo', async ({ app, page }) => {
  await app.input.paste('["a\r\nb\nc"]');
  await page.keyboard.type(' ');
  await app.input.paste('0');
  await page.keyboard.press('ControlOrMeta+z');
  await app.input.button('Fix all').click();
  await app.compat.expectText('[\n  "a\\r\\nb\\nc"\n]');
});

test('each step has a reason and an override', async ({ app, page }) => {
  const wrapped = Buffer.from('{"inside": [1, 2, 3]}').toString('base64');
  await app.input.paste(wrapped);
  await expect(app.input.region).toContainText('base64 → UTF-8 → JSON');
  await app.input.button('why?').click();
  const why = page.getByRole('dialog', { name: 'How this was read' });
  await why.getByRole('button', { name: 'Keep base64' }).click();
  await expect(app.input.region).not.toContainText('base64 → UTF-8 → JSON');
  await why.getByRole('button', { name: 'Unwrap base64' }).click();
  await expect(app.input.region).toContainText('base64 → UTF-8 → JSON');
  await page.keyboard.press('Escape');

  await app.input.button('Use decoded text').click();
  await app.input.expectText('{"inside": [1, 2, 3]}');
  await page.keyboard.press('ControlOrMeta+z');
  await app.input.expectText(wrapped);
});

test('Apply all fixes mends both sides of a comparison', async ({ app, page }) => {
  await page.getByRole('radio', { name: 'Compare' }).check();
  await app.input.paste('{"a": 1 "b": 2}');
  await app.other.paste('{"c": 3 "d": 4}');
  await expect(app.other.button('Fix all')).toBeVisible();
  await app.openTab('Problems');
  await app.button('Apply all fixes').click();
  await app.input.expectText('{"a": 1, "b": 2}');
  await app.other.expectText('{"c": 3, "d": 4}');
});

test('pasted zero-width characters are kept and named, and move no fix', async ({ app }) => {
  await app.input.paste('\ufeff{"a": 1 "b": 2}');
  await expect(app.input.lines.locator('.pill')).toHaveText('BOM');
  await app.input.button('Fix all').click();
  await app.input.expectText('\ufeff{"a": 1, "b": 2}');
  await app.input.paste('{"a\u200bb": 1}');
  await expect(app.input.lines.locator('.pill')).toHaveText('ZWSP');
  await app.input.paste('{}');
  await expect(app.input.lines.locator('.pill')).toHaveCount(0);
});

test('Undo outlives a change of layout and of mode', async ({ app, page }) => {
  await page.getByRole('radio', { name: 'Compare' }).check();
  for (const text of ['"first"', '"second"'])
    for (const pane of [app.input, app.other]) await pane.paste(text);
  await page.getByRole('radio', { name: 'Encode' }).check();
  await page.setViewportSize({ width: 600, height: 900 });
  await expect(page.getByRole('tab', { name: 'Input' })).toBeVisible();
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.getByRole('radio', { name: 'Compare' }).check();
  for (const pane of [app.input, app.other]) {
    await pane.focus();
    await page.keyboard.press('ControlOrMeta+z');
    await expect(pane.lines).toHaveText('"first"');
  }
});
