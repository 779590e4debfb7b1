import type { Span } from '../model/finding.ts';
import { isChecked } from '../payload/checks-out.ts';
import { valuesOf } from '../scoring/loose-bytes.ts';
import { type Reading, readingsOf } from '../scoring/readings.ts';
import { findShift, TELLING_BYTES } from '../scoring/shift.ts';
import { CUTS, certaintyOf, EVIDENCE, FLAWS, LEADS } from '../scoring/weights.ts';
import { dataLead, isWord, wordBits } from '../scoring/word-cost.ts';
import { type Alphabet, isBase64, isValidGroup } from '../text/alphabets.ts';
import type { Block } from './blocks.ts';
import type { Candidate, Search } from './candidate.ts';
import { doubtBetween, uncertain } from './doubt.ts';
import { GLUE } from './gaps.ts';
import { gluedWord } from './plain-value.ts';
import { type Neighbour, type Reach, reach } from './reach.ts';
import { type Direction, isPadded, widthOf } from './runs.ts';

/** What it takes for a bound to be proved: a clear lead, a payload that checks out, or more than evidence can give. */
const [LEAD, CHECK, NEVER] = [0, 1, 2];

/** One place where the value may start or end. */
interface Bound {
  offset: number;
  /** The cost of the gaps that it takes in and of the words that it leaves out. */
  bits: number;
  needs: number;
  addsWord: boolean;
  /** Whether a space sets it apart from other text on its line. */
  isAmongWords: boolean;
}

type BoundedReading = Reading & Span & Pick<Bound, 'needs' | 'addsWord'> & { isAmongWords: boolean };

