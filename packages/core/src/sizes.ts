import { MAX_BYTES } from './base58/numbers.ts';
import { type CodecName, codecInfo, codecNames, takesOption } from './codec-info.ts';
import { codecs } from './codecs.ts';
import { layoutOf, separatorCount } from './engine/layout.ts';
import { softBreakBound } from './escape/quoted-printable-writer.ts';
import type { CodecOptions } from './model/options.ts';

/** The size of one codec's output for a number of bytes. */
export interface EncodedSize {
  codec: CodecName;
  /** Characters, with padding and line breaks. */
  length: number;
  /** False where the length depends on the content. The figures are then the worst case. */
  exact: boolean;
  /** How many `=` pad the last group. */
  padding: number;
  /** How many separators and final newlines there are. CRLF counts as one. */
  lineBreaks: number;
  /** The growth as a fraction: 0.25 is a quarter more. */
  overhead: number;
}

function sizeOf(codec: CodecName, byteCount: number, options: CodecOptions): EncodedSize {
  const { encodedLength } = codecs[codec];
  const layout = layoutOf(options);
  // Quoted-printable has its own line length, and no groups.
  const ownOptions =
    codec === 'quoted-printable' && options.separator === ' '
      ? { ...options, separator: undefined }
      : options;
  const length = encodedLength(byteCount, ownOptions);
  const oneLine = { ...ownOptions, wrap: 0, finalNewline: false };
  const symbols = encodedLength(byteCount, oneLine);
  const breaks = codec === 'quoted-printable' ? softBreakBound(byteCount) : separatorCount(symbols, layout);
  return {
    codec,
    length,
    exact: !byteCount || codecInfo[codec].exactLength,
    padding: symbols - encodedLength(byteCount, { ...oneLine, padding: false }),
    lineBreaks: !takesOption(codec, 'separator') || !symbols ? 0 : breaks + (layout.ending ? 1 : 0),
    overhead: byteCount && (length - byteCount) / byteCount,
  };
}

/**
 * Compares the codecs for a number of bytes. Z85 and Base58 are left out where they would refuse that many.
 *
 * @example
 * compareSizes(100)[0] // => { codec: 'base64', length: 136, exact: true, padding: 2, lineBreaks: 0, overhead: 0.36 }
 */
export function compareSizes(byteCount: number, options: CodecOptions = {}): EncodedSize[] {
  return codecNames
    .filter((codec) => !(codec === 'z85' && byteCount % 4) && !(codec === 'base58' && byteCount > MAX_BYTES))
    .map((codec) => sizeOf(codec, byteCount, options));
}
