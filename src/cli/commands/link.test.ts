import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { EMPTY_DOCUMENT, EMPTY_INPUT } from '../../workspace/document.ts';
import { parseFragment } from '../../workspace/links/fragment.ts';
import { openLink } from '../../workspace/links/open-link.ts';
import { documentPartFor } from '../../workspace/links/share.ts';
import { workbench } from '../testing/workbench.ts';

async function opened(link) {
  const { target, warnings } = parseFragment(new URL(link).hash);
  const restored = await openLink(target);
  expect([...warnings, ...restored.warnings]).toEqual([]);
  return restored.document!;
}

test('the link is the one that Share gives for the opened file, however broken that is', async () => {
  const content = new Uint8Array(Buffer.from('{"caf\xe9": 1 2', 'latin1'));
  const part = documentPartFor({ ...EMPTY_DOCUMENT, input: { ...EMPTY_INPUT, content, fileName: 'a.json' } });
  expect(await workbench({ 'in/a.json': content }).call('link in/a.json')).toEqual({
    code: 0,
    out: `http://127.0.0.1:8259/#${part}\n`,
    err: '',
  });
});

test('it carries the flags and the imports, but not the environment', async () => {
  const { call } = workbench({ 'a.jsn': 'import b.jsn\n{ key: "${KEY}" }', 'lib/b.jsn': '{}' });
  const flags =
    '--base https://example.org/rt/#embed=1 --to json --library skipkeys=true --sort-keys --platform mac';
  const { out, err } = await call(`link a.jsn -I lib ${flags}`, { env: { KEY: 'secret' } });
  expect(out).toMatch(/^https:\/\/example\.org\/rt\/#embed=1&v\d+=/);
  expect(err).toContain('The link also holds lib/b.jsn.');
  const document = await opened(out);
  expect(document).toMatchObject({
    input: { syntax: 'jsn', platform: 'mac', files: [{ name: 'b.jsn', text: '{}' }] },
    compat: 'json',
    library: { json: { skipkeys: true } },
    output: { compat: { sortKeys: true, layout: 2 } },
  });
  expect(document.input.env).toEqual({});
});

test('it carries answers, but no password', async () => {
  const { call } = workbench({ 'a.srjson': '{"user": "<#PROMPT>", "pass": "<#PASSWORD>"}' });
  const { out } = await call('link a.srjson --answers user=ann --answers pass=secret --answers pas=secret');
  expect((await opened(out)).input.answers).toEqual({ user: 'ann' });
});

test.each([
  [' '.repeat(9 << 20), 'the link size limit of 8 MB'],
  [
    createHash('shake256', { outputLength: 800_000 }).digest(),
    'the link length limit of 1,000,000 characters',
  ],
])('a file that is too large names the limit: %#', async (stdin, limit) => {
  expect(await workbench().call('link', { stdin })).toEqual({
    code: 1,
    out: '',
    err: expect.stringContaining(limit),
  });
});
