import { expect, test } from './support/test.ts';
import { holdAnalyses, planFaults, watchWorkers, workersStarted } from './support/worker-faults.ts';

test.beforeEach(async ({ app, page }) => {
  await watchWorkers(page);
  await app.open();
  await expect(app.compat.lines).toContainText('order');
});

test('a late answer is never shown once there is newer input', async ({ app, page }) => {
  const seen = await app.compat.lines.evaluateHandle((lines) => {
    const texts: string[] = [];
    new MutationObserver(() => texts.push(lines.textContent)).observe(lines, {
      subtree: true,
      childList: true,
    });
    return texts;
  });
  await planFaults(page, 400);
  await app.input.paste('"older');
  await page.keyboard.type('_newer"');
  await expect(app.compat.lines).toHaveText('"older_newer"');
  const release = await holdAnalyses(page);
  await app.input.paste('"late"');
  await app.input.paste('"prompt"');
  // The second analysis goes to a new worker. Both are then let through, the outrun one first.
  await page.waitForFunction(() => window.heldAnalyses!.length >= 2);
  await release();
  await expect(app.compat.lines).toHaveText('"prompt"');
  await app.input.paste('"last"');
  await expect(app.compat.lines).toHaveText('"last"');
  expect(await seen.jsonValue()).not.toContain('"late"');
});

for (const fault of ['hang', 'die'] as const) {
  test(`a worker that would ${fault} is replaced, and the text stays`, async ({ app, page }) => {
    const before = await workersStarted(page);
    await planFaults(page, fault);
    await app.input.paste('["kept"]');
    await expect(app.compat.lines).toContainText('kept');
    expect(await workersStarted(page)).toBe(before + 1);
    await app.input.expectText('["kept"]');
  });
}

test('a worker that keeps dying is reported, with Retry', async ({ app, page }) => {
  await planFaults(page, 'die', 'die');
  await app.input.paste('["kept"]');
  await expect(page.getByText('out of memory')).toBeVisible();
  await expect(app.compat.region.getByText('Stale', { exact: true })).toBeVisible();
  await app.button('Retry').click();
  await expect(app.compat.lines).toContainText('kept');
});

test('slow work shows progress, and can be cancelled and resumed', async ({ app, page }) => {
  const release = await holdAnalyses(page);
  await app.input.paste('["slow"]');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect(app.compat.region).toContainText('Not written yet');
  await expect(await app.openTab('Problems')).toContainText('Not read yet');
  await release();
  await app.button('Resume').click();
  await expect(app.compat.lines).toContainText('slow');
});

test('Fix all, clicked while newer text is being read, mends the newer text', async ({ app, page }) => {
  await app.input.paste('{"a": 1 "b": 2}');
  const fix = (await app.openTab('Problems')).getByRole('button', { name: 'Insert a comma' });
  await expect(fix).toBeEnabled();
  const release = await holdAnalyses(page);
  await app.input.paste('{"longer": 1 "b": 2}');
  await expect(fix).toBeDisabled();
  await app.input.button('Fix all').click();
  await release();
  await app.input.expectText('{"longer": 1, "b": 2}');
});

test('Copy waits for the newest text, and says when what it gives is stale', async ({ app, page }) => {
  const release = await holdAnalyses(page);
  await app.input.paste('"newest"');
  await app.compat.button('Copy').click();
  await release();
  await expect.poll(() => app.clipboard()).toBe('"newest"');
  await app.input.focus();
  await page.keyboard.press('Backspace');
  await app.compat.button('Copy').click();
  await expect(app.toasts).toContainText('the last input without any');
});

test('a pane says Checking, and never the verdict of an earlier text', async ({ app, page }) => {
  const verdict = app.compat.region.getByRole('status').first();
  await expect(verdict).toContainText('changes');
  const release = await holdAnalyses(page);
  await app.input.focus();
  await page.keyboard.type(' ');
  await expect(verdict).toHaveText('Checking');
  await expect(app.compat.lines).toContainText('order');
  await release();
  await expect(verdict).toContainText('changes');
});

test('a large file shows its start first, and says why when that proves wrong', async ({ app, page }) => {
  const rows = Array.from({ length: 6000 }, (_, index) => ({ id: `row ${index} ${'.'.repeat(90)}` }));
  const meta = { values: { 'rows.0.at': ['Date'] }, v: 1 };
  const json = { rows: [{ at: '2031-03-09T07:30:00.000Z' }, ...rows] };
  const verdict = app.compat.region.getByRole('status').first();
  const release = await holdAnalyses(page);
  await app.openFiles({ name: 'rows.json', content: JSON.stringify({ json, meta }, null, 2) });
  await expect(app.input.lines).toContainText('row 1');
  await expect(app.compat.lines).toContainText('"json"');
  await expect(verdict).toHaveText('Checking');
  await expect(app.compat.region).toContainText('Only the start');
  await expect(app.compat.button('Copy')).toBeDisabled();
  await expect(app.exact.region).toContainText('nothing needs a tag');
  await expect(page.getByRole('tabpanel')).toContainText('Reading');
  await page.waitForFunction(() => window.heldAnalyses!.length > 0);

  await app.button('Cancel').click();
  await expect(verdict).toHaveText('Not checked');
  await expect(app.input.lines).toContainText('row 1');
  await release();
  await app.button('Resume').click();

  await expect(app.compat.region).toContainText('were replaced: tags further on');
  await expect(app.compat.lines).not.toContainText('"json"');
  await expect(verdict).toHaveText('1 change');
  await expect(app.exact.lines).toContainText('"json"');
  // The input can be edited once all of it has come.
  await expect(app.input.button('Format')).toBeVisible();
  await expect(app.input.region).not.toContainText('Only the start');
});
