import { SITE_URL } from './support/site.ts';
import { expect, test } from './support/test.ts';

const TABS = ['Value', 'Tags', 'Diff', 'Matrix', 'Problems', 'Code'];
// Addresses on the test server itself: were one ever fetched, the request would show and go nowhere else.
const MARKUP = '<img class=planted src=planted>![x](planted)';
const PAYLOAD = JSON.stringify({
  [MARKUP]: MARKUP,
  instance: { 'py/object': `shop.${MARKUP}`, [MARKUP]: { 'py/tuple': [MARKUP] } },
  broken: { 'py/b64': MARKUP },
});

test('markup in a payload is text on every tab, and the page asks only for its own files', async ({
  app,
  page,
  context,
}) => {
  const requests: string[] = [];
  context.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  await app.open(`#input=${encodeURIComponent(PAYLOAD)}`);
  await app.input.hoverOver('py/object');
  await expect(page.locator('.monaco-hover:visible')).toContainText('<img class=planted');
  for (const name of TABS) {
    await expect(await app.openTab(name)).toContainText('<img class=planted');
    await expect(page.locator('.planted, img[src*=planted]')).toHaveCount(0);
  }
  await app.button('Share').click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/#/);

  expect(requests.some((request) => request.includes('codec.worker'))).toBe(true);
  const ownFile = new RegExp(
    `^GET ${SITE_URL}((assets/)?[\\w.-]+\\.(js|css|woff2|ttf|svg|webmanifest))?(#.*)?$`,
  );
  expect(requests.filter((request) => !ownFile.test(request))).toEqual([]);
});

test('a request from the worker would be noticed', async ({ app, page, context }) => {
  await app.open();
  const seen = context.waitForEvent('request', (request) => request.url().endsWith('?from=worker'));
  const worker = page.workers().find((each) => each.url().includes('codec.worker'))!;
  await worker.evaluate((url) => fetch(url).then(({ status }) => status), `${SITE_URL}?from=worker`);
  expect((await seen).method()).toBe('GET');
});

test.describe('the page’s policy', () => {
  test.use({ expectedErrors: /Content Security Policy/ });

  test('refuses text as code, and any connection', async ({ app, page }) => {
    await app.open();
    const refused = await page.evaluate(async () => {
      const next = () =>
        new Promise((resolve) =>
          addEventListener(
            'securitypolicyviolation',
            ({ blockedURI, effectiveDirective }) => resolve(`${effectiveDirective} ${blockedURI === 'eval'}`),
            { once: true },
          ),
        );
      setTimeout('document.title = "ran"');
      const script = await next();
      fetch('./').catch(() => undefined);
      return [script, await next()];
    });
    expect(refused).toEqual(['script-src true', 'connect-src false']);
  });
});

// A worker's stack is a fraction of Node's, so depth has to be tried in a browser.
for (const [syntax, text] of Object.entries({
  json: `${'{"a":['.repeat(495)}1${']}'.repeat(495)}`,
  python: `${'(Box(a='.repeat(495)}{1}${'),)'.repeat(495)}`,
  json5: `${'{a:'.repeat(990)}1${'}'.repeat(990)}`,
  'mongo-shell': `${'{a:'.repeat(990)}NumberInt(1)${'}'.repeat(990)}`,
  jsn: `{jsn_vars: {v: 1}, ${'a:{'.repeat(989)}b: \${v}${'}'.repeat(990)}`,
  rson: `${'a:'.repeat(990)} 1`,
})) {
  test(`990 levels of ${syntax} work at every stage`, async ({ app }) => {
    await app.open(`#input=${encodeURIComponent(text)}&syntax=${syntax}&exact=jsonpickle&compat=plain`);
    await expect(app.exact.region).toContainText('Lossless');
    const value = await app.openTab('Value');
    await value.getByRole('searchbox').fill('1');
    await expect(value.getByRole('treeitem')).toHaveCount(1);
    await value.getByRole('treeitem').first().click();
    await expect(app.statusBar).toContainText(/· (int|number)/i);
    const matrix = await app.openTab('Matrix');
    await matrix.getByRole('radio', { name: 'All' }).check();
    await expect(matrix.getByRole('rowheader')).toHaveCount(30);
    // It is the last to be worked out.
    await expect(matrix.getByRole('row', { name: /^Plain JSON/ })).toContainText(/ k?B/);
    await expect(matrix.getByTitle(/limit/)).toHaveCount(0);
    await expect(await app.openTab('Code')).toContainText(/value = |more than 1 MB/);
    await expect(await app.openTab('Problems')).not.toContainText('limit');
  });
}
