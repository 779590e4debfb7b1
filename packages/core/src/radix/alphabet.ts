import type { Skipping } from '../engine/symbol-table.ts';
import type { Hints } from '../errors/unexpected-character.ts';
import type { Base64Options } from '../model/options.ts';

/** All that the scanner and writer need to know of a codec whose symbols (the characters of its alphabet) carry whole bits. */
export interface RadixAlphabet {
  /** In the order of their values. */
  symbols: string;
  bits: number;
  /** The fewest symbols that carry whole bytes. */
  groupSymbols: number;
  /** Whether it writes `=` by default; absent where it never has any. */
  padded?: boolean;
  /** The symbol table of strict mode. */
  values: Int8Array;
  /** The symbol table that also takes lower case, look-alikes or the other Base64 alphabet. */
  looseValues: Int8Array;
  /** Base64 only: the two symbols of the other variant, which the `alphabet` option can allow. */
  otherSymbols?: string;
  hints: Hints;
  /** The rules without options, kept from the first call: working them out is a tenth of a short decode. */
  defaults?: DecodeRules<this>;
}

/** The decode options of one call, with every default filled in. */
export interface DecodeRules<Of extends RadixAlphabet = RadixAlphabet> extends Skipping {
  alphabet: Of;
  values: Int8Array;
  /** Undefined where `=` is just a foreign character. */
  padding: Base64Options['padding'];
  /** Whether trailing bits may be set. */
  ignoresTrailingBits: boolean;
}

export const groupBytes = ({ bits, groupSymbols }: RadixAlphabet): number => (bits * groupSymbols) / 8;

/** How many symbols, and `=` if `padded`, carry `byteCount` bytes. */
export function paddedCount(alphabet: RadixAlphabet, byteCount: number, padded: boolean): number {
  const symbols = Math.ceil((byteCount * 8) / alphabet.bits);
  return padded ? Math.ceil(symbols / alphabet.groupSymbols) * alphabet.groupSymbols : symbols;
}
