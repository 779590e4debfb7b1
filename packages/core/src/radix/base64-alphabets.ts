import { symbolTable } from '../engine/symbols.ts';
import { COMMON_HINTS } from '../errors/unexpected-character.ts';
import type { Alphabet } from './alphabet.ts';

const SHARED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

export interface Base64Alphabet extends Alphabet {
  name: 'base64' | 'base64url';
  twin: string;
}

function variant(name: Base64Alphabet['name'], twinName: string, own: string, twin: string): Base64Alphabet {
  const symbols = SHARED + own;
  return {
    name,
    twin,
    symbols,
    bits: 6,
    groupSymbols: 4,
    padded: name === 'base64',
    values: symbolTable(symbols),
    looseValues: symbolTable(symbols, SHARED + twin),
    hints: [
      [new RegExp(`[${twin}]`), `The input may be ${twinName}. Decode it as that, or use lenient mode.`],
      [/[.:]/, 'The input may be a token or data URL. Decode only its Base64.'],
      ...COMMON_HINTS,
      [/^/, 'The input may be damaged, or not Base64. Copy it again.'],
    ],
  };
}

export const BASE64 = /* @__PURE__ */ variant('base64', 'base64url', '+/', '-_');
export const BASE64URL = /* @__PURE__ */ variant('base64url', 'base64', '-_', '+/');
