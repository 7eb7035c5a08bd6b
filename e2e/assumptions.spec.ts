import { expect, test } from './support/test.ts';
import { pickFromMenu } from './support/app.ts';
import { newTab, share } from './support/workspace.ts';

test('a class is assumed in sight, changed for one name or all, and carried by a link', async ({ app }) => {
  await app.open(`#input=${encodeURIComponent('[Pupil(id=3), Room(n=1)]')}&exact=jsonpickle&compat=json`);
  const assumptions = app.page.getByRole('list', { name: 'Assumptions' });
  const control = (name: string) => assumptions.getByRole('button', { name: `What ${name} is` });
  await expect(assumptions.getByRole('listitem').first()).toHaveText(/Pupil\s+is taken to be a\s+dataclass/);
  await expect(app.exact.region).toContainText('Lossless, as assumed');
  await expect(app.compat.region).toContainText('Refused, as assumed');

  await pickFromMenu(control('Pupil'), 'plain object');
  await expect(app.compat.region.getByRole('status').first()).toHaveText('Refused');
  await pickFromMenu(control('Room'), 'All: namedtuple');
  await expect(app.compat.region.getByRole('status').first()).toHaveText('2 changes');

  const linked = await newTab(app, new URL(await share(app)).hash);
  await expect(linked.page.getByRole('list', { name: 'Assumptions' })).toContainText(
    /Room\s+is a\s+namedtuple/,
  );
  await pickFromMenu(linked.page.getByRole('button', { name: 'What Room is' }), 'Custom type…');
  await linked.page.getByRole('dialog').getByRole('button', { name: 'Declare' }).click();
  await expect(linked.page.getByRole('list', { name: 'Assumptions' })).toContainText(
    /Room\s+is a\s+custom type/,
  );
});

test('an unknown value gets no bytes, unless the library refuses any such object', async ({ app }) => {
  const input = encodeURIComponent("{'user': <shop.User object at 0x7f00>}");
  await app.open(`#input=${input}&exact=jsonpickle&compat=json`);
  await expect(app.exact.region.getByRole('status').first()).toHaveText("Can't tell");
  await expect(app.exact.region).toContainText('vars(');
  await expect(app.exact.lines).toContainText('<User unknown>');
  await expect(app.exact.button('Copy')).toBeDisabled();
  await expect(app.compat.region.getByRole('status').first()).toHaveText('Refused');
});
