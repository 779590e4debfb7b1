import { type Alphabet, isBase64 } from '../text/alphabets.ts';
import { isUsualWidth } from '../text/patterns.ts';
import { charactersOf, type ReadingCost, readingCost } from './reading-cost.ts';
import { SPACES } from './weights.ts';

/** One way to read the spaces of a value. */
export interface Reading extends ReadingCost {
  characters: string;
  /** Finds the spaces that are plus signs. Absent where none is. */
  plusSigns?: RegExp;
  /** Whether it has spaces inside a line that are not between even groups. */
  isUneven: boolean;
}

const SAMPLE_LENGTH = 4096;
const INNER = /(?<=[\w+/-]) +(?=[\w+/=-])/g;

export const plusSignsFor = (spaces: string) => '+'.repeat(spaces.length);

/** The ways to read a value, the likeliest first. In Base64 a space may be a plus sign that a URL decoder replaced. */
export function readingsOf(written: string, alphabet: Alphabet): [Reading, ...Reading[]] {
  const sample = written.slice(0, SAMPLE_LENGTH);
  const lines = sample.split(/[\r\n]+/).filter((line) => line.trim());
  const layoutBits = groupingBits(lines, written.length / sample.length);
  const read = (bits: number, plusSigns?: RegExp): Reading => {
    const characters = charactersOf(plusSigns ? written.replace(plusSigns, plusSignsFor) : written, alphabet);
    const cost = readingCost(characters, alphabet);
    const isUneven = layoutBits > SPACES.oddGroups;
    return Object.assign(cost, { bits: cost.bits + bits, characters, plusSigns, isUneven });
  };
  if (!isBase64(alphabet) || !written.includes(' ')) return [read(layoutBits)];

  const runs = written.match(INNER) ?? [];
  const long = runs.filter(({ length }) => length > 3);
  // Several long runs of one width are what is left of indented lines that were joined.
  const isIndentation = long.length > 1 && long.every((run) => run === long[0]);
  const inner = isIndentation ? /(?<=[\w+/-]) {1,3}(?=[\w+/=-])/ : INNER;
  // What every line starts or ends with is layout.
  const others = lines.length > 2 ? lines.slice(1, -1) : lines;
  const indent = lines.length > 1 ? Math.min(...others.map((line) => line.search(/\S/))) : 0;
  const hasMargin = lines.length > 1 && others.every((line) => line.endsWith(' '));
  const areEven = lines.length > 2 && !hasMargin && others.every(({ length }) => length === lines[0]?.length);
  const ends = [new RegExp(`(?<=^ {${indent}}) +(?=[\\w+/-])`, 'gm'), /(?<=[\w+/-]) +$/gm]
    .slice(0, hasMargin ? 1 : 2)
    .map((pattern) => ({ pattern, count: written.match(pattern)?.length ?? 0 }))
    .filter(({ count }) => count > 0);
  const endBits = (some: typeof ends) =>
    some.reduce((bits, { count }) => bits + count * (areEven ? SPACES.stray : SPACES.atEnd), 0);

  // A URL decoder takes every plus sign, and leaves URL-safe text alone.
  const prior =
    (runs.length > 0 ? SPACES.plusSigns : SPACES.onlyAtEnds) +
    (/[+_-]/.test(written) ? SPACES.besidePlusSign : 0);
  const readings: [Reading, ...Reading[]] = [read(layoutBits + endBits(ends))];
  for (const chosen of ends.length > 1
    ? [[], ends.slice(0, 1), ends.slice(1), ends]
    : [[], ends].slice(0, 1 + ends.length)) {
    if (runs.length + chosen.length === 0) continue;
    const pattern = new RegExp(
      [inner, ...chosen.map((end) => end.pattern)].map(({ source }) => source).join('|'),
      'gm',
    );
    // Where other plus signs were lost, that also explains a long run, so its characters are not charged for.
    const excused =
      runs.length > long.length
        ? (written.match(pattern) ?? []).filter(({ length }) => length > 3).join('')
        : '';
    const left = endBits(ends.filter((end) => !chosen.includes(end)));
    readings.push(read(prior + left - excused.length * alphabet.bitsPerCharacter, pattern));
  }
  return readings.sort((one, other) => one.bits - other.bits);
}

/**
 * The cost of the spaces inside lines if they are white space: little for even groups, much if scattered.
 * The whole text is `scale` times as long as these lines.
 */
function groupingBits(lines: string[], scale: number): number {
  const rows = lines.map((line) => line.trim().split(/[ \t]+/));
  const [width, ...others] = rows.flatMap((groups) => groups.slice(0, -1).map(({ length }) => length));
  if (width === undefined) return 0;
  const usual = others[1] === others[0] ? (others[0] ?? width) : width;
  const misfits = [width, ...others].filter((other) => other !== usual);
  const endsWell = rows.every((groups) => (groups.at(-1)?.length ?? 0) <= usual);
  // One group among many may have lost or gained a character.
  const isDamaged = misfits.length === 1 && others.length > 2 && Math.abs((misfits[0] ?? 0) - usual) === 1;
  if (!endsWell || (misfits.length > 0 && !isDamaged))
    return SPACES.stray + others.length * SPACES.furtherStray * scale;
  if (others.length > 0) return usual % 4 === 0 || usual === 2 ? SPACES.evenGroups : SPACES.oddGroups;
  return usual === 2 || usual === 4 || usual === 8 || isUsualWidth(usual) ? SPACES.twoGroups : SPACES.stray;
}
