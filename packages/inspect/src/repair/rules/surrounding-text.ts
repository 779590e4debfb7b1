import { Tally } from '../../model/tally.ts';
import { grouped } from '../../model/wording.ts';
import { endingOf, readingCost } from '../../scoring/reading-cost.ts';
import { ALPHABET_CODECS, type Alphabet, hasForeign } from '../../text/alphabets.ts';
import { findBestValue } from '../bounds/best-value.ts';
import { withDamagedEdges } from '../bounds/edges.ts';
import type { Span } from '../bounds/runs.ts';
import { describeSurroundings, reportUnclearBounds } from '../surroundings.ts';
import { isNumberList } from './hex-notation.ts';
import { QUOTE } from './quotes.ts';
import type { RepairRule } from './rule.ts';

const OPENING_QUOTE = new RegExp(`(?:\\b[bru])?${QUOTE}\\s*$`);
/** What other rules take off, since it says what the value is. */
const WRAPPER_PREFIX = /\b(?:Basic |Bearer |data:[^\s,"']{0,200};base64,)$/;
const CLOSING_QUOTE = new RegExp(`^\\s*${QUOTE}`);

/** Finds the value by how much it looks like data, and removes whatever words stand around it. */
export const surroundingText: RepairRule = {
  codecs: ALPHABET_CODECS,
  stage: 'surroundings',
  apply({ draft, alphabet, settings, wrapper }) {
    const { text } = draft;
    // A wrapper has said where the value starts, and PEM also where it ends.
    if (!alphabet || settings.isolated || draft.failed || wrapper?.format === 'pem') return false;
    if (alphabet.codec === 'hex' && isNumberList(text)) return false;
    if (settings.foreign === 'ignore' && isValidWithoutGarbage(text, alphabet)) return false;
    const isEnclosed =
      !!wrapper || draft.findings.some(({ code }) => code === 'quotes' || code === 'auth-scheme');
    const value = findBestValue(text, alphabet, isEnclosed);
    if (!value) return false;
    const prefix = WRAPPER_PREFIX.exec(text.slice(Math.max(0, value.start - 256), value.start))?.[0] ?? '';
    const start = wrapper ? draft.edges.start : value.start - prefix.length;
    const kept = withEnclosure(text, withDamagedEdges(text, { start, end: value.end }, alphabet), alphabet);
    const { changes, description } = describeSurroundings(draft, kept);
    const written = text.slice(value.start, value.end);

    // The caller has said that what is not data is to be dropped, wherever it is.
    const isLittered = value.others.length > 0 || /[^\w\s"'=+/-]/.test(text.slice(kept.start, kept.end));
    if (settings.foreign === 'ignore' && isLittered) return false;

    if (value.others.length > 0 && !hasForeign(written, alphabet)) {
      const spans = [value, ...value.others].sort((one, other) => one.start - other.start);
      draft.report(
        'error',
        Tally.of(spans.map(({ start, end }) => ({ offset: start, length: end - start }))),
        {
          code: 'several-values',
          message: `The input holds ${grouped(spans.length)} separate pieces of data`,
          hint: 'They may be several values, or one with other text inside it. Keep only what you want to decode.',
        },
      );
    } else if (value.rival && !hasForeign(written, alphabet)) reportUnclearBounds(draft, value, value.rival);
    else if (!prefix && !wrapper && isOpenToWords(text, value, alphabet)) {
      reportUnclearBounds(draft, value, { ...value, start: value.start + written.search(/ \S/) + 1 });
    }
    return draft.change(changes, description);
  },
};

/** With words on its line, a value's own spaces may just as well separate it from a random ID. */
function isOpenToWords(text: string, { start, end }: Span, alphabet: Alphabet): boolean {
  const hasWordBeside =
    /[\w\]] $/.test(text.slice(Math.max(0, start - 2), start)) || /^ \w/.test(text.slice(end, end + 2));
  const written = text.slice(start, Math.min(end, start + 4096));
  if (!hasWordBeside || alphabet.caseless || !/\S \S/.test(written)) return false;
  const widths = new Set(
    written
      .split(/\s+/)
      .slice(0, -1)
      .map(({ length }) => length),
  );
  const isGrouped = widths.size === 1 && written.split(' ').length > 2;
  return !isGrouped && !readingCost(written.replaceAll(' ', '+'), alphabet).meaningful;
}

/** Keeps what other rules read better: quotes, the brackets of a list of numbers, and spaces that may be plus signs. */
function withEnclosure(text: string, { start, end }: Span, { codec }: Alphabet): Span {
  const before = text.slice(Math.max(0, start - 64), start);
  const after = text.slice(end, end + 64);
  const isList = codec === 'hex' && /[\s,]/.test(text.slice(start, end));
  const enclosures = [
    [OPENING_QUOTE, CLOSING_QUOTE],
    ...(isList ? [[/(?:[[({]|<Buffer)\s*$/, /^[\s,]*[\])}>]/]] : []),
  ];
  for (const [opening, closing] of enclosures) {
    const [first, last] = [opening?.exec(before)?.[0], closing?.exec(after)?.[0]];
    if (first && last) return { start: start - first.length, end: end + last.length };
  }
  const rest = text.slice(0, start).trim() + text.slice(end).trim();
  if (rest.length === 1 && CLOSING_QUOTE.test(rest)) return { start: 0, end: text.length };
  const indentation = /(?<=^|[\r\n>]|\w=)[ \t]+$/.exec(before)?.[0].length ?? 0;
  return { start: start - indentation, end };
}

function isValidWithoutGarbage(text: string, alphabet: Alphabet): boolean {
  const data = text.replace(alphabet.foreign, '').replace(/[\r\n]+/g, '');
  const isWhole = (bare: string) => !/[ \t]|=[^=]/.test(bare) && endingOf(bare, alphabet) === 'exact';
  return isWhole(data) || (alphabet.codec === 'base64' && isWhole(data.replace(/[-_]/g, '')));
}
