import type { Place, Span } from '../model/finding.ts';
import { isText, startsAsText } from '../scoring/is-text.ts';
import { looseBytes } from '../scoring/loose-bytes.ts';
import { isWord, isWordShaped } from '../scoring/word-cost.ts';
import type { Search } from './candidate.ts';
import { type Run, widthOf } from './runs.ts';

/** A line that ends in data. */
interface Line extends Span {
  lineStart: number;
  next: number;
  /** The line breaks after it. */
  ending: string;
  /** Its prefix with every number made alike, so that two timestamps are equal. Of cells, only their separators. */
  shape: string;
}

/** What the lines around a run make of it. */
export interface Lines {
  /** The wrapped value that starts with the run. */
  wrapped?: Span & { prefixes: Place[]; isGuess: boolean };
  /** Whether it stands in one of several rows, so that no line break is inside its value. */
  isRow: boolean;
}

const LINE = /([^\r\n]{0,160}?)((?<![\w+/-])[\w+/-]+=*)[ \t]*((?:\r?\n){1,2}|$)/y;
/** The last line of a value in quotes or in an element. */
const CLOSED_LINE = /([ \t]*)([\w+/-]+=*)(?=["'<”’)])()/y;
const CELLS = /[,;|=]\s*$|\S\t.*\t$/;
const USUAL_WIDTHS = [60, 64, 70, 72, 76, 80];
const NARROWEST = 16;
/** Narrower lines that are all equally long are as likely to be a list of keys. */
const NARROWEST_EVEN = 32;
/** This many equally long rows are no coincidence. */
const ENOUGH_LINES = 3;
const SAMPLED_LINES = 8;

export const isUsualWidth = (width: number) => USUAL_WIDTHS.includes(width);

function readLine(text: string, lineStart: number, above?: Line): Line | undefined {
  LINE.lastIndex = CLOSED_LINE.lastIndex = lineStart;
  const [whole, prefix = '', data = '', ending = ''] =
    (above && CLOSED_LINE.exec(text)) ?? LINE.exec(text) ?? [];
  if (!whole) return undefined;
  // A diff's sign is also a character of Base64, but it makes a line one wider than whole groups.
  const isSigned = above ? /^[+-]$/.test(above.shape) : data.length % 4 === 1;
  const sign = prefix === '' && /^[+-]/.test(data) && isSigned ? 1 : 0;
  const start = lineStart + prefix.length + sign;
  const written = text.slice(lineStart, start);
  const shape = CELLS.test(written)
    ? written.replaceAll('\t', '|').replace(/[^,;|=]/g, '')
    : written.replace(/\d+/g, '0').replace(/[ \t]+/g, ' ');
  return {
    lineStart,
    start,
    end: start + data.length - sign,
    next: lineStart + whole.length,
    ending,
    shape: shape.trim() ? shape.trimStart() : '',
  };
}

function lineStartBefore(text: string, offset: number): number {
  const from = Math.max(0, offset - 1024);
  return from + text.slice(from, offset).lastIndexOf('\n') + 1;
}

/** Reads the lines from that of a run on, if the run ends its line. */
export function linesAt(search: Search, run: Run): Lines {
  const { text, alphabet } = search;
  const endsLine = alphabet.isAlphanumeric && /^[ \t]*(?:[\r\n]|$)/.test(text.slice(run.end, run.end + 16));
  const first = endsLine ? readLine(text, lineStartBefore(text, run.start)) : undefined;
  if (!first || first.end !== run.end || first.start > run.start + 1) return { isRow: false };
  const width = widthOf(first);
  const isRowLike = (line?: Line) =>
    line?.shape === first.shape && widthOf(line) > 3 && !isWord(dataOf(line), alphabet);
  const dataOf = ({ start, end }: Span) => text.slice(start, end);

  const lines = [first];
  let below = readLine(text, first.next, first);
  // A name may stand before the first line alone.
  const shape = below?.shape === '' ? '' : first.shape;
  // The next message of a log may end in a word. After bare lines it is weighed with the payload instead.
  const mayBeWord = (data: string) =>
    data.length < NARROWEST && (shape ? isWord(data, alphabet) : isWordShaped(data, alphabet));
  for (
    let last = first;
    below?.shape === shape && width >= NARROWEST;
    below = readLine(text, last.next, last)
  ) {
    const isFull = widthOf(last) === width && text[last.end - 1] !== '=' && last.ending === first.ending;
    if (!isFull || widthOf(below) > width || mayBeWord(dataOf(below))) break;
    last = below;
    lines.push(last);
  }
  const above = first.lineStart > 0 ? readLine(text, lineStartBefore(text, first.lineStart - 1)) : undefined;
  const isAmongRows = isRowLike(above) || isRowLike(below);
  const verdict =
    lines.length > 1 && first.start >= search.floor ? judgeLines(search, lines, isAmongRows) : 'rows';
  if (verdict === 'rows')
    return {
      isRow:
        first.shape !== '' &&
        (isRowLike(above) ||
          lines
            .slice(1, 2)
            .concat(below ?? [])
            .some(isRowLike)),
    };
  const prefixes = lines
    .slice(1)
    .map(({ lineStart, start }) => ({ offset: lineStart, length: start - lineStart }));
  const wrapped = {
    start: first.start,
    end: lines.at(-1)?.end ?? first.end,
    isGuess: verdict === 'likelier',
  };
  return { wrapped: { ...wrapped, prefixes: shape ? prefixes : [] }, isRow: shape !== '' };
}

/** Lines are one value where they are wrapped at one usual width, or where only their joined payload checks out. */
function judgeLines({ text, alphabet, isSingle }: Search, lines: Line[], isAmongRows: boolean) {
  const sampled = lines.slice(0, SAMPLED_LINES);
  const [first, second, last] = [lines[0], lines[1], lines.at(-1)] as [Line, Line, Line];
  const width = widthOf(first);
  const pieces = sampled.map(({ start, end }) => text.slice(start, end));
  const isClosed = widthOf(last) < width || text[last.end - 1] === '=';
  const full = lines.length - Number(isClosed);
  const isUsual = isUsualWidth(width);

  const areEachWhole = pieces.every((piece) => isWholeText(looseBytes(piece, alphabet)));
  const isJoinedText = startsAsText(looseBytes(pieces.join(''), alphabet));
  if (isJoinedText && !areEachWhole && (isUsual || full > 1 || !isAmongRows)) return 'wrapped';
  const startAlike =
    text.startsWith(text.slice(first.start, first.start + 3), second.start) &&
    !/^(?:AAA|000)/.test(pieces[0] ?? '');
  const { shape } = second;
  if (CELLS.test(shape) || (startAlike && !(isClosed && isUsual))) return 'rows';
  if (areEachWhole && isAmongRows && full < (shape ? SAMPLED_LINES : 2 * ENOUGH_LINES)) return 'rows';
  if (shape === '' && /["'>“‘]$/.test(first.shape) && /["'<”’]/.test(text.charAt(last.end))) return 'wrapped';
  if (!isUsual) {
    const isEven = full > 1 && (isClosed || (width >= NARROWEST_EVEN && shape === ''));
    return isEven && (shape === '' ? !isAmongRows || full >= ENOUGH_LINES : full >= ENOUGH_LINES)
      ? 'wrapped'
      : 'rows';
  }
  const prefixOf = ({ lineStart, start }: Line) => text.slice(lineStart, start);
  const hasOnePrefix = shape === '' || sampled.every((line) => prefixOf(line) === prefixOf(first));
  if (full >= ENOUGH_LINES && (isClosed || hasOnePrefix)) return 'wrapped';
  if (isAmongRows || (full === 1 && /\n\r?\n/.test(first.ending) && !isSingle && areEachWhole)) return 'rows';
  if (hasOnePrefix || (isClosed && !areEachWhole && full > 1)) return 'wrapped';
  return isSingle || widthOf(last) < NARROWEST || (isClosed && !areEachWhole) ? 'likelier' : 'rows';
}

/** Text that could be a value of its own: it has no space at either end, and closes any JSON or tag that it opens. */
function isWholeText(bytes: Uint8Array): boolean {
  const [first, second, last] = [bytes[0], bytes[1], bytes.at(-1)].map((byte = 0) =>
    String.fromCharCode(byte),
  );
  const closing = first === '<' ? '>' : first === '{' && second === '"' ? '}' : last;
  return isText(bytes) && first !== ' ' && last !== ' ' && (last === closing || last === '\n');
}
