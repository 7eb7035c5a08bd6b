import { FIRST_SCRIPT_BUDGET, JSON_LINK, SAMPLE, visitWithLeast } from './bench/first-script.ts';
import { SITE_URL } from './support/site.ts';
import { expect, test } from './support/test.ts';

test('the sample shows within the budget, and what comes later moves nothing and misses no click', async ({
  app,
  page,
  context,
}) => {
  const { inPage, inWorker, release } = await visitWithLeast(context, page, SITE_URL, SAMPLE);
  expect(inPage + inWorker).toBeLessThanOrEqual(FIRST_SCRIPT_BUDGET);

  await page.evaluate(() => document.fonts.ready);
  const places = () =>
    page
      .locator('section[aria-label], header button, [role="tab"]')
      .evaluateAll((all) => all.map((each) => JSON.stringify(each.getBoundingClientRect())));
  const before = await places();
  const encoding = app.compat.button(/^Encoding/);
  await encoding.press('Enter');
  release();
  await expect(page.getByRole('menuitemradio').first()).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(encoding).toBeFocused();
  await expect(app.compat.lines).toContainText(SAMPLE.output);
  await expect(page.getByRole('tabpanel', { name: /^Diff/ })).toContainText('placed');
  expect(await places()).toEqual(before);
});

test('a link to plain JSON shows within the budget', async ({ page, context }) => {
  const { inPage, inWorker } = await visitWithLeast(context, page, SITE_URL, JSON_LINK);
  expect(inPage + inWorker).toBeLessThanOrEqual(FIRST_SCRIPT_BUDGET);
});

test.describe('with a connection that fails', () => {
  test.use({ expectedErrors: /Failed to load resource|Failed to fetch/ });

  test('each missing part is named, the text stays, and Retry brings the part', async ({
    app,
    page,
    context,
  }) => {
    let failing = /\/(?:yaml-parse|queries|ShapeTab)-[\w-]+\.js$/;
    await context.route('**/*.js', (route) =>
      failing.test(route.request().url()) ? route.abort() : route.continue(),
    );
    const main = page.getByRole('main');
    await app.open();
    await expect(app.compat.lines).toContainText(SAMPLE.output);
    await expect(main).toContainText(
      'The code for the inspector and the panes’ actions could not be fetched',
    );
    failing = /\/(?:yaml-parse|ShapeTab)-[\w-]+\.js$/;
    await app.button('Retry').click();
    await expect(page.getByRole('tabpanel', { name: /^Diff/ })).toContainText('placed');

    const yaml = 'city: Oslo\nstops:\n  - 1\n  - 2\n';
    await app.input.paste(yaml);
    await expect(main).toContainText('The code for YAML could not be fetched');
    await app.input.expectText(yaml);
    failing = /\/ShapeTab-[\w-]+\.js$/;
    await app.button('Retry').click();
    await expect(app.compat.lines).toContainText('"city": "Oslo"');

    const shape = await app.openTab('Shape');
    await expect(shape).toContainText('This tab did not load');
    failing = /^$/;
    await app.button('Retry').click();
    await expect(shape).toContainText('stops');
  });
});
