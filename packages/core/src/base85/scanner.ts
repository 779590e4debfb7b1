import { reserve, type Scanner, type ScanOutput } from '../engine/decoding.ts';
import { FOREIGN, skippingOf, skips } from '../engine/symbol-table.ts';
import { CodecError } from '../errors/codec-error.ts';
import { COMMON_HINTS, type Hints, unexpectedCharacter } from '../errors/unexpected-character.ts';
import { unitAt } from '../input/arguments.ts';
import type { SymbolOptions } from '../model/options.ts';
import type { Bytes } from '../model/types.ts';
import type { Base85Variant } from './variant.ts';

const DELIMITERS = '<~~>';
// How many characters of the delimiters have been read.
const OPENED = 2;
const CLOSED = 4;

const DELIMITER_HINTS: Hints = [
  [
    /[!-~]/,
    'With delimiters on, the text starts with <~ and ends with ~>. Fix them, or turn delimiters off.',
  ],
  ...COMMON_HINTS,
  [/^/, 'Nothing may stand outside the delimiters <~ and ~>. Remove it.'],
];

const overflow = (offset: number, length: number) =>
  new CodecError({
    code: 'overflow',
    offset,
    length,
    reason: 'A group is too large for four bytes',
    hint: 'No encoder writes it. A character was lost, added or changed, or the input is another kind of Base85.',
  });

const invalidLength = (offset: number, { compact }: Base85Variant) =>
  new CodecError({
    code: 'invalid-length',
    offset,
    reason: `Impossible length: the last group ${compact ? 'has only one character' : 'has fewer than five characters'}`,
    hint: 'The input was cut short, or a character was lost or added. Copy it again from its source.',
  });

const missingDelimiter = (offset: number, delimiter: string) =>
  new CodecError({
    code: 'malformed',
    offset,
    length: 0,
    reason: `Missing delimiter ${delimiter}`,
    hint: 'The input may have been cut short. If it never had delimiters, turn them off.',
  });

export function base85Scanner(variant: Base85Variant, delimited: boolean, options?: SymbolOptions): Scanner {
  const skipping = skippingOf(options);
  let delimiters = delimited ? 0 : OPENED;
  let symbols = 0;
  let group = 0;
  let firstOffset = 0;
  let lastOffset = 0;

  function putGroup(output: ScanOutput, byteCount: number): void {
    if (group > 0xffffffff) throw overflow(firstOffset, lastOffset + 1 - firstOffset);
    for (let byte = 0; byte < byteCount; byte++)
      (output.bytes as Bytes)[output.length++] = group >>> (24 - 8 * byte);
    symbols = group = 0;
  }

  function checkEnding(output: ScanOutput, end: number): void {
    if (delimited && delimiters < CLOSED) throw missingDelimiter(end, delimiters < OPENED ? '<~' : '~>');
    if (!symbols) return;
    if (symbols === 1 || !variant.compact) throw invalidLength(lastOffset, variant);
    // The encoder dropped low digits, so the highest digit stands in for each.
    for (let digit = symbols; digit < 5; digit++) group = group * 85 + 84;
    putGroup(output, symbols - 1);
  }

  return (units, base, last, output) => {
    let zeroGroups = 0;
    for (let index = 0; variant.compact && index < units.length; index++) {
      if (unitAt(units, index) === 0x7a) zeroGroups++;
    }
    reserve(output, Math.floor(((symbols + units.length - zeroGroups) * 4) / 5) + zeroGroups * 4);

    for (let index = 0; index < units.length; index++) {
      const code = unitAt(units, index);
      const value = variant.values[code] ?? FOREIGN;
      const inside = delimiters === OPENED;
      if (inside && value >= 0) {
        lastOffset = base + index;
        if (!symbols) firstOffset = lastOffset;
        group = group * 85 + value;
        if (++symbols === 5) putGroup(output, 4);
      } else if (delimited && code === DELIMITERS.charCodeAt(delimiters)) {
        delimiters++;
      } else if (inside && code === 0x7a && !symbols) {
        putGroup(output, 4);
      } else if (value >= 0 || code === 0x7a || !skips(skipping, value)) {
        throw unexpectedCharacter(units, index, base, inside ? variant.hints : DELIMITER_HINTS);
      }
    }
    if (last) checkEnding(output, base + units.length);
    return units.length;
  };
}
