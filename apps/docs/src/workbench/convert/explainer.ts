import { type base64, codecs } from 'sextet';
import { isCodec } from '../settings/settings.ts';
import type { TextSpan } from '../text/view.ts';

export type Explainer = Pick<typeof base64, 'explain' | 'explainText'>;

const MAX_MAPPED_LENGTH = 20_000;

/** The codec of a format that writes groups of bits. */
export function explainerOf(format: string): Explainer | undefined {
  const codec = isCodec(format) ? codecs[format] : undefined;
  return codec && 'explain' in codec ? (codec as unknown as Explainer) : undefined;
}

/** The characters that carry some of the decoded bytes, where the text is short and needed no repair. */
export function placeOfBytes(
  text: string,
  format: string,
  offset: number,
  length: number,
): TextSpan | undefined {
  if (text.length > MAX_MAPPED_LENGTH) return undefined;
  const { groups, error } = explainerOf(format)?.explainText(text, { mode: 'lenient' }) ?? { groups: [] };
  if (error) return undefined;
  const characterAt = (byte: number, bit: number) => {
    const group = groups.findLast(({ byteOffset }) => byteOffset <= byte);
    const width = group ? group.bits.length / group.symbols.length : 0;
    return group?.symbols[Math.floor(((byte - group.byteOffset) * 8 + bit) / width)]?.offset;
  };
  const [start, last] = [characterAt(offset, 0), characterAt(offset + Math.max(1, length) - 1, 7)];
  return start === undefined || last === undefined ? undefined : { start, end: last + 1 };
}
