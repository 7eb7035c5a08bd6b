import { expect, test } from './support/test.ts';

const linkTo = (input: string, more: string): string => `#input=${encodeURIComponent(input)}&${more}`;

test('a refusal offers its cure, which reaches the snippet, the Matrix and a reload', async ({
  app,
  page,
}) => {
  await app.open(linkTo("{(1, 2): 'pair', 'n': 1}", 'exact=jsonplus&compat=json'));
  await app.compat.button('What works instead?').click();
  await expect(page.getByRole('group', { name: 'To send it to any reader' })).toContainText(
    'never asked about keys',
  );
  await app.button('json.dumps with skipkeys=True').click();
  await expect(page.getByRole('dialog')).toContainText('leaves out the member');
  await app.button('Show in its pane').click();
  await app.compat.expectText('{\n  "n": 1\n}');
  await expect(app.compat.button('Options (1)')).toBeVisible();

  const typesBack = page.getByRole('group', { name: 'To get your types back' });
  await expect(typesBack).toContainText('jsonpickle with keys=True');
  await typesBack.getByRole('button', { name: 'Show' }).click();
  await expect(app.exact.region).toContainText('Lossless');
  await expect(await app.openTab('Code')).toContainText('jsonpickle.encode(value, keys=True)');
  await expect(await app.openTab('Matrix')).toContainText('skipkeys=True');

  await page.reload();
  await app.settled();
  await app.exact.button('Options (1)').click();
  await page.getByRole('checkbox', { name: 'keys', exact: true }).uncheck();
  await expect(app.exact.region).toContainText('1 change');
});

test('the releases switch changes the version and the bytes, from beside the text', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open(linkTo('timedelta(days=2)', 'exact=json-tricks'));
  await expect(app.exact.region).toContainText('json_tricks 3.20.0');
  await expect(app.exact.lines).toContainText('"seconds": 0');

  await app.exact.button('Options').click();
  const options = page.getByRole('dialog', { name: 'Exact options' });
  await options.getByRole('radio', { name: 'Legacy' }).check();
  await expect(app.exact.region).toContainText('json_tricks 3.17.3');
  await expect(app.exact.lines).not.toContainText('seconds');
  const [pane, popover] = [await app.exact.region.boundingBox(), await options.boundingBox()];
  expect(popover!.y).toBeGreaterThanOrEqual(pane!.y + pane!.height);

  await page.keyboard.press('Escape');
  await app.exact.pick('More', 'Copy the library’s own bytes');
  await expect.poll(() => app.clipboard()).toBe('{"__timedelta__": null, "days": 2}');
});
