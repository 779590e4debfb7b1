import { BOUNDS } from '../../scoring/weights.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import { ALPHABETS } from '../../text/alphabets.ts';
import { isUsualWidth } from './gaps.ts';
import type { Span } from './runs.ts';

/** A prefix, the data that ends the line, and the line break. */
const LINE = /([^\r\n]{0,160}?)((?<![\w+/-])[\w+/-]+=*)[ \t]*(\r?\n|$)/y;

interface PrefixedLine extends Span {
  lineStart: number;
  next: number;
  /** The prefix with every number made alike, so that two timestamps are equal. */
  shape: string;
}

function readLine(text: string, lineStart: number, above?: PrefixedLine): PrefixedLine | undefined {
  LINE.lastIndex = lineStart;
  const [whole, prefix = '', data = ''] = LINE.exec(text) ?? [];
  if (!whole) return undefined;
  // A diff's sign is also a character of Base64, but it makes a line one wider than whole groups.
  const isSigned = above ? /^[+-]$/.test(above.shape) : data.length % 4 === 1;
  const sign = prefix === '' && /^[+-]/.test(data) && isSigned ? 1 : 0;
  const start = lineStart + prefix.length + sign;
  const shape = text
    .slice(lineStart, start)
    .replace(/\d+/g, '0')
    .replace(/[ \t]+/g, ' ');
  return { lineStart, start, end: start + data.length - sign, next: lineStart + whole.length, shape };
}

/**
 * Reads the lines of a wrapped value, from `lineStart` on, that each have the same kind of prefix: a timestamp, a
 * comment sign or a diff's plus sign. The first line may have lost its prefix. Empty where there is no such value.
 */
export function readPrefixedLines(text: string, lineStart: number): PrefixedLine[] {
  const first = readLine(text, lineStart);
  const width = first ? first.end - first.start : 0;
  const second = first && width >= 16 && width % 4 === 0 ? readLine(text, first.next, first) : undefined;
  if (!first || !second?.shape.trim()) return [];
  if (first.shape !== second.shape && !(first.shape === '' && isPlainlyPrefix(text, second, width)))
    return [];
  // After a name, each line has a value of its own.
  if (/[A-Za-z]=$/.test(second.shape)) return [];

  const lines = [first];
  for (let line: PrefixedLine | undefined = second; line; line = readLine(text, line.next, line)) {
    const above = lines.at(-1) as PrefixedLine;
    const isFull = above.end - above.start === width && text[above.end - 1] !== '=';
    if (!isFull || line.shape !== second.shape || line.end - line.start > width) break;
    lines.push(line);
  }
  const lastData = () => text.slice(lines.at(-1)?.start, lines.at(-1)?.end);
  // The next message of a log may end in a word.
  if (
    /^[A-Za-z][a-z]+$/.test(lastData()) &&
    dataLead(lastData(), 0, lastData().length, ALPHABETS.base64) < -BOUNDS.decisive &&
    /\w/.test(second.shape)
  )
    lines.pop();
  const opening = ({ start }: Span) => text.slice(start, start + 3);
  const startAlike = opening(first) === opening(second) && opening(first) !== 'AAA';
  const endsShort = lastData().length < width || lastData().endsWith('=');
  const isWrapped = isUsualWidth(width)
    ? endsShort || !startAlike
    : endsShort && lines.length > 2 && !startAlike;
  return isWrapped && lines.length > 1 ? lines : [];
}

/** With no prefix on the first line to compare it with, it must not be data that has a space or damage in it. */
function isPlainlyPrefix(
  text: string,
  { lineStart, start, end, shape }: PrefixedLine,
  width: number,
): boolean {
  const hasRandomRun = /[A-Za-z\d]{12}/.test(text.slice(lineStart, start));
  const fillsLine = Math.abs(end - lineStart - width) <= 1 && end - start < width;
  return /[^\w+/ -].* $|^[A-Z]{4,} $|^\W+ $/.test(shape) && !hasRandomRun && !fillsLine;
}
