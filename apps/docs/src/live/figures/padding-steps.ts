import { base64 } from 'sextet';
import { amount, code, type Sentence, say } from '../../figure-parts/sentence.ts';

/** How the Base64 of some bytes ends. */
export interface PaddingStep {
  /** In bytes. `bytes` holds only those that are drawn. */
  length: number;
  bytes: Uint8Array;
  encoded: string;
  /** The bits of the bytes, followed by the zeros that complete the last character. */
  bits: string;
  zeros: number;
  padding: number;
}

/** Two groups, which is what fits on a phone. */
const DRAWN_BYTES = 6;

/** A step for each length that ends in the last two groups of the data. */
export function paddingSteps(data: Uint8Array): PaddingStep[] {
  const skipped = Math.max(0, Math.ceil((data.length - DRAWN_BYTES) / 3) * 3);
  return Array.from(data.subarray(skipped), (_, index) => {
    const bytes = data.subarray(skipped, skipped + index + 1);
    const groups = base64.explain(bytes);
    return {
      length: skipped + bytes.length,
      bytes,
      encoded: base64.encode(bytes),
      bits: groups.map(({ bits }) => bits).join(''),
      zeros: groups.at(-1)?.spareBits.length ?? 0,
      padding: groups.at(-1)?.padding ?? 0,
    };
  });
}

export function describeStep({ length, zeros, padding }: PaddingStep): Sentence {
  const bits = length * 8;
  const start = `${amount(length, 'byte')} ${length === 1 ? 'has' : 'have'} ${bits} bits.`;
  const whole = amount(Math.floor(bits / 6), 'character');
  if (padding === 0) return say`${start} They fill exactly ${whole}, so there is no padding.`;
  const places = padding === 1 ? 'last place' : `last ${padding} places`;
  return say`${start} They fill ${whole}, and ${6 - zeros} bits remain. The encoder adds ${zeros} zeros to make one more character, and writes ${code('='.repeat(padding))} in the ${places} of the group.`;
}
