import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/{src,test}/**/*.test.ts'],
    setupFiles: ['scripts/seed-properties.ts'],
    // Only a guard against hangs: speed is judged in the benchmarks.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
