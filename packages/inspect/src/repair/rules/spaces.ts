import { matches, Tally } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { readingCost } from '../../scoring/reading-cost.ts';
import { typedBits } from '../../scoring/typed-text.ts';
import { SPACES } from '../../scoring/weights.ts';
import { ALPHABET_CODECS, type Alphabet, BASE64_CODECS, hasForeign } from '../../text/alphabets.ts';
import type { Draft } from '../../text/draft.ts';
import { OMISSION_MARK } from '../bounds/gaps.ts';
import { findLongRuns } from './long-space-runs.ts';
import { dataRule } from './rule.ts';

const SAMPLE_LENGTH = 4096;

// Each space of a short run. Longer runs of plus signs are rare, so they are no evidence.
const INNER =
  / (?:(?<=[\w+/-] )(?= {0,2}[\w+/=-])|(?<=[\w+/-] {2})(?= ?[\w+/=-])|(?<=[\w+/-] {3})(?=[\w+/=-]))/g;
const LEADING = / (?:(?<=^ )(?= ?[\w+/-])|(?<=^ {2})(?=[\w+/-]))/gm;
const TRAILING = / (?:(?<=[\w+/-] )(?= ?$)|(?<=[\w+/-] {2})$)/gm;
const CHOICES = [[INNER], [INNER, LEADING], [INNER, TRAILING], [INNER, LEADING, TRAILING]];

const plusSignsFor = (spaces: string) => '+'.repeat(spaces.length);

/** Settles what the spaces and tabs in a text are: plus signs that a URL decoder replaced, or just white space. */
export const spaces = dataRule(ALPHABET_CODECS, (draft, alphabet) => {
  if (!/[ \t\f]/.test(draft.text)) return false;
  const spaced = draft.text.slice(0, SAMPLE_LENGTH).trim();
  if (isProse(spaced, alphabet)) {
    draft.fail(
      { offset: draft.edges.start + spaced.search(/\s/), length: 1 },
      {
        code: 'invalid-character',
        message: `This looks like plain text, not ${alphabet.title}`,
        hint: 'It has spaces and reads as words. You may want to encode it instead.',
      },
    );
    return { bytes: new Uint8Array() };
  }
  if (BASE64_CODECS.includes(alphabet.codec)) {
    removeIndentation(draft);
    if (!hasForeign(draft.text, alphabet)) restorePlusSigns(draft, alphabet);
  }
  if (draft.failed) draft.change(matches(draft.text, /[ \t\f]+/g));
  else removeSpaces(draft, /[ \t\f]+/g);
  return true;
});

function isProse(text: string, alphabet: Alphabet): boolean {
  if (
    alphabet.caseless ||
    !/[a-z]{2},? [A-Za-z]/.test(text) ||
    text.endsWith('=') ||
    OMISSION_MARK.test(text)
  )
    return false;
  return typedBits(text) < text.length * 5 && !readingCost(text, alphabet).meaningful;
}

export function removeSpaces(draft: Draft, pattern: RegExp): void {
  draft.change(matches(draft.text, pattern), (count) => ({
    code: 'whitespace',
    message: `Removed white space in ${counted(count, 'one place', 'places')}`,
    hint: 'Indentation and spaces between groups are no part of the data, but strict decoders refuse them.',
    action: 'Remove the white space',
  }));
}

/** What every line after the first starts or ends with is layout, and must not be mistaken for plus signs. */
function removeIndentation(draft: Draft): void {
  const lines = draft.text
    .slice(0, SAMPLE_LENGTH)
    .split(/[\r\n]+/)
    .filter((line) => line.trim());
  if (lines.length < 2) return;
  const common = (some: string[], trim: (line: string) => string) =>
    Math.min(...some.map((line) => line.length - trim(line).length));
  const indent = common(lines.length > 2 ? lines.slice(1) : lines, (line) => line.trimStart());
  const margin = common(lines.length > 2 ? lines.slice(0, -1) : lines, (line) => line.trimEnd());
  const patterns = [indent > 0 && `^[ \\t]{${indent}}`, margin > 0 && `[ \\t]{${margin}}$`].filter(Boolean);
  if (patterns.length > 0) removeSpaces(draft, new RegExp(patterns.join('|'), 'gm'));
}

