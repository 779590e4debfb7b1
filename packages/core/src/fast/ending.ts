import type { DecodeRules } from '../radix/alphabet.ts';

/** Whether `symbols` symbols, the last just before `end`, and then `pads` times `=` are a valid ending. */
export function hasValidEnding(
  text: string,
  end: number,
  symbols: number,
  pads: number,
  rules: DecodeRules,
): boolean {
  const { bits, groupSymbols } = rules.alphabet;
  const spareBits = ((symbols & 7) * bits) & 7;
  const missing = -symbols & (groupSymbols - 1);
  const lastValue = rules.values[text.charCodeAt(end - 1)] as number;
  return (
    spareBits < bits &&
    lastValue >= 0 &&
    (rules.ignoresTrailingBits || !(lastValue & ((1 << spareBits) - 1))) &&
    (pads ? !!rules.padding && pads === missing : !missing || rules.padding !== true)
  );
}
