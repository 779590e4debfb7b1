import { QUOTE } from '../repair/rules/quotes.ts';
import { CUTS, FLAWS } from '../scoring/weights.ts';
import { isUsualWidth, LITERAL_SEAM, matchAt } from '../text/patterns.ts';
import type { Search } from './candidate.ts';
import { isPadded, type Run, widthOf } from './runs.ts';

/**
 * What stands between two runs, if one value can have it inside. A `delimiter` is syntax, at which a value may end.
 * A `foreign` character is damage, unless a word stands beyond it. `glue` is a hyphen, underscore or slash.
 */
export interface Gap {
  kind: 'none' | 'space' | 'line' | 'seam' | 'delimiter' | 'foreign' | 'glue';
  /** Its cost as part of a value. That of a space depends on what it is read as, and is not included. */
  bits: number;
  /** The cost of ending the value there instead. */
  cutBits: number;
}

const IS_SEAM = new RegExp(`^(?:${LITERAL_SEAM.source})\\s*$`);
const DELIMITER = new RegExp(`${QUOTE}|[()[\\]{}<>:=,;&.-]`);
const ELLIPSIS = /^[[(<]?(?:…|⋯|\.{3,20})[\])>]?$/;
const MOST_FOREIGN = 3;
/** Lost plus signs or characters may make a line this much shorter than the others. */
const SLACK = 2;
const NEARBY = 16;

const gap = (kind: Gap['kind'], bits = 0, cutBits = 0): Gap => ({ kind, bits, cutBits });

export const GLUE = gap('glue', 0, CUTS.glued);

/** Undefined where no value has such a gap inside. A tab is none, since it ends a cell. */
export function gapBetween(search: Search, left: Run, right: Run): Gap | undefined {
  const found = classify(search, left, right);
  if (!found || !isPadded(left) || right.start === right.dataEnd) return found;
  // One "=" may end a name, and a prompt follows output that has no final newline.
  const isSyntax = found.kind !== 'none' || /^[.@:]/.test(search.text.charAt(right.end));
  return gap(found.kind, FLAWS.joinedPiece, isSyntax ? 0 : CUTS.afterPadding);
}

function classify({ text, alphabet }: Search, left: Run, right: Run): Gap | undefined {
  const between = text.slice(left.end, right.start);
  const isHexGroup = alphabet.codec === 'hex' && Math.max(widthOf(left), widthOf(right)) <= NEARBY / 2;
  if (between === '') return gap('none');
  if (/^ +$/.test(between) || (isHexGroup && /^[:,;-] ?$/.test(between))) return gap('space');
  if ((isHexGroup ? /^[:,]?\s+$/ : /^\s+$/).test(between))
    return /[\r\n]/.test(between) ? gap('line', lineBreakBits(text, left, right)) : undefined;
  if (IS_SEAM.test(between)) return gap('seam');

  // Damage at the end or start of a wrapped line has the line break beside it.
  const foreign = between.replace(/^\r?\n[ \t]*|\r?\n[ \t]*$/, '');
  if (ELLIPSIS.test(foreign.trim()))
    return foreign.includes(' ') ? gap('delimiter', FLAWS.delimiter) : gap('foreign');
  // A character that stands between other things nearby too is how this text separates them.
  const around =
    text.slice(Math.max(0, left.start - NEARBY), left.start) + text.slice(right.end, right.end + NEARBY);
  if (
    foreign.length > MOST_FOREIGN ||
    /\s/.test(foreign) ||
    (/^[!-~]$/.test(foreign) && around.includes(foreign))
  )
    return undefined;
  if (!DELIMITER.test(foreign)) return gap('foreign', 0, CUTS.unusual);
  return foreign.length === 1 ? gap('delimiter', FLAWS.delimiter) : undefined;
}

/** An encoder makes every line but the last equally wide, and leaves none blank. */
function lineBreakBits(text: string, left: Run, right: Run): number {
  const before = text.slice(Math.max(0, left.end - 1024), left.end);
  const line = lastLineWidth(before);
  const above = lastLineWidth(before.slice(0, -line).trimEnd());
  const below = matchAt(/[^\r\n]{0,1024}/y, text, right.start)?.trimEnd().length ?? 0;
  const isNear = (one: number, other: number) => Math.abs(one - other) <= (one > NEARBY ? SLACK : 0);
  if (isNear(line, below) || isNear(widthOf(left), below)) return 0;
  if (line < below) return FLAWS.unevenLine;
  const isFull = isUsualWidth(line) || isUsualWidth(widthOf(left)) || isNear(line, above);
  return isFull && !/\n\s*\n/.test(text.slice(left.end, right.start)) ? 0 : FLAWS.shortLine;
}

const lastLineWidth = (text: string) =>
  text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1).trimStart().length;
