// Other JavaScript runtimes, fetched when first needed: as devDependencies they would slow every install.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromCondaForge } from './conda-forge.ts';

const RUNTIMES = {
  'Node 20': ['node', '20.20.2'],
  'Node 26': ['node', '26.10.0'],
  Bun: ['bun', '1.5.0'],
  Deno: ['deno', '2.9.6'],
} as const;

export type RuntimeName = keyof typeof RUNTIMES | 'Node 24';

/** Gives the path of a runtime's executable. */
export function runtimePath(runtime: RuntimeName): string {
  if (runtime === 'Node 24') return process.execPath;
  const [name, version] = RUNTIMES[runtime];
  // Bun and Deno are put on npm by their makers. Node is not, so that copy is the last resort.
  const preferred = name === 'node' ? fromCondaForge('nodejs', version, 'node') : undefined;
  return preferred ?? fromNpm(name, version);
}

function fromNpm(name: string, version: string): string {
  const folder = join(import.meta.dirname, '../node_modules/.cache/runtimes', `${name}-${version}`);
  const executable = join(folder, 'node_modules/.bin', name);
  if (!existsSync(executable)) {
    mkdirSync(folder, { recursive: true });
    const manifest = { private: true, dependencies: { [name]: version }, allowScripts: { [name]: true } };
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    execSync('npm install --prefix . --no-audit --no-fund --loglevel=error', {
      cwd: folder,
      stdio: 'pipe',
      encoding: 'utf8',
    });
  }
  return executable;
}
