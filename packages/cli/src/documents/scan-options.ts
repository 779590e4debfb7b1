import type { ScanOptions } from '@sextet/inspect';
import type { Flags } from '../arguments/flags.ts';
import { wholeNumber } from '../arguments/values.ts';
import { charsetNamed } from '../convert/charsets.ts';

/** The flags that say how to read a value, as options of `scan` and `inspect`. */
export async function scanOptionsFor(flags: Flags): Promise<ScanOptions> {
  return {
    charset: flags.charset === undefined ? undefined : await charsetNamed(flags.charset),
    block: wholeNumber(flags, 'block', 1),
    maxLayers: flags.layers === 'all' ? Infinity : wholeNumber(flags, 'layers', 1),
    all: flags.all,
  };
}
