import { expectAccessible } from './support/accessibility.ts';
import { expect, test } from './support/test.ts';

const TRACEBACK = `Traceback (most recent call last):
  File "/srv/app.py", line 4, in <module>
    orjson.dumps(order)
TypeError: Type is not JSON serializable: decimal.Decimal`;

test('a pasted traceback leads to its example, to what works instead, and back', async ({ app, page }) => {
  await app.open();
  await app.input.paste(TRACEBACK);
  await expect(app.compat.region).toContainText('orjson raises TypeError at $.total');
  const anyReader = page.getByRole('group', { name: 'To send it to any reader' });
  const typesBack = page.getByRole('group', { name: 'To get your types back' });
  await expect(anyReader).toContainText(/pydantic\s*1 change/);
  await expect(typesBack).toContainText(/jsonplus\s*Lossless/);

  const rows = page.getByRole('table', { name: /every encoding/ }).locator('tbody tr');
  await expect(rows.first()).toContainText('Lossless');
  await expect(rows.last()).toContainText('Refused');
  await expect(rows.filter({ hasText: 'devalue' })).toHaveCount(0);
  await expect(
    rows.filter({ hasText: /^jsonpickle 4/ }).getByRole('img', { name: /calls any function/ }),
  ).toBeVisible();
  await expectAccessible(page, 'main');

  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page, '.inspector');
  await app.button('orjson with a default function').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('group', { name: 'What it writes' })).toContainText('"total": "12.50"');
  await dialog.getByRole('button', { name: 'Copy code' }).click();
  await expect.poll(() => app.clipboard()).toContain('if isinstance(obj, Decimal):\n        return str(obj)');
  await expectAccessible(page, '[role=dialog]');
  await page.keyboard.press('Escape');

  await anyReader.getByRole('button', { name: 'Show' }).click();
  await expect(app.compat.lines).toContainText('"total": "12.50"');
  await page.getByRole('radio', { name: 'JavaScript' }).check();
  await page.getByRole('columnheader', { name: 'Encoding' }).getByRole('button').click();
  await expect(rows.first()).toContainText('devalue');
  await app.compat.button('Options').click();
  await expect(page.getByRole('dialog')).toContainText(/NaN and Infinity\s*Fixed in this library/);
  await page.keyboard.press('Escape');

  await app.button('Back to my text').click();
  await app.input.expectText(TRACEBACK);
  await expect(app.input.button('Open the example')).toBeVisible();

  await app.input.paste('const order = { tags: new Set([1]) };\norder.self = order;\nJSON.stringify(order);');
  await app.compat.button('What works instead?').click();
  await expect(anyReader).toContainText(/No JavaScript library.*A replacer cannot cure a cycle/s);
  await expect(typesBack).toContainText(/superjson.*Lossless/s);
});
