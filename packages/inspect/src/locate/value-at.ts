import type { Place, Span } from '../model/finding.ts';
import { judge } from '../scoring/evidence.ts';
import { EVIDENCE } from '../scoring/weights.ts';
import { dataLead } from '../scoring/word-cost.ts';
import { isBase64 } from '../text/alphabets.ts';
import { type Settled, settle } from './bounds.ts';
import type { Candidate, Search } from './candidate.ts';
import { uncertain } from './doubt.ts';
import { withDamagedEdges } from './edges.ts';
import { GLUE } from './gaps.ts';
import { linesAt } from './lines.ts';
import { gluedWord } from './plain-value.ts';
import { isInGroups, type Reach, reach } from './reach.ts';
import { nextRun, type Run } from './runs.ts';

const MOST_GLUED_WORDS = 12;

export interface Bounded extends Settled {
  linePrefixes?: Place[];
  /** The part of it that is not a damaged edge. */
  data?: Span;
}

/**
 * The bounds of the value that a run is part of. Undefined where a better run follows, from which it will be found.
 * Without a `lead` the run is declared to be the start of a value.
 */
export function boundsAround(search: Search, run: Run, lead = Infinity): Bounded | undefined {
  const { text, alphabet } = search;
  const { wrapped, isRow } = linesAt(search, run);
  const first = wrapped ? { ...run, start: wrapped.start } : run;
  const last = (wrapped && nextRun(text, wrapped.end, -1, alphabet)) || run;
  const start = { lead, isWrapped: !!wrapped, isRow, isGrouped: !wrapped && isInGroups(search, run) };
  // A prefix is known not to be data, so what stands beside such lines is not either.
  const alone = (sure: Run): Reach => ({ sure, doubtful: [], spaces: 0 });
  const isPrefixed = !!wrapped?.prefixes.length;
  const after = isPrefixed ? alone(last) : reach(search, { ...start, run: last }, 1);
  const before =
    isPrefixed || lead === Infinity ? alone(first) : after && reach(search, { ...start, run: first }, -1);
  if (!before || !after) return undefined;
  if (isBase64(alphabet) && !wrapped && !start.isGrouped && before.sure === after.sure && lead !== Infinity)
    splitGluedWords(search, before, after);

  const settled = settle(search, before, after);
  const bounds = { ...settled, ...withDamagedEdges(text, settled, alphabet), data: settled };
  if (!wrapped || !isPrefixed) return bounds;
  const hint =
    'They are as wide as wrapped lines are. If each is a value of its own, decode them one by one.';
  const doubt = wrapped.isGuess
    ? uncertain(wrapped, 'Joined lines that may be separate values', hint)
    : undefined;
  return { start: wrapped.start, end: bounds.end, linePrefixes: wrapped.prefixes, doubt };
}

/** Makes doubtful neighbours of what looks like words at the two ends of a run, as in a URL's path. */
function splitGluedWords({ text, alphabet }: Search, before: Reach, after: Reach): void {
  const core = { ...before.sure };
  const piece = (start: number, end: number) => {
    const lead = dataLead(text.slice(start, end).replace(/^[-+_/]+|[-_/]+$/g, ''), alphabet);
    return { start, dataEnd: end, end, gap: GLUE, lead };
  };
  for (
    let count = 0, length = gluedWord(text, core, 'start');
    length > 0 && count < MOST_GLUED_WORDS;
    count++
  ) {
    before.doubtful.unshift(piece(core.start, core.start + length));
    core.start += length;
    length = gluedWord(text, core, 'start');
  }
  for (
    let count = 0, length = gluedWord(text, core, 'end');
    length > 0 && count < MOST_GLUED_WORDS;
    count++
  ) {
    after.doubtful.unshift(piece(core.end - length, core.end));
    core.end -= length;
    length = gluedWord(text, core, 'end');
  }
  before.sure = after.sure = core;
}

/** Judges the value within some bounds. */
export function toCandidate({ text, alphabet, codec }: Search, bounds: Bounded): Candidate & Bounded {
  const data = withoutPrefixes(text, bounds.data ?? bounds, bounds.linePrefixes ?? []);
  const { evidence, lead } = judge(data, alphabet, !!codec);
  const isUrlSafe = isBase64(alphabet) && /[-_]/.test(data) && !/[+/ ]/.test(data);
  const candidate = { ...bounds, evidence, lead, codec: codec ?? (isUrlSafe ? 'base64url' : alphabet.codec) };
  // With nothing in its payload to go by, a value of unclear bounds is only a token.
  if (bounds.doubt)
    return evidence === 'shape' && bounds.doubt.severity === 'error'
      ? { ...candidate, evidence: 'random' }
      : candidate;
  const gap = /(?<=\S) +(?=\S)/.exec(data);
  if (evidence === 'content' && gap?.index !== undefined && gap.index % 4 !== 0) return candidate;
  const hasWordBeside =
    /\w $/.test(text.slice(Math.max(0, bounds.start - 2), bounds.start)) ||
    /^ \w/.test(text.slice(bounds.end, bounds.end + 2));
  const isGrouped = gap && data.startsWith(' ', 2 * gap.index + 1);
  if (!gap || isGrouped || !hasWordBeside || lead < EVIDENCE.wordLike) return candidate;
  const hint =
    'The words beside it are set apart by spaces too. If the pieces are separate things, keep only the one that you want.';
  return { ...candidate, doubt: uncertain(bounds, 'Joined pieces that may be separate values', hint) };
}

function withoutPrefixes(text: string, { start, end }: Span, prefixes: Place[]): string {
  const starts = [start, ...prefixes.map(({ offset, length }) => offset + length)];
  return starts.map((from, index) => text.slice(from, prefixes[index]?.offset ?? end)).join('');
}
