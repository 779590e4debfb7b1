import { symbolTable } from '../engine/symbol-table.ts';
import { COMMON_HINTS } from '../errors/unexpected-character.ts';
import type { RadixAlphabet } from './alphabet.ts';

const SHARED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

export interface Base64Alphabet extends RadixAlphabet {
  name: 'base64' | 'base64url';
  otherSymbols: string;
}

function variant(
  name: Base64Alphabet['name'],
  otherName: string,
  own: string,
  otherSymbols: string,
): Base64Alphabet {
  const symbols = SHARED + own;
  return {
    name,
    otherSymbols,
    symbols,
    bits: 6,
    groupSymbols: 4,
    padded: name === 'base64',
    values: symbolTable(symbols),
    looseValues: symbolTable(symbols, SHARED + otherSymbols),
    hints: [
      [
        new RegExp(`[${otherSymbols}]`),
        `The input may be ${otherName}. Decode it as that, or use lenient mode.`,
      ],
      [/[.:]/, 'The input may be a token or data URL. Decode only its Base64.'],
      ...COMMON_HINTS,
      [/^/, 'The input may be damaged, or not Base64. Copy it again.'],
    ],
  };
}

export const BASE64 = /* @__PURE__ */ variant('base64', 'base64url', '+/', '-_');
export const BASE64URL = /* @__PURE__ */ variant('base64url', 'base64', '-_', '+/');
