import { typedBits } from '../../scoring/typed-text.ts';
import { BOUNDS, GAPS } from '../../scoring/weights.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import type { Alphabet } from '../../text/alphabets.ts';
import { type Gap, judgeGap } from './gaps.ts';
import { isNeverData, type Run, runsAfter, runsBefore, type Span } from './runs.ts';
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
}

const MOST_NEIGHBOURS = 8;

/** Grows a run that looks like data into the value that it is part of, over line breaks, spaces and damage. */
export function growValue(search: BoundsSearch, core: Run): RoughValue {
  const { text, alphabet } = search;
  const right = walk(search, core, runsAfter(text, core.end, alphabet), 1);
  const left = walk(search, core, runsBefore(text, core.start, alphabet), -1, right.firstGap);
  return {
    start: left.sure.start,
    end: right.sure.end,
    lead: dataLead(text, core.start, core.dataEnd, alphabet) + left.lead + right.lead,
    before: left.doubtful,
    after: right.doubtful,
  };
}

function walk(search: BoundsSearch, core: Run, runs: Iterable<Run>, direction: 1 | -1, knownGap?: string) {
  const { text, alphabet, expectation, floor } = search;
  let [sure, last] = [core, core];
  let doubtful: Neighbour[] = [];
  let [lead, doubtfulLead] = [0, 0];
  let firstGap = knownGap;
  for (const run of runs) {
    if (run.start < floor || isNeverData(text, run)) break;
    const pair: [Run, Run] = direction > 0 ? [last, run] : [run, last];
    const between = text.slice(pair[0].end, pair[1].start);
    const width = core.end - core.start;
    if (run.end - run.start === width && !between.includes('\n')) firstGap ??= between;
    const typical = firstGap === undefined ? undefined : { gap: firstGap, width };
    const gap = judgeGap(text, ...pair, alphabet, typical);
    if (!gap) break;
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
  return { sure, doubtful, lead: lead + Math.max(0, doubtfulLead), firstGap };
}
