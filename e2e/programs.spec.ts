import { expect, test } from './support/test.ts';

const program = (call: string): string =>
  `import json, uuid\nrow = {'b': (1, 2)}\nrow['a'] = uuid.uuid4()\nprint(${call})`;

test('a program sets the pane to its call, says what it took, and yields to a choice', async ({ app }) => {
  const assumptions = app.page.getByRole('list', { name: 'Assumptions' });
  await app.open(`#input=${encodeURIComponent(program('json.dumps(row, default=str, sort_keys=True)'))}`);
  await expect(assumptions).toContainText('gives the value and the library');
  await expect(assumptions).toContainText(/uuid4\(\)\s+differs at each run/);
  await expect.poll(() => app.compat.text()).toMatch(/^\{"a":\s"[\da-f-]{36}".*,\s"b":\s\[1,\s2\]/);

  await app.input.paste(program('json.dumps(row, default=encode)'));
  await expect(assumptions).toContainText('Its default= is not followed');
  await expect(app.compat.region.getByRole('status').first()).toHaveText('Refused');

  await app.input.paste("row = {'b': (1, 2)}\nbox = [row, fetch()]");
  await expect(assumptions).toContainText(/box\s+is the value, as the last name assigned/);
  await expect(app.exact.region.getByRole('status').first()).toHaveText("Can't tell");

  await app.open(`#input=${encodeURIComponent(program('json.dumps(row, default=str)'))}&compat=json`);
  await expect(assumptions).toContainText('gives the value and the library');
  await expect(app.compat.region.getByRole('status').first()).toHaveText('Refused');
});
