import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { PAGE_POLICY, SERVICE_WORKER_POLICY } from './policy.ts';

const LOOPBACK = '127.0.0.1';

/** Rejects with a message for the user when the port cannot be had. */
export async function serve(folder: string, port: number): Promise<{ server: Server; address: string }> {
  // `dev` looks at the disk on each request, so that a rebuild or an upgrade needs no restart.
  const sendFile = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    // Nothing here is read in parts, and sirv throws on a range that runs backwards.
    delete request.headers.range;
    // As a header, unlike a meta element, the policy binds workers too.
    const policy = request.url === '/sw.js' ? SERVICE_WORKER_POLICY : PAGE_POLICY;
    response.setHeader('Content-Security-Policy', policy);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    sendFile(request, response);
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    throw new Error(explain(error as NodeJS.ErrnoException, port), { cause: error });
  }
  return { server, address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/` };
}

function explain({ code, message }: NodeJS.ErrnoException, port: number): string {
  if (code === 'EADDRINUSE')
    return `Port ${port} is already in use. Stop what is using it, or choose another with --port.`;
  if (code === 'EACCES')
    return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
  return `Cannot listen on port ${port}: ${message}`;
}
