import type { Check } from '../check.ts';

export const ruff: Check = {
  name: 'ruff',
  releases: ['legacy'],
  run({ python, wants, record }) {
    for (const [command, ...options] of [['check'], ['format', '--check']]) {
      if (!wants(command)) continue;
      const { status, stdout, stderr } = python.spawn(['-m', 'ruff', command, ...options, '--no-cache', '.']);
      record(command, status === 0 ? undefined : stdout + stderr);
    }
  },
};
