import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** What a user's bundler makes of some code that imports the built package. */
export function bundleOf(contents: string): { code: string; gzippedBytes: number } {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const code = outputFiles[0]?.text as string;
  return { code, gzippedBytes: gzipSync(code, { level: 9 }).length };
}
