import { startsAsText } from '../scoring/is-text.ts';
import { looseBytes } from '../scoring/loose-bytes.ts';
import { endingOf, isWhole } from '../scoring/reading-cost.ts';
import { EVIDENCE, FLAWS } from '../scoring/weights.ts';
import { dataLead, decodesToText, isWord, isWordShaped } from '../scoring/word-cost.ts';
import { hasForeign, isBase64 } from '../text/alphabets.ts';
import { LITERAL_SEAM, matchAt } from '../text/patterns.ts';
import type { Search } from './candidate.ts';
import { areNearlyEven, type Gap, gapBetween } from './gaps.ts';
import { isUsualWidth } from './lines.ts';
import { type Direction, isPadded, nextRun, type Run, widthOf } from './runs.ts';

/** A run beside a value that may be its start or end, or may be a word. */
export interface Neighbour extends Run {
  /** The gap on the side of the value. */
  gap: Gap;
  /** By how many bits it is better explained as data than as a word. */
  lead: number;
  /** Whether it continues even lines or groups, if only as a shorter last one. */
  isAlike?: boolean;
  /** Whether it is as wide as they are, so that no score may cut it off. */
  isGroup?: boolean;
}

/** How far a value reaches on one side. */
export interface Reach {
  /** The outermost run that is beyond doubt. */
  sure: Run;
  /** The runs beyond that one, the nearest first. */
  doubtful: Neighbour[];
  /** How many spaces that are not between even groups lie inside the sure part. */
  spaces: number;
}

/** Where the walk starts. */
export interface Start {
  run: Run;
  /** The lead of the run that was taken for data. A weak one gives way to a better one beside it. */
  lead: number;
  /** Whether the run ends lines that are known to be wrapped, and whether it stands in one of several rows. */
  isWrapped: boolean;
  isRow: boolean;
  isGrouped: boolean;
}

const MOST_DOUBTFUL = 8;
/** Two runs this long are not equally long by chance. Shorter ones are groups only where there are three. */
const LINE_WIDTH = 16;
const ENOUGH_GROUPS = 3;
const SEAM_AFTER = new RegExp(LITERAL_SEAM.source, 'y');
const SEAM_BEFORE = new RegExp(`(?:${LITERAL_SEAM.source})$`);
/** A shorter run tells too little to be called a value of its own, so it is weighed with the ending instead. */
const TELLING_LENGTH = 8;
const SAMPLE_LENGTH = 256;
/** What a gap costs as the space between two words. */
export const WORD_GAP_BITS = 3;
const TIMESTAMP =
  /(?<![\w:-]|\d:\r?\n\s*|[a-f]:\r?\n\s+)(?:\d{4}[-/]\d\d[-/]\d\d(?:T\d\d:\d\d[\d:.]*(?:Z|[+-][\d:]{4,5})?)?|[0-2]\d:[0-5]\d:[0-6]\d(?:[.,]\d+)?Z?)(?![\w-]|:\w)/g;

/** Whether a run is part of a date or a time, whose numbers are valid hex. */
export function isInTimestamp(text: string, { start, end }: Run): boolean {
  if (end - start > 16 || !/^\d/.test(text.charAt(start))) return false;
  const from = Math.max(0, start - 32);
  const times = text.slice(from, end + 32).matchAll(TIMESTAMP);
  return [...times].some(({ 0: time, index }) => from + index <= start && from + index + time.length >= end);
}

/**
 * Goes outward run by run. Even lines and groups belong to the value without a score. Other runs stay doubtful until
 * together they are clearly data, or clearly not. Undefined where the start gives way to a better run.
 */
