import { deflateRawSync } from 'node:zlib';
import { expectAccessibleInBothThemes } from './support/accessibility.ts';
import type { AppObject } from './support/app.ts';
import { expect, test } from './support/test.ts';

const shownTab = (app: AppObject) => app.page.getByRole('tab', { selected: true });
const strip = (app: AppObject) => app.exact.button(/nothing needs a tag/);

test('a broken paste is recovered, mended, formatted and cleared', async ({ app, page }) => {
  await app.open();
  await app.input.paste('{"by":"Tromsø" "n":[1.10,null]}');
  await expect(app.compat.region.getByText('Partial', { exact: true })).toBeVisible();
  await expect(app.compat.lines).toContainText('Tromsø');
  await expect(shownTab(app)).toContainText('Problems');
  await app.input.button('Format').click();
  await expect(app.toasts).toContainText('The input has errors');

  await app.input.button('Fix all').click();
  await expect(app.compat.button('Encoding: Plain JSON')).toBeVisible();
  await expect(page.getByRole('tree')).toHaveText(/object.*array.*number\s*1\.10.*null\s*null/s);
  await expect(strip(app)).toBeVisible();
  await expectAccessibleInBothThemes(page);

  const commented = '{"n":1.10, // kept\n"id":9007199254740993}';
  await page.evaluate((text) => navigator.clipboard.writeText(text), commented);
  await app.input.button('Paste').click();
  await app.input.expectText(commented);
  await app.input.button('Format').click();
  await app.input.expectText('{\n  "n": 1.10, // kept\n  "id": 9007199254740993\n}');
  await page.keyboard.press('ControlOrMeta+z');
  await app.input.expectText(commented);
  await app.input.button('Clear').click();
  await expect(app.exact.region).toContainText('Nothing to write yet');
  await page.keyboard.press('ControlOrMeta+z');
  await app.input.expectText(commented);

  const { x, y } = await app.input.pointAt('kept');
  await page.mouse.click(x, y, { button: 'right' });
  await expect(page.locator('.monaco-menu-container > .monaco-scrollable-element')).toHaveCSS(
    'background-color',
    /^rgb\(/,
  );
});

test('what the user or a link chose is never overridden', async ({ app }) => {
  await app.open('#input=["ø"]&exact=jsonplus');
  await expect(app.compat.lines).toContainText('\\u00f8');
  await expect(app.exact.lines).toBeVisible();

  const old = deflateRawSync(JSON.stringify({ version: 1, input: { text: '["ø", 1]' } }));
  await app.open(`#v1=${old.toString('base64url')}`);
  await expect(app.compat.lines).toContainText('"\\u00f8",');
  await expect(app.exact.lines).toBeVisible();
  await expect(shownTab(app)).toContainText('Diff');

  await app.input.paste('["å"]');
  await expect(app.compat.lines).toContainText('å');
  await app.unfoldExact();
  await expect(app.exact.button(/^Encoding/)).toBeFocused();
  await app.openTab('Tags');
  await app.input.paste('["æ" 2]');
  await expect(app.exact.lines).toContainText('\\u00e6');
  await expect(shownTab(app)).toContainText('Tags');
  await app.exact.button('Fold Exact').click();
  await expect(app.exact.button(/nothing needs a tag/)).toBeFocused();
});

test('Peek Definition shows what a reference names', async ({ app, page }) => {
  await app.open(`#input=${encodeURIComponent('{"target": "x",\n"copy": "<target>"}')}&syntax=srjson`);
  await app.input.clickOn('<target>');
  await page.keyboard.press('Control+Shift+F10');
  await expect(page.locator('.peekview-widget')).toContainText('"target"');
});

test('the inspector is maximised, and its size is remembered', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open();
  const height = async () =>
    (await page.getByRole('region', { name: 'Inspector' }).boundingBox())?.height ?? 0;
  const first = await height();
  await app.button('Maximise the inspector').click();
  await expect.poll(height).toBeGreaterThan(600);
  await app.button('Restore the panes').click();
  await expect(app.input.lines).toContainText('order');

  await page.getByRole('separator', { name: 'Resize the inspector' }).press('ArrowUp');
  await expect.poll(height).toBeGreaterThan(first + 20);
  const chosen = await height();
  await page.waitForFunction(() => localStorage.getItem('paneforge:roundtrip.rows')?.includes('43'));
  await page.reload();
  await expect.poll(height).toBeCloseTo(chosen, 0);
});

test('a long verdict and the names beside it are whole at every width', async ({ app, page }) => {
  await app.open(`#input=${encodeURIComponent('[Pupil(id=3), (1,), {2}]')}`);
  await expect(app.compat.region).toContainText('Refused, as assumed');
  for (const width of [1440, 1280, 1120, 1024, 800, 390, 320]) {
    await page.setViewportSize({ width, height: 800 });
    if (width === 390) await app.openTab('Compat');
    const cut = () =>
      page
        .locator('.card .top :is(.bar, .truncate, .badge):visible')
        .evaluateAll((parts) =>
          parts.filter((part) => part.clientWidth > 1 && part.scrollWidth > part.clientWidth + 1),
        );
    await expect.poll(async () => (await cut()).length, `at ${width} px`).toBe(0);
  }
});
