import type { Finding, Span } from '../model/finding.ts';
import { checksOut } from '../payload/checks-out.ts';
import { QUOTE } from '../repair/rules/quotes.ts';
import { valuesOf } from '../scoring/loose-bytes.ts';
import { charactersOf, endingOf, isWhole, readingCost } from '../scoring/reading-cost.ts';
import { findShift } from '../scoring/shift.ts';
import { CUTS, certaintyOf, ENDINGS, EVIDENCE, FLAWS, LEADS } from '../scoring/weights.ts';
import { isWord, wordBits } from '../scoring/word-cost.ts';
import { type Alphabet, isBase64 } from '../text/alphabets.ts';
import type { Search } from './candidate.ts';
import { doubtBetween } from './doubt.ts';
import { type Neighbour, type Reach, spaceBits, WORD_GAP_BITS } from './reach.ts';
import { type Direction, widthOf } from './runs.ts';

/** One place where the value may start or end. */
interface Bound {
  offset: number;
  /** What it adds to the sure part, as written. */
  added: string;
  /** The cost of the gaps that it takes in and of the words that it leaves out. */
  bits: number;
  spaces: number;
  /** Whether it leaves other text on the value's line. */
  isCrowded: boolean;
  /** Whether the run beyond it is spelled as a word, and whether one of those that it takes in could be one. */
  leavesWord: boolean;
  addsWord: boolean;
  /** Whether it cuts where layout or syntax does not allow it, so that it can be a rival and no more. */
  isBarred: boolean;
  /** What it takes for it to be proved: a payload that checks out, or more than any evidence can give. */
  needs?: 'check' | 'more';
}

interface Reading extends Span {
  bits: number;
  bounds: [Bound, Bound];
  isValid: boolean;
  checksOut: boolean;
  hasPlusSigns: boolean;
}

export interface Settled extends Span {
  doubt?: Finding;
  /** Whether it is a guess that cuts a name off a text that is valid with it. */
  cutsName?: boolean;
}

