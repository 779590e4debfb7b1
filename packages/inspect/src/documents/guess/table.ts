import { EVIDENCE } from '../../scoring/weights.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import { ALPHABETS } from '../../text/alphabets.ts';
import { isUsualWidth } from '../../text/patterns.ts';

/** How a CSV or TSV file is laid out. */
export interface TableShape {
  delimiter: string;
  /** How many rows stand above the header, such as a title. Absent where there is no header. */
  header?: number;
  /** Whether a space follows each delimiter, as people type it. */
  isSpaced?: boolean;
}

const SAMPLE_LENGTH = 4096;
const MOST_TITLE_ROWS = 5;
const COLUMN_NAME = /^(?:[\p{L}_#@][\p{L}\p{N}_ .()/#%:[\]-]{0,63})?$/u;
const QUOTED_CELL = /(?<=^|[,;\t])"(?:[^"]|"")*"(?=[,;\t]|$)/gm;

/** The shape of a table whose first rows have as many cells each. Logs and lists of bytes have commas and tabs too. */
export function tableShape(text: string): TableShape | undefined {
  // The sample may end inside a quoted cell.
  const closing = text.length > SAMPLE_LENGTH ? '"' : '';
  const sample = text.slice(0, SAMPLE_LENGTH).replace(/^\ufeff/, '') + closing;
  const lines = sample
    .replace(QUOTED_CELL, (cell) => cell.replace(/[",;\t\r\n]/g, (mark) => (mark === '"' ? '' : '_')))
    .split(/\r?\n/)
    .filter((line) => /[^ ]/.test(line));
  for (const delimiter of ['\t', ',', ';'].filter((mark) => lines.length > 1 && sample.includes(mark))) {
    const rows = lines.map((line) => line.split(delimiter));
    // The row that the sample ends in may lack cells.
    const whole = closing && rows.length > 2 ? rows.slice(0, -1) : rows;
    const misfitsBelow = (header: number) =>
      whole
        .slice(header + 1)
        .filter(({ length }) => length !== rows[header]?.length && !(closing && whole === rows));
    for (const [header, cells] of whole.slice(0, 1 + MOST_TITLE_ROWS).entries()) {
      const [misfits, rest] = [misfitsBelow(header), whole.slice(header + 1)];
      const isSpaced = cells.slice(1).every((cell) => cell.startsWith(' '));
      // Some programs leave out the empty cells at the end of a row. Sentences have commas too, with spaces after them.
      const isRegular =
        header === 0
          ? misfits[0] !== rest[0] && misfits.length <= rest.length / 2
          : misfits.length === 0 && rest.length > 1 && !isSpaced;
      const isProse = isSpaced && whole.some(([first = '']) => /\S \S/.test(first));
      if (isRegular && !isProse && isHeader(cells, rest)) return { delimiter, header, isSpaced };
    }
    if (misfitsBelow(0).length === 0 && areRecords(whole)) return { delimiter };
  }
  return undefined;
}

/** A header has names, and none of them stands below itself, as a log's prefix would. */
function isHeader(cells: string[], rows: string[][]): boolean {
  const isName = (cell: string, column: number) =>
    COLUMN_NAME.test(cell.trim()) &&
    (cell === '' ? column === 0 || column === cells.length - 1 : rows[0]?.[column] !== cell) &&
    !/^[\da-f]{2}$/i.test(cell.trim()) &&
    (cell.length < 12 || /[ _]/.test(cell) || dataLead(cell, ALPHABETS.base64) <= EVIDENCE.wordLike);
  return cells.filter(Boolean).length > 1 && cells.every(isName);
}

/** With no header, the first cell tells the rows apart, and the last is no line of a wrapped value. */
function areRecords(rows: string[][]): boolean {
  const [first = [], second = []] = rows;
  const width = first.at(-1)?.length ?? 0;
  return (
    rows.every(
      (cells) => /^[\w.:@+-]{1,40}$/.test(cells[0] ?? '') && !cells.some((cell) => /^ /.test(cell)),
    ) &&
    first.length > 1 &&
    first[0] !== second[0] &&
    first.some(({ length }) => length > 4) &&
    width > 0 &&
    !isUsualWidth(width) &&
    !/\s/.test(first.length === 2 ? first.join('') : '')
  );
}
