import { symbolTable } from '../engine/symbols.ts';
import { COMMON_HINTS } from '../errors/unexpected-character.ts';
import type { Alphabet } from './alphabet.ts';

const SHARED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

export interface Base64Alphabet extends Alphabet {
  name: 'base64' | 'base64url';
  /** The two symbols that only the other variant has. */
  twinSymbols: string;
}

const variant = (
  name: Base64Alphabet['name'],
  own: string,
  twinSymbols: string,
  twin: string,
): Base64Alphabet => ({
  name,
  twinSymbols,
  symbols: SHARED + own,
  bits: 6,
  groupSymbols: 4,
  padded: name === 'base64',
  values: symbolTable(SHARED + own),
  looseValues: symbolTable(SHARED + own, SHARED + twinSymbols),
  hasTwin: true,
  hints: [
    [
      new RegExp(`[${twinSymbols}]`),
      `It belongs to the other alphabet. Decode as ${twin}, or use lenient mode.`,
    ],
    [/[.,:;]/, 'The input may be a whole token or data URL. Decode only its Base64 part.'],
    ...COMMON_HINTS,
    [/^/, `The symbols are A-Z, a-z, 0-9, ${own[0]} and ${own[1]}. The input is damaged, or is not Base64.`],
  ],
});

export const BASE64 = /* @__PURE__ */ variant('base64', '+/', '-_', 'base64url');
export const BASE64URL = /* @__PURE__ */ variant('base64url', '-_', '+/', 'base64');
