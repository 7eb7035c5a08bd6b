import { readFile } from 'node:fs/promises';
import { AppObject } from '../support/app.ts';
import { expect, test } from '../support/test.ts';
import { expectSaved, newTab, notice, openDrafts, workspaceMenu } from '../support/workspace.ts';

test('the draft survives a reload right after a keystroke, and stays one draft', async ({ app, page }) => {
  await app.open();
  await app.input.paste('12');
  await page.evaluate(() => addEventListener('keyup', () => location.reload()));
  await Promise.all([page.waitForEvent('load'), page.keyboard.press('3')]);
  await app.input.expectText('123');
  await app.input.paste('1234');
  await (await openDrafts(app)).getByRole('button', { name: '1234' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await app.input.paste('12345');
  await expect((await openDrafts(app)).getByRole('listitem')).toHaveText([/12345/]);
});

test('two tabs, and a duplicate, each keep their own work', async ({ app, page }) => {
  await app.open();
  await app.input.paste('"one"');
  await expectSaved(page, '"one"');
  const second = await newTab(app);
  // Like a duplicated tab, a window opened by script starts with a copy of the session's storage.
  const [popup] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => void open(location.href)),
  ]);
  const duplicate = new AppObject(popup);
  await duplicate.input.expectText('"one"');
  await second.input.paste('"two"');
  await duplicate.input.paste('"three"');
  for (const [tab, text] of [
    [duplicate, '"three"'],
    [second, '"two"'],
    [app, '"one"'],
  ] as const) {
    await tab.page.reload();
    await tab.input.expectText(text);
  }
});

test('recent drafts outlive a new document and a file, and can be opened and cleared', async ({
  app,
  page,
}) => {
  await app.open();
  await app.input.paste('"typed"');
  await app.openFiles({ name: 'data.json', content: '"from a file"' });
  await app.input.expectText('"from a file"');
  await workspaceMenu(app, 'New document');
  await app.input.expectText('');
  const dialog = await openDrafts(app);
  await expect(dialog.getByRole('listitem')).toHaveText([/data\.json\s+"from a file"/, /"typed"/]);
  await dialog.getByRole('button', { name: '"typed"' }).click();
  await app.input.expectText('"typed"');

  await openDrafts(app);
  await dialog
    .getByRole('button', { name: /^Delete the draft/ })
    .first()
    .click();
  await expect(dialog.getByRole('listitem')).toHaveText([/"typed".*Open in this tab/]);
  await app.button('Clear all').click();
  await app.button('Delete').click();
  await expect(dialog).toContainText('No drafts');
  await page.reload();
  await expect(app.input.lines).toContainText('order');
});

test('with storage blocked the page says so, works, and asks before it is left', async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  });
  await app.open();
  await notice(app, 'storage is blocked').getByRole('button', { name: 'Dismiss' }).click();
  await app.input.paste('(1,)');
  await expect(app.exact.lines).toContainText('tuple');
  await expect(notice(app, 'storage is blocked')).toBeHidden();
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();
  await app.input.expectText('(1,)');
});

test('with storage full the page says so, and works', async ({ app, page, context, baseURL }) => {
  const browser = await context.newCDPSession(page);
  await browser.send('Storage.overrideQuotaForOrigin', { origin: new URL(baseURL!).origin, quotaSize: 1 });
  await app.open();
  await app.input.paste('(1,)');
  await expect(notice(app, 'storage is full')).toBeVisible();
  await expect(app.exact.lines).toContainText('tuple');
});

test('a saved workspace opens from the menu, from Open file and by a drop', async ({ app, page }) => {
  await app.open('#example=jsn-build');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    workspaceMenu(app, 'Save workspace file'),
  ]);
  expect(download.suggestedFilename()).toBe('workspace.roundtrip.json');
  const path = await download.path();
  const file = { name: 'renamed.json', content: await readFile(path) };
  const fromMenu = async () => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      workspaceMenu(app, 'Open workspace file'),
    ]);
    await chooser.setFiles(path);
  };
  for (const open of [fromMenu, () => app.openFiles(file), () => app.input.drop([file])]) {
    await workspaceMenu(app, 'New document');
    await expect(app.compat.region).not.toContainText('gcc');
    await open();
    await expect(app.compat.lines).toContainText('gcc');
  }
});

test('without Web Locks, edits after a reload stay in one draft', async ({ app, page, context }) => {
  await context.addInitScript(() => delete (Navigator.prototype as { locks?: unknown }).locks);
  await app.open();
  await app.input.paste('"one"');
  await page.reload();
  await app.input.expectText('"one"');
  await app.input.paste('"two"');
  await expect((await openDrafts(app)).getByRole('listitem')).toHaveText([/"two"/]);
});

test('a draft that crashed its tab is offered for download at the next visit', async ({
  app,
  page,
  context,
}) => {
  await app.open();
  await app.input.paste('"heavy"');
  await expectSaved(page, '"heavy"');
  // With no worker this tab never finishes opening the draft.
  const stuck = await context.newPage();
  await stuck.addInitScript(() => Object.assign(Worker.prototype, { postMessage() {} }));
  await stuck.goto(page.url());
  await new AppObject(stuck).input.expectText('"heavy"');
  const session = await context.newCDPSession(stuck);
  const crashed = stuck.waitForEvent('crash');
  session.send('Page.crash').catch(() => undefined);
  await crashed;

  const next = await newTab(app);
  await expect(notice(next, 'did not finish opening')).toBeVisible();
  const [download] = await Promise.all([
    next.page.waitForEvent('download'),
    next.button('Download it').click(),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toBe('"heavy"');
  await next.button('Open it anyway').click();
  await next.input.expectText('"heavy"');
});
