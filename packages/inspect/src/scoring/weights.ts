// Readings of the same input are compared by how many bits each needs to describe it. Fewer is likelier: each
// extra bit halves the odds. Every weight that tips such a comparison is in this file.
import type { AlphabetCodecName } from 'sextet';
import type { FindingCode } from '../model/finding-codes.ts';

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

export const DETECTION = {
  /** A reading that costs this much more than the best is a thousand times less likely, and is not offered. */
  close: 10,
  /** An error, and each place that it has. */
  error: 8,
  errorPlace: 6,
  /** A repair that is not in `REPAIRS`. */
  repair: 2,
  /** Both cases in a codec that ignores case, and then each letter. */
  mixedCase: 8,
  mixedCaseLetter: 1.3,
  /** How much better than words a very short value must be, since many words decode to something. */
  shortValueLead: 8,
  /** For an identifier to be written in groups. */
  groupedIdentifier: 10,
};

/** What a repair costs a reading. Delimiters name the codec, so they count in its favour. */
export const REPAIRS: Partial<Record<FindingCode, number>> = {
  delimiters: -24,
  'mixed-alphabets': 14,
  'joined-pieces': 4,
  'trailing-bits': 10,
  'excess-padding': 6,
  'title-line': 10,
  'surrounding-text': 10,
  label: 8,
  'symbol-spelling': 6,
  'plus-as-space': 8,
  whitespace: 4,
};

export const PAYLOADS = {
  /** What the start of a known file saves. */
  signature: 24,
  /** Text that ends inside a character. */
  cutCharacter: 10,
};

/** What each way to end costs a reading. */
export interface EndingWeights {
  missingPadding: number;
  /** Those who leave padding out mostly use the URL-safe alphabet too. */
  missingStandardPadding: number;
  wrongPadding: number;
  unusedBits: number;
  /** An ending that no encoder writes. */
  invalid: number;
}

export const ENDINGS: EndingWeights = {
  missingPadding: 4,
  missingStandardPadding: 6,
  wrongPadding: 14,
  unusedBits: 14,
  invalid: 30,
};

/** Values are often cut off, so an invalid ending is a weak reason to take in a word or to drop some data. */
export const ENDINGS_AT_BOUNDS: EndingWeights = {
  missingPadding: 3,
  missingStandardPadding: 5,
  wrongPadding: 20,
  unusedBits: 12,
  invalid: 12,
};

export const SPACES = {
  /** A smaller lead does not settle whether spaces were plus signs. */
  decisive: 2,
  /** A long run of spaces among lost plus signs that is not plus signs itself. */
  strayRun: 8,
};

/** What it costs to read the gap between two runs of characters as part of one value. */
export const GAPS = {
  /** The same separator after groups of the same width, which words seldom have. */
  even: -4,
  /** A line break before a shorter line, where nothing shows that the text was wrapped at that width. */
  lineBeforeShorter: 6,
  /** An encoder makes only its last line shorter. */
  lineBeforeLonger: 22,
  /** A blank line, and one after lines that have none between them. */
  blankLine: 6,
  blankLineAmongOthers: 14,
  /** A space that was a plus sign. Where one was, all were, so the others cost nothing. */
  space: 5,
  /** A space that stands for nothing, as in any other codec or beside a plus sign that is still there. */
  straySpace: 12,
  /** A colon, hyphen or comma between hex digits. */
  separator: 3,
  /** Quotes and a plus sign or a backslash, where source code splits a string. */
  seam: 2,
  /** More data after one `=`, which also ends a name, and after several or a line break. */
  afterEqualsSign: 11,
  afterPadding: 6,
  /** Letters of the other case, in a codec that ignores case. */
  otherCase: 12,
  /** Pieces that are joined are each padded. */
  unpaddedPiece: 12,
  /** A character that has no place in the value: one that seldom separates things, and one that often does. */
  damage: 8,
  delimiter: 20,
};

/** What it costs to end a value at a place, and leave the rest as words. */
export const BOUNDS = {
  /** That there is any text on that side. */
  surroundings: 4,
  /** What that adds inside quotes, or beside a value that has come through a URL. */
  enclosed: 4,
  /** At a hyphen, underscore or slash, which are characters of the value too. */
  glued: 16,
  /** At a character that seldom separates things, or right after padding. */
  unusual: 6,
  afterPadding: 20,
  /** Within a line other than the value's first, which is all data or all words. */
  insideOtherLine: 10,
  /** To call one or two characters a word. The ends of values often look like that. */
  shortWord: 4,
  /** To call `=` part of the words: after a name before the value, and anywhere else. */
  nameSign: 1,
  otherSign: 16,
  /** To put bytes that are no text before or after a payload that is. */
  spoiledText: 24,
  /** Neighbouring runs that together are this much better as data are part of the value without doubt. */
  sure: 14,
  /** Those that are this much better as words end the search. */
  hopeless: 24,
  /** A smaller lead does not settle between two places to start or end. */
  decisive: 4,
  /** The lead that it takes to question a text that is valid as it stands. */
  againstValid: 10,
};

/** How much better as data than as words a stretch of text must be, or is. */
export const EVIDENCE = {
  /** What it adds to stand after a marker, after a name or inside quotes or tags, and to end in padding. */
  marked: 40,
  assigned: 16,
  enclosed: 10,
  padded: 6,
  /** To be taken as the value, and then for each doubling of the words that this leaves out. */
  value: 2,
  perDoubling: 3,
  /** To count as a second value, so that the first is not taken alone. */
  rival: 14,
  /** A character that is foreign to the codec, inside a run. */
  foreignCharacter: 14,
  /** That a stretch is a random token, besides the bits of its characters. */
  randomToken: 8,
  /** For the search of a document to take a closer look. */
  promising: 6,
  /** To be listed, with no format to vouch for it, because it decodes to text. */
  text: 16,
  /** To be called Base64 that has lost its capitals. */
  lostCase: 14,
};
