import { existsSync, readFileSync } from 'node:fs';
import type { UserConfig } from 'tsdown';

/** The file in `folder` for each subpath that the package in the working folder exports. */
export function exportedFiles(folder: string, extension: string): string[] {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const names = Object.keys(exports).map((subpath) => (subpath === '.' ? 'index' : subpath.slice(2)));
  return names.map((name) => `${folder}/${name}${extension}`).filter((file) => existsSync(file));
}

/** How every library package is built. One output file per source file keeps tree shaking exact. */
export const library = {
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  unbundle: true,
  dts: true,
  sourcemap: true,
  report: false,
} satisfies UserConfig;

/** CommonJS in `.js` files, with a package.json beside them that says so. */
export const commonJsFolder = {
  format: 'cjs',
  outputOptions: {
    entryFileNames: '[name].js',
    chunkFileNames: '[name]-[hash].js',
    dynamicImportInCjs: false,
  },
  dts: false,
  report: false,
  plugins: [
    {
      name: 'commonjs-folder',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
      },
    },
  ],
} satisfies UserConfig;
