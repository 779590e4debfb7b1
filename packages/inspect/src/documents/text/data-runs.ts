import { UUID } from '../../detect/evidence.ts';
import { withDamagedEdges } from '../../repair/bounds/edges.ts';
import { type Run, splitRun } from '../../repair/bounds/runs.ts';
import { decodesAsText } from '../../scoring/text-probe.ts';
import { EVIDENCE } from '../../scoring/weights.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import { ALPHABETS, type Alphabet } from '../../text/alphabets.ts';
import { markerBefore } from '../../text/markers.ts';
import { boundedValue, markedValueAt, SHORTEST_RANDOM, type Weighed } from './bounded-value.ts';
import { evidenceFor } from './evidence.ts';
import type { TextValue } from './text-value.ts';

const { base64, base32, hex } = ALPHABETS;

const [UPPER, LOWER, DIGIT, SIGN, NOT_HEX, NOT_BASE32] = [1, 2, 4, 8, 16, 32];
const EQUALS = 0x3d;

const CLASSES = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => {
  const is = (pattern: RegExp, flag: number) => (pattern.test(String.fromCharCode(code)) ? flag : 0);
  const kind = is(/[A-Z]/, UPPER) | is(/[a-z]/, LOWER) | is(/\d/, DIGIT) | is(/[+/_-]/, SIGN);
  return kind && kind | is(/[^\da-f]/i, NOT_HEX) | is(/[^A-Z2-7]/, NOT_BASE32);
});

/** Shorter runs count only with padding or a marker. */
const SHORTEST_RUN = 8;
/** Shorter hex that gives text is mostly a number. */
const SHORTEST_HEX = 12;
const UUID_LENGTH = 36;
const LONGEST_DIGEST = 128;
/** Pairs of hex digits after a name or a quote. After an offset they are one row of a dump. */
const SPACED_HEX =
  /(?<=(?:[g-z_]["']?[:=] ?|["'[]|Buffer ))(?:[\da-f]{2} ){5}[\da-f ]*(?<= [\da-f]{2})(?!\w)/iy;

const PREFIXED_HEX = /(?:0x|(?<=\\)x)[\da-f]+(?![\w+/-])/iy;

/** Finds the Base64, Base32 and hex between `from` and `to` that nothing but its looks or a marker vouches for. */
export function findDataRuns(text: string, from: number, to: number, found: TextValue[]): void {
  let floor = from;
  for (let at = from; at < to; at++) {
    const start = at;
    let classes = 0;
    for (let code = text.charCodeAt(at); code < 128 && CLASSES[code] !== 0; code = text.charCodeAt(++at)) {
      classes |= CLASSES[code] ?? 0;
    }
    const length = at - start;
    const next = text.charCodeAt(at);
    const isPair = length === 2 && next === 0x20 && !(classes & NOT_HEX);
    // Encoded text of any length has a capital or a digit, which most words lack.
    const mayBeData =
      (length >= SHORTEST_RUN ||
        (next === EQUALS && length > 1) ||
        (length >= 4 && text[start - 1] === ':')) &&
      classes & (UPPER | DIGIT);
    if (!(mayBeData || isPair) || at > to) continue;

    let end = at;
    while (text.charCodeAt(end) === EQUALS) end++;
    const value = isPair
      ? spacedHexAt(text, start)
      : valueAt(text, { start, dataEnd: at, end }, classes, floor);
    if (!value || value.end > to) continue;
    // What looked like a value of its own may turn out to be the start of this one.
    while ((found.at(-1)?.end ?? 0) > value.start) found.pop();
    if (value.evidence) found.push({ ...value, evidence: value.evidence });
    if (value.evidence && value.evidence !== 'none') floor = value.end;
    at = Math.max(at, value.end - 1);
  }
}

function spacedHexAt(text: string, start: number): Weighed | undefined {
  SPACED_HEX.lastIndex = start;
  const length = SPACED_HEX.exec(text)?.[0].length;
  if (!length) return undefined;
  const span = withDamagedEdges(text, { start, end: start + length }, hex);
  return { ...span, codec: 'hex', evidence: evidenceFor(text.slice(span.start, span.end), hex) };
}

function valueAt(text: string, whole: Run, classes: number, floor: number): Weighed | undefined {
  if (whole.end - whole.start === UUID_LENGTH && UUID.test(text.slice(whole.start, whole.end)))
    return { ...whole, codec: 'hex', evidence: 'none' };
  const pieces = classes & SIGN ? splitRun(text, whole, base64) : [whole];
  const longest = pieces.reduce((best, run) => (run.end - run.start > best.end - best.start ? run : best));
  const marked = pieces.find(
    ({ start }) => /[-_:}]/.test(text.charAt(start - 1)) && markerBefore(text, start),
  );
  const value = marked && markedValueAt(text, { ...whole, start: marked.start });
  if (value) return value;

  PREFIXED_HEX.lastIndex = whole.start;
  const own = pieces.length > 1 ? classesOf(text, longest) : classes;
  const isHex = !(own & NOT_HEX) || PREFIXED_HEX.test(text);
  const alphabets = isHex ? [hex, base64] : own & NOT_BASE32 ? [base64] : [base32, base64];
  for (const alphabet of alphabets) {
    const core = alphabet === hex ? hexDigitsOf(text, longest) : longest;
    const length = core.dataEnd - core.start;
    if (length < shortestRun(text, core, alphabet)) continue;
    const isText = decodesAsText(text, core.start, Math.min(core.dataEnd, core.start + 24), alphabet);
    if (!isText && (length < SHORTEST_RANDOM || (alphabet === base64 && isHex))) continue;
    if (alphabet === hex && !isText && mayBeHash(text, core)) {
      return { ...core, codec: 'hex', evidence: evidenceFor(text.slice(core.start, core.end), hex) };
    }
    if (alphabet === hex || dataLead(text, core.start, core.dataEnd, alphabet) > EVIDENCE.promising) {
      return boundedValue(text, core, alphabet, floor);
    }
  }
  return undefined;
}

function shortestRun(text: string, { dataEnd, end }: Run, alphabet: Alphabet): number {
  if (alphabet === hex) return SHORTEST_HEX;
  const endsInPadding = end > dataEnd && !CLASSES[text.charCodeAt(end)];
  return endsInPadding ? 2 : SHORTEST_RUN;
}

/** Hashes are everywhere, and need no closer look. Compressed data does, and so does a line that may be wrapped. */
function mayBeHash(text: string, { start, end }: Run): boolean {
  const mayBeCompressed = /^(?:1f8b|78)/i.test(text.slice(start, start + 4));
  return end - start <= LONGEST_DIGEST && !mayBeCompressed && !/[\r\n]/.test(text.charAt(end));
}

function classesOf(text: string, { start, dataEnd }: Run): number {
  let classes = 0;
  for (let at = start; at < dataEnd; at++) classes |= CLASSES[text.charCodeAt(at)] ?? 0;
  return classes;
}

function hexDigitsOf(text: string, { start, dataEnd }: Run): Run {
  const prefix = /^0?x/i.exec(text.slice(start, start + 2))?.[0].length ?? 0;
  return { start: start + prefix, dataEnd, end: dataEnd };
}
