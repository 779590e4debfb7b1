import { type AlphabetCodecName, codecInfo, codecs, takesOption } from 'sextet';
import { layOut, lineLayout, withoutStrayGaps } from './layout.ts';
import { type Matching, matchStyle, type Style } from './match-style.ts';

/** The old value of one layer. `bytes` are absent where it is damaged, so that they say nothing about its text. */
export interface Original {
  written: string;
  bytes?: Uint8Array | undefined;
}

const MARKER = /^\s*(?:base64[:-]|whsec_|sha\d+-|<~)/;
/** Escaped line breaks, and the quotes and operator between two string literals. */
const JOINT = /\\[rn]|%0[AD]|&#(?:1[03]|x[AD]);|["'`][\s+.&_,\\]*b?["'`]/.source;

/** Writes bytes in a codec with an alphabet, in the original's case, padding, groups and lines. */
export function writeAlphabet(
  codec: AlphabetCodecName,
  original: Original,
  bytes: Uint8Array,
  { width: defaultWidth = 0, isStandard = false } = {},
): string {
  const style = styleOf(codec, original);
  const sample = style?.characters ?? original.written;
  const caseless = codecInfo[codec].caseless;
  const lowerCase = caseless && /[a-z]/.test(sample) && !/[A-Z]/.test(sample);
  const upperCase = caseless && /[A-Z]/.test(sample) && !/[a-z]/.test(sample);
  const actual = style && isBase64(codec) && !isStandard ? alphabetShown(style.characters, codec) : codec;

  let text = codecs[actual].encode(bytes, isStandard ? {} : paddingOptions(actual, style, lowerCase));
  if (lowerCase) text = text.toLowerCase();
  if (upperCase) text = text.toUpperCase();

  const layout = style ?? lineLayout(original.written, MARKER.exec(original.written)?.[0] ?? '');
  // Hex of a fixed length has uneven groups by design, as in a UUID.
  if (codec === 'hex' && text.length === style?.characters.length)
    layout.pieces.push({ length: text.length, separator: '' });
  else if (style) layout.pieces = withoutStrayGaps(layout.pieces, sample.length);
  if (defaultWidth > 0 && layout.pieces.length === 0 && sample.trim().length <= defaultWidth)
    layout.pieces.push({
      length: defaultWidth,
      separator: /\r?\n[ \t]*|\\n/.exec(layout.prefix)?.[0] ?? ' ',
    });
  const escapes = style && escapesFor(style);
  return layOut(layout, text.length, (from, to) => {
    const piece = text.slice(from, to);
    return escapes?.size
      ? piece.replace(/[+/=]/g, (character) => escapes.get(character) ?? character)
      : piece;
  });
}

function styleOf(codec: AlphabetCodecName, { written, bytes }: Original): Style | undefined {
  if (!bytes) return undefined;
  const expected = codecs[codec].encode(bytes, takesOption(codec, 'padding') ? { padding: false } : {});
  return matchStyle(written, expected, matchingOf(codec));
}

function isBase64(codec: AlphabetCodecName): boolean {
  return takesOption(codec, 'alphabet');
}

function matchingOf(codec: AlphabetCodecName): Matching {
  const { caseless, alphabet } = codecInfo[codec];
  if (isBase64(codec)) {
    const fold = (text: string) => text.replaceAll('-', '+').replaceAll('_', '/');
    return { fold, separator: new RegExp(`(?:${JOINT}|[^\\w+/=%&-]){1,200}`, 'iy') };
  }
  const fold = caseless ? (text: string) => text.replace(/[a-z]+/g, (run) => run.toUpperCase()) : String;
  if (/[^A-Za-z\d]/.test(alphabet)) return { fold, separator: /\s+/y };
  const byteMark = codec === 'hex' ? '0x|\\\\x|&h|' : '';
  return { fold, separator: new RegExp(`(?:${byteMark}${JOINT}|[^A-Za-z\\d=]){1,200}`, 'iy') };
}

function alphabetShown(characters: string, codec: AlphabetCodecName): AlphabetCodecName {
  const urlSafe = /[-_]/.test(characters);
  return urlSafe === /[+/]/.test(characters) ? codec : urlSafe ? 'base64url' : 'base64';
}

/** A value of whole groups does not show whether its writer pads. Base32 that is meant to be typed never is. */
function paddingOptions(
  codec: AlphabetCodecName,
  style: Style | undefined,
  lowerCase: boolean,
): { padding?: boolean } {
  if (!style || !takesOption(codec, 'padding')) return {};
  if (style.padded) return { padding: true };
  const wholeGroups = style.characters.length % (codecInfo[codec].group?.characters ?? 1) === 0;
  const forTyping = !isBase64(codec) && (lowerCase || style.pieces[0]?.separator === ' ');
  return wholeGroups && !forTyping ? {} : { padding: false };
}

/** A value that was percent-escaped must be so again, also in the characters that it happened not to have. */
function escapesFor({ escapes, characters, padded }: Style): Map<string, string> {
  const percent = [...escapes.values()].find((form) => form.startsWith('%'))?.slice(0, -2);
  if (!percent) return escapes;
  const unseen = [...'+/='].filter((character) =>
    character === '=' ? !padded : !characters.includes(character),
  );
  return new Map([
    ...unseen.map((character) => [character, encodeURIComponent(character).replace('%', percent)] as const),
    ...escapes,
  ]);
}
