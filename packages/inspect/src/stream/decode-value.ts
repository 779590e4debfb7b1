import type { Repair } from '../model/report.ts';
import { decodeIfPlain } from './fast-path.ts';
import { findingOf } from './input-error.ts';
import { codecOf, type ReadOptions } from './options.ts';

/** One decoded value. Its findings' offsets index the text that was given. */
export type DecodedValue = Omit<Repair, 'canonical'>;

/**
 * Decodes one value that fits in memory, such as a line. Without a `mode` the result is that of `repair`,
 * which is loaded only if the text needs it.
 *
 * @example
 * (await decodeValue('"aGk%3D"')).bytes // => Uint8Array [104, 105]
 */
export async function decodeValue(
  text: string | Uint8Array,
  options: ReadOptions = {},
): Promise<DecodedValue> {
  if (options.mode) {
    const { bytes, error } = codecOf(options).tryDecode(text, options);
    return { ok: !error, bytes, findings: error ? [findingOf(error)] : [] };
  }
  const plain = decodeIfPlain(text, options);
  return plain ? { ok: true, bytes: plain, findings: [] } : repairValue(text, options);
}

export async function repairValue(text: string | Uint8Array, options: ReadOptions): Promise<DecodedValue> {
  const { repair } = await import('../scan/repair.ts');
  const { codec, block, foreign, flavor, delimiters } = options;
  const { ok, bytes, findings } = await repair(text, { codec, block, foreign, flavor, delimiters });
  return { ok, bytes, findings };
}
