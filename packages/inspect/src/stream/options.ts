import { type CodecName, type CodecOptions, codecs } from 'sextet';
import type { Finding } from '../model/finding.ts';

/**
 * How to read encoded text. Without a `mode` it is read as `repair` reads it, and of the codec's options only
 * `foreign`, `flavor`, `delimiters` and `outputBuffer` count. With one, the codec alone decides and nothing is repaired.
 */
export interface ReadOptions extends CodecOptions {
  /** `'base64'` by default. */
  codec?: CodecName | undefined;
  /** Which of several PEM blocks to read, from 1. Without it, several blocks are an error. */
  block?: number | undefined;
}

export interface StreamOptions extends ReadOptions {
  /** Gets each repair and warning when it is found. Offsets count the bytes of the file as it was saved. */
  onFinding?: ((finding: Finding) => void | Promise<void>) | undefined;
}

export const codecName = ({ codec = 'base64' }: ReadOptions): CodecName => codec;

export const codecOf = (options: ReadOptions) => codecs[codecName(options)];

export const isBase64 = (options: ReadOptions): boolean => codecName(options).startsWith('base64');