/** About how many characters are kept at each end of a long value for weighing it. */
const KEPT = 96;
/** Too many shorter payloads are text by chance. */
const FEWEST_CHECKED = 5;
const MOST_GLUED_WORDS = 12;
const IN_QUOTES = /^ [\w+/-]{1,4}["'<”’]|["'>][\w+/-]{1,4}[= ]$/;

/** The bounds of the value that a block is part of, and how sure they are. `isStart` says that it starts there. */
export function boundsAround(search: Search, block: Block, isStart = false): Candidate {
  const { text, alphabet } = search;
  const { first, last, linePrefixes, isGuess } = block;
  if (linePrefixes) {
    const span = { start: first.start, end: last.end };
    const hint =
      'They are as wide as wrapped lines are. If each is a value of its own, decode them one by one.';
    return {
      ...span,
      linePrefixes,
      doubt: isGuess ? uncertain(span, 'Joined lines that may be separate values', hint) : undefined,
    };
  }
  const before: Reach = isStart ? { sure: first, strongest: 0, doubtful: [] } : reach(search, block, -1);
  const after = reach(search, block, 1);
  const core = { start: before.sure.start, end: after.sure.end };
  if (isBase64(alphabet) && before.sure === after.sure && !isStart)
    splitGluedWords(search, core, before, after);

  const middle = shorten(text.slice(core.start, core.end), alphabet);
  const isPlain = before.doubtful.length + after.doubtful.length === 0 && !middle.includes(' ');
  if (isPlain) return withEdgeSpaces(search, core);
  const weigh = (from: Bound, to: Bound): BoundedReading => {
    const span = withEdgeSpaces(search, { start: from.offset, end: to.offset });
    const [reading] = readingsOf(
      text.slice(span.start, core.start) + middle + text.slice(core.end, span.end),
      alphabet,
    );
    const isAmongWords = reading.isUneven && (from.isAmongWords || to.isAmongWords);
    // A lost character in the middle is no reason to shift the start.
    const shift = findShift(reading.characters, reading.bytes, alphabet);
    const saved = shift && shift.intact >= TELLING_BYTES ? Math.max(0, shift.lead - LEADS.decisive) : 0;
    const bits = reading.bits - saved + from.bits + to.bits + (isAmongWords ? CUTS.besideSpaces : 0);
    const needs = Math.max(from.needs, to.needs, isAmongWords ? CHECK : LEAD);
    return { ...reading, ...span, bits, needs, isAmongWords, addsWord: from.addsWord || to.addsWord };
  };
  const isGrouped =
    first !== last || (before.sure !== after.sure && widthOf(before.sure) === widthOf(after.sure));
  const ends = boundsOf(search, core.end, after, 1, isGrouped);
  const readings = boundsOf(search, core.start, before, -1, isGrouped).flatMap((from) =>
    ends.map((to) => weigh(from, to)),
  );
  return choose(text, readings.sort((one, other) => one.bits - other.bits) as [BoundedReading]);
}

/** Layout and syntax have left these readings. A payload that checks out proves one, and only then do scores count. */
function choose(text: string, readings: [BoundedReading, ...BoundedReading[]]): Candidate {
  const [best, rival] = readings;
  const spanOf = ({ start, end }: Span) => ({ start, end });
  const [widest] = readings
    .filter((reading) => reading.bytes.length >= FEWEST_CHECKED && isChecked(reading))
    .sort((one, other) => widthOf(other) - widthOf(one));
  // A few words decode to text too, as "and" and "KEY" do.
  if (widest && widest.needs < NEVER && (widest === best || !widest.addsWord)) return spanOf(widest);
  // No word mends a broken value.
  if (best.ending === 'invalid')
    return spanOf(readings.find(({ addsWord, ending }) => !addsWord && ending === 'invalid') ?? best);

  const certainty = rival ? certaintyOf(rival.bits - best.bits) : 'proved';
  if (certainty === 'proved' && best.needs === LEAD) return spanOf(best);
  const hint =
    'The words beside it are set apart by spaces too. If the pieces are separate things, keep only the one that you want.';
  const doubt =
    !rival || (certainty === 'proved' && best.isAmongWords)
      ? uncertain(best, 'Joined pieces that may be separate values', hint)
      : doubtBetween(
          text,
          best,
          rival,
          certainty === 'ambiguous' && rival.ending !== 'invalid' ? 'ambiguous' : 'likelier',
        );
  return { ...spanOf(best), doubt };
}

/** The places on one side where syntax lets the value end. */
function boundsOf(
  { text, alphabet }: Search,
  edge: number,
  { sure, doubtful: runs }: Reach,
  direction: Direction,
  isGrouped: boolean,
): Bound[] {
  const isName = (run: Neighbour) =>
    run.end - run.dataEnd === 1 && (direction < 0 || /[\w"']/.test(text.charAt(run.end)));
  const asWord = (run: Neighbour) => {
    const signs = run.end > run.dataEnd && run.dataEnd > run.start && !isName(run) ? CUTS.padding : 0;
    const short = widthOf(run) <= 2 && run.end === run.dataEnd ? CUTS.shortWord : 0;
    return (
      wordBits(text.slice(run.start, run.dataEnd), alphabet) +
      signs +
      short +
      (run.gap === GLUE ? 0 : CUTS.wordGap)
    );
  };
  return [edge, ...runs.map((run) => (direction > 0 ? run.end : run.start))].flatMap((offset, count) => {
    const [taken, next] = [runs.slice(0, count), runs[count]];
    const rest =
      direction > 0 ? text.slice(offset, offset + KEPT) : text.slice(Math.max(0, offset - KEPT), offset);
    const leavesWord = !!next && isWord(next.text, alphabet);
    const kind = next?.gap.kind;
    const beyond = runs[count + 1];
    const isDamagedLine =
      kind === 'line' &&
      beyond?.gap.kind === 'foreign' &&
      !isWord(beyond.text, alphabet) &&
      /^\s*[!-~]+\s*$/.test(rest);
    if (kind === 'foreign' ? !leavesWord || rest.startsWith('@') : isDamagedLine && !leavesWord) return [];

    const isSyntax = !!next && ((direction < 0 && isName(next)) || kind === 'delimiter');
    // It is about as wide as the groups beside it, would be a last line, or stands in the value's own quotes.
    const isGroup =
      kind === 'space' &&
      !!next &&
      isGrouped &&
      !isPadded(sure) &&
      isValidGroup(next.text, alphabet) &&
      Math.abs(widthOf(next) - widthOf(sure)) <= Number(!leavesWord);
    const isLastLine =
      !leavesWord &&
      direction > 0 &&
      kind === 'line' &&
      next?.gap.bits !== FLAWS.unevenLine &&
      /^\s+\S+\s*(?:$|[\r\n<])/.test(rest);
    const fitsIn = isGroup || isLastLine || (!!next && !leavesWord && IN_QUOTES.test(rest));
    const leavesData =
      !!next && !/^[A-Z]?[a-z]+$/.test(next.text) && next.lead > EVIDENCE.wordLike * (isSyntax ? 2 : 1);
    const isGlued = kind === 'glue' && !(direction < 0 && rest.endsWith('/'));
    const added = taken.filter(({ gap }) => gap !== GLUE);
    const isGuess =
      leavesData || isGlued || isGroup || isLastLine || added.some((run) => isWord(run.text, alphabet));
    // Another line is all data or all words.
    const splitsLine =
      taken.some(({ gap }) => gap.kind === 'line') &&
      (direction > 0 ? /^[^\r\n]*\w/ : /\w[^\r\n]*$/).test(rest);
    const cutBits =
      (isSyntax ? 0 : (next?.gap.cutBits ?? 0)) +
      (splitsLine ? CUTS.besideSpaces : 0) +
      (fitsIn ? CUTS.unusual : 0) +
      (/\S/.test(rest) ? CUTS.words : 0);
    return {
      offset,
      bits: [...taken.map(({ gap }) => gap.bits), ...runs.slice(count).map(asWord)].reduce(
        (sum, bits) => sum + bits,
        cutBits,
      ),
      needs: isGuess ? NEVER : kind === 'glue' || kind === 'foreign' ? CHECK : LEAD,
      addsWord: added.some((run) => /^(?:-{0,2}[A-Za-z]+=?|\d+)$/.test(run.text)),
      isAmongWords: (direction > 0 ? /^[ \t]+[^\r\n]*\w/ : /\w[^\r\n]*[ \t]$/).test(rest),
    };
  });
}

/** Makes doubtful neighbours of what looks like words at the two ends of a run, as in a URL's path. */
function splitGluedWords({ text, alphabet }: Search, core: Span, before: Reach, after: Reach): void {
  for (const [side, { doubtful }] of [
    ['start', before],
    ['end', after],
  ] as const) {
    for (
      let length = gluedWord(text, core, side);
      length > 0 && doubtful.length < MOST_GLUED_WORDS;
      length = gluedWord(text, core, side)
    ) {
      const start = side === 'start' ? core.start : core.end - length;
      const word = text.slice(start, start + length).replace(/^[-+_/]+|[-_/]+$/g, '');
      const end = start + length;
      doubtful.unshift({ start, dataEnd: end, end, gap: GLUE, text: word, lead: dataLead(word, alphabet) });
      core[side] = side === 'start' ? end : start;
    }
  }
}

/** Takes in spaces between a value and its quotes, its name or the text's end, since they may have been plus signs. */
function withEdgeSpaces({ text, alphabet }: Search, { start, end }: Span): Span {
  if (!isBase64(alphabet)) return { start, end };
  const before = /(?<=^|["']|\w=) {1,2}$/.exec(text.slice(Math.max(0, start - 8), start));
  const after =
    text[end - 1] === '=' ? null : /^ {1,2}(?=\r?\n?$|["'&]| \w+=)/.exec(text.slice(end, end + KEPT));
  return { start: start - (before?.[0].length ?? 0), end: end + (after?.[0].length ?? 0) };
}

/** Takes whole groups out of the middle of a long value, between characters where the payload is UTF-8. */
function shorten(written: string, alphabet: Alphabet): string {
  if (written.length < 4 * KEPT) return written;
  const [{ characters, plusSigns, isUneven }] = readingsOf(written, alphabet);
  const cutNear = (wanted: number) => {
    let at = wanted - (wanted % alphabet.groupSize);
    const startsInCharacter = () =>
      (valuesOf(alphabet)[characters.charCodeAt(at)] ?? 0) >> (alphabet.bitsPerCharacter - 2) === 2;
    for (let tries = 0; tries < 4 && startsInCharacter(); tries++) at += alphabet.groupSize;
    return at;
  };
  const [headEnd, tailStart] = [cutNear(KEPT), cutNear(characters.length - 2 * KEPT)];
  const kept =
    characters.length < 4 * KEPT ? characters : characters.slice(0, headEnd) + characters.slice(tailStart);
  // Its spaces are put back, since they vouch for those beside it.
  if (plusSigns) return written.includes('+') ? kept : kept.replaceAll('+', ' ');
  return !isUneven && written[4] === ' ' ? kept.replace(/.{4}(?!$)/g, '$& ') : kept;
}
