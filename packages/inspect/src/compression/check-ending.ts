import type { Finding } from '../model/finding.ts';
import { cutOffFinding, findCutOff } from '../payload/cut-off.ts';
import { isGzip, isZlib } from './containers.ts';
import { inflate } from './inflate.ts';

const MOST_TO_INFLATE = 64 * 2 ** 20;

const DAMAGED: Finding = {
  code: 'checksum-mismatch',
  severity: 'warning',
  message: 'The gzip data is damaged',
  hint: 'It does not inflate to what its checksum says. A character of the text was probably lost, added or changed.',
  layer: 0,
};

/**
 * As `findCutOff`, and for gzip too, whose end shows only by inflating it. `checksOut` says that the bytes are
 * compressed data with a right checksum. Random bytes may start as zlib does, so that is tried only `toProve` them.
 */
export async function checkEnding(
  bytes: Uint8Array,
  toProve = false,
): Promise<{ finding?: Finding; checksOut?: boolean }> {
  const format = isGzip(bytes) ? 'gzip' : toProve && isZlib(bytes) && 'zlib';
  if (!format) return { finding: findCutOff(bytes) };
  const { outcome, end } = await inflate(format, bytes, { bytes: MOST_TO_INFLATE });
  if (outcome === 'too-large') return { checksOut: true };
  if (outcome === 'whole' || format === 'zlib')
    return { checksOut: outcome === 'whole' && end >= bytes.length - 2 };
  if (outcome === 'cut-off') return { finding: cutOffFinding('gzip data', 'its end and checksum') };
  return outcome === 'corrupt' ? { finding: { ...DAMAGED } } : {};
}
