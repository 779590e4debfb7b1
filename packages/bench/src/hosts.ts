// Runs the suite in each runtime.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import { evaluateInChromium } from '../../../scripts/browser.ts';
import { runtimePath } from '../../../scripts/runtimes.ts';
import type { Results } from './results.ts';

export const HOSTS = ['Node 20', 'Node 24', 'Node 26', 'Chromium'] as const;

type Run = Results['runtimes'][number];

const suite = join(import.meta.dirname, 'suite.ts');

/** Each platform gets the peers' own builds for it. */
async function bundle(contents: string, platform: 'node' | 'browser'): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    format: 'esm',
    platform,
    external: ['bun:*', 'node:*', 'os', '@mitata/counters'],
  });
  return outputFiles[0]?.text as string;
}

export async function runOn(name: (typeof HOSTS)[number], pattern: string): Promise<Run> {
  const start = `import { run } from ${JSON.stringify(suite)}; const measurements = await run(${JSON.stringify(pattern)});`;
  if (name === 'Chromium') {
    const script = await bundle(`${start} export default measurements;`, 'browser');
    const { value, version } = await evaluateInChromium<Run['measurements']>(script);
    return { name, version, measurements: value };
  }
  const report = 'console.log(JSON.stringify({ version: process.versions.node, measurements }));';
  const input = await bundle(start + report, 'node');
  const output = execFileSync(runtimePath(name), ['--input-type=module'], { input, encoding: 'utf8' });
  return { name, ...JSON.parse(output) };
}
