import * as fc from 'fast-check';

// A fixed seed makes every run the same. SEED and RUNS explore further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 4648), numRuns: Number(process.env.RUNS ?? 200) });
