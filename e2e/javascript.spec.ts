import { expect, test } from './support/test.ts';

test('JavaScript starts on its own libraries, in its own words, and shows what it guesses', async ({
  app,
}) => {
  const { page } = app;
  const source =
    "const cart = { ids: new Set([5]), paid: null };\ncart.at = new Date('2031-03-09T07:30:00Z');";
  await app.open(`#input=${encodeURIComponent(source)}`);
  await expect(app.exact.region).toContainText('superjson');
  await expect(app.exact.region.getByRole('status').first()).toHaveText('Lossless');
  await expect(app.compat.region).toContainText('JSON.stringify');
  await expect(app.compat.lines).toContainText('"ids": {}');
  await expect(app.compat.region).toContainText('was Set');
  const values = await app.openTab('Value');
  await expect(values).toContainText(/paid\s*null\s*null/);
  await expect(values).toContainText(/at\s*Date\s*2031-03-09T07:30:00.000Z/);

  await app.open(
    `#input=${encodeURIComponent('{ due: new Date(2031, 2, 9), user: [Object] }')}&exact=devalue`,
  );
  await expect(page.getByRole('list', { name: 'Assumptions' })).toContainText('taken to be UTC');
  await expect(app.exact.region).toContainText('devalue');
  await expect(app.exact.region.getByRole('status').first()).toHaveText("Can't tell");
  await expect(app.exact.region).toContainText('depth: null');
});
