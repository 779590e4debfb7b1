import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { build } from 'esbuild';
import { getManifest } from 'workbox-build';

const source = (name: string) => fileURLToPath(new URL(`../src/workbench/offline/${name}`, import.meta.url));

/** Writes a service worker that keeps the built site for use offline. It must run after all that changes `dist`. */
export function offline(): AstroIntegration {
  return {
    name: 'sextet:offline',
    hooks: {
      'astro:config:setup': ({ command, injectScript }) => {
        if (command === 'build') injectScript('page', `import ${JSON.stringify(source('register.ts'))};`);
      },
      'astro:build:done': async ({ dir }) => {
        const { manifestEntries = [], warnings } = await getManifest({
          globDirectory: fileURLToPath(dir),
          globPatterns: ['**/*'],
          // The TypeScript playground's compiler is larger than all the rest, and other scripts' fonts are rarely used.
          globIgnores: [
            '**/typescript*',
            '404.html',
            '*.{txt,xml}',
            '**/preview.png',
            '**/*-{cyrillic,greek,vietnamese}-*.woff2',
          ],
          dontCacheBustURLsMatching: /^(_astro|monaco)\//,
          maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
        });
        if (warnings.length > 0) throw new Error(warnings.join('\n'));
        await build({
          entryPoints: [source('service-worker.ts')],
          outdir: fileURLToPath(dir),
          bundle: true,
          minify: true,
          define: { FILES: JSON.stringify(manifestEntries), 'process.env.NODE_ENV': '"production"' },
        });
      },
    },
  };
}
