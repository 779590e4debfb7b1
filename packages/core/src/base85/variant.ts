import { symbolTable } from '../engine/symbol-table.ts';
import { COMMON_HINTS, type Hints } from '../errors/unexpected-character.ts';

/** A Base85 codec: five symbols are the digits of one 32-bit number. */
export interface Base85Variant {
  symbols: string;
  values: Int8Array;
  /** Ascii85 writes four zero bytes as `z`, and allows a short last group. Z85 does neither. */
  compact: boolean;
  hints: Hints;
}

const variant = (symbols: string, compact: boolean, hints: Hints): Base85Variant => ({
  symbols,
  values: symbolTable(symbols),
  compact,
  hints,
});

export const ASCII85 = /* @__PURE__ */ variant(
  '!"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstu',
  true,
  [
    [
      /z/,
      'It stands for a whole group of zeros, so it cannot be inside one. A character before it was lost or added.',
    ],
    [/~/, 'It belongs to the delimiters <~ and ~>. Turn delimiters on, or remove them.'],
    ...COMMON_HINTS,
    [/^/, 'The characters are ! to u, and z. The input is damaged, or is another Base85, such as Z85.'],
  ],
);

export const Z85 = /* @__PURE__ */ variant(
  '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#',
  false,
  [
    ...COMMON_HINTS,
    [/^/, 'It is not a Z85 character. The input is damaged, or is another Base85, such as Ascii85.'],
  ],
);
