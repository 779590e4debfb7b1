// Other JavaScript runtimes, fetched when first needed.
import { fromCondaForge } from './conda-forge.mjs';
import { fromNpm, nodeFromNpm } from './npm-registry.mjs';
import { NODE_24 } from './tools-node.mjs';

const node = (version: string, onNpm = version) =>
  fromCondaForge('nodejs', version, 'node') ?? nodeFromNpm(onNpm);

const RUNTIMES = {
  /** Too old to `require` an ES module, and the oldest that npm 10 runs on. */
  'Node 20.5': () => node('20.5.1'),
  'Node 20': () => node('20.20.2'),
  'Node 24': () =>
    process.version.startsWith('v24.') ? process.execPath : node(NODE_24.condaForge, NODE_24.npm),
  'Node 26': () => node('26.10.0'),
  // Bun and Deno are put on npm by their makers.
  Bun: () => fromNpm('bun', '1.5.0', 'bun', { needsScript: true }),
  Deno: () => fromNpm('deno', '2.9.6', 'deno', { needsScript: true }),
};

export type RuntimeName = keyof typeof RUNTIMES;

/** Gives the path of a runtime's executable. */
export const runtimePath = (runtime: RuntimeName): string => RUNTIMES[runtime]();
