import type { BinaryData } from 'sextet';
import { viewOf } from '../arguments.ts';
import { sniffUnicode } from './unicode-sniff.ts';

/** Which charset some bytes are probably in. */
export interface CharsetGuess {
  /** A label for `charset.decode`, in lower case. Plain ASCII is reported as `utf-8`. */
  charset: string;
  /** From 0 to 1. It is 1 only where no other reading is sensible; below 0.5, offer the user a choice. */
  confidence: number;
  /**
   * What settled it: a BOM, only ASCII, valid UTF-8, the pattern of UTF-16, ISO-2022-JP or damaged UTF-8, or
   * statistics. Only `ascii` and `valid-utf-8` promise that every byte decodes.
   */
  evidence: 'bom' | 'ascii' | 'valid-utf-8' | 'pattern' | 'statistics';
}

/**
 * Guesses the charset by a BOM, then UTF-8 validity, then the pattern of UTF-16, then statistics.
 * Gives `undefined` where the bytes do not look like text in any charset.
 *
 * @example
 * (await charset.detect(Uint8Array.of(0x63, 0x61, 0x66, 0xe9)))?.charset // => 'windows-1252'
 */
export async function detect(data: BinaryData): Promise<CharsetGuess | undefined> {
  const bytes = viewOf(data);
  const unicode = sniffUnicode(bytes);
  if (unicode) return unicode;
  const { guessByStatistics } = await import('./statistics.ts');
  return guessByStatistics(bytes);
}
