import { withDamagedEdges } from '../../repair/bounds/edges.ts';
import { growValue } from '../../repair/bounds/grow.ts';
import { readPrefixedLines } from '../../repair/bounds/prefixed-lines.ts';
import type { Run, Span } from '../../repair/bounds/runs.ts';
import { settleBounds } from '../../repair/bounds/settle.ts';
import { EVIDENCE } from '../../scoring/weights.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import { ALPHABETS, type Alphabet } from '../../text/alphabets.ts';
import { markerBefore } from '../../text/markers.ts';
import { evidenceFor } from './evidence.ts';
import type { TextValue } from './text-value.ts';

const { base64 } = ALPHABETS;

/** From this length on, a run that does not decode to text is still worth weighing. */
export const SHORTEST_RANDOM = 16;

/** A stretch that has been weighed. With no evidence it is words, and the search goes on after it. */
export type Weighed = Omit<TextValue, 'evidence'> & Partial<Pick<TextValue, 'evidence'>>;

/** Code has `base64-js` and `hex:true` too, so what follows a marker must look like data. */
export function markedValueAt(text: string, run: Run): TextValue | undefined {
  const marker = markerBefore(text, run.start);
  const alphabet = marker && ALPHABETS[marker.codec];
  if (!marker || !alphabet || run.end - run.start < 4) return undefined;
  if (
    dataLead(text, run.start, run.dataEnd, alphabet) <=
    (run.end > run.dataEnd ? -Infinity : EVIDENCE.promising)
  )
    return undefined;
  const digestBits = Number(/\d+/.exec(marker.text)?.[0].replace(/^1$/, '160'));
  if (marker.digest && run.dataEnd - run.start !== Math.ceil(digestBits / 6)) return undefined;
  if (
    run.end - run.start < SHORTEST_RANDOM &&
    !/(?:^|[\s="'])$/.test(text.slice(0, run.start - marker.text.length).slice(-1))
  )
    return undefined;
  const { end, codec } = marker.digest
    ? { ...run, codec: marker.codec }
    : boundedValue(text, run, alphabet, run.start, true);
  const declared = { codec: codec ?? marker.codec, by: `The marker "${marker.text}"` };
  return {
    start: run.start,
    end,
    codec,
    declared,
    evidence: 'declared',
    markerLength: marker.text.length,
    digest: marker.digest,
  };
}

/** The value that a promising run is part of. */
export function boundedValue(
  text: string,
  core: Run,
  alphabet: Alphabet,
  floor: number,
  isMarked = false,
): Weighed {
  const lines = prefixedLinesFrom(text, core);
  const search = { text, alphabet, expectation: 'many', floor } as const;
  const rough = lines ? undefined : growValue(search, core);
  // Settling takes long, and words beside a short run cannot make a value of it.
  const isShort = rough && rough.end - rough.start < SHORTEST_RANDOM;
  if (isShort && !isMarked && !evidenceFor(text.slice(rough.start, rough.end), alphabet)) return rough;
  const bounds = rough && settleBounds(search, rough);
  const span = lines ?? withDamagedEdges(text, bounds ?? core, alphabet);
  const data = lines?.data ?? text.slice(span.start, span.end);
  const evidence = evidenceFor(data, alphabet);
  const isUrlSafe = alphabet === base64 && /[-_]/.test(data) && !/[+/ ]/.test(data);
  return {
    start: span.start,
    end: span.end,
    codec: isUrlSafe ? 'base64url' : alphabet.codec,
    // With nothing in its payload to go by, a value of unclear bounds is only a token.
    evidence: evidence === 'shape' && bounds?.rival ? 'none' : evidence,
    rival: bounds?.rival,
  };
}

function prefixedLinesFrom(text: string, core: Run): (Span & { data: string }) | undefined {
  const above = text.slice(Math.max(0, core.start - 200), core.start);
  if (
    core.end - core.start < SHORTEST_RANDOM ||
    !/^[\w+/-]{0,32}[ \t]*\r?\n/.test(text.slice(core.end, core.end + 40))
  )
    return undefined;
  const lines = readPrefixedLines(text, core.start - above.length + above.lastIndexOf('\n') + 1);
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last || first.start > core.start || first.end < core.end) return undefined;
  // A diff's sign is a character of Base64 too, so only the first line's shows that the others are not data.
  const start = /^[+-]$/.test(first.shape) ? first.lineStart : first.start;
  return { start, end: last.end, data: lines.map(({ start, end }) => text.slice(start, end)).join('\n') };
}
