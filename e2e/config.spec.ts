import { expect, test } from './support/test.ts';

const APP = { name: 'app.jsn', content: 'import base.jsn\n{\n  out: "${root}/bin"\n  os<mac>: darwin\n}' };
const BASE = { name: 'base.jsn', content: '{\n  jsn_vars: { root: "/opt" }\n}' };

test.beforeEach(({ app }) => app.open());

test('a missing import offers its tab, which can be renamed, removed and restored', async ({ app, page }) => {
  await expect(app.input.button('Add file')).toHaveCount(0);
  await app.input.paste(APP.content);
  await app.input.button('Create base.jsn').click();
  await app.input.paste(BASE.content);
  await expect(app.compat.lines).toContainText('/opt/bin');

  await app.input.button('Remove base.jsn').click();
  await expect(app.input.button('Create base.jsn')).toBeVisible();
  await app.toasts.getByRole('button', { name: 'Undo' }).click();
  await app.input.expectText(BASE.content);

  await app.input.button('Rename base.jsn').click();
  await page.keyboard.type('other.jsn\n');
  await expect(app.input.button('Create base.jsn')).toBeVisible();
  await app.input.expectText(BASE.content);

  await app.input.button('Add file').click();
  await page.keyboard.type('other.jsn\n');
  await expect(app.toasts).toContainText('already a file named other.jsn');
});

test('files dropped together become the input and its imports, with hover and definition', async ({
  app,
  page,
}) => {
  await app.input.drop([BASE, APP]);
  await expect(app.compat.lines).toContainText('/opt/bin');
  await app.input.hoverOver('root');
  await expect(page.locator('.monaco-hover:visible')).toContainText("${root} is '/opt'");

  await app.input.clickOn('root');
  await page.keyboard.press('F12');
  await expect(app.input.button('base.jsn')).toHaveAttribute('aria-current', 'true');
  await expect(app.input.lines).toContainText('jsn_vars');

  await app.input.button('app.jsn').click();
  await page.keyboard.down('ControlOrMeta');
  await app.input.clickOn('root');
  await page.keyboard.up('ControlOrMeta');
  await expect(app.input.lines).toContainText('jsn_vars');
});

test('platform, environment and keep-vars are set in the page', async ({ app, page }) => {
  await app.input.paste('{\n  jsn_vars: { n: 1 }\n  home: "${HOME}"\n  os<mac>: darwin\n}');
  await app.input.button('jsn settings').click();
  await page.getByLabel('Environment').fill('HOME=/home/me');
  await page.getByRole('radio', { name: 'mac' }).check();
  await page.getByRole('checkbox', { name: 'Keep jsn_vars' }).check();
  for (const text of ['/home/me', 'darwin', 'jsn_vars']) await expect(app.compat.lines).toContainText(text);
});

test('prompts become fields; a password is masked on screen and real in a copy', async ({ app, page }) => {
  await app.input.paste('{"user": "<#PROMPT>", "pass": "<#PASSWORD>", "login": "<user>:<pass>"}');
  await app.input.button('Read as srjson').click();
  const prompts = app.input.region.getByRole('group', { name: 'Prompts' });
  await prompts.getByLabel('user').pressSequentially('ada');
  await prompts.getByLabel('pass').pressSequentially('s3cret');
  await expect(prompts.getByLabel('pass')).toHaveAttribute('type', 'password');
  await expect(app.compat.lines).toContainText('ada:********');
  await expect(page.locator('body')).not.toContainText('s3cret');
  await app.compat.button('Copy').click();
  await expect.poll(() => app.clipboard()).toContain('ada:s3cret');

  await app.input.paste('{"user": "<#PROMPT>", "pass": "<#PROMPT>", "login": "<user>:<pass>"}');
  await expect(prompts.getByLabel('pass')).toHaveAttribute('type', 'text');
  await prompts.getByLabel('pass').fill('open');
  await expect(app.compat.lines).toContainText('ada:open');
});

test('delimiters can be changed, and a hover shows markup as text', async ({ app, page }) => {
  const markup = '<img src=x> **b** [l](#x) ```';
  await app.input.paste(`{"target": "${markup}",\n"copy": "%target%"}`);
  await app.input.pick('Syntax', 'srjson');
  await app.input.button('srjson settings').click();
  await page.getByLabel('Opening delimiter').fill('%');
  await page.getByLabel('Closing delimiter').fill('%');
  await page.keyboard.press('Escape');
  await app.settled();
  await app.input.hoverOver('%target%');
  const hover = page.locator('.monaco-hover:visible');
  await expect(hover).toContainText(markup);
  await expect(hover.locator('img, a, strong')).toHaveCount(0);
});

test('an offer to undo ends with its document', async ({ app, page }) => {
  await app.input.drop([BASE, APP]);
  await app.input.button('base.jsn').click();
  await app.input.button('Remove base.jsn').click();
  await expect(app.toasts).toContainText('Removed base.jsn');
  await page.evaluate(() => (location.hash = '#input=12345'));
  await expect(app.compat.lines).toHaveText('12345');
  expect(await app.button('Undo').count()).toBe(0);
});
