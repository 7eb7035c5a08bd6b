import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { read, write } from './index.ts';

// A heap that runs out ends the process, so this takes one of its own. Text and heap are both about a tenth of
// the 90 MB and 1.5 GB at which it happened. Each case fits in 115 MB, which leaves the collector some slack.
it('converts large Python values within a heap in proportion to them', () => {
  const cases = ['records', 'bytes', 'text'];
  const { stdout, status } = spawnSync(
    process.execPath,
    ['--max-old-space-size=150', '--import', 'tsx', 'src/codec/testing/convert-large.ts', ...cases],
    { encoding: 'utf8' },
  );
  const record = '{"id": 1234, "at": "2030-01-02", "total": "9.50", "tags": ["a", "bc"]}, ';
  expect(stdout.trim().split('\n')).toEqual([
    `records ${record.length * 90_000}`,
    `bytes ${String.raw`\\x00a\\n`.length * 3_000_000 + `"b''"`.length}`,
    `text ${String.raw`\u00e9`.length * 6_000_000 + 2}`,
  ]);
  expect(status).toBe(0);
}, 180_000);

it.each([
  ['const a = [1, 2]; a.splice(1, 0, ...Array(150000).fill(0)); export default a.length', '150002'],
  ['n = len(list(zip(*[[1]] * 150000)))\nprint(n)', '1'],
])('takes more arguments than the host can spread: %s', (source, json) => {
  expect(write(read(source).value!, 'json').text).toBe(json);
});

it('names the limit of a YAML text that would fill the heap', () => {
  const { syntax, problems } = read(`rows:\n${'- 1\n'.repeat(1_100_000)}`);
  expect([syntax, problems[0].message]).toEqual(['yaml', expect.stringContaining("YAML's size limit")]);
});
