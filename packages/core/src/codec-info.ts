// Plain data, with no import of a codec, so that a menu or a help text does not bundle them all.
import type { CodecOptions } from './model/options.ts';

/** The name of an option that can change a codec's result. */
export type OptionName = Exclude<keyof CodecOptions, 'outputBuffer'>;

interface SharedInfo {
  /** Its name inside a sentence, such as `'hex'`. */
  title: string;
  /** Its name in a menu or a heading, such as `'Hex'`. */
  label: string;
  /** The name under which `sextet` exports it. */
  exportName: string;
  /** The options that it reads. It ignores all others. */
  options: readonly OptionName[];
  /** Whether the length of its output depends only on the number of bytes. */
  exactLength: boolean;
}

/** A codec that writes all data with the characters of one alphabet. */
export interface AlphabetCodecInfo extends SharedInfo {
  kind: 'alphabet';
  /** The characters that it writes by default, in the order of their values. */
  alphabet: string;
  /** The other characters that lenient mode reads, apart from white space and padding. */
  alsoReads: string;
  /** Whether a letter has the same value in both cases. */
  caseless: boolean;
  /** A whole number where the codec has `explain` and `explainText`. */
  bitsPerCharacter: number;
  /** The fewest characters that carry whole bytes. Absent where the whole input is one number. */
  group?: { characters: number; bytes: number };
  /** Whether it writes `=` unless told not to. It can do so at all if it takes the `padding` option. */
  padded: boolean;
}

/** A codec that leaves most text as it is, and escapes the other bytes. White space is data in it. */
export interface EscapeCodecInfo extends SharedInfo {
  kind: 'escape';
  /** The character that starts an escape. */
  marker: string;
}

/** What there is to know about a codec without running it. */
export type CodecInfo = AlphabetCodecInfo | EscapeCodecInfo;

const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const DIGITS = '0123456789';

function describeCodecs() {
  const options = ['mode', 'errors', 'wrap', 'separator', 'finalNewline', 'whitespace', 'foreign'] as const;
  const plain = {
    kind: 'alphabet',
    options,
    exactLength: true,
    alsoReads: '',
    caseless: false,
    padded: false,
  } as const;
  const base32 = {
    ...plain,
    options: [...options, 'padding', 'trailingBits'],
    caseless: true,
    bitsPerCharacter: 5,
    group: { characters: 8, bytes: 5 },
  } as const;
  const base64 = {
    ...plain,
    options: [...base32.options, 'alphabet'],
    bitsPerCharacter: 6,
    group: { characters: 4, bytes: 3 },
  } as const;
  const base85 = { ...plain, bitsPerCharacter: 6.4, group: { characters: 5, bytes: 4 } };
  const named = (exportName: string, title: string, label = title) => ({ exportName, title, label });

  return {
    base64: {
      ...base64,
      ...named('base64', 'Base64'),
      alphabet: `${UPPER}${LOWER}${DIGITS}+/`,
      alsoReads: '-_',
      padded: true,
    },
    base64url: {
      ...base64,
      ...named('base64url', 'base64url'),
      alphabet: `${UPPER}${LOWER}${DIGITS}-_`,
      alsoReads: '+/',
    },
    base32: {
      ...base32,
      ...named('base32', 'Base32'),
      alphabet: `${UPPER}234567`,
      alsoReads: LOWER,
      padded: true,
    },
    base32hex: {
      ...base32,
      ...named('base32hex', 'base32hex', 'Base32hex'),
      alphabet: `${DIGITS}ABCDEFGHIJKLMNOPQRSTUV`,
      alsoReads: 'abcdefghijklmnopqrstuv',
      padded: true,
    },
    crockford: {
      ...base32,
      ...named('crockford', 'Crockford Base32', 'Crockford'),
      alphabet: `${DIGITS}ABCDEFGHJKMNPQRSTVWXYZ`,
      alsoReads: 'abcdefghijklmnopqrstvwxyzILO-',
    },
    hex: {
      ...plain,
      ...named('hex', 'hex', 'Hex'),
      options: [...options, 'case'],
      alphabet: `${DIGITS}abcdef`,
      alsoReads: 'ABCDEF',
      caseless: true,
      bitsPerCharacter: 4,
      group: { characters: 2, bytes: 1 },
    },
    base58: {
      ...plain,
      ...named('base58', 'Base58'),
      exactLength: false,
      alphabet: `${DIGITS}${UPPER}${LOWER}`.replace(/[0OIl]/g, ''),
      bitsPerCharacter: Math.log2(58),
    },
    ascii85: {
      ...base85,
      ...named('ascii85', 'Ascii85'),
      options: [...options, 'delimiters'],
      exactLength: false,
      alphabet: `!"#$%&'()*+,-./${DIGITS}:;<=>?@${UPPER}[\\]^_\`abcdefghijklmnopqrstu`,
      alsoReads: 'z',
    },
    z85: {
      ...base85,
      ...named('z85', 'Z85'),
      alphabet: `${DIGITS}${LOWER}${UPPER}.-:+=^!/*?&<>()[]{}@%$#`,
    },
    percent: {
      kind: 'escape',
      ...named('percent', 'percent-encoding', 'Percent'),
      options: ['mode', 'errors', 'flavor'],
      exactLength: false,
      marker: '%',
    },
    'quoted-printable': {
      kind: 'escape',
      ...named('quotedPrintable', 'quoted-printable', 'Quoted-printable'),
      options: ['mode', 'errors', 'separator', 'finalNewline', 'binary'],
      exactLength: false,
      marker: '=',
    },
  } satisfies Record<string, CodecInfo>;
}

type Described = ReturnType<typeof describeCodecs>;

/** A codec's name, as in its subpath and in the command. */
export type CodecName = keyof Described;

/** The name of a codec that has an alphabet: any but `percent` and `quoted-printable`. */
export type AlphabetCodecName = {
  [Name in CodecName]: Described[Name]['kind'] extends 'alphabet' ? Name : never;
}[CodecName];

/**
 * Describes every codec: its names, its options and its alphabet. Using it bundles no codec.
 *
 * @example
 * codecInfo.base32.group // => { characters: 8, bytes: 5 }
 */
export const codecInfo: {
  readonly [Name in CodecName]: Readonly<
    Name extends AlphabetCodecName ? AlphabetCodecInfo : EscapeCodecInfo
  >;
} = /* @__PURE__ */ describeCodecs();

/** The names of all codecs, the most common first. */
export const codecNames: readonly CodecName[] = /* @__PURE__ */ Object.keys(codecInfo) as CodecName[];

/** Whether a string is the name of a codec. */
export const isCodecName = (name: string): name is CodecName => Object.hasOwn(codecInfo, name);

/** Whether a codec has an alphabet, as opposed to escaping some bytes of a text. */
export const hasAlphabet = (name: CodecName): name is AlphabetCodecName =>
  codecInfo[name].kind === 'alphabet';

/**
 * Whether a codec reads an option.
 *
 * @example
 * takesOption('hex', 'padding') // => false
 */
export const takesOption = (name: CodecName, option: OptionName): boolean =>
  codecInfo[name].options.includes(option);
