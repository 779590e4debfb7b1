import { codecNames, isCodecName } from 'sextet';
import type { Finding } from './finding.ts';
import type { Limits } from './report.ts';
import type { ScanLimits, ScanOptions } from './scan.ts';
import { counted, grouped, sizeInWords } from './wording.ts';

const DEFAULTS: ScanLimits = {
  input: 64 * 2 ** 20,
  layers: 8,
  decompressed: 256 * 2 ** 20,
  values: 100_000,
  nesting: 8,
};

/** Checks the options that all calls share, and fills in the limits. */
export function resolveLimits(options: ScanOptions): ScanLimits {
  const { codec, codecOptions, flavor, block, maxLayers, limits } = options;
  if (codec !== undefined && !isCodecName(codec)) {
    throw new RangeError(`codec must be one of ${codecNames.join(', ')}.`);
  }
  if (codecOptions && !codec) throw new TypeError('codecOptions needs a codec.');
  if (flavor !== undefined && flavor !== 'component' && flavor !== 'form') {
    throw new RangeError("flavor must be 'component' or 'form'.");
  }
  checkCount('block', block, 1);
  checkCount('maxLayers', maxLayers, 0);
  const resolved = { ...DEFAULTS };
  for (const name of ['input', 'layers', 'decompressed', 'values', 'nesting'] as const) {
    checkCount(`limits.${name}`, limits?.[name], 0);
    resolved[name] = limits?.[name] ?? DEFAULTS[name];
  }
  return resolved;
}

function checkCount(name: string, value: number | undefined, least: number): void {
  if (value === undefined || value === Infinity || (Number.isInteger(value) && value >= least)) return;
  throw new RangeError(`${name} must be a whole number from ${least}.`);
}

export function tooLarge(name: keyof ScanLimits, given: Limits, layer: number): Finding {
  const limits = { ...DEFAULTS, ...given };
  const [message, hint] = {
    input: [
      `The input is longer than the limit of ${sizeInWords(limits.input)}`,
      'Decode it as a stream, which has no limit but makes no repairs, or inspect its first part.',
    ],
    layers: [
      `There are more layers than the limit of ${limits.layers}`,
      `This is what ${counted(limits.layers, 'one layer', 'layers')} gave. Inspect it again to go on.`,
    ],
    decompressed: [
      `The data inflates to more than the limit of ${sizeInWords(limits.decompressed)}`,
      'Inflating was stopped. It may be a decompression bomb; if you trust it, use a tool that streams, such as gunzip.',
    ],
    values: [
      `There are more values than the limit of ${grouped(limits.values)}`,
      'Split the input, or scan it line by line.',
    ],
    nesting: [
      `Values are nested deeper than the limit of ${counted(limits.nesting, '1 level', 'levels')}`,
      'Scan the innermost payload on its own to go on.',
    ],
  }[name] as [string, string];
  return { code: 'too-large', severity: 'error', message, hint, layer };
}
