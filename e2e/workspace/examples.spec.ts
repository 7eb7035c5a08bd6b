import { GALLERY } from '../../src/workspace/examples/gallery.ts';
import { LESSON } from '../../src/workspace/examples/lesson.ts';
import { expectUsable } from '../support/accessibility.ts';
import { expect, test } from '../support/test.ts';
import { notice, openDrafts, share } from '../support/workspace.ts';

for (const { heading, examples } of GALLERY) {
  test(`each example of “${heading}” opens from its link`, async ({ app }) => {
    for (const { id, title, point, document } of examples) {
      await app.open(`#example=${id}`);
      await expect(notice(app, point.replaceAll('`', ''))).toContainText(title);
      await app.input.expectText(document.input.content as string);
      await expect((document.mode === 'compare' ? app.other : app.exact).lines).toContainText(/\w/);
    }
  });
}

test('the gallery works by keyboard, keeps the user’s text, and adds no drafts', async ({ app, page }) => {
  await app.open();
  await app.input.paste('"mine"');
  await app.button('Examples').press('Enter');
  await expect(page.getByRole('searchbox', { name: 'Search examples' })).toBeFocused();
  await page.keyboard.type('django');
  await expect(page.getByRole('dialog').getByRole('link')).toHaveText(['Django cuts microseconds']);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(app.compat.lines).toContainText('07:30:15.123"');
  await expect(app.button('Examples')).toBeFocused();
  expect(await share(app)).toMatch(/#example=django-microseconds$/);
  await page.keyboard.press('Escape');
  await expect((await openDrafts(app)).getByRole('listitem')).toHaveText([/"mine"/]);
  await page.keyboard.press('Escape');
  await page.goBack();
  await app.input.expectText('"mine"');
});

test('the lesson goes by Next and Back', async ({ app }) => {
  await app.open(`#example=${LESSON[0].id}`);
  await expect(app.button('Back')).toBeDisabled();
  await app.button('Next').focus();
  for (const [index, { title }] of LESSON.slice(1).entries()) {
    await app.page.keyboard.press('Enter');
    await expect(notice(app, title)).toContainText(`${index + 2} of ${LESSON.length}`);
  }
  await expect(app.button('Next')).toBeDisabled();
  await app.button('Back').click();
  await expect(notice(app, LESSON.at(-2)!.title)).toBeVisible();
});

test('the banners and dialogs fit a phone and pass axe in both themes', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await app.open('#example=default-str&unknown');
  await share(app);
  await page.getByLabel('Note').fill('A note. '.repeat(100));
  await expectUsable(page, '[role=dialog]');
  await page.keyboard.press('Escape');
  await expectUsable(page, '.notices');
  await expect((await openDrafts(app)).getByRole('listitem')).toHaveCount(1);
  await expectUsable(page, '[role=dialog]');
  await page.keyboard.press('Escape');
  await app.button('Examples').click();
  await expectUsable(page, '[role=dialog]');
});
