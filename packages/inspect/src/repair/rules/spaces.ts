import { matches, Tally } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { checksOut } from '../../payload/checks-out.ts';
import { anyTextEnd } from '../../scoring/is-text.ts';
import { isWhole, readingCost } from '../../scoring/reading-cost.ts';
import { certaintyOf, FLAWS } from '../../scoring/weights.ts';
import { readsAsWords } from '../../scoring/word-cost.ts';
import { ALPHABET_CODECS, type Alphabet, BASE64_CODECS, hasForeign } from '../../text/alphabets.ts';
import type { Draft } from '../../text/draft.ts';
import { OMISSION_MARK } from '../../text/patterns.ts';
import { findLongRuns } from './long-space-runs.ts';
import { dataRule } from './rule.ts';

const SAMPLE_LENGTH = 4096;
/** The cost of spaces that are white space: at the ends, in even groups, in usual groups, in others, and scattered. */
const LAYOUT = { edge: 3, repeated: 2, usualWidth: 6, oddWidth: 10, scattered: 6, onlyAtEnds: 7 };
const TELLING_LENGTH = 8;
const USUAL_WIDTHS = [4, 8, 60, 64, 72, 76];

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
  const hasWords = !alphabet.caseless && /[a-z]{2},? [A-Za-z]/.test(text);
  if (!hasWords || text.endsWith('=') || OMISSION_MARK.test(text)) return false;
  return readsAsWords(text) && !readingCost(text.replace(/\s+/g, ''), alphabet).meaningful;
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
  const readings = readSpaces(draft.text, alphabet);
  const [best, rival] = readings;
  if (!best || !rival) return;
  const plusSigns = (pattern: RegExp) => matches(draft.text, pattern, ([spaces]) => plusSignsFor(spaces));
  const isProved =
    best.checksOut && readings.every((other) => !other.checksOut || other.length <= best.length);
  const certainty =
    !isProved && best.isValid && rival.isValid ? certaintyOf(rival.bits - best.bits) : 'proved';
  const spots = Tally.of(
    rival.pattern ? plusSigns(rival.pattern) : matches(draft.text, best.pattern ?? INNER),
  );
  const action = rival.pattern ? 'Change them to +' : 'Remove the spaces';
  const hint =
    'Both readings are valid and give different bytes. If the value came through a URL, they were plus signs. If not, delete them.';
  if (certainty === 'ambiguous') {
    const message = 'The spaces may be plus signs or just white space';
    draft.report('error', spots, { code: 'ambiguous', message, hint, action });
    return;
  }
  if (certainty === 'likelier') {
    const message = `The spaces were taken for ${best.pattern ? 'plus signs' : 'white space'}, which is not certain`;
    draft.report('warning', spots, { code: 'uncertain-reading', message, hint, action });
  } else if (!best.pattern && best.isScattered) {
    draft.guess(Tally.of(matches(draft.text, INNER)), {
      message: 'The pieces between the spaces were joined',
      hint: 'No encoder writes spaces like these. If the pieces are separate values, or a space has replaced a character, the bytes are wrong.',
    });
  }
  if (!best.pattern) return;
  if (best.spoilsText) {
    draft.guess(Tally.of(plusSigns(best.pattern)), {
      message: 'A space may stand for a lost character, and not for a plus sign',
      hint: 'The payload is text, and has a wrong byte at that place. Check against the source.',
    });
  }
  draft.change(plusSigns(best.pattern), (count) => ({
    code: 'plus-as-space',
    message: `Turned ${counted(count, 'a space')} back into ${count > 1 ? 'plus signs' : 'a plus sign'}`,
    hint: 'In a query string or form, "+" means a space. Escape it as %2B there, or use URL-safe Base64.',
    action: 'Change to +',
  }));
}

interface SpaceReading {
  /** Finds the spaces that are plus signs. Absent where none is. */
  pattern?: RegExp;
  bits: number;
  length: number;
  isValid: boolean;
  checksOut: boolean;
  isScattered?: boolean;
  /** Whether the payload is text up to one of the plus signs. */
  spoilsText: boolean;
}

