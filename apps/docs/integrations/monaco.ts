import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { build } from 'esbuild';

/**
 * Bundles every file of `src/monaco/entries` into `public/monaco/<hash>/`.
 * Through Vite, Monaco's styles would be linked on every page and each build would take far longer.
 */
export function monaco(): AstroIntegration {
  return {
    name: 'sextet:monaco',
    hooks: {
      'astro:config:setup': async ({ config, updateConfig }) => {
        const sources = fileURLToPath(new URL('monaco/entries/', config.srcDir));
        const entries = (await readdir(sources)).sort().map((name) => join(sources, name));
        const lockFile = fileURLToPath(new URL('../../package-lock.json', config.root));
        const version = await digest([...entries, join(sources, '../late-features.ts'), lockFile]);
        const folder = fileURLToPath(new URL('monaco/', config.publicDir));
        if (!existsSync(join(folder, version))) await bundle(entries, folder, version);
        updateConfig({
          vite: { define: { MONACO_VERSION: JSON.stringify(version) }, worker: { format: 'es' } },
        });
      },
    },
  };
}

async function digest(files: string[]): Promise<string> {
  const hash = createHash('sha256');
  for (const file of files) hash.update(await readFile(file));
  return hash.digest('hex').slice(0, 10);
}

async function bundle(entries: string[], folder: string, version: string): Promise<void> {
  await rm(folder, { recursive: true, force: true });
  // Renamed when whole, so that an interrupted build is not taken for a finished one.
  const outdir = join(folder, 'partial');
  const shared = { bundle: true, minify: true, format: 'esm', target: 'es2022', outdir } as const;
  const workers = entries.filter((entry) => entry.endsWith('.worker.ts'));
  await Promise.all([
    build({ ...shared, entryPoints: workers }),
    build({
      ...shared,
      entryPoints: entries.filter((entry) => !workers.includes(entry)),
      splitting: true,
      loader: { '.ttf': 'file' },
    }),
  ]);
  await rename(outdir, join(folder, version));
}
