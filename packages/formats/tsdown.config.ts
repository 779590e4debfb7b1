import { defineConfig } from 'tsdown';
import { exportedFiles, library } from '../../tsdown.base.ts';

export default defineConfig({ ...library, entry: exportedFiles('src', '.ts') });
