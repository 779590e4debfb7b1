import type { Place, Span } from '../model/finding.ts';
import { judge } from '../scoring/evidence.ts';
import { charactersOf } from '../scoring/reading-cost.ts';
import { EVIDENCE } from '../scoring/weights.ts';
import { dataLead, decodesToText } from '../scoring/word-cost.ts';
import {
  ALPHABETS,
  type Alphabet,
  alphabetOf,
  areTwins,
  codecAsWritten,
  isBase64,
} from '../text/alphabets.ts';
import { DIGEST_LENGTHS, isDigestLength } from '../text/digests.ts';
import { markerAt, markerBefore } from '../text/markers.ts';
import { matchAt, UUID } from '../text/patterns.ts';
import { blockAt } from './blocks.ts';
import { boundsAround } from './bounds.ts';
import type { Candidate, Search, Wanted } from './candidate.ts';
import { withDamagedEdges } from './edges.ts';
import { groupsEnd, isWorthALook, nextTrace, SHORTEST } from './first-look.ts';
import { reach } from './reach.ts';
import {
  DIGIT,
  isInTimestamp,
  NOT_BASE32,
  NOT_HEX,
  nextRun,
  type Run,
  runCharacters,
  UPPER,
  widthOf,
} from './runs.ts';

const { base64, base32, hex } = ALPHABETS;

const [HEX_FIRST, BASE32_FIRST, ONLY_BASE64] = [[hex, base64], [base32, base64], [base64]];
/** Where more hex follows, it may be a line or a group of a longer value. */
const HASH = /[\da-f]{32,128}(?![\w+/-]|[^\r\n]{0,2}\s+(?:\S{0,40} )?[\da-f]{2,}(?!\S))/iy;
const PREFIXED_HEX = /0x[\da-f]+(?![\w+/-])/iy;

const SAMPLE_LENGTH = 256;
/** After an offset, groups of hex digits are only one row of a dump. */
const DUMP_OFFSET = /(?:^|\s)(?:0x)?[\da-f]{4,8}(?:: | {2,})\s*$/i;

/** Finds the data between `from` and `to` that nothing but its looks or a marker vouches for. */
export function findDataRuns(
  text: string,
  from: number,
  to: number,
  wanted: Wanted,
  found: Candidate[],
): void {
  const named = wanted.codec && alphabetOf(wanted.codec);
  const alphabet = named ?? base64;
  const table = runCharacters(alphabet);
  let floor = from;
  for (let at = from; at < to; at++) {
    if (!wanted.isClose && alphabet.isAlphanumeric) at = nextTrace(text, at, table);
    const start = at;
    let classes = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const kind = code < 128 ? (table[code] as number) : 0;
      if (kind === 0) break;
      classes |= kind;
    }
    const length = at - start;
    // Encoded text of any length has a capital or a digit, which most words lack.
    const isWordLike = classes & NOT_HEX && !(classes & (UPPER | DIGIT)) && !(wanted.isClose && named);
    if (length < 2 || (isWordLike && !wanted.isClose) || at > to) continue;
    const isHex = !(classes & NOT_HEX) || (text[start + 1] === 'x' && matchAt(PREFIXED_HEX, text, start));
    const alphabets = named ? [named] : isHex ? HEX_FIRST : classes & NOT_BASE32 ? ONLY_BASE64 : BASE32_FIRST;
    const isWorthIt = wanted.isClose
      ? (length > 2 || isHex || text[at] === '=') &&
        (!isWordLike || groupsEnd(text, start, at, alphabet, SHORTEST.random) > at)
      : isWorthALook(text, start, at, classes, alphabets);
    if (!isWorthIt) continue;

    const search = { text, alphabet, floor, ...wanted };
    const run = nextRun(text, start, 1, alphabet) as Run;
    const value = markedValue(search, run) ?? valueAt(search, run, alphabets);
    if (!value || value.end > to) continue;
    // What looked like a value of its own may turn out to be the start of this one.
    while ((found.at(-1)?.end ?? 0) > value.start) found.pop();
    if (value.evidence || wanted.isClose) found.push(value);
    if (value.evidence || (value.lead ?? 0) > EVIDENCE.data) floor = value.end;
    at = Math.max(at, value.end - 1);
  }
}

