import { endingOf, isWhole } from '../scoring/reading-cost.ts';
import { CUTS, EVIDENCE, SPACES } from '../scoring/weights.ts';
import { dataLead, decodesToText, isWord } from '../scoring/word-cost.ts';
import { type Alphabet, isBase64 } from '../text/alphabets.ts';
import { LITERAL_SEAM, matchAt } from '../text/patterns.ts';
import type { Block } from './blocks.ts';
import type { Search } from './candidate.ts';
import { type Gap, gapBetween } from './gaps.ts';
import { type Direction, isInTimestamp, isPadded, nextRun, type Run, widthOf } from './runs.ts';

/** A run beside a value that may be its start or end, or may be a word. */
export interface Neighbour extends Run {
  text: string;
  /** The gap on the side of the value. */
  gap: Gap;
  /** By how many bits it is better explained as data than as a word. */
  lead: number;
}

/** How far a value reaches on one side. */
export interface Reach {
  /** The outermost run that is beyond doubt. */
  sure: Run;
  /** The greatest lead among the runs that it took in. */
  strongest: number;
  /** The runs beyond that one, the nearest first. */
  doubtful: Neighbour[];
}

const MOST_DOUBTFUL = 6;
const SAMPLE_LENGTH = 256;
/** A shorter run tells too little to be called a value of its own, so it is weighed with the ending instead. */
const TELLING_LENGTH = 8;
const SEAM_AFTER = new RegExp(LITERAL_SEAM.source, 'y');
const SEAM_BEFORE = new RegExp(`(?:${LITERAL_SEAM.source})$`);

/**
 * Goes outward from a block. Runs stay doubtful until together they are clearly data, or clearly not.
 * It stops early at a run whose lead is above `limit`.
 */
export function reach(search: Search, block: Block, direction: Direction, limit = Infinity): Reach {
  const { text, alphabet } = search;
  const found: Reach = { sure: direction > 0 ? block.last : block.first, strongest: 0, doubtful: [] };
  const inOrder = (inner: Run, outer: Run): [Run, Run] => (direction > 0 ? [inner, outer] : [outer, inner]);
  let [last, lead] = [found.sure, 0];
  for (let run = runBeyond(search, last, direction); run; run = runBeyond(search, last, direction)) {
    const gap = gapBetween(search, ...inOrder(last, run));
    if (!gap || (gap.kind === 'line' && block.isRow)) break;
    const written = text.slice(run.start, Math.min(run.end, run.start + SAMPLE_LENGTH));
    const next = { ...run, gap, text: written, lead: dataLead(written, alphabet) };
    if (direction < 0 && gap.kind === 'none' && isName(text, next)) break;
    const between = [...found.doubtful, next];
    if (next.lead > EVIDENCE.data && areSeparate(search, inOrder(found.sure, run), between)) {
      // What could not be a value of its own may be a damaged part of this one.
      const isBroken = endingOf(text.slice(run.start, run.end), alphabet) === 'invalid';
      if (isBroken && between.length === 1 && gap.kind !== 'delimiter' && !isPadded(inOrder(last, run)[0]))
        found.doubtful = between;
      break;
    }

    const isStray = gap.kind === 'space' && widthOf(run) !== widthOf(last);
    const spaceBits = !isStray ? 0 : isBase64(alphabet) ? SPACES.plusSigns : SPACES.stray;
    lead += gap.kind === 'seam' ? Infinity : next.lead + CUTS.wordGap - gap.bits - spaceBits;
    [last, found.doubtful] = [run, between];
    if (lead > EVIDENCE.data) {
      [found.sure, found.doubtful, lead] = [run, [], 0];
      found.strongest = Math.max(found.strongest, gap.kind === 'seam' ? 0 : next.lead);
    }
    if (found.strongest > limit || lead < -EVIDENCE.hopeless || found.doubtful.length >= MOST_DOUBTFUL) break;
  }
  // No reading that takes in more than one word is a rival.
  const word = found.doubtful.findIndex((run) => isWord(run.text, alphabet));
  return word < 0 ? found : { ...found, doubtful: found.doubtful.slice(0, word + 1) };
}

