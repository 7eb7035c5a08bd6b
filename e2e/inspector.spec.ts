import { expect, test } from './support/test.ts';

const link = (input: string, rest = '') => `#input=${encodeURIComponent(input)}${rest}`;
const rowsOf = (panel) => panel.locator('[role=row][aria-selected]');

test('Diff says what each pane gives back, and a row selects its value', async ({ app }) => {
  await app.open();
  const panel = await app.openTab('Diff');
  await expect(rowsOf(panel)).toHaveCount(4);
  await expect(rowsOf(panel).nth(1)).toHaveText(
    /\$\.total\s*Decimal\s*12\.50\s*float\s*12\.5\s*Type and scale lost/,
  );
  await rowsOf(panel).nth(2).click();
  await expect(app.statusBar).toContainText('$.labels');
  await app.input.clickOn("'box'");
  await expect(panel.getByRole('row', { selected: true })).toContainText('$.box');

  await panel.getByRole('radio', { name: 'Exact' }).check();
  await expect(panel).toContainText('Nothing changes');
  await panel.getByRole('radio', { name: 'Text' }).check();
  await expect(panel.locator('.line-delete').first()).toBeAttached();
  await expect(panel).toContainText('__class__');
});

test('the Value tree works by keyboard and follows the cursor', async ({ app, page }) => {
  await app.open();
  const panel = await app.openTab('Value');
  const selected = panel.getByRole('treeitem', { selected: true });
  await app.compat.clickOn('15');
  await expect(selected).toHaveText(/1\s*int\s*15/);
  await panel.getByRole('tree').focus();
  await page.keyboard.press('ArrowLeft');
  await expect(selected).toHaveText(/box\s*tuple/);
  await page.keyboard.press('ArrowLeft');
  await expect(selected).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowDown');
  await expect(app.statusBar).toContainText('$.order · int');
});

test('search finds keys, values, types and paths', async ({ app, page }) => {
  await app.open(link("{'rows': [{'id': 1, 'due': date(2031, 3, 9)}, {'id': 2, 'note': 'overdue'}]}"));
  const panel = await app.openTab('Value');
  const expectMatches = async (text: string, paths: string[]) => {
    await panel.getByRole('searchbox').fill(text);
    await expect(panel.getByRole('treeitem').locator('.label')).toHaveText(paths);
  };
  await expectMatches('due', ['$.rows[0].due', '$.rows[1].note']);
  await expect(panel.getByRole('status')).toHaveText('2 matches');
  await expectMatches('date', ['$.rows[0].due']);
  await expectMatches('$.rows[*].id', ['$.rows[0].id', '$.rows[1].id']);
  await page.keyboard.press('Shift+Enter');
  await expect(app.statusBar).toContainText('$.rows[1].id');
  await expectMatches('nowhere', []);
  await expect(panel).toContainText('No matches');
});

test('arrays, bytes and geometries get a closer look', async ({ app }) => {
  await app.open(
    link(
      "{'cells': array([[1, 2], [3, 40]], dtype=uint8), 'raw': b'Hi\\xff', 'at': {'type': 'Point', 'coordinates': [4.5, 52]}}",
    ),
  );
  const panel = await app.openTab('Value');
  const detail = panel.getByRole('group', { name: 'Selected value' });
  await app.input.clickOn("'cells'");
  await expect(detail).toContainText('uint8 · shape (2, 2)');
  await expect(detail.getByRole('gridcell')).toHaveText(['1', '2', '3', '40']);
  await detail.getByRole('radio', { name: 'Heat map' }).check();
  await expect(detail.getByRole('img', { name: 'Heat map, from 1 to 40' })).toBeVisible();
  await app.input.clickOn("'raw'");
  await expect(detail).toContainText('48 69 ff');
  await app.input.clickOn("'at'");
  await expect(detail.getByRole('img', { name: 'Outline of the geometry' })).toBeVisible();
});

