import { utf8 } from 'sextet';
import type { Peeled } from '../model/decoded-layer.ts';
import type { Finding } from '../model/finding.ts';
import { counted } from '../model/wording.ts';
import { cutOffFinding } from '../payload/cut-off.ts';
import { hasSignature } from '../scoring/payload-cost.ts';
import { gunzip, isGzip, isZlib, type Unpacked, unzlib } from './containers.ts';
import { type Budget, inflateRaw } from './inflate.ts';

type Compression = 'gzip' | 'zlib' | 'deflate';

/** Peels gzip, zlib or raw deflate, if the bytes are one of them. */
export async function decompress(
  data: Uint8Array,
  budget: Budget,
): Promise<Peeled | 'too-large' | undefined> {
  if (isGzip(data)) return describe('gzip', data, await gunzip(data, budget));
  if (isZlib(data)) {
    const result = await unzlib(data, budget);
    if (result.outcome === 'whole' || isConvincing(data, result)) return describe('zlib', data, result);
  }
  if (data.length < 6 || isCleanText(data) || hasSignature(data)) return undefined;
  const result = await inflateRaw(data, budget);
  const found = result.outcome === 'whole' ? await isAllDeflate(data, result) : isConvincing(data, result);
  return found && result.outcome !== 'corrupt' ? describe('deflate', data, result) : undefined;
}

function isCleanText(bytes: Uint8Array): boolean {
  const { text, error } = utf8.tryDecode(bytes.subarray(0, 1024));
  return (
    (!error || error.offset >= Math.min(bytes.length, 1024) - 3) &&
    text !== '' &&
    !/[^\P{Cc}\t\n\r]/u.test(text)
  );
}

/** With no end or checksum to go by, the output must vouch for itself: random bytes often inflate to some noise. */
function isConvincing(data: Uint8Array, { bytes, outcome }: Unpacked): boolean {
  if (outcome === 'too-large') return true;
  const sample = bytes.subarray(0, 1024);
  return bytes.length >= data.length && isCleanText(sample) && new Set(sample).size >= 16;
}

/** A stream that ends just where the data does is no accident, if it is long or gives something known. */
async function isAllDeflate(data: Uint8Array, result: Unpacked): Promise<boolean> {
  const { bytes } = result;
  if (isConvincing(data, result)) return true;
  if (data.length < 256 && !(bytes.length >= 6 && (isCleanText(bytes) || hasSignature(bytes)))) return false;
  return (await inflateRaw(data.subarray(0, -2), { bytes: bytes.length })).outcome === 'cut-off';
}

function describe(
  format: Compression,
  data: Uint8Array,
  { bytes, outcome, end }: Unpacked,
): Peeled | 'too-large' {
  if (outcome === 'too-large') return outcome;
  const findings: Finding[] = [];
  if (outcome === 'cut-off') findings.push(cutOffFinding(`${format} data`, 'its end and checksum'));
  else if (outcome === 'corrupt') {
    findings.push({
      code: 'malformed',
      severity: 'error',
      message: `The ${format} data is damaged`,
      hint: 'It does not inflate to what its checksum says. Some of its bytes were changed or lost, so what it gave may be wrong.',
      layer: 0,
    });
  } else if (end !== undefined && end < data.length) {
    findings.push({
      code: 'trailing-data',
      severity: 'note',
      message: `Left out ${counted(data.length - end, 'a byte')} after the ${format} data`,
      hint: 'Something was appended to the compressed data, such as padding or a newline.',
      layer: 0,
      offset: end,
      length: data.length - end,
    });
  }
  return { layer: { format, bytes }, findings };
}
