import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_PORT } from '../arguments/commands.ts';
import { Failure } from '../failures.ts';
import { print } from '../files/sink.ts';
import type { Runner } from './context.ts';

export const serve: Runner = async ({ call, host }) => {
  const site = join(host.home, 'dist');
  if (!existsSync(join(site, 'index.html')))
    throw new Failure('no-page', `${site} holds no page. Run "npm run build" first.`);
  const server = await import('../server.ts');
  const { address } = await server.serve(site, call.own.port ?? DEFAULT_PORT).catch((error: Error) => {
    throw new Failure('port', error.message);
  });
  await print(`Roundtrip is at ${address} (Ctrl+C stops it)\n`, host);
};
