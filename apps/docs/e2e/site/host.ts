import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { base } from '../../config/base.ts';
import { DIST } from './built-site.ts';

/** A host of the test's own, which notes what is asked for, can publish a new version and can go away. */
export async function startHost() {
  const files = sirv(DIST, { dev: true });
  const requests: string[] = [];
  let version = 1;
  const server = createServer((request, response) => {
    request.url = request.url?.slice(base.length - 1) ?? '/';
    requests.push(request.url);
    // Or else the browser's own cache could stand in for the service worker's.
    response.setHeader('cache-control', 'no-store');
    if (request.url !== '/service-worker.js') return files(request, response);
    const script = `${readFileSync(`${DIST}/service-worker.js`)}// ${version}`;
    return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    requests,
    publish: () => version++,
    stop: () => server.close().closeAllConnections(),
  };
}
