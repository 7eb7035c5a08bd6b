import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { BASE_PATH, PORT } from './site.ts';

if (!existsSync('dist/index.html'))
  throw new Error('There is no site in dist/. Run `npm run build:site` first.');

const serveFile = sirv('dist', { dev: true, etag: true });

createServer((request, response) => {
  if (!request.url?.startsWith(BASE_PATH)) return void response.writeHead(404).end();
  request.url = request.url.slice(BASE_PATH.length - 1);
  serveFile(request, response);
}).listen(PORT, '127.0.0.1');