/** The ways to read a text's spaces, the likeliest first. */
function readSpaces(text: string, alphabet: Alphabet): SpaceReading[] {
  const [inner = 0, leading = 0, trailing = 0] = [INNER, LEADING, TRAILING].map(
    (pattern) => Tally.of(matches(text, pattern)).count,
  );
  if (inner + leading + trailing === 0) return [];
  const lineCount = Tally.of(matches(text.trim(), /[\r\n]+/g)).count + 1;
  const edgeBits = (count: number) => (count ? LAYOUT.edge + scatterBits(count, lineCount + 1) : 0);
  const read = (choice: RegExp[], extraBits: number): SpaceReading => {
    const pattern = choice[0] && new RegExp(choice.map(({ source }) => source).join('|'), 'gm');
    const filled = pattern ? text.replace(pattern, plusSignsFor) : text;
    const characters = filled.replace(/\s+/g, '');
    const { bits, ending, bytes } = readingCost(characters, alphabet);
    const noise = Math.floor((anyTextEnd(bytes) * 4) / 3);
    const spoilsText = noise >= TELLING_LENGTH && characters.slice(noise - 2, noise + 4).includes('+');
    const left =
      edgeBits(choice.includes(LEADING) ? 0 : leading) + edgeBits(choice.includes(TRAILING) ? 0 : trailing);
    return {
      pattern,
      spoilsText,
      bits: bits + left + extraBits,
      length: bytes.length,
      isValid: ending !== 'invalid',
      checksOut: isWhole(ending) && bytes.length > 2 && checksOut(bytes),
    };
  };

  // A URL decoder takes every plus sign, and leaves URL-safe text alone.
  const prior = (inner > 0 ? 0 : LAYOUT.onlyAtEnds) + (/[+_-]/.test(text) ? FLAWS.unlikelyPlusSign : 0);
  // Where other plus signs were lost, that also explains a long run, so its characters are not charged for.
  const longRuns = inner > 0 ? findLongRuns(text) : undefined;
  const withPlusSigns = CHOICES.filter(
    (choice) => (leading || !choice.includes(LEADING)) && (trailing || !choice.includes(TRAILING)),
  )
    .filter((choice) => inner > 0 || choice.length > 1)
    .flatMap((choice) =>
      longRuns
        ? [
            read([longRuns.pattern, ...choice], prior - longRuns.length * alphabet.bitsPerCharacter),
            read(choice, prior + FLAWS.straySpace),
          ]
        : read(choice, prior),
    );
  const grouping = groupingBits(text, inner);
  const readings = [{ ...read([], grouping), isScattered: grouping > LAYOUT.oddWidth }, ...withPlusSigns];
  return readings.sort((one, other) => one.bits - other.bits);
}

/** The cost of the spaces inside lines if they are white space: little for even groups, much if scattered. */
function groupingBits(text: string, count: number): number {
  if (count === 0) return 0;
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split(/[\r\n]+/)
    .map((line) => line.trim().split(/ +/));
  const widths = lines.flatMap((groups) => groups.slice(0, -1).map(({ length }) => length));
  const [width = 0] = widths;
  const isEven =
    widths.every((other) => other === width) &&
    lines.every((groups) => (groups.at(-1)?.length ?? 0) <= width);
  if (isEven && widths.length > 1) return width % 4 === 0 ? LAYOUT.repeated : LAYOUT.oddWidth;
  if (isEven && USUAL_WIDTHS.includes(width)) return LAYOUT.usualWidth;
  return LAYOUT.scattered + Math.max(scatterBits(count, text.length), LAYOUT.scattered * count);
}

/** The bits that it takes to say which `count` of `total` places are the ones. */
function scatterBits(count: number, total: number): number {
  return count * Math.log2(Math.max(1, total / count) * (count > 1 ? Math.E : 1));
}
