import { defineConfig } from 'tsdown';
import { licenceNotices, NOTICES_FILE } from '../../scripts/licence-notices.ts';

export default defineConfig({
  entry: 'src/sextet.ts',
  platform: 'node',
  target: 'node20',
  // Node starts CommonJS without its module loader, which is a good part of a short run.
  format: 'cjs',
  outputOptions: {
    entryFileNames: '[name].js',
    chunkFileNames: '[name]-[hash].js',
    dynamicImportInCjs: false,
  },
  minify: true,
  dts: false,
  report: false,
  plugins: [
    {
      name: 'licence-notices',
      generateBundle(_, bundle) {
        const modules = Object.values(bundle).flatMap((file) =>
          file.type === 'chunk' ? file.moduleIds : [],
        );
        this.emitFile({
          type: 'asset',
          fileName: NOTICES_FILE,
          source: licenceNotices('The sextet command', modules),
        });
      },
    },
    {
      name: 'commonjs-folder',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
      },
    },
  ],
});
