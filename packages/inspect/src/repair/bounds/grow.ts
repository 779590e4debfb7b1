import { typedBits } from '../../scoring/typed-text.ts';
import { BOUNDS, GAPS } from '../../scoring/weights.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import type { Alphabet } from '../../text/alphabets.ts';
import { type EvenGroups, type Gap, judgeGap } from './gaps.ts';
import { isNeverData, type Run, runsAfter, runsBefore, type Span, take } from './runs.ts';
import { areSeparate, type Expectation } from './separate-values.ts';

/** A run beside a value that may be its start or end, or may be a word. */
export interface Neighbour extends Run {
  /** The gap on the side of the value. */
  gap: Gap;
}

/** The part of a value that is beyond doubt, and the doubtful runs on each side of it, the nearest first. */
export interface RoughValue extends Span {
  /** By how many bits it is better explained as data than as words. */
  lead: number;
  /** The run that it grew from. */
  core: Run;
  before: Neighbour[];
  after: Neighbour[];
}

/** Where and for what the search is made. */
export interface BoundsSearch {
  text: string;
  alphabet: Alphabet;
  expectation: Expectation;
  /** Where the value before this one ends. */
  floor: number;
  /** Whether the text came out of quotes or a wrapper, which seldom hold words beside a value. */
  isEnclosed?: boolean;
}

const MOST_NEIGHBOURS = 8;

/** Grows a run that looks like data into the value that it is part of, over line breaks, spaces and damage. */
export function growValue(search: BoundsSearch, seed: Run): RoughValue {
  const { text, alphabet } = search;
  const core = strongestNear(search, seed);
  const even = evenGroupsAt(search, core);
  const right = walk(search, core, runsAfter(text, core.end, alphabet), 1, even);
  const left = walk(search, core, runsBefore(text, core.start, alphabet), -1, even);
  return {
    start: left.sure.start,
    end: right.sure.end,
    lead: dataLead(text, core.start, core.dataEnd, alphabet) + left.lead + right.lead,
    core,
    before: left.doubtful,
    after: right.doubtful,
  };
}

/** The run that a value grows from is beyond doubt. So a weak one gives way to a far better one that it leads to. */
function strongestNear(search: BoundsSearch, seed: Run): Run {
  const { text, alphabet } = search;
  const lead = dataLead(text, seed.start, seed.dataEnd, alphabet);
  if (lead > 2 * BOUNDS.sure) return seed;
  const { sure } = walk(search, seed, take(runsAfter(text, seed.end, alphabet), MOST_NEIGHBOURS), 1);
  let [best, bestLead] = [seed, lead];
  for (const run of take(runsAfter(text, seed.end, alphabet), MOST_NEIGHBOURS)) {
    const runLead = run.end <= sure.end ? dataLead(text, run.start, run.dataEnd, alphabet) : -Infinity;
    if (runLead > bestLead) [best, bestLead] = [run, runLead];
  }
  return best;
}

function evenGroupsAt({ text, alphabet }: BoundsSearch, core: Run): EvenGroups | undefined {
  const width = core.end - core.start;
  for (const runs of [runsAfter(text, core.end, alphabet), runsBefore(text, core.start, alphabet)]) {
    const [run] = take(runs, 1);
    const gap = run && text.slice(Math.min(run.end, core.end), Math.max(run.start, core.start));
    if (run && gap && run.end - run.start === width && !gap.includes('\n')) return { gap, width };
  }
  return undefined;
}

function walk(search: BoundsSearch, core: Run, runs: Iterable<Run>, direction: 1 | -1, even?: EvenGroups) {
  const { text, alphabet, expectation, floor } = search;
  let [sure, last] = [core, core];
  let doubtful: Neighbour[] = [];
  let [lead, doubtfulLead] = [0, 0];
  for (const run of runs) {
    if (run.start < floor || isNeverData(text, run)) break;
    const pair: [Run, Run] = direction > 0 ? [last, run] : [run, last];
    const between = text.slice(pair[0].end, pair[1].start);
    const gap = judgeGap(text, ...pair, alphabet, even);
    if (!gap) break;
    if (alphabet.caseless && differInCase(text, core, run)) gap.bits += GAPS.otherCase;
    const runLead = dataLead(text, run.start, run.dataEnd, alphabet);
    // Any words in between are passed over, since they say nothing of how the two pieces of data relate.
    const pieces: [Run, Run] = direction > 0 ? [sure, run] : [run, sure];
    const isData = runLead > BOUNDS.sure || (direction > 0 && last.end > last.dataEnd);
    if (
      isData &&
      areSeparate(text, last.end > last.dataEnd && direction > 0 ? pair : pieces, gap, alphabet, expectation)
    )
      break;
    if (direction > 0 && last.end > last.dataEnd && run.start < run.dataEnd) {
      gap.bits += run.end > run.dataEnd ? 0 : GAPS.unpaddedPiece;
      if (between === '') gap.boundBits = BOUNDS.afterPadding;
    }
    last = run;
    doubtful.push({ ...run, gap });
    doubtfulLead += runLead + Math.min(typedBits(between), 6) - gap.bits;
    if (doubtfulLead > BOUNDS.sure) {
      [sure, doubtful] = [run, []];
      [lead, doubtfulLead] = [lead + doubtfulLead, 0];
    } else if (doubtfulLead < -BOUNDS.hopeless || doubtful.length >= MOST_NEIGHBOURS) break;
  }
  return { sure, doubtful, lead: lead + Math.max(0, doubtfulLead) };
}

function differInCase(text: string, one: Run, other: Run): boolean {
  const [first = '', second = ''] = [one, other].map(({ start, end }) =>
    text.slice(start, Math.min(end, start + 32)).replace(/^0x/i, ''),
  );
  const isOnly = (letters: RegExp, others: RegExp) =>
    letters.test(first) && !others.test(first) && others.test(second);
  return isOnly(/[A-Z]/, /[a-z]/) || isOnly(/[a-z]/, /[A-Z]/);
}
