import type { Hints } from '../errors/unexpected-character.ts';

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
  /** True where the `alphabet` option picks the loose table; otherwise every mode but strict does. */
  hasTwin?: boolean;
  hints: Hints;
}

export const groupBytes = ({ bits, groupSymbols }: Alphabet): number => (bits * groupSymbols) / 8;

/** How many symbols, padding aside, carry `byteCount` bytes. */
export const symbolCount = ({ bits }: Alphabet, byteCount: number): number =>
  Math.ceil((byteCount * 8) / bits);

export function paddedCount(alphabet: Alphabet, byteCount: number, padded: boolean): number {
  const symbols = symbolCount(alphabet, byteCount);
  return padded ? Math.ceil(symbols / alphabet.groupSymbols) * alphabet.groupSymbols : symbols;
}
