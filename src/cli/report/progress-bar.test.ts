import { afterEach, expect, test, vi } from 'vitest';
import { Reporter } from './reporter.ts';

afterEach(() => vi.useRealTimers());

function work(stderr, seconds) {
  vi.useFakeTimers();
  const written: string[] = [];
  const reporter = new Reporter({
    env: { NO_COLOR: '1' },
    stderr: { ...stderr, write: (text) => written.push(text) },
  });
  reporter.showProgress({ label: 'a\x1b[2J-very-long-name.json', fraction: 0.5, bytes: 3 << 20 });
  vi.advanceTimersByTime(seconds * 1000);
  reporter.tell([{ severity: 'info', code: 'done', message: 'Done.' }]);
  reporter.endProgress();
  vi.advanceTimersByTime(1000);
  return written;
}

test('long work on a terminal gets a bar that fits the line, and is erased before a message', () => {
  expect(work({ isTTY: true, columns: 54 }, 1).slice(-3)).toEqual([
    '\r[##########----------] 50%  3 MB  1 s  a\\u001b[2J-ve…',
    `\r${' '.repeat(53)}\r`,
    'roundtrip: note: Done.\n',
  ]);
});

test.each([
  [{ isTTY: true }, 0.4],
  [{ isTTY: false }, 5],
])('%j gets no bar in %d s', (stderr, seconds) => {
  expect(work(stderr, seconds)).toEqual(['roundtrip: note: Done.\n']);
});
