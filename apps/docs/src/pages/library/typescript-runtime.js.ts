import { root } from 'astro:config/server';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { builtPackages, COMPARED_PACKAGES } from '../../../config/built-packages.ts';

/** The playground's worker and every package in one script, since it can load nothing once it runs. */
export async function GET(): Promise<Response> {
  const specifiers = builtPackages(root).flatMap(({ entries }) => Object.keys(entries));
  specifiers.push(...Object.keys(COMPARED_PACKAGES));
  const contents = `
    import { serve } from './src/typescript-playground/sandbox/worker.ts';
    serve({ ${specifiers.map((specifier) => `'${specifier}': () => require('${specifier}')`).join(', ')} });`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(root) },
    bundle: true,
    minify: true,
    keepNames: true,
    target: 'es2022',
    write: false,
  });
  return new Response(outputFiles[0]?.text, { headers: { 'Content-Type': 'text/javascript' } });
}
