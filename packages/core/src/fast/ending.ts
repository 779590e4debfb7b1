import type { Rules } from '../radix/rules.ts';

/** Whether `symbols` symbols, the last just before `end`, and then `pads` times `=` are a flawless ending. */
export function endsWell(text: string, end: number, symbols: number, pads: number, rules: Rules): boolean {
  const { bits, groupSymbols } = rules.alphabet;
  const spareBits = ((symbols & 7) * bits) & 7;
  const missing = -symbols & (groupSymbols - 1);
  const lastValue = rules.values[text.charCodeAt(end - 1)] as number;
  return (
    spareBits < bits &&
    lastValue >= 0 &&
    (rules.anyBits || !(lastValue & ((1 << spareBits) - 1))) &&
    (pads ? !!rules.padding && pads === missing : !missing || rules.padding !== true)
  );
}
