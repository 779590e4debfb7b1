import type { Bytes } from '../model/types.ts';
import type { RadixAlphabet } from './alphabet.ts';

/** A fast path that writes the symbols of some leading whole groups, and gives how many bytes they carry. */
export type BulkEncoder<Of = RadixAlphabet> = (alphabet: Of, bytes: Uint8Array, target: Bytes) => number;

/** Fills `target` with the symbols of `bytes`, as ASCII, and then with padding. */
export function writeSymbols<Of extends RadixAlphabet>(
  alphabet: Of,
  bytes: Uint8Array,
  target: Bytes,
  bulk?: BulkEncoder<Of>,
): Bytes {
  const { symbols, bits } = alphabet;
  const mask = symbols.length - 1;
  let index = bulk?.(alphabet, bytes, target) ?? 0;
  let written = (index * 8) / bits;
  let spare = 0;
  let spareBits = 0;
  while (index < bytes.length) {
    spare = (spare << 8) | (bytes[index++] as number);
    for (spareBits += 8; spareBits >= bits; ) {
      spareBits -= bits;
      target[written++] = symbols.charCodeAt((spare >> spareBits) & mask);
    }
  }
  if (spareBits) target[written++] = symbols.charCodeAt((spare << (bits - spareBits)) & mask);
  return target.fill(0x3d, written);
}
