import { QUOTE } from '../repair/rules/quotes.ts';
import { CUTS, FLAWS } from '../scoring/weights.ts';
import { isBase64 } from '../text/alphabets.ts';
import { LITERAL_SEAM, matchAt } from '../text/patterns.ts';
import type { Search } from './candidate.ts';
import { isUsualWidth } from './lines.ts';
import { isPadded, type Run, widthOf } from './runs.ts';

/**
 * What stands between two runs, if one value can have it inside. A `delimiter` is syntax, at which a value may end.
 * A `foreign` character is damage, unless a word stands beyond it. `glue` is a hyphen, underscore or slash.
 */
export interface Gap {
  kind: 'none' | 'space' | 'tab' | 'line' | 'seam' | 'separator' | 'delimiter' | 'foreign' | 'glue';
  /** Its cost as part of a value. That of a space depends on what it is read as, and is not included. */
  bits: number;
  /** The cost of ending the value there instead. */
  cutBits: number;
}

const IS_SEAM = new RegExp(`^(?:${LITERAL_SEAM.source})\\s*$`);
const DELIMITER = new RegExp(`^(?:${QUOTE}|[()[\\]{}<>:=,;&.])$`);
const ELLIPSIS = /^[[(<]?(?:…|⋯|\.{3,20})[\])>]?$/;
const MOST_FOREIGN = 3;
/** Lost plus signs or characters may make a line this much shorter than the others. */
const SLACK = 2;
/** Hex has separators only between short groups. */
const LONGEST_GROUP = 12;
const NEARBY = 16;

export const GLUE: Gap = { kind: 'glue', bits: 0, cutBits: CUTS.glued };

/** Undefined where no value has such a gap inside. */
export function gapBetween(search: Search, left: Run, right: Run): Gap | undefined {
  const gap = classify(search, left, right);
  if (!gap || !isPadded(left) || right.start === right.dataEnd) return gap;
  // A prompt follows output that has no final newline.
  const isPrompt = /^[.@:]/.test(search.text.charAt(right.end));
  const cutBits = gap.kind === 'none' && !isPrompt ? CUTS.afterPadding : 0;
  return { ...gap, bits: (gap.kind === 'line' ? 0 : gap.bits) + FLAWS.joinedPiece, cutBits };
}

function classify({ text, alphabet }: Search, left: Run, right: Run): Gap | undefined {
  const between = text.slice(left.end, right.start);
  const gap = (kind: Gap['kind'], bits = 0, cutBits = 0) => ({ kind, bits, cutBits });
  const isHex = alphabet.codec === 'hex';
  if (between === '') return gap('none');
  if (/^[ \t]+$/.test(between)) return gap(between.includes('\t') ? 'tab' : 'space');
  if (isHex && /^(?:[:-]|[,;] *)$/.test(between) && Math.max(widthOf(left), widthOf(right)) <= LONGEST_GROUP)
    return gap('separator');
  if ((isHex ? /^[:,]?[ \t]*[\r\n]\s*$/ : /^\s+$/).test(between))
    return gap('line', lineBreakBits(text, left, right));
  if (IS_SEAM.test(between)) return gap('seam');

  // Damage at the end or start of a wrapped line has the line break beside it.
  const foreign = between.replace(/^\r?\n[ \t]*|\r?\n[ \t]*$/, '');
  if (ELLIPSIS.test(foreign)) return gap('foreign', 0, CUTS.unusual);
  if (ELLIPSIS.test(foreign.trim())) return gap('delimiter', FLAWS.delimiter);
  if (foreign.length > MOST_FOREIGN || /\s/.test(foreign)) return undefined;
  // A character that stands between other things nearby too is how this text separates them.
  const around =
    text.slice(Math.max(0, left.start - NEARBY), left.start) + text.slice(right.end, right.end + NEARBY);
  const isRepeated = foreign < '\x7f' && around.includes(foreign);
  if (isRepeated && foreign.length === 1) return undefined;
  if (DELIMITER.test(foreign) || (foreign === '-' && !isBase64(alphabet)))
    return gap('delimiter', FLAWS.delimiter);
  return [...foreign].some((character) => DELIMITER.test(character))
    ? undefined
    : gap('foreign', 0, CUTS.unusual);
}

/** The line that ends at or before an offset, without the white space around it. */
function lineBefore(text: string, offset: number): { start: number; width: number } {
  let end = offset;
  while (end > 0 && text.charCodeAt(end - 1) <= 0x20) end--;
  let start = end;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return { start, width: text.slice(start, end).trimStart().length };
}

export const areNearlyEven = (one: number, other: number) =>
  Math.abs(one - other) <= (one > NEARBY ? SLACK : 0);

/** An encoder makes every line but the last equally wide. */
function lineBreakBits(text: string, left: Run, right: Run): number {
  const line = lineBefore(text, left.end);
  const above = lineBefore(text, line.start).width;
  const below = matchAt(/[^\r\n]*/y, text, right.start)?.trimEnd().length ?? 0;
  const hasBlankLine = (from: number, to: number) => /\n[ \t\r]*\n/.test(text.slice(Math.max(0, from), to));
  const isDoubleSpaced =
    hasBlankLine(line.start - 8, line.start) || hasBlankLine(right.start + below, right.start + below + 8);
  if (areNearlyEven(line.width, below) || areNearlyEven(widthOf(left), below)) return 0;
  if (hasBlankLine(left.end, right.start) && !isDoubleSpaced)
    return areNearlyEven(line.width, above) ? FLAWS.unevenLine : FLAWS.shortLine;
  if (line.width < below) return FLAWS.unevenLine;
  if (isUsualWidth(line.width) || isUsualWidth(widthOf(left)) || areNearlyEven(line.width, above)) return 0;
  return line.width < above && above >= 2 * NEARBY ? FLAWS.unevenLine : FLAWS.shortLine;
}
