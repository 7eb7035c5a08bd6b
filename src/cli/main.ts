#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseCommand, USAGE } from './arguments.ts';
import { serve } from './server.ts';

const SITE = fileURLToPath(new URL('../../dist', import.meta.url));

function fail(message: string, exitCode: number): void {
  console.error(`roundtrip: ${message}`);
  process.exitCode = exitCode;
}

const command = parseCommand(process.argv.slice(2));
if (command.action === 'help') console.log(USAGE);
else if (command.action === 'refuse') fail(`${command.reason}\n\n${USAGE}`, 2);
else if (!existsSync(join(SITE, 'index.html'))) fail(`${SITE} holds no page. Run "npm run build" first.`, 1);
else {
  await serve(SITE, command.port).then(
    ({ address }) => console.log(`Roundtrip is at ${address} (Ctrl+C stops it)`),
    (error: Error) => fail(error.message, 1),
  );
}