export function reach(search: Search, start: Start, direction: Direction): Reach | undefined {
  const { text, alphabet } = search;
  const found: Reach = { sure: start.run, doubtful: [], spaces: 0 };
  const inOrder = (inner: Run, outer: Run): [Run, Run] => (direction > 0 ? [inner, outer] : [outer, inner]);
  let [last, lead] = [start.run, 0];
  let evenGap: Gap['kind'] | undefined;
  const accept = (run: Run) => {
    found.spaces += found.doubtful.filter(({ gap, isAlike }) => gap.kind === 'space' && !isAlike).length;
    [found.sure, found.doubtful, last, lead] = [run, [], run, 0];
  };

  for (let run = runBeyond(search, last, direction); run; run = runBeyond(search, last, direction)) {
    const { sure, doubtful } = found;
    const [left, right] = inOrder(last, run);
    const gap = gapBetween(search, left, right);
    const isAlone = sure === start.run && !start.isWrapped;
    if (!gap || (gap.kind === 'line' && (start.isRow || (isAlone && areListed(search, left, right))))) break;
    const written = text.slice(run.start, Math.min(run.end, run.start + SAMPLE_LENGTH));

    const isLayout =
      isLayoutGap(gap) &&
      !hasForeign(written.replace(/^0x/i, ''), alphabet) &&
      (!isPadded(left) ||
        (start.isGrouped && widthOf(left) < LINE_WIDTH && search.isSingle && !isWord(written, alphabet))) &&
      doubtful.every(({ isAlike }) => isAlike);
    const isTitle =
      direction < 0 && gap.kind === 'line' && text[run.start - 1] !== ' ' && isWord(written, alphabet);
    const isEven =
      isLayout &&
      !isTitle &&
      widthOf(run) === widthOf(sure) &&
      (start.isGrouped || widthOf(run) >= LINE_WIDTH);
    const isSplit = gap.kind === 'seam' && doubtful.length === 0 && !isPadded(left);
    if (isSplit || (isEven && (!isWordShaped(written, alphabet) || doubtful.length >= MOST_DOUBTFUL))) {
      accept(run);
      evenGap = gap.kind;
      continue;
    }
    const endsLayout =
      gap.kind === 'line'
        ? gap.bits === 0
        : gap.kind === evenGap ||
          (sure === start.run &&
            (start.isGrouped ||
              (!!search.isSingle &&
                isBase64(alphabet) &&
                isUsualWidth(widthOf(sure)) &&
                !isWordShaped(written, alphabet) &&
                dataLead(written, alphabet) > EVIDENCE.wordLike)));
    const isAlike = isEven || (isLayout && direction > 0 && widthOf(run) < widthOf(sure) && endsLayout);
    if (gap.kind === 'tab' && !isAlike) break;

    const runLead = dataLead(written, alphabet);
    const isData = !isAlike && runLead > EVIDENCE.data;
    if (isData && areSeparate(search, inOrder(sure, run), found, gap)) break;
    if (isData && direction > 0 && isAlone && start.lead < Math.min(runLead, 2 * EVIDENCE.data))
      return undefined;
    doubtful.push({ ...run, gap, lead: runLead, isAlike, isGroup: isEven });
    last = run;
    lead += runLead + WORD_GAP_BITS - gap.bits - (gap.kind === 'space' && !isAlike ? spaceBits(search) : 0);
    if (lead > EVIDENCE.data) accept(run);
    else if (!isAlike && (lead < -EVIDENCE.hopeless || doubtful.length >= MOST_DOUBTFUL)) break;
  }
  return found;
}

const isLayoutGap = ({ kind }: Gap) =>
  kind === 'space' || kind === 'tab' || kind === 'line' || kind === 'separator';

