import {
  type AlphabetCodecName,
  type CodecName,
  codecInfo,
  codecNames,
  hasAlphabet,
  takesOption,
} from 'sextet';

/** A codec's characters, in the forms that the rules search with. */
export interface Alphabet {
  codec: AlphabetCodecName;
  title: string;
  bitsPerCharacter: number;
  caseless: boolean;
  /** How many characters make whole bytes. 1 for Base58, which has no groups. */
  groupSize: number;
  /** Whether no quote, bracket, backslash, comma or percent sign is data. */
  isAlphanumeric: boolean;
  /** Every character that can be data in some form, escaped for use inside a character class. */
  characterClass: string;
  /** Finds each character that is not data, padding or white space. */
  foreign: RegExp;
  /** For the codecs that end a short group with `=`, or may. */
  groups?: { characters: string; size: number; padded: boolean };
}

function describe(codec: AlphabetCodecName): Alphabet {
  const { title, bitsPerCharacter, caseless, alphabet, alsoReads, group, padded } = codecInfo[codec];
  const characterClass = (alphabet + alsoReads).replace(/[\\\]^[-]/g, '\\$&');
  const groups =
    group && takesOption(codec, 'padding')
      ? { characters: alphabet, size: group.characters, padded }
      : undefined;
  const foreign = new RegExp(`[^${characterClass}${groups ? '=' : ''}\\t\\n\\f\\r ]`, 'gu');
  const [groupSize, isAlphanumeric] = [group?.characters ?? 1, !/["(\\,%]/.test(alphabet)];
  return {
    codec,
    title,
    bitsPerCharacter,
    caseless,
    groupSize,
    isAlphanumeric,
    characterClass,
    foreign,
    groups,
  };
}

export const ALPHABET_CODECS: readonly AlphabetCodecName[] = codecNames.filter(hasAlphabet);

export const ALPHABETS = Object.fromEntries(
  ALPHABET_CODECS.map((codec) => [codec, describe(codec)]),
) as Record<AlphabetCodecName, Alphabet>;

/** The codecs that can end a short group with `=`. */
export const PADDING_CODECS: readonly CodecName[] = ALPHABET_CODECS.filter(
  (codec) => ALPHABETS[codec].groups,
);

export const BASE64_CODECS: readonly CodecName[] = ['base64', 'base64url'];

export const ALPHANUMERIC_CODECS: readonly CodecName[] = ALPHABET_CODECS.filter(
  (codec) => ALPHABETS[codec].isAlphanumeric,
);

export function alphabetOf(codec: CodecName): Alphabet | undefined {
  return hasAlphabet(codec) ? ALPHABETS[codec] : undefined;
}

export const isBase64 = ({ codec }: Alphabet): boolean => BASE64_CODECS.includes(codec);

export function hasForeign(text: string, alphabet: Alphabet): boolean {
  return text.search(alphabet.foreign) >= 0;
}

/** Base64 and base64url are weighed as one. Which of them a text is shows in the characters that differ. */
export const codecAsWritten = (text: string, alphabet: Alphabet): Alphabet['codec'] =>
  isBase64(alphabet) && /[-_]/.test(text) && !/[+/ ]/.test(text) ? 'base64url' : alphabet.codec;

/** Whether two codecs are the same, or are the two alphabets of Base64. */
export const areTwins = (one: CodecName, other: CodecName): boolean =>
  one === other || (BASE64_CODECS.includes(one) && BASE64_CODECS.includes(other));

/** Whether one group of a value has only the alphabet's characters, after any `0x`. */
export const isValidGroup = (group: string, alphabet: Alphabet): boolean =>
  !hasForeign(group.replace(/^0x/i, ''), alphabet);
