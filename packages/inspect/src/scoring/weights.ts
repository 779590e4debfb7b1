// Readings of the same input are compared by how many bits each needs to describe it. Fewer is likelier: each
// extra bit halves the odds. These weights only choose among the readings that layout and syntax have left.
import type { AlphabetCodecName } from 'sextet';

/** What a reading's lead over its nearest rival makes of it. */
export const LEADS = {
  /** With less it is ambiguous. */
  likelier: 3,
  /** With less it is a guess. With this much, no rival is worth a mention. */
  decisive: 13,
  /** What it takes to question a text that is valid as it stands. */
  againstValid: 26,
};

export type Certainty = 'proved' | 'likelier' | 'ambiguous';

export const certaintyOf = (lead: number): Certainty =>
  lead >= LEADS.decisive ? 'proved' : lead >= LEADS.likelier ? 'likelier' : 'ambiguous';

export interface CodecWeights {
  /** How rarely the codec is met. */
  rarity: number;
  /** The fewest bytes that count as data when they look like nothing. Fewer are an ID or a password. */
  fewestRandomBytes: number;
  /** Whether people expect it, so that short or damaged text is still read as it. */
  common?: true;
}

/** The order settles ties. base64url is weighed as Base64, since only two characters tell them apart. */
export const CODEC_WEIGHTS: Record<Exclude<AlphabetCodecName, 'base64url'>, CodecWeights> = {
  base64: { rarity: 3, fewestRandomBytes: 12, common: true },
  hex: { rarity: 3, fewestRandomBytes: 8, common: true },
  base32: { rarity: 5, fewestRandomBytes: 10, common: true },
  base58: { rarity: 6, fewestRandomBytes: 12 },
  ascii85: { rarity: 12, fewestRandomBytes: 12 },
  base32hex: { rarity: 12, fewestRandomBytes: 64 },
  crockford: { rarity: 14, fewestRandomBytes: 64 },
  z85: { rarity: 15, fewestRandomBytes: 32 },
};

export const weightsOf = (codec: AlphabetCodecName) =>
  CODEC_WEIGHTS[codec === 'base64url' ? 'base64' : codec];

export const PAYLOADS = {
  /** What the start of a known file saves. */
  signature: 24,
  /** Text that ends inside a character. */
  cutCharacter: 10,
  /** Text that turns to noise. */
  turnsToNoise: 16,
};

/** What each way to end costs a reading. */
export const ENDINGS = {
  exact: 0,
  missingPadding: 3,
  /** Those who leave padding out mostly use the URL-safe alphabet too. */
  missingStandardPadding: 6,
  unusedBits: 14,
  wrongPadding: 18,
  /** An ending that no encoder writes. Values are often cut off, so it is not out of the question. */
  invalid: 18,
};

/** What it costs a value to have something inside it that no encoder writes. */
export const FLAWS = {
  /** A line break before a shorter line, where nothing shows that the text was wrapped at that width. */
  shortLine: 3,
  /** A line break before a longer line, which no encoder makes. */
  unevenLine: 18,
  /** More data after padding. */
  joinedPiece: 10,
  /** A character that has no place in the value: one that seldom separates things, and one that often does. */
  foreignCharacter: 8,
  delimiter: 20,
  /** Both cases in a codec that ignores case, or both Base64 alphabets. */
  mixedForms: 12,
};

/** What the spaces in a value cost. */
export const SPACES = {
  /** That plus signs have become spaces. Where one has, all have. */
  plusSigns: 3,
  /** The same, where the only spaces are at the ends of lines. */
  onlyAtEnds: 7,
  /** What that adds beside a plus sign that is still there, or in URL-safe text. */
  besidePlusSign: 10,
  /** As white space: between groups of a usual width, between only two of them, and between groups of another. */
  evenGroups: 2,
  twoGroups: 6,
  oddGroups: 10,
  /** As white space at the end or start of a line, and anywhere else. */
  atEnd: 4,
  stray: 16,
  furtherStray: 8,
};

/** What it costs to end a value at a place, and leave the rest as words. */
export const CUTS = {
  /** That there is any text on that side. */
  words: 2,
  /** The gap between two words. */
  wordGap: 3,
  /** What it adds for the value to have uneven spaces of its own as well. */
  besideSpaces: 12,
  /** At a hyphen, underscore or slash, which are characters of the value too. */
  glued: 16,
  /** At a character that seldom separates things, or before what fits the value's lines or quotes. */
  unusual: 8,
  /** Right after padding, unless that is the "=" after a name. */
  afterPadding: 20,
  /** To call padding part of a word. */
  padding: 24,
  /** To call one or two characters a word. The ends of values often look like that. */
  shortWord: 3,
};

/** How much better as data than as words a stretch of text must be, or is. */
export const EVIDENCE = {
  /** What it adds to end in padding. */
  padded: 6,
  /** Up to here it may be a word or a name. Leaving out more than that is a guess. */
  wordLike: 5,
  /** From here on it is data without doubt. */
  data: 14,
  /** Neighbours that are this much better as words end the search. */
  hopeless: 24,
  /** That a stretch is a random token, besides the bits of its characters. */
  randomToken: 8,
  /** To be listed, with no format to vouch for it, because it decodes to text. */
  text: 16,
  /** To be called Base64 that has lost its capitals. */
  lostCase: 14,
};
