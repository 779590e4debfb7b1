import type { Finding, Place } from './finding.ts';
import type { Evidence, Format, Layer, Reading } from './report.ts';

/** One layer taken off, with findings placed in what it was taken from. */
export interface DecodedLayer {
  layer: Layer;
  findings: Finding[];
  canonical?: string;
  /** Absent where the format says what it is. */
  evidence?: Evidence;
  /** The warnings among the findings that fall away if the bytes turn out to have a right checksum. */
  guesses?: Finding[];
  /** Where the value stands, without the text around it. Absent where it is the whole text. */
  place?: Place;
  /** Whether the format says that its content is final, as a token's claims are. */
  innermost?: boolean;
  /** The charset that the format declares for its content. */
  charset?: string;
  /** The hash that the bytes are declared to be a digest of, as in an `integrity` value: `sha512`. */
  digest?: string;
}

export interface Detection {
  decoded?: DecodedLayer;
  alternatives: Reading[];
}

export interface DetectionContext {
  /** Inside another layer, text is more likely to be the payload, and it takes more evidence to go on. */
  nested: boolean;
  /** Says that the locator found words in the text, so that it is not one value in a codec with an alphabet. */
  hasWords?: boolean;
  /** The layer that the text came out of. */
  outer?: Format;
  block?: number;
  /** Milliseconds since 1970. */
  now: number;
}

/** Reads a format that announces itself, or returns undefined if the text is not that. */
export type Detector = (
  text: string,
  context: DetectionContext,
) => DecodedLayer | undefined | Promise<DecodedLayer | undefined>;
