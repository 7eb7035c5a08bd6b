import { expect, test } from './support/test.ts';

test('a close call is a click away, YAML loads late, and what is left out is said', async ({ app, page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  const route = '{"id":"7","route":"/users/<id>"}';
  await app.open(`#input=${encodeURIComponent(route)}&compat=plain`);
  await expect(app.compat.lines).toContainText('/users/<id>');
  await expect(app.input.region).toContainText('It could also be srjson');
  await app.input.button('Read as srjson').click();
  await expect(app.compat.lines).toContainText('/users/7');
  await app.input.pick('Syntax', 'Auto');

  await app.input.paste(
    'base: &base\n  port: 80 # http\nweb:\n  <<: *base\n  country: NO\n  motd: |\n    a: 1\nn: 2',
  );
  await expect(app.compat.lines).toContainText(/"web":\s*\{\s*"port":\s*80,\s*"country":\s*"NO"/);
  expect(fetched.filter((url) => /\/yaml-parse-[\w-]+\.js$/.test(url))).not.toEqual([]);
  await expect(await app.openTab('Tags')).toContainText('<< port');
  await expect(await app.openTab('Problems')).toContainText('read it as false');

  await app.input.paste('title: Note: this\nn: 1');
  await expect(app.input.region).toContainText('RSON (guess)');
  await app.input.button('Read as YAML').click();
  await expect(await app.openTab('Problems')).toContainText('quote a value that holds a colon');
  await app.input.pick('Syntax', 'Auto');

  await app.input.paste('web-1  | Listening on :80\nweb-1  | {\nweb-1  |   "id": 4\nweb-1  | }');
  await expect(app.compat.lines).toContainText(/"id":\s*4/);
  await expect(await app.openTab('Problems')).toContainText('Listening on :80');

  await app.input.paste('[server]\nport = 80');
  await expect(await app.openTab('Problems')).toContainText('This looks like TOML');

  // The deepest YAML that is allowed must fit a worker's stack.
  await app.input.paste(`${'- '.repeat(199)}deep: 1`);
  await expect(app.input.region).toContainText('Auto: YAML');
  await expect(app.compat.lines).not.toContainText('id');
  await expect(app.input.region).not.toContainText('limit');
});
