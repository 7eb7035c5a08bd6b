import { pickFromMenu } from './support/app.ts';
import { expect, test } from './support/test.ts';

const MONACO_SCRIPT = /\/lazy-[\w-]+\.js$/;

test('the page works before Monaco arrives, and typing carries over', async ({ app, page }) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(MONACO_SCRIPT, (route) => held.then(() => route.continue()));
  await app.open();
  await app.input.region.getByRole('textbox').fill('[1, 2]');
  await page.keyboard.press('ArrowLeft');
  await expect(app.compat.region.getByRole('textbox')).toHaveValue('[\n  1,\n  2\n]');

  release();
  await expect(app.input.region.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.type('5');
  await app.input.expectText('[1, 25]');
});

test('none of the page’s first script is the codec', async ({ request }) => {
  const html = await (await request.get('./')).text();
  const addresses = [...html.matchAll(/(?:src|href)="([^"]+\.js)"/g)].map(([, address]) => address);
  const scripts = await Promise.all(addresses.map(async (address) => (await request.get(address)).text()));
  expect(scripts.join()).toContain('Nothing is uploaded');
  expect(scripts.join()).not.toContain('py/reduce');
});

test.describe('when Monaco cannot be fetched', () => {
  test.use({ expectedErrors: /Failed to load resource/ });

  test('the plain editor stays, and says why', async ({ app, page }) => {
    await page.route(MONACO_SCRIPT, (route) => route.abort());
    await app.open();
    await expect(app.input.region).toContainText('The full editor did not load');
    await expect(app.input.region.getByRole('textbox')).toBeEditable();
  });
});

test('the theme follows the system until one is chosen, and is set before the app’s script', async ({
  app,
  page,
}) => {
  const root = page.locator('html');
  const editor = app.input.region.locator('.monaco-editor');
  await app.open();
  await expect(editor).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(editor).toHaveCSS('background-color', 'rgb(23, 26, 38)');
  await pickFromMenu(app.button('Theme'), 'Light');
  await page.route(/\/index-[\w-]+\.js$/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' }),
  );
  await page.reload();
  await expect(root).toHaveAttribute('data-theme', 'light');
});

test('the theme can be chosen when storage is blocked', async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  });
  await app.open();
  await pickFromMenu(app.button('Theme'), 'Dark');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('the keyboard leaves the editor, moves between panes, resizes them and lists its shortcuts', async ({
  app,
  page,
}) => {
  await app.open();
  await app.input.focus();
  await page.keyboard.press('F6');
  await expect(app.exact.region.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.press('Shift+F6');
  await page.keyboard.press('Tab');
  await expect(app.input.button('why?')).toBeFocused();

  const { width } = (await app.input.region.boundingBox())!;
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect.poll(async () => (await app.input.region.boundingBox())!.width).toBeGreaterThan(width + 20);

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Quick fix');
});

test('the presentation size reaches the editors', async ({ app, page }) => {
  await app.open();
  await expect(app.exact.lines).toHaveCSS('font-size', '13px');
  await page.locator('html').evaluate((root) => (root.dataset.size = 'presentation'));
  await expect(app.exact.lines).toHaveCSS('font-size', '20px');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test('the input, a native field, shows with an output; its errors show at once, and what changed on a tap', async ({
    app,
    page,
  }) => {
    await app.open();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expect(page.locator('[aria-label="Exact"]')).toHaveCount(0);

    await expect(app.input.region).toBeInViewport({ ratio: 1 });
    await expect(app.compat.lines.getByText('placed')).toBeInViewport();
    await app.compat.button(/\d+ changes/).tap();
    await expect(page.getByRole('tabpanel', { name: /^Diff/ })).toContainText('$.placed');
    await app.openTab('Input');

    const field = app.input.region.locator('textarea');
    await field.tap();
    await page.evaluate(() => navigator.clipboard.writeText('[1,\r\n2 3]'));
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('ControlOrMeta+v');
    await expect(page.getByRole('button', { name: /^Line 2. A comma is missing/ })).toBeInViewport();
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('4');
    await app.input.button('Fix all').tap();
    await expect(field).toHaveValue('[1,\n2, 34]');

    await page.getByRole('tab', { name: 'Compat' }).tap();
    await expect(app.compat.lines).toContainText('34');
    await expect(field).toBeVisible();
  });
});

test('an old browser gets a message, and not a blank page', async ({ page }) => {
  await page.addInitScript(() => delete (Array.prototype as { toSorted?: unknown }).toSorted);
  await page.goto('');
  await expect(page.getByRole('alert')).toContainText('too old');
  await expect(page.getByRole('main')).toHaveCount(0);
});
