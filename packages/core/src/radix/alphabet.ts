import type { Hints } from '../errors/unexpected-character.ts';
import type { Rules } from './rules.ts';

/** A codec whose symbols each carry a whole number of bits. The engine needs nothing else. */
export interface Alphabet {
  /** In the order of their values. */
  symbols: string;
  bits: number;
  /** The fewest symbols that carry whole bytes. */
  groupSymbols: number;
  /** Whether it writes `=` by default; absent where it never has any. */
  padded?: boolean;
  /** The symbol table of strict mode. */
  values: Int8Array;
  /** The symbol table that also takes other spellings. */
  looseValues: Int8Array;
  /** The symbols of the other variant. With them, the `alphabet` option picks the loose table, not the mode. */
  twin?: string;
  hints: Hints;
  /** The rules without options, kept from the first call: working them out is a tenth of a short decode. */
  defaults?: Rules<this>;
}

export const groupBytes = ({ bits, groupSymbols }: Alphabet): number => (bits * groupSymbols) / 8;

/** How many symbols, and `=` if `padded`, carry `byteCount` bytes. */
export function paddedCount(alphabet: Alphabet, byteCount: number, padded: boolean): number {
  const symbols = Math.ceil((byteCount * 8) / alphabet.bits);
  return padded ? Math.ceil(symbols / alphabet.groupSymbols) * alphabet.groupSymbols : symbols;
}
