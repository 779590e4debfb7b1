import { readingCost } from '../../scoring/reading-cost.ts';
import { countNonText, looseBytes, valuesOf } from '../../scoring/text-probe.ts';
import { BOUNDS, ENDINGS_AT_BOUNDS, EVIDENCE, GAPS } from '../../scoring/weights.ts';
import { wordBits } from '../../scoring/word-cost.ts';
import type { Alphabet } from '../../text/alphabets.ts';
import { type Gap, gapWordBits } from './gaps.ts';
import type { BoundsSearch, Neighbour, RoughValue } from './grow.ts';
import type { Span } from './runs.ts';

/** Where a value most likely starts and ends. */
export interface ValueBounds extends Span {
  /** Other bounds that are about as likely, and give other bytes. */
  rival?: Span;
  /** How much likelier these bounds are than taking in every doubtful run. */
  lead: number;
}

/** One place where the value may start or end. */
interface Bound {
  offset: number;
  /** What it adds to the part that is beyond doubt, as written. */
  added: string;
  gaps: Gap[];
  /** The cost of the gaps that it takes in and of the words that it leaves out. */
  bits: number;
}

/** About how many characters are kept at each end of a long value for weighing it. */
const KEPT = 48;
const MOST_BOUNDS = 3;

/** Chooses among the doubtful runs: by how word-like they are, and by the payload and ending that they give. */
export function settleBounds(search: BoundsSearch, rough: RoughValue): ValueBounds {
  const { start, end, before, after } = rough;
  if (before.length + after.length === 0) return { start, end, lead: 0 };
  const { text, alphabet } = search;
  const core = text.slice(start, end);
  const middles = FILLINGS.map((fill) => shorten(fill(core, alphabet), alphabet));
  const wasText = middles.some((body) => givesCleanText(body, alphabet));
  const lostPlusSigns = /\S \S/.test(core);
  const ends = boundsOf(search, end, after, 1, lostPlusSigns);
  const choices = boundsOf(search, start, before, -1, lostPlusSigns).flatMap((first) =>
    ends.map((last) => {
      const gaps = [...first.gaps, ...last.gaps];
      const isDamaged = gaps.some(
        ({ kind }) => kind === 'damage' || kind === 'delimiter' || kind === 'omission',
      );
      const spaces = gaps.filter(({ bits, kind }) => kind === 'space' && bits === GAPS.space).length;
      const fillings =
        gaps.every(({ kind }) => kind === 'none' || kind === 'line') && middles[0] === middles[1]
          ? FILLINGS.slice(0, 1)
          : FILLINGS;
      const readings = fillings.map((fill, index) => {
        const parts = [fill(first.added, alphabet), middles[index], fill(last.added, alphabet)];
        const body = parts.join('');
        const { bits, readable } = readingCost(body, alphabet, ENDINGS_AT_BOUNDS);
        const stray = index === 0 ? spaces * (GAPS.straySpace - GAPS.space) : 0;
        const spoils =
          wasText && !gaps.some(({ kind }) => kind === 'damage') && !givesCleanText(body, alphabet);
        return { body, readable, bits: bits + stray + (spoils ? BOUNDS.spoiledText : 0) };
      });
      const cheapest = readings.reduce((best, reading) => (reading.bits < best.bits ? reading : best));
      return {
        first,
        last,
        ...cheapest,
        bits: cheapest.bits + first.bits + last.bits,
        readable: cheapest.readable && !isDamaged,
      };
    }),
  );
  const widest = choices.at(-1)?.bits ?? 0;
  const [best, ...others] = choices.sort((one, other) => one.bits - other.bits);
  if (!best) return { start, end, lead: 0 };
  const dataOf = ({ body }: typeof best) => body.replaceAll('=', '');
  const rival = others.find(
    (other) => other.readable && other.bits < best.bits + BOUNDS.decisive && dataOf(other) !== dataOf(best),
  );
  const spanOf = ({ first, last }: typeof best) => ({ start: first.offset, end: last.offset });
  return {
    ...spanOf(best),
    rival: rival && best.readable ? spanOf(rival) : undefined,
    lead: widest - best.bits,
  };
}

function givesCleanText(body: string, alphabet: Alphabet): boolean {
  const { bytes } = looseBytes(body, alphabet);
  const { invalid, controls } = countNonText(bytes);
  return bytes.length > 1 && invalid + controls === 0;
}