/** The value that a run is part of, in the first alphabet in which there is evidence for it. */
function valueAt(general: Search, whole: Run, alphabets: Alphabet[]): Candidate | undefined {
  const { text, isClose } = general;
  const idLength = lengthOfId(general, whole, alphabets[0]);
  if (idLength)
    return {
      start: whole.start,
      end: whole.start + idLength,
      codec: 'hex',
      evidence: 'random',
      lead: EVIDENCE.data,
    };
  if (isInTimestamp(text, whole)) return undefined;
  let weak: Candidate | undefined;
  for (const alphabet of alphabets) {
    const isLong = !isClose && widthOf(whole) >= SHORTEST.random;
    const search = { ...general, alphabet };
    if (
      isLong &&
      promiseOf(
        search,
        text.slice(whole.start, Math.min(whole.end, whole.start + SAMPLE_LENGTH)),
        text.charAt(whole.end),
      ) <= 0
    )
      continue;
    const block = blockAt(search, alphabet.groups ? whole : { ...whole, end: whole.dataEnd });
    const span = { start: whole.start, end: block.last.end };
    if (
      alphabet === hex &&
      widthOf(whole) <= 4 &&
      !isClose &&
      DUMP_OFFSET.test(text.slice(Math.max(0, span.start - 16), span.start))
    )
      return span;
    const sample = text.slice(
      span.start,
      Math.min(block.linePrefixes ? whole.end : span.end, span.start + SAMPLE_LENGTH),
    );
    const lead = promiseOf(search, charactersOf(sample, alphabet), text.charAt(span.end));
    if (lead <= (isClose ? 0 : EVIDENCE.wordLike)) {
      // Starting again at each of its groups or lines would take quadratic time.
      if (span.end - whole.end > 4 * SAMPLE_LENGTH) weak ??= span;
      continue;
    }
    // A weak start gives way to a better run that it leads to, from which it is weighed as a neighbour.
    const limit = Math.max(lead, EVIDENCE.data);
    if (
      block.first === block.last &&
      lead < 2 * EVIDENCE.data &&
      reach(search, block, 1, limit).strongest > limit
    )
      continue;
    const value = judged(search, boundsAround(search, block));
    if (value.evidence) return value;
    weak ??= value;
  }
  return weak;
}

/** A UUID or a hash has its own bounds. Documents are full of them, so they are not weighed. */
function lengthOfId({ text, isClose }: Search, run: Run, alphabet?: Alphabet): number | undefined {
  if (text[run.start + 8] === '-') return UUID.exec(matchAt(/[\w-]+/y, text, run.start) ?? '')?.[0].length;
  const hash = !isClose && alphabet === hex && matchAt(HASH, text, run.start);
  return hash && isDigestLength(hash.length / 2) && !decodesToText(hash.slice(0, SHORTEST.random), hex)
    ? hash.length
    : undefined;
}

/** The lead of a block as data. In a document, a short one has none unless it decodes to text. */
function promiseOf({ alphabet, isClose }: Search, characters: string, next: string): number {
  const isPadded = !!alphabet.groups && characters.endsWith('=') && !/[\w"']/.test(next);
  // The words of a path may outweigh a short value at its end.
  const tail = isBase64(alphabet)
    ? characters.slice(Math.max(...['/', '_', '-'].map((sign) => characters.lastIndexOf(sign))) + 1)
    : characters;
  const isPromising = (part: string) =>
    isClose ||
    part.length >= SHORTEST.random ||
    ((isPadded || part.length >= SHORTEST.run) && decodesToText(part, alphabet));
  const parts = tail.length >= SHORTEST.run && tail !== characters ? [characters, tail] : [characters];
  return (
    Math.max(...parts.filter(isPromising).map((part) => dataLead(part, alphabet))) +
    (isPadded ? EVIDENCE.padded : 0)
  );
}

/** Adds the evidence for a value, and any damage that touches it. */
function judged({ text, alphabet, codec }: Search, bounds: Candidate): Candidate {
  const data = withoutPrefixes(text, bounds, bounds.linePrefixes ?? []);
  const { evidence, lead } = judge(data, alphabet, !!codec);
  return Object.assign({}, bounds, !bounds.linePrefixes && withDamagedEdges(text, bounds, alphabet), {
    codec: codec ?? codecAsWritten(data, alphabet),
    // With nothing in its payload to go by, a value of unclear bounds is only a token.
    evidence: evidence === 'shape' && bounds.doubt?.severity === 'error' ? 'random' : evidence,
    lead,
  });
}

function withoutPrefixes(text: string, { start, end }: Span, prefixes: Place[]): string {
  const starts = [start, ...prefixes.map(({ offset, length }) => offset + length)];
  return starts.map((from, index) => text.slice(from, prefixes[index]?.offset ?? end)).join('');
}

/** Code has `base64-js` and `hex:true` too, so what follows a marker must look like data. */
function markedValue(general: Search, whole: Run): Candidate | undefined {
  const { text, codec } = general;
  const inRun = text[whole.dataEnd] !== ':' && markerAt(text, whole.start);
  const marker = inRun || (/[-_:,}]/.test(text.charAt(whole.start - 1)) && markerBefore(text, whole.start));
  if (!marker || (codec && !areTwins(codec, marker.codec))) return undefined;
  const start = whole.start + (inRun ? marker.text.length : 0);
  const search = { ...general, alphabet: ALPHABETS[marker.codec], floor: start };
  const run = nextRun(text, start, 1, search.alphabet, 0);
  if (!run || widthOf(run) < SHORTEST.marked) return undefined;
  const offset = start - marker.text.length;
  const isData =
    run.end > run.dataEnd || dataLead(text.slice(start, run.end), search.alphabet) > EVIDENCE.wordLike;
  const standsAlone = widthOf(run) >= SHORTEST.random || /^[\s="']?$/.test(text.charAt(offset - 1));
  const digestLength = marker.digest && Math.ceil(((DIGEST_LENGTHS[marker.digest] ?? 0) * 4) / 3);
  if (!isData || !standsAlone || (digestLength && run.dataEnd - start !== digestLength)) return undefined;

  const value = judged(search, marker.digest ? run : boundsAround(search, blockAt(search, run), true));
  const declared = { codec: value.codec ?? marker.codec, by: `The marker "${marker.text}"` };
  return {
    ...value,
    evidence: 'declared',
    declared,
    marker: { offset, length: marker.text.length },
    digest: marker.digest,
  };
}