function restorePlusSigns(draft: Draft, alphabet: Alphabet): void {
  const { text } = draft;
  const [inner = 0, leading = 0, trailing = 0] = [INNER, LEADING, TRAILING].map(
    (pattern) => Tally.of(matches(text, pattern)).count,
  );
  if (inner + leading + trailing === 0) return;
  const lineCount = Tally.of(matches(text.trim(), /[\r\n]+/g)).count + 1;
  const edgeBits = (count: number) => (count ? 3 + scatterBits(count, lineCount + 1) : 0);

  // A URL decoder takes every plus sign, and leaves URL-safe text alone.
  // A space at either end is common, but not inside quotes.
  const enclosed = draft.findings.some(({ code }) => ['quotes', 'css-url', 'markup'].includes(code));
  const onlyAtEndsBits = enclosed && lineCount === 1 ? -3 : 6;
  const priorBits = (inner > 0 ? 0 : onlyAtEndsBits) + (/[+_-]/.test(text) ? 10 : 0);
  const without = readingCost(text, alphabet);
  const asSpace = without.bits + groupingBits(text, inner) + edgeBits(leading) + edgeBits(trailing);
  const asPlusSigns = (choice: RegExp[], extraBits: number) => {
    const pattern = new RegExp(choice.map(({ source }) => source).join('|'), 'gm');
    const { bits, readable } = readingCost(text.replace(pattern, plusSignsFor), alphabet);
    const left =
      edgeBits(choice.includes(LEADING) ? 0 : leading) + edgeBits(choice.includes(TRAILING) ? 0 : trailing);
    return { pattern, readable, bits: bits + left + priorBits + extraBits };
  };
  // Where other plus signs were lost, that also explains a long run, so its characters are not charged for.
  const longRuns = inner > 0 ? findLongRuns(text) : undefined;
  const [best] = CHOICES.filter(
    (choice) => (leading || !choice.includes(LEADING)) && (trailing || !choice.includes(TRAILING)),
  )
    .filter((choice) => inner > 0 || choice.length > 1)
    .flatMap((choice) =>
      longRuns
        ? [
            asPlusSigns([longRuns.pattern, ...choice], -longRuns.length * alphabet.bitsPerCharacter),
            asPlusSigns(choice, SPACES.strayRun),
          ]
        : asPlusSigns(choice, 0),
    )
    .sort((one, other) => one.bits - other.bits);
  if (!best || best.bits >= asSpace + SPACES.decisive) return;

  const plusSigns = matches(text, best.pattern, ([spaces]) => plusSignsFor(spaces));
  if (best.bits > asSpace - SPACES.decisive && best.readable && without.readable) {
    draft.report('error', Tally.of(plusSigns), {
      code: 'ambiguous',
      message: 'The spaces may be plus signs or just white space',
      hint: 'Both readings are valid and give different bytes. If the value came through a URL, they were plus signs. If not, delete them.',
      action: 'Change them to +',
    });
  } else if (
    best.readable === without.readable
      ? best.bits < asSpace
      : best.readable || best.bits < asSpace - SPACES.decisive
  ) {
    draft.change(plusSigns, (count) => ({
      code: 'plus-as-space',
      message: `Turned ${counted(count, 'a space')} back into ${count > 1 ? 'plus signs' : 'a plus sign'}`,
      hint: 'In a query string or form, "+" means a space. Escape it as %2B there, or use URL-safe Base64.',
      action: 'Change to +',
    }));
  }
}

/** The cost of the spaces inside lines if they are white space: little for even groups, much if scattered. */
function groupingBits(text: string, count: number): number {
  if (count === 0) return 0;
  const sample = text.slice(0, SAMPLE_LENGTH);
  const widths = Array.from(sample.matchAll(/\S+/g), ({ 0: group, index }) => ({
    width: group.length,
    last: !/^ +\S/.test(sample.slice(index + group.length, index + group.length + 5)),
  }));
  const width = widths.find(({ last }) => !last)?.width ?? 0;
  const even = widths.every((group) => (group.last ? group.width <= width : group.width === width));
  const repeats = widths.filter(({ last }) => !last).length > 1;
  if (even && width % 4 === 0) return repeats ? 2 : [4, 8, 64, 76].includes(width) ? 6 : 10 + 6 * (count - 1);
  if (even && repeats) return 10;
  return 6 + Math.max(scatterBits(count, text.length), 6 * count);
}

/** The bits that it takes to say which `count` of `total` places are the ones. */
function scatterBits(count: number, total: number): number {
  return count * Math.log2(Math.max(1, total / count) * (count > 1 ? Math.E : 1));
}
