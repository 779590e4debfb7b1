import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';

const script = fileURLToPath(new URL('../scripts/serve.ts', import.meta.url));
const dist = mkdtempSync(join(tmpdir(), 'site-'));
let server: ChildProcess;
let address: URL;

beforeAll(async () => {
  mkdirSync(join(dist, 'guides'));
  writeFileSync(join(dist, 'guides/index.html'), 'guides');
  writeFileSync(join(dist, '404.html'), 'not found');
  const started = spawn(process.execPath, [script, dist], { env: { PORT: '0', SITE_BASE: 'tools' } });
  server = started;
  address = new URL(String(await once(started.stdout, 'data')).replace('Sextet is at ', ''));
});

afterAll(() => {
  server.kill();
  rmSync(dist, { recursive: true });
});

async function get(path: string) {
  const response = await fetch(new URL(path, address), { redirect: 'manual' });
  return [response.status, response.headers.get('location') ?? (await response.text())];
}

const failure = (PORT: string, folder = dist) => {
  const { status, stderr } = spawnSync(process.execPath, [script, folder], {
    env: { PORT },
    encoding: 'utf8',
  });
  return `${status} ${stderr}`;
};

it('serves the site under its base, on loopback', async () => {
  expect(address.hostname).toBe('127.0.0.1');
  expect(await get('/')).toEqual([302, '/tools/']);
  expect(await get('/tools/guides/?from=here')).toEqual([200, 'guides']);
});

it.each(['/guides/', '/tools/gone/', '/tools/100%'])('answers %s with the 404 page', async (path) => {
  expect(await get(path)).toEqual([404, 'not found']);
});

it('says in one line why it cannot start', () => {
  expect(failure(address.port)).toMatch(/^1 Port \d+ is in use\..*\n$/);
  expect(failure('http')).toMatch(/^1 PORT must be a number.*\n$/);
  expect(failure('0', join(dist, 'guides'))).toMatch(/^1 The site is not built yet\..*\n$/);
});
