// Calls a function in another runtime, and brings back its result as JSON.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { findChrome, findFirefox } from './browser.ts';
import { type RuntimeName, runtimePath } from './runtimes.ts';

export type Host = RuntimeName | 'Chromium' | 'Firefox';

export interface Evaluation<Value> {
  value: Value;
  version: string;
}

const BUILT_IN = ['bun:*', 'node:*', 'os', '@mitata/counters'];

function launch(host: 'Chromium' | 'Firefox') {
  const protocolTimeout = 30 * 60_000;
  if (host === 'Firefox')
    return puppeteer.launch({ browser: 'firefox', executablePath: findFirefox(), protocolTimeout });
  // Chromium does not start as root with its sandbox.
  const args = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return puppeteer.launch({ executablePath: findChrome(), args, protocolTimeout });
}

async function inBrowser(
  host: 'Chromium' | 'Firefox',
  file: string,
  argument: string,
): Promise<[string, string]> {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    write: false,
    format: 'esm',
    external: BUILT_IN,
  });
  const server = createServer(({ url }, response) => {
    const isScript = url === '/module.js';
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
    response.end(isScript ? outputFiles[0]?.text : '<!doctype html>');
  });
  const browser = await launch(host);
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return [(await page.evaluate(callOf('/module.js', argument))) as string, await browser.version()];
  } finally {
    server.close();
    await browser.close();
  }
}

/** Unbundled, so that the runtime resolves the packages itself. Node 20 needs the types gone first. */
async function inRuntime(host: RuntimeName, file: string, argument: string): Promise<[string, string]> {
  const outfile = join(import.meta.dirname, '../.cache', `${parse(file).name}.mjs`);
  await build({ entryPoints: [file], bundle: true, packages: 'external', format: 'esm', outfile });
  const run = async (...args: string[]) =>
    (await promisify(execFile)(runtimePath(host), args, { maxBuffer: 2 ** 28 })).stdout;
  const script = `${callOf(pathToFileURL(outfile).href, argument)}.then(console.log)`;
  return [await run(host === 'Deno' ? 'eval' : '-e', script), await run('--version')];
}

const callOf = (url: string, argument: string) =>
  `import(${JSON.stringify(url)}).then((module) => module.default(${JSON.stringify(argument)})).then(JSON.stringify)`;

/** Calls the default export of `file` with `argument`. */
export async function evaluate<Value>(host: Host, file: string, argument = ''): Promise<Evaluation<Value>> {
  const isBrowser = host === 'Chromium' || host === 'Firefox';
  const [json, version] = await (isBrowser
    ? inBrowser(host, file, argument)
    : inRuntime(host, file, argument));
  return { value: JSON.parse(json), version: /\d[\d.]+/.exec(version)?.[0] ?? version };
}
