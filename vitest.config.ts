import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// The time limits only guard against hangs: speed is judged in the benchmarks.
export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{packages,apps}/*/{src,test}/**/*.test.ts', 'tests/*.test.ts'],
          setupFiles: ['scripts/seed-properties.ts'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        test: {
          name: 'release',
          include: ['tests/release/*.test.ts'],
          // They install the same runtimes, and packing rebuilds what the others read.
          fileParallelism: false,
          maxConcurrency: availableParallelism(),
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
});
