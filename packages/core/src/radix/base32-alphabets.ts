import { IGNORED, symbolTable } from '../engine/symbol-table.ts';
import { COMMON_HINTS, type Hints } from '../errors/unexpected-character.ts';
import type { RadixAlphabet } from './alphabet.ts';

const variant = (symbols: string, hints: Hints): RadixAlphabet => ({
  symbols,
  bits: 5,
  groupSymbols: 8,
  padded: true,
  values: symbolTable(symbols),
  looseValues: symbolTable(symbols, symbols.toLowerCase()),
  hints: [
    [
      new RegExp(`[${symbols.toLowerCase().replace(/\d/g, '')}]`),
      'Strict mode takes upper case only. Use forgiving mode.',
    ],
    ...hints,
  ],
});

function crockford(): RadixAlphabet {
  const alphabet = variant('0123456789ABCDEFGHJKMNPQRSTVWXYZ', [
    [/[-ILOilo]/, 'Strict mode takes no hyphens, and no I, L or O in place of 1 and 0. Use forgiving mode.'],
    ...COMMON_HINTS,
    [
      /^/,
      "The characters are 0-9 and A-Z without I, L, O and U. The input may be damaged, or not Crockford's Base32.",
    ],
  ]);
  for (const [character, value] of Object.entries({ O: 0, o: 0, I: 1, i: 1, L: 1, l: 1, '-': IGNORED })) {
    alphabet.looseValues[character.charCodeAt(0)] = value;
  }
  return { ...alphabet, padded: false };
}

export const BASE32 = /* @__PURE__ */ variant('ABCDEFGHIJKLMNOPQRSTUVWXYZ234567', [
  [
    /[0189]/,
    'Base32 has no 0, 1, 8 or 9. It may be a misread O, I or B, or the input is base32hex or Crockford.',
  ],
  ...COMMON_HINTS,
  [/^/, 'The characters are A-Z and 2-7. The input may be damaged, or not Base32.'],
]);

export const BASE32HEX = /* @__PURE__ */ variant('0123456789ABCDEFGHIJKLMNOPQRSTUV', [
  ...COMMON_HINTS,
  [/^/, 'The characters are 0-9 and A-V. The input is damaged, or is another kind of Base32.'],
]);

export const CROCKFORD = /* @__PURE__ */ crockford();
