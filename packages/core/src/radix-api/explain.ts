import { scanToError } from '../engine/decoding.ts';
import { FOREIGN, PADDING } from '../engine/symbol-table.ts';
import type { CodecError } from '../errors/codec-error.ts';
import { encodeBySimd } from '../fast/hex-and-base32.ts';
import { toUnits, unitAt } from '../input/arguments.ts';
import type { Base64Options } from '../model/options.ts';
import type { Data, EncodedText } from '../model/types.ts';
import type { RadixAlphabet } from '../radix/alphabet.ts';
import { rulesOf } from '../radix/rules.ts';
import { radixScanner } from '../radix/scanner.ts';
import { encodeWith } from './one-call.ts';

/** One character of a {@link Group}. */
export interface GroupSymbol {
  symbol: string;
  value: number;
  /** Its index in the encoded text. */
  offset: number;
}

/** The fewest characters that carry whole bytes, or what the input has of them. */
export interface Group {
  /** The index of its first byte in the payload. */
  byteOffset: number;
  bytes: number[];
  /** The bits of all its characters, as `0` and `1`. */
  bits: string;
  /** The tail of `bits` that is in no byte. */
  spareBits: string;
  symbols: GroupSymbol[];
  /** How many `=` follow its characters. */
  padding: number;
}

/** The groups of a text, up to and including the one with the error. */
export interface Explanation {
  groups: Group[];
  error?: CodecError;
}

export function explainEncoded(
  alphabet: RadixAlphabet,
  text: EncodedText,
  options?: Base64Options,
): Explanation {
  const rules = rulesOf(alphabet, options);
  const units = toUnits(text);
  const { error } = scanToError(radixScanner(rules), units);
  // These two errors point at a valid character, so its whole group is included.
  const blamesGroup = error?.code === 'trailing-bits' || error?.code === 'invalid-length';
  const end = error && !blamesGroup ? error.offset : units.length;

  const groups: Group[] = [];
  let group: Group | undefined;
  for (let offset = 0; offset < end; offset++) {
    const code = unitAt(units, offset);
    const value = rules.values[code] ?? FOREIGN;
    if (value === PADDING && group && rules.padding) group.padding++;
    if (value < 0) continue;
    if (error && offset > error.offset) break;
    if (!group || group.padding || group.symbols.length === alphabet.groupSymbols) {
      const byteOffset = group ? group.byteOffset + group.bytes.length : 0;
      group = { byteOffset, bytes: [], bits: '', spareBits: '', symbols: [], padding: 0 };
      groups.push(group);
    }
    group.symbols.push({ symbol: String.fromCharCode(code), value, offset });
    group.bits += value.toString(2).padStart(alphabet.bits, '0');
    group.bytes = (group.bits.match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2));
    group.spareBits = group.bits.slice(group.bytes.length * 8);
  }
  return error ? { groups, error } : { groups };
}

export const explainData = (alphabet: RadixAlphabet, data: Data, options?: Base64Options): Group[] =>
  explainEncoded(alphabet, encodeWith(alphabet, encodeBySimd, data, options), { mode: 'forgiving' }).groups;