/** About how many characters are kept at each end of a long value for weighing it. */
const KEPT = 96;
const MOST_BOUNDS = 4;
/** Too many shorter payloads are text by chance. A name that is glued on takes a longer one. */
const FEWEST_CHECKED = { cut: 5, glued: 10 };
const ENDS_VALUE = new RegExp(`^(?:[ \\t]*(?:[\\r\\n]|$)|${QUOTE}|[<)])`);
/** One short word between a value and a quote, before it and after it. */
const IN_QUOTES = [/["'>][\w+/-]{1,4}[= ]$/, /^ [\w+/-]{1,4}["'<]/];
/** Spaces between a value and its quotes, its name or the text's end, where they may have been plus signs. */
const EDGE_SPACES = [/(?<=^|["']|\w=) {1,2}$/, /^ {1,2}(?=\r?\n?$|["'&]| \w+=)/] as const;

/** Chooses where a value starts and ends among its doubtful neighbours, and says how sure that is. */
export function settle(search: Search, before: Reach, after: Reach): Settled {
  const { text, alphabet } = search;
  const core = { start: before.sure.start, end: after.sure.end };
  if (before.doubtful.length + after.doubtful.length === 0) return withEdgeSpaces(search, core);
  const written = text.slice(core.start, core.end);
  const middles = [false, true].map((plus) => shorten(charactersOf(written, alphabet, plus), alphabet));
  const spaces = before.spaces + after.spaces;
  const isWholeCore = spaces === 0 && isWhole(endingOf(middles[0] ?? '', alphabet));

  const weigh = (first: Bound, last: Bound): Reading => {
    const count = spaces + first.spaces + last.spaces;
    const span = { start: first.offset, end: last.offset };
    const wide = withEdgeSpaces(search, span);
    const edges = [span.start - wide.start, wide.end - span.end].map((length) => '+'.repeat(length));
    const fill = (plus: boolean) =>
      charactersOf(first.added, alphabet, plus) +
      middles[Number(plus)] +
      charactersOf(last.added, alphabet, plus);
    const ways = [{ characters: fill(false), bits: Math.min(count, 3) * FLAWS.straySpace }];
    if (isBase64(alphabet)) {
      const bits =
        FLAWS.lostPlusSigns + (/[+_-]/.test(ways[0]?.characters ?? '') ? FLAWS.unlikelyPlusSign : 0);
      if (count > 0) ways.push({ characters: fill(true), bits });
      if (edges.join(''))
        ways.push({ characters: edges.join(fill(true)), bits: bits - edges.join('').length * WORD_GAP_BITS });
    }
    const costs = ways.map(({ characters, bits }) => {
      const cost = readingCost(characters, alphabet);
      // A lost character in the middle is no reason to shift the start.
      const shift = findShift(characters, cost.bytes, alphabet);
      return { ...cost, extra: bits - (shift?.intact ? Math.max(0, shift.lead - LEADS.decisive) : 0) };
    });
    const cost = costs.reduce((best, each) =>
      each.bits + each.extra < best.bits + best.extra ? each : best,
    );
    const hasBoth = count > 0 && (first.isCrowded || last.isCrowded);
    return {
      ...span,
      bits: cost.bits + cost.extra + first.bits + last.bits + (hasBoth ? CUTS.besideSpaces : 0),
      bounds: [first, last],
      isValid: cost.ending !== 'invalid',
      checksOut: isWhole(cost.ending) && cost.bytes.length >= FEWEST_CHECKED.cut && checksOut(cost.bytes),
      hasPlusSigns: cost !== costs[0],
    };
  };
  const ends = boundsOf(search, core.end, after.doubtful, 1, isWholeCore);
  const readings = boundsOf(search, core.start, before.doubtful, -1, isWholeCore).flatMap((first) =>
    ends.map((last) => weigh(first, last)),
  );
  const settled = choose(
    search,
    readings.sort((one, other) => one.bits - other.bits),
  );
  return { ...settled, ...withEdgeSpaces(search, settled) };
}

/** The order of authority: layout and syntax bar some readings, a payload that checks out proves one, and then scores. */
function choose(search: Search, readings: Reading[]): Settled {
  const { text } = search;
  const isBarred = ({ bounds }: Reading) => bounds.some((bound) => bound.isBarred);
  const allowed = readings.filter((reading) => !isBarred(reading));
  const [widest] = allowed
    .filter(({ checksOut }) => checksOut)
    .sort((one, other) => widthOf(other) - widthOf(one));
  const isProvable = ({ bounds, checksOut }: Reading) =>
    bounds.every(({ needs }) => !needs || (needs === 'check' && checksOut));
  // A few words decode to text too, as "and" and "KEY" do.
  const isFair = widest === allowed[0] || !widest?.bounds.some(({ addsWord }) => addsWord);
  if (widest && isFair && isProvable(widest)) return { start: widest.start, end: widest.end };

  const best = (allowed[0] ?? readings[0]) as Reading;
  const { start, end } = best;
  const cutsName =
    best.checksOut && /[-_]/.test(text.charAt(start - 1)) && (end - start) * 0.75 >= FEWEST_CHECKED.glued;
  const others = readings.filter((reading) => reading !== best);
  // No word mends a broken value.
  const bare = allowed.find(({ bounds }) => !bounds.some(({ addsWord }) => addsWord));
  if (!best.isValid) return bare?.isValid === false ? { start: bare.start, end: bare.end } : { start, end };
  const barred = others.find(
    (reading) =>
      isBarred(reading) &&
      reading.isValid &&
      (reading.bits < best.bits || reading.bounds.some(({ isBarred, leavesWord }) => isBarred && leavesWord)),
  );
  // A word is not one of the groups, however wide it is, if the payload checks out only without it.
  if (
    barred?.checksOut &&
    !best.checksOut &&
    barred.bounds.every(({ isBarred, leavesWord }) => !isBarred || leavesWord)
  )
    return { start: barred.start, end: barred.end, doubt: doubtBetween(text, barred, best, 'likelier') };
  if (barred) return { start, end, doubt: doubtBetween(text, best, barred, 'kept') };

  const rival = others.find((reading) => !isBarred(reading));
  const certainty = rival ? certaintyOf(rival.bits - best.bits) : 'proved';
  if (certainty === 'proved' && isProvable(best)) return { start, end };
  const named =
    certainty === 'proved'
      ? (others.find(
          (reading) => best.bounds.some(({ addsWord }) => addsWord) === widthOf(reading) < widthOf(best),
        ) ?? rival)
      : rival;
  const isAmbiguous = certainty === 'ambiguous' && rival?.isValid;
  return {
    start,
    end,
    cutsName,
    doubt: named && doubtBetween(text, best, named, isAmbiguous ? 'ambiguous' : 'likelier'),
  };
}

function withEdgeSpaces({ text, alphabet, floor }: Search, { start, end }: Span): Span {
  if (!isBase64(alphabet)) return { start, end };
  const before =
    start > floor || start <= 2 ? EDGE_SPACES[0].exec(text.slice(Math.max(0, start - 8), start)) : null;
  const after = text[end - 1] === '=' ? null : EDGE_SPACES[1].exec(text.slice(end, end + KEPT));
  return { start: start - (before?.[0].length ?? 0), end: end + (after?.[0].length ?? 0) };
}

/** The places on one side that are worth weighing. */
function boundsOf(
  search: Search,
  edge: number,
  runs: Neighbour[],
  direction: Direction,
  isWholeCore: boolean,
): Bound[] {
  const { text, alphabet } = search;
  const outerOf = (run: Span) => (direction > 0 ? run.end : run.start);
  const between = (one: number, other: number) => text.slice(Math.min(one, other), Math.max(one, other));
  const restOfText = (offset: number) => between(offset, Math.max(0, offset + direction * 256));
  const words = runs.map((run) => isWord(text.slice(run.start, run.end), alphabet));
  const asWords = runs.map(({ start, dataEnd, end, gap }) => {
    const isName = end - dataEnd === 1 && (direction < 0 || /[\w"']/.test(text.charAt(end)));
    const signs =
      end === dataEnd
        ? end - start <= 2
          ? CUTS.shortWord
          : 0
        : isName || start === dataEnd
          ? 1
          : CUTS.padding;
    return (
      wordBits(text.slice(start, dataEnd), alphabet) +
      signs +
      (/none|glue/.test(gap.kind) ? 0 : WORD_GAP_BITS)
    );
  });
  const sum = (costs: number[]) => costs.reduce((total, bits) => total + bits, 0);

  const bounds = [edge, ...runs.map(outerOf)].map((offset, count): Bound => {
    const [taken, next] = [runs.slice(0, count), runs[count]];
    const [added, rest] = [between(edge, offset), restOfText(offset)];
    const isCrowded =
      (direction > 0 ? /^[^\r\n]*\w/ : /\w[^\r\n]*$/).test(rest) &&
      /^[ \t]/.test(text.charAt(direction > 0 ? offset : offset - 1));
    const isName = direction < 0 && next?.gap.kind === 'none' && next.end - next.dataEnd === 1;
    const splitsLine = next && next.gap.kind !== 'line' && added.includes('\n');
    const cutBits =
      (isName ? 0 : (next?.gap.cutBits ?? 0)) +
      (splitsLine ? CUTS.unusual : 0) +
      (/\S/.test(rest) ? CUTS.words : 0) +
      (next && IN_QUOTES[Number(direction > 0)]?.test(rest) ? CUTS.inQuotes : 0);
    const kind = next?.gap.kind;
    const isPath = kind === 'glue' && direction < 0 && text[offset - 1] === '/';
    const isLastPiece = next?.isAlike && direction > 0 && ENDS_VALUE.test(restOfText(next.end));
    const leavesData =
      !!next &&
      !/^[A-Z]?[a-z]+$/.test(text.slice(next.start, next.end)) &&
      next.lead > (isName || kind === 'delimiter' ? 2 * EVIDENCE.wordLike : EVIDENCE.wordLike);
    return {
      offset,
      added,
      bits: sum(taken.map(({ gap }) => gap.bits)) + sum(asWords.slice(count)) + cutBits,
      spaces: taken.filter(({ gap, isAlike }) => gap.kind === 'space' && !isAlike).length,
      isCrowded,
      leavesWord: !!words[count],
      addsWord: taken.some(
        ({ start, end, gap, isAlike }) =>
          !isAlike && gap.kind !== 'glue' && /^(?:-{0,2}[A-Za-z]+|\d+)$/.test(text.slice(start, end)),
      ),
      isBarred:
        (kind === 'foreign' && (!words[count] || (direction > 0 && rest.startsWith('@')))) ||
        !!next?.isGroup ||
        (!!isLastPiece && !words[count]),
      needs:
        leavesData || (next?.isAlike && !words[count]) || (kind === 'glue' && !isPath)
          ? 'more'
          : isPath ||
              kind === 'foreign' ||
              taken.some((run, index) => words[index] && !run.isAlike && run.gap.kind !== 'glue')
            ? 'check'
            : undefined,
    };
  });

  // A payload or an ending can make up for only so much.
  const roughBits = ({ bits, added, spaces }: Bound) =>
    bits + charactersOf(added, alphabet).length * alphabet.bitsPerCharacter + spaces * spaceBits(search);
  const ranked = bounds
    .map((bound) => ({ bound, bits: roughBits(bound) }))
    .sort((one, other) => one.bits - other.bits);
  const likeliest = ranked.find(({ bound }) => !bound.isBarred) ?? ranked[0];
  const limit = (likeliest?.bits ?? 0) + LEADS.decisive + (isWholeCore ? 0 : ENDINGS.invalid + EVIDENCE.data);
  const kept = ranked
    .filter(({ bits }, rank) => bits < limit && rank < MOST_BOUNDS)
    .map(({ bound }) => bound);
  // A bound that cannot be proved needs the next one out as its rival.
  return bounds.filter(
    (bound, count) =>
      count === 0 ||
      kept.includes(bound) ||
      bound === likeliest?.bound ||
      (kept.includes(bounds[count - 1] as Bound) && bounds[count - 1]?.needs),
  );
}

/** Takes whole groups out of the middle, between characters where the payload is UTF-8. */
function shorten(characters: string, alphabet: Alphabet): string {
  if (characters.length < 4 * KEPT) return characters;
  const { groupSize, bitsPerCharacter } = alphabet;
  const startsInCharacter = (at: number) =>
    (valuesOf(alphabet)[characters.charCodeAt(at)] ?? 0) >> (bitsPerCharacter - 2) === 2;
  const cutNear = (wanted: number) => {
    let at = wanted - (wanted % groupSize);
    for (let tries = 0; tries < 4 && startsInCharacter(at); tries++) at += groupSize;
    return at;
  };
  return characters.slice(0, cutNear(KEPT)) + characters.slice(cutNear(characters.length - 2 * KEPT));
}
