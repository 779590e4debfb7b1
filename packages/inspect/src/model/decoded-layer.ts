import type { Finding } from './finding.ts';
import type { Format, Layer, Reading } from './report.ts';

/** One layer taken off, with findings placed in what it was taken from. */
export interface Peeled {
  layer: Layer;
  findings: Finding[];
  canonical?: string;
  /** Whether the format says that its content is final, as a token's claims are. */
  innermost?: boolean;
  /** The charset that the format declares for its content. */
  charset?: string;
}

export interface Detection {
  peeled?: Peeled;
  alternatives: Reading[];
}

export interface Context {
  /** Inside another layer, text is more likely to be the payload, and it takes more evidence to go on. */
  nested: boolean;
  /** The layer that the text came out of. */
  outer?: Format;
  block?: number;
  /** Milliseconds since 1970. */
  now: number;
}

/** Reads a format that announces itself, or returns undefined if the text is not that. */
export type Detector = (text: string, context: Context) => Peeled | undefined | Promise<Peeled | undefined>;
