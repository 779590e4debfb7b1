import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, posix } from 'node:path';

const NAMES = ['sextet', '@sextet/formats', '@sextet/inspect', '@sextet/examples'];

/** A built package that readers can import. */
export interface BuiltPackage {
  name: string;
  folder: string;
  /** The declaration file of each import specifier, from `folder`. */
  entries: Record<string, string>;
}

/** Reads the packages' `exports` as a project at `root` would resolve them. */
export function builtPackages(root: URL): BuiltPackage[] {
  return NAMES.map((name) => {
    const manifest = createRequire(root).resolve(`${name}/package.json`);
    const exports: Record<string, { types?: string }> = JSON.parse(readFileSync(manifest, 'utf8')).exports;
    const entries = Object.entries(exports).flatMap(([subpath, { types }]) =>
      types ? [[posix.join(name, subpath), types]] : [],
    );
    return { name, folder: dirname(manifest), entries: Object.fromEntries(entries) };
  });
}

/** Other packages that the examples import, with their declaration files. The migration guide compares them. */
export const COMPARED_PACKAGES = { 'js-base64': 'base64.d.ts', 'base64-js': 'index.d.ts' };
