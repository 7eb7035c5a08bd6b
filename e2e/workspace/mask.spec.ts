import { inflateRawSync } from 'node:zlib';
import { expectUsable } from '../support/accessibility.ts';
import { expect, test } from '../support/test.ts';
import { linkField, newTab, notice, share } from '../support/workspace.ts';

const PASTE = `INFO billing-eu got {'mail': 'zoe@berg.example', 'id': 9007199254740993, 'at': datetime(2031, 3, 9, 7, 30)}`;
const SECRETS = /billing|zoe@|berg|9007199254740993|2031, 3, 9|Payroll/;

const heldBy = (link: string) =>
  link + inflateRawSync(Buffer.from(/v2=([\w-]+)/.exec(link)![1], 'base64url')).toString();

test('Mask values gives a link with the same verdicts and none of the values', async ({ app, page }) => {
  // The masking code is held back, so that the wait for it can be seen.
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.context().route(/mask-parts/, (route) => held.then(() => route.continue()));
  await app.open();
  await app.input.paste(PASTE);
  await app.openTab('Value');
  await page.getByLabel('Search the value').fill('berg');
  const real = await share(app);
  await expect.poll(() => app.clipboard()).toBe(real);
  await page.getByLabel('Title').fill('Payroll');

  await page.getByLabel('Mask values').check();
  await expect(linkField(app)).toHaveValue('');
  for (const name of ['Copy as Markdown', 'Copy as iframe']) await expect(app.button(name)).toBeDisabled();
  const panel = page.getByRole('dialog', { name: 'Share this document' });
  await expect(panel.getByRole('button', { name: 'Copy', exact: true })).toBeDisabled();
  await expect.poll(() => app.clipboard()).toBe('');
  release();

  await expect(notice(app, 'The verdicts are still the same')).toBeVisible();
  await expect(panel).toContainText('Keys stay');
  const preview = await panel.getByLabel('Preview').inputValue();
  expect(preview).toMatch(/^\{'mail': '\w{3}@\w{4}\.\w{7}', 'id': 9\d{15}, 'at': datetime\([\d, ]+\)\}$/);
  const link = await linkField(app).inputValue();
  expect(heldBy(link)).not.toMatch(SECRETS);
  await expect.poll(() => app.clipboard()).toBe(link);
  await app.button('Copy as iframe').click();
  await expect.poll(() => app.clipboard()).toContain(/v2=[\w-]+/.exec(link)![0]);
  expect(await app.clipboard()).not.toMatch(SECRETS);
  await expectUsable(page, '.popover');

  // Opened again, Share does not copy the real link.
  await page.keyboard.press('Escape');
  await app.button('Share').click();
  await expect(notice(app, 'Masked link copied')).toBeVisible();
  expect(heldBy(await app.clipboard())).not.toMatch(SECRETS);
  await page.getByLabel('Mask values').uncheck();
  await expect(page.getByLabel('Title')).toHaveValue('Payroll');
  expect(heldBy(await linkField(app).inputValue())).toContain(PASTE);

  const reader = await newTab(app, new URL(link).hash);
  await reader.input.expectText(preview);
  await expect(reader.page.getByLabel('Search the value')).toHaveValue('');
});
