import { createHash, randomBytes } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import { expect, test } from '../support/test.ts';
import { expectSaved, linkField, newTab, notice, share, workspaceMenu } from '../support/workspace.ts';

const fragmentOf = (link: string) => new URL(link).hash;
const noise = (lines: number) =>
  Array.from({ length: lines }, (_, line) => createHash('sha256').update(`${line}`).digest('hex'));

test('Share copies a link that carries the input, the settings and a note shown as text', async ({
  app,
  page,
}) => {
  await app.open('#input=1&compat=django');
  await app.input.paste("{'é': (1e+5,)}");
  const link = await share(app);
  expect(link).toMatch(/#v2=.*[a-z0-9]$/);
  await expect.poll(() => app.clipboard()).toBe(link);
  await expect(linkField(app)).toBeFocused();
  expect(fragmentOf(page.url())).toBe('');

  await page.getByLabel('Title').fill('"><b>[x]');
  await page.getByLabel('Note').fill('<img src=x> *look*');
  await app.button('Copy as Markdown').click();
  const titled = await linkField(app).inputValue();
  await expect.poll(() => app.clipboard()).toBe(`["\\>\\<b\\>\\[x\\]](${titled})`);
  await app.button('Copy as iframe').click();
  await expect
    .poll(() => app.clipboard())
    .toContain(`src="${titled.replace('#', '#embed=1&amp;')}" title="&quot;&gt;&lt;b&gt;[x]"`);

  const reader = await newTab(app, fragmentOf(titled));
  await reader.input.expectText("{'é': (1e+5,)}");
  await expect(reader.compat.button(/^Encoding/)).toContainText('Django');
  await expect(notice(reader, 'note:')).toContainText('"><b>[x] <img src=x> *look*');
});

test('a link carries the tab, the selected path and the query', async ({ app, page }) => {
  await app.open(`#input=${encodeURIComponent('[{"id": 1}, {"id": 22}, {"id": 3}]')}&tab=shape`);
  await expect(page.getByRole('tabpanel', { name: /^Shape/ })).toContainText('$[*].id');
  await app.openTab('Value');
  await page.getByLabel('Search the value').fill('$[?@.id > 2].id');
  await page.getByLabel('Matches', { exact: true }).getByText('22').click();
  await expect(app.statusBar).toContainText('$[1].id');

  const reader = await newTab(app, fragmentOf(await share(app)));
  await expect(reader.page.getByLabel('Search the value')).toHaveValue('$[?@.id > 2].id');
  await expect(reader.page.getByRole('tabpanel', { name: /^Value/ })).toContainText('2 matches');
  await expect(reader.statusBar).toContainText('$[1].id');
  await reader.page.evaluate(() => (location.hash = "#input=[1]&path=$['gone']"));
  await expect(notice(reader, 'not in the value')).toBeVisible();
});

test('a long link gets a warning, and half of it says that it is damaged', async ({ app }) => {
  await app.open();
  await app.input.paste(JSON.stringify(['first', ...noise(80)], null, 1));
  const link = await share(app);
  await expect(notice(app, 'too long for some chat apps')).toBeVisible();
  const reader = await newTab(app, fragmentOf(link.slice(0, link.length / 2)));
  await expect(notice(reader, 'damaged')).toBeVisible();
  await expect(reader.input.lines).toContainText('"first"');
});

test('a document too large for a link is pointed to a file', async ({ app }) => {
  await app.open();
  await app.openFiles({ name: 'noise.json', content: `"${randomBytes(900_000).toString('hex')}"` });
  await expect(app.input.region).toContainText('noise.json');
  await app.button('Share').click();
  await expect(notice(app, 'too large for a link').getByRole('button')).toHaveText('Save workspace file');
  await expect(linkField(app)).toBeHidden();
});

test('a link that inflates without end is refused', async ({ app }) => {
  await app.open(`#v1=${deflateRawSync(Buffer.alloc(200_000_000, ' ')).toString('base64url')}`);
  await expect(notice(app, 'limit')).toBeVisible();
  await expect(app.input.lines).toContainText('order');
});

test('a new fragment is followed, and leaves the draft alone', async ({ app, page }) => {
  await app.open();
  await app.input.paste('"mine"');
  await expectSaved(page, '"mine"');
  await page.evaluate(() => (location.hash = '#input=1e+5'));
  await app.input.expectText('1e+5');
  await (await newTab(app)).input.expectText('"mine"');
  await page.goBack();
  await app.input.expectText('"mine"');
});

test('once a link is edited, a reload brings back the edit', async ({ app, page }) => {
  await app.open('#input=1');
  await app.input.paste('2');
  await page.reload();
  await app.input.expectText('2');
});

test('a password enters no link and no storage', async ({ app, page, context }) => {
  await app.open('#example=srjson-prompts');
  await page.getByLabel('db.pass').fill('hunter2');
  await page.getByLabel('db.user').fill('ada');
  const stored = async () => JSON.stringify(await context.storageState({ indexedDB: true }));
  await expect.poll(stored).toContain('"ada"');
  expect(await stored()).not.toContain('hunter2');
  const reader = await newTab(app, fragmentOf(await share(app)));
  await expect(reader.page.getByLabel('db.user')).toHaveValue('ada');
  await expect(reader.page.getByLabel('db.pass')).toHaveValue('');
});

test('an embedded page shows input and output, touches no storage, and hands its edits to the full page', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    const touched: string[] = [];
    Object.assign(window, { touched });
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
      Object.defineProperty(window, name, { get: () => void touched.push(name) });
    for (const name of ['serviceWorker', 'locks'])
      Object.defineProperty(navigator, name, { get: () => void touched.push(name) });
  });
  await page.setViewportSize({ width: 720, height: 480 });
  await app.open('#embed=1&example=django-microseconds');
  await expect(app.input.lines.getByText('123001')).toBeInViewport();
  await expect(app.compat.lines.getByText('2031-03-09T').first()).toBeInViewport();
  await expect(page.locator('html')).toHaveAttribute('data-embed');
  await expect(app.button(/^(Share|Examples|Workspace)$/)).toHaveCount(0);
  const link = page.getByRole('link', { name: 'Open in Roundtrip' });
  const before = await link.getAttribute('href');
  await app.input.paste('[2]');
  await expect(link).not.toHaveAttribute('href', before!);
  const full = await newTab(app, fragmentOf((await link.getAttribute('href'))!));
  await full.input.expectText('[2]');
  await expect(full.button('Share')).toBeVisible();
  expect(await page.evaluate('touched')).toEqual([]);
});

test('the presentation size comes from a link or the menu', async ({ app, page }) => {
  const fontSize = () => app.input.lines.evaluate((lines) => parseFloat(getComputedStyle(lines).fontSize));
  await app.open('#size=presentation&input=1');
  const large = await fontSize();
  await workspaceMenu(app, 'Normal size');
  await expect.poll(fontSize).toBeLessThan(large);
  expect(fragmentOf(page.url())).toBe('#input=1');
});
