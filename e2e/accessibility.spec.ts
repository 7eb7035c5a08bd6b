import { expectAccessibleInBothThemes } from './support/accessibility.ts';
import { expect, test } from './support/test.ts';

const DOCUMENT = `{
  'id': 9007199254740993,
  'due': {'__class__': 'date', '__value__': '2031-03-09'},
  'bad': {'__class__': 'time', '__value__': 'soon'},
  'cells': array([[1, 2], [3, 4]]),
}`;
const TABS = {
  Value: 'cells',
  Tags: 'Not resolved',
  Diff: '$.due',
  Matrix: 'Lossless',
  Problems: 'malformed',
  Code: 'import',
};

test('axe finds no violation on any tab', async ({ app, page }) => {
  test.slow();
  await app.open(`#input=${encodeURIComponent(DOCUMENT)}&compat=plain`);
  await app.input.clickOn("'cells'");
  for (const [name, text] of Object.entries(TABS)) {
    await expect(await app.openTab(name)).toContainText(text);
    await expectAccessibleInBothThemes(page);
  }
  await app.button('Custom types').click();
  await expectAccessibleInBothThemes(page);
  await page.keyboard.press('Escape');
  const diff = await app.openTab('Diff');
  await diff.getByRole('radio', { name: 'Text' }).check();
  await expect(diff.locator('.line-delete').first()).toBeAttached();
  await expectAccessibleInBothThemes(page);
});

test('axe finds no violation with stale outputs, a trace, options or Compare', async ({ app, page }) => {
  test.slow();
  await app.open(`#input=${encodeURIComponent('{"a": "<b>/<#PASSWORD>", "b": "x"}')}&syntax=srjson`);
  await (await app.openTab('Tags')).getByRole('row', { name: /<b>/ }).first().click();
  await expect(page.getByRole('group', { name: 'Steps' })).toBeVisible();
  await expectAccessibleInBothThemes(page);
  await app.unfoldExact();
  await app.input.focus();
  await page.keyboard.type('[');
  await expect(app.exact.region).toContainText('Stale');
  await expectAccessibleInBothThemes(page);
  for (const options of [app.button('Output options'), app.exact.button('Options')]) {
    await options.click();
    await expectAccessibleInBothThemes(page);
    await page.keyboard.press('Escape');
  }
  await page.getByRole('radio', { name: 'Compare' }).check();
  await app.settled();
  await expectAccessibleInBothThemes(page);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test('axe finds no violation in any pane, and nothing overflows', async ({ app, page }) => {
    test.slow();
    await app.open(`#input=${encodeURIComponent(DOCUMENT)}&compat=plain`);
    for (const name of ['Input', 'Exact', 'Compat', 'Inspector', ...Object.keys(TABS)]) {
      await app.openTab(name);
      await expectAccessibleInBothThemes(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });
});
