import { readFile } from 'node:fs/promises';
import { expectAccessibleInBothThemes } from './support/accessibility.ts';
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
  await field.fill('');
  await expect(panel.getByRole('treeitem', { selected: true })).toHaveAttribute('aria-level', '3');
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

test('Shape leads to the odd record, and the table sorts, filters and downloads', async ({ app, page }) => {
  test.slow();
  const records = Array.from({ length: 3000 }, (_, id) => ({ id, user: id === 2100 ? '=1+1' : id % 90 }));
  await app.open();
  await app.openFiles({ name: 'log.jsonl', content: records.map((each) => JSON.stringify(each)).join('\n') });
  const shape = page.getByRole('tabpanel', { name: 'Shape 1' });
  await expect(shape.getByRole('row', { name: /\.id/ })).toContainText(/number\s*all\s*0 to 2999/);
  await expectAccessibleInBothThemes(page);
  await shape.getByRole('button', { name: 'string at $[2100].user' }).click();
  await expect(app.input.lines).toContainText('"=1+1"');
  await expect(app.statusBar).toContainText('$[2100].user');

  const panel = await app.openTab('Value');
  await app.button('Table').click();
  await expect(panel.getByRole('status')).toContainText('3,000 rows');
  const filter = panel.getByRole('searchbox', { name: 'Filter the rows' });
  await filter.fill('@.id >');
  await expect(panel.getByRole('alert')).toContainText('not valid JSONPath');
  await expectAccessibleInBothThemes(page);
  await filter.fill('@.id >= 2099 && @.id <= 2101');
  await app.button('user').click();
  await expect(panel.getByRole('rowheader')).toHaveText(['2099', '2101', '2100']);
  await expectAccessibleInBothThemes(page);
  expect(await downloaded(page, () => pickFromMenu(app.button('Download CSV'), 'For a spreadsheet'))).toEqual(
    {
      name: 'value.csv',
      text: '\ufeffid,user\r\n2099,29\r\n2101,31\r\n2100,"=""=1+1"""\r\n',
    },
  );
});
