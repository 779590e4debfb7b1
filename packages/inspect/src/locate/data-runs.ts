import { hasAlphabet } from 'sextet';
import { EVIDENCE } from '../scoring/weights.ts';
import { dataLead, decodesToText } from '../scoring/word-cost.ts';
import { ALPHABETS, type Alphabet, isBase64 } from '../text/alphabets.ts';
import { DIGEST_LENGTHS } from '../text/digests.ts';
import { markerAt, markerBefore } from '../text/markers.ts';
import { matchAt, UUID } from '../text/patterns.ts';
import type { Candidate, Search, Wanted } from './candidate.ts';
import { isInTimestamp } from './reach.ts';
import { nextRun, type Run, runCharacters, widthOf } from './runs.ts';
import { boundsAround, toCandidate } from './value-at.ts';

const { base64, base32, hex } = ALPHABETS;

const [UPPER, DIGIT, OTHER, NOT_HEX, NOT_BASE32] = [1, 2, 4, 8, 16];
const EQUALS = 0x3d;
/** In a document, shorter runs count only with padding or a marker, and only if they decode to text. */
const SHORTEST = { run: 8, hex: 12, random: 16, marked: 4 };
/** Pairs of hex digits after a name or a quote. After an offset they are one row of a dump. */
const SPACED_HEX = /(?<=(?:[g-z_]["']?[:=] ?|["'[]))(?:[\da-f]{2} ){5}[\da-f]{2}/iy;
const PREFIXED_HEX = /0x[\da-f]+(?![\w+/-])/iy;

const tables = new Map<Alphabet, Uint8Array>();

function classesOf(alphabet: Alphabet): Uint8Array {
  const classOf = (character: string) => {
    const is = (pattern: RegExp, flag: number) => (pattern.test(character) ? flag : 0);
    return (
      is(/[A-Z]/, UPPER) | is(/\d/, DIGIT) | OTHER | is(/[^\da-f]/i, NOT_HEX) | is(/[^A-Z2-7]/, NOT_BASE32)
    );
  };
  const table =
    tables.get(alphabet) ??
    runCharacters(alphabet).map((is, code) => is && classOf(String.fromCharCode(code)));
  tables.set(alphabet, table);
  return table;
}

/** Finds the data between `from` and `to` that nothing but its looks or a marker vouches for. */
export function findDataRuns(
  text: string,
  from: number,
  to: number,
  wanted: Wanted,
  found: Candidate[],
): void {
  const named = wanted.codec && hasAlphabet(wanted.codec) ? ALPHABETS[wanted.codec] : undefined;
  const table = classesOf(named ?? base64);
  const { isClose = false } = wanted;
  let floor = from;
  for (let at = from; at < to; at++) {
    const start = at;
    let classes = 0;
    for (let code = text.charCodeAt(at); code < 128 && table[code] !== 0; code = text.charCodeAt(++at)) {
      classes |= table[code] ?? 0;
    }
    const length = at - start;
    if (length < 2 || at > to) continue;
    const next = text.charCodeAt(at);
    const isPair = length === 2 && next === 0x20 && !(classes & NOT_HEX);
    // Encoded text of any length has a capital or a digit, which most words lack.
    const isLong =
      length >= SHORTEST.run || next === EQUALS || (length >= SHORTEST.marked && text[start - 1] === ':');
    if (!(isClose ? named || classes & (UPPER | DIGIT) : isPair || (isLong && classes & (UPPER | DIGIT))))
      continue;
    if (isPair && !isClose && !matchAt(SPACED_HEX, text, start)) continue;

    let end = at;
    while (text.charCodeAt(end) === EQUALS) end++;
    const search = { ...wanted, text, alphabet: named ?? base64, floor };
    const run = { start, dataEnd: at, end: search.alphabet.groups ? end : at };
    const value =
      markedValue(search, run) ??
      valueAt(search, run, named ? [named] : alphabetsFor(text, run, classes), isClose || isPair);
    if (!value || value.end > to) continue;
    // What looked like a value of its own may turn out to be the start of this one.
    while ((found.at(-1)?.end ?? 0) > value.start) found.pop();
    if (value.evidence || isClose) found.push(value);
    if (value.evidence || (value.lead ?? 0) > EVIDENCE.data) floor = value.end;
    at = Math.max(at, value.end - 1);
  }
}

function alphabetsFor(text: string, { start }: Run, classes: number): Alphabet[] {
  if (!(classes & NOT_HEX) || matchAt(PREFIXED_HEX, text, start)) return [hex, base64];
  return classes & NOT_BASE32 ? [base64] : [base32, base64];
}

/** The value that a run is part of, in the first alphabet in which there is evidence for it. */
function valueAt(search: Search, whole: Run, alphabets: Alphabet[], isClose: boolean): Candidate | undefined {
  const { text, codec } = search;
  const uuid = text[whole.start + 8] === '-' && UUID.test(matchAt(/[\w-]+/y, text, whole.start) ?? '');
  if (uuid)
    return {
      start: whole.start,
      end: whole.start + 36,
      codec: 'hex',
      evidence: 'random',
      lead: EVIDENCE.data,
    };
  if (isInTimestamp(text, whole)) return undefined;
  let weak: Candidate | undefined;
  for (const alphabet of alphabets) {
    const run = alphabet === hex ? { ...whole, end: whole.dataEnd } : whole;
    const written = text.slice(run.start, run.end);
    // The words of a path may outweigh a short value at its end.
    const last =
      isBase64(alphabet) && written.length < 256 ? written.slice(written.search(/[^/_-]*$/)) : written;
    if (
      !isClose &&
      !isPromising(text, run, written, alphabet) &&
      !(last !== written && isPromising(text, run, last, alphabet))
    )
      continue;
    const lead = Math.max(
      dataLead(written, alphabet),
      last === written || last.length < SHORTEST.run ? 0 : dataLead(last, alphabet),
    );
    const ends =
      alphabet.groups && run.end > run.dataEnd && !/[\w"']/.test(text.charAt(run.end)) ? EVIDENCE.padded : 0;
    if (lead + ends <= (isClose ? 0 : EVIDENCE.wordLike)) continue;
    const bounds = boundsAround({ ...search, alphabet }, run, lead + ends);
    const value = bounds && toCandidate({ ...search, alphabet }, bounds);
    if (value?.evidence || codec) return value;
    weak ??= value;
  }
  return weak;
}

/** A quick test that most words of a document fail. */
function isPromising(text: string, { dataEnd, end }: Run, written: string, alphabet: Alphabet): boolean {
  if (written.length >= SHORTEST.random) return true;
  const isPadded = end > dataEnd && !/[\w+/-]/.test(text.charAt(end));
  return (
    (isPadded || written.length >= (alphabet === hex ? SHORTEST.hex : SHORTEST.run)) &&
    decodesToText(written, alphabet)
  );
}

/** Code has `base64-js` and `hex:true` too, so what follows a marker must look like data. */
function markedValue(search: Search, whole: Run): Candidate | undefined {
  const { text, codec } = search;
  const inRun =
    text[whole.dataEnd] !== ':' &&
    !/[A-Za-z\d]/.test(text.charAt(whole.start - 1)) &&
    markerAt(text, whole.start);
  const marker =
    inRun || (/[-_:,}]/.test(text.charAt(whole.start - 1)) ? markerBefore(text, whole.start) : undefined);
  if (!marker || (codec && codec.slice(0, 6) !== marker.codec.slice(0, 6))) return undefined;
  const alphabet = ALPHABETS[marker.codec];
  const start = whole.start + (inRun ? marker.text.length : 0);
  const run = nextRun(text, start, 1, alphabet, 0);
  if (!run || widthOf(run) < SHORTEST.marked) return undefined;
  const isData = run.end > run.dataEnd || dataLead(text.slice(start, run.end), alphabet) > EVIDENCE.wordLike;
  const standsAlone =
    widthOf(run) >= SHORTEST.random || /^[\s="']?$/.test(text.charAt(start - marker.text.length - 1));
  const digestLength = marker.digest && Math.ceil(((DIGEST_LENGTHS[marker.digest] ?? 0) * 4) / 3);
  if (!isData || !standsAlone || (digestLength && run.dataEnd - start !== digestLength)) return undefined;

  const marked = { ...search, alphabet, floor: start };
  const value = toCandidate(marked, (!marker.digest && boundsAround(marked, run)) || run);
  return {
    ...value,
    evidence: 'declared',
    declared: { codec: value.codec ?? marker.codec, by: `The marker "${marker.text}"` },
    marker: { offset: start - marker.text.length, length: marker.text.length },
    digest: marker.digest,
  };
}
