import { type Bytes, CodecError } from 'sextet';
import { malformed } from '../input/errors.ts';
import { matchFrom } from '../input/scanning.ts';
import { chooseLayout } from './choose-layout.ts';
import { type FirstRow, radixByLayout, styleOf } from './first-row.ts';
import { warnOfOtherReadings } from './look-alike-dumps.ts';
import { distance } from './offsets.ts';
import type { DumpRows } from './read-rows.ts';
import type { HexParseOptions, HexReading, WarnAt } from './types.ts';

type DumpOptions = HexParseOptions & { maxRepeatedBytes: number };

export function readDump(text: string, first: FirstRow, rules: DumpOptions): HexReading {
  if (first.strayData !== undefined) {
    const hint =
      'It could be a title, or a row that lost its offset. Correct the offset, or remove the line.';
    throw malformed(first.strayData, 1, 'Digits without a valid offset above the dump', hint);
  }
  const warnings: HexReading['warnings'] = [];
  const warn: WarnAt = ({ start, end }, message) =>
    warnings.push({ message, offset: start, length: end - start });
  const rows = chooseLayout(text, first, rules, warn);
  if (rows.firstContradiction) {
    warn(rows.firstContradiction, 'The text column does not match the digits. The digits were read.');
  }
  warnOfOtherReadings(first, rows, rules, warn);
  const radix = chooseRadix(text, first, rows, warn);
  dropFilling(first, rows, radix);
  return { bytes: expand(rows, radix, rules.maxRepeatedBytes), style: styleOf(first, radix), warnings };
}

const BLANK_ROWS = /0{7}\s+(?:\*\s+)?0[0-7]{6}\s*$|0{7} {4,}[\r\n]+(?:\*[\r\n]+)?0[0-7]{6}\s/y;

/** od -c shows a space as itself, so a row of them has only its offset, which would pass for hex digits. */
export function rejectBlankDump(text: string, start: number): void {
  if (!matchFrom(BLANK_ROWS, text, start)) return;
  const hint = 'It may show characters, all of them spaces. Make it again with xxd, hexdump -C or od -tx1.';
  throw malformed(start, 7, 'Dump row with an offset and no digits', hint);
}

/** With few rows, the offsets may add up in both of the bases that hexdump and od use. */
function chooseRadix(text: string, first: FirstRow, rows: DumpRows, warn: WarnAt): number {
  const { radixes, repeats, last } = rows;
  const byLayout = radixByLayout(first);
  if (byLayout && radixes.includes(byLayout)) return byLayout;
  if (!radixes.includes(16) || !radixes.includes(8)) return radixes[0] ?? 16;

  // hexdump fills a short row with spaces, and od does not.
  const short = last.length < 16;
  if (short && text[last.line.end] === ' ') return 16;
  const [repeat] = repeats;
  if (!repeat) return 16;
  if (short) {
    warn(
      repeat.star,
      'The offsets were read in octal, as od writes them. If this is from hexdump, they are hex.',
    );
    return 8;
  }
  throw malformed(
    repeat.until.start,
    repeat.until.end - repeat.until.start,
    'Offsets that could be hex (hexdump) or octal (od)',
    'The "*" line stands for a different number of rows in each. Make the dump again with -v, or set offsetRadix.',
  );
}

/** hexdump and od fill the last word with zeros. Only the closing offset tells them from data. */
function dropFilling(
  first: FirstRow,
  { layout, sink, last, closing, repeats }: DumpRows,
  radix: number,
): void {
  if (closing && repeats.at(-1)?.until !== closing) {
    const end = sink.length - last.length + distance(last.address, closing, radix);
    for (; sink.length > end; sink.length--) {
      if (sink.at(sink.length - 1) === 0) continue;
      const hint = 'The offset is wrong, or the dump is from a big-endian machine: then set byteOrder.';
      throw malformed(closing.start, closing.end - closing.start, 'Last offset leaves out a byte', hint);
    }
  } else if (
    !closing &&
    !first.mark &&
    layout.littleEndian &&
    layout.size > 1 &&
    sink.at(sink.length - 1) === 0
  ) {
    const hint =
      'Without it, the last zero byte could be data or filling. Copy the dump through its last line.';
    throw malformed(last.line.end, 0, 'Dump without its closing offset', hint);
  }
}

function expand({ sink, repeats }: DumpRows, radix: number, limit: number): Bytes {
  const shown = sink.toBytes();
  if (repeats.length === 0) return shown;
  let total = 0;
  const runs = repeats.map(({ row, star, until }) => {
    const length = distance(row.address, until, radix) - row.length;
    total += length;
    if (total <= limit) return { row, length };
    const size = limit % 2 ** 20 || !limit ? `${limit} bytes` : `${limit / 2 ** 20} MiB`;
    const reason = `Repeated rows past the limit of ${size}`;
    const hint =
      'Check the offset below this line. If it is right, the library takes more with its maxRepeatedBytes option.';
    throw new CodecError({ code: 'too-large', offset: star.start, reason, hint });
  });

  const bytes = new Uint8Array(shown.length + total);
  let read = 0;
  let written = 0;
  for (const { row, length } of runs) {
    bytes.set(shown.subarray(read, row.end), written);
    written += row.end - read;
    read = row.end;
    const source = written - row.length;
    for (const end = written + length; written < end; ) {
      const count = Math.min(written - source, end - written);
      bytes.copyWithin(written, source, source + count);
      written += count;
    }
  }
  bytes.set(shown.subarray(read), written);
  return bytes;
}
