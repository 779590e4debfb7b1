import { fileURLToPath } from 'node:url';
import { defineConfig } from 'tsdown';
import { licenceNoticesPlugin } from '../../scripts/licence-notices.ts';
import { commonJsFolder } from '../../tsdown.base.ts';

export default defineConfig({
  entry: 'src/sextet.ts',
  platform: 'node',
  target: 'node20',
  // Node starts CommonJS without its module loader, which is a good part of a short run.
  ...commonJsFolder,
  minify: true,
  // yaml's build for Node prints the document to standard output if LOG_TOKENS or LOG_STREAM is set.
  alias: { yaml: fileURLToPath(new URL('browser/index.js', import.meta.resolve('yaml/package.json'))) },
  plugins: [commonJsFolder.plugins, licenceNoticesPlugin('The sextet command')],
});
