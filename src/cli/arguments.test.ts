import { expect, test } from 'vitest';
import { parseCommand } from './arguments.ts';

test.each([
  [[], 8259],
  [['--port', '80'], 80],
  [['--port=65535'], 65535],
  [['-p', '0'], 0],
])('%j serves on %i', (args, port) => {
  expect(parseCommand(args)).toEqual({ action: 'serve', port });
});

test.each(['--help', '-h'])('%s asks for help', (flag) => {
  expect(parseCommand([flag])).toEqual({ action: 'help' });
});

test.each([
  [['--port'], 'but got nothing'],
  [['--port', 'abc'], 'but got "abc"'],
  [['--port', '65536'], 'but got "65536"'],
  [['--port', '-1'], 'but got "-1"'],
  [['--port', '1e3'], 'but got "1e3"'],
  [['--host', 'x'], '"--host" is not an option'],
  [['data.json'], '"data.json" is not an option'],
])('%j is refused', (args, reason) => {
  expect(parseCommand(args)).toEqual({ action: 'refuse', reason: expect.stringContaining(reason) });
});
