import { writeFile } from 'node:fs/promises';
import { defineConfig } from 'tsdown';
import { exportedFiles, library } from '../../tsdown.base.ts';
import { documentVectors, formatVectors, vectors } from './src/index.ts';

export default defineConfig([
  {
    ...library,
    entry: exportedFiles('src', '.ts'),
    hooks: {
      'build:done': () =>
        writeFile(
          'dist/vectors.json',
          `${JSON.stringify({ version: 1, vectors, formatVectors, documentVectors }, null, 2)}\n`,
        ),
    },
  },
  {
    entry: { 'sextet-vectors': 'command/main.ts' },
    platform: 'node',
    target: 'node20',
    fixedExtension: false,
    dts: false,
    report: false,
  },
]);
