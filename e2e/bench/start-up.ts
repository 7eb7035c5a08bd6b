import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ms, race, times, type Figure } from './figures.ts';

const orders = Array.from({ length: 10 }, (_, id) => ({
  id,
  name: `Zoë ${id}`,
  total: id * 1.5,
  tags: ['gift', null],
}));
const FILES = {
  'orders.json': JSON.stringify({ orders }),
  'order.py': "{'id': 7, 'placed': datetime.datetime(2031, 3, 9, 7, 30), 'total': Decimal('12.50')}",
};

/** The built command from its start to its end, with its output read from a pipe. */
export function startUpFigures(): Figure[] {
  const cwd = mkdtempSync(join(tmpdir(), 'roundtrip-bench-'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  // No setting, such as NODE_EXTRA_CA_CERTS, may slow Node's own start and so flatter the ratio.
  const node =
    (...args: string[]) =>
    () =>
      execFileSync(process.execPath, args, { cwd, env: {}, stdio: 'pipe' });
  const [bin, uncached] = ['main.js', 'command.js'].map((name) => resolve('lib/cli', name));
  const { bare, ...calls } = race(
    {
      bare: node('-e', '0'),
      'A small JSON file, start to finish': node(bin, 'convert', 'orders.json'),
      'The same without the build’s compiled code': node(uncached, 'convert', 'orders.json'),
      'A small Python value, written as jsonplus': node(bin, 'convert', 'order.py', '--to', 'jsonplus'),
    },
    21,
  );
  rmSync(cwd, { recursive: true });
  return Object.entries(calls).map(([work, time]) => ({
    work,
    measured: `${ms(time)}: ${times(time / bare)} \`node -e 0\``,
  }));
}
