import { typedBits } from '../../scoring/typed-text.ts';
import { BOUNDS, GAPS } from '../../scoring/weights.ts';
import type { Alphabet } from '../../text/alphabets.ts';
import type { Run } from './runs.ts';

/** What stands between two runs, if one value can have it inside. */
export interface Gap {
  kind: 'none' | 'line' | 'space' | 'separator' | 'seam' | 'damage' | 'delimiter' | 'omission';
  /** Its cost as part of a value. */
  bits: number;
  /** The cost of ending the value there instead. */
  boundBits: number;
}

/** How a value that is written in groups is laid out. */
export interface EvenGroups {
  gap: string;
  width: number;
}

/** What logs, consoles and debuggers put where they leave something out. */
export const OMISSION_MARK =
  /[[(<](?:…|⋯|\.{3,20})[\])>]|…|⋯|\.{3,20}|[[(<][^[\]()<>]{0,40}(?:truncated|snip|omitted|clipped|redacted|more|cut)[^[\]()<>]{0,40}[\])>]/i;

/** Where source code splits a string: between two literals, or at a backslash that ends a line. */
export const LITERAL_SEAM =
  /["'](?:[ \t]*(?:(?:[+.&\\]|\|\|)[ \t]*)?\r?\n\s{0,200}[+.]?| ?(?:[+.]|\|\|)| )[ \t]{0,8}b?["']|\\(?=\r?\n)/g;

const IS_SEAM = new RegExp(`^(?:${LITERAL_SEAM.source})\\s*$`);
const IS_OMISSION = /^ ?(?:[[(<]?(?:…|⋯|\.{3,20})[\])>]?) ?$/;
const DELIMITERS = '"\'`()[]{}<>:=,;&';
const USUAL_WIDTHS = [60, 64, 72, 76];
const LONGEST_GAP = 256;

/** The cost of a gap between words. Its length is mostly layout. */
export const gapWordBits = (between: string) => Math.min(typedBits(between.slice(0, 4)), 6);

export const isUsualWidth = (width: number) => USUAL_WIDTHS.includes(width);

/** Undefined where no value has such a gap inside. */
export function judgeGap(
  text: string,
  left: Run,
  right: Run,
  alphabet: Alphabet,
  typical?: EvenGroups,
): Gap | undefined {
  const between = text.slice(left.end, right.start);
  if (between.length > LONGEST_GAP && /\S/.test(between)) return undefined;
  const isEven = between === typical?.gap && left.end - left.start === typical.width;
  const gap = classify(
    text,
    between,
    left,
    right,
    alphabet,
    isEven && right.end - right.start <= typical.width,
  );
  if (!gap || left.end === left.dataEnd || right.start === right.dataEnd) return gap;

  const mayEndName = between === '' && left.end - left.dataEnd === 1;
  const bits =
    (gap.kind === 'line' ? 0 : Math.max(0, gap.bits)) +
    (mayEndName ? GAPS.afterEqualsSign : GAPS.afterPadding);
  return { ...gap, bits, boundBits: 0 };
}

function classify(
  text: string,
  between: string,
  left: Run,
  right: Run,
  { codec, bitsPerCharacter }: Alphabet,
  isEven: boolean,
): Gap | undefined {
  const gap = (kind: Gap['kind'], bits: number, boundBits = 0) => ({ kind, bits, boundBits });
  if (between === '') return gap('none', 0, BOUNDS.glued);
  if (/^[ \t]+$/.test(between)) {
    const hasPlus = /\+/.test(sample(text, left)) || /\+/.test(sample(text, right));
    const isStray = hasPlus || between.includes('\t') || bitsPerCharacter !== 6;
    return gap('space', isEven ? GAPS.even : isStray ? GAPS.straySpace : GAPS.space);
  }
  const isShort = Math.max(left.end - left.start, right.end - right.start) <= 12;
  if (codec === 'hex' && isShort && /^(?:[:-]|[,;] *)$/.test(between))
    return gap('separator', isEven ? GAPS.even : GAPS.separator);
  if ((codec === 'hex' ? /^[:,]?[ \t]*[\r\n]\s*$/ : /^\s+$/).test(between))
    return gap(
      'line',
      left.end - left.start === right.end - right.start && right.end - right.start >= 16
        ? GAPS.even
        : lineBreakBits(text, left.end, right.start),
    );
  if (IS_SEAM.test(between)) return gap('seam', GAPS.seam);
  if (IS_OMISSION.test(between))
    return between.includes(' ')
      ? gap('omission', GAPS.delimiter)
      : gap('damage', GAPS.damage, BOUNDS.unusual);

  // Damage at the end or start of a wrapped line has the line break beside it.
  const foreign = between.replace(/^\r?\n[ \t]*|\r?\n[ \t]*$/, '');
  if (foreign.length > 3 || /\s/.test(foreign)) return undefined;
  if (foreign.length === 1 && repeatsAround(text, left, right, foreign))
    return gap('delimiter', GAPS.delimiter);
  if (![...foreign].some((character) => DELIMITERS.includes(character)))
    return gap('damage', GAPS.damage * foreign.length, BOUNDS.unusual);
  return foreign.length === 1 ? gap('delimiter', GAPS.delimiter) : undefined;
}

/** A character that stands between other things nearby too is how this text separates them. */
function repeatsAround(text: string, left: Run, right: Run, character: string): boolean {
  const around = text.slice(Math.max(0, left.start - 16), left.start) + text.slice(right.end, right.end + 16);
  return character < '\x7f' && around.includes(character);
}

const sample = (text: string, { start, end }: Run) => text.slice(start, Math.min(end, start + 4096));

interface LineBefore {
  start: number;
  width: number;
}

function lineEndingAt(text: string, from: number): LineBefore {
  let end = from;
  while (end > 0 && text.charCodeAt(end - 1) <= 0x20) end--;
  let start = end;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return { start, width: text.slice(start, end).trimStart().length };
}

const REST_OF_LINE = /[^\r\n]*/y;

/** An encoder makes every line but the last equally wide. Plus signs lost at the ends may take a little off. */
function lineBreakBits(text: string, end: number, nextStart: number): number {
  const line = lineEndingAt(text, end);
  const above = lineEndingAt(text, line.start);
  REST_OF_LINE.lastIndex = nextStart;
  const below = REST_OF_LINE.exec(text)?.[0].trimEnd().length ?? 0;
  const isNear = (one: number, other: number) => Math.abs(one - other) <= (one > 16 ? 2 : 0);
  const hasBlankLine = (from: number, to: number) => /\n[ \t\r]*\n/.test(text.slice(from, to));
  const isDoubleSpaced =
    hasBlankLine(Math.max(0, line.start - 8), line.start) ||
    hasBlankLine(nextStart + below, nextStart + below + 8);
  const blank =
    hasBlankLine(end, nextStart) && !isDoubleSpaced
      ? above.width > 0 && isNear(line.width, above.width)
        ? GAPS.blankLineAmongOthers
        : GAPS.blankLine
      : 0;
  if (isNear(line.width, below)) return GAPS.even + blank;
  const isFull = isUsualWidth(line.width) || isNear(line.width, above.width);
  if (line.width < below) return GAPS.lineBeforeLonger + blank;
  if (isFull) return GAPS.even + blank;
  return (
    (line.width < above.width && above.width >= 32 ? GAPS.lineBeforeLonger : GAPS.lineBeforeShorter) + blank
  );
}