test('Tags lists each tag with its outcome, and the rest of the document still shows', async ({ app }) => {
  await app.open(
    link(
      '{"ok": {"__class__": "Decimal", "__value__": "1.10"},\n"bad": {"__class__": "date", "__value__": "soon"}}',
    ),
  );
  const rows = rowsOf(await app.openTab('Tags'));
  await expect(rows).toHaveText([/1:8.*\$\.ok\s*Decimal\s*1\.10/, /2:8.*\$\.bad\s*Not resolved.*soon/]);
  await expect(app.compat.lines).toContainText('"ok": 1.10');
});

test('a trace leads step by step to its source in another file', async ({ app }) => {
  await app.open(link('import lib.jsn\n{ out: "${dir}/bin" }', '&syntax=jsn'));
  const problems = await app.openTab('Problems');
  await problems.getByRole('button', { name: 'Create lib.jsn' }).click();
  await expect(app.input.lines).not.toContainText('import');
  await app.input.paste('{\n  jsn_vars: { dir: build }\n}');
  await expect(app.compat.lines).toContainText('build/bin');

  const panel = await app.openTab('Tags');
  await rowsOf(panel).filter({ hasText: '${dir}' }).click();
  const steps = panel.getByRole('group', { name: 'Steps' });
  await expect(steps).toContainText('build/bin');
  await steps.getByRole('button', { name: /^2:/ }).first().click();
  await expect(app.input.lines).toContainText('import lib.jsn');
  await steps.getByRole('button', { name: /^lib\.jsn 2:/ }).click();
  await expect(app.input.lines).toContainText('jsn_vars');
});

test('Problems warns of what other readers would do, each one click from its place', async ({
  app,
  page,
}) => {
  await app.open(link('{"id": 9007199254740993,\n"n": NaN,\n"n": 1,\n"x": {"__class__": "Widget"}}'));
  await app.input.pick('Tags', 'Off');
  const rows = rowsOf(await app.openTab('Problems'));
  for (const warning of ['9007199254740992', 'NaN', 'last', '__class__'])
    await expect(rows.filter({ hasText: warning }).first()).toBeVisible();
  await rows.filter({ hasText: '9007199254740992' }).click();
  await page.keyboard.type('7');
  await expect(app.compat.lines).toContainText('"id": 7,');
});

test('a quick fix from Problems mends the text, and Undo takes it back', async ({ app, page }) => {
  await app.open(link('{"a": 1 "b": [2'));
  await expect(await app.openTab('Value')).toContainText('Partial');
  const panel = await app.openTab('Problems');
  await rowsOf(panel).first().getByRole('button').click();
  await app.input.expectText('{"a": 1, "b": [2');
  await panel.getByRole('button', { name: 'Apply all fixes' }).click();
  await app.input.expectText('{"a": 1, "b": [2]}');
  await page.keyboard.press('ControlOrMeta+z');
  await app.input.expectText('{"a": 1, "b": [2');
});

test('JSON inside a string is unwrapped only when asked', async ({ app }) => {
  await app.open(link('{"payload": "{\\"bin\\":9007199254740997}"}'));
  await expect(app.compat.lines).toContainText('"payload": "{');
  await (await app.openTab('Problems')).getByRole('button', { name: 'Unwrap it' }).click();
  await expect(app.compat.lines).toContainText('"bin": 9007199254740997');
});

test('Matrix tries every encoding, and one click puts it in its pane', async ({ app }) => {
  await app.open();
  const panel = await app.openTab('Matrix');
  await panel.getByRole('radio', { name: 'All' }).check();
  await expect(panel.getByRole('rowheader')).toHaveCount(30);
  const row = (name: RegExp) => panel.getByRole('row', { name });
  await expect(row(/^json\.dumps /)).toContainText('Refused');
  await expect(row(/^jsonpickle 4/)).toHaveText(/Lossless\s*\d+ B\s*\d+ B/);
  await row(/^jsonpickle 4/)
    .getByRole('button')
    .click();
  await expect(app.exact.lines).toContainText('py/object');
});

