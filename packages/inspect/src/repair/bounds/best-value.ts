import { endingOf } from '../../scoring/reading-cost.ts';
import { decodesAsText, holdsText } from '../../scoring/text-probe.ts';
import { EVIDENCE } from '../../scoring/weights.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import type { Alphabet } from '../../text/alphabets.ts';
import { markerBefore } from '../../text/markers.ts';
import { type BoundsSearch, growValue, type RoughValue } from './grow.ts';
import { isNeverData, type Run, runsAfter, type Span } from './runs.ts';
import { settleBounds, type ValueBounds } from './settle.ts';

/** The stretch of a text that is most like a value, and any others that are too much like one to be dropped. */
export interface BestValue extends ValueBounds {
  others: Span[];
}

/** With this many values the outcome is clear, however many more there are. */
const ENOUGH_VALUES = 100;

/** Finds the value in a text that may have words around it. Undefined where nothing stands out as data. */
export function findBestValue(text: string, alphabet: Alphabet, isEnclosed = false): BestValue | undefined {
  const search: BoundsSearch = { text, alphabet, expectation: 'one', floor: 0, isEnclosed };
  const found: RoughValue[] = [];
  let words = 0;
  let strong = 0;
  for (let runs = runsAfter(text, 0, alphabet); strong < ENOUGH_VALUES; ) {
    const { value: run, done } = runs.next();
    if (done) break;
    const bonus = contextBits(text, run, run.end > run.dataEnd);
    if (
      run.start === run.dataEnd ||
      dataLead(text, run.start, run.dataEnd, alphabet) + bonus <= 0 ||
      isNeverData(text, run)
    ) {
      words++;
      continue;
    }
    const value = growValue(search, run);
    // What looked like a value of its own may turn out to be the start of this one.
    while ((found.at(-1)?.end ?? 0) > value.start) found.pop();
    value.lead += contextBits(text, value, text[value.end - 1] === '=');
    found.push(value);
    if (value.lead > EVIDENCE.rival) [search.floor, strong] = [value.end, strong + 1];
    runs = runsAfter(text, value.end, alphabet);
  }

  const isText = ({ start, end }: Span) => {
    const length = text.slice(start, Math.min(start + 24, end)).search(/=|$/);
    return length >= 7 && decodesAsText(text, start, start + length, alphabet);
  };
  const rank = (value: RoughValue) => value.lead * (isText(value) ? 8 : 1);
  const [best, ...rest] = found.sort((one, other) => rank(other) - rank(one));
  if (!best || best.lead < EVIDENCE.value + EVIDENCE.perDoubling * Math.log2(1 + words)) return undefined;

  // The value before it was out of reach, but may be its first piece.
  const open = { ...search, floor: 0 };
  const bounds = settleBounds(
    open,
    best.before.length === 0 && rest.length > 0 ? growValue(open, best.core, false) : best,
  );
  const isRival = (other: RoughValue) => {
    if (other.end > bounds.start && other.start < bounds.end) return false;
    const written = text.slice(other.start, Math.min(other.end, other.start + 256));
    if (alphabet.codec === 'hex' && /^0x/i.test(written) && /^0x/i.test(text.slice(best.start))) return true;
    if (
      /^[\w+/-]{6,22}==$/.test(written) &&
      endingOf(written, alphabet) === 'exact' &&
      other.lead > EVIDENCE.promising
    )
      return true;
    if (other.lead < EVIDENCE.rival) return false;
    // Beside a value that decodes to text, a random token is an ID.
    if (isText(best))
      return (
        text[other.end - 1] === '=' ||
        (other.end - other.start >= 12 && holdsText(text, other.start, other.end, alphabet))
      );
    return other.lead > Math.min(best.lead / 4, 3 * EVIDENCE.rival);
  };
  return { ...bounds, others: rest.filter(isRival) };
}

/** What the text right around a stretch adds to its looks. */
function contextBits(text: string, { start, end }: Span | Run, isPadded: boolean): number {
  if (end - start < 3) return 0;
  const before = text.slice(Math.max(0, start - 4), start);
  const after = text.slice(end, end + 4);
  const isEnclosed = /["'`>([]$/.test(before) && /^["'`<)\]](?!\s*[:=])/.test(after);
  const isAssigned = /[:=]\s*$/.test(before) && end + 4 >= text.length && after.trim() === '';
  const marked = /[-_:,}]$/.test(before) && markerBefore(text, start) ? EVIDENCE.marked : 0;
  const endsPadded = isPadded && !/^[\w"']/.test(after) ? EVIDENCE.padded : 0;
  return marked + (isAssigned ? EVIDENCE.assigned : isEnclosed ? EVIDENCE.enclosed : 0) + endsPadded;
}
