import type { FirstRow } from './first-row.ts';
import type { DumpRows } from './read-rows.ts';
import type { HexParseOptions, WarnAt } from './types.ts';

/** Warns where another tool or flag writes the very same text for other bytes. */
export function warnOfOtherReadings(
  first: FirstRow,
  rows: DumpRows,
  options: HexParseOptions,
  warn: WarnAt,
): void {
  const { layout, sink, last, closing, hasText } = rows;
  if (last.column === 'could-be-digits' && !closing && last.length === sink.length) {
    warn(
      last.line,
      'The end of the row spells its bytes, so it was read as the text column. It could also be more bytes.',
    );
  }
  if (layout.radix === 8 && layout.size === 1 && !hasText && couldBeDecimal(rows)) {
    warn(
      last.line,
      'The numbers were read in octal, as od -b writes them. If this is from od -tu1, they are decimal.',
    );
  }
  if (
    first.mark === ':' &&
    first.lead === 1 &&
    first.address.length > 6 &&
    layout.size === 2 &&
    hasText &&
    !options.byteOrder &&
    hidesOrder(rows)
  ) {
    warn(last.line, UNKNOWN_ORDER);
  }
}

export const UNKNOWN_ORDER =
  'Nothing shows the order of the bytes in a group. They were read as written; xxd -e reverses them.';

/** Octal from 100 to 255 has no leading zero, and is a byte in decimal too. */
function couldBeDecimal({ sink }: DumpRows): boolean {
  for (let at = 0; at < sink.length; at++) if (sink.at(at) < 0o100 || sink.at(at) > 0o255) return false;
  return true;
}

/** Whether swapping the bytes of each pair changes the data but not the text column. */
function hidesOrder({ sink }: DumpRows): boolean {
  const shown = (byte: number) => (byte >= 0x20 && byte < 0x7f ? byte : 0x2e);
  let differs = false;
  for (let at = 0; at + 1 < sink.length; at += 2) {
    if (shown(sink.at(at)) !== shown(sink.at(at + 1))) return false;
    differs ||= sink.at(at) !== sink.at(at + 1);
  }
  // xxd -e aligns a last single byte to the right.
  return differs && sink.length % 2 === 0;
}
