import { filledLines, skipSpace } from '../input/scanning.ts';
import type { DumpStyle } from './types.ts';

/** The shape of a dump's first row, which the other rows must have too. */
export interface FirstRow {
  start: number;
  line: string;
  /** The digits of its offset, and of the next line's. */
  address: string;
  nextAddress: string | undefined;
  /** What follows the offset: a colon, OpenSSL's dash, a hex editor's `h`, or nothing. */
  mark: string;
  /** Its first group of digits, the spaces before that, and the spaces between groups. */
  cell: string;
  lead: number;
  gap: number;
  /** Whether a heading numbers the columns. */
  ruler: boolean;
  /** Where a line above starts that looks like data, so that passing over it could lose bytes. */
  strayData: number | undefined;
}

// 010 Editor ends an offset with "h", and puts a colon before its last four digits once it has more.
const OFFSET = /(?:0x)?([\da-f]{1,4}:[\da-f]{4}(?=h)|[\da-f]{1,16})(h:?|:| -(?= )|)/.source;
export const ADDRESS = new RegExp(`${OFFSET}(?=\\s|$)`, 'iy');

const ROW = new RegExp(`^${OFFSET}(?:(\\s+)(\\S+)(?:(\\s+)(\\S+))?|$)`, 'i');
const RULER = /\b0?0 +0?1 +0?2 +0?3 /;
const UNDERLINE = /-{6}/;
const HEX = /^(?:0x)?[\da-f]+$/i;
const HEAD_LENGTH = 8192;
const HEAD_LINES = 32;

/** Finds where a dump starts, below any prompt, title or heading. */
export function findFirstRow(text: string): FirstRow | undefined {
  const base = skipSpace(text, 0);
  const head = text.slice(base, base + HEAD_LENGTH);
  if (!/\S\s+\S/.test(head) || !/^\s*[\da-f]/im.test(head)) return undefined;
  const lines = Array.from(filledLines(head), ({ start, end }) => ({
    start: base + start,
    line: head.slice(start, end),
  }));
  for (const [index, { start, line }] of lines.slice(0, HEAD_LINES).entries()) {
    const [, address, mark = '', lead = '', cell, gap = '', second = ''] = ROW.exec(line) ?? [];
    if (!address || !cell) continue;
    const next = lines[index + 1]?.line;
    const paired = second.length === cell.length && HEX.test(second);
    const shape = {
      line,
      address,
      nextAddress: next === '*' ? next : ROW.exec(next ?? '')?.[1],
      mark,
      cell,
      lead: lead.length,
    };
    if (!startsDump(shape, paired)) continue;

    const above = withoutRuler(lines.slice(0, index));
    const digits = above.find((other) => /^[\da-f\s]+$/i.test(other.line));
    if (digits && !mark && lead.length === 1) return undefined;
    const damagedRow = isZero(address)
      ? undefined
      : above.find((other) => isLikeRow(other.line, address + mark));
    const strayData = (digits ?? damagedRow)?.start;
    return { ...shape, start, gap: paired && !mark ? gap.length : 1, ruler: above.length < index, strayData };
  }
  return undefined;
}

/** A narrow window wraps the headings of Format-Hex, and the pieces above their underline can look like digits. */
function withoutRuler<Line extends { line: string }>(lines: Line[]): Line[] {
  const ruler = lines.findIndex(({ line }) => RULER.test(line));
  if (ruler < 0) return lines;
  const underline = lines.findIndex(({ line }, index) => index > ruler && UNDERLINE.test(line));
  return lines.filter(({ line }, index) => !RULER.test(line) && (index < ruler || index > underline));
}

/** Whether the rows are those of PowerShell 7. */
export const isFormatHex = ({ address, mark }: FirstRow) => address.length === 16 && !mark;

const isZero = (digits: string) => /^0+$/.test(digits);

function isLikeRow(line: string, head: string): boolean {
  const [first = '', second = ''] = line.split(/\s+/, 2);
  return (first.length === head.length && HEX.test(second)) || /(?:\s[\da-f]{2,8}){4}/i.test(line);
}

type RowShape = Pick<FirstRow, 'line' | 'address' | 'nextAddress' | 'mark' | 'cell' | 'lead'>;

/** Hex in groups, such as `0000 1111 2222`, must not lose its first group as an offset. */
function startsDump({ line, address, nextAddress, mark, cell, lead }: RowShape, paired: boolean): boolean {
  if (address.length < 4) return mark === ':' && paired;
  if (/^h/i.test(mark)) return HEX.test(cell) && (paired || isZero(address));
  const step = Number.parseInt(nextAddress?.slice(-12) ?? '', 16) - Number.parseInt(address.slice(-12), 16);
  const near = (step > 0 && step <= 0x1000) || address.startsWith('00');
  const followed = nextAddress === '*' || (nextAddress?.length === address.length && near);
  if (mark) return isZero(address) || (HEX.test(cell) && (followed || paired || /^\d/.test(address)));
  if (cell.startsWith('0x')) return false;
  if (cell.length === address.length) return followed && isZero(address) && address.length === 6;
  if (isZero(address) && (address.length > 5 || lead > 1))
    return HEX.test(cell) || followed || address.length === 7;
  if (!HEX.test(cell)) return false;
  return followed || (cell.length === 2 && lead > 1 && (address.startsWith('0') || line.endsWith('|')));
}

/** Names the tool. `hexdump` and `od` can differ only in the radix of their offsets. */
export function styleOf(row: FirstRow, radix = likelyRadix(row)): DumpStyle {
  const { line, address, mark, cell, ruler } = row;
  if (mark) return mark === ':' && address.length > 6 && !line.startsWith('0x') ? 'xxd' : 'offset-dump';
  if (address.length === 6)
    return line.endsWith('<') || cell.length > 2 || row.lead === 1 ? 'od' : 'offset-dump';
  if (address.length === 7) return radix === 16 ? 'hexdump' : 'od';
  if (ruler || address.length === 16) return 'format-hex';
  if (address.length === 4) return 'wireshark';
  return line.endsWith('|') ? 'hexdump-canonical' : 'offset-dump';
}

/** What the spacing says about a dump with seven-digit offsets: 16 for `hexdump`, 8 for `od`, or nothing. */
export function radixByLayout({ address, mark, cell, lead, gap }: FirstRow): number | undefined {
  if (mark || address.length !== 7) return 16;
  if (lead > 1) return lead === gap || gap === 1 ? 16 : 8;
  return cell.length === 3 || cell.length === 4 ? undefined : 8;
}

function likelyRadix(row: FirstRow): number {
  return radixByLayout(row) ?? (row.nextAddress?.endsWith('20') ? 8 : 16);
}
