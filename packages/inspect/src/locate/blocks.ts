// Text that is laid out as programs write it: in even groups, or in even lines. No score cuts such a block.
import type { Place, Span } from '../model/finding.ts';
import { isText, startsAsText } from '../scoring/is-text.ts';
import { looseBytes } from '../scoring/loose-bytes.ts';
import { EVIDENCE } from '../scoring/weights.ts';
import { dataLead, isWord, isWordShaped } from '../scoring/word-cost.ts';
import { type Alphabet, isValidGroup } from '../text/alphabets.ts';
import { isUsualWidth } from '../text/patterns.ts';
import type { Search } from './candidate.ts';
import { isPadded, nextRun, type Run, widthOf } from './runs.ts';

export interface Block {
  first: Run;
  last: Run;
  /** What stands before each line after the first. */
  linePrefixes?: Place[];
  /** Whether its lines may well be rows. */
  isGuess?: boolean;
  /** Whether it stands in one of several rows, so that its value does not go on in the next line. */
  isRow?: boolean;
}

/** A line that ends in data. */
interface Line extends Run {
  prefix: string;
  /** The prefix with every number made alike, so that two timestamps are equal. Of cells, only their separators. */
  shape: string;
  /** Where the next line starts. */
  next: number;
}

const LINE = /([^\r\n]{0,160}?)(?<![\w+/-])([\w+/-]+)(=*)[ \t]*(?:(?:\r?\n){1,2}|$)/y;
/** The last line of a value in quotes, brackets or an element. */
const CLOSED_LINE = /([ \t]*)([\w+/-]+)(=*)(?=["'<”’)])/y;
const CELLS = /[,;|=]\s*$|\S\t.*\t$/;
const NARROWEST_LINE = 16;
/** This many equally long lines or groups are no coincidence. */
const ENOUGH = 3;
const SAMPLED_LINES = 8;

/** The block that starts with a run, which may be just that run. */
export function blockAt(search: Search, run: Run): Block {
  const last = lastGroup(search, run);
  return last === run ? linesFrom(search, run) : { first: run, last };
}

/** The width of the lines or groups that start with these two. The first may have lost or gained a character. */
function wrapWidth(first: Span, second: Span | undefined): number {
  const width = widthOf(first);
  const near = isUsualWidth(width) ? undefined : [width + 1, width - 1].find(isUsualWidth);
  return second && near && widthOf(second) !== width && widthOf(second) >= NARROWEST_LINE ? near : width;
}

/** A short piece after a full line is weighed like any neighbour, unless it could be nothing else. */
const isClearlyData = (piece: string, alphabet: Alphabet) =>
  piece.length >= NARROWEST_LINE ||
  piece.endsWith('=') ||
  (!isWordShaped(piece, alphabet) && dataLead(piece, alphabet) > EVIDENCE.wordLike);

function lastGroup({ text, alphabet }: Search, first: Run): Run {
  const separator = alphabet.codec === 'hex' ? /^(?:[\s:,-]+|; ?|,\\\s+)$/ : /^\s+$/;
  const written = ({ start, end }: Span) => text.slice(start, end);
  // In one case, random letters often spell something, so there a word does not count right after a name.
  const isNamed =
    alphabet.caseless && /[:="'] ?$/.test(text.slice(Math.max(0, first.start - 2), first.start));
  if (
    (!isNamed && isWord(written(first), alphabet)) ||
    !/^[ \t:,;-]+\S/.test(text.slice(first.end, first.end + 16))
  )
    return first;
  const groupAfter = ({ end }: Run) => {
    const next = nextRun(text, end, 1, alphabet);
    const isData = next && isValidGroup(written(next), alphabet);
    return isData && separator.test(text.slice(end, next.start)) ? next : undefined;
  };
  const second = groupAfter(first);
  const width = wrapWidth(first, second);
  // Lines that were joined with spaces.
  const isWrapped =
    isUsualWidth(width) &&
    alphabet.codec !== 'hex' &&
    !/\w/.test(text.slice(Math.max(0, first.start - 4), first.start));
  let [before, last, count, random] = [first, first, 1, Number(!isWordShaped(written(first), alphabet))];
  for (let next = second; next; next = groupAfter(last)) {
    if (isPadded(last) && widthOf(last) > NARROWEST_LINE / 2) break;
    const isRandom = !isWordShaped(written(next), alphabet);
    const misfit = widthOf(next) - width;
    // Between even groups, one that has lost or gained a character is damage, and no place to cut.
    const beyond = Math.abs(misfit) === 1 && isRandom && groupAfter(next);
    const isDamaged =
      !!beyond &&
      (count > 1 || isWrapped ? widthOf(beyond) <= width : widthOf(beyond) === width) &&
      !isWordShaped(written(beyond), alphabet);
    const endsText = /^(?:\s*$|["'<”’“\r\n])/.test(text.slice(next.end, next.end + 8));
    const mayEnd = count > 1 ? isRandom || endsText : isWrapped && isClearlyData(written(next), alphabet);
    if (misfit !== 0 && !isDamaged && (misfit > 0 || !mayEnd)) break;
    [before, last, count, random] = [last, next, count + Number(!isDamaged), random + Number(isRandom)];
    if (misfit !== 0 && !isDamaged) break;
  }
  const isFew = count <= ENOUGH && (random < 2 || (count < ENOUGH && widthOf(first) < NARROWEST_LINE / 2));
  return isFew && !isWrapped ? first : isWord(written(last), alphabet) ? before : last;
}

function readLine(text: string, lineStart: number, above?: Line): Line | undefined {
  LINE.lastIndex = CLOSED_LINE.lastIndex = lineStart;
  const [whole, lead = '', data = '', padding = ''] =
    (above && CLOSED_LINE.exec(text)) ?? LINE.exec(text) ?? [];
  if (!whole) return undefined;
  // A diff's sign is also a character of Base64, but it makes a line one wider than whole groups.
  const isSigned =
    lead === '' && /^[+-]/.test(data) && (above ? /^[+-]$/.test(above.shape) : data.length % 4 === 1);
  const prefix = isSigned ? data.charAt(0) : lead;
  const shape = CELLS.test(prefix)
    ? prefix.replaceAll('\t', '|').replace(/[^,;|=]/g, '')
    : prefix.replace(/\d+/g, '0').replace(/\s+/g, ' ').trimStart();
  const dataEnd = lineStart + lead.length + data.length;
  const [start, end, next] = [lineStart + prefix.length, dataEnd + padding.length, lineStart + whole.length];
  return { start, dataEnd, end, prefix, shape, next };
}

function linesFrom(search: Search, run: Run): Block {
  const { text, alphabet, isSingle } = search;
  const lineAround = (offset: number) => {
    const from = Math.max(0, offset - 1024);
    return readLine(text, from + text.slice(from, offset).lastIndexOf('\n') + 1);
  };
  const endsLine = alphabet.isAlphanumeric && /^[ \t]*(?:[\r\n]|$)/.test(text.slice(run.end, run.end + 16));
  const first = endsLine ? lineAround(run.start) : undefined;
  if (!first || first.end !== run.end || first.start > run.start + 1) return { first: run, last: run };

  const dataOf = ({ start, end }: Span) => text.slice(start, end);
  const lines: [Line, ...Line[]] = [first];
  const second = readLine(text, first.next, first);
  // A name may stand before the first line alone.
  const shape = second?.shape === '' ? '' : first.shape;
  const lineStart = first.start - first.prefix.length;
  const above = lineStart > 0 ? lineAround(lineStart - 1) : undefined;
  // These lines were judged from the first of them. Doing so again from each would take quadratic time.
  const isJudged =
    above?.shape === shape &&
    above.end <= search.floor &&
    widthOf(above) === widthOf(first) &&
    !isPadded(above);
  let [last, below] = [first, second];
  const width = wrapWidth(first, second);
  // One line at a usual width may have lost or gained a character.
  let slack = Number(isUsualWidth(width));
  while (!isJudged && below?.shape === shape && width >= NARROWEST_LINE) {
    slack -= Math.abs(widthOf(last) - width);
    if (slack < 0 || widthOf(below) > width + slack) break;
    const mayBeWord =
      last === first && !shape
        ? !isClearlyData(dataOf(below), alphabet)
        : widthOf(below) < NARROWEST_LINE && (shape ? isWord : isWordShaped)(dataOf(below), alphabet);
    if (isPadded(last) || mayBeWord) break;
    lines.push(below);
    [last, below] = [below, readLine(text, below.next, below)];
  }
  const isRowLike = (line?: Line) =>
    line?.shape === first.shape && widthOf(line) > 3 && !isWordShaped(dataOf(line), alphabet);
  const hasRowAbove = isRowLike(above);
  const verdict =
    last !== first &&
    first.start >= search.floor &&
    judgeLines(search, lines, width, hasRowAbove || isRowLike(below));
  if (!verdict) {
    // Bare lines that are nearly even are more likely a wrapped value that has lost a character.
    const isListed =
      !isSingle &&
      (isPadded(first) ||
        !second ||
        Math.abs(widthOf(second) - widthOf(first)) > 2 ||
        [first, second].every((line) => isText(looseBytes(dataOf(line), alphabet))));
    return {
      first: run,
      last: run,
      isRow: (hasRowAbove || isRowLike(second)) && (first.shape !== '' || isListed),
    };
  }
  const prefixes = lines
    .slice(1)
    .map(({ start, prefix }) => ({ offset: start - prefix.length, length: prefix.length }));
  return {
    first,
    last,
    isGuess: verdict === 'likelier',
    ...(shape && { linePrefixes: prefixes, isRow: true }),
  };
}

/** Lines are one value where they are wrapped at one usual width, or where only their joined payload checks out. */
function judgeLines(
  { text, alphabet, isSingle }: Search,
  lines: [Line, ...Line[]],
  width: number,
  isAmongRows: boolean,
) {
  const [first, last = first] = [lines[0], lines.at(-1)];
  const pieces = lines.slice(0, SAMPLED_LINES).map(({ start, end }) => text.slice(start, end));
  const isClosed = widthOf(last) < width || isPadded(last);
  const full = lines.length - Number(isClosed);
  const isUsual = isUsualWidth(width);
  const areEachWhole = pieces.every((piece) => isWholeText(looseBytes(piece, alphabet)));
  if (!areEachWhole && startsAsText(looseBytes(pieces.join(''), alphabet))) return 'proved';

  const startAlike =
    pieces[1]?.slice(0, 3) === pieces[0]?.slice(0, 3) && !/^(?:AAA|000)/.test(pieces[0] ?? '');
  const isFew = full < (areEachWhole ? SAMPLED_LINES : ENOUGH);
  const hasOnePrefix =
    last.shape === '' || lines.slice(0, SAMPLED_LINES).every(({ prefix }) => prefix === first.prefix);
  // Docker Compose puts a name and a bar before each line of a log.
  const areCells = CELLS.test(last.shape) && !(last.shape === '|' && hasOnePrefix && isUsual && isClosed);
  if (areCells || (startAlike && !isClosed) || (isAmongRows && isFew)) return undefined;
  const isEnclosed = last.shape === '' && /["'<”’]/.test(text.charAt(last.end));
  if (
    isEnclosed ||
    (isUsual && hasOnePrefix) ||
    (full >= ENOUGH - Number(hasOnePrefix) && (isClosed || hasOnePrefix))
  )
    return 'proved';
  // Listed one by one, a short last line would be lost.
  return isClosed &&
    (isSingle || !areEachWhole || widthOf(last) < NARROWEST_LINE) &&
    (isUsual || last.shape === '')
    ? 'likelier'
    : undefined;
}

/** Text that could be a value of its own: it has no space at either end, and closes any JSON or tag that it opens. */
function isWholeText(bytes: Uint8Array): boolean {
  const [first, second, last] = String.fromCharCode(bytes[0] ?? 0, bytes[1] ?? 0, bytes.at(-1) ?? 0);
  const closing = first === '<' ? '>' : first === '{' && second === '"' ? '}' : last;
  return isText(bytes) && first !== ' ' && last !== ' ' && (last === closing || last === '\n');
}