function boundsOf(
  { text, alphabet, isEnclosed }: BoundsSearch,
  edge: number,
  runs: Neighbour[],
  direction: 1 | -1,
  lostPlusSigns: boolean,
): Bound[] {
  const outerOf = (run: Neighbour) => (direction > 0 ? run.end : run.start);
  const between = (one: number, other: number) => text.slice(Math.min(one, other), Math.max(one, other));
  const outermost = runs.at(-1) ? outerOf(runs.at(-1) as Neighbour) : edge;
  const beyond =
    direction > 0 ? text.slice(outermost, outermost + 256) : text.slice(0, outermost).slice(-256);
  const hasMore = /\S/.test(beyond);

  const asWords = runs.map((run, index) => {
    const inner = index === 0 ? edge : outerOf(runs[index - 1] as Neighbour);
    const gap = between(inner, direction > 0 ? run.start : run.end);
    const endsName = run.end - run.dataEnd === 1 && (direction < 0 || /[\w"']/.test(text.charAt(run.end)));
    const signs = run.end === run.dataEnd ? 0 : endsName ? BOUNDS.nameSign : BOUNDS.otherSign;
    // A lone sign before a space is a bullet, and two hyphens before a word start a flag.
    if (run.end - run.start <= 2 && /^(?:[-+] |--[a-z])/.test(text.slice(run.start, run.start + 3)))
      return BOUNDS.nameSign;
    const short = run.end === run.dataEnd && run.end - run.start <= 2 ? BOUNDS.shortWord : 0;
    return wordBits(text.slice(run.start, run.dataEnd), alphabet) + short + signs + gapWordBits(gap);
  });
  const asData = runs.map(({ start, dataEnd, gap }) => {
    const characters = text.slice(start, dataEnd).replace(/^0x/i, '');
    const isFree = lostPlusSigns && gap.kind === 'space' && gap.bits === GAPS.space;
    return (
      (isFree ? 0 : gap.bits) + (characters.match(alphabet.foreign)?.length ?? 0) * EVIDENCE.foreignCharacter
    );
  });
  const sum = (costs: number[]) => costs.reduce((total, bits) => total + bits, 0);

  const bounds = [edge, ...runs.map(outerOf)].map((offset, taken) => {
    const added = between(edge, offset);
    const cutAt = runs[taken]?.gap;
    const splitsLine = cutAt && cutAt.kind !== 'line' && added.includes('\n');
    const bits =
      sum(asData.slice(0, taken)) +
      sum(asWords.slice(taken)) +
      (cutAt || hasMore ? BOUNDS.surroundings + (isEnclosed || lostPlusSigns ? BOUNDS.enclosed : 0) : 0) +
      (cutAt?.boundBits ?? 0) +
      (splitsLine ? BOUNDS.insideOtherLine : 0);
    return { offset, added, bits, gaps: runs.slice(0, taken).map(({ gap }) => gap) };
  });
  // Each pair of bounds must be weighed, so only the likeliest go on, with the narrowest and the widest.
  const roughBits = ({ bits, added }: Bound) => bits + added.length * alphabet.bitsPerCharacter;
  const likeliest = [...bounds].sort((one, other) => roughBits(one) - roughBits(other)).slice(0, MOST_BOUNDS);
  return bounds.filter(
    (bound) => likeliest.includes(bound) || bound === bounds[0] || bound === bounds.at(-1),
  );
}

/** A space or a foreign character either was added, or has taken the place of a character. */
const FILLINGS = [fillWith(false), fillWith(true)];

function fillWith(replaces: boolean) {
  return (text: string, { foreign, codec, bitsPerCharacter }: Alphabet): string => {
    const unwrapped = text.replace(/["'][^"'\w]{0,200}["']|\\?\r?\n[ \t]*/g, (found) =>
      bitsPerCharacter > 6 && !found.includes('\n') ? found : '',
    );
    if (codec === 'hex') return unwrapped.replace(/0x|[\s:,;-]/gi, '').replace(foreign, replaces ? '2' : '');
    const spaces = replaces && bitsPerCharacter === 6 ? '+' : '';
    return unwrapped.replace(foreign, replaces ? 'B' : '').replace(/\s/g, spaces);
  };
}

/** Takes whole groups out of the middle, between characters where the payload is UTF-8. */
function shorten(body: string, alphabet: Alphabet): string {
  if (body.length < 4 * KEPT) return body;
  const startsInCharacter = (at: number) =>
    (valuesOf(alphabet)[body.charCodeAt(at)] ?? 0) >> (alphabet.bitsPerCharacter - 2) === 2;
  const size = alphabet.groups?.size ?? (alphabet.codec === 'hex' ? 2 : 5);
  const cutNear = (wanted: number) => {
    let at = wanted - (wanted % size);
    for (let tries = 0; tries < 4 && startsInCharacter(at); tries++) at += size;
    return at;
  };
  return body.slice(0, cutNear(KEPT)) + body.slice(cutNear(body.length - 2 * KEPT));
}
