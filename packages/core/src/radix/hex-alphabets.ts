import { symbolTable } from '../engine/symbol-table.ts';
import { COMMON_HINTS } from '../errors/unexpected-character.ts';
import { option } from '../input/arguments.ts';
import type { HexOptions } from '../model/options.ts';
import type { RadixAlphabet } from './alphabet.ts';

const LOWER = '0123456789abcdef';
const UPPER = '0123456789ABCDEF';

export const HEX_VALUES = /* @__PURE__ */ symbolTable(LOWER, UPPER);

const variant = (symbols: string): RadixAlphabet => ({
  symbols,
  bits: 4,
  groupSymbols: 2,
  values: HEX_VALUES,
  looseValues: HEX_VALUES,
  hints: [
    [/[xX]/, 'A 0x prefix is notation, not data. Remove it.'],
    [/[-:,]/, 'Separators between bytes are notation, not data. Remove them.'],
    ...COMMON_HINTS,
    [/^/, 'The digits are 0-9 and a-f, in either case. The input may be damaged, or not hex.'],
  ],
});

export const HEX = /* @__PURE__ */ variant(LOWER);
export const UPPER_HEX = /* @__PURE__ */ variant(UPPER);

export const hexAlphabet = (options?: HexOptions): RadixAlphabet =>
  options !== undefined && option(options, 'case', ['lower', 'upper']) === 'upper' ? UPPER_HEX : HEX;
