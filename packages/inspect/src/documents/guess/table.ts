import { EVIDENCE } from '../../scoring/weights.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import { ALPHABETS } from '../../text/alphabets.ts';
import { isUsualWidth } from '../../text/patterns.ts';

/** How a CSV or TSV file is laid out. */
export interface TableShape {
  delimiter: string;
  hasHeader: boolean;
  /** Whether a space follows each delimiter, as people type it. */
  isSpaced?: boolean;
}

const SAMPLE_LENGTH = 4096;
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
    .filter((line) => line.trim() !== '');
  // A row that the sample ends in may lack cells.
  const cut = text.length > SAMPLE_LENGTH ? lines.length - 1 : -1;
  for (const delimiter of lines.length > 1 ? ['\t', ',', ';'] : []) {
    const [first = [], ...rest] = lines.map((line) => line.split(delimiter));
    const fits = ({ length }: string[], index: number) =>
      length === first.length || (index + 1 === cut && length < first.length);
    if (first.length < 2) continue;
    const misfits = rest.filter((cells, index) => !fits(cells, index));
    const isSpaced = first.slice(1).every((cell) => cell.startsWith(' '));
    // Sentences have commas with spaces after them too.
    const isProse = isSpaced && [first, ...rest].some((cells) => /\S \S/.test(cells[0] ?? ''));
    // Some programs leave out the empty cells at the end of a row.
    const isRagged = misfits.length > rest.length / 2 || (misfits.length > 0 && misfits[0] === rest[0]);
    if (!isRagged && !isProse && isHeader(first, rest)) return { delimiter, hasHeader: true, isSpaced };
    if (misfits.length === 0 && areRecords([first, ...rest])) return { delimiter, hasHeader: false };
  }
  return undefined;
}

/** A header has names, and none of them stands below itself, as a log's prefix would. */
function isHeader(cells: string[], rows: string[][]): boolean {
  const isName = (cell: string, column: number) =>
    COLUMN_NAME.test(cell.trim()) &&
    (cell === '' ? column === 0 : rows[0]?.[column] !== cell) &&
    !/^[\da-f]{2}$/i.test(cell.trim()) &&
    (cell.length < 12 || /[ _]/.test(cell) || dataLead(cell, ALPHABETS.base64) <= EVIDENCE.wordLike);
  return cells.every(isName);
}

/** With no header, the first cell tells the rows apart, and the last is no line of a wrapped value. */
function areRecords(rows: string[][]): boolean {
  const [first = [], second = []] = rows;
  const width = first.at(-1)?.length ?? 0;
  return (
    rows.every(
      (cells) => /^[\w.:@+-]{1,40}$/.test(cells[0] ?? '') && !cells.some((cell) => /^ /.test(cell)),
    ) &&
    first[0] !== second[0] &&
    first.some(({ length }) => length > 4) &&
    width > 0 &&
    !isUsualWidth(width) &&
    !/\s/.test(first.length === 2 ? first.join('') : '')
  );
}
