import { toUnits, unitAt } from '../engine/arguments.ts';
import { scanToFault } from '../engine/decoding.ts';
import { FOREIGN, PADDING } from '../engine/symbols.ts';
import type { CodecError } from '../errors/codec-error.ts';
import { encodeBySimd } from '../fast/radix.ts';
import type { Base64Options } from '../options.ts';
import type { Data, EncodedText } from '../types.ts';
import type { Alphabet } from './alphabet.ts';
import { encodeWith } from './one-call.ts';
import { rulesOf } from './rules.ts';
import { radixScanner } from './scanner.ts';

/** One symbol of a {@link Group}. */
export interface GroupSymbol {
  symbol: string;
  value: number;
  /** Its index in the encoded text. */
  offset: number;
}

/** The fewest symbols that carry whole bytes, or what the input has of them. */
export interface Group {
  /** The index of its first byte in the payload. */
  byteOffset: number;
  bytes: number[];
  /** The bits of all its symbols, as `0` and `1`. */
  bits: string;
  /** The tail of `bits` that is in no byte. */
  spareBits: string;
  symbols: GroupSymbol[];
  /** How many `=` follow its symbols. */
  padding: number;
}

/** The groups of a text, up to and including the one with the fault. */
export interface Explanation {
  groups: Group[];
  error?: CodecError;
}

export function explainEncoded(alphabet: Alphabet, text: EncodedText, options?: Base64Options): Explanation {
  const rules = rulesOf(alphabet, options);
  const units = toUnits(text);
  const { error } = scanToFault(radixScanner(rules), units);
  // These two point at a sound symbol, so its group is drawn to the end.
  const faultsGroup = error?.code === 'trailing-bits' || error?.code === 'invalid-length';
  const end = error && !faultsGroup ? error.offset : units.length;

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

export const explainData = (alphabet: Alphabet, data: Data, options?: Base64Options): Group[] =>
  explainEncoded(alphabet, encodeWith(alphabet, encodeBySimd, data, options), { mode: 'forgiving' }).groups;