/** Whether a long stretch is random Base64 with a space about as often as it would have a plus sign. */
function hasLostPlusSigns(stretch: string, alphabet: Alphabet): boolean {
  const spaces = stretch.split(' ').length - 1;
  const fits =
    stretch.length === SAMPLE_LENGTH && spaces > 0 && spaces < 16 && !/[^A-Za-z\d/\s]/.test(stretch);
  return fits && isBase64(alphabet) && !decodesToText(stretch.trim().slice(0, 2 * TELLING_LENGTH), alphabet);
}

/** `name=` is syntax. Only a short name at the very start may just as well be a padded piece. */
function isName(text: string, { start, text: written, lead }: Neighbour): boolean {
  const isAmongWords = /\w[ .;&?]-*$/.test(text.slice(Math.max(0, start - 4), start));
  return (
    /^[\w-]+=$/.test(written) &&
    lead < EVIDENCE.data &&
    (isAmongWords || (written.length > 4 && lead < EVIDENCE.wordLike))
  );
}

/** The next run outward that may be data. The `+` between two string literals is none. */
function runBeyond({ text, alphabet, floor }: Search, from: Run, direction: Direction): Run | undefined {
  let edge = direction > 0 ? from.end : from.start;
  if (alphabet.isAlphanumeric && direction > 0) edge += matchAt(SEAM_AFTER, text, edge)?.length ?? 0;
  else if (alphabet.isAlphanumeric && /["']/.test(text.charAt(edge - 1)))
    edge -= SEAM_BEFORE.exec(text.slice(Math.max(0, edge - SAMPLE_LENGTH), edge))?.[0].length ?? 0;
  const run = nextRun(text, edge, direction, alphabet);
  return run && run.start >= floor && !isInTimestamp(text, run) ? run : undefined;
}

/** Whether two runs that both look like data are two things, and not one value that was wrapped or damaged. */
function areSeparate(
  { text, alphabet, isSingle }: Search,
  [left, right]: [Run, Run],
  between: Neighbour[],
): boolean {
  const kind = between.at(-1)?.gap.kind;
  const hasWords = between
    .slice(0, -1)
    .some((run) => /^[A-Z]?[a-z]{2,}$/.test(run.text) || isPadded(left) || kind === 'delimiter');
  // With nothing between them they are joined pieces, or the "=" has replaced a character.
  if (isPadded(left)) return hasWords || kind === 'delimiter' || (kind !== 'none' && !isSingle);
  // Among so many pieces, some look like words or like values of their own.
  const sides = [
    text.slice(Math.max(0, left.end - SAMPLE_LENGTH), left.end),
    text.slice(right.start, right.start + SAMPLE_LENGTH),
  ];
  if (kind !== 'delimiter' && sides.some((side) => hasLostPlusSigns(side, alphabet))) return false;
  const [leftEnding, rightEnding] = [left, right].map(({ start, end }) =>
    endingOf(text.slice(start, end), alphabet),
  );
  const [leftIsText, rightIsText] = [left, right].map(({ start, dataEnd }) =>
    decodesToText(text.slice(start, Math.min(dataEnd, start + 2 * TELLING_LENGTH)), alphabet),
  );
  const isTelling =
    Math.min(widthOf(left), widthOf(right)) >= TELLING_LENGTH && rightEnding !== 'wrongPadding';
  const isLeftWhole = !!leftEnding && isWhole(leftEnding);
  const isLayout = between.every(({ gap }) => gap.kind === 'seam' || (gap.kind === 'line' && gap.bits === 0));
  if (!isTelling || isLayout || between.some(({ gap }) => gap.kind === 'foreign')) return false;
  if (hasWords && (!isBase64(alphabet) || (isLeftWhole && rightEnding !== 'invalid') || rightIsText))
    return true;
  if (kind === 'delimiter')
    return (isLeftWhole || !leftIsText) && (!!rightIsText || (!isSingle && !leftIsText));
  if (
    isSingle &&
    decodesToText(
      text.slice(left.start, left.end) + text.slice(right.start, right.start + 2 * TELLING_LENGTH),
      alphabet,
    )
  )
    return false;
  // A plus sign in the place of a space would complete the last group.
  const gapEnds = widthOf(left) % alphabet.groupSize;
  if (
    kind === 'line'
      ? gapEnds === 0 && (isSingle || leftIsText === rightIsText)
      : isBase64(alphabet) && gapEnds === 3
  )
    return false;
  return leftIsText ? isLeftWhole : !!rightIsText && rightEnding !== 'invalid';
}
