import { expect, test } from './support/test.ts';

test.beforeEach(({ app }) => app.open());

test('the first visit shows a value kept beside the same value changed', async ({ app }) => {
  await expect(app.input.button('Syntax: Auto: Python repr')).toBeVisible();
  await expect(app.exact.region).toContainText('Lossless');
  await expect(app.exact.lines).toContainText('9007199254740993');
  await expect(app.exact.region.locator('.mark-tag-key').first()).toHaveText('"__class__"');
  await expect(app.compat.region).toContainText('4 changes');
  await expect(app.compat.region.locator('.pill')).toHaveText([
    'was datetime',
    'was Decimal',
    'was set',
    'was tuple',
  ]);
  await expect(app.compat.region).toContainText(/\d+ B · \d+ B gzipped/);
  await expect(app.statusBar).toContainText('Nothing is uploaded');
});

test('typing updates the outputs, with nothing added to the text', async ({ app, page }) => {
  await app.input.paste('');
  await expect(app.exact.region).toContainText('Nothing to write yet');
  await page.keyboard.type('{"a": [1.10');
  await app.input.expectText('{"a": [1.10');
  await page.keyboard.press('End');
  await page.keyboard.type(']}');
  await app.compat.expectText('{\n  "a": [\n    1.10\n  ]\n}');
});

test('an update leaves the outputs scrolled where they were', async ({ app, page }) => {
  await app.input.paste(`[${Array.from({ length: 300 }, (_, index) => 1000 + index).join(',\n')}]`);
  await app.unfoldExact();
  await expect(app.exact.lines).toContainText('1002');
  await app.exact.focus();
  await page.keyboard.press('ControlOrMeta+End');
  await app.input.clickOn('1295');
  await expect(app.statusBar).toContainText('$[295]');
  const before = await app.exact.pointAt('1290');
  await page.keyboard.type('7');
  await expect(app.exact.lines).toContainText('12795');
  expect(await app.exact.pointAt('1290')).toEqual(before);
});

test('the cursor in any pane highlights the value in the others, and its path copies', async ({ app }) => {
  await app.input.clickOn('datetime');
  await expect(app.statusBar).toContainText('$.placed · datetime');
  await expect(app.exact.region.locator('.view-overlays .selected-lines')).toHaveCount(4);
  await expect(app.compat.region.locator('.selected-value')).toHaveCount(1);

  await app.exact.clickOn('12.50');
  await expect(app.statusBar).toContainText('$.total · Decimal');
  const { y } = await app.input.pointAt('Decimal');
  // The highlight moves a frame after the status bar changes, and Monaco replaces its element to move it.
  await expect(async () => {
    const box = (await app.input.region.locator('.selected-value').boundingBox())!;
    expect(Math.abs(box.y + box.height / 2 - y)).toBeLessThan(5);
  }).toPass();

  await app.compat.clickOn('15');
  await expect(app.statusBar).toContainText('$.box[1]');
  await app.button('Copy path').click();
  await expect.poll(() => app.clipboard()).toBe('$.box[1]');
});

test('typing an error keeps the last good output, marked stale, and offers the recovered value', async ({
  app,
  page,
}) => {
  await app.input.paste('{"a": 111}');
  await app.unfoldExact();
  await expect(app.exact.lines).toContainText('111');
  await app.input.focus();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(', "b": [222');
  await expect(app.exact.region.getByText('Stale', { exact: true })).toBeVisible();
  await expect(app.exact.lines).not.toContainText('222');
  await expect(app.input.region.locator('.squiggly-error').first()).toBeVisible();

  await app.exact.button('Show recovered value').click();
  await expect(app.compat.region.getByText('Partial', { exact: true })).toBeVisible();
  await expect(app.compat.lines).toContainText('222');

  await app.input.paste('[444]');
  await expect(app.exact.region).toContainText('Lossless');
});

test('a refusal names the path and the exception, and leads to an encoding that keeps the value', async ({
  app,
}) => {
  await app.compat.pick('Encoding', 'json.dumps');
  await expect(app.compat.region).toContainText(/raises TypeError\s+at\s+\$\.placed\s*and 2 more/);
  await expect(app.compat.region.locator('.pill-refused')).toHaveCount(3);
  await expect(app.compat.button('Copy')).toBeDisabled();
  await app.compat.button('What works instead?').click();
  await expect(app.page.getByRole('group', { name: 'To get your types back' })).toContainText('Lossless');
});

test('text that its own library cannot read back says so', async ({ app }) => {
  await app.input.pick('Tags', 'Off');
  await app.input.paste('{"row": {"__class__": "unheard-of", "__value__": 1}}');
  await expect(app.exact.region.getByText('Unreadable', { exact: true })).toBeVisible();
  await expect(app.exact.region).toContainText(/cannot read this back:.*\$\.row/s);
});

test('the syntax and the tags can be overridden', async ({ app }) => {
  await app.input.paste('{"__class__": "tuple", "__value__": [1]}');
  await expect(app.input.button('Tags: jsonplus (auto)')).toBeVisible();
  await app.compat.expectText('[\n  1\n]');
  await app.input.pick('Tags', 'Off');
  await expect(app.compat.lines).toContainText('__class__');

  await app.input.paste('[1,]');
  await app.input.pick('Syntax', 'JSON');
  await expect(app.input.button('Fix all')).toBeVisible();
});

test('Compare mode swaps the outputs for a second input, and keeps the first', async ({ app, page }) => {
  await app.input.paste('[1, 2]');
  await page.getByRole('radio', { name: 'Compare' }).check();
  await expect(app.exact.region).toHaveCount(0);
  await app.other.paste('(1, 2)');
  await expect(app.other.button('Syntax: Auto: Python repr')).toBeVisible();
  await page.getByRole('radio', { name: 'Encode' }).check();
  await app.compat.expectText('[\n  1,\n  2\n]');
});

test('markup shows as text in panes, pills, banners, hovers and file names', async ({ app, page }) => {
  const markup = '<img src=x> **b** [l](#x) ```';
  await app.openFiles({ name: '<img src=x>.py', content: `{'${markup}': {1}, '${markup}': {2}}` });
  await expect(app.input.region).toContainText('<img src=x>.py');
  await expect(app.compat.lines).toContainText(markup);
  // The hover has to outlive a redraw of its line during the mouse's move, which otherwise happens only by chance.
  await app.input.region.locator('.monaco-editor').evaluate((editor) => {
    const redraw = ({ target }) => target.replaceWith(target.cloneNode(true));
    editor.addEventListener('mousemove', redraw, { once: true });
  });
  await app.input.region.locator('.squiggly-warning').first().hover({ force: true });
  await expect(page.locator('.monaco-hover:visible')).toContainText(markup);
  await app.compat.pick('Encoding', 'json.dumps');
  await expect(app.compat.region.getByTitle('Show this value')).toContainText(markup);
  await expect(page.locator('img')).toHaveCount(0);
});
