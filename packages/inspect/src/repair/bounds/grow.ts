import { BOUNDS, GAPS } from '../../scoring/weights.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import type { Alphabet } from '../../text/alphabets.ts';
import { type EvenGroups, type Gap, gapWordBits, judgeGap } from './gaps.ts';
import { isNeverData, type Run, runsAfter, runsBefore, type Span, take } from './runs.ts';
import { areListed, areSeparate, type Expectation } from './separate-values.ts';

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
export function growValue(search: BoundsSearch, core: Run, mayRegrow = true): RoughValue {
  const { text, alphabet } = search;
  const even = evenGroupsAt(search, core);
  const lead = dataLead(text, core.start, core.dataEnd, alphabet);
  const right = walk(search, core, 1, even);
  // The run that a value grows from is beyond doubt, so a weak one gives way to a better one that it leads to.
  if (mayRegrow && lead < 2 * BOUNDS.sure && right.strongest.lead > lead) {
    return growValue(search, right.strongest.run, false);
  }
  const left = walk(search, core, -1, even);
  return {
    start: left.sure.start,
    end: right.sure.end,
    lead: lead + left.lead + right.lead,
    core,
    before: left.doubtful,
    after: right.doubtful,
  };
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

/** Goes outward run by run. Runs stay doubtful until together they are clearly data, or clearly not. */
function walk(search: BoundsSearch, core: Run, direction: 1 | -1, even?: EvenGroups) {
  const { text, alphabet, floor } = search;
  let [sure, last] = [core, core];
  let doubtful: Neighbour[] = [];
  let [lead, doubtfulLead] = [0, 0];
  let strongest = { run: core, lead: -Infinity };
  for (const run of direction > 0
    ? runsAfter(text, core.end, alphabet)
    : runsBefore(text, core.start, alphabet)) {
    if (run.start < floor || isNeverData(text, run)) break;
    const inOrder = (inner: Run): [Run, Run] => (direction > 0 ? [inner, run] : [run, inner]);
    const pair = inOrder(last);
    const gap = judgeGap(text, ...pair, alphabet, even);
    if (!gap) break;
    const runLead = dataLead(text, run.start, run.dataEnd, alphabet);
    const followsPadding = direction > 0 && isPadded(last);
    if (search.expectation === 'many' && gap.kind === 'line' && areListed(text, pair, gap, alphabet)) break;
    // Pieces that are joined have no words between them.
    if (doubtful.at(-1)?.gap.kind === 'space' && gap.bits > 0 && isPadded(inOrder(sure)[0])) break;
    // Any words in between are passed over, since they say nothing of how two pieces of data relate.
    const divide = { gap: doubtful[0]?.gap ?? gap, hasWords: doubtful.length > 0 };
    const isData = runLead > BOUNDS.sure || (followsPadding && last === sure);
    if (isData && areSeparate(text, inOrder(sure), divide, alphabet, search.expectation)) break;

    if (alphabet.caseless && differInCase(text, core, run)) gap.bits += GAPS.otherCase;
    if (followsPadding && run.start < run.dataEnd) {
      if (!isPadded(run)) gap.bits += GAPS.unpaddedPiece;
      if (gap.kind === 'none') gap.boundBits = BOUNDS.afterPadding;
    }
    last = run;
    doubtful.push({ ...run, gap });
    doubtfulLead += runLead + gapWordBits(text.slice(pair[0].end, pair[1].start)) - gap.bits;
    if (doubtfulLead > BOUNDS.sure) {
      [sure, doubtful] = [run, []];
      [lead, doubtfulLead] = [lead + doubtfulLead, 0];
      if (runLead > strongest.lead) strongest = { run, lead: runLead };
    } else if (doubtfulLead < -BOUNDS.hopeless || doubtful.length >= MOST_NEIGHBOURS) break;
  }
  return { sure, doubtful, strongest, lead: lead + Math.max(0, doubtfulLead) };
}

const isPadded = ({ start, dataEnd, end }: Run) => start < dataEnd && dataEnd < end;

function differInCase(text: string, one: Run, other: Run): boolean {
  const [first = '', second = ''] = [one, other].map(({ start, end }) =>
    text.slice(start, Math.min(end, start + 32)).replace(/^0x/i, ''),
  );
  const isOnly = (letters: RegExp, others: RegExp) =>
    letters.test(first) && !others.test(first) && others.test(second);
  return isOnly(/[A-Z]/, /[a-z]/) || isOnly(/[a-z]/, /[A-Z]/);
}