/** The next run outward that may be data. The `+` between two string literals is none. */
function runBeyond({ text, alphabet, floor }: Search, from: Run, direction: Direction): Run | undefined {
  const edge = direction > 0 ? from.end : from.start;
  const isAtQuote = alphabet.isAlphanumeric && /["']/.test(text.charAt(direction > 0 ? edge : edge - 1));
  const seam = !isAtQuote
    ? ''
    : direction > 0
      ? matchAt(SEAM_AFTER, text, edge)
      : SEAM_BEFORE.exec(text.slice(Math.max(0, edge - SAMPLE_LENGTH), edge))?.[0];
  const run = nextRun(text, edge + direction * (seam?.length ?? 0), direction, alphabet);
  return run && run.start >= floor && !isInTimestamp(text, run) ? run : undefined;
}

/** Whether a run is one of several equally wide groups, too many or too random to be words. */
export function isInGroups(search: Search, run: Run): boolean {
  if (widthOf(run) < (search.alphabet.codec === 'hex' ? 2 : 3)) return false;
  const groups = [run];
  for (const direction of [-1, 1] as const) {
    for (let last = run, count = 0; count < ENOUGH_GROUPS; count++) {
      const next = runBeyond(search, last, direction);
      const gap =
        next &&
        widthOf(next) === widthOf(run) &&
        (direction > 0 ? gapBetween(search, last, next) : gapBetween(search, next, last));
      if (!gap || !isLayoutGap(gap)) break;
      groups.push(next);
      last = next;
    }
  }
  const random = groups.filter(
    ({ start, end }) => !isWordShaped(search.text.slice(start, end), search.alphabet),
  );
  return (
    groups.length > ENOUGH_GROUPS ||
    ((groups.length === ENOUGH_GROUPS || widthOf(run) >= TELLING_LENGTH) && random.length > 1)
  );
}

/** The least that a space costs inside a value. */
export const spaceBits = ({ alphabet }: Search) =>
  isBase64(alphabet) ? FLAWS.lostPlusSigns + 1 : FLAWS.straySpace;

const sampleOf = (text: string, { start, dataEnd }: Run) =>
  text.slice(start, Math.min(dataEnd, start + SAMPLE_LENGTH));

/** In a document, lines that are each one run are a list, unless they are wrapped lines with some damage. */
function areListed({ text, alphabet, isSingle }: Search, upper: Run, lower: Run): boolean {
  if (
    isSingle ||
    !alphabet.isAlphanumeric ||
    /[^\s]/.test(text.charAt(upper.start - 1) + text.charAt(lower.end))
  )
    return false;
  if (
    /\S[ \t]+$/.test(text.slice(Math.max(0, upper.start - 8), upper.start)) &&
    widthOf(upper) < widthOf(lower)
  )
    return false;
  if (/^[ \t]+\S/.test(text.slice(lower.end, lower.end + 8)) || widthOf(lower) < 4) return false;
  if (isUsualWidth(widthOf(upper)) && isWordShaped(sampleOf(text, lower), alphabet)) return false;
  const areText = [upper, lower].every((run) => decodesToText(sampleOf(text, run), alphabet));
  return (
    areText ||
    isPadded(upper) ||
    !areNearlyEven(widthOf(upper), widthOf(lower)) ||
    widthOf(upper) < LINE_WIDTH
  );
}

/** Whether two runs that both look like data are two things, and not one value that was wrapped or damaged. */
function areSeparate(
  { text, alphabet, isSingle }: Search,
  [left, right]: [Run, Run],
  { doubtful: between, spaces }: Reach,
  gap: Gap,
): boolean {
  const gaps = [...between.map((run) => run.gap), gap];
  const kinds = gaps.map(({ kind }) => kind);
  const isDivided = kinds.includes('delimiter');
  const hasWords = between.some(({ lead, isAlike }) => lead < EVIDENCE.wordLike && !isAlike);
  if (isDivided && between.length > 0) return true;
  // With nothing between them they are joined pieces, or the "=" has replaced a character.
  if (isPadded(left)) return hasWords || (kinds[0] !== 'none' && (!isSingle || isDivided));
  if (kinds.includes('foreign') || Math.min(widthOf(left), widthOf(right)) < TELLING_LENGTH) return false;
  if (
    kinds.every((kind) => kind === 'line') &&
    (gaps.every(({ bits }) => bits === 0) || (isSingle && widthOf(left) % alphabet.groupSize === 0))
  )
    return false;

  const areWhole = [left, right].every(({ start, end }) =>
    isWhole(endingOf(text.slice(start, end), alphabet)),
  );
  const hasPlainWord = between.some(({ start, end }) => /^[A-Z]?[a-z]{2,}$/.test(text.slice(start, end)));
  if (hasPlainWord && spaces === 0 && (areWhole || !isBase64(alphabet))) return true;

  const [leftIsText, rightIsText] = [left, right].map(
    (run) =>
      decodesToText(sampleOf(text, run), alphabet) &&
      isWhole(endingOf(text.slice(run.start, run.end), alphabet)),
  );
  // A plus sign in the place of the space would complete the last group.
  const mayBePlus = isBase64(alphabet) && kinds[0] === 'space' && widthOf(left) % 4 === 3;
  if (leftIsText && rightIsText)
    return isDivided || hasWords || (!mayBePlus && (!isSingle || widthOf(left) % alphabet.groupSize !== 0));
  const holdsText = (run: Run) =>
    Array.from({ length: 2 * alphabet.groupSize }, (_, skip) =>
      sampleOf(text, run).slice(skip, skip + 3 * alphabet.groupSize + 4),
    ).some((piece) => piece.length >= TELLING_LENGTH && startsAsText(looseBytes(piece, alphabet)));
  if (leftIsText !== rightIsText) return !holdsText(leftIsText ? right : left) && !(mayBePlus && leftIsText);
  const rightEnding = endingOf(text.slice(right.start, right.end), alphabet);
  return isDivided && !isSingle && rightEnding !== 'wrongPadding' && !holdsText(left);
}
