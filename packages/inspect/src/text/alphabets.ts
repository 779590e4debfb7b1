import type { CodecName } from 'sextet';

/** The codecs that write bytes as symbols, as opposed to those that escape some bytes of a text. */
export type SymbolCodec = Exclude<CodecName, 'percent' | 'quoted-printable'>;

export interface Alphabet {
  codec: SymbolCodec;
  title: string;
  bitsPerSymbol: number;
  /** Finds each character that cannot be data in any spelling. White space is not among them. */
  foreign: RegExp;
  caseless?: boolean;
  /** For the codecs that end a short group with `=`, or may. */
  groups?: { symbols: string; size: number; padded: boolean };
}

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const DIGITS = '0123456789';
const FIRST_62 = LETTERS + LETTERS.toLowerCase() + DIGITS;

const allBut = (symbols: string) => new RegExp(`[^${symbols}\\t\\n\\f\\r ]`, 'gu');

const BASE64 = { bitsPerSymbol: 6, foreign: allBut('\\w+/=\\-') };
const BASE32 = { bitsPerSymbol: 5, caseless: true };

export const ALPHABETS: Record<SymbolCodec, Alphabet> = {
  base64: {
    ...BASE64,
    codec: 'base64',
    title: 'Base64',
    groups: { symbols: `${FIRST_62}+/`, size: 4, padded: true },
  },
  base64url: {
    ...BASE64,
    codec: 'base64url',
    title: 'base64url',
    groups: { symbols: `${FIRST_62}-_`, size: 4, padded: false },
  },
  base32: {
    ...BASE32,
    codec: 'base32',
    title: 'Base32',
    foreign: allBut('A-Za-z2-7='),
    groups: { symbols: `${LETTERS}234567`, size: 8, padded: true },
  },
  base32hex: {
    ...BASE32,
    codec: 'base32hex',
    title: 'base32hex',
    foreign: allBut('0-9A-Va-v='),
    groups: { symbols: DIGITS + LETTERS.slice(0, 22), size: 8, padded: true },
  },
  crockford: {
    ...BASE32,
    codec: 'crockford',
    title: 'Crockford Base32',
    foreign: allBut('0-9A-TV-Za-tv-z=\\-'),
    groups: { symbols: DIGITS + LETTERS.replace(/[ILOU]/g, ''), size: 8, padded: false },
  },
  hex: { codec: 'hex', title: 'hex', bitsPerSymbol: 4, caseless: true, foreign: allBut('0-9A-Fa-f') },
  base58: {
    codec: 'base58',
    title: 'Base58',
    bitsPerSymbol: Math.log2(58),
    foreign: allBut('1-9A-HJ-NP-Za-km-z'),
  },
  ascii85: { codec: 'ascii85', title: 'Ascii85', bitsPerSymbol: 6.4, foreign: allBut('!-uz') },
  z85: {
    codec: 'z85',
    title: 'Z85',
    bitsPerSymbol: 6.4,
    foreign: allBut('0-9A-Za-z.:+=^!/*?&<>()[\\]{}@%$#\\-'),
  },
};

export function alphabetOf(codec: CodecName): Alphabet | undefined {
  return codec === 'percent' || codec === 'quoted-printable' ? undefined : ALPHABETS[codec];
}

export function hasForeign(text: string, alphabet: Alphabet): boolean {
  return text.search(alphabet.foreign) >= 0;
}

// The sets of codecs that rules name.
export const BASE64_CODECS: readonly CodecName[] = ['base64', 'base64url'];
/** Those in which no quote, bracket, backslash, comma or percent sign is a symbol. */
export const ALPHANUMERIC_CODECS: readonly CodecName[] = [
  ...BASE64_CODECS,
  'base32',
  'base32hex',
  'crockford',
  'hex',
  'base58',
];
export const SYMBOL_CODECS: readonly CodecName[] = [...ALPHANUMERIC_CODECS, 'ascii85', 'z85'];
