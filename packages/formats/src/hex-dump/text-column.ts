import type { ByteSink } from '../input/byte-sink.ts';
import { type FirstRow, isFormatHex } from './first-row.ts';

const FRAMES: Record<string, string | undefined> = { '|': '|', '>': '<' };
const FORMAT_HEX_TEXT_START = 65;

/** The bytes of the row that is being read: those of the sink from `rowStart` on. */
export interface RowBytes {
  first: FirstRow;
  sink: ByteSink;
  rowStart: number;
}

/** Whether the line from `start` on is the text column of the row's bytes. */
export function showsBytes(line: string, start: number, row: RowBytes): boolean {
  const count = row.sink.length - row.rowStart;
  if (line.length - start > 2 * count + 2) return false;
  // UltraEdit puts a semicolon before the text.
  if (row.first.mark === 'h:' && line[start] === ';' && shows(line.slice(start + 1), row)) return true;
  // PowerShell cuts a row to the window's width, and marks that with "…" unless one character of text is left.
  if (
    isFormatHex(row.first) &&
    (line.endsWith('…') || (start === FORMAT_HEX_TEXT_START && line.length === start + 1))
  ) {
    const isPastBytes = count === 16 || /\s/.test(line.charAt(start - 2));
    if (isPastBytes && shows(line.slice(start).replace(/…$/, ''), row, true)) return true;
    if (line.endsWith('…')) return false;
  }
  const framed = line.at(-1) === FRAMES[line.charAt(start)];
  return (framed && shows(line.slice(start + 1, -1), row)) || shows(line.slice(start), row);
}

// Spaces are left out of the comparison: tools add them, and editors trim them.
function shows(column: string, { first, sink, rowStart }: RowBytes, isCut = false): boolean {
  const isTcpdump = first.line.startsWith('0x');
  let at = 0;
  const skipSpaces = () => {
    while (column[at] === ' ' || column[at] === '\xa0') at++;
  };
  for (let index = rowStart; index < sink.length; index++) {
    const byte = sink.at(index);
    if (byte === 0x20 || (isCut && (byte === 0 || byte === 0xa0))) {
      if (isTcpdump && column[at] === '.') at++;
      continue;
    }
    skipSpaces();
    if (isCut && at >= column.length) return true;
    const shown = column.charCodeAt(at);
    const printable = byte > 0x20 && byte < 0x7f;
    if (printable ? shown === byte : shown === 0x2e || shown < 0x20 || shown >= 0x7f) at++;
    // Format-Hex shows some bytes as blanks, and od does not show the filling of its last word.
    else if (printable || first.mark) return false;
  }
  skipSpaces();
  return at >= column.length;
}
