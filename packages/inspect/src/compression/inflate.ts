import type { Compression } from './containers.ts';
import type { Budget, Inflated } from './inflater.ts';

let inflater: typeof import('./inflater.ts') | undefined;

/** Inflates data and checks its checksums. Most input is not compressed, so the inflater loads on first use. */
export async function inflate(
  format: Compression,
  data: Uint8Array,
  budget: Budget,
  dictionary?: Uint8Array,
): Promise<Inflated> {
  inflater ??= await import('./inflater.ts');
  return inflater.runInflater(format, data, budget, dictionary);
}