test('a custom type is written through its hook, and the snippet shows the hook', async ({ app, page }) => {
  await app.open(link('[Size(w=3, h=4)]'));
  const panel = await app.openTab('Code');
  await panel.getByRole('button', { name: 'Custom types' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Size' }).click();
  await dialog.getByRole('radio', { name: 'Text' }).check();
  await dialog.getByLabel('The text').fill('{w}x{depth}');
  await dialog.getByRole('button', { name: 'Declare' }).click();
  await expect(dialog.getByRole('alert')).toContainText('not a field');
  await dialog.getByLabel('The text').fill('{w}x{h}');
  await dialog.getByRole('button', { name: 'Declare' }).click();
  await expect(dialog.getByRole('listitem')).toContainText('Size(w=…, h=…)');
  await page.keyboard.press('Escape');

  await expect(app.exact.lines).toContainText('"__class__": "Size"');
  await expect(app.compat.lines).toContainText('"3x4"');
  await expect(panel).toContainText('jsonplus.encoder');
  await panel.getByRole('radio', { name: 'JavaScript' }).check();
  await panel.getByRole('button', { name: 'Copy code' }).click();
  await expect.poll(() => app.clipboard()).toContain('new Size(3, 4)');

  await app.button('Share').click();
  const shared = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.goto('about:blank');
  await page.goto(shared);
  await expect(app.compat.lines).toContainText('"3x4"');
});

test('Compare diffs two inputs by meaning, and is shared as a link', async ({ app, page }) => {
  await app.open(link("{'tags': {1, 2}, 'rows': ['a', 'b', 'c'], 'n': 1}"));
  await page.getByRole('radio', { name: 'Compare' }).check();
  await app.other.paste('{"n": 1.0, "rows": ["a", "new", "b", "c"], "tags": {"py/set": [2, 1]}}');
  const expectChanges = async () =>
    expect(rowsOf(await app.openTab('Diff'))).toHaveText([
      /\$\.rows\[1\].*'new'\s*Added/,
      /\$\.n.*from int to float/,
    ]);
  await expectChanges();

  await app.button('Share').click();
  const shared = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.goto('about:blank');
  await page.goto(shared);
  await expectChanges();
  await page.getByRole('radio', { name: 'Text' }).check();
  await expect(await app.openTab('Diff')).toContainText('py/set');
});

test('lists of more than 500,000 rows reach their ends', async ({ app, page }) => {
  test.slow();
  await app.open();
  await app.openFiles({ name: 'many.py', content: `[${'(),'.repeat(500_100)}{7}]` });
  await expect(app.compat.region).toContainText('500,101 changes', { timeout: 90_000 });
  const panel = await app.openTab('Diff');
  await panel.getByRole('grid').focus();
  await page.keyboard.press('End');
  await expect(panel.getByRole('row', { selected: true })).toContainText('$[500100]');
  await panel.getByRole('button', { name: 'Earlier rows' }).click();
  await expect(rowsOf(panel).first()).toContainText('$[0]');
  await expect((await app.openTab('Value')).getByRole('treeitem', { selected: true })).toHaveText(
    /500100\s*set/,
  );
});

test('values keep their spaces, and paths their order and invisible characters', async ({ app }) => {
  await app.open(link("{'אב': {'גד': [('a   b',)]}, 'x\u202ey': (1,)}"));
  const rows = rowsOf(await app.openTab('Diff'));
  await expect(rows.nth(1)).toContainText('$["x\\u202ey"]');
  expect(await rows.first().innerText()).toContain("('a   b',)");
  const [outer, inner] = await Promise.all(
    ['אב', 'גד'].map((key) => rows.getByText(key, { exact: true }).boundingBox()),
  );
  expect(outer.x).toBeLessThan(inner.x);
});

test('the Code tab’s controls fit a laptop, and Output options also leads to custom types', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 720 });
  await app.open();
  await app.openTab('Code');
  await expect(app.button('Copy code')).toBeInViewport({ ratio: 1 });
  await app.button('Output options').click();
  await app.button('Declare custom types').click();
  await expect(page.getByRole('dialog', { name: 'Custom types' }).getByLabel('Name')).toBeFocused();
});
