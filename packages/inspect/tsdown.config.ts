import { defineConfig } from 'tsdown';
import { library } from '../../tsdown.base.ts';

// Each file directly in src is one of the package's exports.
export default defineConfig({ ...library, entry: 'src/*.ts' });
