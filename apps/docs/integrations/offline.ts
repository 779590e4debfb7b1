import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { build } from 'esbuild';
import { describeRelease } from './offline-release.ts';

const source = (name: string) => fileURLToPath(new URL(`../src/workbench/offline/${name}`, import.meta.url));

/** Writes a service worker that keeps the site for use offline. It must run after all that changes `dist`. */
export function offline(): AstroIntegration {
  return {
    name: 'sextet:offline',
    hooks: {
      'astro:config:setup': ({ command, injectScript }) => {
        if (command === 'build') injectScript('page', `import ${JSON.stringify(source('register.ts'))};`);
      },
      'astro:build:done': async ({ dir }) => {
        const release = await describeRelease(fileURLToPath(dir));
        await build({
          entryPoints: [source('service-worker.ts')],
          outdir: fileURLToPath(dir),
          bundle: true,
          minify: true,
          define: { RELEASE: JSON.stringify(release) },
        });
      },
    },
  };
}
