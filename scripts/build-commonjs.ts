// Copies the ES module build of the package in the working folder to CommonJS, in dist/cjs.
// Only Jest and a Node that cannot `require` an ES module load that copy: see the package's `exports`.
import { cpSync, globSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Rolldown } from 'tsdown';
import { commonJsFolder, exportedFiles } from '../tsdown.base.ts';
import { licenceNoticesPlugin } from './licence-notices.ts';

const OUTPUT = 'dist/cjs';
const OUR_PACKAGES = /^(sextet($|\/)|@sextet\/)/;

/** Where @exodus/bytes finds `Buffer`, it also calls `TextDecoder`. Jest's jsdom has only `Buffer`. */
const bufferOnlyWithTextDecoder: Rolldown.Plugin = {
  name: 'buffer-only-with-text-decoder',
  transform: {
    filter: { id: /@exodus.bytes.fallback.platform\.native\.js$/ },
    handler: (code) => code.replace('haveNativeBuffer = ', '$&globalThis.TextDecoder && '),
  },
};

const { name } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync(OUTPUT, { recursive: true, force: true });
const declarations = globSync('**/*.d.ts', { cwd: 'dist' });

await build({
  config: false,
  entry: exportedFiles('dist', '.js'),
  outDir: OUTPUT,
  ...commonJsFolder,
  outputOptions: { ...commonJsFolder.outputOptions, strict: true, esModule: true },
  target: 'es2022',
  // Other people's packages are bundled, because some are ES modules only, or only in jsdom.
  deps: { neverBundle: OUR_PACKAGES, alwaysBundle: (id) => !OUR_PACKAGES.test(id), onlyBundle: false },
  // tsdown takes all CommonJS to be for Node, and would pick the packages' files that need Node.
  inputOptions: { platform: 'neutral', resolve: { mainFields: ['module', 'main'] } },
  checks: { ineffectiveDynamicImport: false },
  plugins: [
    commonJsFolder.plugins,
    bufferOnlyWithTextDecoder,
    licenceNoticesPlugin(`The CommonJS build of ${name}`),
  ],
  logLevel: 'warn',
});

// Beside the folder's own package.json, the same declarations describe CommonJS.
for (const file of declarations) cpSync(join('dist', file), join(OUTPUT, file));
