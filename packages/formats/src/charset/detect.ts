import type { BinaryData } from 'sextet';
import { viewOf } from '../input/arguments.ts';
import type { CharsetDetectOptions, CharsetGuess } from './types.ts';
import { sniffUnicode } from './unicode-sniff.ts';

let statistics: typeof import('./statistics.ts') | undefined;

/**
 * Guesses the charset by a BOM, then UTF-8 validity, then the pattern of UTF-16, then statistics.
 * Gives `undefined` where the bytes do not look like text in any charset.
 *
 * @example
 * (await charset.detect(Uint8Array.of(0x63, 0x61, 0x66, 0xe9)))?.charset // => 'windows-1252'
 */
export async function detect(
  data: BinaryData,
  options?: CharsetDetectOptions,
): Promise<CharsetGuess | undefined> {
  const bytes = viewOf(data);
  const unicode = sniffUnicode(bytes);
  if (unicode || options?.statistics === false) return unicode;
  statistics ??= await import('./statistics.ts');
  return statistics.guessByStatistics(bytes);
}
