import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LIMITS } from '../../codec/value/limits.ts';
import { SMALL_INPUT } from '../limits.ts';
import { workbench } from '../testing/workbench.ts';

// White space makes a short document long enough to be streamed, and leaves its output as it was.
const GAP = ' '.repeat(SMALL_INPUT);
const TUPLES = '[{"a": {"py/tuple": [1]}},\n{"a": {"py/tuple": [2]}}]';

test.each([
  ['convert', '{"b": 1.10, "a": ["é", {}], "b": 9007199254740993}'],
  ['convert --compact', '{"a": 1}\n{"a": 2}\n'],
  ['convert --lines', '[]'],
  ['convert --lines --to orjson --library option=OPT_APPEND_NEWLINE', '[1, [2]]'],
  ['convert', '[1, NaN]'],
  ['convert', TUPLES],
  ['convert --to jsonplus --lines', TUPLES],
  ['convert --to json', '[{"py/set": [1]}]'],
  ['check --to json', TUPLES],
  ['check --to jsonplus', TUPLES],
])('%s gives the same for %j, whole and streamed', async (line, text) => {
  const { call } = workbench();
  const withoutLines = ({ err, ...rest }) => ({ ...rest, err: err.replace(/^ +\d* \|.*\n/gm, '') });
  expect(withoutLines(await call(line, { stdin: `${text}\n${GAP}` }))).toEqual(
    withoutLines(await call(line, { stdin: text })),
  );
});

test('a late tag takes back what a compressed file was given, but not the document before it', async () => {
  const long = `"${'x'.repeat(1000)}",`.repeat(SMALL_INPUT / 1000);
  const { call, bytes } = workbench({ 'a.json': '1', 'b.json.gz': gzipSync(`[${long}{"py/tuple": [2]}]`) });
  expect((await call('convert a.json b.json.gz -c -o out.json.gz')).code).toBe(0);
  expect(gunzipSync(bytes('out.json.gz')).toString() === `1\n[${long}[2]]\n`).toBe(true);
});

test('what cannot be streamed is read whole, in another process', async () => {
  expect(await workbench().call('convert -c --sort-keys', { stdin: `{"b": 1, "a": 2}${GAP}` })).toEqual({
    code: 0,
    out: '{"a":2,"b":1}\n',
    err: '',
  });
});

test.each([
  [
    'convert --sort-keys',
    `{"a": [${'1,'.repeat(1_000_000)}`,
    /^big:1:\d+: .*"Sorted keys" .* the input size limit of 128 MB/,
  ],
  [
    'convert --query $.a',
    '{"a": 1}',
    /^big: .*the input size limit of 128 MB\. --query takes the whole document/,
  ],
  ['check', '[1,\n 2 3]', /^big:2:4: error: .*\n {3}2 \| {2}2 3\].*\n {5}\| {4}\^\n/],
])('past the limit, %s says why it stops', async (line, start, told) => {
  const { call, cwd } = workbench({ big: start + GAP });
  truncateSync(join(cwd, 'big'), LIMITS.inputBytes + 1);
  const { code, out, err } = await call(`${line} big`);
  expect([code, out]).toEqual([1, '']);
  expect(err).toMatch(told);
});
