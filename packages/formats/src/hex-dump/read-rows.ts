import { ByteSink } from '../input/byte-sink.ts';
import { malformed, mapError } from '../input/errors.ts';
import { filledLines, matchFrom, type TextRange } from '../input/scanning.ts';
import { ADDRESS, type FirstRow } from './first-row.ts';
import type { GroupLayout } from './layout.ts';
import { narrowRadixes, type RowAddress } from './offsets.ts';
import { type RowContext, readRow, type TextColumn } from './read-row.ts';

export interface DumpRow {
  address: RowAddress;
  /** How many bytes it shows, and where they end in the sink. */
  length: number;
  end: number;
  line: TextRange;
  column: TextColumn;
}

/** A row that a `*` line repeats up to an address. */
export interface RepeatedRow {
  row: DumpRow;
  star: TextRange;
  until: RowAddress;
}

/** A dump read in one layout, with its `*` lines not yet expanded. */
export interface DumpRows {
  layout: GroupLayout;
  sink: ByteSink;
  repeats: RepeatedRow[];
  /** The radixes in which all offsets add up. */
  radixes: number[];
  last: DumpRow;
  /** Whether the first row has a text column. */
  hasText: boolean;
  /** The offset on a line of its own, with which hexdump and od end. */
  closing: RowAddress | undefined;
  /** How many rows' text columns contradict their bytes, and the first of them. */
  contradictions: number;
  firstContradiction: TextRange | undefined;
}

export function readRows(
  text: string,
  first: FirstRow,
  layout: GroupLayout,
  possibleRadixes: number[],
): DumpRows {
  const sink = new ByteSink();
  const context: RowContext = { first, layout, sink };
  const repeats: RepeatedRow[] = [];
  let radixes = possibleRadixes;
  let last: DumpRow | undefined;
  let star: TextRange | undefined;
  let closing: RowAddress | undefined;
  let contradictions = 0;
  let firstContradiction: TextRange | undefined;

  for (const span of filledLines(text, first.start)) {
    const line = text.slice(span.start, span.end);
    if (line === '*' && !closing) {
      star = span;
      continue;
    }
    const [head, digits] = matchFrom(ADDRESS, line, 0) ?? [];
    if (!head || !digits || closing) throw strayLine(span, closing);
    const address = { digits: digits.replace(':', ''), start: span.start, end: span.start + head.length };
    if (head.length === line.length) closing = address;

    if (last) {
      const fits = stepRule(last.length, star !== undefined, closing ? layout.size : 0);
      radixes = narrowRadixes(radixes, last.address, address, fits);
      if (star) repeats.push({ row: last, star, until: address });
      star = undefined;
    }
    if (closing) continue;

    const before = sink.length;
    const column = mapError(
      () => readRow(line, head.length, context),
      (error) => ({ offset: span.start + error.offset }),
    );
    last = { address, length: sink.length - before, end: sink.length, line: span, column };
    context.hasText ??= column !== 'absent';
    context.rowLength ??= last.length;
    if (column === 'differs') {
      contradictions++;
      firstContradiction ??= span;
    }
  }
  if (star || !last) {
    const hint = 'Only the next offset tells how often the row repeats. Copy the dump through its last line.';
    throw malformed(star?.start ?? first.start, 1, 'Dump ends with a "*" line', hint);
  }
  const hasText = context.hasText === true;
  return { layout, sink, repeats, radixes, last, hasText, closing, contradictions, firstContradiction };
}

/** How far the next offset may lie past a row. `closingSize` is the group size where it ends the dump, else 0. */
function stepRule(length: number, repeated: boolean, closingSize: number) {
  return (step: number, radix: number): boolean => {
    // Some versions of hexdump let a star stand for a last short row too.
    if (repeated) return step > length && (step % length === 0 || (closingSize > 0 && radix === 16));
    // The last word is filled up with zeros, which the closing offset does not count.
    return step === length || (step < length && step > length - closingSize);
  };
}

function strayLine({ start, end }: TextRange, closing: RowAddress | undefined) {
  const reason = closing ? 'Text after the end of the dump' : 'Line without an offset in the dump';
  return malformed(
    start,
    end - start,
    reason,
    'Remove it or, if a long row was wrapped, join the lines again.',
  );
}
