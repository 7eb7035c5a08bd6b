import { expect, test } from './support/test.ts';

test.beforeEach(({ app }) => app.open());

test('Fix all mends every error in one step that Undo takes back', async ({ app, page }) => {
  const broken = '{"a": 1 "b": [2 3]}';
  await app.input.paste(broken);
  await app.input.button('Fix all').click();
  await app.input.expectText('{"a": 1, "b": [2, 3]}');
  await expect(app.exact.region).toContainText('Lossless');
  await page.keyboard.press('ControlOrMeta+z');
  await app.input.expectText(broken);
});

test('a quick fix mends one error, at the right place in text with CRLF', async ({ app, page }) => {
  await app.input.paste('{\r\n"a": 1,\r\n"b": [2 3],\r\n"c": [4 5]\r\n}');
  await expect(app.input.button('Fix all')).toBeVisible();
  await app.input.clickOn('2 3');
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.getByText('Insert a comma')).toBeVisible();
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
