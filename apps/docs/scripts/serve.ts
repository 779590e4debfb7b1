// Serves the built site, or the folder given as an argument, on loopback, the way a static host would.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { base } from '../config/base.ts';

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const dist = process.argv[2] ?? fileURLToPath(new URL('../dist', import.meta.url));
const port = Number(process.env.PORT || 4321);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  fail(`PORT must be a number from 0 to 65535, not "${process.env.PORT}".`);
}
if (!existsSync(`${dist}/404.html`)) fail('The site is not built yet. Run "npm run build" first.');

const notFoundPage = readFileSync(`${dist}/404.html`);
// `dev` looks at the disk on each request, so a new build shows without a restart.
const files = sirv(dist, { dev: true, etag: true });

const server = createServer((request, response) => {
  const notFound = () => {
    response.writeHead(404, { 'content-type': 'text/html; charset=utf-8' }).end(notFoundPage);
  };
  const path = request.url ?? '/';
  if (path.startsWith(base)) {
    request.url = path.slice(base.length - 1);
    files(request, response, notFound);
  } else if (path === '/' || `${path}/` === base) {
    response.writeHead(302, { location: base }).end();
  } else {
    notFound();
  }
});

server.on('error', (error: NodeJS.ErrnoException) =>
  fail(
    error.code === 'EADDRINUSE'
      ? `Port ${port} is in use. Stop what is on it, or choose another: PORT=${port === 65535 ? 4321 : port + 1} npm start`
      : `Cannot serve on port ${port}: ${error.message}`,
  ),
);
server.listen(port, '127.0.0.1', () => {
  console.log(`Sextet is at http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`);
});
