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
  plugins: [commonJsFolder.plugins, licenceNoticesPlugin('The sextet command')],
});
