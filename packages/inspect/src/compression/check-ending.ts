import type { Finding } from '../model/finding.ts';
import { cutOffFinding, findCutOff } from '../payload/cut-off.ts';
import { isGzip } from './containers.ts';
import { inflate } from './inflate.ts';

const MOST_TO_INFLATE = 64 * 2 ** 20;

/** As `findCutOff`, and for gzip too, whose end shows only by inflating it. */
export async function checkEnding(bytes: Uint8Array): Promise<Finding | undefined> {
  if (!isGzip(bytes)) return findCutOff(bytes);
  const { outcome } = await inflate('gzip', bytes, { bytes: MOST_TO_INFLATE });
  return outcome === 'cut-off' ? cutOffFinding('gzip data', 'its end and checksum') : undefined;
}
