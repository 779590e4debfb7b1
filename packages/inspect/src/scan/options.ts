import { charset } from '@sextet/formats';
import type { LayerOptions } from '../layers/read-layers.ts';
import { resolveLimits } from '../model/limits.ts';
import { DOCUMENT_KINDS, type ScanLimits, type ScanOptions } from '../model/scan.ts';

/** The options of one call, checked and with the defaults filled in. */
export interface SearchOptions extends LayerOptions, Pick<ScanOptions, 'kind' | 'all' | 'isEncoded'> {
  limits: ScanLimits;
}

export async function resolveOptions(options: ScanOptions): Promise<SearchOptions> {
  const limits = resolveLimits(options);
  const now = Number(options.now ?? Date.now());
  if (Number.isNaN(now)) throw new RangeError('now must be a valid date, or milliseconds since 1970.');
  if (options.kind !== undefined && !DOCUMENT_KINDS.includes(options.kind)) {
    throw new RangeError(`kind must be one of ${DOCUMENT_KINDS.join(', ')}.`);
  }
  if (options.charset !== undefined) await charset.decoder(options.charset);
  options.signal?.throwIfAborted();
  return { ...options, limits, now, allowance: { bytes: limits.decompressed } };
}
