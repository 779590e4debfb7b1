import { type Finding, isError, type Place, type Severity, type TextChange } from '../model/finding.ts';
import { placed, type Spot, Tally } from '../model/tally.ts';
import { OffsetMap } from './offset-map.ts';

/** What a finding says, apart from where. */
export interface FindingText extends Pick<Finding, 'code' | 'message' | 'hint'> {
  /** The label of the quick fix that applies the finding's changes to the input. */
  action?: string;
}

type Describe = FindingText | ((count: number) => FindingText);

const PIECES_PER_JOIN = 4096;
const EDGE_LENGTH = 1024;

/** A text under repair. Rules see and change its present form; findings are placed in its first. */
export class Draft {
  text: string;
  readonly findings: Finding[] = [];
  /** The warnings among the findings that fall away if the payload checks out. */
  readonly guesses: Finding[] = [];
  readonly #maps: OffsetMap[] = [];

  constructor(text: string) {
    this.text = text;
  }

  get failed(): boolean {
    return this.findings.some(isError);
  }

  /** Where the text starts and ends, white space aside, and a little of each end. Wrappers show there. */
  get edges(): { start: number; end: number; head: string; tail: string } {
    const { text } = this;
    const start = text.length - text.trimStart().length;
    const end = Math.max(start, text.trimEnd().length);
    const head = text.slice(start, Math.min(end, start + EDGE_LENGTH));
    return { start, end, head, tail: text.slice(Math.max(start, end - EDGE_LENGTH), end) };
  }

  /** Where the present text, white space aside, stands in the first. */
  get place(): Place {
    const { start, end } = this.edges;
    return this.locator()({ offset: start, length: end - start });
  }

  /** Applies changes, given in order, as one repair. Without a description it is silent. False if there were none. */
  change(changes: Iterable<TextChange>, describe?: Describe): boolean {
    const tally = new Tally();
    const map = new OffsetMap();
    const joined: string[] = [];
    let pieces: string[] = [];
    let from = 0;
    let length = 0;
    for (const change of changes) {
      if (change.length === 0 && change.text === '') continue;
      tally.add(change);
      if (change.offset > from) pieces.push(this.text.slice(from, change.offset));
      if (change.text) pieces.push(change.text);
      length += change.offset - from + change.text.length;
      from = change.offset + change.length;
      map.add(length, change.offset, from);
      if (pieces.length >= PIECES_PER_JOIN) {
        joined.push(pieces.join(''));
        pieces = [];
      }
    }
    if (tally.count === 0) return false;
    if (describe) this.report('repaired', tally, describe);
    this.text = [...joined, ...pieces, this.text.slice(from)].join('');
    this.#maps.push(map);
    return true;
  }

  /** Adds one finding for all the places in a tally, if it has any. */
  report(severity: Severity, { count, spots }: Tally, describe: Describe): void {
    if (count === 0) return;
    const { action, ...description } = typeof describe === 'function' ? describe(count) : describe;
    const places = spots.map(this.locator());
    const finding: Finding = { ...description, severity, layer: 0, ...placed(places, count) };
    if (action && count === spots.length && spots.every(({ text }) => text !== undefined)) {
      const changes = places.map((place, index) => ({ ...place, text: spots[index]?.text ?? '' }));
      finding.edit = { label: action, changes };
    }
    this.findings.push(finding);
  }

  fail(spot: Spot, description: FindingText): void {
    this.report('error', Tally.of([spot]), description);
  }

  /** Warns that a repair at these places rests on a guess. */
  guess(tally: Tally, description: Omit<FindingText, 'code'>): void {
    if (tally.count === 0) return;
    this.report('warning', tally, { code: 'uncertain-reading', ...description });
    this.guesses.push(...this.findings.slice(-1));
  }

  /** Takes places in the present text back to the first, also after further changes. */
  locator(): (place: Place) => Place {
    const maps = [...this.#maps];
    return ({ offset, length }) => maps.reduceRight((place, map) => map.back(place), { offset, length });
  }
}

/** The findings of a reading, without the guesses once they are settled, as by a payload that checks out. */
export const withoutSettledGuesses = (
  { findings, guesses = [] }: { findings: Finding[]; guesses?: Finding[] },
  isSettled: boolean | undefined,
): Finding[] => (isSettled ? findings.filter((finding) => !guesses.includes(finding)) : findings);
