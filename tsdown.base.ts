import type { UserConfig } from 'tsdown';

/** How every library package is built. One output file per source file keeps tree shaking exact. */
export const library = {
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  unbundle: true,
  dts: true,
  sourcemap: true,
  report: false,
} satisfies UserConfig;
