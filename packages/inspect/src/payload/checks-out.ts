import { isText } from '../scoring/is-text.ts';
import { isWhole, type ReadingCost } from '../scoring/reading-cost.ts';
import { hasEnding } from './cut-off.ts';

/**
 * Whether a payload vouches for its own reading: all of it is clean text, or it is a file whose length or ending
 * fits. Only inflating tells that of compressed data, which is left to `checkEnding`.
 */
export function checksOut(bytes: Uint8Array): boolean {
  return isText(bytes) || isDerSequence(bytes) || hasEnding(bytes);
}

/** Whether a reading ends as an encoder would end it, and its payload checks out. */
export const isChecked = ({ ending, bytes }: ReadingCost): boolean => isWhole(ending) && checksOut(bytes);

function isDerSequence(bytes: Uint8Array): boolean {
  const [tag, form = 0, high = 0, low = 0] = bytes;
  const length = form < 0x80 ? 2 + form : form === 0x81 ? 3 + high : form === 0x82 ? 4 + high * 256 + low : 0;
  return tag === 0x30 && length === bytes.length;
}
