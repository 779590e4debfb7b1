import { base64 } from 'sextet';
import { amount, code, type Sentence, say } from '../../figure-parts/sentence.ts';

/** How the Base64 of some bytes ends. */
export interface PaddingStep {
  bytes: Uint8Array;
  encoded: string;
  /** The bits of the bytes, followed by the zeros that complete the last character. */
  bits: string;
  zeros: number;
  padding: number;
}

/** A step for the first byte, one for the first two bytes, and so on. */
export function paddingSteps(data: Uint8Array): PaddingStep[] {
  return Array.from(data, (_, index) => {
    const bytes = data.subarray(0, index + 1);
    const groups = base64.explain(bytes);
    return {
      bytes,
      encoded: base64.encode(bytes),
      bits: groups.map(({ bits }) => bits).join(''),
      zeros: groups.at(-1)?.spareBits.length ?? 0,
      padding: groups.at(-1)?.padding ?? 0,
    };
  });
}

export function describeStep({ bytes, zeros, padding }: PaddingStep): Sentence {
  const bits = bytes.length * 8;
  const start = `${amount(bytes.length, 'byte')} ${bytes.length === 1 ? 'has' : 'have'} ${bits} bits.`;
  const whole = amount(Math.floor(bits / 6), 'character');
  if (padding === 0) return say`${start} They fill exactly ${whole}, so there is no padding.`;
  const places = padding === 1 ? 'last place' : `last ${padding} places`;
  return say`${start} They fill ${whole}, and ${6 - zeros} bits remain. The encoder adds ${zeros} zeros to make one more character, and writes ${code('='.repeat(padding))} in the ${places} of the group.`;
}
