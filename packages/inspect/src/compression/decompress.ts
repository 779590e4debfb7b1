import { hex } from 'sextet';
import type { DecodedLayer } from '../model/decoded-layer.ts';
import type { Finding } from '../model/finding.ts';
import { counted } from '../model/wording.ts';
import { cutOffFinding } from '../payload/cut-off.ts';
import { startsAsText } from '../scoring/is-text.ts';
import { hasSignature } from '../scoring/payload-cost.ts';
import { type Compression, isGzip, isZlib, mayBeDeflate } from './containers.ts';
import { inflate } from './inflate.ts';
import type { Budget, Inflated } from './inflater.ts';

const SAMPLE_LENGTH = 1024;
const DICTIONARY_SIZE = 32_768;

/** Decompresses gzip, zlib or raw deflate, if the bytes are one of them. */
export async function decompress(
  data: Uint8Array,
  budget: Budget,
): Promise<DecodedLayer | 'too-large' | undefined> {
  if (isGzip(data)) return toLayer('gzip', data, await inflate('gzip', data, budget));
  if (isZlib(data)) {
    const result = await inflate('zlib', data, budget);
    const isStream =
      result.outcome === 'needs-dictionary'
        ? await inflatesWithAnyDictionary(data, budget)
        : result.outcome === 'whole' || isConvincing(data, result);
    if (isStream) return toLayer('zlib', data, result);
  }
  if (data.length < 6 || !mayBeDeflate(data) || startsAsText(data) || hasSignature(data)) return undefined;
  const result = await inflate('deflate', data, budget);
  const isStream = result.outcome !== 'corrupt' && (isConvincing(data, result) || endsWithData(data, result));
  return isStream ? toLayer('deflate', data, result) : undefined;
}

/** Random bytes often inflate to some noise. Without an end or a checksum, only varied text counts as evidence. */
function isConvincing(data: Uint8Array, { bytes, outcome }: Inflated): boolean {
  if (outcome === 'too-large') return true;
  return (
    bytes.length >= data.length && startsAsText(bytes) && new Set(bytes.subarray(0, SAMPLE_LENGTH)).size >= 16
  );
}

/** A stream that ends where the data does, or a newline before, is no accident if it is long or gives something known. */
function endsWithData(data: Uint8Array, { bytes, outcome, end }: Inflated): boolean {
  if (outcome !== 'whole' || end < data.length - 1) return false;
  return data.length >= 256 || (bytes.length >= 6 && (startsAsText(bytes) || hasSignature(bytes)));
}

/** Text such as "80" looks like this header too. A real stream ends just before its checksum, whatever the dictionary. */
async function inflatesWithAnyDictionary(data: Uint8Array, budget: Budget): Promise<boolean> {
  if (data.length < 12 || startsAsText(data)) return false;
  const stream = data.subarray(6, -4);
  const { outcome, end } = await inflate('deflate', stream, budget, new Uint8Array(DICTIONARY_SIZE));
  return outcome === 'whole' && end === stream.length;
}

function toLayer(format: Compression, data: Uint8Array, result: Inflated): DecodedLayer | 'too-large' {
  if (result.outcome === 'too-large') return 'too-large';
  const finding = findingFor(format, data, result);
  return { layer: { format, bytes: result.bytes }, findings: finding ? [finding] : [] };
}

function findingFor(format: Compression, data: Uint8Array, { outcome, end }: Inflated): Finding | undefined {
  if (outcome === 'cut-off')
    return cutOffFinding(`${format} data`, format === 'deflate' ? 'its end' : 'its end and checksum');
  if (outcome === 'needs-dictionary') {
    return {
      code: 'preset-dictionary',
      severity: 'error',
      message: 'The zlib data needs a preset dictionary',
      hint: `It was compressed with a dictionary that is not part of the data, whose Adler-32 checksum is ${hex.encode(data.subarray(2, 6))}. Get it from the program that wrote the data, and pass it to zlib.`,
      layer: 0,
      offset: 2,
      length: 4,
    };
  }
  if (outcome === 'corrupt') {
    return {
      code: 'malformed',
      severity: 'error',
      message: `The ${format} data is damaged`,
      hint: 'It does not inflate to what its checksum says. Some of its bytes were changed or lost, so what it gave may be wrong.',
      layer: 0,
    };
  }
  if (end === data.length) return undefined;
  const isFiller = data.subarray(end).every((byte) => byte <= 0x20);
  return {
    code: 'trailing-data',
    severity: isFiller ? 'note' : 'warning',
    message: `Left out ${counted(data.length - end, 'a byte')} after the ${format} data`,
    hint: isFiller
      ? 'Padding or a newline was appended to the compressed data.'
      : 'Other data follows the compressed data. If it is a further compressed piece, its start is damaged.',
    layer: 0,
    offset: end,
    length: data.length - end,
  };
}
