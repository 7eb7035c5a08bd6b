import { readFile } from 'node:fs/promises';
import { pickFromMenu } from './support/app.ts';
import { expect, test } from './support/test.ts';

const link = (input: string) => `#input=${encodeURIComponent(input)}`;
const downloaded = async (page, act) => {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') };
};

test('a query finds values, which can be copied, downloaded and opened', async ({ app, page }) => {
  const input = `{'rows': [{'id': 1, 'due': date(2031, 3, 9)}, {'id': 2}, {'id': 3}], 'note': '${'a'.repeat(60)}'}`;
  await app.open(link(input));
  const panel = await app.openTab('Value');
  const field = panel.getByRole('searchbox', { name: 'Search the value' });

  await field.fill('$.rows[?@.id = 1]');
  await expect(panel.getByRole('alert')).toContainText(/Column 1\d\. This is not valid JSONPath/);
  await field.fill("$[?match(@, '(a*)*b')]");
  await app.button('Cancel').click();
  await expect(panel).toContainText('Cancelled');
  await app.settled();

  await field.fill('$.rows[?@.id != 2]');
  await expect(panel.getByRole('status')).toHaveText('2 matches');
  await pickFromMenu(app.button('Copy matches'), 'As lines');
  await expect.poll(() => app.clipboard()).toBe('{"id":1,"due":"2031-03-09"}\n{"id":3}\n');
  await expect(app.toasts).toContainText('nearest that JSON has: date');

  await panel.getByRole('treeitem').first().click();
  await expect(app.statusBar).toContainText('$.rows[0]');
  const extract = (label: string) => pickFromMenu(app.button('Extract'), label);
  await extract('Copy path for Python');
  await expect.poll(() => app.clipboard()).toBe("value['rows'][0]");
  expect(await downloaded(page, () => extract('Download as JSON'))).toEqual({
    name: 'rows-0.json',
    text: '{\n  "id": 1,\n  "due": "2031-03-09"\n}',
  });
  await extract('Open as the document');
  await app.input.expectText("{'id': 1, 'due': date(2031, 3, 9)}");
  await app.button('Undo').click();
  await app.input.expectText(input);
});
