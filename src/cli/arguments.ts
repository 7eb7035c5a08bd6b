import { parseArgs } from 'node:util';

/** Drafts belong to an address, so the port must stay the same from run to run. It is JSON's RFC number. */
const DEFAULT_PORT = 8259;

export const USAGE = `Usage: roundtrip [--port N]

Serves the Roundtrip page to this computer only.

  -p, --port N   the port to listen on (${DEFAULT_PORT} by default; 0 takes any free one)
  -h, --help     show this text`;

export type Command =
  { action: 'serve'; port: number } | { action: 'help' } | { action: 'refuse'; reason: string };

export function parseCommand(args: string[]): Command {
  const { tokens } = parseArgs({
    args,
    options: { port: { type: 'string', short: 'p' }, help: { type: 'boolean', short: 'h' } },
    strict: false,
    tokens: true,
  });
  let port = DEFAULT_PORT;
  for (const token of tokens) {
    if (token.kind === 'option-terminator') continue;
    if (token.kind === 'option' && token.name === 'help') return { action: 'help' };
    if (token.kind === 'positional' || token.name !== 'port')
      return { action: 'refuse', reason: `"${args[token.index]}" is not an option of this command.` };
    const { value = '' } = token;
    port = Number(value);
    if (!/^\d+$/.test(value) || port > 65535) {
      const found = value === '' ? 'nothing' : `"${value}"`;
      return { action: 'refuse', reason: `--port takes a whole number from 0 to 65535, but got ${found}.` };
    }
  }
  return { action: 'serve', port };
}
