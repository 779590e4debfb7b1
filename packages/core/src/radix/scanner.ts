import { reserve, type Scanner, type ScanOutput } from '../engine/decoding.ts';
import { beforePadding, FOREIGN, PADDING, skips } from '../engine/symbol-table.ts';
import { describeCharacter } from '../errors/characters.ts';
import { unexpectedCharacter } from '../errors/unexpected-character.ts';
import { type Units, unitAt } from '../input/arguments.ts';
import type { DecodeRules, RadixAlphabet } from './alphabet.ts';
import {
  CUT_SHORT,
  dataAfterPadding,
  invalidLength,
  missingPadding,
  PADDING_EXCESS,
  PADDING_FORBIDDEN,
  trailingBits,
  unexpectedPadding,
} from './errors.ts';

/**
 * A fast path for the middle of a text. From `start`, it appends the whole groups that it finds valid to
 * `output`. It gives the index at which the scanner continues, and the index at which to try this path again.
 */
export type BulkDecoder<Of extends RadixAlphabet = RadixAlphabet> = (
  rules: DecodeRules<Of>,
  units: Units,
  start: number,
  output: ScanOutput,
) => [next: number, retry: number];

/** The scanner of every power-of-two alphabet. It defines what is valid and makes every error. */
export function radixScanner<Of extends RadixAlphabet>(
  rules: DecodeRules<Of>,
  bulk?: BulkDecoder<Of>,
): Scanner {
  const { alphabet, values, padding } = rules;
  const { bits, groupSymbols } = alphabet;
  // The unfinished group: its symbols and padding so far, its bytes from earlier chunks, and its leftover bits.
  let symbols = 0;
  let pads = 0;
  let openBytes: ArrayLike<number> = [];
  let spare = 0;
  let spareBits = 0;
  let lastValue = 0;
  let lastOffset = -1;

  const wastesSymbol = () => spareBits >= bits;
  const hasStrayBits = () => spare !== 0 && !rules.ignoresTrailingBits;

  function checkEnding(end: number): void {
    if (wastesSymbol()) throw invalidLength(lastOffset);
    const missing = symbols && groupSymbols - symbols - pads;
    if (missing && (padding === true || (padding === 'optional' && pads))) throw missingPadding(end, missing);
    if (hasStrayBits()) throw trailingBits(lastOffset, alphabet.symbols[lastValue - spare] as string);
    symbols = pads = spare = spareBits = 0;
  }

  /** Takes one `=`, and tells whether the open group is now whole and valid. */
  function takePadding(offset: number): boolean {
    if (!padding) throw unexpectedPadding(offset, PADDING_FORBIDDEN);
    if (lastOffset < 0 || (padding !== 'any' && wastesSymbol())) throw unexpectedPadding(offset, CUT_SHORT);
    pads++;
    if (padding === 'any') return !wastesSymbol() && !hasStrayBits();
    if (!symbols || symbols + pads > groupSymbols) throw unexpectedPadding(offset, PADDING_EXCESS);
    return symbols + pads === groupSymbols && !hasStrayBits();
  }

  return (units, base, last, output) => {
    // Leaving out the padding makes the size exact for clean input, which saves a copy.
    const dataEnd = beforePadding(units, units.length);
    const size = openBytes.length + Math.floor((spareBits + dataEnd * bits) / 8);
    const bytes = reserve(output, size);
    let written = openBytes.length;
    bytes.set(openBytes);

    let retry = 0;
    for (let index = 0; index < units.length; index++) {
      const code = unitAt(units, index);
      const value = values[code] ?? FOREIGN;
      if (value < 0) {
        if (value === PADDING && padding !== undefined) {
          if (takePadding(base + index)) output.length = written;
        } else if (!skips(rules, value)) {
          throw unexpectedCharacter(units, index, base, alphabet.hints);
        }
        continue;
      }
      if (pads) {
        if (padding !== 'any') throw dataAfterPadding(base + index, describeCharacter(code));
        checkEnding(base + index);
      }
      lastValue = value;
      lastOffset = base + index;
      symbols++;
      spare = (spare << bits) | value;
      spareBits += bits;
      if (spareBits >= 8) {
        spareBits -= 8;
        bytes[written++] = spare >> spareBits;
        spare &= (1 << spareBits) - 1;
      }
      if (symbols === groupSymbols) {
        symbols = 0;
        output.length = written;
        if (bulk && index >= retry) {
          [index, retry] = bulk(rules, units, index + 1, output);
          index--;
          written = output.length;
        }
      }
    }

    if (last) {
      checkEnding(base + units.length);
      output.length = written;
    } else {
      openBytes = bytes.slice(output.length, written);
    }
    return units.length;
  };
}
